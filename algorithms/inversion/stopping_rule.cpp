#include "algorithms/inversion/stopping_rule.h"

#include <algorithm>
#include <cmath>

namespace geoelectric {
namespace {

std::optional<StopReason> convergenceAt(const Step& step, const FitOptions& options) {
  const FitThresholds& limits = options.thresholds;
  const bool moved = step.length > 0;
  const double gain = std::abs(step.misfit - step.misfitBefore);
  const bool settled = !moved || gain < limits.leastGain * step.misfitBefore;
  if (options.hasFixedLambda()) {
    if (step.lambda > options.regularisation) return moved ? std::nullopt : std::optional(StopReason::kStalled);
    return settled ? std::optional(StopReason::kConverged) : std::nullopt;
  }
  if (step.misfit <= limits.misfitTolerance) {
    // A fit that is too close may still gain smoothness.
    const bool near = step.misfit >= 1 / square(limits.misfitTolerance) || gain < limits.leastGain;
    return settled || near ? std::optional(StopReason::kFitted) : std::nullopt;
  }
  const bool onFloor = step.lambda < 1.5 * std::max(limits.leastLambdaPerMisfit * step.misfit, options.leastLambda());
  return !moved || (settled && onFloor) ? std::optional(StopReason::kStalled) : std::nullopt;
}

}  // namespace

std::optional<StopReason> StoppingRule::after(const Step& step, int iterations) const {
  if (step.length == 0 || iterations >= earliest) {
    if (const std::optional<StopReason> stop = convergenceAt(step, options)) return stop;
  }
  if (iterations >= options.maxIterations) return StopReason::kIterationLimit;
  if (iterations >= patience && step.isSlow(options.thresholds)) return StopReason::kSlow;
  return std::nullopt;
}

}  // namespace geoelectric
