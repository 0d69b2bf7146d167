#pragma once

#include <limits>
#include <optional>

#include "algorithms/inversion/fit.h"
#include "algorithms/inversion/step.h"

namespace geoelectric {

/// When a round of Gauss–Newton ends: at the target misfit (Morozov's discrepancy principle), at the minimum for a
/// given λ, or when λ may fall no further. Iterations are counted from the start of the whole fit.
struct StoppingRule {
  const FitOptions& options;
  int earliest = 0;                                ///< While steps can be taken, it goes on to this iteration
  int patience = std::numeric_limits<int>::max();  ///< From this iteration on, a slow step ends the round

  std::optional<StopReason> after(const Step& step, int iterations) const;
};

}  // namespace geoelectric
