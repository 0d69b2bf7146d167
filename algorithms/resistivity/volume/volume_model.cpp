#include "algorithms/resistivity/volume/volume_model.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/parallel.h"
#include "algorithms/fem/refinement.h"
#include "algorithms/fitting/point_index.h"

namespace geoelectric::resistivity {
namespace {

Octree treeOfCells(const Lattice& lattice, std::span<const ElectrodeNode> electrodeNodes,
                   const VolumeGrading& grading) {
  std::vector<ElectrodeNode> near = nearNodes(electrodeNodes);
  // One close pair among the readings should not make the cells at its electrodes much finer than the rest.
  const double usual = typicalReach(electrodeNodes);
  for (ElectrodeNode& electrodeNode : near) electrodeNode.reach = std::max(electrodeNode.reach, usual / 1.5);
  Octree tree(lattice.rootLevel);
  const double share = 1.0 / grading.cellsPerSpacing;
  refineAtElectrodes(tree, lattice, near, share);
  refineAtElectrodes(tree, lattice, near, 2 * share, {.down = 2.9, .widest = grading.depth / 1.5});
  return tree;
}

Octree treeOfElements(Octree tree, const Lattice& lattice, GroundPatches& patches,
                      std::span<const ElectrodeNode> electrodeNodes, double cellSize, const Progress& progress) {
  refineAtElectrodes(tree, lattice, electrodeNodes, 0.25);
  // The readings are scaled to uniform ground on a finer mesh, so this one need only have the terrain's broad shape.
  refineOnRelief(tree, lattice, patches, electrodeNodes, 0.02, cellSize, tree.leafCount() * 5 / 4, progress);
  return tree;
}

/// The index in `cells` of each leaf of their tree, by its id.
std::vector<int> cellsById(const Octree& tree, const std::vector<Cube>& cells) {
  std::vector<int> indices(tree.idCount());
  for (std::size_t i = 0; i < cells.size(); ++i) indices[tree.leafAt(cells[i].corner).second] = static_cast<int>(i);
  return indices;
}

}  // namespace

VolumeModel::VolumeModel(std::span<const ElectrodeNode> electrodeNodes, const GroundSurface& surface,
                         const VolumeGrading& grading, const Progress& progress)
    : electrodeNodes_(electrodeNodes.begin(), electrodeNodes.end()),
      unit_(typicalReach(electrodeNodes)),
      lattice_(electrodeNodes, 0.5, Lattice::Alignment::kSymmetric),
      patches_(lattice_, surface),
      cellTree_(treeOfCells(lattice_, electrodeNodes, grading)),
      cells_(cellTree_.leaves()),
      mesh_(lattice_, treeOfElements(cellTree_, lattice_, patches_, electrodeNodes, surface.cellSize(), progress)),
      elevations_(mesh_.drape(patches_)),
      fronts_(mesh_.dissect(electrodeNodes, elevations_)),
      solver_(fronts_, true) {
  const std::vector<int> indices = cellsById(cellTree_, cells_);
  for (const Cube& element : mesh_.cubes()) cellOf_.push_back(indices[cellTree_.leafAt(element.corner).second]);
}

double VolumeModel::bytesNeeded() const {
  const std::size_t floats =
      fronts_.factorSize + mesh_.nodes().nodeCount * roundedUp(electrodeNodes_.size(), kFloatLanes);
  return 4 * static_cast<double>(floats) + (12 * kHexEntries + 2000) * static_cast<double>(mesh_.size()) +
         fronts_.workingBytes();
}

std::vector<Face> VolumeModel::faces() const {
  const std::vector<PlanPoint> places = placesOfNodes(nearNodes(electrodeNodes_));
  const PointIndex index(places);
  const std::vector<int> indices = cellsById(cellTree_, cells_);
  std::vector<Face> faces;
  for (int cell = 0; cell < static_cast<int>(cells_.size()); ++cell) {
    const Cube& cube = cells_[cell];
    const double width = lattice_.widthOf(cube.level), thickness = lattice_.thicknessOf(cube.level);
    const double away = std::hypot(index.nearest(lattice_.middleOf(cube)).distance,
                                   cube.corner[2] * lattice_.depthUnit + thickness / 2);
    for (int face = 0; face < 6; ++face) {
      const int axis = face / 2;
      LatticePoint beyond = cube.corner;
      beyond[axis] += face % 2 == 0 ? -1 : cube.side();
      if (!cellTree_.contains(beyond)) continue;
      // The smaller cell of a pair adds their face.
      const auto [other, id] = cellTree_.leafAt(beyond);
      if (other.level < cube.level || (other.level == cube.level && face % 2 == 0)) continue;
      const double area = width * (axis == 2 ? width : thickness);
      const double across = (axis == 2 ? thickness : width) * (other.level > cube.level ? 1.5 : 1);
      faces.push_back(
          {std::min(cell, indices[id]), std::max(cell, indices[id]), area / (across * (unit_ + away)), axis == 2});
    }
  }
  return faces;
}

std::vector<double> VolumeModel::potentials(std::span<const double> conductivity, const Progress& progress) {
  if (matrices_.empty()) {
    matrices_.resize(mesh_.size() * kHexEntries);
    roots_.resize(matrices_.size());
    parallelFor(mesh_.size(), [&](std::size_t element) {
      std::array<double, kHexEntries> matrix{};
      hexMatrix(mesh_.shapeOf(element, elevations_), nullptr, matrix.data());
      for (int i = 0; i < kHexEntries; ++i) matrices_[element * kHexEntries + i] = matrix[i] /= unit_;
      storeRoot(matrix, kHexNodes, 1, &roots_[element * kHexEntries]);
    });
  }
  const auto assemble = [&](std::size_t element, double* matrix) {
    const double factor = conductivity[element];
    for (int i = 0; i < kHexEntries; ++i) matrix[i] = factor * matrices_[element * kHexEntries + i];
  };
  std::vector<double> result = solver_.responses(assemble, progress.part(0, 0.6));
  solver_.fields(0, electrodeNodes_.size(), fields_, progress);
  progress.set(1);
  for (double& potential : result) potential /= unit_;
  return result;
}

void VolumeModel::weigh(std::size_t element, float* rows) const {
  applyRoot(&roots_[element * kHexEntries], fronts_.mesh.of(element), fields_, rows);
}

}  // namespace geoelectric::resistivity
