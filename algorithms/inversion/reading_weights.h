#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/inversion/fit.h"

namespace geoelectric {

/// What an error that was not stated would add to each reading, in its stated errors. Both may be empty.
struct ErrorShares {
  std::vector<double> common;  ///< For one unit of ExcessErrors::common
  std::vector<double> noise;   ///< For one unit of ExcessErrors::noise
};

/// The size that two values in three stay below, as normal deviates stay below 1. Outliers hardly move it.
double typicalSize(std::vector<double> values);

/// How much each reading counts in a fit. Residuals are in stated errors, and kNoValue where nothing was observed.
class ReadingWeights {
 public:
  ReadingWeights(std::size_t readings, const FitOptions& options);

  bool isRobust() const { return robust_; }
  /// Over the readings in use, by their stated errors.
  double chiSquared(std::span<const double> residuals) const;
  /// What the fit brings to 1: χ², or while outliers are in use that of the bulk of the readings.
  double misfitOf(std::span<const double> residuals) const;
  /// The square roots of the weights that turn least squares into the norm at these residuals.
  std::vector<double> roots(std::span<const double> residuals) const;

  /// For least squares that has stalled: leaves out up to 1 % of the readings, if they are to blame. False if none.
  bool rejectWorst(std::span<const double> residuals);
  /// Takes up the robust norm, if that is allowed and the misfit lies mainly in a minority of the readings.
  bool turnRobust(std::span<const double> residuals);
  /// For a robust fit that has settled: finds the errors that were not stated, and decides afresh which readings to
  /// leave out. True if enough has changed to fit again, which nothing does after the last.
  bool review(std::span<const double> residuals, const ErrorShares& shares, bool isLast = false);

  void summarise(std::span<const double> residuals, FitSummary& summary) const;

 private:
  /// Over scales_, with kNoValue for those left out unless `all`.
  std::vector<double> scaled(std::span<const double> residuals, bool all = false) const;

  const FitOptions& options_;
  bool robust_;
  int reviews_ = 0;
  bool clean_ = false;  ///< Every outlier has been left out
  double stalledAt_ = 0;
  std::vector<bool> rejected_;
  std::vector<double> scales_;  ///< Of the stated errors
  ExcessErrors excess_;
};

}  // namespace geoelectric
