#include "algorithms/survey/line_path.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"

namespace geoelectric {

LinePath::LinePath(const std::vector<PlanPoint>& vertices, double start) {
  for (const PlanPoint& vertex : vertices) {
    const double step =
        vertices_.empty() ? 0 : std::hypot(vertex.x - vertices_.back().x, vertex.y - vertices_.back().y);
    if (!vertices_.empty() && !(step > 1e-7)) continue;
    distances_.push_back(vertices_.empty() ? start : distances_.back() + step);
    vertices_.push_back(vertex);
  }
  if (vertices_.size() < 2) throw InputError(msg::tr("the line has no length; it needs two different points"));
}

std::size_t LinePath::segmentAt(double distance) const {
  return static_cast<std::size_t>(std::upper_bound(distances_.begin() + 1, distances_.end() - 1, distance) -
                                  distances_.begin() - 1);
}

PlanPoint LinePath::directionOf(std::size_t segment) const {
  const double x = vertices_[segment + 1].x - vertices_[segment].x;
  const double y = vertices_[segment + 1].y - vertices_[segment].y;
  const double length = std::hypot(x, y);
  return {x / length, y / length};
}

PlanPoint LinePath::directionAt(double distance) const {
  return directionOf(segmentAt(distance));
}

PlanPoint LinePath::pointAt(double distance, double offset) const {
  const std::size_t segment = segmentAt(distance);
  const PlanPoint along = directionOf(segment);
  const double run = distance - distances_[segment];
  return {vertices_[segment].x + run * along.x - offset * along.y,
          vertices_[segment].y + run * along.y + offset * along.x};
}

LinePlace LinePath::locate(PlanPoint point) const {
  LinePlace nearest{kNoValue, kInfinity};
  for (std::size_t i = 0; i + 1 < vertices_.size(); ++i) {
    const PlanPoint along = directionOf(i);
    const double x = point.x - vertices_[i].x;
    const double y = point.y - vertices_[i].y;
    const double run = x * along.x + y * along.y;
    const double side = y * along.x - x * along.y;
    const double held = std::clamp(run, i == 0 ? -kInfinity : 0,
                                   i + 2 == vertices_.size() ? kInfinity : distances_[i + 1] - distances_[i]);
    const double gap = std::hypot(run - held, side);
    if (gap < std::abs(nearest.offset)) nearest = {distances_[i] + held, std::copysign(gap, side)};
  }
  return nearest;
}

}  // namespace geoelectric
