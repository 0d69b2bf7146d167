#include "algorithms/fem/hex_element.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "algorithms/fem/lattice.h"

namespace geoelectric {
namespace {

constexpr int kPaddedNodes = 32;
constexpr int kGradientRows = 3 * kHexNodes;
template <int Rows>
struct alignas(64) PaddedRows : std::array<std::array<double, kPaddedNodes>, Rows> {};

/// The three derivatives of each shape function at each Gauss point.
constexpr PaddedRows<kGradientRows> shapeSlopes() {
  PaddedRows<kGradientRows> slopes{};
  for (int row = 0; row < kGradientRows; ++row) {
    for (int node = 0; node < kHexNodes; ++node) {
      slopes[row][node] = 1;
      for (int axis = 0; axis < 3; ++axis) {
        const double t = kGaussPlaces[row / kHexStrides[axis] % 3];
        const std::array<double, 3> values =
            axis == row / kHexNodes ? std::array{4 * t - 3, 4 - 8 * t, 4 * t - 1} : quadraticShapes(t);
        slopes[row][node] *= values[node / kHexStrides[axis] % 3];
      }
    }
  }
  return slopes;
}
constexpr PaddedRows<kGradientRows> kShapeSlopes = shapeSlopes();

/// The gradients of the shape functions at each Gauss point, times the root of the element's volume there.
GEOELECTRIC_VECTOR_CLONES void findGradients(const HexShape& shape, PaddedRows<kGradientRows>& gradients) {
  std::array<double, kPaddedNodes> z{};
  for (int node = 0; node < kHexNodes; ++node) z[node] = shape.elevations[node] - shape.elevations[0];
  for (int point = 0; point < kHexNodes; ++point) {
    const double* slopeU = kShapeSlopes[point].data();
    const double* slopeV = kShapeSlopes[kHexNodes + point].data();
    const double* slopeW = kShapeSlopes[2 * kHexNodes + point].data();
    double zu = 0, zv = 0, zw = 0;
#pragma omp simd reduction(+ : zu, zv, zw)
    for (int n = 0; n < kPaddedNodes; ++n) zu += z[n] * slopeU[n], zv += z[n] * slopeV[n], zw += z[n] * slopeW[n];
    // Only a cliff can pinch an element.
    zw = std::min(zw, -0.03 * shape.width);
    const double root = std::sqrt(-zw), tiltU = zu / zw, tiltV = zv / zw, upright = shape.width / zw;
#pragma omp simd
    for (int n = 0; n < kPaddedNodes; ++n) {
      gradients[point][n] = root * (slopeU[n] - tiltU * slopeW[n]);
      gradients[kHexNodes + point][n] = root * (slopeV[n] - tiltV * slopeW[n]);
      gradients[2 * kHexNodes + point][n] = root * upright * slopeW[n];
    }
  }
}

GEOELECTRIC_VECTOR_CLONES void weighGradients(const PaddedRows<kGradientRows>& gradients, const GaussWeights* weights,
                                              PaddedRows<kGradientRows>& result) {
  for (int row = 0; row < kGradientRows; ++row) {
    const int point = row % kHexNodes;
    const double own =
        weights != nullptr ? 0 : kGaussWeights[point % 3] * kGaussWeights[point / 3 % 3] * kGaussWeights[point / 9];
#pragma omp simd
    for (int n = 0; n < kPaddedNodes; ++n) result[row][n] = own * gradients[row][n];
    for (int other = 0; other < kHexNodes && weights != nullptr; ++other) {
      const double weight = (*weights)[row / kHexNodes][point * kHexNodes + other];
#pragma omp simd
      for (int n = 0; n < kPaddedNodes; ++n) result[row][n] += weight * gradients[row - point + other][n];
    }
  }
}

/// The lower triangle of leftᵀ·right, and a little more.
GEOELECTRIC_VECTOR_CLONES void multiplyGradients(const PaddedRows<kGradientRows>& left,
                                                 PaddedRows<kGradientRows>& right, PaddedRows<kPaddedNodes>& product) {
  constexpr int kRows = 7;
  for (int p = 0; p < kHexNodes; p += kRows) {
    for (int q = 0; q < p + kRows; q += kDoubleLanes) {
      Doubles sums[kRows] = {};
      for (int row = 0; row < kGradientRows; ++row) {
#pragma GCC unroll 7
        for (int i = 0; i < kRows; ++i) sums[i] += left[row][p + i] * lanesAt(&right[row][q]);
      }
#pragma GCC unroll 7
      for (int i = 0; i < kRows; ++i) lanesAt(&product[p + i][q]) = sums[i];
    }
  }
}

/// Adds ∫σuv·(n·r)/r² over a side. A shear leaves n·r dS as it is, so the upright box gives it.
void addOpenSide(const HexShape& shape, int axis, const GaussWeights* weights, PaddedRows<kPaddedNodes>& matrix) {
  const double area = shape.width * (axis == 2 ? shape.width : shape.elevations[4] - shape.elevations[22]);
  for (int point = 0; point < kHexNodes; ++point) {
    if (point / kHexStrides[axis] % 3 != 1) continue;
    std::array<double, 3> at{};
    double share = 1;
    for (int a = 0; a < 3; ++a) {
      at[a] = kGaussPlaces[point / kHexStrides[a] % 3];
      share *= kGaussWeights[point / kHexStrides[a] % 3];
    }
    if (weights != nullptr) {
      const double* row = &(*weights)[axis][point * kHexNodes];
      share = std::max(std::accumulate(row, row + kHexNodes, 0.0), 0.0);
    }
    at[axis] = shape.openSides[axis] > 0 ? 1 : 0;
    const HexValues shapes = hexShapes(at);
    const double z = std::inner_product(shapes.begin(), shapes.end(), shape.elevations.begin(), -shape.corner[2]);
    const double squared =
        square(shape.corner[0] + at[0] * shape.width) + square(shape.corner[1] + at[1] * shape.width) + square(z);
    const double leak = share / kGaussWeights[1] * area * std::abs(shape.openSides[axis]) / squared;
    for (int p = 0; p < kHexNodes; ++p) {
      for (int q = 0; q <= p; ++q) matrix[p][q] += leak * shapes[p] * shapes[q];
    }
  }
}

}  // namespace

HexValues hexShapes(const std::array<double, 3>& at) {
  const std::array shapes{quadraticShapes(at[0]), quadraticShapes(at[1]), quadraticShapes(at[2])};
  HexValues values{};
  for (int n = 0; n < kHexNodes; ++n) values[n] = shapes[0][n % 3] * shapes[1][n / 3 % 3] * shapes[2][n / 9];
  return values;
}

// A quarter of the way along the neighbour's row, u = ⅜·(its near end) + ¾·(its middle) − ⅛·(its far end).

void HangingNodes::expand(HexValues& values) const {
  for (int axis = 0; axis < 3; ++axis) {
    const int outwards = (child >> axis & 1) != 0 ? kHexStrides[axis] : -kHexStrides[axis];
    for (std::uint32_t left = middles[axis]; left != 0; left &= left - 1) {
      const int n = std::countr_zero(left);
      values[n] = 0.375 * values[n + outwards] + 0.75 * values[n - outwards] - 0.125 * values[n];
    }
  }
}

void HangingNodes::collect(double* weights, int stride) const {
  for (int axis = 2; axis >= 0; --axis) {
    const int outwards = stride * ((child >> axis & 1) != 0 ? kHexStrides[axis] : -kHexStrides[axis]);
    for (std::uint32_t left = middles[axis]; left != 0; left &= left - 1) {
      double* middle = weights + stride * std::countr_zero(left);
      middle[outwards] += 0.375 * *middle;
      middle[-outwards] += 0.75 * *middle;
      *middle *= -0.125;
    }
  }
}

void hexMatrix(const HexShape& shape, const GaussWeights* weights, double* packed) {
  PaddedRows<kGradientRows> gradients;
  PaddedRows<kGradientRows> weighed;
  PaddedRows<kPaddedNodes> matrix;
  findGradients(shape, gradients);
  weighGradients(gradients, weights, weighed);
  multiplyGradients(gradients, weighed, matrix);
  for (int axis = 0; axis < 3; ++axis) {
    if (shape.openSides[axis] != 0) addOpenSide(shape, axis, weights, matrix);
  }
  if (shape.hanging.middles != std::array<std::uint32_t, 3>{}) {
    for (int p = 0; p < kHexNodes; ++p) {
      for (int q = 0; q < p; ++q) matrix[q][p] = matrix[p][q];
    }
    for (int p = 0; p < kHexNodes; ++p) shape.hanging.collect(matrix[p].data(), 1);
    for (int q = 0; q < kHexNodes; ++q) shape.hanging.collect(matrix[0].data() + q, kPaddedNodes);
  }
  for (int p = 0; p < kHexNodes; ++p) packed = std::copy_n(matrix[p].begin(), p + 1, packed);
}

}  // namespace geoelectric
