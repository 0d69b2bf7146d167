#pragma once

#include <functional>

#include "algorithms/inversion/fit.h"
#include "algorithms/inversion/lambda_path.h"
#include "algorithms/inversion/step.h"

namespace geoelectric {

/// The misfit that the linearised problem promises for a λ.
using PromisedMisfit = std::function<double(double lambda)>;

/// Occam's rule (Constable, Parker and Constable, 1987): the greatest λ that promises the misfit sought, or the least
/// that is allowed. A λ that the options fix is approached from above in the same way.
double occamLambda(const PromisedMisfit& promise, double misfit, const Step& last, const FitOptions& options);

struct CrossValidation {
  double lambda = 0;
  double error = 0;  ///< √(|residuals|²/(n − freedom))
};

/// For errors that are not known: the λ, from `greatest` down by halves, by generalised cross-validation (GCV). It has
/// the least σ²/(1 − inflation·freedom/n)², where σ is the residuals' own RMS, so the rule serves a signal of any size.
/// Below `leastError` a fall of σ counts only as one of χ². `signs` are from randomSigns(), and `probe` is their path.
CrossValidation crossValidate(LambdaPath& path, LambdaPath& probe, std::span<const double> signs, double greatest,
                              double leastError, double inflation);

}  // namespace geoelectric
