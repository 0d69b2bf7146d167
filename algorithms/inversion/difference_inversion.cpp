#include "algorithms/inversion/difference_inversion.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/inversion/data_misfit.h"
#include "algorithms/inversion/lambda_choice.h"

namespace geoelectric {
namespace {

/// A closer fit would take the forward model's own error for a change.
constexpr double kLeastError = 0.003;
/// Plain cross-validation, with 1, now and then fits the noise. This is the usual remedy (Kim and Gu, 2004).
constexpr double kFreedomInflation = 1.4;
/// At this λ, for readings weighted by their errors, a model takes up next to nothing of them.
constexpr double kStiffLambda = 2.5e5;
// A cell is held with this weight until its change nears a share of the largest, and a face is freed likewise. More
// rounds shrink a change into a spike.
constexpr int kFocusRounds = 3;
constexpr double kHold = 4;
constexpr double kSmallChange = 0.2;
constexpr double kSmallJump = 0.5;

class DifferenceAnalysis {
 public:
  DifferenceAnalysis(RoughChange rough, const Prior& prior, const ChangeOptions& options, const Progress& progress)
      : jacobian_(std::move(rough.jacobian)),
        changes_(jacobian_.times(rough.parameters)),
        signs_(randomSigns(rough.observed)),
        faces_(prior.faces),
        roughError_(std::max(typicalDeviation(rough.residuals), kLeastError)),
        options_(options),
        progress_(progress),
        plan_{prior} {
    for (std::size_t i = 0; i < changes_.size(); ++i) {
      changes_[i] += rough.residuals[i];
      if (std::isnan(changes_[i])) leaveOut(i);
    }
  }

  DifferenceInversion run() {
    plan_.error = options_.error > 0 ? options_.error : kLeastError;
    if (rootMeanSquare(changes_) < 1e-9) return plan_;
    Solution found = solve();
    for (int round = 0; round < options_.fit.thresholds.mostReviews && leaveOutWorst(found.residuals); ++round)
      found = solve();
    for (int round = 0; round < kFocusRounds; ++round) {
      focusOn(std::move(found.change));
      found = solve();
    }
    if (options_.error == 0) plan_.error = found.error;
    plan_.lambda = found.lambda / square(plan_.error);
    return std::move(plan_);
  }

 private:
  struct Solution {
    double lambda = 0;
    double error = 0;
    std::vector<double> change;
    std::vector<double> residuals;  ///< kNoValue where left out
  };

  void leaveOut(std::size_t reading) { changes_[reading] = signs_[reading] = jacobian_.readingScale[reading] = 0; }

  Solution solve() const {
    const Roughness roughness =
        Regulariser(plan_.prior, options_.fit).at(std::vector(plan_.prior.reference.size(), 0.0));
    LambdaPath path(jacobian_, roughness, changes_, progress_);
    // The error of zᵀPz goes as the square of that of Pz, so a rough Pz serves.
    LambdaPath probe(jacobian_, roughness, signs_, progress_, 0.25);
    const double stiff = kStiffLambda * square(roughError_);
    const auto [lambda, error] = crossValidate(path, probe, signs_, stiff, kLeastError, kFreedomInflation);
    Solution found{lambda, error, path.model(lambda), path.residual(lambda)};
    for (std::size_t i = 0; i < signs_.size(); ++i) found.residuals[i] = signs_[i] == 0 ? kNoValue : found.residuals[i];
    return found;
  }

  bool leaveOutWorst(std::vector<double> residuals) {
    for (double& value : residuals) value = std::abs(value);
    const double noise = std::max(typicalDeviation(residuals), kLeastError);
    // An outlier passes some of its misfit on to its neighbours, so only those near the worst are taken.
    const double limit = std::max(7 * noise, quantile(residuals, 1) / 2);
    const std::size_t before = plan_.outliers.size();
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      if (!(residuals[i] > limit)) continue;
      plan_.outliers.push_back(i);
      leaveOut(i);
    }
    return plan_.outliers.size() > before;
  }

  void focusOn(std::vector<double> change) {
    if (options_.hasBackground) {
      const double background = median(change);
      plan_.background += background;
      const std::vector<double> response = jacobian_.times(std::vector(change.size(), background));
      std::ranges::transform(changes_, response, changes_.begin(), std::minus());
      for (double& value : change) value -= background;
    }
    std::vector<double> jumps;
    jumps.reserve(faces_.size());
    for (const Face& face : faces_) jumps.push_back(std::abs(change[face.first] - change[face.second]));
    const double edge = kSmallJump * quantile(jumps, 0.98);
    for (double& value : change) value = std::abs(value);
    const double small = std::min(kSmallChange * quantile(change, 0.99), 0.1);
    if (small * edge == 0) return;
    for (std::size_t i = 0; i < jumps.size(); ++i)
      plan_.prior.faces[i].weight = faces_[i].weight / (1 + square(jumps[i] / edge));
    plan_.prior.constraints.clear();
    for (int cell = 0; cell < std::ssize(change); ++cell)
      plan_.prior.constraints.push_back(
          {cell, plan_.prior.reference[cell], kHold / square(1 + square(change[cell] / small))});
  }

  ScaledJacobian jacobian_;
  std::vector<double> changes_;
  std::vector<double> signs_;  ///< 0 for a reading that is left out
  std::vector<Face> faces_;
  double roughError_;
  const ChangeOptions& options_;
  const Progress& progress_;
  DifferenceInversion plan_;
};

}  // namespace

DifferenceInversion prepareDifferenceInversion(RoughChange rough, const Prior& prior, const ChangeOptions& options,
                                               const Progress& progress) {
  return DifferenceAnalysis(std::move(rough), prior, options, progress).run();
}

}  // namespace geoelectric
