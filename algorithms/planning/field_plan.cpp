#include "algorithms/planning/field_plan.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

/// The nearest station on an electrode's grid that is free, and lies between `low` and `high`.
std::optional<double> freeStation(double station, double low, double high, double step, const Tape& tape,
                                  const Site& site) {
  for (int steps = 1; station - steps * step > low || station + steps * step < high; ++steps) {
    for (const double candidate : {station - steps * step, station + steps * step}) {
      if (candidate > low && candidate < high && !site.blocks(tape.pointAt(candidate))) return candidate;
    }
  }
  return std::nullopt;
}

/// How far an end electrode may move outwards: as far as inwards.
double outerLimit(double station, double neighbour) {
  return 2 * station - neighbour;
}

void avoidObstacles(FieldPlan& field, const Tape& tape, const Site& site, bool mayMove) {
  Plan& plan = field.plan;
  const std::vector<PlannedElectrode> wanted = std::exchange(plan.electrodes, {});
  const auto near = static_cast<std::size_t>(std::ranges::count(wanted, false, &PlannedElectrode::remote));
  std::vector<int> indices(wanted.size(), kAtInfinity);
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    PlannedElectrode electrode = wanted[i];
    if (!electrode.remote && site.blocks(tape.pointAt(electrode.station))) {
      double low = i > 0 ? wanted[i - 1].station : outerLimit(electrode.station, wanted[1].station);
      if (!plan.electrodes.empty()) low = std::max(low, plan.electrodes.back().station);
      const double high = i + 1 < near ? wanted[i + 1].station : outerLimit(electrode.station, wanted[i - 1].station);
      const std::optional<double> station =
          mayMove ? freeStation(electrode.station, low + 1e-3, high - 1e-3, plan.spacing, tape, site) : std::nullopt;
      if (!station) {
        field.leftOut.push_back(electrode);
        continue;
      }
      electrode.movedFrom = std::exchange(electrode.station, *station);
    }
    indices[i] = static_cast<int>(plan.electrodes.size());
    plan.electrodes.push_back(electrode);
  }
  for (PlannedReading& reading : plan.readings) reading.electrodes = reading.electrodes.renumbered(indices);
  field.lostReadings = std::erase_if(plan.readings, [](const PlannedReading& reading) {
    return std::ranges::min(reading.electrodes.electrodes()) == kAtInfinity;
  });
  if (plan.readings.empty()) throw InputError(msg::tr("the obstacles leave no reading; move the route"));
  int setups = 0;
  int previous = 0;
  for (PlannedReading& reading : plan.readings) {
    if (std::exchange(previous, reading.setup) != reading.setup) ++setups;
    reading.setup = setups;
  }
}

void findFactors(FieldPlan& field) {
  const std::vector<SpacePoint> places = unrolledPlaces(field.survey);
  std::vector<int> near;
  for (const Electrode& electrode : field.survey.electrodes)
    near.push_back(electrode.remote ? kAtInfinity : static_cast<int>(near.size()));
  field.k.clear();
  field.remoteErrors.clear();
  for (const Quadrupole& reading : field.survey.readings) {
    field.k.push_back(geometricFactor(places, reading));
    field.remoteErrors.push_back(std::abs(geometricFactor(places, reading.renumbered(near)) / field.k.back() - 1));
  }
}

/// The current electrode goes to the left of the line, and the potential electrode to the right, unless that is
/// blocked.
void placeRemotes(FieldPlan& field, const Site& site, const FieldOptions& options) {
  std::vector<Electrode>& electrodes = field.survey.electrodes;
  const auto first = static_cast<std::size_t>(std::ranges::count(electrodes, false, &Electrode::remote));
  const double span = electrodes[first - 1].x - electrodes.front().x;
  const double middle =
      field.plan.points.empty() ? electrodes.front().x + span / 2 : (field.path.start() + field.path.end()) / 2;
  for (const double spans : {0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0}) {
    const double distance = options.remoteDistance > 0 ? options.remoteDistance : 10 * std::ceil(spans * span / 10);
    bool isFree = true;
    for (std::size_t i = first; i < electrodes.size(); ++i) {
      LinePlace place{middle, i == first ? distance : -distance};
      if (electrodes.size() == first + 1 && site.blocks(field.path.pointAt(middle, distance))) place.offset = -distance;
      if (i == first && options.remote) place = field.path.locate(*options.remote);
      const PlanPoint point = field.path.pointAt(place.distance, place.offset);
      const double z = site.elevationAt ? site.elevationAt(point) : 0;
      electrodes[i] = {place.distance, place.offset,
                       std::isfinite(z) ? z : field.survey.terrain.elevationAt(place.distance), true};
      isFree = isFree && !site.blocks(point);
    }
    findFactors(field);
    const bool isFixed =
        options.remoteDistance > 0 || (options.remote && electrodes.size() == first + 1) || spans == 20;
    if (isFixed && !isFree)
      field.warnings.push_back(msg::tr("a remote electrode lies in an obstacle; choose its place with REMOTE"));
    if (isFixed || (isFree && quantile(field.remoteErrors, 1) < 0.01)) return;
  }
}

void warnOfLostPoints(FieldPlan& field) {
  std::set<int> covered;
  for (const PlannedReading& reading : field.plan.readings) covered.insert(reading.point);
  std::vector<int> lost;
  for (int point = 1; point <= std::ssize(field.plan.points) && lost.size() < 50; ++point) {
    if (!covered.contains(point)) lost.push_back(point);
  }
  if (!lost.empty())
    field.warnings.push_back(
        msg::tr("the obstacles leave no reading at sounding point(s) %1", listOf(lost)).as(PlanIssue::PointsLost));
}

}  // namespace

FieldPlan layOutPlan(Plan plan, const LinePath& route, const Site& site, const FieldOptions& options) {
  const auto last = std::ranges::find(plan.electrodes, true, &PlannedElectrode::remote) - 1;
  const double before = std::max(0.0, -outerLimit(plan.electrodes[0].station, plan.electrodes[1].station));
  const Tape tape(route, site, before, std::max(0.0, outerLimit(last->station, (last - 1)->station) - route.length()));
  FieldPlan field{.plan = std::move(plan), .path = route, .survey = {.terrain = tape.terrain()}};
  avoidObstacles(field, tape, site, options.moveElectrodes);
  for (const PlannedElectrode& electrode : field.plan.electrodes) {
    const double distance = electrode.remote ? 0 : tape.distanceAt(electrode.station);
    field.survey.electrodes.push_back(
        {distance, 0, site.elevationAt ? site.elevationAt(route.pointAt(distance)) : 0, electrode.remote});
  }
  for (const PlannedReading& reading : field.plan.readings) field.survey.readings.push_back(reading.electrodes);
  field.plan.electrodes.back().remote ? placeRemotes(field, site, options) : findFactors(field);
  if (std::ranges::any_of(field.k, [](double k) { return std::isnan(k); }))
    throw InputError(
        msg::tr("the remote electrode coincides with another, or cancels a reading; move it away from the line"));
  warnOfLostPoints(field);
  return field;
}

}  // namespace geoelectric
