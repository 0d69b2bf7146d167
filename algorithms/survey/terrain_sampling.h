#pragma once

#include <functional>
#include <span>

#include "algorithms/survey/line_path.h"
#include "algorithms/survey/terrain.h"

namespace geoelectric {

/// The elevation in metres at a place, or kNoValue where it is unknown.
using ElevationModel = std::function<double(PlanPoint)>;

struct TerrainSampling {
  double from = 0;  ///< The stretch of distance to cover, in metres
  double to = 0;
  double step = 1;       ///< Between samples, in metres; widened where that would give over 50,000
  double tolerance = 0;  ///< How far the simplified ground may lie from the samples, in metres
};

struct SampledTerrain {
  Terrain terrain;
  double gap = 0;  ///< The length between the outer fixed points that had no elevation, and was bridged, in metres
};

/// The ground along a path. It passes exactly through the `fixed` points, such as electrodes, which may stand a little
/// to one side of the path: their difference from the model is spread smoothly between them.
SampledTerrain sampleTerrain(const LinePath& path, const ElevationModel& model, std::span<const SectionPoint> fixed,
                             const TerrainSampling& sampling);

}  // namespace geoelectric
