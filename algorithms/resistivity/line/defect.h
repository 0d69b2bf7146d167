#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// Why some of a line's readings do not fit.
struct Defect {
  enum class Kind : std::uint8_t {
    kSwapped,      ///< `electrode` and `other` stand in each other's place
    kMisplaced,    ///< `electrode` stands `size` metres farther along the ground, give or take `uncertainty`
    kPoorContact,  ///< Many of the readings of `electrode` fail
    kSignalEnds,   ///< Most of the readings with an offset of `size` metres or more fail
    kWeakSignal,   ///< The fit's noise is over a tenth of these readings' signal
    kOutliers,     ///< They were left out, and have nothing in common
  };

  Kind kind = Kind::kOutliers;
  int electrode = kAtInfinity;
  int other = kAtInfinity;
  double size = 0;
  double uncertainty = 0;
  std::vector<std::size_t> readings;  ///< Those that it spoils
  double among = 0;                   ///< How many readings have that electrode or offset
  double usualShare = 0;              ///< The share of the other readings that fail
};

}  // namespace geoelectric
