#pragma once

#include <span>

#include "algorithms/survey/line_fit.h"

namespace geoelectric {

/// The course of a line from points taken along it with a GPS, in their order. It starts beside the first point,
/// follows the bends that are larger than both `accuracy` (m) and the points' scatter, and runs through the middle of
/// that scatter.
LineFit fitTrack(std::span<const PlanPoint> points, double accuracy);

/// A path through places on `path` whose straight-line steps are those between the rising `distances`, the first of
/// which is at its start. Measured along `path` itself, a step round a corner would come out short.
LinePath steppedAlong(const LinePath& path, std::span<const double> distances);

}  // namespace geoelectric
