#pragma once

#include <span>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// The square grid that some points come nearest to forming.
struct PointPattern {
  double step = kNoValue;  ///< The median distance to a nearest neighbour, m; kNoValue if none has one
  double angle = 0;        ///< From +x anticlockwise to one of its axes, within ±π/4
};

/// Points within `same` metres of each other are not neighbours.
PointPattern patternOf(std::span<const PlanPoint> points, double same);

}  // namespace geoelectric
