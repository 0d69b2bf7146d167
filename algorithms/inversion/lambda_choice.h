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

/// For errors that are not known: the λ, from `greatest` down by halves, with the least of Akaike's criterion
/// n·ln σ² + |residuals|²/σ² + penalty·freedom. σ is the residuals' own RMS, or `leastError` if that is more, so the
/// rule serves a signal of any size. `signs` are from randomSigns(), and `probe` is their path.
double akaikeLambda(LambdaPath& path, LambdaPath& probe, std::span<const double> signs, double greatest,
                    double leastError, double penalty);

}  // namespace geoelectric
