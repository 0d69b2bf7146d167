#include "algorithms/resistivity/line/elements.h"

#include <algorithm>
#include <cmath>

#include "algorithms/resistivity/line/wavenumbers.h"

namespace geoelectric::resistivity {
namespace {

// Integrals over [0, 1] of the quadratic shape functions: of NᵢNⱼ, of Nᵢ′Nⱼ′ and of Nᵢ′Nⱼ.
using Table = std::array<std::array<double, 3>, 3>;
constexpr Table kValues{{{4. / 30, 2. / 30, -1. / 30}, {2. / 30, 16. / 30, 2. / 30}, {-1. / 30, 2. / 30, 4. / 30}}};
constexpr Table kSlopes{{{7. / 3, -8. / 3, 1. / 3}, {-8. / 3, 16. / 3, -8. / 3}, {1. / 3, -8. / 3, 7. / 3}}};
constexpr Table kMixed{{{-3. / 6, -4. / 6, 1. / 6}, {4. / 6, 0, -4. / 6}, {-1. / 6, 4. / 6, 3. / 6}}};

/// The same integrals over the unit square.
struct UnitSquare {
  ElementMatrix along{}, down{}, shear{}, mass{};

  constexpr UnitSquare() {
    for (int p = 0; p < kElementNodes; ++p) {
      for (int q = 0; q <= p; ++q) {
        const int i = p / 3, j = p % 3, m = q / 3, n = q % 3;
        along[packedIndex(p, q)] = kSlopes[i][m] * kValues[j][n];
        down[packedIndex(p, q)] = kValues[i][m] * kSlopes[j][n];
        shear[packedIndex(p, q)] = kMixed[i][m] * kMixed[n][j] + kMixed[m][i] * kMixed[j][n];
        mass[packedIndex(p, q)] = kValues[i][m] * kValues[j][n];
      }
    }
  }
};
constexpr UnitSquare kUnitSquare;

/// Adds ∂u/∂n = −k·K₁(kr)/K₀(kr)·cos θ·u on the side with nodes first, first + step and first + 2·step.
/// `place` is the side's middle as seen from the source, and `normal` points outwards and is as long as the side.
void addOpenSide(ElementMatrix& matrix, int first, int step, SectionPoint place, SectionPoint normal, double k) {
  const double r = std::hypot(place.x, place.z);
  const double leak = k * besselRatio(k * r) * std::max(place.x * normal.x + place.z * normal.z, 0.0) / r;
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j <= i; ++j) matrix[packedIndex(first + i * step, first + j * step)] += leak * kValues[i][j];
  }
}

}  // namespace

ElementMatrix elementMatrix(const LineGrid& grid, std::size_t element, double k) {
  const std::size_t column = element / grid.rows();
  const std::size_t row = element % grid.rows();
  const double w = grid.width(column);
  const double h = grid.height(row);
  const double slope = grid.slope(column);
  const double along = h / w, down = (1 + slope * slope) * w / h, mass = k * k * w * h;
  ElementMatrix matrix;
  for (int i = 0; i < kElementEntries; ++i) {
    matrix[i] = along * kUnitSquare.along[i] + down * kUnitSquare.down[i] + slope * kUnitSquare.shear[i] +
                mass * kUnitSquare.mass[i];
  }
  const double halfWidth = (grid.x.back() - grid.x.front()) / 2;
  if (column == 0) addOpenSide(matrix, 0, 1, {-halfWidth, -grid.middleDepth(row)}, {-h, 0}, k);
  if (column + 1 == grid.columns()) addOpenSide(matrix, 6, 1, {halfWidth, -grid.middleDepth(row)}, {h, 0}, k);
  if (row + 1 == grid.rows())
    addOpenSide(matrix, 2, 3, {grid.middleX(column) - grid.x.front() - halfWidth, -grid.depth.back()}, {0, -w}, k);
  return matrix;
}

ElementNodes nodesOf(const LineGrid& grid) {
  ElementNodes result{nodeCountOf(grid), kElementNodes};
  const std::size_t down = 2 * grid.rows() + 1;
  for (std::size_t element = 0; element < grid.size(); ++element) {
    const std::size_t corner = 2 * (element / grid.rows()) * down + 2 * (element % grid.rows());
    for (int p = 0; p < kElementNodes; ++p) result.nodes.push_back(static_cast<int>(corner + p / 3 * down + p % 3));
  }
  return result;
}

}  // namespace geoelectric::resistivity
