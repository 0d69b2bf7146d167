#pragma once

#include <cstddef>
#include <span>

#include "algorithms/inversion/fit.h"
#include "algorithms/inversion/inverse_problem.h"

namespace geoelectric {

/// The variance of a reading with these excess errors, in units of its stated one.
double varianceOf(const ErrorShares& shares, const ExcessErrors& excess, std::size_t reading);

/// The excess errors by maximum likelihood, in a mixture: nine residuals in ten are normal deviates, and the tenth is a
/// blunder, a Cauchy deviate as wide as half a unit of the common error. The noise is kept only if it is plainly there.
ExcessErrors fitExcessErrors(std::span<const double> residuals, const ErrorShares& shares);

}  // namespace geoelectric
