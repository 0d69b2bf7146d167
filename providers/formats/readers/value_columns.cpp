#include "providers/formats/readers/value_columns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// Sets what the errors are by their heading's unit, and returns the factor that drops its prefix.
double takeErrorUnit(FileSurvey& survey, const Heading& heading) {
  const std::string unit = lowerCase(heading.unit);
  if (unit.find("ohm") != std::string::npos || unit.find("Ω") != std::string::npos) {
    const Heading value = parseHeading("R (" + heading.unit + ")");
    survey.errorBasis = value.quantity == Quantity::Resistance ? ErrorBasis::Resistance : ErrorBasis::Resistivity;
    return unitFactor(value);
  }
  if (!unit.empty()) survey.errorBasis = unitFactor(heading) == 1 ? ErrorBasis::Fraction : ErrorBasis::Percent;
  return 1;
}

/// Self-potentials are in mV, as most instruments give them.
double millivoltsIn(const std::string& unit) {
  const std::optional<NamedUnit> known = parseUnit(unit);
  return known && known->dimension == Dimension::Voltage ? 1000 * known->factor : 1;
}

double signalFactor(FileSurvey& survey, const Heading& heading, SignalUnit chosen, double unstatedUnit) {
  if (chosen != SignalUnit::Detect) return chosen == SignalUnit::Milli ? 1e-3 : 1;
  const double factor = unitFactor(heading);
  survey.lacksSignalUnits = survey.lacksSignalUnits || (std::isnan(factor) && unstatedUnit == 1);
  return std::isnan(factor) ? unstatedUnit : factor;
}

void questionValueUnit(FileSurvey& survey, const Heading& heading) {
  survey.rhoaMayBeSp = survey.rhoaMayBeSp || (heading.name == "ps" && heading.unit.empty());
  const std::optional<NamedUnit> unit = parseUnit(heading.unit);
  const bool isInOhms = unit && (unit->dimension == Dimension::Resistance || unit->dimension == Dimension::Resistivity);
  const bool isRatio = isListedWord(lowerCase(heading.unit), "v/i u/i dv/i Δv/i");
  if (!heading.unit.empty() && !isInOhms && !isRatio)
    survey.warn(unknownUnitWarning(heading, heading.quantity == Quantity::Resistance ? "Ω" : "Ωm"));
}

}  // namespace

Message unknownUnitWarning(const Heading& heading, const char* assumed) {
  return msg::
      tr("the unit %1 of the column %2 is not known for it, and the values are taken to be in %3; if that is wrong, "
         "correct the heading",
         inQuotes(heading.unit), inQuotes(heading.text), assumed)
          .as(ReadIssue::UnknownUnit);
}

void interpretPs(const std::vector<Heading*>& headings) {
  const bool hasOther = std::ranges::any_of(headings, [](const Heading* heading) {
    return heading->quantity == Quantity::Resistivity && heading->name != "ps";
  });
  for (Heading* heading : headings) {
    if (hasOther && heading->name == "ps" && heading->unit.empty()) heading->quantity = Quantity::SelfPotential;
  }
}

void applyRowFlags(FileSurvey& survey, const RowFlags& flags) {
  for (const Message& warning : flags.warnings) survey.warn(warning);
  for (const auto& rejected : flags.rejected) survey.failures.try_emplace(rejected.first, Reason::RejectedInFile);
  if (flags.rejectedIp.empty() || !survey.find(Column::Ip)) return;
  for (ColumnValues& column : survey.columns) {
    if (column.id != Column::Ip && column.id.kind() != Column::IpWindow) continue;
    for (const std::size_t row : flags.rejectedIp) column.values[row] = kNoValue;
  }
  survey.warn(msg::tr("the file rejects the IP of %1 reading(s), which is left blank", flags.rejectedIp.size()));
}

void warnOfNegativePhases(FileSurvey& survey) {
  if (median(survey.column(Column::Ip)) < 0)
    survey.warn(
        msg::tr("the phases are negative, as some programs count them. The inversion reverses their sign, but the "
                "readings keep it; allow for that in pseudosections and exports"));
}

std::optional<Column> columnFor(Quantity quantity) {
  // The two enums have these in one order.
  constexpr int kFirst = static_cast<int>(Quantity::Resistance);
  static_assert(static_cast<int>(Quantity::Valid) - kFirst == static_cast<int>(Column::Valid));
  if (quantity < Quantity::Resistance || quantity > Quantity::Valid) return std::nullopt;
  return static_cast<Column>(static_cast<int>(quantity) - kFirst);
}

std::string safeFieldName(const std::string& heading, const std::function<bool(const std::string&)>& taken) {
  std::string stem;
  for (const char letter : lowerCase(heading)) {
    const bool isPlain = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') ||
                         static_cast<unsigned char>(letter) >= 0x80;
    if (isPlain || !stem.ends_with('_')) stem += isPlain ? letter : '_';
  }
  stem = trimmed(stem, "_");
  if (stem.empty() || stem.size() > 60) stem = "column";
  std::string name = stem;
  for (int i = 2; name == "fid" || name == "geom" || taken(name); ++i) name = concat(stem, "_", i);
  return name;
}

void addValueColumn(FileSurvey& survey, const Heading& heading, std::vector<double> values, double unstatedUnit,
                    const ReadOptions& options) {
  const std::optional<Column> kind = columnFor(heading.quantity);
  if (!kind || survey.find(*kind)) {
    constexpr std::array<std::string_view, 18> kReserved{
        "line", "a",  "b",     "m",     "n",       "ip_unit", "note",     "resistance",     "rhoa",
        "k",    "ip", "error", "valid", "voltage", "current", "ip_error", "stacking_error", "rhoa_file"};
    const auto taken = [&](const std::string& name) {
      return survey.find(ColumnId::named(name)) || std::ranges::find(kReserved, name) != kReserved.end();
    };
    survey.columns.push_back({ColumnId::named(safeFieldName(heading.text, taken)), std::move(values)});
    return;
  }
  const Quantity quantity = heading.quantity;
  const double factor =
      quantity == Quantity::Error           ? takeErrorUnit(survey, heading)
      : quantity == Quantity::Voltage       ? signalFactor(survey, heading, options.voltageUnit, unstatedUnit)
      : quantity == Quantity::Current       ? signalFactor(survey, heading, options.currentUnit, unstatedUnit)
      : quantity == Quantity::SelfPotential ? millivoltsIn(heading.unit)
                                            : unitFactor(heading);
  if (quantity == Quantity::Resistance || quantity == Quantity::Resistivity) questionValueUnit(survey, heading);
  const bool isPhase =
      quantity == Quantity::Ip && (heading.name.starts_with("ph") || heading.name == "rpha" || heading.name == "相位");
  if (quantity == Quantity::Ip) {
    survey.ipUnit = heading.unit.empty() && isPhase     ? "mrad"
                    : lowerCase(heading.unit) == "mv/v" ? "mV/V"
                                                        : heading.unit;
  }
  for (double& value : values) value *= factor;
  survey.columns.push_back({*kind, std::move(values)});
  if (isPhase) warnOfNegativePhases(survey);
}

}  // namespace geoelectric
