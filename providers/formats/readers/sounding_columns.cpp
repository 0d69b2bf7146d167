#include "providers/formats/readers/sounding_columns.h"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "providers/formats/readers/readers.h"
#include "providers/formats/text/cells.h"

namespace geoelectric {
namespace {

SoundingRole soundingRoleOf(std::string name) {
  using enum SoundingRole;
  constexpr std::array<std::pair<SoundingRole, std::string_view>, 8> kNames{{
      {HalfAb, "ab2 abhalf halfab 1/2ab l/2 l oa s c1c2/2 ав/2 АВ/2 供电极距"},
      {Ab, "ab c1c2 АВ"},
      {Ao, "ao 极距ao"},
      {WennerA, "a spacing aspacing spacinga electrodespacing electrodespacinga wennera ab/3 极距a"},
      {HalfMn, "mn2 mnhalf halfmn 1/2mn om mo p1p2/2 a/2 b/2"},
      {Mn, "mn p1p2 测量极距"},
      {Station,
       "station stn sta stationid stationno stationname sounding soundingid soundingno ves vesno vesid sev se site "
       "point name location id no 点号 测点 测点号 点名 测深点 测深点号"},
      {Azimuth, "azimuth azi bearing azimut 方位 方位角 布极方向"},
  }};
  std::erase_if(name, [](char letter) { return std::string_view(" _-.#:\"").find(letter) != std::string_view::npos; });
  if (name.find("ab/2") != std::string::npos) return HalfAb;
  if (name.find("mn/2") != std::string::npos) return HalfMn;
  for (const auto& [role, list] : kNames) {
    if (isListedWord(name, list)) return role;
  }
  return Other;
}

}  // namespace

SoundingColumn::SoundingColumn(Heading parsed) : heading(std::move(parsed)) {
  const std::string lower = lowerCase(heading.text);
  std::size_t cut = lower.find_first_of("([");
  for (const std::string_view unit : {"/m", "_m", " m", "/ft", "_ft", " ft", "/cm", "_cm", " cm"}) {
    if (cut == std::string::npos && lower.ends_with(unit)) cut = lower.size() - unit.size();
  }
  const std::string name(trimmed(lower.substr(0, cut)));
  const std::string unit(cut == std::string::npos
                             ? heading.unit
                             : std::string(trimmed(std::string_view{heading.text}.substr(cut + 1), " )]")));
  role = soundingRoleOf(name);
  // As in "Current electrodes (AB/2)".
  const SoundingRole inBrackets = soundingRoleOf(lowerCase(unit));
  if (inBrackets == SoundingRole::HalfAb || inBrackets == SoundingRole::HalfMn) {
    if (unit.size() > 2) role = inBrackets;
    if (unit.size() > 2) return;
  }
  if (isSpread() || isDipole() || heading.quantity == Quantity::Unknown) heading.unit = unit;
  if (role != SoundingRole::Other || heading.quantity != Quantity::Unknown) return;
  const std::string stem(name.substr(0, name.find_last_not_of("0123456789_ #") + 1));
  if (stem.size() < name.size()) repeated = parseHeading(stem + (unit.empty() ? "" : " (" + unit + ')')).quantity;
  // In any language, the unit tells a voltage, a current and a resistance.
  const std::optional<NamedUnit> known = parseUnit(unit);
  for (const Quantity quantity : {Quantity::Voltage, Quantity::Current, Quantity::Resistance}) {
    if (stem.size() == name.size() && known && known->dimension == dimensionOf(quantity)) heading.quantity = quantity;
  }
}

double SoundingColumn::metres(double otherwise) const {
  return heading.unit.empty() ? otherwise : unitFactor({heading.text, {}, heading.unit, Quantity::Distance});
}

bool headsSoundings(std::string_view line) {
  line = trimmed(line.substr(0, 4000), " #%!");
  if (line.find_first_not_of("0123456789+-.,;eE \t") == std::string_view::npos) return false;
  return std::ranges::any_of(std::string_view("\t;|, "), [&](char separator) {
    const std::vector<std::string_view> cells = splitCells(line, separator);
    bool isPlain = false;
    bool spread = false;
    bool dipole = false;
    std::set<Quantity> quantities;
    for (const std::string_view cell : cells) {
      if (cell.find_first_of("=\t;") != std::string_view::npos) return false;
      const SoundingColumn column(parseHeading(cell));
      const Quantity quantity = column.repeated == Quantity::Unknown ? column.heading.quantity : column.repeated;
      if (quantity >= Quantity::B && quantity <= Quantity::N && !column.isDipole() && column.heading.unit != "%" &&
          quantity != Quantity::M)
        return false;
      // The places of current electrodes, as Mx may be a chargeability.
      if (quantity == Quantity::Ax || quantity == Quantity::Bx) return false;
      isPlain = isPlain || (column.role == SoundingRole::HalfAb && column.heading.name.starts_with("ab"));
      spread = spread || column.isSpread();
      dipole = dipole || column.isDipole();
      quantities.insert(quantity);
    }
    const bool value = quantities.contains(Quantity::Resistance) || quantities.contains(Quantity::Resistivity) ||
                       (quantities.contains(Quantity::Voltage) && quantities.contains(Quantity::Current));
    // A title may mention AB/2 among its words.
    const bool mayBeProse = separator == ' ' && cells.size() > 2;
    return cells.size() >= 2 && spread && (dipole || value || (isPlain && !mayBeProse));
  });
}

}  // namespace geoelectric
