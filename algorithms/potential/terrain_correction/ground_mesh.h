// The boundary elements of the ground.
#pragma once

#include <vector>

#include "algorithms/potential/terrain_correction/correction.h"
#include "algorithms/potential/terrain_correction/dipole_tree.h"

namespace geoelectric {

/// The ground as elements for the dipole layer: one at each node of a grid, in the grid's order, then ever larger ones
/// around it, out to where the rest subtends no angle that matters.
struct GroundMesh {
  std::vector<SpacePoint> places;        ///< In metres
  std::vector<SurfaceElement> elements;  ///< In the grid's own frame, in units of its column step
};

/// `elevations` has a value for every node, and stands in where `ground` gives none. Beyond the last known ground the
/// surface goes on level.
GroundMesh meshGround(const Grid& grid, const std::vector<double>& elevations, const GroundFunction& ground,
                      const Progress& progress);

/// The place on the grid that is nearest to a point.
PlanPoint clampedToGrid(const Grid& grid, PlanPoint point);

}  // namespace geoelectric
