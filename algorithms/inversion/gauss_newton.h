#pragma once

#include <functional>
#include <vector>

#include "algorithms/inversion/data_misfit.h"
#include "algorithms/inversion/inverse_problem.h"
#include "algorithms/inversion/model_mapping.h"
#include "algorithms/inversion/stopping_rule.h"

namespace geoelectric {

/// misfit + λ·roughness, as a function of the parameters.
struct Objective {
  InverseProblem& problem;
  const ModelMapping& mapping;
  const DataMisfit& misfit;
  const Regulariser& regulariser;
};

/// Where a fit stands. The problem was last given these parameters.
struct Iterate {
  std::vector<double> parameters;
  std::vector<double> residuals;
  std::vector<FitIteration> history;  ///< The start, then each step that was taken
  Step last;

  int iterations() const { return static_cast<int>(history.size()) - 1; }
};

/// Occam's inversion: Gauss–Newton steps with a search along each, and λ chosen afresh for each. `nextProgress` gives
/// each iteration its share of the work.
StopReason minimiseByGaussNewton(const Objective& objective, const StoppingRule& stopping, Iterate& at,
                                 const std::function<Progress()>& nextProgress);

}  // namespace geoelectric
