#pragma once

#include <vector>

#include "algorithms/fem/hex_mesh.h"
#include "algorithms/inversion/face.h"
#include "algorithms/resistivity/common/cell_model.h"

namespace geoelectric::resistivity {

struct VolumeGrading {
  double depth = 0;         ///< Down to which the cells thicken slowly, m
  int cellsPerSpacing = 2;  ///< At the electrodes
};

/// The 3D model that an inversion fits. Its cells are the cubes of an octree, half as thick as they are wide; those at
/// the electrodes are divided into smaller elements.
class VolumeModel : public CellModel {
 public:
  /// Builds the mesh, but takes none of the large arrays yet.
  VolumeModel(std::span<const ElectrodeNode> electrodeNodes, const GroundSurface& surface, const VolumeGrading& grading,
              const Progress& progress);

  /// The most memory that it takes while it runs on the allowed threads.
  double bytesNeeded() const;

  const Lattice& lattice() const { return lattice_; }
  const std::vector<Cube>& cells() const { return cells_; }
  /// Σ weight·Δm² approaches ∫|∇m|²/ℓ dV, where ℓ grows with the distance from the electrodes as the cells do.
  /// Without that, deep structure would cost more than shallow structure of the same shape.
  std::vector<Face> faces() const;

  std::size_t electrodeCount() const override { return electrodeNodes_.size(); }
  const std::vector<int>& cellOfElements() const override { return cellOf_; }
  std::vector<double> potentials(std::span<const double> conductivity, const Progress& progress) override;
  void release() override { fields_ = {}; }
  void weigh(std::size_t element, float* rows) const override;
  std::size_t weighedRows() const override { return kHexNodes; }
  double lengthUnit() const override { return unit_; }

 private:
  std::vector<ElectrodeNode> electrodeNodes_;
  double unit_;
  Lattice lattice_;
  GroundPatches patches_;
  Octree cellTree_;
  std::vector<Cube> cells_;
  HexMesh mesh_;
  std::vector<int> cellOf_;
  std::vector<double> elevations_;
  FrontTree fronts_;
  FrontalSolver solver_;
  std::vector<double> matrices_;  ///< Of the elements, at unit conductivity and in units of unit_
  std::vector<float> roots_;
  PointSourceFields fields_;
};

}  // namespace geoelectric::resistivity
