#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/numbers.h"
#include "algorithms/inversion/thresholds.h"

namespace geoelectric {

/// A fit with a greater χ² is poor.
inline constexpr double kPoorChiSquared = 2;

/// How a model is fitted to readings.
struct FitOptions {
  double regularisation = 0;  ///< λ, the weight of roughness against misfit; 0 finds the greatest that fits the errors
  double verticalWeight = 1;  ///< Of vertical gradients against horizontal ones; below 1 favours layers
  bool robust = false;        ///< Large misfits count by their size, not their square, so outliers do little harm
  bool blocky = false;        ///< Gradients count by their size, not their square, which allows sharp edges
  bool pastErrors = false;    ///< Fit closer than the errors while the misfit that is left is plainly not noise
  bool rejectOutliers = true;  ///< Leave out the readings that keep the fit from its target
  int maxIterations = 20;
  bool turnsRobust = true;            ///< Go on with the robust norm if some readings stall least squares
  double mostRejected = 0.19;         ///< The share of the readings that a robust fit may leave out
  double leastRegularisation = 0;     ///< The λ that is found stays above it
  double greatestLambda = kInfinity;  ///< And below this, once the misfit is near its target
  FitThresholds thresholds;

  bool hasFixedLambda() const { return regularisation > 0; }
  double leastLambda() const { return hasFixedLambda() ? regularisation : leastRegularisation; }
};

enum class StopReason {
  kFitted,          ///< The misfit matches the errors
  kStartFits,       ///< The starting model already lies within the errors
  kConverged,       ///< The best model for the given regularisation is found
  kStalled,         ///< A closer fit would take a model too rough to believe, or no step lowers the misfit
  kIterationLimit,  ///< Still improving when the iterations ran out
  kSlow,            ///< It creeps, so its outliers should be reviewed now; no fit ends with this
};

/// The reason in words, to follow "stopped because".
Message describe(StopReason reason);
/// The same for scripts. A code never changes once it is released.
const char* codeOf(StopReason reason);

struct FitIteration {
  double chiSquared = 0;      ///< Mean of (misfit/error)² over the readings in use
  double regularisation = 0;  ///< λ; kNoValue for the starting model
};

/// What a robust fit found in the misfit beyond the stated errors. Both add to them in quadrature.
struct ExcessErrors {
  double common = 0;  ///< In every reading: what the model cannot explain
  double noise = 0;   ///< Over a reading's signal
};

/// What the readings say of an interface that was given.
struct InterfaceSupport {
  enum class Verdict : std::uint8_t {
    kSupported,
    kNoContrast,  ///< They sense the ground on both sides, and find no step to speak of
    kNotSensed,   ///< They could not tell a step of a factor e from none
    kMisplaced,   ///< They find a step, but clearly prefer it at another depth
    kNotFitted,   ///< No model with the cuts was found that fits as well, so the result has none
  };
  Verdict verdict = Verdict::kNotSensed;
  double step = 0;         ///< In the model's value, where the readings find it strongest
  double depthFactor = 1;  ///< For a misplaced one, its depths times this fit better
};

struct FitSummary {
  std::vector<FitIteration> history;  ///< The starting model, then each iteration
  StopReason stop = StopReason::kIterationLimit;
  double typicalChiSquared = 0;       ///< χ² as the bulk of the readings give it, whatever the outliers
  int outliers = 0;                   ///< Readings in use that miss by over five errors, and five typical misfits
  double outlierShare = 0;            ///< Their share of χ²
  std::vector<std::size_t> rejected;  ///< Readings left out; the last χ² does not count them
  bool robust = false;                ///< It ended with the robust norm
  double stalledChiSquared = 0;       ///< At which least squares gave way to that norm, if it did
  ExcessErrors excess;
  std::vector<InterfaceSupport> interfaces;
  std::vector<double> weights;  ///< Of each reading's squared misfit: 1 at its stated error, and 0 if left out
  std::vector<double> spreads;  ///< The misfit to expect of each reading, in its stated errors
  double typicalMiss = 1;       ///< That of a reading of weight 1

  int iterations() const { return static_cast<int>(history.size()) - 1; }
  double chiSquared() const { return history.empty() ? kNoValue : history.back().chiSquared; }
};

}  // namespace geoelectric
