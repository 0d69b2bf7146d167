#include "algorithms/inversion/linearisation.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

namespace geoelectric {
namespace {

/// Where Lanczos's method stops depends on rounding, so it must stop where that no longer shows in the model.
constexpr double kTolerance = 0.02;

ScaledJacobian weighted(ScaledJacobian jacobian, std::span<const double> weights) {
  std::ranges::transform(jacobian.readingScale, weights, jacobian.readingScale.begin(), std::multiplies());
  return jacobian;
}

std::vector<double> linearData(std::vector<double> response, std::span<const double> weights,
                               std::span<const double> residuals) {
  for (std::size_t i = 0; i < weights.size(); ++i) response[i] += weights[i] > 0 ? weights[i] * residuals[i] : 0;
  return response;
}

}  // namespace

Linearisation::Linearisation(ScaledJacobian jacobian, std::vector<double> weights, std::span<const double> parameters,
                             std::span<const double> residuals, const Roughness& roughness, const Progress& progress)
    : weights_(std::move(weights)),
      jacobian_(weighted(std::move(jacobian), weights_)),
      path_(jacobian_, roughness, linearData(jacobian_.times(parameters), weights_, residuals), progress, kTolerance) {}

std::vector<double> Linearisation::residuals(double lambda) {
  std::vector<double> left = path_.residual(lambda);
  for (std::size_t i = 0; i < left.size(); ++i) left[i] = weights_[i] > 0 ? left[i] / weights_[i] : kNoValue;
  return left;
}

double Linearisation::freedom(double lambda) {
  const std::vector<double> signs = randomSigns(residuals(lambda));
  left_ = path_.residual(lambda);
  path_.restart(signs);
  return degreesOfFreedom(path_, signs, lambda);
}

Linearisation::Extra Linearisation::fitExtra(std::span<const double> lever, double lambda, double precision) {
  if (left_.empty()) left_ = path_.residual(lambda);
  path_.restart(lever);
  precision += std::inner_product(lever.begin(), lever.end(), path_.residual(lambda).begin(), 0.0);
  return {std::inner_product(lever.begin(), lever.end(), left_.begin(), 0.0) / precision, 1 / std::sqrt(precision)};
}

}  // namespace geoelectric
