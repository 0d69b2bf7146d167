#include "algorithms/inversion/gauss_newton.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"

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
      break;
  }
  return "it reached the limit on iterations";
}

namespace {

/// A step aims at this share of the misfit, as the linear model seldom holds for more.
constexpr double kMisfitCut = 0.05;
/// λ stays above this multiple of the misfit. Where the errors are understated, the misfit measures the true noise,
/// and a lower λ would turn that noise into structure.
constexpr double kLeastLambdaPerMisfit = 1;
/// λ falls by no more than this factor in a step.
constexpr double kSteepestFall = 12;
/// A misfit is not noise if halving λ would cut it to this share; noise gives way far more slowly.
constexpr double kSystematicCut = 0.85;
/// A fit that goes past the errors stops at this λ, which is usual for a smooth section.
constexpr double kModerateLambda = 15;
/// The last steps aim a little below 1, as they tend to fall short.
constexpr double kMisfitAim = 0.96;
/// The misfit counts as 1 within this factor.
constexpr double kMisfitTolerance = 1.08;
/// An iteration that gains less than this share has converged.
constexpr double kLeastGain = 0.03;
/// No parameter changes by more in one step.
constexpr double kLongestStep = 4;
/// Beyond this many errors a robust misfit grows linearly (Huber's norm).
constexpr double kRobustCorner = 1.5;
/// Reweighting needs a few rounds to sharpen a model, even if it fits already.
constexpr int kLeastReweightings = 5;

/// χ² from the size that two residuals in three stay below, as normal deviates stay below 1.
double typicalChiSquared(std::vector<double> residuals) {
  for (double& value : residuals) value = std::abs(value);
  return square(quantile(std::move(residuals), 0.6827));
}

double outlierLimit(const FitSummary& summary) {
  return 25 * std::max(summary.typicalChiSquared, 1.0);
}

void countOutliers(const std::vector<double>& residuals, FitSummary& summary) {
  summary.typicalChiSquared = typicalChiSquared(residuals);
  const double limit = outlierLimit(summary);
  double all = 0;
  double theirs = 0;
  for (const double residual : residuals) {
    if (std::isfinite(residual)) all += square(residual);
    if (!(square(residual) > limit)) continue;
    theirs += square(residual);
    ++summary.outliers;
  }
  summary.outlierShare = theirs > 0 ? theirs / all : 0;
}

/// The worst outliers, if few and mainly to blame for the misfit. Least squares spreads an outlier's misfit to its
/// neighbours, so only those near the worst are taken.
std::vector<std::size_t> grossOutliers(const std::vector<double>& residuals, std::size_t most) {
  FitSummary counts;
  countOutliers(residuals, counts);
  if (counts.outlierShare < 0.4 || static_cast<std::size_t>(counts.outliers) > 2 * most) return {};
  std::vector<std::size_t> worst;
  for (std::size_t i = 0; i < residuals.size(); ++i) {
    if (square(residuals[i]) > outlierLimit(counts)) worst.push_back(i);
  }
  std::ranges::sort(worst, std::greater(), [&](std::size_t i) { return std::abs(residuals[i]); });
  const double least = std::abs(residuals[worst.front()]) / 3;
  std::erase_if(worst, [&](std::size_t i) { return std::abs(residuals[i]) < least; });
  worst.resize(std::min(worst.size(), most));
  return worst;
}

class GaussNewton {
 public:
  GaussNewton(InverseProblem& problem, std::span<const double> start, std::span<const CellContact> contacts,
              const FitOptions& options)
      : problem_(problem), start_(start), contacts_(contacts), options_(options), change_(start.size()) {}

  FitSummary run(const Progress& progress) {
    residuals_ = evaluate(change_, progress.part(0, 0.05));
    FitSummary summary{{{square(rootMeanSquare(residuals_)), kNoValue}}};
    std::optional<StopReason> stop;
    if (!isFixed() && misfitOf(residuals_) <= 1) stop = StopReason::kStartFits;
    // The count of iterations is not known ahead, so each takes a share of the progress that is left.
    for (double left = 0.95; !stop && summary.iterations() < options_.maxIterations; left *= 0.8) {
      const double before = misfitOf(residuals_);
      const bool moved = iterate(progress.part(1 - left, 1 - 0.8 * left));
      if (moved) summary.history.push_back({square(rootMeanSquare(residuals_)), lambda_});
      laggard_ = wholeStep_ && misfitOf(residuals_) > std::max(0.8 * before, kMisfitTolerance);
      stop = verdict(before, moved, summary.iterations());
      if (stop == StopReason::kStalled && summary.iterations() < options_.maxIterations && rejectOutliers()) {
        stop.reset();
        summary.history.back().chiSquared = misfitOf(residuals_);
      }
    }
    summary.rejected = rejected_;
    summary.stop = stop.value_or(StopReason::kIterationLimit);
    countOutliers(residuals_, summary);
    return summary;
  }

