// The residual (pure) anomaly of mise-à-la-masse: removal of the normal field.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/progress.h"
#include "algorithms/fitting/sample.h"

namespace geoelectric {

struct PureAnomalyOptions {
  SpacePoint source;               ///< The current electrode
  std::optional<double> strength;  ///< ρI, in the values' unit times metres; fitted if absent
  bool fitBaseLevel = true;        ///< Off if the potential's reference electrode was truly remote
  /// At each station for unit ρI, as terrain or a return electrode make it. If empty, it is 1/(2πR).
  std::vector<double> unitField;
};

struct PureAnomaly {
  std::vector<double> normal;  ///< kNoValue at a station that stands on the electrode
  std::vector<double> anomaly;
  double strength = 0;
  double baseLevel = 0;
  std::vector<Message> warnings;
};

/// Subtracts the current electrode's own field in uniform ground, ρI/(2πR) plus a base level, to leave the body's.
PureAnomaly pureAnomaly(std::span<const Sample> stations, const PureAnomalyOptions& options,
                        const Progress& progress = {});

}  // namespace geoelectric
