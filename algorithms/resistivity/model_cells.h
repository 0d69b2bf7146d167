#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/resistivity/line_grid.h"

namespace geoelectric::resistivity {

/// A run of elements in one row, which share one resistivity.
struct ModelCell {
  std::size_t row = 0;
  std::size_t from = 0;  ///< Its first column
  std::size_t to = 0;    ///< One past its last
};

/// Where two cells touch.
struct CellContact {
  int first = 0;
  int second = 0;
  double weight = 0;     ///< Its length over the distance across it, so that Σ weight·Δm² approaches ∫|∇m|² dA
  bool stacked = false;  ///< One cell lies on the other
};

/// The unknowns of an inversion. Cells widen as their rows thicken, because resolution falls with depth both ways.
struct ModelCells {
  std::vector<ModelCell> cells;  ///< Row by row, from the top
  std::vector<int> cellOf;       ///< For each element
  std::vector<CellContact> contacts;

  /// No cell reaches across the first or the last electrode.
  ModelCells(const LineGrid& grid, const PoleLayout& layout);

  /// A value for each element from one for each cell.
  std::vector<double> spread(std::span<const double> values) const;
};

}  // namespace geoelectric::resistivity
