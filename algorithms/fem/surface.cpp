#include "algorithms/fem/surface.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_pattern.h"

namespace geoelectric {
namespace {

constexpr double kReadRadii = 6;
constexpr std::size_t kMostAnchors = 400;
constexpr double kMostSurveyedPoints = 6000;

template <typename P, typename Q>
double apart(const P& p, const Q& q) {
  return std::sqrt(square(p.x - q.x) + square(p.y - q.y));
}

PlanPoint ahead(PlanPoint from, PlanPoint direction, double length) {
  return {from.x + length * direction.x, from.y + length * direction.y};
}

PlanPoint heading(PlanPoint from, PlanPoint to) {
  const double length = std::max(apart(from, to), 1e-12);
  return {(to.x - from.x) / length, (to.y - from.y) / length};
}

double spacingOf(std::span<const SpacePoint> points) {
  requireWithin(static_cast<double>(points.size()), kMostSurveyedPoints, msg::tr("surveyed elevations"),
                msg::tr("grid them into a DEM, and use that alone"));
  std::vector<PlanPoint> plan;
  for (const SpacePoint& point : points) plan.push_back({point.x, point.y});
  const double spacing = patternOf(plan, 1e-6).step;
  return spacing > 0 ? spacing : 1;
}

}  // namespace

GroundSurface::GroundSurface(const Plane& plane)
    : GroundSurface([plane](PlanPoint place, double) { return plane.at(place); }) {}

GroundSurface GroundSurface::through(std::span<const SpacePoint> points) {
  const Plane plane = fitPlane(points);
  double miss = 0;
  std::vector<double> distances;
  for (const SpacePoint& point : points) {
    miss = std::max(miss, std::abs(point.z - plane.at({point.x, point.y})));
    distances.push_back(apart(point, plane.origin));
  }
  const double spacing = spacingOf(points);
  if (miss < 1e-6 * spacing) return GroundSurface(plane);
  const Kriging surface(points, plane, std::max(median(distances), 2 * spacing), spacing / 4);
  return GroundSurface([surface](PlanPoint place, double) { return surface.at(place); });
}

GroundSurface::GroundSurface(ReliefModel model, double cellSize, std::span<const PlanPoint> survey)
    : model_(std::move(model)), cellSize_(cellSize) {
  std::vector<PlanPoint> anchors;
  for (std::size_t i = 0; i < survey.size(); i += survey.size() / kMostAnchors + 1) {
    if (std::isfinite(model_(survey[i], 0))) anchors.push_back(survey[i]);
  }
  if (anchors.empty()) throw InputError(msg::tr("the DEM has no data at the survey; check its extent and both CRSs"));
  const auto [west, east] = std::ranges::minmax(survey, {}, &PlanPoint::x);
  const auto [south, north] = std::ranges::minmax(survey, {}, &PlanPoint::y);
  centre_ = {(west.x + east.x) / 2, (south.y + north.y) / 2};
  reach_ = kReadRadii * std::max(std::hypot(east.x - west.x, north.y - south.y) / 2, 2 * cellSize);
  joinAnchors(anchors);

  // The trend is that of the edge, where rays from the survey's middle leave the data.
  constexpr int kRays = 32;
  const PlanPoint middle = std::ranges::min(anchors, {}, [this](PlanPoint p) { return apart(p, centre_); });
  std::vector<SpacePoint> slopes;
  for (int ray = 0; ray < kRays / 2; ++ray) {
    const auto edgeTowards = [&](double angle) {
      const PlanPoint outside = ahead(middle, {std::cos(angle), std::sin(angle)}, 2 * reach_);
      return edgeBetween({middle.x, middle.y, model_(middle, 0)}, outside, reach_ / 16);
    };
    const SpacePoint p = edgeTowards(2 * kPi * ray / kRays);
    const SpacePoint q = edgeTowards(2 * kPi * ray / kRays + kPi);
    // Each direction counts alike, so that a narrow strip keeps its slope across.
    const double length = std::max(apart(p, q), 1e-9);
    for (const double sign : {-1, 1})
      slopes.push_back({sign * (p.x - q.x) / length, sign * (p.y - q.y) / length, sign * (p.z - q.z) / length});
  }
  trend_ = fitPlane(slopes);
}

/// The shortest tree through the anchors (Prim), with each free end carried on to the edge of the data.
void GroundSurface::joinAnchors(const std::vector<PlanPoint>& anchors) {
  std::vector<double> gaps(anchors.size(), kInfinity);
  std::vector<std::size_t> partners(anchors.size());
  std::vector<int> links(anchors.size());
  std::vector<PlanPoint> neighbours(anchors.size());
  skeleton_ = {{anchors[0], anchors[0]}};
  for (std::size_t newest = 0, joined = 1; joined < anchors.size(); ++joined) {
    gaps[newest] = kNoValue;
    std::size_t next = newest;
    for (std::size_t i = 0; i < anchors.size(); ++i) {
      if (const double gap = apart(anchors[i], anchors[newest]); gap < gaps[i]) gaps[i] = gap, partners[i] = newest;
      if (!std::isnan(gaps[i]) && !(gaps[next] <= gaps[i])) next = i;
    }
    newest = next;
    if (gaps[next] == 0) continue;
    skeleton_.emplace_back(anchors[next], anchors[partners[next]]);
    ++links[next], ++links[partners[next]];
    neighbours[next] = anchors[partners[next]], neighbours[partners[next]] = anchors[next];
  }
  if (std::ranges::count(links, 1) > 4) return;
  for (std::size_t i = 0; i < anchors.size(); ++i) {
    if (links[i] != 1) continue;
    const PlanPoint end = anchors[i];
    const SpacePoint edge = edgeBetween({end.x, end.y, 0}, ahead(end, heading(neighbours[i], end), 2 * reach_), 0);
    skeleton_.emplace_back(end, PlanPoint{std::lerp(end.x, edge.x, 0.98), std::lerp(end.y, edge.y, 0.98)});
  }
}

void GroundSurface::bendTo(std::span<const SpacePoint> points) {
  bend_.reset();
  std::vector<SpacePoint> misses(points.begin(), points.end());
  std::vector<double> sizes;
  sizes.reserve(misses.size());
  for (SpacePoint& miss : misses) sizes.push_back(miss.z -= elevationAt({miss.x, miss.y}));
  // What a grid misses is about as wide as its cells.
  const double spacing = spacingOf(points);
  bend_.emplace(misses, Plane{.height = median(sizes)}, std::max(cellSize_, 2 * spacing), spacing / 20);
}

double GroundSurface::known(PlanPoint place, double step) const {
  return apart(place, centre_) > reach_ ? kNoValue : model_(place, step);
}

SpacePoint GroundSurface::edgeBetween(SpacePoint inside, PlanPoint outside, double step) const {
  while (apart(inside, outside) > std::max({cellSize_ / 8, step / 16, 1e-6 * reach_})) {
    const PlanPoint middle{(inside.x + outside.x) / 2, (inside.y + outside.y) / 2};
    if (const double z = known(middle, step); std::isfinite(z))
      inside = {middle.x, middle.y, z};
    else
      outside = middle;
  }
  return inside;
}

std::optional<SpacePoint> GroundSurface::dataTowards(PlanPoint place, PlanPoint direction, double first,
                                                     double step) const {
  PlanPoint last = place;
  for (double length = first; length < 2 * reach_; length *= 2) {
    const PlanPoint next = ahead(place, direction, length);
    if (const double z = known(next, step); std::isfinite(z)) return edgeBetween({next.x, next.y, z}, last, step);
    last = next;
  }
  return std::nullopt;
}

SpacePoint GroundSurface::footOf(PlanPoint place) const {
  double least = kInfinity;
  PlanPoint foot;
  PlanPoint anchor;
  for (const auto& [from, to] : skeleton_) {
    const PlanPoint way{to.x - from.x, to.y - from.y};
    const double along = ((place.x - from.x) * way.x + (place.y - from.y) * way.y) / (square(way.x) + square(way.y));
    const PlanPoint point = ahead(from, way, along > 0 ? std::min(along, 1.0) : 0);
    const double squared = square(point.x - place.x) + square(point.y - place.y);
    if (squared < least) least = squared, foot = point, anchor = from;
  }
  const double z = model_(foot, 0);
  return std::isfinite(z) ? SpacePoint{foot.x, foot.y, z} : SpacePoint{anchor.x, anchor.y, model_(anchor, 0)};
}

GroundSurface::Height GroundSurface::guess(PlanPoint place, double step) const {
  const SpacePoint edge = edgeBetween(footOf(place), place, step);
  const bool isRead = apart(place, centre_) <= reach_;
  Height height{edge.z + trend_.at(place) - trend_.at({edge.x, edge.y}), isRead ? apart(edge, place) : 0};
  const PlanPoint away = heading({edge.x, edge.y}, place);
  const double first = std::max(cellSize_ / 2, height.gap / 4);
  if (!isRead || !dataTowards(place, away, first, step)) return height;
  // Each straight bridge counts by how near its two ends are.
  constexpr int kBridges = 6;
  double weights = 0;
  double sum = 0;
  for (int i = 0; i < kBridges; ++i) {
    const double angle = std::atan2(away.y, away.x) + kPi * i / kBridges;
    const std::optional<SpacePoint> p = dataTowards(place, {std::cos(angle), std::sin(angle)}, first, step);
    const std::optional<SpacePoint> q =
        i == 0 ? edge : dataTowards(place, {-std::cos(angle), -std::sin(angle)}, first, step);
    if (!p || !q) continue;
    const double toP = apart(*p, place) + 1e-9, toQ = apart(*q, place) + 1e-9;
    weights += 1 / (toP * toQ);
    sum += std::lerp(p->z, q->z, toP / (toP + toQ)) / (toP * toQ);
    height.gap = std::min({height.gap, toP, toQ});
  }
  return weights > 0 ? Height{sum / weights, height.gap, true} : height;
}

PlanPoint GroundSurface::slopeAt(PlanPoint place, double reach) const {
  const auto along = [&](PlanPoint way) {
    return (elevationAt(ahead(place, way, reach), reach) - elevationAt(ahead(place, way, -reach), reach)) / (2 * reach);
  };
  return {along({1, 0}), along({0, 1})};
}

double GroundSurface::knownAt(PlanPoint place, double step) const {
  return known(place, step) + (bend_ ? bend_->at(place) : 0);
}

GroundSurface::Height GroundSurface::heightAt(PlanPoint place, double step) const {
  Height height{known(place, step)};
  if (!std::isfinite(height.elevation)) height = guess(place, step);
  if (bend_) height.elevation += bend_->at(place);
  return height;
}

}  // namespace geoelectric
