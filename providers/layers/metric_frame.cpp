#include "providers/layers/metric_frame.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <ogr_spatialref.h>
#include <qgsexception.h>

#include "providers/layers/compat.h"
#include "providers/layers/crs_lifetime.h"
#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

constexpr double kScaleTolerance = 0.0012;
constexpr double kWidestSurvey = 500e3;  // m

OGRSpatialReference referenceOf(const QgsCoordinateReferenceSystem& crs) {
  OGRSpatialReference reference;
  if (crs.isValid()) reference.importFromWkt(compat::wktOf(revived(crs)).toUtf8().constData());
  return reference;
}

PlanPoint transformed(const QgsCoordinateTransform& transform, PlanPoint point,
                      Qgis::TransformDirection direction = Qgis::TransformDirection::Forward) {
  if (!transform.isValid() || !std::isfinite(point.x + point.y)) return point;
  try {
    const QgsPointXY result = transform.transform(point.x, point.y, direction);
    if (std::isfinite(result.x() + result.y())) return {result.x(), result.y()};
  } catch (const QgsCsException&) {
    return {kNoValue, kNoValue};
  }
  return {kNoValue, kNoValue};
}

/// The length in metres of a short step between two longitudes and latitudes on WGS 84.
double groundStep(PlanPoint from, PlanPoint to) {
  constexpr double kRadius = 6378137;
  constexpr double kEccentricitySquared = 0.00669437999014;
  const double w = std::sqrt(1 - kEccentricitySquared * square(std::sin(radians(from.y))));
  return kRadius * std::hypot(radians(std::remainder(to.x - from.x, 360)) * std::cos(radians(from.y)) / w,
                              radians(to.y - from.y) * (1 - kEccentricitySquared) / (w * w * w));
}

bool isTrueToScale(const QgsCoordinateTransform& toDegrees, PlanPoint at, double unit) {
  constexpr double kStep = 100;
  const PlanPoint from = transformed(toDegrees, at);
  return std::ranges::all_of(std::array{0.0, 45.0, 90.0}, [&](double angle) {
    const PlanPoint to =
        transformed(toDegrees, {at.x + kStep * std::cos(radians(angle)), at.y + kStep * std::sin(radians(angle))});
    return std::abs(groundStep(from, to) / (kStep * unit) - 1) < kScaleTolerance;
  });
}

}  // namespace

PlanPoint CrsLink::toMetres(PlanPoint mapPoint) const {
  for (const QgsCoordinateTransform& step : toPlane_) mapPoint = transformed(step, mapPoint);
  return {(mapPoint.x - origin_.x) * unit_, (mapPoint.y - origin_.y) * unit_};
}

PlanPoint CrsLink::resultOnMap(PlanPoint metres) const {
  const PlanPoint point = toMap(metres);
  if (std::isnan(point.x))
    throw InputError(msg::tr("the results lie outside the area of %1; choose another TARGET_CRS", crs_.description()));
  return point;
}

PlanPoint CrsLink::toMap(PlanPoint metres) const {
  PlanPoint point{metres.x / unit_ + origin_.x, metres.y / unit_ + origin_.y};
  for (auto step = toPlane_.rbegin(); step != toPlane_.rend(); ++step)
    point = transformed(*step, point, Qgis::TransformDirection::Reverse);
  return point;
}

void CrsLink::warnIfDrawnApart(const Message& what, Notes& notes) const {
  if (drawnApart_ > 0.02)
    notes.warn(
        msg::tr("the project draws %1 (%2) %3 m out of place against the input. The two share a datum and are "
                "matched exactly here; in the project's properties, give both CRSs the same datum transformation",
                what, crs_.authid(), QString::number(drawnApart_, 'f', 2))
            .as(CrsIssue::DrawnApart));
}

