#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/inversion/fit.h"

namespace geoelectric {

/// The size that two values in three stay below, as normal deviates stay below 1. Outliers hardly move it.
double typicalDeviation(std::vector<double> values);

/// Σ(weight·residual)², without the readings of weight 0.
double weightedSquares(std::span<const double> weights, std::span<const double> residuals);

enum class Loss : std::uint8_t { kSquares, kHuber };

/// How much each reading counts in a fit: least squares, or Huber's norm by iteratively reweighted least squares
/// (IRLS). Residuals are in stated errors, and kNoValue where nothing was observed.
struct DataMisfit {
  DataMisfit(std::size_t readings, const FitOptions& options);

  Loss loss;
  double huberCorner;
  bool holdsOutliers = true;  ///< Some may be among the readings in use
  std::vector<bool> rejected;
  std::vector<double> scales;  ///< Of the stated errors

  /// Over the scales, with kNoValue for the rejected ones.
  std::vector<double> inUse(std::span<const double> residuals) const;
  /// Over the readings in use, by their stated errors.
  double chiSquared(std::span<const double> residuals) const;
  /// What the fit brings to 1: χ², or for a robust fit with outliers in use, that of the bulk of the readings.
  double of(std::span<const double> residuals) const;
  /// The typical size of the residuals in use, or 1 if that is more.
  double typicalMiss(std::span<const double> residuals) const;
  /// The factors on the residuals that turn least squares into this norm, near these residuals.
  std::vector<double> irlsWeights(std::span<const double> residuals) const;
};

}  // namespace geoelectric
