#pragma once

#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/inversion/fit.h"
#include "algorithms/inversion/lambda_path.h"
#include "algorithms/inversion/reading_weights.h"

namespace geoelectric {

/// Readings as a function of one unbounded parameter for each cell.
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

/// What is believed of a model before the readings are heard.
struct Prior {
  std::vector<double> start;
  std::vector<Face> faces;  ///< One of weight 0 crosses a known interface
  std::vector<ReferenceConstraint> pins;
  double damping = 0;  ///< Towards the start, in each cell; 0 takes just enough to make the penalty definite
};

/// A fit, with the linear problem that its next step would solve.
struct FittedModel {
  FitSummary summary;
  std::vector<double> model;
  std::vector<double> change;  ///< From the smoothest model that honours the prior
  std::vector<double> residuals;
  Roughness roughness;  ///< Refers to the prior's pins
};

/// Minimises misfit + λ·roughness of (model − start) by Gauss–Newton steps with a search along each. Unless λ is given,
/// each step takes the greatest λ that promises the misfit sought. The result is the model last given to the problem.
FittedModel fitByGaussNewton(InverseProblem& problem, const Prior& prior, const FitOptions& options,
                             const Progress& progress);

}  // namespace geoelectric
