#include "algorithms/resistivity/common/problems.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"

namespace geoelectric::resistivity {

namespace {

constexpr double kKneeSharpness = 3;

double fourthPower(double value) {
  return square(square(value));
}

/// max(m, 0) with its corner rounded.
double softRamp(double m) {
  return std::max(m, 0.0) + std::log1p(std::exp(-kKneeSharpness * std::abs(m))) / kKneeSharpness;
}

/// At the size of the survey's anomalies, a unit of the parameter then counts as it would in a logarithm, so that λ
/// means the same for both quantities.
SoftSquare transformFor(Observations apparent) {
  for (double& value : apparent.values) value = std::abs(value);
  return {std::max(quantile(apparent.values, 0.95), median(apparent.errors)) / 4};
}

}  // namespace

double SoftSquare::parameterOf(double chargeability) const {
  const double ramp = std::sqrt(-std::log1p(-chargeability) / scale);
  return ramp + std::log(-std::expm1(-kKneeSharpness * ramp)) / kKneeSharpness;
}

double SoftSquare::valueOf(double parameter) const {
  return std::min(-std::expm1(-scale * square(softRamp(parameter))), 0.9999);
}

double SoftSquare::logSlopeAt(double parameter) const {
  return 2 * scale * softRamp(parameter) / (1 + std::exp(-kKneeSharpness * parameter));
}

double BoundedLog::parameterOf(double value) const {
  const double margin = 0.05 * (1 - lower / upper);
  value = std::clamp(value, lower * (1 + margin), upper * (1 - margin));
  return std::log(value) + (std::log1p(-fourthPower(lower / value)) - std::log1p(-fourthPower(value / upper))) / 4;
}

double BoundedLog::valueOf(double parameter) const {
  const double free = std::exp(parameter);
  const double value = free * std::pow((1 + fourthPower(lower / free)) / (1 + fourthPower(free / upper)), 0.25);
  return std::clamp(value, lower, upper);
}

double BoundedLog::logSlopeAt(double value) const {
  return (1 - fourthPower(lower / value)) * (1 - fourthPower(value / upper)) / (1 - fourthPower(lower / upper));
}

ResistivityProblem::ResistivityProblem(Response& response, std::span<const double> uniform, Observations apparent,
                                       BoundedLog bounds)
    : response_(response), uniform_(uniform), observed_(std::move(apparent)), bounds_(bounds) {}

std::vector<double> ResistivityProblem::residuals(std::span<const double> model, const Progress& progress) {
  resistivity_.resize(model.size());
  std::ranges::transform(model, resistivity_.begin(), [this](double m) { return bounds_.valueOf(m); });
  resistances_ = response_.resistances(resistivity_, progress);
  std::vector<double> result(resistances_.size());
  chainFactors_.resize(result.size());
  for (std::size_t i = 0; i < result.size(); ++i) {
    // A model may predict the wrong sign, so far below the reading the logarithm goes on as its tangent.
    constexpr double kKnee = 0.05;
    const double ratio = resistances_[i] / uniform_[i] / observed_.values[i];
    const double held = std::max(ratio, kKnee);
    result[i] = -(std::log(held) + (ratio - held) / kKnee) / observed_.errors[i];
    chainFactors_[i] = std::isnan(ratio) ? 0 : 1 / (held * observed_.values[i] * observed_.errors[i]);
  }
  return result;
}

ScaledJacobian ResistivityProblem::jacobian(const Progress& progress) {
  ScaledJacobian result{response_.derivatives(progress), chainFactors_, resistivity_};
  for (double& value : result.cellScale) value = bounds_.logSlopeAt(value);
  return result;
}

ErrorShares ResistivityProblem::errorShares() const {
  ErrorShares shares;
  for (const double error : observed_.errors) shares.common.push_back(1 / error);
  for (std::size_t i = 0; i < observed_.strengths.size(); ++i) {
    // Noise n changes the logarithm by about n over the geometric mean of the observed and the true signal.
    const double ratio = std::clamp(resistances_[i] / uniform_[i] / observed_.values[i], 0.1, 10.0);
    shares.noise.push_back(shares.common[i] / (observed_.strengths[i] * std::sqrt(ratio)));
  }
  return shares;
}

ChargeabilityProblem::ChargeabilityProblem(Response& response, std::span<const double> uniform,
                                           const ResistivityProblem& ground, Observations apparent)
    : response_(response),
      uniform_(uniform),
      ground_(ground),
      observed_(std::move(apparent)),
      transform_(transformFor(observed_)) {}

double ChargeabilityProblem::hostParameter() const {
  // At zero the readings would not respond to the parameters.
  return transform_.parameterOf(std::max(median(observed_.values), median(observed_.errors) / 2));
}

std::vector<double> ChargeabilityProblem::residuals(std::span<const double> model, const Progress& progress) {
  model_.assign(model.begin(), model.end());
  chargeability_.resize(model.size());
  std::vector<double> charged = ground_.resistivity();
  for (std::size_t cell = 0; cell < model.size(); ++cell) {
    chargeability_[cell] = transform_.valueOf(model[cell]);
    charged[cell] /= 1 - chargeability_[cell];
  }
  const std::vector<double> resistances = response_.resistances(charged, progress);
  std::vector<double> result(resistances.size());
  predicted_.resize(result.size());
  chainFactors_.resize(result.size());
  for (std::size_t i = 0; i < result.size(); ++i) {
    predicted_[i] = 1 - ground_.resistances()[i] / resistances[i];
    result[i] = (observed_.values[i] - predicted_[i]) / observed_.errors[i];
    chainFactors_[i] =
        std::isnan(result[i]) ? 0 : (1 - predicted_[i]) * uniform_[i] / (resistances[i] * observed_.errors[i]);
  }
  return result;
}

ScaledJacobian ChargeabilityProblem::jacobian(const Progress& progress) {
  ScaledJacobian result{response_.derivatives(progress), chainFactors_, model_};
  for (double& value : result.cellScale) value = transform_.logSlopeAt(value);
  return result;
}

}  // namespace geoelectric::resistivity
