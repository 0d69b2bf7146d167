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
/// Reweighting needs a few rounds to sharpen a model, even if it fits already.
constexpr int kLeastReweightings = 5;

/// A robust fit reviews its weights no more often than this before the end.
constexpr int kMostReviews = 3;
/// With known interfaces the smoothest model may fit at any λ, and a great one would shrink the jumps across them.
constexpr double kGreatestLambdaWithCuts = 1000;
/// The weight that is left across all those interfaces, so that a jump which the readings do not see stays 0.
constexpr double kCutWeight = 2e-3;

class GaussNewton {
 public:
  GaussNewton(InverseProblem& problem, const Prior& prior, const FitOptions& options, const Progress& progress)
      : problem_(problem),
        prior_(prior),
        options_(options),
        cuts_(std::ranges::count(prior.faces, 0.0, &Face::weight)),
        change_(prior.start.size()),
        start_(pinnedStart()),
        residuals_(evaluate(change_, progress)),
        weights_(residuals_.size(), options) {}

  FittedModel run(const Progress& progress) {
    FitSummary summary{{{weights_.chiSquared(residuals_), kNoValue}}};
    std::optional<StopReason> stop;
    if (!isFixed() && misfitOf(residuals_) <= 1) stop = StopReason::kStartFits;
    // The count of iterations is not known ahead, so each takes a share of the progress that is left.
    for (double left = 0.95; !stop && summary.iterations() < options_.maxIterations; left *= 0.8) {
      const double before = misfitOf(residuals_);
      const bool moved = iterate(progress.part(1 - left, 1 - 0.8 * left));
      if (moved) summary.history.push_back({weights_.chiSquared(residuals_), lambda_});
      laggard_ = wholeStep_ && misfitOf(residuals_) > std::max(0.8 * before, kMisfitTolerance);
      stop = verdict(before, moved, summary.iterations());
      if (summary.iterations() < options_.maxIterations && reweigh(stop, summary.iterations())) stop.reset();
      summary.history.back().chiSquared = weights_.chiSquared(residuals_);
    }
    if (weights_.isRobust()) weights_.review(residuals_, problem_.errorShares(), true);
    summary.history.back().chiSquared = weights_.chiSquared(residuals_);
    summary.stop = stop.value_or(StopReason::kIterationLimit);
    weights_.summarise(residuals_, summary);
    return {std::move(summary), modelOf(change_), change_, residuals_, currentRoughness()};
  }

 private:
  bool isFixed() const { return options_.regularisation > 0; }
  double leastLambda() const { return isFixed() ? options_.regularisation : options_.leastRegularisation; }

  /// Σ weight·(m − value)² over the pins, plus the roughness, is the same penalty with its least at another start.
  std::vector<double> pinnedStart() const {
    if (prior_.pins.empty()) return prior_.start;
    std::vector<double> load(prior_.start.size());
    for (const ReferenceConstraint& pin : prior_.pins)
      load[pin.cell] += pin.weight * (pin.value - prior_.start[pin.cell]);
    std::vector<double> start = solveRoughness(currentRoughness(), load);
    std::ranges::transform(start, prior_.start, start.begin(), std::plus());
    return start;
  }

  std::vector<double> modelOf(std::vector<double> change) const {
    std::ranges::transform(change, start_, change.begin(), std::plus());
    return change;
  }

  std::vector<double> evaluate(const std::vector<double>& change, const Progress& progress) {
    return problem_.residuals(modelOf(change), progress);
  }

  /// Changes the readings' weights if they are what holds the fit back. λ is then free to rise, so that the structure
  /// which bad readings caused can go.
  bool reweigh(std::optional<StopReason> stop, int iterations) {
    // Least squares may creep after outliers until no iterations are left for the robust norm.
    const bool late = iterations - reweighed_ >= options_.maxIterations / 3 && laggard_;
    if (weights_.isRobust()) {
      if ((!stop && !late) || ++reviews_ > kMostReviews || !weights_.review(residuals_, problem_.errorShares()))
        return false;
      reweighed_ = iterations;
    } else if (stop == StopReason::kStalled && weights_.rejectWorst(residuals_)) {
      reweighed_ = iterations;
    } else if ((stop == StopReason::kStalled || (late && !isFixed())) && weights_.turnRobust(residuals_)) {
      reweighed_ = robustSince_ = iterations;
    } else {
      return false;
    }
    lambda_ = kNoValue;
    laggard_ = false;
    return true;
  }

