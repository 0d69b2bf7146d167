#include "algorithms/survey/repeats.h"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <utility>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/quality.h"

namespace geoelectric {

std::vector<int> matchElectrodes(std::span<const SpacePoint> known, std::span<const SpacePoint> others) {
  const std::vector<PlanPoint> points = inPlan(known);
  const std::vector<std::size_t> neighbours = nearestNeighbours(points);
  const PointIndex index(points);
  std::vector<int> matches(others.size(), kAtInfinity);
  std::vector<bool> taken(points.size());
  for (std::size_t i = 0; i < others.size(); ++i) {
    const PointIndex::Match match = index.nearest({others[i].x, others[i].y});
    const double spacing = planDistance(points[neighbours[match.index]], points[match.index]);
    if (taken[match.index] || match.distance > 0.1 * spacing) continue;
    taken[match.index] = true;
    matches[i] = static_cast<int>(match.index);
  }
  return matches;
}

bool sharesElectrodes(std::span<const int> matches, std::size_t known) {
  const std::size_t matched = matches.size() - static_cast<std::size_t>(std::ranges::count(matches, kAtInfinity));
  // The spreads of a roll-along share up to three quarters of their electrodes.
  return 4 * matched > 3 * std::min(matches.size(), known);
}

bool SharedReadings::keepPattern() const {
  std::vector<double> ratios(after.size());
  std::ranges::transform(after, before, ratios.begin(), std::divides());
  const double change = logSpread(std::move(ratios));
  return !(change > 0.2 && change > std::max(logSpread(before), logSpread(after)));
}

SharedReadings sharedReadings(const Survey& first, const Survey& other, std::span<const int> matches) {
  std::map<std::array<int, 4>, double> known;
  for (std::size_t i = 0; i < first.readings.size(); ++i)
    known[first.readings[i].electrodes()] = first.at(Column::Rhoa)[i];
  SharedReadings shared;
  for (std::size_t i = 0; i < other.readings.size(); ++i) {
    const auto found = known.find(other.readings[i].renumbered(matches).electrodes());
    if (found == known.end()) continue;
    shared.before.push_back(found->second);
    shared.after.push_back(other.at(Column::Rhoa)[i]);
  }
  return shared;
}

std::vector<int> sortAlongLine(std::vector<Electrode>& electrodes, std::vector<SpacePoint>& places) {
  std::vector<int> order(electrodes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int i) { return std::pair(electrodes[i].remote, electrodes[i].x); });
  const std::vector<Electrode> oldElectrodes = std::exchange(electrodes, {});
  const std::vector<SpacePoint> oldPlaces = std::exchange(places, {});
  std::vector<int> indices(order.size());
  for (const int old : order) {
    indices[old] = static_cast<int>(electrodes.size());
    electrodes.push_back(oldElectrodes[old]);
    places.push_back(oldPlaces[old]);
  }
  return indices;
}

}  // namespace geoelectric
