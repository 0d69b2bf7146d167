#include "algorithms/inversion/fit.h"

namespace geoelectric {

Message describe(StopReason reason) {
  switch (reason) {
    case StopReason::kFitted:
      return msg::tr("the model fits the readings to their errors");
    case StopReason::kStartFits:
      return msg::tr("the starting model already fits the readings within their errors");
    case StopReason::kConverged:
      return msg::tr("the model no longer changes with the given regularisation");
    case StopReason::kStalled:
      return msg::tr("no plausibly smooth model fits the readings better");
    case StopReason::kIterationLimit:
    case StopReason::kSlow:
      break;
  }
  return msg::tr("it reached the limit on iterations");
}

const char* codeOf(StopReason reason) {
  switch (reason) {
    case StopReason::kFitted:
      return "fitted";
    case StopReason::kStartFits:
      return "start_fits";
    case StopReason::kConverged:
      return "converged";
    case StopReason::kStalled:
      return "stalled";
    case StopReason::kIterationLimit:
    case StopReason::kSlow:
      break;
  }
  return "iteration_limit";
}

}  // namespace geoelectric
