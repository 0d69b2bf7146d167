#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "algorithms/algebra/frontal_solver.h"
#include "algorithms/resistivity/line/line_grid.h"

namespace geoelectric::resistivity {

/// A biquadratic element has 3 × 3 nodes; node (i, j), i along the line and j down, has local index 3i + j.
inline constexpr int kElementNodes = 9;
inline constexpr int kElementEntries = kElementNodes * (kElementNodes + 1) / 2;

/// A symmetric matrix over an element's nodes. Entry (p, q), q ≤ p, is at packedIndex(p, q).
using ElementMatrix = std::array<double, kElementEntries>;

/// The element's share of −∇·∇u + k²u at unit conductivity. On the grid's sides and bottom it includes the mixed
/// condition that the field of a source at the middle of the grid's top obeys.
ElementMatrix elementMatrix(const LineGrid& grid, std::size_t element, double k);

inline std::size_t nodeCountOf(const LineGrid& grid) {
  return (2 * grid.columns() + 1) * (2 * grid.rows() + 1);
}

ElementNodes nodesOf(const LineGrid& grid);

}  // namespace geoelectric::resistivity
