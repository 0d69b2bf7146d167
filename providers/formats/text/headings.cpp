#include "providers/formats/text/headings.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/numbers.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

std::map<std::string, Quantity> knownNames() {
  const std::vector<std::pair<Quantity, std::string_view>> lists{
      {Quantity::Resistance, "r res resistance transferresistance vi ui 电阻 电阻值"},
      {Quantity::Resistivity,
       "rhoa rho ra roa rs ps ρ ρa ρs appr appres apparentresistivity appresistivity resistivity 视电阻率 电阻率 "
       "视电阻率ρs rhoapp rhoapparent apprho apparentrho apparentres resapp rhos ρk"},
      {Quantity::Voltage,
       "u v vp vmn umn dv du deltav deltau δv δu Δv Δu voltage volts 电压 电位差 一次电位 一次场电位 一次电压 "
       "测量电压"},
      {Quantity::Current, "i in iab current 电流 供电电流"},
      {Quantity::Factor, "k coefk geometricfactor geomfactor 装置系数 k值"},
      {Quantity::Ip,
       "ip chargeability apparentchargeability ma ms eta η ηs ηa phase phi pha phs phz rpha phaseangle 极化率 视极化率 "
       "充电率 视充电率 相位"},
      {Quantity::IpError, "iperr iperror phaerr phaseerr phaseerror phierr"},
      {Quantity::Error, "err error std relativeerror 误差 相对误差"},
      {Quantity::Stacking, "dev devrho var stackingerror"},
      {Quantity::SelfPotential, "sp selfpotential 自然电位 自电"},
      {Quantity::Valid, "valid"},
      {Quantity::X, "x e east easting eastings utmx utme xutm xcoord xcoordinate x坐标 坐标x 东坐标 横坐标 东"},
      {Quantity::Y, "y north northing northings utmy utmn yutm ycoord ycoordinate y坐标 坐标y 北坐标 纵坐标 北"},
      {Quantity::Longitude, "lon long lng longitude 经度"},
      {Quantity::Latitude, "lat latitude 纬度"},
      {Quantity::Elevation, "z h elev elevation height alt altitude topo topography 高程 标高 海拔 z坐标"},
      {Quantity::Distance, "distance dist chainage position pos offset 距离 里程 位置 平距"},
      {Quantity::Number,
       "electrode elec number no nr num id index label station stn point 电极 电极号 电极编号 编号 序号 点号 测点 "
       "测点号"},
      {Quantity::Line, "line lineid lineno linename profile 测线 线号 测线号 剖面"},
      {Quantity::Value, "value mv potential reading anomaly 电位 观测值 数值 测量值"},
      {Quantity::Buried, "buried deptha depthb depthm depthn waterdepth"}};
  std::map<std::string, Quantity> names;
  for (const auto& [quantity, list] : lists) {
    for (const std::string_view name : splitWords(list, " ")) names.emplace(name, quantity);
  }
  constexpr std::array<std::array<const char*, 2>, 4> kElectrodes{{{"a", "c1"}, {"b", "c2"}, {"m", "p1"}, {"n", "p2"}}};
  for (std::size_t i = 0; i < 4; ++i) {
    for (const std::string letter : kElectrodes[i]) {
      for (const std::string& name :
           {letter, "electrode" + letter, letter + "electrode", letter + "no", letter + "极", "电极" + letter,
            letter + "电极", "电流电极" + letter, "供电电极" + letter, "测量电极" + letter})
        names.emplace(name, ofElectrode(Quantity::A, i));
      for (const std::string& name :
           {letter + "pos", letter + "position", "pos" + letter, letter + "位置", letter + "极位置", letter + "坐标"})
        names.emplace(name, ofElectrode(Quantity::Ax, i));
      for (std::size_t axis = 0; axis < 3; ++axis) {
        for (const std::string& name : {letter + "xyz"[axis], "xyz"[axis] + letter, message("spa", 4 * axis + i + 1)})
          names.emplace(name, ofElectrode(Quantity::Ax, 4 * axis + i));
      }
    }
  }
  return names;
}

std::string plainName(std::string_view text) {
  std::string name = lowerCase(text);
  std::erase_if(
      name, [](char letter) { return std::string_view(" \t\n_-./()[]#*:\"'").find(letter) != std::string_view::npos; });
  return name;
}

Quantity quantityNamed(const std::string& name, bool mayHaveSymbol = true) {
  static const std::map<std::string, Quantity> kNames = knownNames();
  const auto found = kNames.find(name);
  if (found != kNames.end()) return found->second;
  // A Chinese name is often followed by its symbol, as in 视极化率ηs. Its characters take three bytes, from 0xE0 on.
  std::size_t end = 0;
  while (end < name.size() && static_cast<unsigned char>(name[end]) >= 0xE0) end += 3;
  const auto chinese = mayHaveSymbol && end > 0 && end < name.size() && name.size() - end <= 4
                           ? kNames.find(name.substr(0, end))
                           : kNames.end();
  return chinese == kNames.end() ? Quantity::Unknown : chinese->second;
}

}  // namespace

