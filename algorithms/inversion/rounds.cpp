#include "algorithms/inversion/rounds.h"

#include <algorithm>
#include <utility>

namespace geoelectric {

FittedModel fitInRounds(InverseProblem& problem, const Prior& prior, const FitOptions& options, int earliest,
                        std::optional<OutlierReview>& review, const Progress& progress) {
  const Regulariser regulariser(prior, options);
  const ModelMapping mapping(prior, regulariser);
  Iterate at{mapping.parametersOf(prior.start)};
  at.residuals = problem.residuals(mapping.cellsOf(at.parameters), progress.part(0, 0.05));
  if (!review) review.emplace(at.residuals.size(), options);
  const DataMisfit& misfit = review->misfit();
  at.history = {{misfit.chiSquared(at.residuals), kNoValue}};
  // The count of iterations is not known ahead, so each takes a share of the progress that is left.
  const std::function<Progress()> nextProgress = [&progress, left = 0.95]() mutable {
    const double from = 1 - left;
    left *= 0.8;
    return progress.part(from, 1 - left);
  };

  const FitThresholds& limits = options.thresholds;
  // Least squares may creep after outliers until no iterations are left for the robust norm.
  const int patience = options.maxIterations / 3;
  StoppingRule stopping{options, options.blocky ? std::max(earliest, limits.leastReweightings) : earliest, patience};
  StopReason stop = StopReason::kStartFits;
  bool goesOn = !prior.start.empty() || options.hasFixedLambda() || !(misfit.of(at.residuals) <= 1);
  while (goesOn) {
    stop = minimiseByGaussNewton({problem, mapping, misfit, regulariser}, stopping, at, nextProgress);
    const Loss loss = misfit.loss;
    const bool isRevised =
        at.iterations() < options.maxIterations && review->revise(stop, at.residuals, problem.errorShares());
    goesOn = isRevised || stop == StopReason::kSlow;
    if (!isRevised) continue;
    at.history.back().chiSquared = misfit.chiSquared(at.residuals);
    // λ is free to rise again, so that the structure which bad readings caused can go.
    at.last = {};
    stopping.patience = at.iterations() + patience;
    if (misfit.loss != loss)
      stopping.earliest = std::max(limits.leastReweightings, at.iterations() + limits.leastAfterChange);
  }
  return {{std::move(at.history), stop},
          mapping.cellsOf(at.parameters),
          at.parameters,
          std::move(at.residuals),
          regulariser.at(at.parameters)};
}

}  // namespace geoelectric
