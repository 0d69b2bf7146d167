// Despiking and outlier screening, before downward continuation.
#pragma once

#include <span>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/fitting/sample.h"

// Checks of the stations, for defects that downward continuation would turn into sources.

namespace geoelectric {

/// A profile less the single stations that stand far off the curve through their neighbours, each with a warning.
std::vector<Sample> withoutSpikes(std::span<const Sample> stations, std::vector<Message>& warnings);

/// Warns of stretches of a profile that are far wider than the intervals on both sides of them.
void warnOfGaps(std::span<const Sample> stations, std::vector<Message>& warnings);

/// A map less the isolated stations far outside it, such as a base station, with a warning that places them.
std::vector<Sample> withoutStrays(std::span<const Sample> stations, std::vector<Message>& warnings);

}  // namespace geoelectric
