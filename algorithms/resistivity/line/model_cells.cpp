#include "algorithms/resistivity/line/model_cells.h"

#include <cmath>
#include <numeric>

namespace geoelectric::resistivity {
namespace {

/// Drops every other edge where the joined cell would be no longer, along the ground, than `widest`.
std::vector<std::size_t> joinNeighbours(const LineGrid& grid, const std::vector<std::size_t>& edges, double widest,
                                        std::size_t keepFirst, std::size_t keepLast) {
  const auto lengthBetween = [&grid](std::size_t from, std::size_t to) {
    return std::hypot(grid.x[to] - grid.x[from], grid.ground[to] - grid.ground[from]);
  };
  std::vector<std::size_t> kept{edges.front()};
  for (std::size_t i = 1; i < edges.size(); ++i) {
    const bool fixed = i + 1 == edges.size() || edges[i] == keepFirst || edges[i] == keepLast;
    if (!fixed && lengthBetween(kept.back(), edges[i + 1]) <= widest) ++i;
    kept.push_back(edges[i]);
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
