#pragma once

#include "algorithms/potential/reduction/reduction.h"
#include "providers/figures/report.h"

namespace geoelectric {

/// Adds the reduced potentials, the drift with its base readings, and each misclosure.
void reportReduction(Report& report, const FieldBook& book, const Reduction& reduction);

}  // namespace geoelectric
