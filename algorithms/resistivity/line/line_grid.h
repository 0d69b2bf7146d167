#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/resistivity/common/body.h"
#include "algorithms/resistivity/line/electrode_nodes.h"

namespace geoelectric::resistivity {

/// Parallelograms with upright sides, in rows that follow the terrain. Element (column, row) has index
/// column * rows() + row. Every electrode stands on a column's edge.
struct LineGrid {
  std::vector<double> x;       ///< Edges of the columns, m
  std::vector<double> ground;  ///< Elevation at each of them, m
  std::vector<double> depth;   ///< Edges of the rows, from 0 down, m

  std::size_t columns() const { return x.size() - 1; }
  std::size_t rows() const { return depth.size() - 1; }
  std::size_t size() const { return columns() * rows(); }
  double width(std::size_t column) const { return x[column + 1] - x[column]; }
  double height(std::size_t row) const { return depth[row + 1] - depth[row]; }
  double middleX(std::size_t column) const { return (x[column] + x[column + 1]) / 2; }
  double middleDepth(std::size_t row) const { return (depth[row] + depth[row + 1]) / 2; }
  double slope(std::size_t column) const { return (ground[column + 1] - ground[column]) / width(column); }
  /// The index of the column edge nearest to a distance.
  std::size_t edgeAt(double distance) const;
};

/// A grid for modelling, graded finely towards each electrode and fitted to the terrain's corners and to the bodies.
LineGrid modellingGrid(const LineLayout& layout, const Terrain& terrain, std::span<const SectionBody> bodies);

/// The bodies that lie within such a grid.
std::vector<SectionBody> bodiesInReach(const LineLayout& layout, std::vector<SectionBody> bodies);

/// Some of a grid's columns, for a layout on a stretch of its line: all those near the electrodes, and ever fewer
/// beyond.
LineGrid thinnedAround(const LineGrid& whole, const LineLayout& layout);

/// A grid for inversion: `columnsPerSpacing` columns between neighbouring electrodes, and rows that thicken slowly
/// down to `depth` metres.
LineGrid inversionGrid(const LineLayout& layout, const Terrain& terrain, double depth, int columnsPerSpacing);

}  // namespace geoelectric::resistivity
