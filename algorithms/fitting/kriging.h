#pragma once

#include <span>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// z = height + slope·(place − origin).
struct Plane {
  PlanPoint origin;
  double height = 0;
  PlanPoint slope;

  double at(PlanPoint place) const { return height + slope.x * (place.x - origin.x) + slope.y * (place.y - origin.y); }
};

/// The plane of least squares. It is level across points that lie along one line.
Plane fitPlane(std::span<const SpacePoint> points);

/// A smooth surface through scattered heights, which returns to a trend a few times `range` metres away from them.
/// It is simple kriging with the covariance (1 + r/range)·exp(−r/range), so it bends like a cubic spline between them.
class Kriging {
 public:
  /// Points closer together than `smoothing` metres are not met one by one. Time grows with the cube of their number.
  Kriging(std::span<const SpacePoint> points, const Plane& trend, double range, double smoothing);

  double at(PlanPoint place) const;

 private:
  Plane trend_;
  double range_;
  std::vector<SpacePoint> weights_;
};

}  // namespace geoelectric
