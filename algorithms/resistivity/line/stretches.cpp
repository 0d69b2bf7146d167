#include "algorithms/resistivity/line/stretches.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/survey/spacing.h"

namespace geoelectric::resistivity {

Extent extentOf(const LineSurvey& survey, const Quadrupole& reading) {
  Extent extent;
  for (const int index : reading.electrodes()) {
    if (index == kAtInfinity || survey.electrodes[index].remote) continue;
    extent = {std::min(extent.from, survey.electrodes[index].x), std::max(extent.to, survey.electrodes[index].x)};
  }
  return extent;
}

std::vector<std::vector<int>> splitIntoStretches(const LineSurvey& survey, int leastElectrodes) {
  // With fewer electrodes, one model of the whole is as quick.
  constexpr std::size_t kShortLine = 100;
  std::vector<int> order(survey.readings.size());
  std::iota(order.begin(), order.end(), 0);
  const std::vector<double> distances = nearDistances(survey.electrodes);
  if (distances.size() <= kShortLine) return {order};
  std::vector<double> middles;
  double longest = 0;
  for (const Quadrupole& reading : survey.readings) {
    middles.push_back(extentOf(survey, reading).middle());
    longest = std::max(longest, extentOf(survey, reading).length());
  }
  const auto [first, last] = std::ranges::minmax(middles);
  const double stride = std::max(longest, leastElectrodes * typicalStep(distances));
  if (!(last - first > 2 * (stride + longest))) return {order};
  const double count = std::round((last - first) / stride);
  std::ranges::stable_sort(order, {}, [&](int reading) { return middles[reading]; });
  std::vector<std::vector<int>> stretches(static_cast<std::size_t>(count));
  for (const int reading : order) {
    const double place = std::min(count * (middles[reading] - first) / (last - first), count - 1);
    stretches[static_cast<std::size_t>(place)].push_back(reading);
  }
  std::erase_if(stretches, [](const std::vector<int>& stretch) { return stretch.empty(); });
  return stretches;
}

LineSurvey partOf(const LineSurvey& survey, std::span<const int> readings) {
  LineSurvey part{{}, survey.terrain};
  std::vector<int> indices(survey.electrodes.size(), kAtInfinity);
  for (const int reading : readings) {
    for (const int index : survey.readings[reading].electrodes()) {
      if (index == kAtInfinity || indices[index] != kAtInfinity) continue;
      indices[index] = static_cast<int>(part.electrodes.size());
      part.electrodes.push_back(survey.electrodes[index]);
    }
    part.readings.push_back(survey.readings[reading].renumbered(indices));
  }
  return part;
}

}  // namespace geoelectric::resistivity
