#include "algorithms/inversion/gauss_newton.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/inversion/lambda_choice.h"
#include "algorithms/inversion/line_search.h"
#include "algorithms/inversion/linearisation.h"

namespace geoelectric {
namespace {

Step takeStep(const Objective& objective, const FitOptions& options, Iterate& at, const Progress& progress) {
  const auto& [problem, mapping, misfit, regulariser] = objective;
  const std::vector<double> weights = misfit.irlsWeights(at.residuals);
  const Roughness roughness = regulariser.at(at.parameters);
  Linearisation linear(mapping.chain(problem.jacobian(progress)), weights, at.parameters, at.residuals, roughness,
                       progress);
  progress.set(0.25);

  Step step{.misfitBefore = misfit.of(at.residuals)};
  const auto promise = [&](double lambda) { return objective.misfit.of(linear.residuals(lambda)); };
  step.lambda = occamLambda(promise, step.misfitBefore, at.last, options);
  const std::vector<double> target = linear.solution(step.lambda);
  const double promised = weightedSquares(weights, linear.residuals(step.lambda)) + step.lambda * roughness.of(target);

  const auto valueOf = [&](const Iterate& point) {
    return weightedSquares(weights, point.residuals) + step.lambda * roughness.of(point.parameters);
  };
  Iterate trial{target};
  const auto valueAt = [&](double length) {
    for (std::size_t i = 0; i < target.size(); ++i)
      trial.parameters[i] = std::lerp(at.parameters[i], target[i], length);
    trial.residuals = objective.problem.residuals(objective.mapping.cellsOf(trial.parameters), progress.part(0.5, 1));
    return valueOf(trial);
  };
  double longest = 1;
  for (std::size_t i = 0; i < target.size(); ++i)
    longest = std::min(longest, options.thresholds.longestStep / std::abs(target[i] - at.parameters[i]));
  const double present = valueOf(at);
  step.length = searchLine(valueAt, present, present - promised, longest, options.thresholds);

  if (step.length > 0) {
    at.parameters = std::move(trial.parameters);
    at.residuals = std::move(trial.residuals);
  } else {
    problem.residuals(mapping.cellsOf(at.parameters), progress.part(1, 1));
  }
  step.misfit = misfit.of(at.residuals);
  return step;
}

}  // namespace

StopReason minimiseByGaussNewton(const Objective& objective, const StoppingRule& stopping, Iterate& at,
                                 const std::function<Progress()>& nextProgress) {
  for (;;) {
    at.last = takeStep(objective, stopping.options, at, nextProgress());
    if (at.last.length > 0) at.history.push_back({objective.misfit.chiSquared(at.residuals), at.last.lambda});
    if (const std::optional<StopReason> stop = stopping.after(at.last, at.iterations())) return *stop;
  }
}

}  // namespace geoelectric
