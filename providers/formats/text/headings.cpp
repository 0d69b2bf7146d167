#include "providers/formats/text/headings.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/numbers.h"
#include "providers/formats/text/read_issue.h"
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
      {Quantity::IpError, "iperr iperror mxerr phaerr phaseerr phaseerror phierr"},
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
  constexpr std::array kElectrodes{"a c1 tx1 ac1", "b c2 tx2 bc2", "m p1 rx1 mp1", "n p2 rx2 np2"};
  constexpr std::array kAxes{"e east easting", "n north northing", "elev elevation"};
  for (std::size_t i = 0; i < 4; ++i) {
    for (const std::string_view word : splitWords(kElectrodes[i], " ")) {
      const std::string letter(word);
      for (const std::string& name :
           {letter, "electrode" + letter, letter + "electrode", letter + "no", letter + "极", "电极" + letter,
            letter + "电极", "电流电极" + letter, "供电电极" + letter, "测量电极" + letter})
        names.emplace(name, ofElectrode(Quantity::A, i));
      for (const std::string& name :
           {letter + "pos", letter + "position", "pos" + letter, letter + "位置", letter + "极位置", letter + "坐标"})
        names.emplace(name, ofElectrode(Quantity::Ax, i));
      for (std::size_t axis = 0; axis < 3; ++axis) {
        for (const std::string& name : {letter + "xyz"[axis], "xyz"[axis] + letter, concat("spa", 4 * axis + i + 1)})
          names.emplace(name, ofElectrode(Quantity::Ax, 4 * axis + i));
        for (const std::string_view direction : splitWords(kAxes[axis], " ")) {
          // MN and AN are lengths, and no northings.
          if (letter.size() + direction.size() == 2) continue;
          names.emplace(concat(letter, direction), ofElectrode(Quantity::Ax, 4 * axis + i));
          // "Elevation (m)" is no elevation of M.
          if (direction.size() > 1 && letter.size() > 1)
            names.emplace(concat(direction, letter), ofElectrode(Quantity::Ax, 4 * axis + i));
        }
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

/// Some names stand for two quantities.
void letUnitDecide(Heading& heading) {
  const std::optional<NamedUnit> unit = parseUnit(heading.unit);
  if (!unit) return;
  const std::string plain = plainName(heading.unit);
  if (heading.name == "m" && (plain == "mvv" || plain == "ms" || plain == "%")) heading.quantity = Quantity::Ip;
  if (heading.name == "rho" && unit->dimension == Dimension::Resistance) heading.quantity = Quantity::Resistance;
  if (heading.quantity == Quantity::Resistance && unit->dimension == Dimension::Resistivity)
    heading.quantity = Quantity::Resistivity;
  // Typed for ρs in Chinese, and short for self-potential in French and Spanish.
  if (heading.name == "ps" && unit->dimension == Dimension::Voltage) heading.quantity = Quantity::SelfPotential;
}

[[noreturn]] void refuseUnit(const Heading& heading, const Message& examples) {
  throw InputError(msg::tr("the column %1 has the unit %2, which is not known for it; use %3", inQuotes(heading.text),
                           inQuotes(heading.unit), examples)
                       .as(ReadIssue::UnknownUnit));
}

}  // namespace

Heading parseHeading(std::string_view text) {
  text = trimmed(text);
  Heading heading{std::string(text), plainName(text), {}, quantityNamed(plainName(text), false)};
  // "P2 (N)" is one electrode by both its names, and no northing.
  if (const std::size_t cut = text.find_first_of("([/"); cut != std::string_view::npos) {
    const std::string first = plainName(text.substr(0, cut));
    const std::string second = plainName(text.substr(cut));
    const Quantity named = quantityNamed(first, false);
    if (named >= Quantity::A && named <= Quantity::N && first != second && named == quantityNamed(second, false) &&
        !text.ends_with("(m)"))
      heading.quantity = named;
  }
  // "M (mV/V)" and "R (Ohm)" are known by what precedes the unit, "A(x)" and "V/I" as a whole.
  for (const std::size_t cut : {text.find_last_of("(["), text.find_first_of("(["), text.find('/'),
                                text.find_first_of(" _"), text.find_last_of(" _")}) {
    if (heading.quantity != Quantity::Unknown || cut == std::string_view::npos) continue;
    const std::string name = plainName(text.substr(0, cut));
    const std::string unit(trimmed(text.substr(cut + 1), " )]"));
    const bool isUnit = text[cut] == '(' || text[cut] == '[' || text[cut] == '/' || parseUnit(unit);
    if (isUnit && plainName(unit) != "adr" && quantityNamed(name) != Quantity::Unknown)
      heading = {heading.text, name, unit, quantityNamed(name)};
  }
  if (heading.quantity == Quantity::Unknown && text.find_first_of("([/%") == std::string_view::npos)
    heading.quantity = quantityNamed(heading.name);
  // An ohm sign is often garbled by a code page, and its metre is not.
  if (heading.quantity == Quantity::Resistance && !parseUnit(heading.unit) && plainName(heading.unit).size() > 1 &&
      heading.unit.ends_with('m'))
    heading.quantity = Quantity::Resistivity;
  letUnitDecide(heading);
  if (heading.quantity == Quantity::Unknown && text.ends_with('%') && text.size() > 1) {
    if (const Quantity quantity = quantityNamed(plainName(text.substr(0, text.size() - 1)));
        quantity != Quantity::Unknown)
      heading = {heading.text, heading.name, "%", quantity};
  }
  return heading;
}

Heading withUnitSplit(Heading heading) {
  if (heading.quantity != Quantity::Unknown && heading.unit.empty()) return heading;
  const std::string_view text = trimmed(heading.text, " _");
  std::size_t cut = text.find_first_of("([");
  for (std::size_t at = 1; cut == std::string_view::npos && at < text.size(); ++at) {
    if (std::string_view(" _/,").find(text[at]) != std::string_view::npos && parseUnit(text.substr(at + 1))) cut = at;
  }
  if (cut == std::string_view::npos) return heading;
  heading.name = plainName(text.substr(0, cut));
  if (heading.unit.empty()) heading.unit = trimmed(text.substr(cut + 1), " _)]");
  return heading;
}

void setUnit(Heading& heading, std::string_view unit) {
  heading.unit = trimmed(unit, " ()[]");
  letUnitDecide(heading);
}

Dimension dimensionOf(Quantity quantity) {
  using enum Quantity;
  if ((quantity >= A && quantity <= Nz) || quantity == Elevation || quantity == Distance || quantity == Factor)
    return Dimension::Length;
  return quantity == Voltage                         ? Dimension::Voltage
         : quantity == Current                       ? Dimension::Current
         : quantity == Resistance                    ? Dimension::Resistance
         : quantity == Resistivity                   ? Dimension::Resistivity
         : quantity == Error || quantity == Stacking ? Dimension::Share
                                                     : Dimension::Other;
}

double metresIn(const Heading& heading, double otherwise) {
  Heading length = withUnitSplit(heading);
  length.quantity = Quantity::Distance;
  return length.unit.empty() ? otherwise : unitFactor(length);
}

double planUnitOf(const Heading& heading) {
  const std::optional<NamedUnit> unit = parseUnit(withUnitSplit(heading).unit);
  return unit && unit->dimension == Dimension::Length ? unit->factor : kNoValue;
}

double unitFactor(const Heading& heading) {
  const Dimension wanted = dimensionOf(heading.quantity);
  if (wanted == Dimension::Other || (wanted == Dimension::Share && heading.unit == "1")) return 1;
  if (plainName(heading.unit).empty())
    return wanted == Dimension::Voltage || wanted == Dimension::Current ? kNoValue : 1;
  const std::optional<NamedUnit> unit = parseUnit(heading.unit);
  if (wanted == Dimension::Resistance || wanted == Dimension::Resistivity) {
    if (unit && unit->dimension == Dimension::Conductivity)
      refuseUnit(heading, msg::tr("Ohm or Ohm.m, and no conductivity"));
    // Their brackets also hold remarks, such as V/I.
    return unit && (unit->dimension == Dimension::Resistance || unit->dimension == Dimension::Resistivity)
               ? unit->factor
               : 1;
  }
  if (!unit || unit->dimension != wanted) refuseUnit(heading, msg::tr("m, V, mV, A, mA or %"));
  return unit->factor;
}

}  // namespace geoelectric
