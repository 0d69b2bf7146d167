#include "algorithms/terrain/uniform_ground.h"

#include <algorithm>
#include <cmath>

namespace geoelectric {
namespace {

/// The potentials, their scales, and the root front with its children.
double bytesOfPairs(std::size_t electrodes) {
  return 8 * 4 * square(static_cast<double>(electrodes));
}

std::span<const ElectrodeNode> ifTheyFit(std::span<const ElectrodeNode> electrodes, const MeshOptions& options) {
  requireMeshMemory(bytesOfPairs(electrodes.size()), electrodes.size(), options);
  return electrodes;
}

}  // namespace

UniformGround::UniformGround(std::span<const ElectrodeNode> electrodes, const GroundSurface& surface,
                             const MeshOptions& options, const Progress& progress)
    : electrodes_(electrodes.begin(), electrodes.end()),
      isDraft_(options.draft),
      draped_(ifTheyFit(electrodes, options), surface, options, progress),
      tree_(draped_.mesh.dissect(electrodes, draped_.elevations)) {
  requireMeshMemory(bytesOfPairs(electrodes.size()) + draped_.bytes() + tree_.workingBytes(), electrodes.size(),
                    options);
  if (options.draft) scales_.assign(electrodes.size() * electrodes.size(), 1);
}

std::vector<double> UniformGround::solve(std::span<const double> elevations, const Progress& progress) const {
  return FrontalSolver(tree_, false).responses(draped_.assembler(elevations), progress);
}

std::vector<double> UniformGround::underPlane() const {
  std::vector<ElectrodeNode> moved = electrodes_;
  for (std::size_t i = 0; i < moved.size(); ++i) moved[i] = draped_.underPlane(moved[i], tree_.pointSources[i]);
  std::vector<double> exact;
  exact.reserve(moved.size() * moved.size());
  for (const ElectrodeNode& source : moved) {
    for (const ElectrodeNode& receiver : moved)
      exact.push_back(&source == &receiver ? 0 : halfSpacePotential(draped_.plane, source, receiver));
  }
  return exact;
}

std::vector<double> UniformGround::scaled(const std::function<std::vector<double>(const Progress&)>& solution,
                                          const Progress& progress) {
  const double split = scales_.empty() ? 0.5 : 0;
  if (scales_.empty()) {
    std::vector<double> scales = solve(draped_.planar, progress.part(0, split));
    std::ranges::transform(underPlane(), scales, scales.begin(), std::divides());
    scales_ = std::move(scales);
  }
  std::vector<double> result = solution(progress.part(split, 1));
  std::ranges::transform(result, scales_, result.begin(), std::multiplies());
  return result;
}

std::vector<double> UniformGround::potentials(const Progress& progress) {
  if (!isDraft_ && draped_.isPlane()) return underPlane();
  return scaled([this](const Progress& part) { return solve(draped_.elevations, part); }, progress);
}

std::vector<double> UniformGround::potentialsUnder(const GroundSurface& surface, const Progress& progress) {
  GroundPatches patches(draped_.lattice, surface);
  return scaled([&](const Progress& part) { return solve(draped_.mesh.drape(patches), part); }, progress);
}

std::vector<double> UniformGround::potentialsWith(const ElementAssembler& assemble, const Progress& progress) {
  return scaled([&](const Progress& part) { return FrontalSolver(tree_, false).responses(assemble, part); }, progress);
}

std::vector<double> resistancesOf(const NodeLayout& layout, std::span<const double> potentials) {
  std::vector<double> resistances;
  for (const Quadrupole& reading : layout.readings) {
    resistances.push_back(sumOverPairs(
        reading, [&](int source, int receiver) { return potentials[source * layout.nodes.size() + receiver]; }));
  }
  return resistances;
}

}  // namespace geoelectric
