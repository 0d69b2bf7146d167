#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/inversion/face.h"
#include "algorithms/resistivity/line/line_grid.h"

namespace geoelectric::resistivity {

/// A run of elements in one row, which share one resistivity.
struct ModelCell {
  std::size_t row = 0;
  std::size_t from = 0;  ///< Its first column
  std::size_t to = 0;    ///< One past its last
};

/// The unknowns of an inversion. Cells widen as their rows thicken, because resolution falls with depth both ways.
struct ModelCells {
  std::vector<ModelCell> cells;  ///< Row by row, from the top
  std::vector<int> cellOf;       ///< For each element
  std::vector<Face> faces;

  /// No cell reaches across the first or the last electrode.
  ModelCells(const LineGrid& grid, const LineLayout& layout);
};

}  // namespace geoelectric::resistivity
