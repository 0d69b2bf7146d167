#include "algorithms/terrain/relief/ground_poles.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

constexpr double kOnePlace = 1e-4;

/// Calls visit(p, q, their distance in plan) for each pair of a reading's electrodes.
template <typename Visit>
void forEachPair(const AreaSurvey& survey, const Quadrupole& reading, Visit visit) {
  const std::array<int, 4> used = reading.electrodes();
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < i; ++j) {
      if (used[i] == kAtInfinity || used[j] == kAtInfinity) continue;
      const SpacePoint &p = survey.electrodes[used[i]], &q = survey.electrodes[used[j]];
      visit(used[i], used[j], std::sqrt(square(p.x - q.x) + square(p.y - q.y)));
    }
  }
}

}  // namespace

const char* modellingObstacle(const AreaSurvey& survey, const Quadrupole& reading) {
  if (reading.a == kAtInfinity && reading.b == kAtInfinity) return "it has no current electrode";
  if (reading.m == kAtInfinity && reading.n == kAtInfinity) return "it has no potential electrode";
  bool meet = false;
  forEachPair(survey, reading, [&meet](int, int, double distance) { meet |= !(distance > 2 * kOnePlace); });
  return meet ? "two of its electrodes are at one place" : nullptr;
}

GroundLayout layOutGroundPoles(const AreaSurvey& survey) {
  std::vector<double> reach(survey.electrodes.size(), kInfinity);
  for (const Quadrupole& reading : survey.readings) {
    forEachPair(survey, reading, [&reach](int p, int q, double distance) {
      reach[p] = std::min(reach[p], distance);
      reach[q] = std::min(reach[q], distance);
    });
  }
  GroundLayout layout;
  std::map<std::pair<double, double>, int> poleAt;
  std::vector<int>& poleOf = layout.poleOf;
  poleOf.assign(reach.size(), kAtInfinity);
  for (std::size_t i = 0; i < reach.size(); ++i) {
    if (std::isinf(reach[i])) continue;
    const SpacePoint& place = survey.electrodes[i];
    const auto [entry, isNew] = poleAt.try_emplace({std::round(place.x / kOnePlace), std::round(place.y / kOnePlace)},
                                                   static_cast<int>(layout.poles.size()));
    if (isNew) layout.poles.push_back({{place.x, place.y}, 0, reach[i], true});
    GroundPole& pole = layout.poles[poleOf[i] = entry->second];
    pole.reach = std::min(pole.reach, reach[i]);
    pole.remote &= i < survey.remote.size() && survey.remote[i];
  }
  if (std::ranges::all_of(layout.poles, &GroundPole::remote)) {
    for (GroundPole& pole : layout.poles) pole.remote = false;
  }
  for (const Quadrupole& reading : survey.readings) layout.readings.push_back(reading.renumbered(poleOf));
  return layout;
}

std::vector<GroundPole> nearPoles(std::span<const GroundPole> poles) {
  std::vector<GroundPole> kept(poles.begin(), poles.end());
  std::erase_if(kept, [](const GroundPole& pole) { return pole.remote; });
  return kept;
}

std::vector<PlanPoint> placesOfPoles(std::span<const GroundPole> poles) {
  std::vector<PlanPoint> places(poles.size());
  std::ranges::transform(poles, places.begin(), &GroundPole::place);
  return places;
}

double typicalReach(std::span<const GroundPole> poles) {
  std::vector<double> reaches;
  for (const GroundPole& pole : poles) reaches.push_back(pole.remote ? kNoValue : pole.reach);
  return median(std::move(reaches));
}

}  // namespace geoelectric
