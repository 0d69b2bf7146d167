#include "algorithms/resistivity/line/model_cells.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace geoelectric::resistivity {
namespace {

/// Drops every other edge where the joined cell would be no longer, along the ground, than `widest`. It works away from
/// the line's first and last electrode, which keep their edges, so that a line read from its other end gets the same
/// cells.
std::vector<std::size_t> joinNeighbours(const LineGrid& grid, const std::vector<std::size_t>& edges, double widest,
                                        std::size_t keepFirst, std::size_t keepLast) {
  std::vector<bool> dropped(edges.size());
  const auto joins = [&](std::ptrdiff_t at) {
    const std::size_t from = edges[at - 1], to = edges[at + 1];
    return dropped[at] = std::hypot(grid.x[to] - grid.x[from], grid.ground[to] - grid.ground[from]) <= widest;
  };
  std::ptrdiff_t left = std::ranges::find(edges, keepFirst) - edges.begin();
  std::ptrdiff_t right = std::ranges::find(edges, keepLast) - edges.begin();
  for (std::ptrdiff_t at = left - 1; at > 0;) at -= joins(at) ? 2 : 1;
  for (std::ptrdiff_t at = right + 1; at + 1 < std::ssize(edges);) at += joins(at) ? 2 : 1;
  while (right - left > 1) {
    left += joins(left + 1) ? 2 : 1;
    right -= joins(right - 1) ? 2 : 1;
  }
  std::vector<std::size_t> kept;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (!dropped[i]) kept.push_back(edges[i]);
  }
  return kept;
}

}  // namespace

ModelCells::ModelCells(const LineGrid& grid, const LineLayout& layout) : cellOf(grid.size()) {
  std::vector<std::size_t> edges(grid.x.size());
  std::iota(edges.begin(), edges.end(), 0);
  for (std::size_t row = 0; row < grid.rows(); ++row) {
    edges = joinNeighbours(grid, edges, 2 * grid.height(row), grid.edgeAt(layout.from), grid.edgeAt(layout.to));
    for (std::size_t i = 1; i < edges.size(); ++i) {
      const int cell = static_cast<int>(cells.size());
      cells.push_back({row, edges[i - 1], edges[i]});
      if (i > 1) {
        const double across = (grid.x[edges[i]] - grid.x[edges[i - 2]]) / 2;
        faces.push_back({cell - 1, cell, grid.height(row) / across, false});
      }
      for (std::size_t column = edges[i - 1]; column < edges[i]; ++column) {
        cellOf[column * grid.rows() + row] = cell;
        if (row == 0) continue;
        const int above = cellOf[column * grid.rows() + row - 1];
        if (faces.back().first != above || faces.back().second != cell) faces.push_back({above, cell, 0, true});
        faces.back().weight += grid.width(column) / (grid.middleDepth(row) - grid.middleDepth(row - 1));
      }
    }
  }
}

}  // namespace geoelectric::resistivity
