#include "algorithms/inversion/model_fit.h"

#include <algorithm>
#include <utility>

#include "algorithms/inversion/gauss_newton.h"
#include "algorithms/inversion/outlier_review.h"

namespace geoelectric {

FittedModel fitModel(InverseProblem& problem, const Prior& prior, const FitOptions& given, const Progress& progress) {
  FitOptions options = given;
  if (std::ranges::count(prior.faces, 0.0, &Face::weight) > 0) options.greatestLambda = 1000;
  const Regulariser regulariser(prior, options);
  const ModelMapping mapping(prior, regulariser);
  Iterate at{mapping.parametersOf(prior.start)};
  at.residuals = problem.residuals(mapping.cellsOf(at.parameters), progress.part(0, 0.05));
  DataMisfit misfit(at.residuals.size(), options);
  at.history = {{misfit.chiSquared(at.residuals), kNoValue}};
  OutlierReview review(misfit, options);
  // The count of iterations is not known ahead, so each takes a share of the progress that is left.
  const std::function<Progress()> nextProgress = [&progress, left = 0.95]() mutable {
    const double from = 1 - left;
    left *= 0.8;
    return progress.part(from, 1 - left);
  };

  // Least squares may creep after outliers until no iterations are left for the robust norm.
  const int patience = options.maxIterations / 3;
  const int reweightings = options.thresholds.leastReweightings;
  StoppingRule stopping{options, options.blocky || options.robust ? reweightings : 0, patience};
  FitSummary summary{.stop = StopReason::kStartFits};
  for (bool goesOn = options.hasFixedLambda() || !(misfit.of(at.residuals) <= 1); goesOn;) {
    summary.stop = minimiseByGaussNewton({problem, mapping, misfit, regulariser}, stopping, at, nextProgress);
    if (at.iterations() >= options.maxIterations) break;
    const Loss loss = misfit.loss;
    const bool isRevised = review.revise(summary.stop, at.residuals, problem.errorShares());
    goesOn = isRevised || summary.stop == StopReason::kSlow;
    at.history.back().chiSquared = misfit.chiSquared(at.residuals);
    if (!isRevised) continue;
    // λ is free to rise again, so that the structure which bad readings caused can go.
    at.last = {};
    stopping.patience = at.iterations() + patience;
    if (misfit.loss != loss) stopping.earliest = std::max(reweightings, at.iterations() + 3);
  }
  summary.history = std::move(at.history);
  review.conclude(at.residuals, problem.errorShares(), summary);
  return {std::move(summary), mapping.cellsOf(at.parameters), at.parameters, std::move(at.residuals),
          regulariser.at(at.parameters)};
}

}  // namespace geoelectric
