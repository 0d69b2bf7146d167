#include "algorithms/potential/terrain_correction/smooth_field.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <Eigen/Cholesky>

#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

struct Kriging {
  Eigen::ArrayXd x;
  Eigen::ArrayXd y;
  Eigen::ArrayXd height;  ///< Above the lowest sample
  double lowest = 0;
  double depth = 0;  ///< Of the sources' level, below the lowest sample
  Eigen::VectorXd weights;
  double constant = 0;
  double deviance = kInfinity;  ///< −2 ln likelihood

  Eigen::VectorXd covariances(SpacePoint p) const {
    // Ground far outside the survey may fall to the sources' level.
    const double above = std::max(p.z - lowest, -depth / 2) + 2 * depth;
    return square(2 * depth) * (height + above) *
           ((x - p.x).square() + (y - p.y).square() + (height + above).square()).rsqrt().cube();
  }

  void solve(const Eigen::VectorXd& values, double noise) {
    const Eigen::Index n = x.size();
    Eigen::MatrixXd system(n, n);
    for (Eigen::Index i = 0; i < n; ++i) system.col(i) = covariances({x[i], y[i], lowest + height[i]});
    system.diagonal().array() += noise;
    const Eigen::LLT<Eigen::MatrixXd> factor(system);
    if (factor.info() != Eigen::Success) return;
    const Eigen::VectorXd ones = factor.solve(Eigen::VectorXd::Ones(n).eval());
    constant = ones.dot(values) / ones.sum();
    const Eigen::VectorXd centred = values.array() - constant;
    weights = factor.solve(centred);
    deviance = static_cast<double>(n - 1) * std::log(weights.dot(centred)) +
               2 * factor.matrixLLT().diagonal().array().log().sum() + std::log(ones.sum());
  }
};

}  // namespace

std::function<double(SpacePoint)> smoothField(std::span<const Sample> samples) {
  const auto member = [&](double Sample::*which) -> Eigen::ArrayXd {
    const std::vector<double> values = column(samples, which);
    return Eigen::Map<const Eigen::ArrayXd>(values.data(), std::ssize(values));
  };
  Kriging best{member(&Sample::x), member(&Sample::y), member(&Sample::z)};
  best.lowest = best.height.minCoeff();
  best.height -= best.lowest;
  const Eigen::VectorXd values = member(&Sample::value);
  const double size = std::sqrt((best.x - best.x.mean()).square().mean() + (best.y - best.y.mean()).square().mean());
  constexpr std::array kDepths{0.06, 0.15, 0.375};
  constexpr std::array kNoises{1e-7, 1e-5, 1e-3, 1e-1};
  std::vector<Kriging> trials(kDepths.size() * kNoises.size(), best);
  parallelFor(trials.size(), [&](std::size_t k) {
    trials[k].depth = kDepths[k % kDepths.size()] * size;
    trials[k].solve(values, kNoises[k / kDepths.size()]);
  });
  for (const Kriging& trial : trials)
    if (trial.deviance < best.deviance && std::isfinite(trial.deviance)) best = trial;
  if (std::isinf(best.deviance)) return [](SpacePoint) { return 0.0; };
  return [best](SpacePoint p) { return best.constant + best.covariances(p).dot(best.weights); };
}

}  // namespace geoelectric
