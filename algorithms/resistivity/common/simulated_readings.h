#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/resistivity/common/body.h"

namespace geoelectric {

struct SimulationOptions {
  double resistivity = 100;         ///< Of the background, Ωm
  double chargeability = 0;         ///< Of the background, mV/V
  std::vector<SectionBody> bodies;  ///< Under a line. A later one covers an earlier one
  double noise = 0;                 ///< Standard deviation of each resistance, as a fraction of it
  double chargeabilityNoise = 0;    ///< Standard deviation of each apparent chargeability, mV/V
  std::uint64_t seed = 1;
  double memoryLimit = 0;  ///< Bytes; 0 is defaultMemoryLimit()
};

/// Values for each reading of the survey; kNoValue for one that has a modellingObstacle().
struct SimulatedReadings {
  std::vector<double> resistance;     ///< Ω
  std::vector<double> chargeability;  ///< mV/V: 1 − R(ρ)/R(ρ/(1 − η)). Empty if nothing is chargeable
  std::vector<Message> warnings;
};

/// Throws InputError for an option that is out of its range.
void validateSimulation(const SimulationOptions& options);

/// Spreads the `exact` values of the usable readings over all readings, and adds the noise.
SimulatedReadings withNoise(const SimulatedReadings& exact, const std::vector<bool>& usable,
                            const SimulationOptions& options);

}  // namespace geoelectric
