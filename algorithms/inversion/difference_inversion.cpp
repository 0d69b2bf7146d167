#include "algorithms/inversion/difference_inversion.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include "algorithms/core/noise.h"
#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"
#include "algorithms/inversion/data_misfit.h"
#include "algorithms/inversion/lambda_path.h"

namespace geoelectric {
namespace {

/// A fit closer than this, or than a twentieth of the change, would turn what is 3D in the change into artefacts.
constexpr double kLeastError = 0.003;
/// At this λ, for the true errors, a model takes up any plausible change, and about a fifth of the noise.
constexpr double kFlexibleLambda = 30;
/// What a degree of freedom must gain in χ². Akaike's 2 predicts readings best, but leaves noise in the model.
constexpr double kAicPenalty = 4;
// A cell is held with this weight until its change nears a share of the largest, and a face is freed likewise. More
// rounds shrink a change into a spike.
constexpr int kFocusRounds = 3;
constexpr double kHold = 4;
constexpr double kSmallChange = 0.2;
constexpr double kSmallJump = 0.5;

class DifferenceAnalysis {
 public:
  DifferenceAnalysis(ScaledJacobian jacobian, std::vector<double> changes, const Prior& prior,
                     const ChangeOptions& options, const Progress& progress)
      : jacobian_(std::move(jacobian)),
        changes_(std::move(changes)),
        probe_(changes_.size()),
        contacts_(prior.faces),
        options_(options),
        progress_(progress),
        plan_{prior} {
    Noise noise(1);
    for (std::size_t i = 0; i < probe_.size(); ++i) {
      probe_[i] = std::copysign(1.0, noise.normal());
      if (std::isnan(changes_[i])) leaveOut(i);
    }
  }

  DifferenceInversion run() {
    const double plain = typicalOf(changes_);
    const double least = std::max(kLeastError, plain / 20);
    plan_.error = options_.error > 0 ? options_.error : least;
    if (std::ranges::all_of(changes_, [](double change) { return std::abs(change) < 1e-9; })) return plan_;
    const double noise = std::max(findNoise(std::max(plain, least), least), least);
    double misfit = 0;
    for (int round = 0;; ++round) {
      const Roughness roughness = this->roughness();
      LambdaPath path(jacobian_, roughness, changes_, progress_);
      plan_.lambda = cheapestLambda(path, roughness, noise);
      misfit = rootMeanSquare(inUse(path.residual(plan_.lambda)));
      if (round == kFocusRounds) break;
      focusOn(path.model(plan_.lambda));
    }
    if (options_.error == 0) plan_.error = std::max(misfit, least);
    plan_.lambda /= square(plan_.error);
    return std::move(plan_);
  }

 private:
  void leaveOut(std::size_t reading) { changes_[reading] = probe_[reading] = jacobian_.readingScale[reading] = 0; }

  std::vector<double> inUse(std::vector<double> values) const {
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = probe_[i] == 0 ? kNoValue : values[i];
    return values;
  }

  double typicalOf(const std::vector<double>& values) const { return typicalDeviation(inUse(values)); }

  Roughness roughness() const {
    Roughness result{plan_.prior.faces, 0.1 / static_cast<double>(plan_.prior.reference.size()),
                     plan_.prior.constraints};
    for (Face& face : result.faces) face.weight *= face.stacked ? square(options_.verticalWeight) : 1;
    return result;
  }

  /// From what a flexible change leaves of the readings. It comes from above, as the least λ sets the cost. Outliers
  /// are left out on the way.
  double findNoise(double noise, double least) {
    for (int round = 0;; ++round) {
      LambdaPath path(jacobian_, roughness(), changes_, progress_);
      std::vector<double> left;
      for (double last = kInfinity; noise < 0.8 * last;) {
        left = inUse(path.residual(kFlexibleLambda * square(last = noise)));
        noise = std::max(typicalDeviation(left) / 0.88, least);
      }
      for (double& value : left) value = std::abs(value);
      // An outlier passes some of its misfit on to its neighbours, so only those near the worst are taken.
      const double limit = std::max(6 * noise, quantile(left, 1) / 2);
      if (round == 3 || quantile(left, 1) <= limit) return noise;
      for (std::size_t i = 0; i < left.size(); ++i) {
        if (!(left[i] > limit)) continue;
        plan_.outliers.push_back(i);
        leaveOut(i);
      }
    }
  }

  /// Minimises χ² + price·(degrees of freedom). With P taking data to residuals, these are zᵀ(z − Pz) for random
  /// signs z (Hutchinson, 1990).
  double cheapestLambda(LambdaPath& path, const Roughness& roughness, double noise) const {
    // The error of zᵀPz goes as the square of that of Pz, so a rough Pz serves.
    LambdaPath probed(jacobian_, roughness, probe_, progress_, 0.25);
    double best = 0;
    double cheapest = kInfinity;
    for (int power = 13; power >= 0; --power) {
      const double lambda = std::ldexp(kFlexibleLambda * square(noise), power);
      const std::vector<double> left = path.residual(lambda);
      const double cost =
          std::inner_product(left.begin(), left.end(), left.begin(), 0.0) / square(noise) -
          kAicPenalty * std::inner_product(probe_.begin(), probe_.end(), probed.residual(lambda).begin(), 0.0);
      if (cost < cheapest) std::tie(best, cheapest) = std::pair(lambda, cost);
      // A low λ is dear to try, so a clear rise ends the search at once.
      if (lambda < best / 3 || cost > cheapest + 3 * kAicPenalty) break;
    }
    return best;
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
    jumps.reserve(contacts_.size());
    for (const Face& face : contacts_) jumps.push_back(std::abs(change[face.first] - change[face.second]));
    const double edge = kSmallJump * quantile(jumps, 0.98);
    for (double& value : change) value = std::abs(value);
    const double small = std::min(kSmallChange * quantile(change, 0.99), 0.1);
    if (small * edge == 0) return;
    for (std::size_t i = 0; i < jumps.size(); ++i)
      plan_.prior.faces[i].weight = contacts_[i].weight / (1 + square(jumps[i] / edge));
    plan_.prior.constraints.clear();
    for (int cell = 0; cell < std::ssize(change); ++cell)
      plan_.prior.constraints.push_back(
          {cell, plan_.prior.reference[cell], kHold / square(1 + square(change[cell] / small))});
  }

  ScaledJacobian jacobian_;
  std::vector<double> changes_;
  std::vector<double> probe_;  ///< 0 for a reading that is left out
  std::vector<Face> contacts_;
  const ChangeOptions& options_;
  const Progress& progress_;
  DifferenceInversion plan_;
};

}  // namespace

DifferenceInversion prepareDifferenceInversion(ScaledJacobian jacobian, std::vector<double> changes, const Prior& prior,
                                               const ChangeOptions& options, const Progress& progress) {
  return DifferenceAnalysis(std::move(jacobian), std::move(changes), prior, options, progress).run();
}

}  // namespace geoelectric
