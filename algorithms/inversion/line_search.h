#pragma once

#include <functional>

#include "algorithms/inversion/thresholds.h"

namespace geoelectric {

/// Backtracking with Armijo's condition. `objective` is called at shares of a Gauss–Newton step, from `longest` down;
/// it is `present` at 0, and the linear model promises that it falls by `promised` at 1. Returns the share last tried
/// if that lowers it enough, and 0 if none does.
double searchLine(const std::function<double(double length)>& objective, double present, double promised,
                  double longest, const FitThresholds& thresholds);

}  // namespace geoelectric
