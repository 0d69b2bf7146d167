// Binning of a pseudosection into levels and cells.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/section/cell.h"
#include "algorithms/survey/terrain.h"

namespace geoelectric {

/// Where a reading is drawn in a pseudosection. The ordinate rises downwards.
struct PlottingPoint {
  double distance = 0;
  double ordinate = 0;
};

/// The cells of a pseudosection, and the readings that fall in each.
struct PseudoCells {
  std::vector<Cell> cells;
  std::vector<std::vector<std::size_t>> members;

  /// The median of each cell's readings.
  std::vector<double> medians(std::span<const double> values) const;
};

/// Gathers plotting points into levels, each spanning at most the fraction `levelWidth` of its ordinate, and a level's
/// coincident points into one cell. Cells hang below `top`. Points that are not finite are left out.
PseudoCells pseudoCells(std::span<const PlottingPoint> points, const Terrain& top, double levelWidth);

}  // namespace geoelectric
