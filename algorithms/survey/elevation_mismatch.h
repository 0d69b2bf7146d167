#pragma once

#include <span>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// How surveyed elevations differ from a DEM's at the same places.
struct ElevationMismatch {
  double shift = 0;       ///< The median of surveyed less DEM, m
  double scatter = 0;     ///< The RMS of what is left, m
  double slope = 0;       ///< The RMS difference of the slopes over three spacings
  double likelyUnit = 1;  ///< A factor on the DEM that takes most of the mismatch away: 0.3048, its inverse, or else 1

  /// Further apart than the errors of a DEM and of a hand-held GPS together: another datum, unit or place.
  bool isShifted() const;
  /// Readings change by about the error in the slopes, and this is more than their usual noise.
  bool isMisshapen() const;
};

/// `onDem` holds the points in their order along the lines, with the DEM's elevations. Gaps are passed over.
ElevationMismatch compareElevations(std::span<const SpacePoint> onDem, std::span<const double> surveyed);

}  // namespace geoelectric
