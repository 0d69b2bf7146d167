#include "algorithms/survey/ip_units.h"

#include <string>

#include "algorithms/core/statistics.h"

namespace geoelectric {

IpScale ipScaleOf(std::string_view unit) {
  std::string name(unit);
  name.erase(name.find_last_not_of(" \t") + 1);
  name.erase(0, name.find_first_not_of(" \t"));
  for (char& letter : name) letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
  if (name.empty() || name == "mv/v") return {1};
  if (name.find('%') != std::string::npos || name == "pfe" || name.starts_with("percent")) return {10};
  if (name == "v/v") return {1000};
  if (name == "mrad") return {1, true};
  if (name == "rad") return {1000, true};
  if (name.starts_with("deg") || name == "°") return {1000 * radians(1), true};
  return {kNoValue, name.ends_with("rad")};
}

double toChargeability(std::string_view unit, const std::vector<double>& values) {
  const auto [factor, isPhase] = ipScaleOf(unit);
  return (factor > 0 ? factor : 1) * (isPhase && median(values) < 0 ? -1 : 1);
}

}  // namespace geoelectric
