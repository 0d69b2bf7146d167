#include "algorithms/inversion/model_fit.h"

#include <algorithm>
#include <utility>

#include "algorithms/inversion/linearisation.h"
#include "algorithms/inversion/rounds.h"

namespace geoelectric {
namespace {

/// A fit, and the weights that it ended with.
struct ReviewedFit {
  FittedModel found;
  std::optional<OutlierReview> review;

  /// A start that fits has no λ, and admits the greatest.
  double lambda(const FitOptions& options) const {
    return found.summary.iterations() > 0 ? found.summary.history.back().regularisation
                                          : options.thresholds.greatestLambdaWithInterfaces;
  }
  /// misfit + λ·roughness of any fit, by these weights.
  double objectiveOf(const FittedModel& other, double lambda) const {
    return weightedSquares(review->misfit().irlsWeights(found.residuals), other.residuals) +
           lambda * other.roughness.of(other.parameters);
  }
};

std::vector<InterfaceTest::Result> testInterfaces(InverseProblem& problem, const Prior& prior,
                                                  const FitOptions& options, const ReviewedFit& smooth,
                                                  const Progress& progress) {
  const FittedModel& found = smooth.found;
  const DataMisfit& misfit = smooth.review->misfit();
  Linearisation linear(ModelMapping(prior, Regulariser(prior, options)).chain(problem.jacobian(progress)),
                       misfit.irlsWeights(found.residuals), found.parameters, found.residuals, found.roughness,
                       progress);
  InterfaceTest test(linear, found.roughness, found.parameters, smooth.lambda(options),
                     misfit.typicalMiss(found.residuals), options.thresholds);
  std::vector<InterfaceTest::Result> results;
  results.reserve(prior.interfaces.size());
  for (const Interface& interface : prior.interfaces) results.push_back(test.of(interface));
  return results;
}

ReviewedFit refitWithCuts(InverseProblem& problem, Prior prior, FitOptions options, ReviewedFit fit,
                          const Progress& progress) {
  FitThresholds& limits = options.thresholds;
  options.greatestLambda = limits.greatestLambdaWithInterfaces;
  limits.misfitAim = std::min(limits.misfitAim, fit.review->misfit().of(fit.found.residuals));
  prior.faces = cutFaces(std::move(prior.faces), prior.interfaces, 1 / options.greatestLambda);
  prior.start = fit.found.model;
  fit.found = fitInRounds(problem, prior, options, limits.leastAfterChange, fit.review, progress);
  return fit;
}

ReviewedFit fitInterfaces(InverseProblem& problem, const Prior& prior, const FitOptions& options, ReviewedFit smooth,
                          const Progress& progress) {
  const std::vector<InterfaceTest::Result> tests = testInterfaces(problem, prior, options, smooth, progress);
  ReviewedFit cut = smooth.found.summary.stop == StopReason::kStartFits
                        ? smooth
                        : refitWithCuts(problem, prior, options, smooth, progress.part(0, 0.5));

  // The linear test puts a great contrast too deep, so it only names a rival, and a fit at the same λ decides.
  std::vector<InterfaceSupport> supports;
  FitOptions alike = options;
  alike.regularisation = cut.lambda(options);
  const double share = 0.5 / static_cast<double>(tests.size());
  for (std::size_t i = 0; i < tests.size(); ++i) {
    InterfaceSupport& support = supports.emplace_back(tests[i].support);
    if (tests[i].bestPlace == prior.interfaces[i].given) continue;
    Prior moved = prior;
    moved.interfaces[i].given = tests[i].bestPlace;
    const double from = 0.5 + share * static_cast<double>(i);
    const FittedModel rival = refitWithCuts(problem, moved, alike, smooth, progress.part(from, from + share)).found;
    const double gain = cut.objectiveOf(cut.found, alike.regularisation) - cut.objectiveOf(rival, alike.regularisation);
    if (gain < tests[i].significantGain) continue;
    support.verdict = InterfaceSupport::Verdict::kMisplaced;
    support.depthFactor = prior.interfaces[i].places[tests[i].bestPlace].depthFactor;
  }

  // The search for the smoothest model can stall outside the errors, and then the one that it left is the better.
  const DataMisfit& misfit = cut.review->misfit();
  const double limit = std::max(misfit.of(smooth.found.residuals), options.thresholds.misfitTolerance);
  const bool cutFits = options.hasFixedLambda() || misfit.of(cut.found.residuals) <= limit;
  for (InterfaceSupport& support : supports)
    support.verdict = cutFits ? support.verdict : InterfaceSupport::Verdict::kNotFitted;
  ReviewedFit& better = cutFits ? cut : smooth;
  better.found.summary.interfaces = std::move(supports);
  problem.residuals(better.found.model, progress.part(1, 1));
  return std::move(better);
}

}  // namespace

FittedModel fitModel(InverseProblem& problem, const Prior& prior, const FitOptions& options, const Progress& progress) {
  const double split = prior.interfaces.empty() ? 1 : 0.4;
  ReviewedFit fit;
  fit.found = fitInRounds(problem, prior, options, options.robust ? options.thresholds.leastReweightings : 0,
                          fit.review, progress.part(0, split));
  if (!prior.interfaces.empty()) fit = fitInterfaces(problem, prior, options, std::move(fit), progress.part(split, 1));
  fit.review->conclude(fit.found.residuals, problem.errorShares(), fit.found.summary);
  return std::move(fit.found);
}

}  // namespace geoelectric
