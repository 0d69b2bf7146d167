#include "algorithms/fem/draped_mesh.h"

#include <algorithm>
#include <cmath>

#include "algorithms/algebra/memory.h"
#include "algorithms/core/error.h"
#include "algorithms/fem/refinement.h"

namespace geoelectric {
namespace {

/// Of the mesh, its patches and its tree of fronts.
constexpr double kBytesPerElement = 2500;

Octree reliefTree(std::span<const ElectrodeNode> electrodeNodes, const Lattice& lattice, GroundPatches& patches,
                  const GroundSurface& surface, const Plane& plane, const MeshOptions& options,
                  const Progress& progress) {
  Octree tree(lattice.rootLevel);
  // With four elements between electrodes, a point source errs by about 0.2 %; with two, by several per cent.
  refineAtElectrodes(tree, lattice, electrodeNodes, 0.25);
  if (!options.draft) {
    // The scaling cancels less where the ground is steep against the plane, and among the large elements.
    constexpr double kSteep = 0.3;
    std::vector<ElectrodeNode> steep;
    std::ranges::copy_if(electrodeNodes, std::back_inserter(steep), [&](const ElectrodeNode& electrodeNode) {
      const PlanPoint slope = surface.slopeAt(electrodeNode.place, electrodeNode.reach / 2);
      return electrodeNode.depth > 0 || std::hypot(slope.x - plane.slope.x, slope.y - plane.slope.y) > kSteep;
    });
    refineAtElectrodes(tree, lattice, steep, 0.125);
    refineAtElectrodes(tree, lattice, electrodeNodes, 1, {1.1, 1.1, 1.5 * lattice.radius});
  }
  refineOnRelief(tree, lattice, patches, electrodeNodes, options.draft ? 5e-3 : 1e-3, surface.cellSize() / 2,
                 tree.leafCount() * 3 / 2 + 6000, progress);
  if (options.refine) options.refine(tree, lattice);
  requireMeshMemory(kBytesPerElement * static_cast<double>(tree.leafCount()), electrodeNodes.size(), options);
  return tree;
}

Plane planeAround(std::span<const ElectrodeNode> electrodeNodes, const GroundSurface& surface) {
  PlanPoint sum;
  double count = 0;
  for (const ElectrodeNode& electrodeNode : electrodeNodes) {
    if (electrodeNode.remote) continue;
    const PlanPoint slope = surface.slopeAt(electrodeNode.place, electrodeNode.reach);
    sum = {sum.x + slope.x, sum.y + slope.y};
    ++count;
  }
  return {electrodeNodes.front().place, 0, {sum.x / count, sum.y / count}};
}

}  // namespace

void requireMeshMemory(double bytes, std::size_t electrodeNodes, const MeshOptions& options) {
  requireMemory(bytes, options.memoryLimit, msg::tr("the 3D terrain of %1 electrodes", electrodeNodes),
                msg::tr("split the survey into smaller parts, or raise the memory limit"));
}

DrapedMesh::DrapedMesh(std::span<const ElectrodeNode> electrodeNodes, const GroundSurface& surface,
                       const MeshOptions& options, const Progress& progress)
    : plane(planeAround(electrodeNodes, surface)),
      lattice(electrodeNodes, 1, Lattice::Alignment::kMidCube),
      patches(lattice, surface),
      mesh(lattice, reliefTree(electrodeNodes, lattice, patches, surface, plane, options, progress)),
      elevations(mesh.drape(patches)),
      planar(mesh.drape(plane)) {}

double DrapedMesh::bytes() const {
  return kBytesPerElement * static_cast<double>(mesh.size());
}

bool DrapedMesh::isPlane() const {
  return std::ranges::equal(elevations, planar, [this](double real, double level) {
    return std::abs(real - level - elevations[0] + planar[0]) < lattice.plan.columnStep / 1000;
  });
}

ElectrodeNode DrapedMesh::underPlane(ElectrodeNode electrodeNode, const PointSource& pointSource) const {
  if (electrodeNode.depth > 0)
    electrodeNode.depth = std::max(plane.at(electrodeNode.place) - mesh.valueAt(pointSource, planar), 0.0);
  return electrodeNode;
}

ElementAssembler DrapedMesh::assembler(std::span<const double> heights, std::span<const double> conductivity) const {
  return [this, heights, conductivity](std::size_t element, double* matrix) {
    hexMatrix(mesh.shapeOf(element, heights), nullptr, matrix);
    for (int i = 0; i < kHexEntries && !conductivity.empty(); ++i) matrix[i] *= conductivity[element];
  };
}

double halfSpacePotential(const Plane& plane, const ElectrodeNode& source, const ElectrodeNode& receiver) {
  const double squared = square(source.place.x - receiver.place.x) + square(source.place.y - receiver.place.y) +
                         square(plane.at(source.place) - source.depth - plane.at(receiver.place) + receiver.depth);
  // The image is farther by four times the product of the two distances from the plane.
  const double beyond = 4 * source.depth * receiver.depth / (1 + square(plane.slope.x) + square(plane.slope.y));
  return (1 / std::sqrt(squared) + 1 / std::sqrt(squared + beyond)) / (4 * kPi);
}

}  // namespace geoelectric
