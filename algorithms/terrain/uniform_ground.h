// The finite-element solution for a homogeneous earth with topography.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/fem/draped_mesh.h"

namespace geoelectric {

/// Uniform ground of 1 Ωm under any surface, with insulating air, by finite elements.
/// Each potential is scaled to be exact under the mesh's plane. A draft is not, and serves only to compare two
/// surfaces.
class UniformGround {
 public:
  /// Builds the mesh, and throws InputError with the estimate if it will not fit in memory. The surface must outlive
  /// it.
  UniformGround(std::span<const ElectrodeNode> electrodes, const GroundSurface& surface, const MeshOptions& options,
                const Progress& progress);

  /// The potential in volts at each electrode for one ampere at each electrode, by rows. The diagonal means nothing.
  std::vector<double> potentials(const Progress& progress);
  /// The same with the mesh draped under other ground, which cancels most of its error from a comparison.
  std::vector<double> potentialsUnder(const GroundSurface& surface, const Progress& progress);
  /// The same with other matrices for the elements, as of ground that is not uniform.
  std::vector<double> potentialsWith(const ElementAssembler& assemble, const Progress& progress);

  const DrapedMesh& draped() const { return draped_; }

 private:
  std::vector<double> solve(std::span<const double> elevations, const Progress& progress) const;
  std::vector<double> underPlane() const;
  std::vector<double> scaled(const std::function<std::vector<double>(const Progress&)>& solution,
                             const Progress& progress);

  std::vector<ElectrodeNode> electrodes_;
  bool isDraft_;
  DrapedMesh draped_;
  FrontTree tree_;
  std::vector<double> scales_;
};

/// The resistance in Ω of each reading, from the potentials between its electrodes.
std::vector<double> resistancesOf(const NodeLayout& layout, std::span<const double> potentials);

}  // namespace geoelectric
