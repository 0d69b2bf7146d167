#pragma once

#include <cmath>
#include <limits>
#include <numbers>

namespace geoelectric {

inline constexpr double kPi = std::numbers::pi;
/// A value that is absent or undefined. Layers store it as NULL and rasters as no-data.
inline constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr double square(double value) {
  return value * value;
}
constexpr double radians(double angle) {
  return angle * kPi / 180;
}
constexpr double degrees(double angle) {
  return angle * 180 / kPi;
}

/// A place in plan, in metres.
struct PlanPoint {
  double x = 0;
  double y = 0;
};

inline double planDistance(PlanPoint p, PlanPoint q) {
  return std::sqrt(square(p.x - q.x) + square(p.y - q.y));
}

/// A place in space, in metres; z is elevation.
struct SpacePoint {
  double x = 0;
  double y = 0;
  double z = 0;
};

/// A place in a vertical section: horizontal distance along the line and elevation, in metres.
struct SectionPoint {
  double x = 0;
  double z = 0;
};

}  // namespace geoelectric
