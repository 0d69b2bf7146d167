#pragma once

#include <span>
#include <string>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/progress.h"
#include "algorithms/resistivity/common/simulated_readings.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// Where 3D terrain changes a reading by more than this share, the reading lies near a null, and the ratio is unsteady.
inline constexpr double kSteadyTerrainShare = 0.75;

/// What a survey would read over bodies in a background, by 2.5D finite elements: current flows in three dimensions,
/// but neither the ground nor the terrain changes across the line. If `uniform` is given, each reading is scaled so
/// that ground of 1 Ωm gives that resistance, which takes in the true 3D terrain.
SimulatedReadings simulateReadings(const LineSurvey& survey, const SimulationOptions& options, const Progress& progress,
                                   std::span<const double> uniform = {});

/// A warning if the terrain under the line is too steep for the finite elements' usual accuracy, else nothing.
std::vector<Message> steepGroundWarnings(const LineSurvey& survey);

/// The resistance in Ω of each reading over uniform ground of 1 Ωm with the survey's terrain: the inverse of its true
/// geometric factor. kNoValue for a reading that has a modellingObstacle().
std::vector<double> uniformGroundResistances(const LineSurvey& survey, const Progress& progress,
                                             double memoryLimit = 0);

}  // namespace geoelectric
