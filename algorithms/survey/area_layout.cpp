#include "algorithms/survey/area_layout.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/line_fit.h"

namespace geoelectric {
namespace {

/// Whether the path turns back at the end of a row of points. One stray point makes a spike, which has no such row.
bool doublesBack(const LineFit& fit) {
  const std::vector<PlanPoint>& corners = fit.path.vertices();
  double at = fit.path.start();
  for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
    const double before = planDistance(corners[i - 1], corners[i]);
    const double after = planDistance(corners[i], corners[i + 1]);
    at += before;
    const PlanPoint in = fit.path.directionAt(at - before / 2);
    const PlanPoint out = fit.path.directionAt(at + after / 2);
    if (in.x * out.x + in.y * out.y > std::cos(radians(115))) continue;
    const double step = fit.path.length() / static_cast<double>(fit.distances.size());
    const auto between = [&](double distance) { return distance > at - before && distance < at + after; };
    if (std::min(before, after) > 1.5 * step && std::ranges::count_if(fit.distances, between) >= 6) return true;
  }
  return false;
}

/// Whether many points have another right beside them, as on two lines too close to make a wide strip.
bool standAbreast(std::span<const PlanPoint> points, const LineFit& fit) {
  const PlanPoint from = fit.path.vertices().front();
  const PlanPoint to = fit.path.vertices().back();
  const LinePath chord({from, to});
  std::vector<LinePlace> places;
  for (const PlanPoint& point : points) places.push_back(chord.locate(point));
  std::ranges::sort(places, {}, &LinePlace::distance);
  const double step = chord.length() / static_cast<double>(points.size());
  std::size_t abreast = 0;
  for (std::size_t i = 1; i < places.size(); ++i) {
    const double across = std::abs(places[i].offset - places[i - 1].offset);
    abreast += across > 0.5 * step && across > 5 * (places[i].distance - places[i - 1].distance) ? 1 : 0;
  }
  return abreast >= 2 && 5 * abreast >= 2 * places.size();
}

/// The near electrodes of a dipole.
struct PlanDipole {
  std::vector<PlanPoint> ends;

  PlanDipole(const Survey& survey, int first, int second) {
    for (const int index : {first, second}) {
      if (index != kAtInfinity && !survey.electrodes[index].remote)
        ends.push_back({survey.electrodes[index].x, survey.electrodes[index].y});
    }
  }
  PlanPoint centre() const {
    if (ends.empty()) return {kNoValue, kNoValue};
    return {(ends.front().x + ends.back().x) / 2, (ends.front().y + ends.back().y) / 2};
  }
  bool surrounds(const PlanDipole& other) const {
    if (ends.empty() || other.ends.empty()) return ends.empty();
    const double radius = planDistance(ends.front(), ends.back()) / 2;
    return std::ranges::all_of(other.ends, [&](PlanPoint end) { return planDistance(end, centre()) < radius; });
  }
};

}  // namespace

std::vector<PlanPoint> inPlan(std::span<const SpacePoint> places) {
  std::vector<PlanPoint> points;
  points.reserve(places.size());
  for (const SpacePoint& place : places) points.push_back({place.x, place.y});
  return points;
}

bool coversArea(std::span<const PlanPoint> points, std::span<const double> order, double mostBend) {
  if (std::ranges::all_of(points, [&](PlanPoint point) { return planDistance(point, points.front()) < 1e-5; }))
    return false;
  LineFit fit;
  try {
    fit = fitLine(points, order);
  } catch (const InputError&) {
    return true;
  }
  const double chord = planDistance(fit.path.vertices().front(), fit.path.vertices().back());
  return fit.bend >= mostBend || chord < 0.6 * fit.path.length() || doublesBack(fit) || standAbreast(points, fit);
}

double typicalSpacing(std::span<const PlanPoint> points) {
  const PointIndex index(points);
  std::vector<double> gaps;
  for (const PlanPoint& point : points) gaps.push_back(index.nearest(point, PointIndex::kNone, 1e-3).distance);
  return median(std::move(gaps));
}

std::optional<std::size_t> findBorehole(std::span<const SpacePoint> places) {
  if (places.size() < 3) return std::nullopt;
  const std::vector<PlanPoint> points = inPlan(places);
  const PointIndex index(points);
  for (std::size_t i = 0; i < places.size(); ++i) {
    const PlanPoint own = points[i];
    const double reach = 3 * index.nearest(own, i).distance + 0.01;
    bool above = false;
    bool below = false;
    for (const std::size_t j : index.within({own.x - reach, own.y - reach}, {own.x + reach, own.y + reach})) {
      const double rise = places[j].z - places[i].z;
      if (!(std::abs(rise) > std::max(0.04, 4 * planDistance(own, points[j])))) continue;
      (rise > 0 ? above : below) = true;
    }
    if (above && below) return i;
  }
  return std::nullopt;
}

std::vector<SpacePoint> nearPlaces(const Survey& survey) {
  std::vector<SpacePoint> near;
  for (const Electrode& electrode : survey.electrodes) {
    if (!electrode.remote) near.push_back(electrode.place());
  }
  return near;
}

AreaPlotter::AreaPlotter(const Survey& survey)
    : survey_(survey), places_(placesOf(survey.electrodes)), near_(nearPlaces(survey)), index_(inPlan(near_)) {}

SpacePoint AreaPlotter::pointOf(const Quadrupole& reading) const {
  const PlanDipole current(survey_, reading.a, reading.b);
  const PlanDipole potential(survey_, reading.m, reading.n);
  const PlanPoint first = current.surrounds(potential) ? potential.centre() : current.centre();
  const PlanPoint second = potential.surrounds(current) ? current.centre() : potential.centre();
  const PlanPoint centre{(first.x + second.x) / 2, (first.y + second.y) / 2};
  if (std::isnan(centre.x) || near_.size() < 2) return {kNoValue, kNoValue, kNoValue};
  const PointIndex::Match nearest = index_.nearest(centre);
  const PointIndex::Match next = index_.nearest(centre, nearest.index);
  const double share = nearest.distance / (nearest.distance + next.distance + 1e-12);
  const double depth = medianDepth(places_, reading);
  return {centre.x, centre.y,
          std::lerp(near_[nearest.index].z, near_[next.index].z, share) - (std::isnan(depth) ? 0 : depth)};
}

}  // namespace geoelectric
