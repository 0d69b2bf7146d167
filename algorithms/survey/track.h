#pragma once

#include <span>

#include "algorithms/survey/line_fit.h"

namespace geoelectric {

/// The course of a line from points taken along it with a GPS, in their order. It starts beside the first point,
/// follows the bends that are larger than both `accuracy` (m) and the points' scatter, and runs through the middle of
/// that scatter.
LineFit fitTrack(std::span<const PlanPoint> points, double accuracy);

}  // namespace geoelectric
