#include "algorithms/resistivity/common/simulated_readings.h"

#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"

namespace geoelectric {

void validateSimulation(const SimulationOptions& options) {
  if (!(options.resistivity > 0) || std::isinf(options.resistivity))
    throw InputError(msg::tr("the background resistivity is %1 Ωm; give one above 0", options.resistivity));
  if (!(0 <= options.chargeability && options.chargeability < 1000))
    throw InputError(
        msg::tr("the background chargeability is %1 mV/V; give one from 0 to below 1000", options.chargeability));
  if (!(0 <= options.noise && options.noise <= 1))
    throw InputError(msg::tr("the noise is %1; give a fraction from 0 to 1, such as 0.02 for 2 %", options.noise));
  if (!(options.chargeabilityNoise >= 0))
    throw InputError(msg::tr("the chargeability's noise is %1 mV/V; give 0 or more", options.chargeabilityNoise));
  validateBodies(options.bodies);
}

SimulatedReadings withNoise(const SimulatedReadings& exact, const std::vector<bool>& usable,
                            const SimulationOptions& options) {
  const std::size_t count = usable.size();
  SimulatedReadings result{std::vector(count, kNoValue), std::vector(exact.chargeability.empty() ? 0 : count, kNoValue),
                           exact.warnings};
  Noise noise(options.seed);
  for (std::size_t i = 0, next = 0; i < count; ++i) {
    // Both are drawn for every row, so that a row's noise does not depend on the others or on the model.
    const double resistanceNoise = options.noise * noise.normal();
    const double chargeabilityNoise = options.chargeabilityNoise * noise.normal();
    if (!usable[i]) continue;
    result.resistance[i] = exact.resistance[next] * (1 + resistanceNoise);
    if (!result.chargeability.empty()) result.chargeability[i] = exact.chargeability[next] + chargeabilityNoise;
    ++next;
  }
  return result;
}

}  // namespace geoelectric
