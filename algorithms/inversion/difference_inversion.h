#pragma once

#include <vector>

#include "algorithms/inversion/model_fit.h"

namespace geoelectric {

struct ChangeOptions {
  double error = 0;  ///< Of a change in a reading; 0 estimates it
  double verticalWeight = 1;
  bool hasBackground = true;  ///< All parameters may have changed by one amount, which moves all readings by as much
};

/// How to fit the change from a known model.
struct DifferenceInversion {
  Prior prior;
  double background = 0;  ///< To be taken out of the changes first
  double error = 0;
  double lambda = 0;  ///< The least that is worth its freedom, for readings weighted by that error
  std::vector<std::size_t> outliers;
};

/// Studies changes in readings on the linear problem; kNoValue marks a gap. The errors of the changes are seldom
/// known, and only the changes themselves can tell them. And smoothing alone would carry a change on into the ground
/// that the readings hardly sense, so cells that seem to be unchanged are held, and edges left free: a few rounds of
/// reweighting for minimum support (Last and Kubik, 1983).
DifferenceInversion prepareDifferenceInversion(ScaledJacobian jacobian, std::vector<double> changes, const Prior& prior,
                                               const ChangeOptions& options, const Progress& progress);

}  // namespace geoelectric
