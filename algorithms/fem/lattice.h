#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <unordered_map>

#include "algorithms/core/grid.h"
#include "algorithms/fem/electrode_nodes.h"
#include "algorithms/fem/octree.h"
#include "algorithms/fem/surface.h"

namespace geoelectric {

/// Where an octree lies in the ground. It is turned to the lines, and sized by the electrodes' spacing.
struct Lattice {
  enum class Alignment : std::uint8_t {
    /// Evenly spaced electrodes fall in the middles of cubes a quarter of their spacing wide. On a corner, a point
    /// source would err five times as much.
    kMidCube,
    /// About the middle of the survey, so that a mirrored survey gets the mirrored cubes. That puts the electrodes on
    /// corners, so the readings must be scaled to a better mesh.
    kSymmetric,
  };

  Grid plan;             ///< Node (i, j) is the lattice's point (i, j)
  double depthUnit = 1;  ///< Metres in one step down
  int rootLevel = 0;
  double radius = 0;  ///< From the origin to the farthest electrode, m

  /// `aspect` is the thickness of a cube over its width.
  Lattice(std::span<const ElectrodeNode> electrodeNodes, double aspect, Alignment alignment);

  double widthOf(int level) const { return plan.columnStep * (1 << level); }
  double thicknessOf(int level) const { return depthUnit * (1 << level); }
  /// The level whose width is nearest to `metres`, by ratio.
  int levelOf(double metres) const;
  PlanPoint middleOf(const Cube& cube) const {
    return plan.pointAt(cube.corner[0] + cube.side() / 2.0, cube.corner[1] + cube.side() / 2.0);
  }
};

/// The three quadratic shape functions of nodes at 0, ½ and 1.
constexpr std::array<double, 3> quadraticShapes(double t) {
  return {(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)};
}

/// Elevations at 3 × 3 nodes over a cube's top; node (i, j) is at 3j + i.
using Patch = std::array<double, 9>;

/// At shares u and v of the patch's sides.
double elevationOn(const Patch& patch, double u, double v);

/// The ground as biquadratic patches of every level, each sampled when it is first asked for.
///
/// A patch departs from its parent by half its cube's thickness at most, so that no element turns inside out. That
/// rounds off cliffs beyond about 70°, and leaves gentler ground alone.
class GroundPatches {
 public:
  /// Both must outlive it.
  GroundPatches(const Lattice& lattice, const GroundSurface& surface) : lattice_(lattice), surface_(surface) {}

  const Patch& over(const Cube& cube);
  /// On the patch of `cube`'s ancestor at `level`, at a point of its footprint.
  double elevationAt(const Cube& cube, int level, double x, double y);

 private:
  using ByPlace = std::uint64_t;
  double sample(int x, int y, int level);

  const Lattice& lattice_;
  const GroundSurface& surface_;
  std::array<std::unordered_map<ByPlace, Patch>, 32> patches_;
  std::array<std::unordered_map<ByPlace, double>, 32> samples_;
};

}  // namespace geoelectric
