#include "providers/layers/bearing.h"

#include <cmath>

#include <qgsdistancearea.h>

namespace geoelectric {

double bearingAt(const MetricFrame& frame, PlanPoint place, double angle) {
  double bearing = kPi / 2 - angle;
  if (frame.isGeoreferenced()) {
    const CrsLink link = frame.link(QgsCoordinateReferenceSystem("EPSG:4326"));
    QgsDistanceArea earth;
    earth.setSourceCrs(link.crs(), {});
    earth.setEllipsoid("EPSG:7030");
    const PlanPoint from = link.toMap(place), to = link.toMap({place.x + std::cos(angle), place.y + std::sin(angle)});
    bearing = earth.bearing({from.x, from.y}, {to.x, to.y});
  }
  return degrees(bearing) - 360 * std::floor(degrees(bearing) / 360);
}

}  // namespace geoelectric
