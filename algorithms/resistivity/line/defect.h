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
    kPoorContact,  ///< Many of the `size` readings of `electrode` fail, and the share `uncertainty` of the others
    kSignalEnds,   ///< Of the `uncertainty` readings with an offset of `size` metres or more, most fail
    kWeakSignal,   ///< The fit's noise is over a tenth of these readings' signal
    kOutliers,     ///< They were left out, and have nothing in common
  };

  Kind kind = Kind::kOutliers;
  int electrode = kAtInfinity;
  int other = kAtInfinity;
  double size = 0;
  double uncertainty = 0;
  std::vector<std::size_t> readings;  ///< Those that it spoils
};

}  // namespace geoelectric
