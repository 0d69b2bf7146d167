#include "algorithms/potential/currents/ground_potential.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/parallel.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/fitting/point_pattern.h"

namespace geoelectric {
namespace {

/// The currents, then the stations. Each reaches to the nearest of the other kind, as the field varies on that scale.
std::vector<ElectrodeNode> electrodeNodesFor(const GroundSurface& surface, std::span<const PointCurrent> currents,
                                             std::span<const PlanPoint> stations) {
  const PointIndex index(stations);
  const double least = std::fmax(patternOf(stations, 1e-6).step / 2, 1e-3);
  std::vector<ElectrodeNode> electrodes;
  for (const PointCurrent& current : currents) {
    const PlanPoint place{current.place.x, current.place.y};
    const double depth = std::max(surface.elevationAt(place) - current.place.z, 0.0);
    electrodes.push_back({place, depth, std::max(std::hypot(index.nearest(place).distance, depth), least), true});
  }
  electrodes.resize(currents.size() + stations.size());
  parallelFor(stations.size(), [&](std::size_t i) {
    double squared = kInfinity;
    for (const ElectrodeNode& source : std::span(electrodes).first(currents.size()))
      squared = std::min(squared, square(source.place.x - stations[i].x) + square(source.place.y - stations[i].y) +
                                      square(source.depth));
    electrodes[currents.size() + i] = {stations[i], 0, std::max(std::sqrt(squared), least)};
  });
  return electrodes;
}

}  // namespace

std::vector<double> InsulatedGround::conductivitiesOf(const HexMesh& mesh) const {
  std::vector<double> conductivities(resistivity ? mesh.size() : 0);
  const Lattice& lattice = mesh.lattice();
  parallelFor(conductivities.size(), [&](std::size_t element) {
    double sum = 0;
    for (int part = 0; part < 8; ++part) {
      const Cube eighth = mesh.cubes()[element].child(part);
      sum +=
          std::log(resistivity(lattice.middleOf(eighth), (eighth.corner[2] + eighth.side() / 2.0) * lattice.depthUnit));
    }
    conductivities[element] = std::exp(-sum / 8);
  });
  return conductivities;
}

std::vector<double> groundPotential(const InsulatedGround& ground, std::span<const PointCurrent> currents,
                                    std::span<const PlanPoint> stations, const Progress& progress) {
  std::vector<double> potentials(stations.size());
  double total = 0;
  for (const PointCurrent& current : currents) total += std::abs(current.current);
  if (total == 0) return potentials;
  std::vector<ElectrodeNode> electrodes = electrodeNodesFor(ground.surface, currents, stations);
  // A few currents repay a fine mesh around each; many are a body that a coarser one follows well enough.
  const DrapedMesh draped(electrodes, ground.surface, {.draft = currents.size() > 48}, progress.part(0, 0.1));
  // The load is scaled so that its field is near 1, whatever the units.
  const double scale = typicalReach(electrodes) / total;
  std::vector<PointSource> load;
  for (std::size_t s = 0; s < currents.size(); ++s) {
    PointSource& pointSource =
        load.emplace_back(draped.mesh.pointSourceAt(electrodes[s].place, electrodes[s].depth, draped.elevations));
    electrodes[s] = draped.underPlane(electrodes[s], pointSource);
    for (double& weight : pointSource.weights) weight *= scale * currents[s].current;
    pointSource.joinsLast = s > 0;
  }
  parallelFor(stations.size(), [&](std::size_t i) {
    for (std::size_t s = 0; s < currents.size(); ++s)
      potentials[i] += currents[s].current * halfSpacePotential(draped.plane, electrodes[s], {stations[i]});
    if (!std::isfinite(potentials[i])) potentials[i] = kNoValue;
  });
  if (draped.isPlane() && !ground.resistivity) return potentials;

  const FrontTree tree = draped.mesh.dissect(std::move(load));
  requireMeshMemory(draped.bytes() + tree.workingBytes() + 4 * static_cast<double>(tree.factorSize), stations.size(),
                    {});
  const std::vector<double> conductivities = ground.conductivitiesOf(draped.mesh);
  FrontalSolver solver(tree, true);
  PointSourceFields field;
  for (const bool isReal : {false, true}) {
    solver.responses(isReal ? draped.assembler(draped.elevations, conductivities) : draped.assembler(draped.planar),
                     isReal ? progress.part(0.55, 1) : progress.part(0.1, 0.55));
    solver.fields(0, 1, field, progress);
    for (std::size_t i = 0; i < stations.size(); ++i) {
      const PointSource pointSource = draped.mesh.pointSourceAt(stations[i], 0, draped.elevations);
      for (int n = 0; n < kHexNodes; ++n)
        potentials[i] +=
            (isReal ? 1 : -1) * pointSource.weights[n] * *field.at(tree.mesh.of(pointSource.element)[n]) / scale;
    }
  }
  return potentials;
}

std::vector<double> terrainEffect(const Body& body, const GroundSurface& surface, std::span<const SpacePoint> stations,
                                  bool& emerges, const Progress& progress) {
  std::vector<PlanPoint> plan;
  double size = body.ground - body.place.z;
  for (const SpacePoint& station : stations) {
    plan.push_back({station.x, station.y});
    size = std::max(size, std::hypot(station.x - body.place.x, station.y - body.place.y));
  }
  const std::vector<PointCurrent> all = bodyCurrents(body, 8 * size);
  std::vector<PointCurrent> buried;
  // Of an endless body, a pair of opposite points goes whole or not at all, lest it leave a net current.
  const std::size_t group = body.model == BodyModel::Sheet || body.model == BodyModel::Cylinder ? 2 : 1;
  for (std::size_t first = 0; first < all.size(); first += group) {
    const std::span<const PointCurrent> points = std::span(all).subspan(first, group);
    const auto isBuried = [&](const PointCurrent& p) {
      return p.place.z < surface.elevationAt({p.place.x, p.place.y});
    };
    if (std::ranges::all_of(points, isBuried))
      buried.insert(buried.end(), points.begin(), points.end());
    else
      emerges |= std::hypot(points[0].place.x - body.place.x, points[0].place.y - body.place.y) < size;
  }
  std::vector<double> effect = groundPotential({surface}, buried, plan, progress);
  parallelFor(stations.size(), [&](std::size_t i) {
    const SpacePoint& at = stations[i];
    const double mirrored = body.model == BodyModel::ChargedPlate ? 2 * body.ground - at.z : at.z;
    for (const PointCurrent& p : all) {
      const double across = square(at.x - p.place.x) + square(at.y - p.place.y);
      effect[i] -=
          p.current / (4 * kPi) *
          (1 / std::sqrt(across + square(at.z - p.place.z)) + 1 / std::sqrt(across + square(mirrored - p.place.z)));
    }
  });
  return effect;
}

}  // namespace geoelectric
