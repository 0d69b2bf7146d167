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

Octree reliefTree(std::span<const ElectrodeNode> poles, const Lattice& lattice, GroundPatches& patches,
                  const GroundSurface& surface, const Plane& plane, const MeshOptions& options,
                  const Progress& progress) {
  Octree tree(lattice.rootLevel);
  // With four elements between poles, a point source errs by about 0.2 %; with two, by several per cent.
  refineAtElectrodes(tree, lattice, poles, 0.25);
  if (!options.draft) {
    // The scaling cancels less where the ground is steep against the plane, and among the large elements.
    constexpr double kSteep = 0.3;
    std::vector<ElectrodeNode> steep;
    std::ranges::copy_if(poles, std::back_inserter(steep), [&](const ElectrodeNode& pole) {
      const PlanPoint slope = surface.slopeAt(pole.place, pole.reach / 2);
      return pole.depth > 0 || std::hypot(slope.x - plane.slope.x, slope.y - plane.slope.y) > kSteep;
    });
    refineAtElectrodes(tree, lattice, steep, 0.125);
    refineAtElectrodes(tree, lattice, poles, 1, {1.1, 1.1, 1.5 * lattice.radius});
  }
  refineOnRelief(tree, lattice, patches, poles, options.draft ? 5e-3 : 1e-3, surface.cellSize() / 2,
                 tree.leafCount() * 3 / 2 + 6000, progress);
  if (options.refine) options.refine(tree, lattice);
  requireMeshMemory(kBytesPerElement * static_cast<double>(tree.leafCount()), poles.size(), options);
  return tree;
}

Plane planeAround(std::span<const ElectrodeNode> poles, const GroundSurface& surface) {
  PlanPoint sum;
  double count = 0;
  for (const ElectrodeNode& pole : poles) {
    if (pole.remote) continue;
    const PlanPoint slope = surface.slopeAt(pole.place, pole.reach);
    sum = {sum.x + slope.x, sum.y + slope.y};
    ++count;
  }
  return {poles.front().place, 0, {sum.x / count, sum.y / count}};
}

}  // namespace

void requireMeshMemory(double bytes, std::size_t poles, const MeshOptions& options) {
  requireMemory(bytes, options.memoryLimit, msg::tr("the 3D terrain of %1 electrodes", poles),
                msg::tr("split the survey into smaller parts, or raise the memory limit"));
}

DrapedMesh::DrapedMesh(std::span<const ElectrodeNode> poles, const GroundSurface& surface, const MeshOptions& options,
                       const Progress& progress)
    : plane(planeAround(poles, surface)),
      lattice(poles, 1, Lattice::Alignment::kMidCube),
      patches(lattice, surface),
      mesh(lattice, reliefTree(poles, lattice, patches, surface, plane, options, progress)),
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

ElectrodeNode DrapedMesh::underPlane(ElectrodeNode pole, const PointSource& pointSource) const {
  if (pole.depth > 0) pole.depth = std::max(plane.at(pole.place) - mesh.valueAt(pointSource, planar), 0.0);
  return pole;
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
