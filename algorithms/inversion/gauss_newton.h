#pragma once

#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/inversion/fit.h"
#include "algorithms/inversion/lambda_path.h"

namespace geoelectric {

/// Readings as a function of one unbounded parameter for each cell.
class InverseProblem {
 public:
  virtual ~InverseProblem() = default;
  /// (observed − predicted)/error for each reading; kNoValue, with no derivatives, for one that was not observed.
  virtual std::vector<double> residuals(std::span<const double> model, const Progress& progress) = 0;
  /// The derivatives of predicted/error at the model last given to residuals().
  virtual ScaledJacobian jacobian(const Progress& progress) = 0;
};

/// Minimises misfit + λ·roughness of (model − start) by Gauss–Newton steps with a search along each. Unless λ is given,
/// each step takes the greatest λ that promises the misfit sought. The result is the model last given to the problem.
FitSummary fitByGaussNewton(InverseProblem& problem, std::span<const double> start,
                            std::span<const CellContact> contacts, const FitOptions& options, const Progress& progress);

}  // namespace geoelectric
