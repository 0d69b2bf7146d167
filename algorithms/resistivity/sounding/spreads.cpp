#include "algorithms/resistivity/sounding/spreads.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

/// Where those electrodes of a pair that are on the line stand along the ground.
struct PairOnLine {
  double low = kInfinity;
  double high = -kInfinity;

  PairOnLine(const LineSurvey& survey, std::span<const SpacePoint> places, int first, int second) {
    for (const int index : {first, second}) {
      if (index == kAtInfinity || survey.electrodes[index].remote) continue;
      low = std::min(low, places[index].x);
      high = std::max(high, places[index].x);
    }
  }
  double middle() const { return (low + high) / 2; }
};

/// Groups readings by a place that stays put, with `share` 0 for the middle of MN and 1 for that of AB.
std::vector<SoundingGroup> groupsAbout(const LineSurvey& survey, std::span<const SpacePoint> places, double share) {
  std::vector<double> middles;
  std::vector<SpreadSize> spreads;
  std::vector<int> order;
  for (const Quadrupole& reading : survey.readings) {
    spreads.push_back(spreadOf(survey, places, reading));
    middles.push_back(std::lerp(PairOnLine(survey, places, reading.m, reading.n).middle(),
                                PairOnLine(survey, places, reading.a, reading.b).middle(), share));
    if (std::isfinite(middles.back())) order.push_back(static_cast<int>(middles.size()) - 1);
  }
  // A long dipole's middle may be out by more than a short one's.
  const auto slackOf = [&](int reading) {
    return std::max(0.1 * spreads[reading].halfMn, 1e-3 * spreads[reading].spacing);
  };
  // Each reading is held against the best placed one of a group. Held against its neighbour, the long dipoles of an
  // ordinary line would chain all its places into one.
  std::ranges::stable_sort(order, {}, slackOf);
  std::map<double, std::vector<int>> byMiddle;
  for (const int reading : order) {
    const double middle = middles[reading];
    auto nearest = byMiddle.lower_bound(middle);
    if (nearest != byMiddle.begin() &&
        (nearest == byMiddle.end() || middle - std::prev(nearest)->first < nearest->first - middle))
      --nearest;
    const bool joins = nearest != byMiddle.end() &&
                       std::abs(middle - nearest->first) <= slackOf(reading) + slackOf(nearest->second.front());
    (joins ? nearest->second : byMiddle[middle]).push_back(reading);
  }
  std::vector<SoundingGroup> groups;
  for (auto& entry : byMiddle) groups.emplace_back().readings = std::move(entry.second);
  std::erase_if(groups, [&](const SoundingGroup& group) {
    std::set<long> spacings;
    for (const int reading : group.readings)
      spacings.insert(std::lround(100 * std::log(spreads[reading].spacing + 1e-9)));
    return spacings.size() < 3;
  });
  for (SoundingGroup& group : groups) {
    std::ranges::sort(group.readings);
    const int shortest = std::ranges::min(group.readings, {}, [&](int reading) { return spreads[reading].spacing; });
    const Quadrupole& reading = survey.readings[shortest];
    const std::vector<SpacePoint> level = placesOf(survey.electrodes);
    group.distance = std::lerp(PairOnLine(survey, level, reading.m, reading.n).middle(),
                               PairOnLine(survey, level, reading.a, reading.b).middle(), share);
  }
  return groups;
}

}  // namespace

SpreadSize spreadOf(const LineSurvey& survey, std::span<const SpacePoint> places, const Quadrupole& reading) {
  const PairOnLine current(survey, places, reading.a, reading.b);
  const PairOnLine potential(survey, places, reading.m, reading.n);
  return {(std::abs(current.low - potential.middle()) + std::abs(current.high - potential.middle())) / 2,
          (potential.high - potential.low) / 2,
          current.low < current.high && potential.low <= current.low && current.high <= potential.high};
}

std::vector<SoundingGroup> findSoundings(const LineSurvey& survey) {
  const std::vector<SpacePoint> places = unrolledPlaces(survey);
  std::vector<SoundingGroup> best;
  std::size_t most = 0;
  for (const double share : {0.0, 0.5, 1.0}) {
    std::vector<SoundingGroup> groups = groupsAbout(survey, places, share);
    std::size_t count = 0;
    for (const SoundingGroup& group : groups) count += group.readings.size();
    if (2 * count > 3 * most) std::tie(best, most) = std::pair(std::move(groups), count);
    if (3 * most > 2 * survey.readings.size()) break;
  }
  return best;
}

std::vector<MnSegment> findSegments(std::span<const SpreadSize> spreads) {
  std::vector<std::size_t> order(spreads.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t reading) { return spreads[reading].halfMn; });
  std::vector<MnSegment> segments;
  for (const std::size_t reading : order) {
    if (segments.empty() || spreads[reading].halfMn > 1.02 * segments.back().halfMn)
      segments.push_back({spreads[reading].halfMn});
    segments.back().readings.push_back(reading);
  }
  if (segments.size() < 2 || 5 * segments.size() > 2 * spreads.size()) return {};
  const auto spacingOf = [&](std::size_t reading) { return spreads[reading].spacing; };
  for (std::size_t i = 1; i < segments.size(); ++i) {
    segments[i - 1].overlaps = spacingOf(std::ranges::min(segments[i].readings, {}, spacingOf)) <
                               1.02 * spacingOf(std::ranges::max(segments[i - 1].readings, {}, spacingOf));
  }
  return segments;
}

double middleOfSounding(const LineSurvey& survey) {
  const std::vector<SoundingGroup> groups = findSoundings(survey);
  return groups.size() == 1 && 10 * groups[0].readings.size() >= 9 * survey.readings.size() ? groups[0].distance
                                                                                            : kNoValue;
}

}  // namespace geoelectric
