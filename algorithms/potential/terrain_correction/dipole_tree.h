// A tree code (Barnes-Hut, with interpolated far fields) for the double-layer potential.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/numbers.h"
#include "algorithms/core/progress.h"

namespace geoelectric {

/// An element of the ground: its place, and its upward normal scaled to its area.
struct SurfaceElement {
  SpacePoint place;
  SpacePoint area;
};

/// Points grouped by a quadtree in plan. Each box holds a run of `order`; the first box holds all.
struct PointBoxes {
  struct Box {
    std::size_t begin = 0;
    std::size_t end = 0;
    SpacePoint centre;
    SpacePoint half;
    std::vector<std::size_t> children;
  };
  explicit PointBoxes(std::vector<SpacePoint> places);

  std::vector<SpacePoint> points;
  std::vector<std::size_t> order;
  std::vector<Box> boxes;
};

/// Sums Σ μ dΩ/2π over a dipole layer in n log n time. A distant box of elements is replaced by a few dipoles at
/// Gauss points, to which their moments are shared out by Lagrange interpolation. Errors are near 1e-5 of μ.
/// Coordinates should be in units near the size of the smallest element, as the sums are in single precision.
class DipoleTree {
 public:
  explicit DipoleTree(std::span<const SurfaceElement> elements);

  /// The elements' own places, as targets. An element adds nothing at its own place.
  const PointBoxes& places() const { return tree_; }
  std::vector<double> sum(std::span<const double> density, const PointBoxes& targets, const Progress& progress) const;

 private:
  PointBoxes tree_;
  std::vector<SpacePoint> areas_;
};

}  // namespace geoelectric
