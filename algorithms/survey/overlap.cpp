#include "algorithms/survey/overlap.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/quality.h"

namespace geoelectric {
namespace {

/// The same for a reading and its reciprocal, whichever way round their dipoles are.
std::array<int, 4> overlapKey(const SpreadReading& reading, int shift) {
  const auto at = [&](std::size_t role) { return reading.numbers[role] == 0 ? 0 : reading.numbers[role] + shift; };
  return standardForm({at(0), at(1), at(2), at(3)}).first;
}

}  // namespace

void EarlierSpreads::add(std::span<const SpreadReading> readings) {
  for (const SpreadReading& reading : readings) known_.emplace(overlapKey(reading, 0), reading.resistivity);
}

Overlap EarlierSpreads::compare(std::span<const SpreadReading> readings, int shift) const {
  Overlap overlap{.shift = shift};
  std::vector<double> differences;
  for (const SpreadReading& reading : readings) {
    const auto found = known_.find(overlapKey(reading, shift));
    const double ratio =
        overlap.ratios.emplace_back(found == known_.end() ? kNoValue : reading.resistivity / found->second);
    overlap.shared += std::isfinite(ratio) ? 1 : 0;
    differences.push_back(std::abs(ratio - 1));
  }
  overlap.difference = median(std::move(differences));
  return overlap;
}

std::optional<Overlap> EarlierSpreads::findShift(std::span<const SpreadReading> readings, int electrodes,
                                                 double difference) const {
  std::optional<Overlap> best;
  for (int shift = 1; shift < std::min(electrodes, 400) && readings.size() < 50000; ++shift) {
    Overlap overlap = compare(readings, shift);
    if (overlap.shared >= 10 && overlap.difference < (best ? best->difference : difference / 3))
      best = std::move(overlap);
  }
  return best;
}

double horizontalStart(const std::vector<SectionPoint>& earlier, double start, double offset) {
  if (earlier.empty()) return start + offset;
  const Terrain ground(earlier);
  const double taped = ground.distanceAtGroundLength(ground.groundLengthAt(start) + offset);
  const auto miss = [&](double distance) {
    return std::abs(
        std::ranges::min(earlier, {}, [&](const SectionPoint& own) { return std::abs(own.x - distance); }).x -
        distance);
  };
  return miss(taped) < miss(start + offset) ? taped : start + offset;
}

}  // namespace geoelectric
