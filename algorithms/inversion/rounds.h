#pragma once

#include <optional>

#include "algorithms/inversion/gauss_newton.h"
#include "algorithms/inversion/model_fit.h"
#include "algorithms/inversion/outlier_review.h"

namespace geoelectric {

/// The outer loop of a fit: rounds of Gauss–Newton, with a review of the outliers after each. `review` may come from an
/// earlier fit of the same readings, or be empty. `earliest` is as in StoppingRule. A reference model that fits is
/// left as it is, unless λ or a start is given.
FittedModel fitInRounds(InverseProblem& problem, const Prior& prior, const FitOptions& options, int earliest,
                        std::optional<OutlierReview>& review, const Progress& progress);

}  // namespace geoelectric
