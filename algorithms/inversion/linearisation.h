#pragma once

#include <span>
#include <vector>

#include "algorithms/core/numbers.h"
#include "algorithms/inversion/lambda_path.h"

namespace geoelectric {

/// A fit's problem to first order about some parameters p₀, with weights W on its residuals r: minimise
/// |d − Gp|² + λ·pᵀRp, where G = WJ and d = Wr + Gp₀. At a fitted model this is the Laplace approximation of the
/// posterior. Its parts refer to each other, so it stays where it is made.
class Linearisation {
 public:
  /// The progress and the Jacobian's derivatives must outlive it.
  Linearisation(ScaledJacobian jacobian, std::vector<double> weights, std::span<const double> parameters,
                std::span<const double> residuals, const Roughness& roughness, const Progress& progress);

  const ScaledJacobian& jacobian() const { return jacobian_; }
  /// The parameters at the minimum.
  std::vector<double> solution(double lambda) { return path_.model(lambda); }
  /// What they leave, without the weights; kNoValue for a reading of weight 0.
  std::vector<double> residuals(double lambda);

  /// The degrees of freedom that the solution takes from the readings.
  double freedom(double lambda);

  /// One more unknown, fitted together with the parameters.
  struct Extra {
    double value = 0;
    double deviation = 0;
    /// By how much it lowers the objective; chance gives about 1.
    double gain() const { return square(value / deviation); }
  };
  /// Its `lever` s is its column of G, and it costs precision·value². With P taking data to what the parameters leave
  /// of them, the value is sᵀPd/(sᵀPs + precision). After this or freedom(), only these two can be had, and at the same
  /// λ.
  Extra fitExtra(std::span<const double> lever, double lambda, double precision = 0);

 private:
  std::vector<double> weights_;
  ScaledJacobian jacobian_;
  LambdaPath path_;
  std::vector<double> left_;  ///< Pd
};

}  // namespace geoelectric
