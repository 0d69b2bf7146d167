#include "providers/processing/planning/site_inputs.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>
#include <algorithm>
#include <cmath>
#include <memory>

#include <qgsgeometry.h>
#include <qgsspatialindex.h>

namespace geoelectric {

void defineSite(Parameters& parameters) {
  parameters.dem();
  parameters.choice("SPACING_MODE", QObject::tr("Spacing is measured"),
                    {QObject::tr("Along the ground (taped)"), QObject::tr("Horizontally")});
  parameters.layer("OBSTACLES", QObject::tr("Obstacles"), compat::kPolygons).optional();
  parameters.number("MAX_SLOPE", QObject::tr("Flag slopes steeper than (degrees)"), 30, 0, 90).advanced();
}

std::function<bool(PlanPoint)> polygonTest(const InputLayer& layer, const MetricFrame& frame) {
  const auto index = std::make_shared<QgsSpatialIndex>();
  const auto polygons = std::make_shared<std::vector<QgsGeometry>>();
  for (std::size_t row = 0; row < layer.size(); ++row) {
    const QgsGeometry geometry = layer.feature(row).geometry();
    if (geometry.isEmpty()) continue;
    if (geometry.type() != compat::kPolygonGeometry)
      throw InputError(msg::tr("%1 of the %2 is not a polygon; buffer roads and rivers to their width first",
                               layer.label(row), layer.role()));
    index->addFeature(static_cast<QgsFeatureId>(polygons->size()), geometry.boundingBox());
    polygons->push_back(geometry.isGeosValid() ? geometry : geometry.makeValid());
  }
  return [index, polygons, link = frame.link(layer.crs())](PlanPoint place) {
    const PlanPoint p = link.toMap(place);
    if (std::isnan(p.x)) return false;
    const QList<QgsFeatureId> candidates = index->intersects(QgsRectangle(p.x, p.y, p.x, p.y));
    return std::any_of(candidates.begin(), candidates.end(), [&](QgsFeatureId id) {
      return (*polygons)[id].intersects(QgsGeometry::fromPointXY({p.x, p.y}));
    });
  };
}

PlanningSite readSite(Run& run, const MetricFrame& frame) {
  const Inputs& inputs = run.inputs();
  PlanningSite result{.site = {.taped = inputs.choice("SPACING_MODE") == 0}};
  if (inputs.dem()) {
    result.ground = inputs.dem()->over(frame, run.notes());
    result.site.elevationAt = result.ground->elevationAt;
    result.site.cellSize = result.ground->cellSize;
  }
  if (inputs.has("OBSTACLES"))
    result.site.isBlocked = polygonTest(inputs.layer("OBSTACLES", msg::tr("obstacles")), frame);
  return result;
}

std::vector<bool> flagSteepSpots(Run& run, const Site& site, const std::vector<SpacePoint>& places,
                                 OutputLayer& layer) {
  const double limit = run.inputs().number("MAX_SLOPE");
  std::vector<double> slopes;
  std::vector<bool> steep;
  for (const SpacePoint& place : places) {
    slopes.push_back(site.elevationAt ? site.slopeAt({place.x, place.y}) : kNoValue);
    steep.push_back(slopes.back() > limit);
  }
  if (const auto count = std::count(steep.begin(), steep.end(), true); count > 0)
    run.notes().warn(
        msg::tr("%1 point(s) stand on ground steeper than %2 degrees; see the field \"steep\"", count, limit));
  layer.setNumbers("slope", std::move(slopes));
  layer.setFlags("steep", steep);
  return steep;
}

void setWaypoints(Run& run, const MetricFrame& frame, const std::vector<Waypoint>& waypoints) {
  if (!run.outputs().wants("GPX")) return;
  if (!frame.isGeoreferenced())
    return run.notes().warn(
        msg::tr("the plan has no CRS, and so no longitudes and latitudes; the GPX file is not written"));
  static const QRegularExpression kControls("[\\x00-\\x1F]");
  const CrsLink toDegrees = frame.link(QgsCoordinateReferenceSystem("EPSG:4326"));
  QByteArray content;
  QXmlStreamWriter xml(&content);
  xml.setAutoFormatting(true);
  xml.writeStartDocument();
  xml.writeStartElement("gpx");
  xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
  xml.writeAttribute("version", "1.1");
  xml.writeAttribute("creator", "Geoelectric Toolbox");
  for (Waypoint waypoint : waypoints) {
    const PlanPoint point = toDegrees.toMap({waypoint.place.x, waypoint.place.y});
    xml.writeStartElement("wpt");
    xml.writeAttribute("lat", QString::number(point.y, 'f', 8));
    xml.writeAttribute("lon", QString::number(point.x, 'f', 8));
    if (std::isfinite(waypoint.place.z)) xml.writeTextElement("ele", QString::number(waypoint.place.z, 'f', 2));
    xml.writeTextElement("name", waypoint.name.replace(kControls, " "));
    if (!waypoint.description.isEmpty()) xml.writeTextElement("desc", waypoint.description);
    xml.writeEndElement();
  }
  xml.writeEndDocument();
  run.outputs().setFile("GPX", content);
}

}  // namespace geoelectric
