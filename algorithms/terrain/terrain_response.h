// Numerical geometric factors, by 3D finite elements.
#pragma once

#include <cstdint>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/survey/line_path.h"
#include "algorithms/survey/terrain.h"
#include "algorithms/terrain/uniform_ground.h"

namespace geoelectric {

enum class ReliefIssue : std::uint8_t { DemEnds, DemHoles, DemCoarse, Cliff, SideRelief, Change };

struct TerrainResponse {
  std::vector<double> resistances;  ///< Ω over ground of 1 Ωm; kNoValue for a reading that has a modellingObstacle()
  std::vector<Message> warnings;
  std::size_t elements = 0;
};

/// What a survey would read over uniform ground under a surface: the inverse of each true geometric factor. The
/// electrodes stand on the surface, whatever their z. It warns where the surface is not known well enough.
TerrainResponse terrainResponse(const Survey& survey, const GroundSurface& surface, const MeshOptions& options,
                                const Progress& progress);

/// A warning, with its size, if the ground beside a line changes its readings enough to matter to a method that takes
/// the terrain under the line to run on unchanged across it. `remedy` ends the warning.
std::vector<Message> sideReliefWarnings(const Survey& survey, const GroundSurface& surface, const LinePath& path,
                                        const Terrain& terrain, const Message& remedy, const Progress& progress);

}  // namespace geoelectric
