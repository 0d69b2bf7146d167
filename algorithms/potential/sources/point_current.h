// Point sources, and the quadrature of a line source.
#pragma once

#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// Current that enters the ground at a place. Its size is ρI, in the potential's unit times metres.
struct PointCurrent {
  SpacePoint place;
  double current = 0;
};

/// Places along a line, from its middle, each with the length that it stands for.
struct LinePoint {
  double offset = 0;
  double length = 0;
};

/// Points whose 1/R sum to the integral along a line `length` metres long, seen from `nearest` metres or more beside
/// its middle. They lie evenly in asinh(offset/nearest), in which the integrand is smooth.
std::vector<LinePoint> pointsAlongLine(double length, double nearest);

}  // namespace geoelectric
