#include "providers/processing/potential/sp_terrain_correction.h"

#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/potential/levelling/correction.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/potential/samples.h"

namespace geoelectric {
namespace {

/// The correction of a whole layer, with one value for each row.
struct CorrectedLayer {
  CorrectionSummary summary;
  std::vector<double> corrected;
  std::vector<double> trend;
  std::vector<Series> convergence;

  void take(const CorrectedStations& part, std::span<const std::size_t> rows, const QString& name) {
    scatterToRows(part.values, rows, corrected);
    scatterToRows(part.trend, rows, trend);
    if (part.convergence.size() < 2) return;
    Series curve{.name = name, .x = part.convergence, .y = part.convergence, .mark = Mark::LineAndDots};
    std::iota(curve.x.begin(), curve.x.end(), 0.0);
    convergence.push_back(std::move(curve));
  }
};

Figure correctedLineFigure(const Stations& stations, const StationLine& line, const CorrectedStations& result,
                           const CorrectionSummary& summary) {
  Plot values = profilePlot({}, stations.fields.value);
  values.series = {readingDots(line),
                   {.name = QObject::tr("Corrected"), .x = line.distances, .y = result.values, .mark = Mark::BoldLine}};
  if (!std::isnan(summary.trendSlope))
    values.series.push_back(
        {.name = QObject::tr("Elevation trend"), .x = line.distances, .y = result.trend, .mark = Mark::Dashes});
  Plot terrain = profilePlot({}, QObject::tr("Elevation (m)"));
  terrain.height = 190;
  terrain.series = {{.name = QObject::tr("Ground"),
                     .x = line.distances,
                     .y = line.elevations,
                     .mark = Mark::LineAndDots,
                     .colour = QColor(0x8c564b)},
                    {.name = QObject::tr("Datum"),
                     .x = {line.distances.front(), line.distances.back()},
                     .y = {summary.datum, summary.datum},
                     .mark = Mark::Dashes}};
  return {values, terrain};
}

void correctAsProfiles(Run& run, Stations& stations, const GroundFunction& ground, const CorrectionOptions& options,
                       CorrectedLayer& layer, Report& figures) {
  if (run.has("GRID")) run.notes().inform("GRID is made for a map only, so it is not written");
  run.notes().inform(
      "profiles are corrected as if terrain and sources ran on unchanged across the line; the depth of a compact "
      "source, such as a current electrode, can then be out by about a tenth, so correct it as a map where stations "
      "allow");
  const std::vector<StationLine> lines = stations.lines(4, run.notes());
  std::vector<PotentialProfile> profiles;
  for (const StationLine& line : lines) {
    profiles.push_back({line.name.toStdString(), profileSamples(line)});
    if (ground) profiles.back().ground = [&ground, &line](PlanPoint p) { return ground(line.path.pointAt(p.x)); };
  }
  const ProfileCorrection result = correctProfiles(profiles, options, run.progress());
  layer.summary = static_cast<const CorrectionSummary&>(result);
  for (std::size_t k = 0; k < lines.size(); ++k) {
    layer.take(result.lines[k], lines[k].rows, lines.size() > 1 && lines.size() < 8 ? lines[k].name : QString());
    if (!run.has("REPORT")) continue;
    figures.addHeading(QObject::tr("Line %1").arg(lines[k].name));
    figures.addFigure(correctedLineFigure(stations, lines[k], result.lines[k], result));
  }
}

void correctAsMap(Run& run, const Stations& stations, const GroundFunction& ground, const CorrectionOptions& options,
                  CorrectedLayer& layer, Report& figures) {
  const MapCorrection result = correctMap(mapSamples(stations), ground, options, run.progress());
  layer.summary = static_cast<const CorrectionSummary&>(result);
  layer.take(result.stations, stations.usable, {});
  const std::array slices{Slice{.description = "corrected", .values = result.corrected}};
  if (run.has("GRID"))
    run.setRaster("GRID", mapRaster(result.grid, slices, run.target(stations.points.frame)), "corrected");
  if (!run.has("REPORT")) return;
  Figure maps{surveyMap(stations, result.grid, result.ground, QObject::tr("Elevation (m)")),
              surveyMap(stations, result.grid, result.measured, "value"),
              surveyMap(stations, result.grid, result.corrected, "corrected")};
  maps[0].title = QObject::tr("Terrain");
  maps[1].title = options.removeElevationTrend ? QObject::tr("On the ground, less the elevation trend")
                                               : QObject::tr("On the ground");
  maps[2].title = QObject::tr("Corrected, on the datum");
  for (const Plot& plot : maps) figures.addFigure({plot});
}

void reportCorrectedLayer(Report& report, const Stations& stations, const CorrectedLayer& layer,
                          const Report& figures) {
  report.addTable({},
                  {{QObject::tr("Datum (m)"), QString::number(layer.summary.datum, 'f', 2)},
                   {QObject::tr("Elevation trend (mV/m, for readings in mV)"), shortNumber(layer.summary.trendSlope)}});
  report.append(figures);
  if (!std::isnan(layer.summary.trendSlope)) {
    const std::vector<Sample> samples = mapSamples(stations);
    report.addFigure(
        {{.title = QObject::tr("Readings against elevation"),
          .x = {QObject::tr("Elevation (m)")},
          .y = {stations.fields.value},
          .series = {{.x = column(samples, &Sample::z), .y = column(samples, &Sample::value), .mark = Mark::Dots}}}});
  }
  if (layer.convergence.empty()) return report.addText(QObject::tr("No iteration was needed."));
  report.addFigure({{.title = QObject::tr("Convergence"),
                     .x = {QObject::tr("Iteration")},
                     .y = {.label = QObject::tr("Relative residual"), .logarithmic = true},
                     .series = layer.convergence,
                     .height = 200}});
}

}  // namespace

Description SpTerrainCorrectionAlgorithm::describe() const {
  return {.id = "spterraincorrection",
          .title = QObject::tr("Correct SP or mise-à-la-masse for terrain"),
          .group = Group::Potential,
          .tags = QObject::tr("self-potential,MALM,topography,dipole layer,datum,upward continuation,elevation trend"),
          .summary = QObject::tr("Brings potentials from rough ground onto a level datum."),
          .help = QObject::tr(
              "Use it before the NFG or characteristic points, which take the stations to be level. The output has the "
              "stations on the datum, with the field \"corrected\" in the unit of the readings; pass that field on, "
              "with the DEM for depths below the ground.\n\n"
              "The dipole layer is the published method: it continues the field upwards as if through free space, and "
              "is exact for models that ignore the air. Insulating air allows for no current crossing the surface, and "
              "gives what the same sources would make if the ground were filled up to the datum: choose it for field "
              "data on fairly uniform ground.\n\n"
              "Profiles takes the terrain and the sources to run on unchanged across each line. Map uses the ground in "
              "three dimensions, and needs stations over an area. A DEM should reach well past the survey.\n\n"
              "The datum is by default the highest ground under the survey. A higher one smooths the result; a lower "
              "one is refused. Groundwater flowing downhill adds a potential in proportion to elevation, which can be "
              "fitted and removed first. An anomaly that coincides with a hill can be mistaken for that trend.")};
}

void SpTerrainCorrectionAlgorithm::define(Parameters& parameters) const {
  parameters.stations();
  parameters.elevations("INPUT");
  parameters.choice("METHOD", QObject::tr("Method"), {QObject::tr("Dipole layer"), QObject::tr("Insulating air")});
  parameters.choice("GEOMETRY", QObject::tr("Treat the stations as"), {QObject::tr("Profiles"), QObject::tr("Map")});
  parameters.stationLines();
  parameters.number("DATUM", QObject::tr("Datum elevation (m; empty takes the highest ground)"), kNoValue);
  parameters.flag("REMOVE_ELEVATION_TREND", QObject::tr("Remove the elevation trend"), false);
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Corrected stations"));
  parameters.outputRaster("GRID", QObject::tr("Corrected map"));
  parameters.outputReport();
  parameters.outputNumber("DATUM_USED", QObject::tr("Datum elevation (m)"));
  parameters.outputNumber("ELEVATION_TREND", QObject::tr("Elevation trend (mV/m)"));
}

void SpTerrainCorrectionAlgorithm::compute(Run& run) const {
  Stations stations = run.stations();
  if (!stations.points.hasElevation)
    run.notes().warn(
        "the stations have no elevations, so the ground is flat and nothing is corrected; give a DEM, Z values or an "
        "ELEVATION_FIELD");
  if (stations.atDatum)
    run.notes().warn("the stations are already corrected for terrain, so they are only continued up from their datum");
  CorrectionOptions options{.method = run.choice<CorrectionMethod>("METHOD"),
                            .removeElevationTrend = run.flag("REMOVE_ELEVATION_TREND")};
  if (run.has("DATUM")) options.datum = run.number("DATUM");
  const GroundFunction ground =
      stations.points.ground && !stations.atDatum ? stations.points.ground->elevationAt : GroundFunction();

  const std::vector<double> none(stations.layer.size(), kNoValue);
  CorrectedLayer layer{.corrected = none, .trend = none};
  Report figures;
  if (run.choice("GEOMETRY") == 0)
    correctAsProfiles(run, stations, ground, options, layer, figures);
  else
    correctAsMap(run, stations, ground, options, layer, figures);
  const CorrectionSummary& summary = layer.summary;
  for (const std::string& warning : summary.warnings) run.notes().warn(warning);
  run.notes().inform("the datum is at ", summary.datum, " m");
  if (options.removeElevationTrend)
    run.notes().inform("the elevation trend is ", summary.trendSlope, " mV/m, for readings in mV (95 % interval ",
                       summary.trendLow, " to ", summary.trendHigh, ")");
  if (run.has("REPORT")) reportCorrectedLayer(run.report(), stations, layer, figures);

  std::vector<double> elevations;
  for (SpacePoint& place : stations.points.places) elevations.push_back(std::exchange(place.z, summary.datum));
  stations.points.hasElevation = true;
  OutputLayer output = stations.output();
  output.setNumbers("corrected", layer.corrected);
  output.setNumbers("datum", std::vector(none.size(), summary.datum));
  if (!stations.atDatum) output.setNumbers("ground", std::move(elevations));
  if (options.removeElevationTrend) output.setNumbers("trend", layer.trend);
  run.setLayer("OUTPUT", std::move(output), stations.points.frame, Style::values("corrected"));
  run.setValue("DATUM_USED", summary.datum);
  run.setValue("ELEVATION_TREND", summary.trendSlope);
}

}  // namespace geoelectric
