#include "providers/formats/readers/value_columns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"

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
    survey.warn("the unit ", inQuotes(heading.unit), " of the column ", inQuotes(heading.text),
                " is not known for it, and the values are taken to be in ",
                heading.quantity == Quantity::Resistance ? "Ω" : "Ωm", "; if that is wrong, correct the heading");
}

}  // namespace

void settlePs(const std::vector<Heading*>& headings) {
  const bool hasOther = std::ranges::any_of(headings, [](const Heading* heading) {
    return heading->quantity == Quantity::Resistivity && heading->name != "ps";
  });
  for (Heading* heading : headings) {
    if (hasOther && heading->name == "ps" && heading->unit.empty()) heading->quantity = Quantity::SelfPotential;
  }
}

void applyRowFlags(FileSurvey& survey, const RowFlags& flags) {
  for (const std::string& warning : flags.warnings) survey.warn(warning);
  for (const auto& [row, reason] : flags.rejected) survey.failures.try_emplace(row, reason);
  if (flags.rejectedIp.empty() || !survey.find("ip")) return;
  for (FileSurvey::Column& column : survey.columns) {
    if (column.name != "ip" && !column.name.starts_with("ip_w")) continue;
    for (const std::size_t row : flags.rejectedIp) column.values[row] = kNoValue;
  }
  survey.warn("the file rejects the IP of ", flags.rejectedIp.size(), " reading(s), which is left blank");
}

void warnOfNegativePhases(FileSurvey& survey) {
  if (median(survey.column("ip")) < 0)
    survey.warn(
        "the phases are negative, as some programs count them. The inversion reverses their sign, but the readings "
        "keep it; allow for that in pseudosections and exports");
}

const char* fieldFor(Quantity quantity) {
  constexpr std::array kFields{"resistance", "rhoa",  "voltage",        "current", "k",    "ip",
                               "ip_error",   "error", "stacking_error", "sp",      "valid"};
  return quantity >= Quantity::Resistance && quantity <= Quantity::Valid
             ? kFields[static_cast<std::size_t>(quantity) - static_cast<std::size_t>(Quantity::Resistance)]
             : nullptr;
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
  for (int i = 2; name == "fid" || name == "geom" || taken(name); ++i) name = message(stem, "_", i);
  return name;
}

void addValueColumn(FileSurvey& survey, const Heading& heading, std::vector<double> values, double unstatedUnit,
                    const ReadOptions& options) {
  const char* field = fieldFor(heading.quantity);
  if (!field || survey.find(field)) {
    constexpr std::array<std::string_view, 18> kReserved{
        "line", "a",  "b",     "m",     "n",       "ip_unit", "note",     "resistance",     "rhoa",
        "k",    "ip", "error", "valid", "voltage", "current", "ip_error", "stacking_error", "rhoa_file"};
    const auto taken = [&](const std::string& name) {
      return survey.find(name) || std::ranges::find(kReserved, name) != kReserved.end();
    };
    survey.columns.push_back({safeFieldName(heading.text, taken), std::move(values)});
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
  survey.columns.push_back({field, std::move(values)});
  if (isPhase) warnOfNegativePhases(survey);
}

}  // namespace geoelectric
