#pragma once

#include <span>
#include <vector>

#include "algorithms/core/numbers.h"
#include "algorithms/inversion/inverse_problem.h"
#include "algorithms/resistivity/common/response.h"

namespace geoelectric::resistivity {

/// Maps values between two bounds to all real numbers: 4m = ln(v⁴ − lower⁴) − ln(1 − v⁴/upper⁴). The power keeps m
/// close to ln v until a bound is near, so that bounds leave the rest of a model alone.
struct BoundedLog {
  double lower = 0;
  double upper = kInfinity;

  /// A value on or past a bound is taken a little inside it.
  double parameterOf(double value) const;
  double valueOf(double parameter) const;
  /// d ln v/dm.
  double logSlopeAt(double value) const;
};

/// Maps chargeabilities from 0 to 1 to all real numbers: −ln(1 − η) = scale·m², rounded off so that it stays above 0.
/// A logarithm would make high values cheap, and gather a body into a spike wherever the background is near zero.
struct SoftSquare {
  double scale = 1;

  double parameterOf(double chargeability) const;
  double valueOf(double parameter) const;
  /// −d ln(1 − η)/dm.
  double logSlopeAt(double parameter) const;
};

/// The readings in use, for each reading of a Response.
struct Observations {
  std::vector<double> values;  ///< A chargeability may be kNoValue
  std::vector<double> errors;
  std::vector<double> strengths;  ///< The signal that noise adds to, in any unit; may be empty
};

/// Fits the logarithms of apparent resistivities, whose errors are fractions.
class ResistivityProblem : public InverseProblem {
 public:
  /// `uniform` holds the resistances that the response was calibrated with.
  ResistivityProblem(Response& response, std::span<const double> uniform, Observations apparent, BoundedLog bounds);

  std::vector<double> residuals(std::span<const double> model, const Progress& progress) override;
  ScaledJacobian jacobian(const Progress& progress) override;
  /// A common error is a fraction, and noise is in the unit of the signals.
  ErrorShares errorShares() const override;

  const Observations& observed() const { return observed_; }
  const std::vector<double>& resistivity() const { return resistivity_; }
  const std::vector<double>& resistances() const { return resistances_; }

 private:
  Response& response_;
  std::span<const double> uniform_;
  Observations observed_;
  BoundedLog bounds_;
  std::vector<double> resistivity_;
  std::vector<double> resistances_;
  std::vector<double> chainFactors_;  ///< Of each weighted reading by its apparent resistivity
};

/// Fits apparent chargeabilities 1 − R(ρ)/R(ρ/(1 − η)) on a fixed resistivity model. All are fractions.
class ChargeabilityProblem : public InverseProblem {
 public:
  ChargeabilityProblem(Response& response, std::span<const double> uniform, const ResistivityProblem& ground,
                       Observations apparent);

  std::vector<double> residuals(std::span<const double> model, const Progress& progress) override;
  ScaledJacobian jacobian(const Progress& progress) override;

  const SoftSquare& transform() const { return transform_; }
  /// That of uniform ground to start from.
  double hostParameter() const;
  const std::vector<double>& chargeability() const { return chargeability_; }
  const std::vector<double>& predicted() const { return predicted_; }

 private:
  Response& response_;
  std::span<const double> uniform_;
  const ResistivityProblem& ground_;
  Observations observed_;
  SoftSquare transform_;
  std::vector<double> model_;
  std::vector<double> chargeability_;
  std::vector<double> predicted_;
  std::vector<double> chainFactors_;  ///< Of each weighted reading by its charged apparent resistivity
};

}  // namespace geoelectric::resistivity
