#pragma once

#include <span>
#include <vector>

#include "algorithms/survey/line_fit.h"

namespace geoelectric {

/// The course of a line from points taken along it with a GPS, in their order. It starts beside the first point,
/// follows the bends that are larger than both `accuracy` (m) and the points' scatter, and runs through the middle of
/// that scatter. The points may be dense, and may wander or come back, as those of a walked track do.
LineFit fitTrack(std::span<const PlanPoint> points, double accuracy);

/// A path through places on `path` whose straight-line steps are those between the rising `distances`, the first of
/// which is at its start. Measured along `path` itself, a step round a corner would come out short.
LinePath steppedAlong(const LinePath& path, std::span<const double> distances);

struct SmoothedHeights {
  std::vector<SectionPoint> points;
  double scatter = 0;  ///< The standard deviation of one height, in metres
  double reach = 0;    ///< They are averaged this far to either side; 0 if they were left as they are
};

/// GPS heights along a line, whose scatter would otherwise pass for steep ground between electrodes `spacing` apart.
SmoothedHeights smoothHeights(std::vector<SectionPoint> heights, double spacing);

}  // namespace geoelectric
