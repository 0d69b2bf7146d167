#include "algorithms/inversion/line_search.h"

#include <algorithm>

namespace geoelectric {

double searchLine(const std::function<double(double)>& objective, double present, double promised, double longest,
                  const FitThresholds& thresholds) {
  double length = longest;
  for (int attempt = 0; attempt < 5; ++attempt) {
    const double gain = present - objective(length);
    if (gain > thresholds.sufficientDecrease * length * std::max(promised, 0.0)) return length;
    if (!(promised > 1e-3 * present)) break;
    // The least of the parabola with slope −2·promised at the start, through the value just found.
    const double shrink = promised * length / (2 * promised * length - gain);
    length *= shrink > 0.2 ? std::min(shrink, 0.6) : 0.2;
  }
  return 0;
}

}  // namespace geoelectric
