#include "algorithms/survey/elevation_mismatch.h"

#include <cmath>
#include <vector>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// The spacings that the smallest array spans. From one point to the next, the scatter of sound GPS heights is steep.
constexpr std::size_t kSpan = 3;

ElevationMismatch mismatchInUnit(std::span<const SpacePoint> onDem, std::span<const double> surveyed, double unit) {
  std::vector<double> misses;
  std::vector<double> slopes;
  for (std::size_t i = 0; i < onDem.size(); ++i) {
    misses.push_back(surveyed[i] - unit * onDem[i].z);
    if (i >= kSpan)
      slopes.push_back((misses[i] - misses[i - kSpan]) /
                       std::hypot(onDem[i].x - onDem[i - kSpan].x, onDem[i].y - onDem[i - kSpan].y));
  }
  const double shift = median(misses);
  for (double& miss : misses) miss -= shift;
  return {shift, rootMeanSquare(misses), rootMeanSquare(slopes)};
}

}  // namespace

bool ElevationMismatch::isShifted() const {
  return std::abs(shift) > 20;
}

bool ElevationMismatch::isMisshapen() const {
  // Points that nearly coincide make a steep slope of a few centimetres.
  return slope > 0.05 && scatter > 0.05;
}

ElevationMismatch compareElevations(std::span<const SpacePoint> onDem, std::span<const double> surveyed) {
  ElevationMismatch found = mismatchInUnit(onDem, surveyed, 1);
  for (const double unit : {0.3048, 1 / 0.3048}) {
    const ElevationMismatch other = mismatchInUnit(onDem, surveyed, unit);
    // The level tells on flat ground, and the relief where the points have a datum of their own.
    const bool levelTells = std::hypot(other.shift, other.scatter) < std::hypot(found.shift, found.scatter) / 10;
    const bool reliefTells = found.isMisshapen() && other.scatter < found.scatter / 10;
    if ((levelTells && (found.isShifted() || found.isMisshapen())) || reliefTells) found.likelyUnit = unit;
  }
  return found;
}

}  // namespace geoelectric
