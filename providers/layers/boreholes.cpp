#include "providers/layers/boreholes.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace geoelectric {
namespace {

/// The first of `names` that the layer has, whatever its case, spaces and unit; or empty.
QString boreholeField(const InputLayer& layer, const QString& names) {
  static const QRegularExpression kUnitAndGaps(R"(\s*[(\[].*$|_(m|ohm_?m)$|[\s_.-])");
  for (const QString& name : names.split(' ')) {
    for (const QString& field : layer.fields().names()) {
      if (field.toLower().remove(kUnitAndGaps) == name) return field;
    }
  }
  return {};
}

/// Metres in one unit of a field of depths.
double depthUnitOf(const QString& field) {
  static const QRegularExpression kFeet(R"([(\[]\s*(ft|feet))", QRegularExpression::CaseInsensitiveOption);
  return field.contains(kFeet) ? 0.3048 : 1;
}

std::vector<PlanPoint> collarsOf(const InputLayer& layer, const MetricFrame& frame) {
  std::vector<PlanPoint> points = layer.mapPoints();
  const bool hasPoints = std::ranges::any_of(points, [](PlanPoint point) { return std::isfinite(point.x); });
  if (!hasPoints) {
    const QString east = boreholeField(layer, "x easting east collarx lon longitude");
    const QString north = boreholeField(layer, "y northing north collary lat latitude");
    if (east.isEmpty() || (north.isEmpty() && frame.isGeoreferenced()))
      throw InputError("the ", layer.role(), R"( have neither points nor the fields "x" and "y"; add their collars)");
    const std::vector<double> x = layer.numbers(east);
    const std::vector<double> y = north.isEmpty() ? std::vector(x.size(), 0.0) : layer.numbers(north);
    for (std::size_t row = 0; row < points.size(); ++row) points[row] = {x[row], y[row]};
  }
  const CrsLink link = frame.link(hasPoints ? layer.crs() : frame.crs());
  for (PlanPoint& point : points) point = link.toMetres(point);
  return points;
}

std::vector<BoreholeInterval> intervalsOf(const InputLayer& layer) {
  QString from = boreholeField(layer, "from top depthfrom fromdepth topdepth depthtop 起始深度 顶深 自");
  QString to = boreholeField(layer, "to bottom base depthto todepth bottomdepth depthbottom 终止深度 底深 至");
  if (from.isEmpty() && to.isEmpty()) from = to = boreholeField(layer, "depth 深度");
  const QString rock =
      boreholeField(layer, "lithology litho lith rock rocktype geology material unit description 岩性");
  const QString rho = boreholeField(layer, "rho resistivity res 电阻率");
  if (from.isEmpty() || to.isEmpty() || (rock.isEmpty() && rho.isEmpty()))
    throw InputError("the ", layer.role(),
                     R"( need the fields "from" and "to", and "lithology" or "rho"; theirs are: )",
                     layer.fields().names().join(", "), ". Add or rename them");
  const std::vector<double> tops = layer.numbers(from);
  const std::vector<double> bottoms = layer.numbers(to);
  const std::vector<double> values = layer.numbersIfPresent(rho);
  const std::vector<QString> rocks = layer.textsIfPresent(rock);
  const double topUnit = depthUnitOf(from);
  const double bottomUnit = depthUnitOf(to);
  std::vector<BoreholeInterval> intervals;
  for (std::size_t row = 0; row < layer.size(); ++row) {
    if (!(0 <= tops[row] && tops[row] <= bottoms[row]))
      throw InputError(layer.label(row), " of the ", layer.role(), " runs from ", tops[row], " to ", bottoms[row],
                       "; give depths below the collar, the lesser first");
    if (values[row] <= 0)
      throw InputError(layer.label(row), " of the ", layer.role(), " has a resistivity of ", values[row],
                       "; give Ωm above 0, or leave it NULL");
    intervals.push_back({tops[row] * topUnit, bottoms[row] * bottomUnit, rocks[row], values[row]});
  }
  return intervals;
}

/// A row without a name belongs to the hole at its place, or else to that of the row above.
std::vector<QString> holeNames(const InputLayer& layer, const std::vector<PlanPoint>& collars) {
  std::vector<QString> names = layer.textsIfPresent(
      boreholeField(layer, "borehole hole holeid boreholeid bhid bh well wellid collar name 钻孔 孔号"));
  std::vector<std::size_t> firsts;
  for (std::size_t row = 0; row < names.size(); ++row) {
    if (std::isnan(collars[row].x)) {
      if (names[row].isEmpty() && row > 0) names[row] = names[row - 1];
      continue;
    }
    const auto same = std::ranges::find_if(
        firsts, [&](std::size_t first) { return planDistance(collars[first], collars[row]) < 0.01; });
    const bool isNew = same == firsts.end();
    if (names[row].isEmpty()) names[row] = isNew ? QString::number(firsts.size() + 1) : names[*same];
    if (isNew) firsts.push_back(row);
  }
  return names;
}

}  // namespace

double Borehole::depth() const {
  return std::ranges::max(intervals, {}, &BoreholeInterval::to).to;
}

std::vector<Borehole> readBoreholes(const InputLayer& layer, const MetricFrame& frame, Notes& notes) {
  if (layer.size() == 0)
    throw InputError("the ", layer.role(), " layer has no features; check its filter and selection");
  const std::vector<BoreholeInterval> intervals = intervalsOf(layer);
  const std::vector<PlanPoint> collars = collarsOf(layer, frame);
  const std::vector<double> dips = layer.numbersIfPresent(boreholeField(layer, "dip inclination"));
  std::vector<Borehole> holes;
  for (const RowGroup& group : groupRows(holeNames(layer, collars))) {
    Borehole hole{group.name, {kNoValue, kNoValue}};
    for (const std::size_t row : group.rows) {
      if (planDistance(collars[row], hole.collar) > 1)
        throw InputError("borehole ", hole.name, " has two collars (", layer.label(row),
                         "); give each hole a name of its own");
      if (std::isnan(hole.collar.x)) hole.collar = collars[row];
      // Some count from the vertical, and some from the horizontal.
      if (std::abs(std::remainder(dips[row], 90)) > 5)
        notes.warn("borehole ", hole.name, " is inclined, but is taken as vertical");
      hole.intervals.push_back(intervals[row]);
    }
    if (std::isnan(hole.collar.x + hole.collar.y))
      throw InputError("borehole ", hole.name, " has no collar on the map (", layer.label(group.rows.front()),
                       "); give it a point, and check the layer's CRS");
    std::ranges::stable_sort(hole.intervals, {}, &BoreholeInterval::from);
    holes.push_back(std::move(hole));
  }
  return holes;
}

}  // namespace geoelectric
