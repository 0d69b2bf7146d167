#pragma once

#include <functional>
#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/fem/hex_mesh.h"

namespace geoelectric {

struct MeshOptions {
  /// A coarser mesh, which takes a third of the time.
  bool draft = false;
  double memoryLimit = 0;                               ///< Bytes; 0 is defaultMemoryLimit()
  std::function<void(Octree&, const Lattice&)> refine;  ///< May divide more cubes
};

/// A mesh that suits some electrodes, draped under the ground, and under the plane that has the ground's mean slope at
/// them.
///
/// Point sources leave an error near each electrode that hardly depends on the terrain. Under the plane the exact
/// potential is known, so a second solution there measures that error.
struct DrapedMesh {
  Plane plane;
  Lattice lattice;
  GroundPatches patches;
  HexMesh mesh;
  std::vector<double> elevations;  ///< Of the nodes, under the ground
  std::vector<double> planar;      ///< And under the plane

  /// The surface must outlive it.
  DrapedMesh(std::span<const ElectrodeNode> electrodeNodes, const GroundSurface& surface, const MeshOptions& options,
             const Progress& progress);
  DrapedMesh(const DrapedMesh&) = delete;
  DrapedMesh& operator=(const DrapedMesh&) = delete;

  double bytes() const;
  /// Whether the ground is the plane, so that nothing need be solved.
  bool isPlane() const;
  /// A buried point source keeps its place in its element, so under the plane its depth is a little different.
  ElectrodeNode underPlane(ElectrodeNode electrodeNode, const PointSource& pointSource) const;
  /// For the nodes at `heights`, with 1 S/m in each element unless `conductivity` is given. Both must outlive it.
  ElementAssembler assembler(std::span<const double> heights, std::span<const double> conductivity = {}) const;
};

/// Throws InputError with the estimate if `bytes` exceeds the limit.
void requireMeshMemory(double bytes, std::size_t electrodeNodes, const MeshOptions& options);

/// The potential in volts at one electrode for one ampere at another, in ground of 1 Ωm under a plane.
double halfSpacePotential(const Plane& plane, const ElectrodeNode& source, const ElectrodeNode& receiver);

}  // namespace geoelectric
