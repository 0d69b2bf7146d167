#include "algorithms/inversion/lambda_choice.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace geoelectric {

double occamLambda(const PromisedMisfit& promise, double misfit, const Step& last, const FitOptions& options) {
  if (last.lambda == options.regularisation) return last.lambda;
  const FitThresholds& limits = options.thresholds;
  const bool isFree = !options.hasFixedLambda();
  const bool wasSlow = last.isSlow(limits);
  const double goal = std::max(limits.misfitCut * misfit, isFree ? limits.misfitAim : 0.0);
  const auto isLowEnough = [&](double lambda) {
    if (lambda <= options.leastLambda() || lambda <= last.lambda / limits.steepestFall) return true;
    const double promised = promise(lambda);
    if (isFree && lambda <= limits.leastLambdaPerMisfit * (wasSlow ? misfit : promised)) return true;
    // A promise that was just broken is not believed again.
    if (promised > goal || (wasSlow && lambda > last.lambda / 2)) return false;
    return !options.pastErrors || goal > 1 || lambda <= limits.moderateLambda ||
           promise(lambda / 2) >= limits.systematicCut * promised;
  };
  // The search comes from above, as a low λ is dear to try.
  double lambda = std::isnan(last.lambda) ? 1e5 * std::max(goal, 1.0) : 16 * last.lambda;
  for (int halvings = 0; halvings < 60 && !isLowEnough(lambda); ++halvings) lambda /= 2;
  for (double factor = std::sqrt(2.0); factor > 1.02; factor = std::sqrt(factor)) {
    if (isLowEnough(lambda * factor)) lambda *= factor;
  }
  // A λ that rose with the misfit would raise the misfit in turn, and the steps could cycle.
  if (misfit > limits.misfitTolerance) lambda = std::fmin(lambda, last.lambda);
  lambda = std::min(lambda, options.greatestLambda * std::max(goal, 1.0));
  return std::max(lambda, options.leastLambda());
}

CrossValidation crossValidate(LambdaPath& path, LambdaPath& probe, std::span<const double> signs, double greatest,
                              double leastError, double inflation) {
  const double count = std::inner_product(signs.begin(), signs.end(), signs.begin(), 0.0);
  CrossValidation best{greatest, leastError};
  double least = kInfinity;
  // A low λ is dear to try, so a clear rise ends the search at once.
  for (int halvings = 0; halvings < 60; ++halvings) {
    const double lambda = std::ldexp(greatest, -halvings);
    const std::vector<double> left = path.residual(lambda);
    const double squares = std::inner_product(left.begin(), left.end(), left.begin(), 0.0);
    const double freedom = degreesOfFreedom(probe, signs, lambda);
    const double spare = 1 - inflation * freedom / count;
    if (spare <= 0) break;
    const double variance = std::max(squares / count, square(leastError));
    const double cost = count * std::log(variance / square(spare)) + squares / variance;
    if (cost < least)
      std::tie(best, least) =
          std::pair(CrossValidation{lambda, std::max(std::sqrt(squares / (count - freedom)), leastError)}, cost);
    if (cost > least + 10 * inflation) break;
  }
  return best;
}

}  // namespace geoelectric
