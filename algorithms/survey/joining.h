#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/survey/survey.h"

namespace geoelectric {

/// An electrode of one of the spreads that are joined.
struct SpreadElectrode {
  std::size_t spread = 0;
  std::size_t index = 0;
};

/// Spreads that have become one line or area.
struct JoinedSpreads {
  std::vector<std::size_t> spreads;
  /// For each electrode, those that it stands for, the earliest spread's first. Along a line they are in order, in the
  /// direction of the first spread; remote ones come last.
  std::vector<std::vector<SpreadElectrode>> electrodes;
  std::vector<double> distances;  ///< Of each electrode, from the first; kNoValue in an area
};

/// Electrodes of different spreads within `tolerance` metres in plan become one; 0 takes a tenth of the least spacing.
/// Spreads are joined if they share an electrode that is not remote, or if one continues the other's straight line
/// within one and a half spacings. Each of the others stays alone. The readings are not used.
std::vector<JoinedSpreads> joinSpreads(std::span<const Survey> spreads, double tolerance);

}  // namespace geoelectric
