#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "algorithms/resistivity/line/line_grid.h"

namespace geoelectric::resistivity {

/// A biquadratic element has 3 × 3 nodes; node (i, j), i along the line and j down, has local index 3i + j.
inline constexpr int kElementNodes = 9;
inline constexpr int kElementEntries = kElementNodes * (kElementNodes + 1) / 2;

/// A symmetric matrix over an element's nodes. Entry (p, q), q ≤ p, is at packedIndex(p, q).
using ElementMatrix = std::array<double, kElementEntries>;

constexpr int packedIndex(int p, int q) {
  return p * (p + 1) / 2 + q;
}

/// The element's share of −∇·∇u + k²u at unit conductivity. On the grid's sides and bottom it includes the mixed
/// condition that the field of a source at the middle of the grid's top obeys.
ElementMatrix elementMatrix(const LineGrid& grid, std::size_t element, double k);

/// The nodes of a grid, numbered by nested dissection so that the Cholesky factor stays sparse.
class NodeNumbers {
 public:
  explicit NodeNumbers(const LineGrid& grid);

  static std::size_t countFor(const LineGrid& grid) { return (2 * grid.columns() + 1) * (2 * grid.rows() + 1); }
  std::size_t size() const { return numbers_.size(); }
  /// The node on the ground at a column's edge.
  int onGround(std::size_t edge) const { return numbers_[2 * edge * down_]; }
  std::array<int, kElementNodes> ofElement(std::size_t element) const;

 private:
  void dissect(int left, int right, int top, int bottom, int& next);

  std::size_t down_;  ///< Nodes from top to bottom
  std::vector<int> numbers_;
};

}  // namespace geoelectric::resistivity
