#pragma once

#include <algorithm>

#include "algorithms/core/numbers.h"
#include "algorithms/inversion/thresholds.h"

namespace geoelectric {

/// One Gauss–Newton iteration, as the rules for λ and for stopping see it. A default one stands before the first.
struct Step {
  double lambda = kNoValue;
  double length = 0;  ///< As a share of the whole step; 0 if none lowered the objective
  double misfitBefore = kNoValue;
  double misfit = kNoValue;

  /// It was taken whole, yet gained little and left the misfit too high.
  bool isSlow(const FitThresholds& thresholds) const {
    return length == 1 && misfit > std::max(thresholds.slowShare * misfitBefore, thresholds.misfitTolerance);
  }
};

}  // namespace geoelectric
