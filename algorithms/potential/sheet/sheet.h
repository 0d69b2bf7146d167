// The inclined thin sheet: the self-potential of two line poles.
#pragma once

#include <cmath>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// A thin polarised sheet of endless strike, across a profile: V = M ln(r²_top/r²_bottom) + base + regional·(x −
/// x_top).
struct Sheet {
  SectionPoint top;
  SectionPoint bottom;
  double amplitude = 0;  ///< M; positive gives the usual negative anomaly
  double baseLevel = 0;
  double regional = 0;  ///< Per metre

  double potentialAt(SectionPoint point) const {
    const auto squaredTo = [&](SectionPoint edge) { return square(point.x - edge.x) + square(point.z - edge.z); };
    return amplitude * std::log(squaredTo(top) / squaredTo(bottom)) + baseLevel + regional * (point.x - top.x);
  }

  /// In degrees from +x, from 0 to 180.
  double dip() const { return degrees(std::atan2(top.z - bottom.z, bottom.x - top.x)); }

  /// The same field, described with the shallower edge as the top.
  Sheet upright() const {
    if (top.z >= bottom.z) return *this;
    return {bottom, top, -amplitude, baseLevel + regional * (bottom.x - top.x), regional};
  }
};

}  // namespace geoelectric
