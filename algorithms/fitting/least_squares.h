#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// An estimate with its 95 % confidence interval.
struct Estimate {
  double value = kNoValue;
  double low = kNoValue;
  double high = kNoValue;
};

/// A parameter on which a model depends non-linearly.
struct Unknown {
  double start = 0;
  double scale = 1;  ///< A change that alters the model markedly
  double low = -kInfinity;
  double high = kInfinity;
};

/// observed ≈ Σⱼ cⱼ · termⱼ(shape): linear in the coefficients c, which therefore need no starting values.
struct SeparableModel {
  std::vector<Unknown> shape;
  std::size_t terms = 0;
  /// Writes each term at every observation, one whole term after another.
  std::function<void(std::span<const double> shape, std::span<double> terms)> evaluate;
};

struct LeastSquaresFit {
  std::vector<double> parameters;  ///< The shape, then the coefficients
  std::vector<double> covariance;  ///< Of the parameters, row by row, for independent errors of the residuals' size
  std::vector<double> residuals;   ///< Observed less modelled
  double sumOfSquares = kInfinity;
  double freedom = 1;    ///< Observations less parameters
  double inflation = 1;  ///< Multiplies the covariance where the residuals are correlated

  /// Student's t for 95 %.
  double coverageFactor() const;
  /// A smooth function of the parameters, with its linearised interval.
  Estimate estimate(const std::function<double(std::span<const double>)>& quantity) const;
  /// The same for a quantity that cannot change sign: the interval is linearised in its logarithm.
  Estimate estimateScale(const std::function<double(std::span<const double>)>& quantity) const;
  /// Sets `inflation` to (1 + r)/(1 − r) if each residual's correlation r with that of its neighbour is significant.
  /// Without a list, an observation's neighbour is the one before it.
  void allowForCorrelation(std::span<const std::size_t> neighbours = {});
};

/// Levenberg–Marquardt on the shape, with the coefficients projected out (Kaufman's variable projection).
LeastSquaresFit fitLeastSquares(const SeparableModel& model, std::span<const double> observed, int maxIterations = 60);

}  // namespace geoelectric
