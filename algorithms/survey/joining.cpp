#include "algorithms/survey/joining.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/line_fit.h"

namespace geoelectric {
namespace {

/// The electrodes of a spread that are not remote.
struct SpreadPlan {
  std::vector<PlanPoint> points;
  PointIndex index;
  double spacing;

  explicit SpreadPlan(const Survey& spread)
      : points(inPlan(nearPlaces(spread))), index(points), spacing(typicalSpacing(points)) {}
};

bool belongTogether(const SpreadPlan& first, const SpreadPlan& second, double tolerance) {
  double gap = kInfinity;
  for (const PlanPoint& point : first.points) gap = std::min(gap, second.index.nearest(point).distance);
  if (gap <= tolerance) return true;
  if (!(gap <= 1.5 * std::max(first.spacing, second.spacing))) return false;
  std::vector<PlanPoint> both = first.points;
  both.insert(both.end(), second.points.begin(), second.points.end());
  if (coversArea(both, {}, 0.02)) return false;
  const LinePath path = fitLine(both).path;
  const LinePath chord({path.vertices().front(), path.vertices().back()});
  return std::ranges::all_of(both, [&](PlanPoint point) {
    return std::abs(chord.locate(point).offset) < 0.25 * std::min(first.spacing, second.spacing);
  });
}

PlanPoint planOf(std::span<const Survey> spreads, SpreadElectrode electrode) {
  const Electrode& place = spreads[electrode.spread].electrodes[electrode.index];
  return {place.x, place.y};
}

void matchElectrodes(std::span<const Survey> spreads, double tolerance, JoinedSpreads& joined) {
  std::vector<PlanPoint> known;
  for (const std::size_t spread : joined.spreads) {
    const PointIndex earlier(known);
    for (std::size_t i = 0; i < spreads[spread].electrodes.size(); ++i) {
      const PlanPoint place = planOf(spreads, {spread, i});
      const PointIndex::Match match = earlier.nearest(place);
      // Two electrodes of one spread stay two, or a reading could use one twice.
      if (match.distance <= tolerance && joined.electrodes[match.index].back().spread != spread) {
        joined.electrodes[match.index].push_back({spread, i});
        continue;
      }
      joined.electrodes.push_back({{spread, i}});
      known.push_back(place);
    }
  }
}

void orderElectrodes(std::span<const Survey> spreads, JoinedSpreads& joined) {
  using Same = std::vector<SpreadElectrode>;
  const auto isNear = [&](const Same& same) {
    return std::ranges::any_of(same,
                               [&](SpreadElectrode own) { return !spreads[own.spread].electrodes[own.index].remote; });
  };
  const auto remotes = std::stable_partition(joined.electrodes.begin(), joined.electrodes.end(), isNear);
  std::vector<PlanPoint> points;
  for (auto same = joined.electrodes.begin(); same != remotes; ++same) points.push_back(planOf(spreads, same->front()));
  joined.distances.assign(joined.electrodes.size(), kNoValue);
  if (std::isnan(typicalSpacing(points)) || coversArea(points, {}, kSharpestBend)) return;

  const LinePath path = fitLine(points).path;
  const std::vector<PlanPoint> leading = inPlan(nearPlaces(spreads[joined.spreads.front()]));
  const double sign = path.locate(leading.back()).distance < path.locate(leading.front()).distance ? -1 : 1;
  const auto along = [&](const Same& same) { return sign * path.locate(planOf(spreads, same.front())).distance; };
  std::ranges::stable_sort(joined.electrodes.begin(), remotes, {}, along);
  for (std::size_t i = 0; i < joined.electrodes.size(); ++i)
    joined.distances[i] = along(joined.electrodes[i]) - along(joined.electrodes.front());
}

}  // namespace

std::vector<JoinedSpreads> joinSpreads(std::span<const Survey> spreads, double tolerance) {
  const std::vector<SpreadPlan> plans(spreads.begin(), spreads.end());
  if (!(tolerance > 0)) {
    tolerance = kNoValue;
    for (const SpreadPlan& plan : plans) tolerance = std::fmin(tolerance, 0.1 * plan.spacing);
  }
  // Each spread is marked with the earliest of its group.
  std::vector<std::size_t> marks(spreads.size());
  std::iota(marks.begin(), marks.end(), std::size_t{0});
  for (std::size_t i = 0; i < spreads.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (marks[i] == marks[j] || !belongTogether(plans[i], plans[j], tolerance)) continue;
      const std::size_t earlier = std::min(marks[i], marks[j]);
      const std::size_t later = std::max(marks[i], marks[j]);
      std::ranges::replace(marks, later, earlier);
    }
  }
  std::vector<JoinedSpreads> groups;
  for (std::size_t first = 0; first < spreads.size(); ++first) {
    if (marks[first] != first) continue;
    JoinedSpreads& joined = groups.emplace_back();
    for (std::size_t i = first; i < spreads.size(); ++i) {
      if (marks[i] == first) joined.spreads.push_back(i);
    }
    matchElectrodes(spreads, tolerance, joined);
    orderElectrodes(spreads, joined);
  }
  return groups;
}

}  // namespace geoelectric
