#pragma once

#include <span>
#include <vector>

#include "algorithms/fem/hex_element.h"
#include "algorithms/fem/lattice.h"

namespace geoelectric {

/// Triquadratic elements on the leaves of an octree, draped under the ground.
///
/// Nodes lie at their lattice depth below a patch about as wide as that depth, so that the ground's detail fades
/// downwards as the elements grow. The same elements can be draped under several surfaces.
class HexMesh {
 public:
  HexMesh(const Lattice& lattice, Octree tree);

  const Lattice& lattice() const { return lattice_; }
  const Octree& tree() const { return tree_; }
  const std::vector<Cube>& cubes() const { return cubes_; }
  std::size_t size() const { return cubes_.size(); }
  const ElementNodes& nodes() const { return nodes_; }

  /// The elevation of each node under a surface.
  std::vector<double> drape(GroundPatches& patches) const;
  std::vector<double> drape(const Plane& plane) const;
  HexShape shapeOf(std::size_t element, std::span<const double> elevations) const;

  /// The element at a lattice place, and the shares of its sides at which that lies.
  std::pair<int, std::array<double, 3>> locate(std::array<double, 3> place) const;
  PointSource pointSourceAt(const std::array<double, 3>& place) const;
  /// At `depth` metres below the draped ground.
  PointSource pointSourceAt(PlanPoint place, double depth, std::span<const double> elevations) const;
  /// Of a field that has a value at each node.
  double valueAt(const PointSource& pointSource, std::span<const double> values) const;
  FrontTree dissect(std::vector<PointSource> pointSources) const;
  /// Plans the solution with a point source at each electrode.
  FrontTree dissect(std::span<const ElectrodeNode> electrodeNodes, std::span<const double> elevations) const;

 private:
  Lattice lattice_;
  Octree tree_;
  std::vector<Cube> cubes_;
  std::vector<int> elementOfLeaf_;
  std::vector<HangingNodes> hanging_;
  ElementNodes nodes_;
  std::vector<std::pair<LatticePoint, int>> nodePlaces_;  ///< With the coarsest element that has a node there
};

}  // namespace geoelectric
