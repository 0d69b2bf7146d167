#pragma once

#include <span>

#include "algorithms/inversion/data_misfit.h"
#include "algorithms/inversion/inverse_problem.h"

namespace geoelectric {

/// Decides, between the rounds of a fit, which readings count and by which norm. A clean survey keeps plain least
/// squares. One that stalls loses its few gross outliers, or else goes on with Huber's norm and a model of its errors.
class OutlierReview {
 public:
  OutlierReview(std::size_t readings, const FitOptions& options) : misfit_(readings, options), options_(options) {}

  const DataMisfit& misfit() const { return misfit_; }

  /// After a round that ended for the given reason. True if the misfit has changed enough to fit again.
  bool revise(StopReason stop, std::span<const double> residuals, const ErrorShares& shares);
  /// Judges the readings for the last time, and writes what became of them.
  void conclude(std::span<const double> residuals, const ErrorShares& shares, FitSummary& summary);

 private:
  /// Leaves out up to 1 % of the readings, if they are what stalls least squares.
  bool rejectWorst(std::span<const double> residuals);
  /// Takes up the robust norm, if the misfit lies mainly in a minority of the readings.
  bool turnRobust(std::span<const double> residuals);
  /// Finds the errors that were not stated, and decides afresh which readings to leave out.
  bool reweigh(std::span<const double> residuals, const ErrorShares& shares, bool isLast);
  /// True if some doubtful readings were spared, to be tried again.
  bool rejectAfresh(std::span<const double> residuals, const ErrorShares& shares, bool isLast);

  DataMisfit misfit_;
  FitOptions options_;
  int reviews_ = 0;
  double stalledAt_ = 0;
  ExcessErrors excess_;
};

}  // namespace geoelectric
