#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/resistivity/line/body.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// Where 3D terrain changes a reading by more than this share, the reading lies near a null, and the ratio is unsteady.
inline constexpr double kSteadyTerrainShare = 0.75;

struct SimulationOptions {
  double resistivity = 100;         ///< Of the background, Ωm
  double chargeability = 0;         ///< Of the background, mV/V
  std::vector<SectionBody> bodies;  ///< A later one covers an earlier one
  double noise = 0;                 ///< Standard deviation of each resistance, as a fraction of it
  double chargeabilityNoise = 0;    ///< Standard deviation of each apparent chargeability, mV/V
  std::uint64_t seed = 1;
  double memoryLimit = 0;  ///< Bytes; 0 is defaultMemoryLimit()
};

/// Values for each reading of the survey; kNoValue for one that has a modellingObstacle().
struct SimulatedReadings {
  std::vector<double> resistance;     ///< Ω
  std::vector<double> chargeability;  ///< mV/V: 1 − R(ρ)/R(ρ/(1 − η)). Empty if nothing is chargeable
};

/// What a survey would read over bodies in a background, by 2.5D finite elements: current flows in three dimensions,
/// but neither the ground nor the terrain changes across the line. If `uniform` is given, each reading is scaled so
/// that ground of 1 Ωm gives that resistance, which takes in the true 3D terrain.
SimulatedReadings simulateReadings(const LineSurvey& survey, const SimulationOptions& options, const Progress& progress,
                                   std::span<const double> uniform = {});

/// A warning if the terrain under the line is too steep for the finite elements' usual accuracy, else nothing.
std::vector<std::string> steepGroundWarnings(const LineSurvey& survey);

/// The resistance in Ω of each reading over uniform ground of 1 Ωm with the survey's terrain: the inverse of its true
/// geometric factor. kNoValue for a reading that has a modellingObstacle().
std::vector<double> uniformGroundResistances(const LineSurvey& survey, const Progress& progress,
                                             double memoryLimit = 0);

}  // namespace geoelectric
