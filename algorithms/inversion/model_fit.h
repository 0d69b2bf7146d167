#pragma once

#include <vector>

#include "algorithms/inversion/inverse_problem.h"
#include "algorithms/inversion/regulariser.h"

namespace geoelectric {

/// A fit, with the linear problem that its next step would solve.
struct FittedModel {
  FitSummary summary;
  std::vector<double> model;
  std::vector<double> parameters;  ///< Its departure from the smoothest model that honours the prior
  std::vector<double> residuals;
  Roughness roughness;
};

/// Finds the smoothest model that fits the readings to their errors. With interfaces, it goes on from the model without
/// them, which their cuts still allow; so they never fit worse, and that model says whether the readings support them.
/// The result is the model last given to the problem.
FittedModel fitModel(InverseProblem& problem, const Prior& prior, const FitOptions& options, const Progress& progress);

}  // namespace geoelectric
