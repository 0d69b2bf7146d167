#pragma once

#include <functional>

#include "algorithms/inversion/fit.h"
#include "algorithms/inversion/step.h"

namespace geoelectric {

/// The misfit that the linearised problem promises for a λ.
using PromisedMisfit = std::function<double(double lambda)>;

/// Occam's rule (Constable, Parker and Constable, 1987): the greatest λ that promises the misfit sought, or the least
/// that is allowed. A λ that the options fix is approached from above in the same way.
double occamLambda(const PromisedMisfit& promise, double misfit, const Step& last, const FitOptions& options);

}  // namespace geoelectric
