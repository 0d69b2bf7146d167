#include "algorithms/fitting/sample.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "algorithms/core/error.h"

namespace geoelectric {

std::vector<double> column(std::span<const Sample> samples, double Sample::*member) {
  std::vector<double> values(samples.size());
  std::transform(samples.begin(), samples.end(), values.begin(), [&](const Sample& s) { return s.*member; });
  return values;
}

std::vector<PlanPoint> planPoints(std::span<const Sample> samples) {
  std::vector<PlanPoint> points(samples.size());
  std::transform(samples.begin(), samples.end(), points.begin(), [](const Sample& s) { return s.plan(); });
  return points;
}

double spread(std::span<const Sample> samples, double Sample::*member) {
  if (samples.empty()) return 0;
  const auto [low, high] = std::minmax_element(samples.begin(), samples.end(),
                                               [&](const Sample& a, const Sample& b) { return a.*member < b.*member; });
  return (*high).*member - (*low).*member;
}

void requireSamples(std::span<const Sample> samples, std::size_t least, const Message& method) {
  std::set<std::pair<double, double>> places;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const Sample& s = samples[i];
    if (!std::isfinite(s.x + s.y + s.z + s.value))
      throw InputError(msg::tr("station %1 has no position, elevation or value; complete it or remove it", i + 1));
    if (places.size() < least) places.emplace(s.x, s.y);
  }
  if (places.size() < least)
    throw InputError(msg::tr("too few stations: %1 needs values at %2 different places or more, and has %3", method,
                             least, places.size())
                         .as(SampleIssue::TooFew));
}

}  // namespace geoelectric
