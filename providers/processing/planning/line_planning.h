#pragma once

#include <functional>

#include "algorithms/planning/plan.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

// What the two resistivity planners share.

/// ROUTE, first in the dialog.
void defineRoute(Parameters& parameters);

/// The site, the signal, the remote electrode and every output. `current` is the default, in amperes.
void defineLinePlanning(Parameters& parameters, double current);

/// Plans every line of ROUTE, given its length as the crew measures it, and sets every output.
void planLines(Run& run, const std::function<Plan(double routeLength)>& makePlan);

}  // namespace geoelectric
