#include "providers/processing/potential/sp_terrain_correction.h"

#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/fitting/curve.h"
#include "algorithms/fitting/footprint.h"
#include "algorithms/potential/terrain_correction/correction.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/potential/samples.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

constexpr std::size_t kFewestOnProfile = 4;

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
  Plot values = profilePlot({}, valueCaption(stations));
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

/// Whether there are enough stations for a map, and they do not lie along one line.
bool coversArea(const Stations& stations) {
  if (stations.usable.size() < 9) return false;
  try {
    return Footprint(planPoints(mapSamples(stations))).size() > 0;
  } catch (const InputError&) {
    return false;
  }
}

/// Why most of the stations cannot be taken as profiles; empty if they can.
Message obstacleToProfiles(Stations stations) {
  // A faulty order field is for the user to mend.
  if (!stations.fields.order.isEmpty()) stations.layer.numbers(stations.fields.order);
  const std::size_t count = stations.usable.size();
  try {
    Notes unheard;
    stations.lines(kFewestOnProfile, unheard);
  } catch (const InputError& error) {
    return error.message();
  }
  return 2 * stations.usable.size() < count ? msg::tr("most are on lines that are too short") : Message();
}

bool treatsAsMap(Run& run, const Stations& stations) {
  if (run.inputs().choice("GEOMETRY") != 0) return true;
  const Message obstacle = obstacleToProfiles(stations);
  if (obstacle.empty() || !coversArea(stations)) return false;
  run.notes().warn(
      msg::tr("the stations cannot be taken as profiles (%1), so they are corrected as a map; for profiles, name each "
              "line in LINE_FIELD",
              obstacle)
          .as(ProfileIssue::TakenAsMap));
  return true;
}

/// Whether, anywhere, the ground beside the middle line differs from its own by more than a tenth of the relief.
bool groundChangesAcross(const Stations& stations, std::span<const StationLine> lines) {
  const StationLine& middle = lines[lines.size() / 2];
  const Curve elevation(profileSamples(middle), &Sample::z);
  const std::vector<Sample> samples = mapSamples(stations);
  const double limit = 0.1 * spread(samples, &Sample::z) + 1e-3;
  return std::ranges::any_of(samples, [&](const Sample& station) {
    const double distance = middle.path.locate(station.plan()).distance;
    return distance >= middle.distances.front() && distance <= middle.distances.back() &&
           std::abs(station.z - elevation(distance)) > limit;
  });
}

/// Warns of how much it matters that the profiles take such ground to be two-dimensional.
void compareWithMap(Run& run, const Stations& stations, std::span<const StationLine> lines,
                    std::span<const PotentialProfile> profiles, ProfileCorrection result, const GroundFunction& ground,
                    CorrectionOptions options) {
  options.compareMethods = false;
  MapCorrection map;
  try {
    map = correctMap(mapSamples(stations), ground, options, run.progress().part(0.4, 0.9));
    // The summit may lie between the lines.
    options.datum = map.datum;
    if (map.datum > result.datum) result = correctProfiles(profiles, options, run.progress().part(0.9, 1));
  } catch (const InputError& error) {
    return run.notes().inform(msg::tr("the profiles could not be checked against a map: %1", error.message()));
  }
  std::vector<double> byRow(stations.layer.size());
  for (std::size_t k = 0; k < lines.size(); ++k) scatterToRows(result.lines[k].values, lines[k].rows, byRow);
  std::vector<double> values;
  values.reserve(stations.usable.size());
  for (const std::size_t row : stations.usable) values.push_back(byRow[row]);
  if (const Message size = disagreement(values, map.stations.values); !size.empty())
    run.notes().warn(
        msg::tr("the profiles differ from a map by %1, which can misplace a source: the ground changes across the "
                "lines. Set GEOMETRY to Map, unless the lines are too far apart to show the anomaly",
                size)
            .as(ProfileIssue::DifferFromMap));
}

void correctAsProfiles(Run& run, Stations& stations, const GroundFunction& ground, const CorrectionOptions& options,
                       CorrectedLayer& layer, Report& figures) {
  if (run.outputs().wants("GRID")) run.notes().inform(msg::tr("GRID is made for a map only, so it is not written"));
  run.notes().inform(
      msg::tr("profiles are corrected as if terrain and sources ran on unchanged across the line; the depth of a "
              "compact source, such as a current electrode, can then be out by a tenth or more, so correct it as a map "
              "where stations allow"));
  const std::vector<StationLine> lines = stations.lines(kFewestOnProfile, run.notes());
  std::vector<PotentialProfile> profiles;
  for (const StationLine& line : lines) {
    profiles.push_back({line.name.toStdString(), profileSamples(line)});
    if (ground) profiles.back().ground = [&ground, &line](PlanPoint p) { return ground(line.path.pointAt(p.x)); };
  }
  const bool isChecked = lines.size() > 2 && groundChangesAcross(stations, lines) && coversArea(stations);
  const ProfileCorrection result = correctProfiles(profiles, options, run.progress().part(0, isChecked ? 0.4 : 1));
  if (isChecked) compareWithMap(run, stations, lines, profiles, result, ground, options);
  layer.summary = static_cast<const CorrectionSummary&>(result);
  for (std::size_t k = 0; k < lines.size(); ++k) {
    layer.take(result.lines[k], lines[k].rows, lines.size() > 1 && lines.size() < 8 ? lines[k].name : QString());
    if (!run.outputs().wants("REPORT")) continue;
    figures.addHeading(QObject::tr("Line %1").arg(lines[k].name));
    figures.addFigure(correctedLineFigure(stations, lines[k], result.lines[k], result));
  }
}

