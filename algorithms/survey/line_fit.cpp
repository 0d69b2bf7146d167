#include "algorithms/survey/line_fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/douglas_peucker.h"

namespace geoelectric {
namespace {

/// The place of `point` in the coordinates of the straight line from `from` through `to`.
LinePlace againstChord(PlanPoint point, PlanPoint from, PlanPoint to) {
  const double length = planDistance(from, to);
  if (length == 0) return {0, planDistance(point, from)};
  const double x = point.x - from.x;
  const double y = point.y - from.y;
  return {(x * (to.x - from.x) + y * (to.y - from.y)) / length, (y * (to.x - from.x) - x * (to.y - from.y)) / length};
}

/// The points' places along and across their principal axis.
std::vector<LinePlace> alongPrincipalAxis(std::span<const PlanPoint> points) {
  PlanPoint mean;
  for (const PlanPoint& p : points) mean = {mean.x + p.x, mean.y + p.y};
  mean = {mean.x / static_cast<double>(points.size()), mean.y / static_cast<double>(points.size())};
  double spread = 0;
  double skew = 0;
  for (const PlanPoint& p : points) {
    spread += square(p.x - mean.x) - square(p.y - mean.y);
    skew += 2 * (p.x - mean.x) * (p.y - mean.y);
  }
  double angle = std::atan2(skew, spread) / 2;
  // The direction must flip somewhere. Doing so at an odd bearing keeps north-south lines alike in every CRS.
  if (angle < radians(-77.5)) angle += kPi;
  std::vector<LinePlace> places;
  for (const PlanPoint& p : points)
    places.push_back(againstChord({p.x - mean.x, p.y - mean.y}, {}, {std::cos(angle), std::sin(angle)}));
  return places;
}

/// Points in sequence along a line.
struct PointChain {
  std::vector<std::size_t> indices;
  std::vector<PlanPoint> points;

  template <typename Key>
  PointChain(std::span<const PlanPoint> all, const Key& key) : indices(all.size()) {
    std::iota(indices.begin(), indices.end(), std::size_t{0});
    std::ranges::stable_sort(indices, {}, key);
    for (const std::size_t index : indices) points.push_back(all[index]);
  }

  double length() const {
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i) sum += planDistance(points[i - 1], points[i]);
    return sum;
  }

  /// How far a point typically lies from the line through its neighbours.
  double scatter() const {
    std::vector<PlanPoint> distinct = points;
    distinct.erase(std::unique(distinct.begin(), distinct.end(),
                               [](PlanPoint p, PlanPoint q) { return planDistance(p, q) < 1e-6; }),
                   distinct.end());
    std::vector<double> gaps;
    for (std::size_t i = 2; i < distinct.size(); ++i)
      gaps.push_back(std::abs(againstChord(distinct[i - 1], distinct[i - 2], distinct[i]).offset));
    return gaps.size() < 3 ? 0 : median(gaps);
  }

  /// The positions in the chain of the ends, and of the bends larger than `tolerance`.
  std::vector<std::size_t> bends(double tolerance) const {
    std::vector<double> positions(points.size());
    std::iota(positions.begin(), positions.end(), 0);
    const auto gapsFrom = [this](double from, double to) {
      return [this, first = points[static_cast<std::size_t>(from)], last = points[static_cast<std::size_t>(to)]](
                 std::size_t i) { return std::abs(againstChord(points[i], first, last).offset); };
    };
    std::vector<std::size_t> kept = douglasPeucker(positions, 0, positions.back(), tolerance, gapsFrom);
    kept.insert(kept.begin(), 0);
    kept.push_back(points.size() - 1);
    return kept;
  }
};

/// The points along their axis, or by `order` where that makes a shorter line, as it does round a tight bend.
PointChain chainOf(std::span<const PlanPoint> points, std::span<const double> order) {
  const std::vector<LinePlace> places = alongPrincipalAxis(points);
  const bool ordered = !order.empty() && std::ranges::all_of(order, [](double value) { return std::isfinite(value); });
  double agreement = 0;
  for (std::size_t i = 0; ordered && i < points.size(); ++i) agreement += (order[i] - order[0]) * places[i].distance;
  PointChain chain(points, [&](std::size_t i) { return agreement < 0 ? -places[i].distance : places[i].distance; });
  if (ordered) {
    PointChain given(points, [&](std::size_t i) { return order[i]; });
    if (given.length() < 0.99 * chain.length()) chain = std::move(given);
  }

  const auto [first, last] = std::ranges::minmax(places, {}, &LinePlace::distance);
  const auto [right, left] = std::ranges::minmax(places, {}, &LinePlace::offset);
  const double length = last.distance - first.distance;
  const double width = left.offset - right.offset;
  if (length < 1e-6) throw InputError(msg::tr("all its points lie at one place; a line needs two different ones"));
  if (chain.length() > 2 * (length + width) && width > 0.02 * length) {
    throw InputError(
        msg::tr("its points cover an area of %1 by %2 m and do not form one line; name each line in a field, or select "
                "the points of one line",
                std::round(length), std::round(width)));
  }
  return chain;
}

}  // namespace

LineFit fitLine(std::span<const PlanPoint> points, std::span<const double> order, double leastBend) {
  if (points.size() < 2)
    throw InputError(msg::tr("it has %1 usable point(s); a line needs at least two", points.size()));
  const PointChain chain = chainOf(points, order);
  const std::vector<std::size_t> bends = chain.bends(std::max({5 * chain.scatter(), 1e-5 * chain.length(), leastBend}));

  LineFit fit;
  fit.distances.resize(points.size());
  std::vector<PlanPoint> vertices{chain.points.front()};
  double run = 0;
  for (std::size_t bend = 1; bend < bends.size(); ++bend) {
    const PlanPoint from = vertices.back();
    const PlanPoint to = chain.points[bends[bend]];
    for (std::size_t i = bends[bend - 1]; i <= bends[bend]; ++i)
      fit.distances[chain.indices[i]] = run + againstChord(chain.points[i], from, to).distance;
    run += planDistance(from, to);
    vertices.push_back(to);
  }
  const double least = std::ranges::min(fit.distances);
  for (double& distance : fit.distances) distance -= least;
  fit.path = LinePath(vertices, -least);
  for (const PlanPoint& vertex : vertices)
    fit.bend = std::max(fit.bend, std::abs(againstChord(vertex, vertices.front(), vertices.back()).offset) / run);
  return fit;
}

}  // namespace geoelectric
