#include "algorithms/planning/offset_series.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"

namespace geoelectric {

double thinnedStep(double offset, double spacing, double growth) {
  const double allowed = std::max(1.0, growth * offset / spacing + 1e-9);
  const double power = std::exp2(std::floor(std::log2(allowed)));
  return spacing * (power >= 8 && allowed >= 1.5 * power ? 1.5 * power : power);
}

std::vector<double> thinnedOffsets(double first, double last, double spacing, double growth) {
  const double steps = std::floor((last - first) / spacing + 1e-9);
  std::vector<double> offsets;
  for (double step = 0; step <= steps;) {
    requireWithin(static_cast<double>(offsets.size()), kMostElectrodes, msg::tr("or more offsets"),
                  msg::tr("lower MAX_OFFSET, or raise GROWTH"));
    offsets.push_back(first + step * spacing);
    const double stride = std::round(thinnedStep(offsets.back(), spacing, growth) / spacing);
    // What would be a short last step is joined to the one before.
    step = step < steps && step + 1.5 * stride > steps ? steps : step + stride;
  }
  return offsets;
}

}  // namespace geoelectric
