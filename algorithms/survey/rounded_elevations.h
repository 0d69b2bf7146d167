#pragma once

#include <cstddef>
#include <vector>

namespace geoelectric {

/// Elevations in metres, row after row, with kNoValue for gaps.
struct ElevationPatch {
  std::size_t columns = 0;
  std::vector<double> values;
};

/// The cells by which a patch must reach beyond those that are wanted of smoothRounding, so that patches meet smoothly.
inline constexpr int kRoundingMargin = 32;

/// The step in metres to which the elevations were rounded: from a metre to a decimetre, or a foot. It is 0 if they
/// were not.
double roundingStep(const ElevationPatch& patch);

/// Whether rounding to `step` tilts cells of `cellSize` by over 2 % RMS, and so changes readings by about as much.
bool roundingMatters(double step, double cellSize);

/// The RMS height in metres, over all cells, of the stairs that copying the nearest cell leaves when a DEM is
/// resampled: slopes that are broken by runs of equal values. Stairs that rounding makes count too.
double stairHeight(const ElevationPatch& patch);

/// Rounding turns a slope into a flight of stairs. This gives smooth ground that rounds to the same values: no cell
/// moves by more than half a step. It alternates a low-pass filter with that bound (projection onto convex sets).
void smoothRounding(ElevationPatch& patch, double step);

}  // namespace geoelectric
