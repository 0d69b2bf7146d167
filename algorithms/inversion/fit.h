#pragma once

#include <cstddef>
#include <vector>

namespace geoelectric {

/// How a model is fitted to readings.
struct FitOptions {
  double regularisation = 0;  ///< λ, the weight of roughness against misfit; 0 finds the greatest that fits the errors
  double verticalWeight = 1;  ///< Of vertical gradients against horizontal ones; below 1 favours layers
  bool robust = false;        ///< Large misfits count by their size, not their square, so outliers do little harm
  bool blocky = false;        ///< Gradients count by their size, not their square, which allows sharp edges
  bool pastErrors = false;    ///< Fit closer than the errors while the misfit that is left is plainly not noise
  bool rejectOutliers = true;  ///< Leave out up to 1 % of the readings, if they alone keep the fit from its target
  int maxIterations = 20;
};

enum class StopReason {
  kFitted,          ///< The misfit matches the errors
  kStartFits,       ///< The starting model already lies within the errors
  kConverged,       ///< The best model for the given regularisation is found
  kStalled,         ///< A closer fit would take a model too rough to believe, or no step lowers the misfit
  kIterationLimit,  ///< Still improving when the iterations ran out
};

/// The reason in words, to follow "stopped because".
const char* describe(StopReason reason);

struct FitIteration {
  double chiSquared = 0;      ///< Mean of (misfit/error)² over the readings in use
  double regularisation = 0;  ///< λ; kNoValue for the starting model
};

struct FitSummary {
  std::vector<FitIteration> history;  ///< The starting model, then each iteration
  StopReason stop = StopReason::kIterationLimit;
  double typicalChiSquared = 0;       ///< χ² as the bulk of the readings give it, whatever the outliers
  int outliers = 0;                   ///< Readings that miss by over five errors, and five times the typical misfit
  double outlierShare = 0;            ///< Their share of χ²
  std::vector<std::size_t> rejected;  ///< Readings left out as outliers; the last χ² does not count them

  int iterations() const { return static_cast<int>(history.size()) - 1; }
  double chiSquared() const { return history.back().chiSquared; }
};

}  // namespace geoelectric
