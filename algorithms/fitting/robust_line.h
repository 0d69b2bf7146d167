#pragma once

#include <span>

namespace geoelectric {

struct StraightLine {
  double intercept = 0;
  double slope = 0;
  double scatter = 0;  ///< Robust standard deviation of the residuals

  double at(double x) const { return intercept + slope * x; }
};

/// The line that most points follow, whatever up to half of them do: least median of squares, refined with Tukey's
/// biweight. The order of the points does not matter. If all x are equal the slope is 0.
StraightLine fitRobustLine(std::span<const double> x, std::span<const double> y);

}  // namespace geoelectric
