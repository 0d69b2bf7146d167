#include "algorithms/resistivity/volume/volume_simulation.h"

#include <algorithm>
#include <cmath>

#include "algorithms/fitting/point_index.h"
#include "algorithms/terrain/dem_uncertainty.h"
#include "algorithms/terrain/uniform_ground.h"

namespace geoelectric {
namespace {

using resistivity::CubeParts;
using resistivity::LatticeBodies;

/// Divides the cubes that a contact cuts or touches, until they are small beside their distance from the electrodes.
void refineAtContacts(Octree& tree, const Lattice& lattice, std::span<const VolumeBody> bodies,
                      std::span<const ElectrodeNode> electrodeNodes, const Progress& progress) {
  constexpr double kShareOfDistance = 0.3;
  const LatticeBodies placed(bodies, lattice);
  std::vector<PlanPoint> places(electrodeNodes.size());
  std::ranges::transform(electrodeNodes, places.begin(), &ElectrodeNode::place);
  const PointIndex index(places);
  for (std::vector<Cube> open = tree.leaves(); !open.empty();) {
    const Cube cube = open.back();
    open.pop_back();
    progress.check();
    const double width = lattice.widthOf(cube.level);
    const PointIndex::Match nearest = index.nearest(lattice.middleOf(cube));
    const double away = std::hypot(nearest.distance, (cube.corner[2] + cube.side() / 2.0) * lattice.depthUnit);
    // Far from the whole survey, the readings feel a contact too little to repay it.
    const double share = std::min(kShareOfDistance * (1 + away / lattice.radius), 1.2);
    if (width <= share * std::max(away, electrodeNodes[nearest.index].reach / 2) || !placed.meetsContact(cube))
      continue;
    tree.split(cube);
    for (int child = 0; child < 8; ++child) open.push_back(cube.child(child));
  }
}

std::vector<double> potentialsOver(UniformGround& ground, std::span<const VolumeBody> bodies,
                                   const SimulationOptions& options, bool charged, const Progress& progress) {
  const auto conductivityOf = [charged](double resistivity, double chargeability) {
    return (charged ? 1 - chargeability / 1000 : 1) / resistivity;
  };
  std::vector<double> conductivities{conductivityOf(options.resistivity, options.chargeability)};
  for (const VolumeBody& body : bodies) conductivities.push_back(conductivityOf(body.resistivity, body.chargeability));
  if (bodies.empty()) {
    std::vector<double> potentials = ground.potentials(progress);
    for (double& potential : potentials) potential /= conductivities.front();
    return potentials;
  }
  const HexMesh& mesh = ground.draped().mesh;
  const LatticeBodies placed(bodies, mesh.lattice());
  const auto assemble = [&](std::size_t element, double* matrix) {
    const HexShape shape = mesh.shapeOf(element, ground.draped().elevations);
    const CubeParts parts = placed.partsOf(mesh.cubes()[element]);
    if (parts.isWhole()) {
      hexMatrix(shape, nullptr, matrix);
      for (int i = 0; i < kHexEntries; ++i) matrix[i] *= conductivities[parts.bodies.front() + 1];
    } else {
      const GaussWeights weights = resistivity::mixedWeights(parts, conductivities);
      hexMatrix(shape, &weights, matrix);
    }
  };
  return ground.potentialsWith(assemble, progress);
}

}  // namespace

SimulatedReadings simulateVolume(const Survey& survey, const GroundSurface& surface, std::span<const VolumeBody> bodies,
                                 const SimulationOptions& options, const Progress& progress) {
  validateSimulation(options);
  validateBodies(bodies);
  std::vector<bool> usable;
  Survey used{survey.electrodes};
  for (const Quadrupole& reading : survey.readings) {
    usable.push_back(modellingObstacle(survey, reading) == Reason::None);
    if (usable.back()) used.readings.push_back(reading);
  }
  if (used.readings.empty()) return withNoise({}, usable, options);
  const NodeLayout layout = layOutNodes(used);
  const auto refine = [&](Octree& tree, const Lattice& lattice) {
    refineAtContacts(tree, lattice, bodies, layout.nodes, progress);
  };
  UniformGround ground(layout.nodes, surface, {.memoryLimit = options.memoryLimit, .refine = refine},
                       progress.part(0, 0.1));
  const bool varies = std::ranges::any_of(
      bodies, [&options](const VolumeBody& body) { return body.chargeability != options.chargeability; });
  const double split = varies ? 0.7 : 1;
  SimulatedReadings exact{
      resistancesOf(layout, potentialsOver(ground, bodies, options, false, progress.part(0.1, split)))};
  if (varies) {
    exact.chargeability = resistancesOf(layout, potentialsOver(ground, bodies, options, true, progress.part(split, 1)));
    for (std::size_t i = 0; i < exact.resistance.size(); ++i)
      exact.chargeability[i] = 1000 * (1 - exact.resistance[i] / exact.chargeability[i]);
  } else if (options.chargeability > 0) {
    exact.chargeability.assign(exact.resistance.size(), options.chargeability);
  }
  exact.warnings = demUncertainties(layout, surface, ground.draped().mesh, ground.draped().plane);
  return withNoise(exact, usable, options);
}

}  // namespace geoelectric
