#include "algorithms/fitting/point_pattern.h"

#include <cmath>
#include <complex>
#include <vector>

#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"

namespace geoelectric {

PointPattern patternOf(std::span<const PlanPoint> points, double same) {
  const PointIndex index(points);
  std::complex<double> turns;
  std::vector<double> steps;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const PointIndex::Match next = index.nearest(points[i], i, same);
    if (next.index == PointIndex::kNone) continue;
    // Four times the angle is the same along either axis, either way.
    turns += std::polar(1.0, 4 * std::atan2(points[next.index].y - points[i].y, points[next.index].x - points[i].x));
    steps.push_back(next.distance);
  }
  return {median(std::move(steps)), std::arg(turns) / 4};
}

}  // namespace geoelectric
