#include "algorithms/planning/plan.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/limits.h"

namespace geoelectric {
namespace {

/// Counts the current electrodes that the previous reading does not have in place, or with `anew`, has for another
/// point.
int movesOf(const Plan& plan, const std::vector<PlannedReading>& readings, bool anew) {
  int moves = 0;
  PlannedReading previous;
  for (const PlannedReading& reading : readings) {
    if (anew && reading.point != previous.point) previous = {};
    for (const int index : {reading.electrodes.a, reading.electrodes.b})
      moves +=
          !plan.electrodes[index].remote && index != previous.electrodes.a && index != previous.electrodes.b ? 1 : 0;
    previous = reading;
  }
  return moves;
}

}  // namespace

int PlanBuilder::indexOf(double station) {
  const auto [entry, isNew] = indices_.try_emplace(std::llround(station * 1000), static_cast<int>(stations_.size()));
  if (isNew) {
    stations_.push_back(station);
    requireWithin(static_cast<double>(stations_.size()), kMostElectrodes, msg::tr("or more electrodes"),
                  msg::tr("widen SPACING, or shorten the route"));
  }
  return entry->second;
}

void PlanBuilder::add(const std::array<double, 4>& stations, int point) {
  requireWithin(static_cast<double>(readings_.size()) + 1, kMostReadings, msg::tr("or more readings"),
                msg::tr("widen SPACING, or shorten the route"));
  if (std::exchange(isNewSetup_, false)) ++setups_;
  readings_.push_back(
      {{indexOf(stations[0]), indexOf(stations[1]), indexOf(stations[2]), indexOf(stations[3])}, setups_, point});
}

Plan PlanBuilder::finish(double spacing, std::vector<double> points) const {
  Plan plan{.readings = readings_, .points = std::move(points), .spacing = spacing};
  std::vector<int> ranks(stations_.size());
  for (const auto& [millimetres, index] : indices_) {
    ranks[index] = static_cast<int>(plan.electrodes.size());
    plan.electrodes.push_back(
        {.station = stations_[index], .remote = stations_[index] >= kRemoteCurrent, .number = ranks[index] + 1});
  }
  for (PlannedReading& reading : plan.readings) reading.electrodes = reading.electrodes.renumbered(ranks);
  return plan;
}

int countMoves(const Plan& plan) {
  return movesOf(plan, plan.readings, false);
}

int countConventionalMoves(const Plan& plan) {
  std::vector<PlannedReading> readings = plan.readings;
  std::ranges::stable_sort(readings, {}, &PlannedReading::point);
  return movesOf(plan, readings, true);
}

int pointsOnRoute(double routeLength, double spacing, int fewest) {
  if (!(spacing >= 0.01)) throw InputError(msg::tr("SPACING is %1 m; make it at least 0.01 m", spacing));
  // A route drawn to a round length may measure a little less on the ground.
  const double count = std::floor(routeLength / spacing + std::min(0.1, 0.002 * routeLength / spacing)) + 1;
  if (count < fewest) {
    throw InputError(
        msg::tr("the route is %1 m long, too short for %2 points %3 m apart; draw it at least %4 m long, or make "
                "SPACING at most %5 m",
                routeLength, fewest, spacing, (fewest - 1) * spacing, routeLength / (fewest - 1))
            .as(PlanIssue::ShortRoute));
  }
  requireWithin(count, kMostElectrodes, msg::tr("points"), msg::tr("widen SPACING, or shorten the route"));
  return static_cast<int>(count);
}

}  // namespace geoelectric
