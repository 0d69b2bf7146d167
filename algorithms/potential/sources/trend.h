// Robust regression against a covariate, as for the topographic effect in self-potential.
#pragma once

#include <span>

#include "algorithms/fitting/robust_line.h"
#include "algorithms/potential/sources/source_fit.h"

namespace geoelectric {

/// The part of the samples' values that is linear in `covariate`, such as elevation. The fit is robust, so that local
/// anomalies do not sway it. A broad anomaly still would, so where a few sources of the given kinds account for nearly
/// all that the line leaves, they are fitted along with it. Samples whose covariate is not finite are passed over.
StraightLine fitTrend(std::span<const Sample> samples, std::span<const double> covariate, bool profile,
                      const std::vector<SourceKind>& kinds, const Progress& progress);

}  // namespace geoelectric