void correctAsMap(Run& run, const Stations& stations, const GroundFunction& ground, const CorrectionOptions& options,
                  CorrectedLayer& layer, Report& figures) {
  Outputs& outputs = run.outputs();
  const MapCorrection result = correctMap(mapSamples(stations), ground, options, run.progress());
  layer.summary = static_cast<const CorrectionSummary&>(result);
  layer.take(result.stations, stations.usable, {});
  const std::array slices{Slice{.description = "corrected", .values = result.corrected}};
  if (outputs.wants("GRID"))
    outputs.setRaster("GRID", mapRaster(result.grid, slices, outputs.target(stations.points.frame)), "corrected");
  if (!outputs.wants("REPORT")) return;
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
          .y = {valueCaption(stations)},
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
              "Insulating air, the default, is for field data: no current crosses the surface, and the result is what "
              "the same sources would make if uniform ground were filled up to the datum. The dipole layer is the "
              "published method: it continues the field upwards as if through free space, and is exact only for models "
              "that ignore the air, as most published ones do. It warns where the two differ.\n\n"
              "Profiles takes the terrain and the sources to run on unchanged across each line. Map uses the ground in "
              "three dimensions, and needs stations over an area. Stations that cover an area and form no lines are "
              "always taken as a map. A DEM should reach well past the survey.\n\n"
              "The datum is by default the highest ground under the survey. A higher one smooths the result; a lower "
              "one is refused. Groundwater flowing downhill adds a potential in proportion to elevation, which can be "
              "fitted and removed first. An anomaly that coincides with a hill can be mistaken for that trend.")};
}

void SpTerrainCorrectionAlgorithm::define(Parameters& parameters) const {
  defineStations(parameters);
  defineElevations(parameters, "INPUT");
  parameters.choice("METHOD", QObject::tr("Method"), {QObject::tr("Dipole layer"), QObject::tr("Insulating air")},
                    static_cast<int>(CorrectionMethod::InsulatingAir));
  parameters.choice("GEOMETRY", QObject::tr("Treat the stations as"), {QObject::tr("Profiles"), QObject::tr("Map")});
  defineStationLines(parameters);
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
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  Stations stations = stationsOf(run);
  if (!stations.points.hasElevation)
    run.notes().warn(
        msg::tr("the stations have no elevations, so the ground is flat and nothing is corrected; give a DEM, Z values "
                "or an ELEVATION_FIELD"));
  if (stations.atDatum)
    run.notes().warn(
        msg::tr("the stations are already corrected for terrain, so they are only continued up from their datum"));
  CorrectionOptions options{.method = inputs.choice<CorrectionMethod>("METHOD"),
                            .removeElevationTrend = inputs.flag("REMOVE_ELEVATION_TREND"),
                            .compareMethods = true};
  if (inputs.has("DATUM")) options.datum = inputs.number("DATUM");
  const GroundFunction ground =
      stations.points.ground && !stations.atDatum ? stations.points.ground->elevationAt : GroundFunction();

  const std::vector<double> none(stations.layer.size(), kNoValue);
  CorrectedLayer layer{.corrected = none, .trend = none};
  Report figures;
  if (treatsAsMap(run, stations))
    correctAsMap(run, stations, ground, options, layer, figures);
  else
    correctAsProfiles(run, stations, ground, options, layer, figures);
  const CorrectionSummary& summary = layer.summary;
  for (const Message& warning : summary.warnings) run.notes().warn(warning);
  run.notes().inform(msg::tr("the datum is at %1 m", summary.datum));
  if (options.removeElevationTrend)
    run.notes().inform(msg::tr("the elevation trend is %1 mV/m, for readings in mV (95 % interval %2 to %3)",
                               summary.trendSlope, summary.trendLow, summary.trendHigh));
  if (outputs.wants("REPORT")) reportCorrectedLayer(outputs.report(), stations, layer, figures);

  std::vector<double> elevations;
  for (SpacePoint& place : stations.points.places) elevations.push_back(std::exchange(place.z, summary.datum));
  stations.points.hasElevation = true;
  OutputLayer output = stations.output();
  output.setNumbers("corrected", layer.corrected);
  output.setNumbers("datum", std::vector(none.size(), summary.datum));
  if (!stations.atDatum) output.setNumbers("ground", std::move(elevations));
  if (options.removeElevationTrend) output.setNumbers("trend", layer.trend);
  outputs.setLayer("OUTPUT", std::move(output), stations.points.frame, Style::values("corrected"));
  outputs.setValue("DATUM_USED", summary.datum);
  outputs.setValue("ELEVATION_TREND", summary.trendSlope);
}

}  // namespace geoelectric
