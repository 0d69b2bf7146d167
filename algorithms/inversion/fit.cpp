#include "algorithms/inversion/fit.h"

namespace geoelectric {

const char* describe(StopReason reason) {
  switch (reason) {
    case StopReason::kFitted:
      return "the model fits the readings to their errors";
    case StopReason::kStartFits:
      return "the starting model already fits the readings within their errors";
    case StopReason::kConverged:
      return "the model no longer changes with the given regularisation";
    case StopReason::kStalled:
      return "no plausibly smooth model fits the readings better";
    case StopReason::kIterationLimit:
    case StopReason::kSlow:
      break;
  }
  return "it reached the limit on iterations";
}

}  // namespace geoelectric
