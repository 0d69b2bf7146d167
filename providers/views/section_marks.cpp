#include "providers/views/section_marks.h"

#include <QObject>
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include <qgsvectorlayer.h>

#include "algorithms/core/statistics.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/bearing.h"

namespace geoelectric {
namespace {

struct PlanePoint {
  LinePlace place;
  double z = 0;
};

void addMark(Series& series, double x, double y, const QString& label = {}) {
  series.x.push_back(x);
  series.y.push_back(y);
  series.labels.push_back(label);
}

/// "12 m NW of the line"; empty on it.
QString whereBeside(const SectionPlane& plane, const LinePlace& place) {
  const double gap = plane.gapTo(place);
  if (gap < 0.002 * plane.length()) return {};
  const QString metres = QString::number(gap, 'f', gap < 10 ? 1 : 0);
  if (!plane.frame.isGeoreferenced()) return QObject::tr("%1 m from the line").arg(metres);
  const PlanPoint from =
      plane.section.path.pointAt(std::clamp(place.distance, plane.ground.x.front(), plane.ground.x.back()));
  const PlanPoint to = plane.section.path.pointAt(place.distance, place.offset);
  return QObject::tr("%1 m %2 of the line")
      .arg(metres, compassPoint(bearingAt(plane.frame, from, std::atan2(to.y - from.y, to.x - from.x))));
}

QString joinedLabel(QStringList parts) {
  parts.removeAll({});
  return parts.join(", ");
}

/// Where a line or a ring passes through the section.
Series cutThrough(const SectionPlane& plane, const std::vector<PlanePoint>& points) {
  Series cut;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const auto& [p, q] = std::tie(points[i - 1], points[i]);
    if ((p.place.offset < 0) == (q.place.offset < 0)) continue;
    const double share = p.place.offset / (p.place.offset - q.place.offset);
    const double distance = std::lerp(p.place.distance, q.place.distance, share);
    if (plane.gapTo({distance, 0}) == 0) addMark(cut, distance, std::lerp(p.z, q.z, share));
  }
  return cut;
}

/// A compact body is stored as a level ring, which would be seen edge on.
Series outlineOf(const std::vector<PlanePoint>& points, bool isCompact) {
  Series outline;
  const auto [left, right] =
      std::ranges::minmax(points, {}, [](const PlanePoint& point) { return point.place.distance; });
  const double radius = (right.place.distance - left.place.distance) / 2;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double angle = 2 * kPi * static_cast<double>(i) / static_cast<double>(points.size());
    isCompact
        ? addMark(outline, left.place.distance + radius * (1 + std::cos(angle)), left.z + radius * std::sin(angle))
        : addMark(outline, points[i].place.distance, points[i].z);
  }
  return outline;
}

QString kindOfFinding(const InputLayer& layer, int dimensions) {
  if (dimensions == 0) return layer.has("nfg") ? QObject::tr("Singular point") : QObject::tr("Point");
  if (dimensions == 1) return layer.has("top_depth") ? QObject::tr("Sheet") : QObject::tr("Boundary");
  return layer.has("centre_depth") ? QObject::tr("Fitted body") : QObject::tr("Body");
}

QColor lithologyColour(const QString& name, std::size_t rank) {
  // The first that fits, so that a sandstone is no sand. The tones are those of geological maps.
  static constexpr std::array<std::pair<const char*, QRgb>, 14> kUsual{{{"sandstone", 0xd9a441},
                                                                        {"limestone", 0x8fc4e3},
                                                                        {"granite", 0xe78ac3},
                                                                        {"bedrock", 0x737373},
                                                                        {"shale", 0x4d5d53},
                                                                        {"gravel", 0xf28e2b},
                                                                        {"clay", 0x8c6d46},
                                                                        {"silt", 0xb5c98a},
                                                                        {"sand", 0xffe97f},
                                                                        {"loess", 0xe6cfa1},
                                                                        {"peat", 0x3d2b1f},
                                                                        {"soil", 0x5c4326},
                                                                        {"fill", 0xc7c7c7},
                                                                        {"water", 0x3b7ddd}}};
  constexpr std::array<QRgb, 8> kOthers{0x80b1d3, 0xfb8072, 0xbebada, 0xb3de69, 0xfccde5, 0x8dd3c7, 0xbc80bd, 0xffffff};
  const auto usual = std::ranges::find_if(
      kUsual, [&](const auto& entry) { return name.compare(entry.first, Qt::CaseInsensitive) == 0; });
  return usual != kUsual.end()
             ? QColor(usual->second)
             : QColor(kOthers[rank % kOthers.size()]).darker(100 + 45 * static_cast<int>(rank / kOthers.size()));
}

}  // namespace