Heading parseHeading(std::string_view text) {
  text = trimmed(text);
  Heading heading{std::string(text), plainName(text), {}, quantityNamed(plainName(text), false)};
  // "M (mV/V)" and "R (Ohm)" are known by what precedes the unit, "A(x)" and "V/I" as a whole.
  for (const std::size_t cut :
       {text.find_first_of("(["), text.find('/'), text.find_first_of(" _"), text.find_last_of(" _")}) {
    if (heading.quantity != Quantity::Unknown || cut == std::string_view::npos) continue;
    const std::string name = plainName(text.substr(0, cut));
    const std::string unit(trimmed(text.substr(cut + 1), " )]"));
    constexpr std::array<std::string_view, 17> kUnits{"m",   "cm",   "km",   "ft",  "v",    "mv", "uv", "a",  "ma",
                                                      "ohm", "ohms", "ohmm", "mvv", "mrad", "ms", "%",  "pct"};
    const bool isUnit = text[cut] == '(' || text[cut] == '[' || text[cut] == '/' ||
                        std::ranges::find(kUnits, plainName(unit)) != kUnits.end();
    if (isUnit && plainName(unit) != "adr" && quantityNamed(name) != Quantity::Unknown)
      heading = {heading.text, name, unit, quantityNamed(name)};
  }
  if (heading.quantity == Quantity::Unknown && text.find_first_of("([/%") == std::string_view::npos)
    heading.quantity = quantityNamed(heading.name);
  // Chargeability shares its letter with an electrode.
  if (heading.name == "m" && !heading.unit.empty() &&
      (plainName(heading.unit) == "mvv" || plainName(heading.unit) == "ms" || heading.unit == "%"))
    heading.quantity = Quantity::Ip;
  // R and rho each stand for both quantities, so the unit decides.
  const std::string unit = plainName(heading.unit);
  if (heading.name == "rho" && (unit == "ohm" || unit == "Ω")) heading.quantity = Quantity::Resistance;
  if (heading.quantity == Quantity::Resistance && unit.size() > 2 &&
      (unit.ends_with("ft") || (unit.ends_with('m') && !unit.ends_with("ohm"))))
    heading.quantity = Quantity::Resistivity;
  if (heading.quantity == Quantity::Unknown && text.ends_with('%') && text.size() > 1) {
    if (const Quantity quantity = quantityNamed(plainName(text.substr(0, text.size() - 1)));
        quantity != Quantity::Unknown)
      heading = {heading.text, heading.name, "%", quantity};
  }
  return heading;
}

double unitFactor(const Heading& heading) {
  using Units = std::map<std::string, double>;
  static const Units kLengths{{"", 1},     {"m", 1},     {"米", 1},    {"metres", 1},  {"meters", 1},
                              {"masl", 1}, {"cm", 0.01}, {"km", 1000}, {"ft", 0.3048}, {"feet", 0.3048}};
  static const Units kVolts{{"", kNoValue}, {"v", 1},     {"伏", 1},    {"mv", 1e-3},
                            {"毫伏", 1e-3}, {"uv", 1e-6}, {"µv", 1e-6}, {"μv", 1e-6}};
  static const Units kAmperes{{"", kNoValue}, {"a", 1},     {"安", 1},    {"ma", 1e-3},
                              {"毫安", 1e-3}, {"ua", 1e-6}, {"µa", 1e-6}, {"μa", 1e-6}};
  static const Units kShares{{"", 1}, {"1", 1}, {"fraction", 1}, {"%", 0.01}, {"pct", 0.01}, {"percent", 0.01}};
  const std::string unit = plainName(heading.unit);
  const Quantity quantity = heading.quantity;
  if (quantity == Quantity::Resistance || quantity == Quantity::Resistivity) {
    const bool isMilli = heading.unit.starts_with('m') && unit != "mvma" && unit != "m" && unit.size() > 2;
    return (unit.starts_with('k') ? 1e3 : isMilli ? 1e-3 : 1) * (unit.ends_with("ft") ? 0.3048 : 1);
  }
  const bool isLength = (quantity >= Quantity::A && quantity <= Quantity::Nz) || quantity == Quantity::Elevation ||
                        quantity == Quantity::Distance || quantity == Quantity::Factor;
  const Units* units = isLength                                                        ? &kLengths
                       : quantity == Quantity::Voltage                                 ? &kVolts
                       : quantity == Quantity::Current                                 ? &kAmperes
                       : quantity == Quantity::Error || quantity == Quantity::Stacking ? &kShares
                                                                                       : nullptr;
  if (!units) return 1;
  const auto found = units->find(unit);
  if (found == units->end())
    throw InputError("the column ", inQuotes(heading.text), " has the unit ", inQuotes(heading.unit),
                     ", which is not known for it; use m, V, mV, A, mA or %");
  return found->second;
}

}  // namespace geoelectric
