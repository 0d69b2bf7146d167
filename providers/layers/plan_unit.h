#pragma once

#include <cmath>

#include "providers/layers/metric_frame.h"

namespace geoelectric {

/// The factor that turns coordinates, which a table stated in a unit of `planUnit` metres and its reader converted,
/// into those of a CRS. It is 1 where the table states none.
inline double crsUnitsPerMetre(double planUnit, const QgsCoordinateReferenceSystem& crs) {
  if (!(planUnit > 0) || !crs.isValid()) return 1;
  // A table's foot is the CRS's own, of whichever kind. A unit of length does not apply to degrees.
  const double own = horizontalUnit(crs);
  return crs.isGeographic() || std::abs(planUnit / own - 1) < 1e-4 ? 1 / planUnit : 1 / own;
}

}  // namespace geoelectric
