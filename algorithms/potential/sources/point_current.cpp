#include "algorithms/potential/sources/point_current.h"

#include <cmath>

namespace geoelectric {

std::vector<LinePoint> pointsAlongLine(double length, double nearest) {
  const double half = std::asinh(length / (2 * nearest));
  const int count = 2 * static_cast<int>(std::ceil(half / 0.6)) + 1;
  std::vector<LinePoint> points;
  for (int i = 0; i < count; ++i) {
    const double u = half * (2 * i + 1 - count) / count;
    points.push_back({nearest * std::sinh(u), std::cosh(u)});
  }
  for (LinePoint& point : points) point.length *= 2 * half * nearest / count;
  return points;
}

}  // namespace geoelectric