  double misfitOf(std::span<const double> residuals) const { return weights_.misfitOf(residuals); }

  std::optional<StopReason> verdict(double before, bool moved, int iterations) const {
    const double misfit = misfitOf(residuals_);
    const bool settled = !moved || std::abs(misfit - before) < kLeastGain * before;
    if (moved && (options_.blocky || weights_.isRobust()) &&
        iterations < std::max(kLeastReweightings, robustSince_ + 3))
      return std::nullopt;
    if (isFixed()) {
      if (!settled || (moved && lambda_ > options_.regularisation)) return std::nullopt;
      return lambda_ > options_.regularisation ? StopReason::kStalled : StopReason::kConverged;
    }
    if (misfit <= kMisfitTolerance) {
      const bool near = misfit >= 1 / square(kMisfitTolerance) || std::abs(misfit - before) < kLeastGain;
      return settled || near ? std::optional(StopReason::kFitted) : std::nullopt;
    }
    const bool onFloor = lambda_ < 1.5 * std::max(kLeastLambdaPerMisfit * misfit, leastLambda());
    return !moved || (settled && onFloor) ? std::optional(StopReason::kStalled) : std::nullopt;
  }

  Roughness currentRoughness() const {
    // The least damping weighs as little as a tenth of one face, or of what is left of the cut ones.
    const double least = 0.1 * (cuts_ > 0 ? kCutWeight : 1) / static_cast<double>(change_.size());
    Roughness roughness{prior_.faces, std::max(prior_.damping, least), prior_.pins};
    std::vector<double> jumps;
    for (Face& face : roughness.faces) {
      if (face.stacked) face.weight *= square(options_.verticalWeight);
      jumps.push_back(face.weight > 0 ? change_[face.first] - change_[face.second] : kNoValue);
      if (face.weight == 0) face.weight = kCutWeight / static_cast<double>(cuts_);
    }
    const double typical = rootMeanSquare(jumps);
    if (!options_.blocky || typical == 0) return roughness;
    for (std::size_t i = 0; i < jumps.size(); ++i) {
      if (!std::isnan(jumps[i])) roughness.faces[i].weight *= typical / std::hypot(jumps[i], 0.1 * typical);
    }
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
      if (lambda <= leastLambda() || lambda <= lambda_ / kSteepestFall) return true;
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
    if (cuts_ > 0) lambda = std::min(lambda, kGreatestLambdaWithCuts * std::max(goal, 1.0));
    return std::max(lambda, leastLambda());
  }

  /// Takes one step. False if none lowers the objective; the problem is then back at the present model.
  bool iterate(const Progress& progress) {
    const std::vector<double> weights = weights_.roots(residuals_);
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
  const Prior& prior_;
  const FitOptions& options_;
  std::ptrdiff_t cuts_;         ///< Contacts across known interfaces
  std::vector<double> change_;  ///< The model less the start
  std::vector<double> start_;
  std::vector<double> residuals_;
  ReadingWeights weights_;
  int reweighed_ = 0;  ///< The iteration after which the weights last changed
  int robustSince_ = 0;
  int reviews_ = 0;
  double lambda_ = kNoValue;
  bool wholeStep_ = false;  ///< The last step was not shortened
  bool laggard_ = false;    ///< Yet it left the misfit too high, and gained little
};

}  // namespace

FittedModel fitByGaussNewton(InverseProblem& problem, const Prior& prior, const FitOptions& options,
                             const Progress& progress) {
  return GaussNewton(problem, prior, options, progress.part(0, 0.05)).run(progress);
}

}  // namespace geoelectric
