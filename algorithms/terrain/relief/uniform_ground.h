#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/terrain/relief/hex_mesh.h"

namespace geoelectric {

struct ReliefOptions {
  /// Takes a third of the time, and leaves out the scaling. It serves only to compare one surface with another.
  bool draft = false;
  double memoryLimit = 0;                               ///< Bytes; 0 is defaultMemoryLimit()
  std::function<void(Octree&, const Lattice&)> refine;  ///< May divide more cubes
};

/// Uniform ground of 1 Ωm under any surface, with insulating air, by finite elements.
///
/// Point sources leave an error near each pole that hardly depends on the terrain. So the same elements are solved
/// under the plane that best fits the ground at the poles, and each potential is scaled to be exact there.
class UniformGround {
 public:
  /// Builds the mesh, and throws InputError with the estimate if it will not fit in memory. The surface must outlive
  /// it.
  UniformGround(std::span<const GroundPole> poles, const GroundSurface& surface, const ReliefOptions& options,
                const Progress& progress);

  /// The potential in volts at each pole for one ampere at each pole, by rows. The diagonal means nothing.
  std::vector<double> potentials(const Progress& progress);
  /// The same with the mesh draped under other ground, which cancels most of its error from a comparison.
  std::vector<double> potentialsUnder(const GroundSurface& surface, const Progress& progress);
  /// The same with other matrices for the elements, as of ground that is not uniform.
  std::vector<double> potentialsWith(const ElementAssembler& assemble, const Progress& progress);

  const HexMesh& mesh() const { return mesh_; }
  const std::vector<double>& elevations() const { return elevations_; }
  /// Its slope is the mean of the ground's at the poles.
  const Plane& plane() const { return plane_; }
  double bytesNeeded() const { return bytes_; }

 private:
  std::vector<double> solve(std::span<const double> elevations, const Progress& progress) const;
  std::vector<double> underPlane(std::span<const double> planar) const;
  std::vector<double> scaled(const std::function<std::vector<double>(const Progress&)>& solution,
                             const Progress& progress);

  std::vector<GroundPole> poles_;
  bool isDraft_;
  Plane plane_;
  Lattice lattice_;
  GroundPatches patches_;
  HexMesh mesh_;
  std::vector<double> elevations_;
  FrontTree tree_;
  double bytes_;
  std::vector<double> scales_;
};

/// The resistance in Ω of each reading, from the potentials between its poles.
std::vector<double> resistancesOf(const GroundLayout& layout, std::span<const double> potentials);

/// The potential in volts at one pole for one ampere at another, in ground of 1 Ωm under a plane.
double halfSpacePotential(const Plane& plane, const GroundPole& source, const GroundPole& receiver);

}  // namespace geoelectric
