// The method of characteristic points, for an inclined sheet.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "algorithms/fitting/sample.h"
#include "algorithms/potential/sheet/sheet.h"

namespace geoelectric {

/// A point of the anomaly's curve from which the sheet was constructed.
struct CurveMark {
  std::string name;
  double x = 0;
  double value = 0;
};

struct SheetConstruction {
  Sheet sheet;  ///< Under stations at elevation 0
  std::vector<CurveMark> marks;
  double rms = kInfinity;
};

/// Constructs a sheet from the characteristic points of a level profile: from its two extremes, zero crossing and
/// symmetric points if it is inclined, and from its half and three-quarter widths if it is vertical or one extreme is
/// off the line. The points are read from splines of several stiffnesses, and the sheet that fits best is kept.
/// Empty if the curve has no extreme inside the line.
std::optional<SheetConstruction> constructSheet(std::span<const Sample> stations);

}  // namespace geoelectric