 private:
  bool isFixed() const { return options_.regularisation > 0; }

  std::vector<double> evaluate(std::vector<double> change, const Progress& progress) {
    for (std::size_t cell = 0; cell < change.size(); ++cell) change[cell] += start_[cell];
    std::vector<double> residuals = problem_.residuals(change, progress);
    for (const std::size_t reading : rejected_) residuals[reading] = kNoValue;
    return residuals;
  }

  /// Leaves out gross outliers, and frees λ to rise so that the structure which they caused can go. False if none.
  bool rejectOutliers() {
    if (!options_.rejectOutliers || options_.robust) return false;
    const std::vector<std::size_t> outliers = grossOutliers(residuals_, residuals_.size() / 100 - rejected_.size());
    if (outliers.empty()) return false;
    for (const std::size_t reading : outliers) {
      rejected_.push_back(reading);
      residuals_[reading] = kNoValue;
    }
    lambda_ = kNoValue;
    laggard_ = false;
    return true;
  }

  double misfitOf(const std::vector<double>& residuals) const {
    return options_.robust ? typicalChiSquared(residuals) : square(rootMeanSquare(residuals));
  }

  std::optional<StopReason> verdict(double before, bool moved, int iterations) const {
    const double misfit = misfitOf(residuals_);
    const bool settled = !moved || std::abs(misfit - before) < kLeastGain * before;
    if (moved && (options_.blocky || options_.robust) && iterations < kLeastReweightings) return std::nullopt;
    if (isFixed()) {
      if (!settled || (moved && lambda_ > options_.regularisation)) return std::nullopt;
      return lambda_ > options_.regularisation ? StopReason::kStalled : StopReason::kConverged;
    }
    if (misfit <= kMisfitTolerance) {
      const bool near = misfit >= 1 / square(kMisfitTolerance) || std::abs(misfit - before) < kLeastGain;
      return settled || near ? std::optional(StopReason::kFitted) : std::nullopt;
    }
    const bool onFloor = lambda_ < 1.5 * kLeastLambdaPerMisfit * misfit;
    return !moved || (settled && onFloor) ? std::optional(StopReason::kStalled) : std::nullopt;
  }

  /// The square roots of the weights that turn least squares into Huber's norm at the present residuals.
  /// A reading that was not observed has none.
  std::vector<double> readingWeights() const {
    const double corner = options_.robust ? kRobustCorner * std::sqrt(std::max(misfitOf(residuals_), 1.0)) : kInfinity;
    std::vector<double> weights;
    for (const double residual : residuals_)
      weights.push_back(std::isnan(residual) ? 0 : std::sqrt(std::min(corner / std::abs(residual), 1.0)));
    return weights;
  }

  Roughness currentRoughness() const {
    // The damping only makes the penalty definite: it weighs as little as a tenth of one contact.
    Roughness roughness{{contacts_.begin(), contacts_.end()}, 0.1 / static_cast<double>(start_.size())};
    std::vector<double> jumps;
    for (CellContact& contact : roughness.contacts) {
      if (contact.stacked) contact.weight *= square(options_.verticalWeight);
      jumps.push_back(change_[contact.first] - change_[contact.second]);
    }
    const double typical = rootMeanSquare(jumps);
    if (!options_.blocky || typical == 0) return roughness;
    for (std::size_t i = 0; i < jumps.size(); ++i)
      roughness.contacts[i].weight *= typical / std::hypot(jumps[i], 0.1 * typical);
    return roughness;
  }

