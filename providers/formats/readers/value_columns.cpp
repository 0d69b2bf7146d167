#include "providers/formats/readers/value_columns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace geoelectric {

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

void addValueColumn(FileSurvey& survey, const Heading& heading, std::vector<double> values, double unstatedUnit) {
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
  double factor = unitFactor(heading);
  if (std::isnan(factor)) factor = unstatedUnit;
  if (heading.quantity == Quantity::Ip) {
    const bool isPhase = heading.name == "phase" || heading.name == "phi" || heading.name == "相位";
    survey.ipUnit = heading.unit.empty() && isPhase     ? "mrad"
                    : lowerCase(heading.unit) == "mv/v" ? "mV/V"
                                                        : heading.unit;
  }
  for (double& value : values) value *= factor;
  survey.columns.push_back({field, std::move(values)});
}

}  // namespace geoelectric
