#pragma once

#include "algorithms/survey/survey.h"
#include "algorithms/survey/terrain.h"

namespace geoelectric {

/// A survey projected on a line: x is the horizontal distance along it, and y the offset to its left. All electrodes
/// but the remote ones stand on the terrain, at y = 0.
struct LineSurvey : Survey {
  Terrain terrain;
};

}  // namespace geoelectric
