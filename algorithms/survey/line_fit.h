#pragma once

#include <span>
#include <vector>

#include "algorithms/survey/line_path.h"

namespace geoelectric {

/// A line found from its points.
struct LineFit {
  LinePath path;
  std::vector<double> distances;  ///< Of each point, in the order given; the least is 0
  double bend = 0;                ///< The farthest point from the straight line through the ends, over the length
};

/// Finds the line through points that may be unordered, uneven, repeated and scattered to either side. The path follows
/// real bends but not the scatter, which would lengthen it. Distance rises with `order` where that is given (one value
/// a point), else eastwards, or northwards on a north-south line. Throws if the points cover an area or one place.
/// Bends of up to `leastBend` metres count as scatter.
LineFit fitLine(std::span<const PlanPoint> points, std::span<const double> order = {}, double leastBend = 0);

}  // namespace geoelectric