MetricFrame::MetricFrame(const QgsCoordinateReferenceSystem& crs, std::span<const PlanPoint> mapPoints,
                         const ProjectTransforms& context)
    : context_(context), georeferenced_(isOnEarth(crs)) {
  if (georeferenced_ || (referenceOf(crs).IsLocal() && horizontalUnit(crs) != 1)) crs_ = plane_ = crs;
  unit_ = horizontalUnit(crs_);
  std::vector<PlanPoint> points(mapPoints.begin(), mapPoints.end());
  std::erase_if(points, [](PlanPoint p) { return !std::isfinite(p.x + p.y); });
  if (points.empty()) return;
  const auto [west, east] = std::ranges::minmax(points, {}, &PlanPoint::x);
  const auto [south, north] = std::ranges::minmax(points, {}, &PlanPoint::y);
  PlanPoint centre{(west.x + east.x) / 2, (south.y + north.y) / 2};
  origin_ = {std::round(centre.x), std::round(centre.y)};
  // GeoJSON calls everything degrees, but no survey runs for 50 km exactly along the equator.
  if (crs.isGeographic() && south.y == 0 && north.y == 0 && east.x - west.x > 0.5) {
    georeferenced_ = false;
    crs_ = plane_ = QgsCoordinateReferenceSystem();
  }
  if (!georeferenced_) return;

  // A survey across the antimeridian has its mean longitude on the far side of the Earth.
  if (crs.isGeographic() && east.x - west.x > 180) centre.x = points.front().x;
  const QgsCoordinateTransform toDegrees(crs, revived(QgsCoordinateReferenceSystem("EPSG:4326")), context_.operations);
  const PlanPoint place = transformed(toDegrees, centre);
  const bool exists = std::abs(place.y) <= 90 && std::abs(place.x) <= 360;
  if (exists && (crs.isGeographic() || !isTrueToScale(toDegrees, centre, unit_))) {
    // With no datum named, PROJ applies no shift, which could change from one area of use to the next.
    plane_ = QgsCoordinateReferenceSystem::fromProj(
        QString("+proj=tmerc +lon_0=%1 +lat_0=%2 +k=1 +ellps=WGS84 +units=m +no_defs")
            .arg(place.x, 0, 'f', 4)
            .arg(place.y, 0, 'f', 4));
    origin_ = {};
    unit_ = 1;
  }
  const CrsLink own = link(crs);
  const PlanPoint middle = own.toMetres(centre);
  for (const PlanPoint& edge : {west, east, south, north}) {
    const PlanPoint point = own.toMetres(edge);
    if (exists && std::hypot(point.x - middle.x, point.y - middle.y) < kWidestSurvey / 2) continue;
    throw InputError(
        crs.isGeographic()
            ? msg::tr("coordinates from (%1, %2) to (%3, %4) cannot be one survey in %5 (%6); set the right CRS, or "
                      "none for local metres, see that x is east and y north, and look for stray points. GeoJSON "
                      "always claims degrees: keep local metres in a GeoPackage",
                      QString::number(west.x, 'g', 10), QString::number(south.y, 'g', 10),
                      QString::number(east.x, 'g', 10), QString::number(north.y, 'g', 10), crs.authid(),
                      crs.description())
            : msg::tr("coordinates from (%1, %2) to (%3, %4) cannot be one survey in %5 (%6); set the right CRS, or "
                      "none for local metres, see that x is east and y north, and look for stray points",
                      QString::number(west.x, 'g', 10), QString::number(south.y, 'g', 10),
                      QString::number(east.x, 'g', 10), QString::number(north.y, 'g', 10), crs.authid(),
                      crs.description()));
  }
}

CrsLink MetricFrame::linkThrough(std::vector<QgsCoordinateReferenceSystem> stops) const {
  stops.push_back(plane_);
  std::ranges::transform(stops, stops.begin(), revived);
  CrsLink result;
  result.crs_ = stops.front();
  result.origin_ = origin_;
  result.unit_ = unit_;
  for (std::size_t i = 1; georeferenced_ && i < stops.size(); ++i) {
    if (stops[i - 1] == stops[i]) continue;
    if (!result.toPlane_.emplace_back(stops[i - 1], stops[i], context_.operations).isValid())
      throw InputError(msg::tr("there is no transformation between %1 and %2; bring the layers into one CRS",
                               result.crs_.description(), crs_.description()));
  }
  return result;
}

CrsLink MetricFrame::link(const QgsCoordinateReferenceSystem& other) const {
  if (!georeferenced_ || other == crs_ || !isOnEarth(other)) return linkThrough({crs_});
  CrsLink direct = linkThrough({other, crs_});
  const QgsCoordinateReferenceSystem& drawnIn = context_.crs;
  const auto isChosen = [this](const QgsCoordinateReferenceSystem& from, const QgsCoordinateReferenceSystem& to) {
    return context_.operations.hasTransform(from, to) || context_.operations.hasTransform(to, from);
  };
  if (isChosen(other, crs_) || !isOnEarth(drawnIn) || !(isChosen(crs_, drawnIn) || isChosen(other, drawnIn)))
    return direct;
  // Nothing was chosen for this pair, so the two meet where the project draws them.
  CrsLink asDrawn = linkThrough({other, drawnIn, crs_});
  const OGRSpatialReference own = referenceOf(crs_);
  if (!referenceOf(other).IsSameGeogCS(&own)) return asDrawn;
  // On one datum the direct conversion is exact, however the project draws the two.
  const PlanPoint shift = asDrawn.toMetres(direct.toMap({}));
  direct.drawnApart_ = std::hypot(shift.x, shift.y);
  return direct;
}

bool isOnEarth(const QgsCoordinateReferenceSystem& crs) {
  // GeoPackage stores "no CRS" as one of two placeholders, which some versions of QGIS take for real.
  const OGRSpatialReference reference = referenceOf(crs);
  return (reference.IsProjected() || reference.IsGeographic()) && !QString(reference.GetName()).startsWith("Undefined");
}

double verticalUnit(const QgsCoordinateReferenceSystem& crs) {
  OGRSpatialReference reference = referenceOf(crs);
  return verticalUnit(OGRSpatialReference::ToHandle(&reference));
}

double verticalUnit(OGRSpatialReferenceH reference) {
  return reference && OSRIsCompound(reference) ? OSRGetTargetLinearUnits(reference, "VERT_CS", nullptr) : kNoValue;
}

double horizontalUnit(const QgsCoordinateReferenceSystem& crs) {
  const OGRSpatialReference reference = referenceOf(crs);
  return reference.IsProjected() || reference.IsLocal() ? reference.GetLinearUnits() : 1;
}

}  // namespace geoelectric
