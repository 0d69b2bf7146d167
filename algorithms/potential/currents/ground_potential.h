// Finite-element forward modelling of point currents under topography.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "algorithms/fem/draped_mesh.h"
#include "algorithms/potential/sources/models.h"

namespace geoelectric {

/// The resistivity at a depth below a place, as a multiple of the host's.
using RelativeResistivity = std::function<double(PlanPoint place, double depth)>;

/// Ground with insulating air above it.
struct InsulatedGround {
  const GroundSurface& surface;
  RelativeResistivity resistivity;  ///< If empty, the ground is uniform

  /// For each element of a mesh; empty for uniform ground.
  std::vector<double> conductivitiesOf(const HexMesh& mesh) const;
};

/// The potential of point currents at stations on the ground. A current above the ground is put on it. A station that
/// stands on a current has kNoValue. The time hardly grows with the number of either.
std::vector<double> groundPotential(const InsulatedGround& ground, std::span<const PointCurrent> currents,
                                    std::span<const PlanPoint> stations, const Progress& progress);

/// What uneven ground under insulating air adds to bodyPotential() at each station. Parts of the body that would lie in
/// the air are left out, and `emerges` is set if they lie among the stations.
std::vector<double> terrainEffect(const Body& body, const GroundSurface& surface, std::span<const SpacePoint> stations,
                                  bool& emerges, const Progress& progress);

}  // namespace geoelectric