double SectionPlane::groundAt(double distance) const {
  return interpolate(ground.x, ground.y, distance);
}

double SectionPlane::gapTo(const LinePlace& place) const {
  return place.gapTo(ground.x.front(), ground.x.back());
}

QString compassPoint(double bearing) {
  constexpr std::array kPoints{"N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE",
                               "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"};
  return std::isfinite(bearing) ? kPoints[static_cast<std::size_t>(std::lround(bearing / 22.5)) % kPoints.size()] : "";
}

Series electrodesOn(const SectionPlane& plane, const InputLayer& electrodes) {
  Series marks = electrodeMarks({});
  const CrsLink link = plane.frame.link(electrodes.crs());
  const std::vector<PlanPoint> points = electrodes.mapPoints();
  const std::vector<RowGroup> groups = groupRows(electrodes.textsIfPresent("line"));
  // The section of a volume, or of soundings, has a name of its own, and gets the electrodes that stand on it.
  const bool isNamed = std::ranges::count(groups, plane.section.name, &RowGroup::name) > 0;
  for (const RowGroup& group : groups) {
    for (std::size_t i = 0; (!isNamed || group.name == plane.section.name) && i < group.rows.size(); ++i) {
      const LinePlace place = plane.section.path.locate(link.toMetres(points[group.rows[i]]));
      const double reach = (isNamed ? 0.05 : 0.01) * plane.length();
      if (std::abs(place.offset) < reach && plane.gapTo({place.distance, 0}) < 0.01 * plane.length())
        addMark(marks, place.distance, plane.groundAt(place.distance));
    }
  }
  return marks;
}

bool holdsFindings(const QgsVectorLayer& layer) {
  return QgsWkbTypes::hasZ(layer.wkbType()) &&
         std::ranges::any_of(std::array{"top_depth", "fitted_depth", "drawn_on"},
                             [&](const char* name) { return layer.fields().lookupField(name) >= 0; });
}

bool holdsBoreholes(const QgsVectorLayer& layer) {
  const auto has = [&](const char* name) { return layer.fields().lookupField(name) >= 0; };
  return has("lithology") || has("岩性") || (has("from") && has("to") && (has("rho") || has("resistivity")));
}

std::vector<Series> findingsOn(const SectionPlane& plane, const InputLayer& layer) {
  std::vector<Series> marks;
  if (plane.frame.isGeoreferenced() != isOnEarth(layer.crs())) return marks;
  const CrsLink link = plane.frame.link(layer.crs());
  const std::vector<QString> lines = layer.textsIfPresent(layer.has("drawn_on") ? "drawn_on" : "line");
  const std::vector<QString> labels = layer.textsIfPresent(layer.has("label") ? "label" : "name");
  const std::vector<QString> shapes = layer.textsIfPresent("shape");
  const std::vector<double> depths = layer.numbersIfPresent("depth");
  // A shapefile cuts all three names to the same, and numbers the later two.
  const bool isCut = layer.has("fitted_d_2");
  const std::array fitted{layer.numbersIfPresent(isCut ? "fitted_d_1" : "fitted_depth_low"),
                          layer.numbersIfPresent("fitted_depth"),
                          layer.numbersIfPresent(isCut ? "fitted_d_2" : "fitted_depth_high")};
  const std::array fittedPlace{layer.numbersIfPresent("fitted_x"), layer.numbersIfPresent("fitted_y")};
  for (std::size_t row = 0; row < layer.size(); ++row) {
    const bool isOfAnotherLine = !lines[row].isEmpty() && lines[row] != plane.section.name;
    // Lines without a CRS all lie on the x axis, wherever they were measured.
    if (isOfAnotherLine && !plane.frame.isGeoreferenced() && !layer.has("drawn_on")) continue;
    const QgsGeometry geometry = layer.feature(row).geometry();
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part) {
      std::vector<PlanePoint> points;
      for (auto vertex = (*part)->vertices_begin(); vertex != (*part)->vertices_end(); ++vertex)
        points.push_back({plane.section.path.locate(link.toMetres({(*vertex).x(), (*vertex).y()})), (*vertex).z()});
      if (points.empty()) continue;
      const int dimensions = (*part)->dimension();
      const auto [nearest, furthest] =
          std::ranges::minmax(points, {}, [&](const PlanePoint& point) { return plane.gapTo(point.place); });
      const bool isInPlane = std::ranges::all_of(
          points, [&](const PlanePoint& point) { return std::abs(point.place.offset) < 0.01 * plane.length(); });
      if (isOfAnotherLine && isInPlane && !plane.frame.isGeoreferenced()) continue;
      Series mark = isInPlane || shapes[row] == "compact" ? Series() : cutThrough(plane, points);
      if (!mark.x.empty()) {
        mark.mark = dimensions == 2 && mark.x.size() == 2 ? Mark::BoldLine : Mark::Dots;
        mark.labels.front() = labels[row];
      } else if (plane.gapTo((isInPlane || dimensions == 2 ? nearest : furthest).place) <
                 (isOfAnotherLine ? 0.01 : 0.1) * plane.length()) {
        mark = outlineOf(points, shapes[row] == "compact");
        mark.mark = dimensions == 0          ? Mark::Stars
                    : dimensions == 2        ? Mark::Area
                    : layer.has("top_depth") ? Mark::BoldLine
                                             : Mark::Dashes;
        mark.labels.front() =
            joinedLabel({labels[row], isInPlane && dimensions > 0 ? QString() : whereBeside(plane, nearest.place)});
      } else {
        continue;
      }
      mark.colour = mark.mark == Mark::Area ? QColor(70, 70, 70, 60) : mark.mark == Mark::Stars ? Qt::white : Qt::black;
      mark.name = kindOfFinding(layer, dimensions);
      marks.push_back(std::move(mark));
      if (dimensions > 0 || std::isnan(fitted[1][row] + depths[row])) continue;
      // The label gives the fitted depth, which is the one to drill by, so that is shown with its interval.
      const double level = nearest.z + depths[row];
      const double x =
          std::isnan(fittedPlace[0][row])
              ? nearest.place.distance
              : plane.section.path.locate(link.toMetres({fittedPlace[0][row], fittedPlace[1][row]})).distance;
      marks.push_back({{}, {x, x}, {level - fitted[0][row], level - fitted[2][row]}, Mark::Line, Qt::black});
      marks.push_back({QObject::tr("Fitted depth"), {x}, {level - fitted[1][row]}, Mark::Crosses, Qt::black});
    }
  }
  return marks;
}

