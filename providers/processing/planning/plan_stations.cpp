#include "providers/processing/planning/plan_stations.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <qgsgeometry.h>

#include "algorithms/planning/station_grid.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/placing.h"
#include "providers/processing/planning/site_inputs.h"

namespace geoelectric {
namespace {

std::vector<std::vector<PlanPoint>> outlinesOf(const InputLayer& layer, const MetricFrame& frame) {
  const CrsLink link = frame.link(layer.crs());
  std::vector<std::vector<PlanPoint>> rings;
  for (std::size_t row = 0; row < layer.size(); ++row) {
    QgsGeometry geometry = layer.feature(row).geometry();
    if (geometry.isEmpty()) continue;
    geometry.convertToStraightSegment();
    if (geometry.type() != compat::kPolygonGeometry || !geometry.convertToMultiType())
      throw InputError(msg::tr("%1 of the area is not a polygon; draw the area as one", layer.label(row)));
    for (const QgsPolygonXY& polygon : geometry.asMultiPolygon()) {
      rings.emplace_back();
      for (const QgsPointXY& vertex : polygon.value(0)) rings.back().push_back(link.toMetres({vertex.x(), vertex.y()}));
    }
  }
  return rings;
}

void reportStationGrid(Report& report, const StationGrid& grid, const std::vector<std::vector<PlanPoint>>& rings,
                       std::size_t count) {
  Plot map = planPlot(QObject::tr("Stations"));
  Series stations{.name = QObject::tr("Stations"), .mark = Mark::Dots};
  Series blocked{.name = QObject::tr("In an obstacle"), .mark = Mark::Crosses};
  double length = 0;
  for (const std::vector<PlannedStation>& line : grid.lines) {
    length += line.back().station;
    for (const PlannedStation& station : line) {
      (station.blocked ? blocked : stations).x.push_back(station.place.x);
      (station.blocked ? blocked : stations).y.push_back(station.place.y);
    }
  }
  map.series = {stations, blocked};
  for (const std::vector<PlanPoint>& ring : rings) {
    Series& outline = map.series.emplace_back(Series{.colour = Qt::black});
    std::ranges::transform(ring, std::back_inserter(outline.x), &PlanPoint::x);
    std::ranges::transform(ring, std::back_inserter(outline.y), &PlanPoint::y);
  }
  report.addTable({}, {{QObject::tr("Lines"), QString::number(grid.lines.size())},
                       {QObject::tr("Stations"), QString::number(count)},
                       {QObject::tr("Station spacing (m)"), shortNumber(grid.spacing)},
                       {QObject::tr("Line spacing (m)"), shortNumber(grid.lineSpacing)},
                       {QObject::tr("Length of all lines (km)"), shortNumber(length / 1000)}});
  report.addFigure({map});
}

}  // namespace

Description PlanStationsAlgorithm::describe() const {
  return {
      .id = "planstations",
      .title = QObject::tr("Plan SP or MALM stations"),
      .group = Group::Planning,
      .tags = QObject::tr("self-potential,mise-à-la-masse,grid,lines,GPX"),
      .summary = QObject::tr(
          "Lays parallel lines of stations over an area, long and dense enough to image a target at a given depth."),
      .help = QObject::tr("The normalized full gradient needs lines ten times as long as the target is deep, so a line "
                          "that the area cuts shorter runs on beyond it. "
                          "Unless you set them, stations are at most a fifth of the depth apart and lines at most half "
                          "of it. All lengths are in metres.\n\n"
                          "The azimuth is the direction of the lines, in degrees clockwise from north; run them across "
                          "the strike. Stations in an obstacle are left out, and steep ones are flagged.")};
}

void PlanStationsAlgorithm::define(Parameters& parameters) const {
  const StationGridOptions standard;
  parameters.layer("AREA", QObject::tr("Area"), compat::kPolygons);
  parameters.number("TARGET_DEPTH", QObject::tr("Depth of the target (m)"), standard.targetDepth, 0);
  parameters.number("AZIMUTH", QObject::tr("Azimuth of the lines (degrees)"), standard.azimuth, -360, 360);
  defineSite(parameters);
  parameters.number("SPACING", QObject::tr("Station spacing (m; 0 chooses)"), 0, 0).advanced();
  parameters.number("LINE_SPACING", QObject::tr("Line spacing (m; 0 chooses)"), 0, 0).advanced();
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Stations"));
  parameters.outputFile("GPX", QObject::tr("Waypoints"), "GPX (*.gpx)");
  parameters.outputReport();
}

void PlanStationsAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  const InputLayer area = inputs.layer("AREA", msg::tr("area"));
  const MetricFrame frame = frameAround(area, inputs.transforms());
  const std::vector<std::vector<PlanPoint>> rings = outlinesOf(area, frame);
  const PlanningSite planning = readSite(run, frame);
  const StationGridOptions options{inputs.number("TARGET_DEPTH"), inputs.number("AZIMUTH"), inputs.number("SPACING"),
                                   inputs.number("LINE_SPACING")};
  const StationGrid grid = planStationGrid(rings, planning.site, options, run.progress());
  if (grid.lengthenedLines > 0)
    run.notes().warn(msg::tr("%1 line(s) run on beyond the area, to be %2 m long: ten times the target's depth",
                             grid.lengthenedLines, kDepthsPerProfile * options.targetDepth));
  if (grid.spacing > options.targetDepth / 3)
    run.notes().warn(msg::tr("stations %1 m apart are too sparse to image a target %2 m deep; set SPACING to 0",
                             grid.spacing, options.targetDepth));

  std::vector<SpacePoint> places;
  std::vector<QString> names;
  std::vector<QString> labels;
  std::vector<double> numbers;
  std::vector<double> stations;
  std::vector<double> distances;
  std::vector<Waypoint> waypoints;
  QStringList blocked;
  for (std::size_t line = 0; line < grid.lines.size(); ++line) {
    const QString name = QString("L%1").arg(line + 1);
    for (const PlannedStation& station : grid.lines[line]) {
      const QString label = name + '-' + QString::number(station.number);
      if (station.blocked) {
        blocked << label;
        continue;
      }
      places.push_back(
          {station.place.x, station.place.y,
           planning.ground ? planning.ground->require(station.place, msg::tr("station %1", label)) : kNoValue});
      names.push_back(name);
      labels.push_back(label);
      numbers.push_back(station.number);
      stations.push_back(station.station);
      distances.push_back(station.distance);
      waypoints.push_back({places.back(), label});
    }
  }
  if (places.empty()) throw InputError(msg::tr("every station lies in an obstacle; check the OBSTACLES layer"));
  if (!blocked.isEmpty())
    run.notes().warn(blocked.size() > 100 ? msg::tr("%1 station(s) lie in an obstacle and are left out: %2 and more",
                                                    blocked.size(), blocked.mid(0, 100).join(", "))
                                          : msg::tr("%1 station(s) lie in an obstacle and are left out: %2",
                                                    blocked.size(), blocked.mid(0, 100).join(", ")));
  if (run.outputs().wants("REPORT")) reportStationGrid(run.outputs().report(), grid, rings, places.size());
  setWaypoints(run, frame, waypoints);
  OutputLayer layer(places, planning.ground.has_value());
  layer.setTexts("line", std::move(names));
  layer.setIntegers("number", std::move(numbers));
  layer.setTexts("label", std::move(labels));
  layer.setNumbers("station", std::move(stations));
  layer.setNumbers("distance", std::move(distances));
  flagSteepSpots(run, planning.site, places, layer);
  run.outputs().setLayer("OUTPUT", std::move(layer), frame, Style::electrodes("label"));
}

}  // namespace geoelectric
