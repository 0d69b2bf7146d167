#pragma once

#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/inversion/jacobian.h"

namespace geoelectric {

/// What an error that was not stated would add to each reading, in its stated errors. Both may be empty.
struct ErrorShares {
  std::vector<double> common;  ///< For one unit of ExcessErrors::common
  std::vector<double> noise;   ///< For one unit of ExcessErrors::noise
};

/// Readings as a function of one unbounded value for each cell.
class InverseProblem {
 public:
  virtual ~InverseProblem() = default;
  /// (observed − predicted)/error for each reading; kNoValue, with no derivatives, for one that was not observed.
  virtual std::vector<double> residuals(std::span<const double> model, const Progress& progress) = 0;
  /// The derivatives of predicted/error at the model last given to residuals().
  virtual ScaledJacobian jacobian(const Progress& progress) = 0;
  /// At that model too.
  virtual ErrorShares errorShares() const { return {}; }
};

}  // namespace geoelectric
