#pragma once

#include <array>
#include <cstdint>

#include "algorithms/algebra/frontal_solver.h"

namespace geoelectric {

/// A triquadratic element has 3 × 3 × 3 nodes. Node (i, j, k), with k down, has local index i + 3j + 9k, and its
/// Gauss points are numbered alike.
inline constexpr int kHexNodes = 27;
inline constexpr int kHexEntries = packedIndex(kHexNodes, 0);
inline constexpr std::array<int, 3> kHexStrides{1, 3, 9};
inline constexpr std::array<double, 3> kGaussPlaces{0.1127016653792583, 0.5, 0.8872983346207417};
inline constexpr std::array<double, 3> kGaussWeights{5.0 / 18, 8.0 / 18, 5.0 / 18};

using HexValues = std::array<double, kHexNodes>;

/// The shape functions at shares of an element's three sides.
HexValues hexShapes(const std::array<double, 3>& at);

/// Ties an element to its coarser neighbours. Where a row of three nodes lies on such a neighbour, the middle one has
/// no unknown of its own: its place in the element's list goes to the neighbour's node at the far end of that row.
struct HangingNodes {
  std::array<std::uint32_t, 3> middles{};  ///< For each axis, a bit for the middle node of each such row along it
  int child = 0;                           ///< Which of its parent's eighths the element is

  /// From the unknowns to the values at the element's own nodes.
  void expand(HexValues& values) const;
  /// The transpose: from weights on its own nodes, `stride` apart, to weights on the unknowns.
  void collect(double* weights, int stride) const;
};

/// An element with upright sides and a square footprint, whose nodes lie at any elevations.
struct HexShape {
  double width = 1;
  HexValues elevations{};
  HangingNodes hanging;
  /// For each axis, the signed distance of a side that lies on the box's boundary from the box's middle, or 0.
  std::array<double, 3> openSides{};
  std::array<double, 3> corner{};  ///< Its first node's place along the first two axes; then the middle's elevation
};

/// Symmetric weights between the Gauss points for each component of the gradient, by rows. For uniform unit
/// conductivity they are diagonal, and hold the Gauss weights.
using GaussWeights = std::array<std::array<double, kHexNodes * kHexNodes>, 3>;

/// Writes the packed matrix of ∫σ∇u·∇v, for unit σ unless `weights` are given. On the box's boundary it includes the
/// mixed condition that a field falling as 1/r from the middle obeys.
void hexMatrix(const HexShape& shape, const GaussWeights* weights, double* packed);

}  // namespace geoelectric
