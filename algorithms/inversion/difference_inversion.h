#pragma once

#include <cstddef>
#include <vector>

#include "algorithms/inversion/model_fit.h"

namespace geoelectric {

struct ChangeOptions {
  double error = 0;           ///< Of a change in a reading; 0 estimates it
  bool hasBackground = true;  ///< All cells may have changed by one amount, which moves all readings by as much
  FitOptions fit;
};

/// A first fit of the changes in the readings, about which they are studied.
struct RoughChange {
  ScaledJacobian jacobian;
  std::vector<double> parameters;  ///< The change in each cell
  std::vector<double> residuals;   ///< kNoValue marks a gap
  std::vector<double> observed;    ///< The changes themselves
};

/// How to fit the change from a known model: a difference inversion.
struct DifferenceInversion {
  Prior prior;
  double background = 0;  ///< To be taken out of the changes first
  double error = 0;
  double lambda = 0;  ///< The least that is worth its freedom, for readings weighted by that error
  std::vector<std::size_t> outliers;
};

/// Studies the changes on the problem linearised at a rough fit, so that what is not linear in a great change is not
/// taken for noise. The errors of the changes are seldom known, and only the changes themselves can tell them. And
/// smoothing alone would carry a change on into the ground that the readings hardly sense, so cells that seem to be
/// unchanged are held, and edges left free: a few rounds of IRLS for minimum support (Last and Kubik, 1983).
DifferenceInversion prepareDifferenceInversion(RoughChange rough, const Prior& prior, const ChangeOptions& options,
                                               const Progress& progress);

}  // namespace geoelectric