  /// The greatest λ that promises the misfit sought, or the least that is allowed.
  double chooseLambda(LambdaPath& path, std::span<const double> weights) const {
    if (lambda_ == options_.regularisation) return lambda_;
    const double present = misfitOf(residuals_);
    const double goal = std::max(kMisfitCut * present, isFixed() ? 0.0 : kMisfitAim);
    const auto promise = [&](double lambda) {
      std::vector<double> promised = path.residual(lambda);
      for (std::size_t i = 0; i < promised.size(); ++i)
        promised[i] = weights[i] > 0 ? promised[i] / weights[i] : kNoValue;
      return misfitOf(promised);
    };
    const auto suffices = [&](double lambda) {
      if (lambda <= options_.regularisation || lambda <= lambda_ / kSteepestFall) return true;
      const double misfit = promise(lambda);
      if (!isFixed() && lambda <= kLeastLambdaPerMisfit * (laggard_ ? present : misfit)) return true;
      // A promise that was just broken is not believed again.
      if (misfit > goal || (laggard_ && lambda > lambda_ / 2)) return false;
      return !options_.pastErrors || goal > 1 || lambda <= kModerateLambda ||
             promise(lambda / 2) >= kSystematicCut * misfit;
    };
    double lambda = std::isnan(lambda_) ? 1e5 * std::max(goal, 1.0) : 16 * lambda_;
    for (int halvings = 0; halvings < 60 && !suffices(lambda); ++halvings) lambda /= 2;
    for (double factor = std::sqrt(2.0); factor > 1.02; factor = std::sqrt(factor)) {
      if (suffices(lambda * factor)) lambda *= factor;
    }
    // A λ that rose with the misfit would raise the misfit in turn, and the steps could cycle.
    if (present > kMisfitTolerance) lambda = std::fmin(lambda, lambda_);
    return std::max(lambda, options_.regularisation);
  }

  /// Takes one step. False if none lowers the objective; the problem is then back at the present model.
  bool iterate(const Progress& progress) {
    const std::vector<double> weights = readingWeights();
    const Roughness roughness = currentRoughness();
    ScaledJacobian jacobian = problem_.jacobian(progress);
    progress.set(0.25);
    for (std::size_t i = 0; i < weights.size(); ++i) jacobian.readingScale[i] *= weights[i];
    std::vector<double> data = jacobian.times(change_);
    for (std::size_t i = 0; i < weights.size(); ++i) data[i] += weights[i] > 0 ? weights[i] * residuals_[i] : 0;
    LambdaPath path(jacobian, roughness, data, progress);
    lambda_ = chooseLambda(path, weights);
    const double promisedMisfit = square(rootMeanSquare(path.residual(lambda_))) * static_cast<double>(data.size());
    return searchTowards(path.model(lambda_), promisedMisfit, weights, roughness, progress.part(0.5, 1));
  }

  /// Moves towards `target` by the first of ever shorter steps that keeps a tenth of the linear model's promise.
  bool searchTowards(std::span<const double> target, double promisedMisfit, std::span<const double> weights,
                     const Roughness& roughness, const Progress& progress) {
    const auto objective = [&](std::span<const double> residuals, std::span<const double> change) {
      double sum = lambda_ * roughness.of(change);
      for (std::size_t i = 0; i < weights.size(); ++i) sum += weights[i] > 0 ? square(weights[i] * residuals[i]) : 0;
      return sum;
    };
    const double present = objective(residuals_, change_);
    const double promised = present - promisedMisfit - lambda_ * roughness.of(target);
    double length = 1;
    for (std::size_t cell = 0; cell < target.size(); ++cell)
      length = std::min(length, kLongestStep / std::abs(target[cell] - change_[cell]));
    for (int attempt = 0; attempt < 5; ++attempt) {
      std::vector<double> change(target.size());
      for (std::size_t cell = 0; cell < change.size(); ++cell)
        change[cell] = std::lerp(change_[cell], target[cell], length);
      std::vector<double> residuals = evaluate(change, progress);
      const double gain = present - objective(residuals, change);
      if (gain > 0.1 * length * std::max(promised, 0.0)) {
        wholeStep_ = length == 1;
        change_ = std::move(change);
        residuals_ = std::move(residuals);
        return true;
      }
      if (!(promised > 1e-3 * present)) break;
      // The least of the parabola with slope −2·promised at the start, through the value just found.
      const double shrink = promised * length / (2 * promised * length - gain);
      length *= shrink > 0.2 ? std::min(shrink, 0.6) : 0.2;
    }
    evaluate(change_, progress.part(1, 1));
    return false;
  }

  InverseProblem& problem_;
  std::span<const double> start_;
  std::span<const CellContact> contacts_;
  const FitOptions& options_;
  std::vector<double> change_;  ///< The model less the start
  std::vector<double> residuals_;
  std::vector<std::size_t> rejected_;
  double lambda_ = kNoValue;
  bool wholeStep_ = false;  ///< The last step was not shortened
  bool laggard_ = false;    ///< Yet it left the misfit too high, and gained little
};

}  // namespace

FitSummary fitByGaussNewton(InverseProblem& problem, std::span<const double> start,
                            std::span<const CellContact> contacts, const FitOptions& options,
                            const Progress& progress) {
  return GaussNewton(problem, start, contacts, options).run(progress);
}

}  // namespace geoelectric
