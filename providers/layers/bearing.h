#pragma once

#include "providers/layers/metric_frame.h"

namespace geoelectric {

/// Degrees clockwise from true north, or from y where there is no CRS, of a direction at a place in the frame. `angle`
/// is in radians, anticlockwise from x.
double bearingAt(const MetricFrame& frame, PlanPoint place, double angle);

}  // namespace geoelectric
