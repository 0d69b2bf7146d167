#include "providers/processing/import/survey_placement.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/survey/spacing.h"
#include "providers/formats/layout.h"
#include "providers/processing/import/import_inputs.h"

namespace geoelectric {
namespace {

/// A file's global coordinates are headed longitude and latitude whatever they are, but degrees are far too close.
bool tiesAreInDegrees(const std::vector<MapTie>& ties) {
  const MapTie& first = ties.front();
  const MapTie& last = ties.back();
  return std::abs(first.x) <= 360 && std::abs(first.y) <= 90 &&
         std::hypot(last.x - first.x, last.y - first.y) < 1e-3 * (last.distance - first.distance);
}

/// Turns the map coordinates of the electrode table, or else of the file, into metres, and returns their frame.
std::optional<MetricFrame> takeMapCoordinates(Run& run, FileSurvey& survey, ImportOptions& options) {
  ElectrodeTable* table =
      options.electrodeTable && !options.electrodeTable->y.empty() && !options.electrodeTable->x.empty()
          ? &*options.electrodeTable
          : nullptr;
  if (!survey.ties.empty() && table && std::ranges::all_of(table->y, [](double y) { return y == 0; })) table = nullptr;
  if (!survey.ties.empty() && (table || run.has("ROUTE"))) {
    run.notes().inform("the file's global coordinates give way to ", table ? "ELECTRODE_FILE" : "ROUTE");
    survey.ties.clear();
  }
  const bool inDegrees = table ? table->inDegrees : !survey.ties.empty() && tiesAreInDegrees(survey.ties);
  if (!run.has("SOURCE_CRS") && !inDegrees) return std::nullopt;
  std::vector<std::pair<double*, double*>> places;
  if (table) {
    for (std::size_t i = 0; i < table->size; ++i) places.emplace_back(&table->x[i], &table->y[i]);
    table->onMap = true;
  } else if (!survey.ties.empty()) {
    for (MapTie& tie : survey.ties) places.emplace_back(&tie.x, &tie.y);
  } else if (std::ranges::all_of(survey.electrodes,
                                 [](const FileElectrode& electrode) { return electrode.remote || electrode.y == 0; })) {
    run.notes().warn(
        "the file has no map coordinates, so SOURCE_CRS is not used; give a ROUTE or an ELECTRODE_FILE to place it");
    return std::nullopt;
  } else {
    if (options.scale != 1) throw InputError("SCALE cannot apply to map coordinates; leave it at 1");
    for (FileElectrode& electrode : survey.electrodes) places.emplace_back(&electrode.x, &electrode.y);
    survey.onMap = true;
  }
  std::vector<PlanPoint> points;
  points.reserve(places.size());
  for (const auto& [x, y] : places) points.push_back({*x, *y});
  const QgsCoordinateReferenceSystem crs = importedCrs(run, inDegrees);
  MetricFrame frame(crs, points, run.placing().transformContext);
  const CrsLink link = frame.link(crs);
  for (const auto& [x, y] : places) {
    const PlanPoint point = link.toMetres({*x, *y});
    *x = point.x;
    *y = point.y;
  }
  if (run.has("ROUTE")) run.notes().warn("the electrodes have map coordinates, so ROUTE is not used");
  return frame;
}

/// The electrodes stay exactly at their coordinates, each with its small offset from the fitted line.
void keepPlanPlaces(const FileSurvey& survey, SurveyLine& line) {
  line.path = planPathOf(survey);
  for (std::size_t i = 0; i < survey.electrodes.size(); ++i)
    line.survey.electrodes[i].offset = line.path.locate({survey.electrodes[i].x, survey.electrodes[i].y}).offset;
}

/// Taped distances shrink on the DEM's slopes, from the first electrode on.
void tapeAlong(const Ground& ground, SurveyLine& line, Notes& notes) {
  const std::vector<double> taped = nearDistances(line.survey.electrodes);
  const auto [first, last] = std::ranges::minmax(taped);
  const double start = ground.require(line.path.pointAt(first), message("line ", line.name, ": the first electrode"));
  const Terrain terrain = sampleTerrain(line.path, ground.elevationAt, std::vector<SectionPoint>{{first, start}},
                                        {first, last, ground.cellSize / 2, 0})
                              .terrain;
  for (Electrode& electrode : line.survey.electrodes) {
    if (!electrode.remote) electrode.x = terrain.distanceAtGroundLength(electrode.x - first);
  }
  notes.inform("the file's distances are laid along the DEM's ground: its ", last - first, " m span ",
               std::ranges::max(nearDistances(line.survey.electrodes)) - first,
               " m on the map. If they are horizontal, set DISTANCES");
}

void layOnDem(const Ground& ground, const FileSurvey& survey, SurveyLine& line, Notes& notes) {
  if (hasElevations(survey))
    notes.warn("the DEM's elevations take the place of the file's own; leave DEM empty to keep those");
  if (survey.alongGround) tapeAlong(ground, line, notes);
  std::vector<SectionPoint> surface;
  for (std::size_t i = 0; i < line.survey.electrodes.size(); ++i) {
    Electrode& electrode = line.survey.electrodes[i];
    const PlanPoint place = line.path.pointAt(electrode.x, electrode.offset);
    electrode.z = electrode.remote ? ground.elevationAt(place)
                                   : ground.require(place, message("line ", line.name, ": electrode ", i + 1));
    if (!electrode.remote) surface.push_back({electrode.x, electrode.z});
  }
  line.survey.terrain = Terrain(std::move(surface));
  for (Electrode& electrode : line.survey.electrodes) {
    if (std::isnan(electrode.z)) electrode.z = line.survey.terrain.elevationAt(electrode.x);
  }
}

}  // namespace

PlacedSurvey placeSurvey(Run& run, FileSurvey& survey, ImportOptions options) {
  const std::optional<MetricFrame> ownFrame = takeMapCoordinates(run, survey, options);
  settleSurvey(survey, options);
  PlacedSurvey placed{.line = {.name = importedLineName(run), .survey = lineSurveyOf(survey)},
                      .hasElevation = hasElevations(survey) || run.placing().dem};
  SurveyLine& line = placed.line;
  line.numbers.resize(survey.electrodes.size());
  std::iota(line.numbers.begin(), line.numbers.end(), 1);

  ImportRoute route;
  if (ownFrame || !run.has("ROUTE")) {
    placed.frame = ownFrame.value_or(MetricFrame());
    if (!ownFrame && liesInPlan(survey)) importedCrs(run, false);
    keepPlanPlaces(survey, line);
  } else {
    route = importRoute(run, std::ranges::min(nearDistances(line.survey.electrodes)));
    placed.frame = route.frame;
    line.path = route.path;
  }
  if (run.placing().dem) layOnDem(run.placing().dem->over(placed.frame, run.notes()), survey, line, run.notes());
  route.checkReach(std::ranges::max(nearDistances(line.survey.electrodes)), run.notes());
  return placed;
}

}  // namespace geoelectric
