#pragma once

#include <cmath>
#include <cstddef>
#include <span>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// A regular lattice of nodes in plan, which may be rotated. Node (column, row) has index row * columns + column.
struct Grid {
  PlanPoint origin;       ///< Node (0, 0)
  double angle = 0;       ///< From +x anticlockwise to the direction of rising column, in radians
  double columnStep = 1;  ///< Metres
  double rowStep = 1;     ///< Metres; rows rise 90° anticlockwise of columns
  std::size_t columns = 0;
  std::size_t rows = 0;

  std::size_t size() const { return columns * rows; }

  PlanPoint pointAt(double column, double row) const {
    const double u = column * columnStep;
    const double v = row * rowStep;
    return {origin.x + u * std::cos(angle) - v * std::sin(angle), origin.y + u * std::sin(angle) + v * std::cos(angle)};
  }

  /// The fractional column (x) and row (y) of a place.
  PlanPoint indexOf(PlanPoint point) const {
    const double x = point.x - origin.x;
    const double y = point.y - origin.y;
    return {(x * std::cos(angle) + y * std::sin(angle)) / columnStep,
            (y * std::cos(angle) - x * std::sin(angle)) / rowStep};
  }
};

/// Bilinear interpolation at a fractional column (x) and row (y); kNoValue where the nearest node has none.
double sampleGrid(const Grid& grid, std::span<const double> values, PlanPoint index);

}  // namespace geoelectric
