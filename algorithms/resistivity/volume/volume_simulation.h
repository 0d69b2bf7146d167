#pragma once

#include <span>

#include "algorithms/core/progress.h"
#include "algorithms/resistivity/common/simulated_readings.h"
#include "algorithms/resistivity/volume/volume_body.h"
#include "algorithms/survey/survey.h"

namespace geoelectric {

/// What a survey would read over bodies in a background under any surface, by 3D finite elements. A later body covers
/// an earlier one; `options.bodies` is not used. The electrodes stand on the surface, whatever their z.
SimulatedReadings simulateVolume(const Survey& survey, const GroundSurface& surface, std::span<const VolumeBody> bodies,
                                 const SimulationOptions& options, const Progress& progress);

}  // namespace geoelectric