std::vector<Series> boreholesOn(const SectionPlane& plane, std::span<const Borehole> holes, bool showsResistivity,
                                Notes& notes) {
  std::map<QString, Series> lithologies;
  for (const Borehole& hole : holes) {
    for (const BoreholeInterval& interval : hole.intervals) {
      if (!interval.lithology.isEmpty())
        lithologies.try_emplace(
            interval.lithology,
            Series{interval.lithology, {}, {}, Mark::Column, lithologyColour(interval.lithology, lithologies.size())});
    }
  }
  Series logs{.mark = Mark::Column};
  Series shafts{.mark = Mark::Line, .colour = Qt::black};
  for (const Borehole& hole : holes) {
    const LinePlace place = plane.section.path.locate(hole.collar);
    if (!(std::abs(place.offset) <= 0.2 * plane.length() &&
          plane.gapTo({place.distance, 0}) <= 0.01 * plane.length())) {
      notes.warn(
          msg::tr("line %1: borehole %2 lies %3 m from the line, too far to the side or past its end, and is not drawn",
                  plane.section.name, hole.name, shortNumber(plane.gapTo(place))));
      continue;
    }
    const double top = plane.groundAt(place.distance);
    const auto addPiece = [top](Series& series, double x, double from, double to, const QString& label = {}) {
      addMark(series, x, top - from, label);
      addMark(series, x, top - to);
      addMark(series, kNoValue, kNoValue);
    };
    const QString where = whereBeside(plane, place);
    addPiece(shafts, place.distance, 0, hole.depth(),
             joinedLabel({hole.name, where.isEmpty() ? QObject::tr("on the line") : where}));
    const bool hasLithology = std::ranges::any_of(
        hole.intervals, [](const BoreholeInterval& interval) { return !interval.lithology.isEmpty(); });
    for (const BoreholeInterval& interval : hole.intervals) {
      if (!interval.lithology.isEmpty())
        addPiece(lithologies[interval.lithology], place.distance, interval.from, interval.to);
      if (!showsResistivity || std::isnan(interval.resistivity)) continue;
      addPiece(logs, place.distance + (hasLithology ? 0.013 * plane.length() : 0), interval.from, interval.to);
      logs.values.resize(logs.x.size(), interval.resistivity);
    }
  }
  std::vector<Series> marks{std::move(shafts), std::move(logs)};
  for (auto& entry : lithologies) marks.push_back(std::move(entry.second));
  std::erase_if(marks, [](const Series& series) { return series.x.empty(); });
  return marks;
}

}  // namespace geoelectric
