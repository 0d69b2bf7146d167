#include "algorithms/terrain/relief/uniform_ground.h"

#include <algorithm>
#include <cmath>

#include "algorithms/algebra/memory.h"
#include "algorithms/core/error.h"
#include "algorithms/terrain/relief/refinement.h"

namespace geoelectric {
namespace {

/// Of the mesh, its patches and its tree of fronts.
constexpr double kBytesPerElement = 2500;

void requireRoom(double bytes, std::size_t poles, const ReliefOptions& options) {
  requireMemory(bytes, options.memoryLimit, message("the 3D terrain of ", poles, " electrodes"),
                "split the survey into smaller parts, or raise the memory limit");
}

/// The potentials, their scales, and the root front with its children.
double bytesOfPairs(std::size_t poles) {
  return 8 * 4 * square(static_cast<double>(poles));
}

Octree reliefTree(std::span<const GroundPole> poles, const Lattice& lattice, GroundPatches& patches,
                  const GroundSurface& surface, const Plane& plane, const ReliefOptions& options,
                  const Progress& progress) {
  requireRoom(bytesOfPairs(poles.size()), poles.size(), options);
  Octree tree(lattice.rootLevel);
  // With four elements between poles, a point source errs by about 0.2 %; with two, by several per cent.
  refineAtPoles(tree, lattice, poles, 0.25);
  if (!options.draft) {
    // The scaling cancels less where the ground is steep against the plane, and among the large elements.
    constexpr double kSteep = 0.3;
    std::vector<GroundPole> steep;
    std::ranges::copy_if(poles, std::back_inserter(steep), [&](const GroundPole& pole) {
      const PlanPoint slope = surface.slopeAt(pole.place, pole.reach / 2);
      return pole.depth > 0 || std::hypot(slope.x - plane.slope.x, slope.y - plane.slope.y) > kSteep;
    });
    refineAtPoles(tree, lattice, steep, 0.125);
    refineAtPoles(tree, lattice, poles, 1, {1.1, 1.1, 1.5 * lattice.radius});
  }
  refineOnRelief(tree, lattice, patches, poles, options.draft ? 5e-3 : 1e-3, surface.cellSize() / 2,
                 tree.leafCount() * 3 / 2 + 6000, progress);
  if (options.refine) options.refine(tree, lattice);
  requireRoom(bytesOfPairs(poles.size()) + kBytesPerElement * static_cast<double>(tree.leafCount()), poles.size(),
              options);
  return tree;
}

Plane planeAround(std::span<const GroundPole> poles, const GroundSurface& surface) {
  PlanPoint sum;
  double count = 0;
  for (const GroundPole& pole : poles) {
    if (pole.remote) continue;
    const PlanPoint slope = surface.slopeAt(pole.place, pole.reach);
    sum = {sum.x + slope.x, sum.y + slope.y};
    ++count;
  }
  return {poles.front().place, 0, {sum.x / count, sum.y / count}};
}

}  // namespace

UniformGround::UniformGround(std::span<const GroundPole> poles, const GroundSurface& surface,
                             const ReliefOptions& options, const Progress& progress)
    : poles_(poles.begin(), poles.end()),
      isDraft_(options.draft),
      plane_(planeAround(poles, surface)),
      lattice_(poles, 1),
      patches_(lattice_, surface),
      mesh_(lattice_, reliefTree(poles, lattice_, patches_, surface, plane_, options, progress)),
      elevations_(mesh_.drape(patches_)),
      tree_(mesh_.dissect(poles, elevations_)),
      bytes_(bytesOfPairs(poles.size()) + kBytesPerElement * static_cast<double>(mesh_.size()) + tree_.workingBytes()) {
  requireRoom(bytes_, poles.size(), options);
  if (options.draft) scales_.assign(poles.size() * poles.size(), 1);
}

std::vector<double> UniformGround::solve(std::span<const double> elevations, const Progress& progress) const {
  const auto assemble = [&](std::size_t element, double* matrix) {
    hexMatrix(mesh_.shapeOf(element, elevations), nullptr, matrix);
  };
  return FrontalSolver(tree_, false).responses(assemble, progress);
}

std::vector<double> UniformGround::underPlane(std::span<const double> planar) const {
  // A buried probe keeps its place in its element, so under the plane its depth is a little different.
  std::vector<GroundPole> moved = poles_;
  for (std::size_t i = 0; i < moved.size(); ++i) {
    if (moved[i].depth > 0) moved[i].depth = plane_.at(moved[i].place) - mesh_.valueAt(tree_.probes[i], planar);
  }
  std::vector<double> exact;
  exact.reserve(moved.size() * moved.size());
  for (const GroundPole& source : moved) {
    for (const GroundPole& receiver : moved)
      exact.push_back(&source == &receiver ? 0 : halfSpacePotential(plane_, source, receiver));
  }
  return exact;
}

std::vector<double> UniformGround::scaled(const std::function<std::vector<double>(const Progress&)>& solution,
                                          const Progress& progress) {
  const double split = scales_.empty() ? 0.5 : 0;
  if (scales_.empty()) {
    const std::vector<double> planar = mesh_.drape(plane_);
    std::vector<double> scales = solve(planar, progress.part(0, split));
    std::ranges::transform(underPlane(planar), scales, scales.begin(), std::divides());
    scales_ = std::move(scales);
  }
  std::vector<double> result = solution(progress.part(split, 1));
  std::ranges::transform(result, scales_, result.begin(), std::multiplies());
  return result;
}

std::vector<double> UniformGround::potentials(const Progress& progress) {
  const std::vector<double> planar = mesh_.drape(plane_);
  const auto isOnPlane = [&, lift = elevations_[0] - planar[0]](double real, double level) {
    return std::abs(real - level - lift) < lattice_.plan.columnStep / 1000;
  };
  if (!isDraft_ && std::ranges::equal(elevations_, planar, isOnPlane)) return underPlane(planar);
  return scaled([this](const Progress& part) { return solve(elevations_, part); }, progress);
}

std::vector<double> UniformGround::potentialsUnder(const GroundSurface& surface, const Progress& progress) {
  GroundPatches patches(lattice_, surface);
  return scaled([&](const Progress& part) { return solve(mesh_.drape(patches), part); }, progress);
}

std::vector<double> UniformGround::potentialsWith(const ElementAssembler& assemble, const Progress& progress) {
  return scaled([&](const Progress& part) { return FrontalSolver(tree_, false).responses(assemble, part); }, progress);
}

std::vector<double> resistancesOf(const GroundLayout& layout, std::span<const double> potentials) {
  std::vector<double> resistances;
  for (const Quadrupole& reading : layout.readings) {
    resistances.push_back(sumOverPairs(
        reading, [&](int source, int receiver) { return potentials[source * layout.poles.size() + receiver]; }));
  }
  return resistances;
}

double halfSpacePotential(const Plane& plane, const GroundPole& source, const GroundPole& receiver) {
  const double squared = square(source.place.x - receiver.place.x) + square(source.place.y - receiver.place.y) +
                         square(plane.at(source.place) - source.depth - plane.at(receiver.place) + receiver.depth);
  // The image is farther by four times the product of the two distances from the plane.
  const double beyond = 4 * source.depth * receiver.depth / (1 + square(plane.slope.x) + square(plane.slope.y));
  return (1 / std::sqrt(squared) + 1 / std::sqrt(squared + beyond)) / (4 * kPi);
}

}  // namespace geoelectric
