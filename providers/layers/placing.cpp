#include "providers/layers/placing.h"

#include <algorithm>
#include <cmath>

#include <qgsgeometry.h>

#include "algorithms/core/statistics.h"
#include "providers/layers/compat.h"

namespace geoelectric {
namespace {

/// Elevations in metres from Z or the field; empty where the layer has neither.
std::vector<double> ownElevations(const InputLayer& layer, const Placing& placing, Notes& notes) {
  std::vector<double> values = layer.zValues();
  const bool zIsSet = std::ranges::any_of(values, [](double z) { return std::isfinite(z) && z != 0; });
  if (!placing.elevationField.isEmpty()) {
    // Many programs write Z = 0 to mean "none".
    if (zIsSet) {
      notes.warn(
          msg::tr("the %1 have Z values, which are used instead of the field \"%2\"; drop their Z to use the field",
                  layer.role(), placing.elevationField));
    } else {
      values = layer.numbers(placing.elevationField);
    }
  } else if (std::ranges::none_of(values, [](double z) { return std::isfinite(z); })) {
    return {};
  }
  double unit = std::isnan(placing.zUnit) ? layer.zUnit() : placing.zUnit;
  if (std::isnan(unit) && horizontalUnit(layer.crs()) != 1)
    notes.warn(
        msg::tr("the %1 are not in metres horizontally and state no vertical unit; their elevations are taken as "
                "metres. If they are feet, set Z_UNIT",
                layer.role()));
  if (std::isnan(unit)) unit = 1;
  for (double& value : values) value *= unit;
  return values;
}

Message sizeOfMismatch(const ElevationMismatch& mismatch) {
  return msg::tr("%1 m as a whole, and beyond that by %2 m RMS", std::round(100 * mismatch.shift) / 100 + 0.0,
                 std::round(100 * mismatch.scatter) / 100);
}

Message describeMismatch(const ElevationMismatch& mismatch, const Ground& ground, const Message& role) {
  return msg::tr("the DEM \"%1\" differs from the %2' own elevations by %3", ground.name, role,
                 sizeOfMismatch(mismatch));
}

/// Bends the ground to the points' own elevations if the user asked for that, and else says how far they are from it.
void weighOwnElevations(const InputLayer& layer, const Placing& placing, PlacedPoints& points, Notes& notes) {
  const bool keeps = placing.keepsElevations.value_or(false);
  Notes unheard;
  const std::vector<double> own = ownElevations(layer, placing, keeps ? notes : unheard);
  if (std::ranges::none_of(own, [](double z) { return std::isfinite(z) && z != 0; })) {
    if (!keeps) return;
    throw InputError(
        msg::tr("KEEP_ELEVATIONS is on, but the %1 have no elevations of their own; give them Z values or an "
                "ELEVATION_FIELD, or turn it off",
                layer.role()));
  }
  const ElevationMismatch mismatch = compareElevations(points.places, own);
  const Message apart = sizeOfMismatch(mismatch);
  const Message differs = describeMismatch(mismatch, *points.ground, layer.role());
  if (mismatch.likelyUnit < 1) {
    warnIfDemInFeet(mismatch, *points.ground, layer.role(), notes);
  } else if (mismatch.likelyUnit > 1) {
    notes.warn(msg::tr("%1. They agree if their own are in feet, which were taken for metres; set Z_UNIT", differs));
  } else if (!keeps && mismatch.isMisshapen()) {
    notes.warn(placing.keepsElevations
                   ? msg::tr("%1, and its slopes by %2 m in 100. The DEM is used, and if it is the one that is wrong, "
                             "readings change by about as many per cent. Check both CRSs, and if their own elevations "
                             "are the better ones, turn KEEP_ELEVATIONS on",
                             differs, std::lround(100 * mismatch.slope))
                   : msg::tr("%1, and its slopes by %2 m in 100. The DEM is used, and if it is the one that is wrong, "
                             "readings change by about as many per cent. Check both CRSs, and if their own elevations "
                             "are the better ones, leave DEM empty",
                             differs, std::lround(100 * mismatch.slope)));
  } else if (!keeps && mismatch.isShifted()) {
    notes.warn(msg::tr("%1. The results have the DEM's elevations; check the datum and the CRS of both", differs));
  } else if (!keeps && placing.keepsElevations && mismatch.scatter > 0.05) {
    notes.inform(
        msg::tr("the DEM replaces the %1' own elevations, which differ from it by %2; if they are the better ones, "
                "turn KEEP_ELEVATIONS on",
                layer.role(), apart));
  }
  if (!keeps) return;
  for (std::size_t row = 0; row < own.size(); ++row) points.places[row].z = own[row];
  points.ground->bendTo(points.places);
  for (SpacePoint& place : points.places) {
    if (std::isfinite(place.x)) place.z = points.ground->elevationAt({place.x, place.y});
  }
  notes.inform(msg::tr("the DEM was moved to meet the %1' own elevations by %2", layer.role(), apart));
}

std::vector<PlanPoint> verticesOf(const QgsGeometry& geometry) {
  std::vector<PlanPoint> points;
  for (QgsVertexIterator vertices = geometry.vertices(); vertices.hasNext();) {
    const QgsPoint vertex = vertices.next();
    points.push_back({vertex.x(), vertex.y()});
  }
  return points;
}

}  // namespace

void warnIfDemInFeet(const ElevationMismatch& mismatch, const Ground& ground, const Message& role, Notes& notes) {
  if (mismatch.likelyUnit < 1)
    notes.warn(msg::tr("%1. They agree if the DEM is in feet, which were taken for metres; set DEM_UNIT",
                       describeMismatch(mismatch, ground, role)));
}

double PlacedPoints::requireElevation(std::size_t row, const Message& what) const {
  if (std::isfinite(places[row].z)) return places[row].z;
  if (ground) return ground->require(plan(row), what);
  throw InputError(msg::tr("%1 has no elevation (NULL), though others have; fill it in, or give a DEM", what));
}

PlacedPoints placePoints(const InputLayer& layer, const Placing& placing, Notes& notes, bool areOnGround) {
  const std::vector<PlanPoint> mapPoints = layer.mapPoints();
  PlacedPoints result{.frame = MetricFrame(layer.crs(), mapPoints, placing.transformContext)};
  if (placing.dem) result.ground = placing.dem->over(result.frame, notes);
  const std::vector<double> elevations = placing.dem ? std::vector<double>() : ownElevations(layer, placing, notes);
  result.hasElevation = result.ground || !elevations.empty();
  const CrsLink link = result.frame.link(layer.crs());
  for (std::size_t row = 0; row < layer.size(); ++row) {
    const PlanPoint point = link.toMetres(mapPoints[row]);
    result.places.push_back({point.x, point.y,
                             result.ground        ? result.ground->elevationAt(point)
                             : elevations.empty() ? 0
                                                  : elevations[row]});
  }
  if (result.ground && areOnGround) weighOwnElevations(layer, placing, result, notes);
  return result;
}

LineFit fitRows(const QString& line, const PlacedPoints& points, std::span<const std::size_t> rows,
                std::span<const double> order, std::span<const double> stated, Notes& notes) {
  std::vector<PlanPoint> plan;
  std::vector<double> ownOrder;
  for (const std::size_t row : rows) {
    plan.push_back(points.plan(row));
    ownOrder.push_back(order[row]);
  }
  LineFit fit = onLine(line, [&] { return fitLine(plan, ownOrder); });
  if (fit.bend > 0.1)
    notes.warn(
        msg::tr("line %1 bends away from straight by %2 % of its length; it is treated as straight, so results near "
                "the bend are unreliable",
                line, std::round(100 * fit.bend)));

  std::vector<double> shifts;
  for (std::size_t i = 0; i < rows.size(); ++i) shifts.push_back(stated[rows[i]] - fit.distances[i]);
  // A line along the x axis of local metres has its coordinates for distances.
  const CrsLink link = points.frame.link({});
  if (std::isnan(median(shifts)) && !points.frame.crs().isValid() &&
      std::ranges::all_of(plan, [&](PlanPoint p) { return link.toMap(p).y == 0; })) {
    for (std::size_t i = 0; i < rows.size(); ++i) shifts[i] = link.toMap(plan[i]).x - fit.distances[i];
  }
  if (quantile(shifts, 0.9) - quantile(shifts, 0.1) < 0.02 * fit.path.length()) {
    const double shift = median(shifts);
    for (double& distance : fit.distances) distance += shift;
    fit.path = LinePath(fit.path.vertices(), fit.path.start() + shift);
  }
  return fit;
}

MetricFrame frameAround(const InputLayer& layer, const ProjectTransforms& context) {
  std::vector<PlanPoint> points;
  for (std::size_t row = 0; row < layer.size(); ++row)
    std::ranges::copy(verticesOf(layer.feature(row).geometry()), std::back_inserter(points));
  if (points.empty())
    throw InputError(msg::tr("the %1 layer has no geometry; draw a feature in it, and save the edits", layer.role()));
  return {layer.crs(), points, context};
}

Routes readRoutes(const InputLayer& layer, const ProjectTransforms& context, const MetricFrame* frame) {
  Routes routes{.frame = frame ? *frame : frameAround(layer, context)};
  const CrsLink link = routes.frame.link(layer.crs());
  for (std::size_t row = 0; row < layer.size(); ++row) {
    QgsGeometry geometry = layer.feature(row).geometry();
    if (geometry.isEmpty()) continue;
    geometry.convertToStraightSegment();
    if (geometry.constGet()->partCount() > 1) geometry = geometry.mergeLines();
    if (geometry.isEmpty() || geometry.type() != compat::kLineGeometry || geometry.constGet()->partCount() > 1)
      throw InputError(
          msg::tr("%1 of the %2 is not one unbroken line; join its parts, or make each a feature of its own",
                  layer.label(row), layer.role()));
    std::vector<PlanPoint> vertices = verticesOf(geometry);
    for (PlanPoint& vertex : vertices) vertex = link.toMetres(vertex);
    routes.paths.push_back(onLine(inEnglish(layer.label(row)), [&] { return LinePath(vertices); }));
    routes.rows.push_back(row);
  }
  return routes;
}

}  // namespace geoelectric
