#include "providers/processing/import/survey_placement.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/placement.h"
#include "algorithms/survey/spacing.h"
#include "algorithms/survey/track.h"
#include "providers/layers/plan_unit.h"
#include "providers/processing/import/import_inputs.h"
#include "providers/processing/import/import_issue.h"

namespace geoelectric {
namespace {

/// A file's global coordinates are headed longitude and latitude whatever they are, but degrees are far too close.
bool tiesAreInDegrees(const std::vector<MapTie>& ties) {
  const MapTie& first = ties.front();
  const MapTie& last = ties.back();
  return std::abs(first.x) <= 360 && std::abs(first.y) <= 90 &&
         std::hypot(last.x - first.x, last.y - first.y) < 1e-3 * (last.distance - first.distance);
}

/// Whether the file's area is in the table's own coordinates, which then gives its elevations.
bool sharesCoordinates(const FileSurvey& survey, const ElectrodeTable& table) {
  const Electrode& first = survey.electrodes.front();
  const double extent =
      std::hypot(quantile(table.x, 1) - quantile(table.x, 0), quantile(table.y, 1) - quantile(table.y, 0));
  return std::hypot(first.x - median(table.x), first.y - median(table.y)) < 2 * extent && coversArea(survey, kInfinity);
}

/// An area that lies about its own origin is a crew's grid, whatever SOURCE_CRS says of other files.
bool isLocalGrid(const FileSurvey& survey) {
  const bool isAtOrigin = std::ranges::any_of(
      survey.electrodes, [](const Electrode& electrode) { return electrode.x == 0 || electrode.y == 0; });
  return isAtOrigin && coversArea(survey, kInfinity);
}

/// The electrodes stay exactly at their coordinates, each with its small offset from the fitted line.
void keepPlanPlaces(const LocalSurvey& survey, SurveyLine& line) {
  line.path = planPathOf(survey);
  for (std::size_t i = 0; i < survey.electrodes.size(); ++i)
    line.survey.electrodes[i].y = line.path.locate({survey.electrodes[i].x, survey.electrodes[i].y}).offset;
}

void placeGrid(const LinePath& route, SurveyLine& line, Notes& notes) {
  const GridPlacement grid = layGridAlong(route, line.survey);
  if (grid.bend > 0)
    notes.warn(
        msg::tr("the route bends by %1 m, but a grid stays straight: its x axis runs from end to end", grid.bend));
  if (grid.isCorner)
    notes.warn(
        msg::tr("the grid lies far from its origin, so its corner is put at the start of the route; if x and y are map "
                "coordinates, set SOURCE_CRS instead"));
  notes.inform(msg::tr("the grid's (%1, %2) is at the start of the route, with x along it and y to its left",
                       numberText(grid.origin.x), numberText(grid.origin.y)));
}

/// No one rule turns distances taped over an area into horizontal ones, so they are only questioned.
void questionTapedGrid(const SurveyLine& line, Notes& notes) {
  if (const double excess = tapingExcess(nearPlaces(line.survey)); excess > 0.01)
    notes.warn(
        msg::tr("the grid's x and y are taken as horizontal; if they were taped along the ground, its spacing is about "
                "%1 % too wide. Give the surveyed places as ELECTRODE_FILE",
                std::round(100 * excess))
            .as(ImportIssue::GridMayBeTaped));
}

/// Taped distances shrink on the DEM's slopes, from the first electrode on.
void tapeOnDem(const Ground& ground, SurveyLine& line, Notes& notes) {
  const std::vector<double> taped = nearDistances(line.survey.electrodes);
  const auto [first, last] = std::ranges::minmax(taped);
  const double start = ground.require(line.path.pointAt(first), msg::tr("line %1: the first electrode", line.name));
  const Terrain terrain = sampleTerrain(line.path, ground.elevationAt, std::vector<SectionPoint>{{first, start}},
                                        {first, last, ground.cellSize / 2, 0})
                              .terrain;
  tapeAlong(terrain, line.survey);
  notes.inform(
      msg::tr("the file's distances are laid along the DEM's ground: its %1 m span %2 m on the map. If they are "
              "horizontal, set DISTANCES",
              last - first, std::ranges::max(nearDistances(line.survey.electrodes)) - first));
}

void layOnDem(const Ground& ground, const LocalSurvey& survey, SurveyLine& line, Notes& notes) {
  if (hasElevations(survey))
    notes.warn(msg::tr("the DEM's elevations take the place of the file's own; leave DEM empty to keep those"));
  if (survey.alongGround && !line.isArea) tapeOnDem(ground, line, notes);

  std::vector<SpacePoint> onDem;
  std::vector<double> own;
  for (std::size_t i = 0; i < line.survey.electrodes.size(); ++i) {
    Electrode& electrode = line.survey.electrodes[i];
    const PlanPoint place = line.path.pointAt(electrode.x, electrode.y);
    own.push_back(electrode.remote ? kNoValue : electrode.z);
    electrode.z = electrode.remote ? ground.elevationAt(place)
                                   : ground.require(place, msg::tr("line %1: electrode %2", line.name, i + 1));

    onDem.push_back({place.x, place.y, electrode.z});
  }
  // Later steps no longer have the file's elevations to compare.
  if (hasElevations(survey)) warnIfDemInFeet(compareElevations(onDem, own), ground, msg::tr("electrodes"), notes);
  const Terrain terrain = groundThrough(line.survey.electrodes);
  if (!line.isArea) line.survey.terrain = terrain;
}

}  // namespace

std::optional<MetricFrame> takeMapCoordinates(Run& run, FileSurvey& survey, ImportOptions& options, bool hasCourse,
                                              Notes& notes) {
  ElectrodeTable* table =
      options.electrodeTable && !options.electrodeTable->y.empty() && !options.electrodeTable->x.empty()
          ? &*options.electrodeTable
          : nullptr;
  if (!survey.ties.empty() && table && std::ranges::all_of(table->y, [](double y) { return y == 0; })) table = nullptr;
  if (!survey.ties.empty() && (table || hasCourse)) {
    notes.inform(msg::tr("the file's global coordinates give way to %1", table ? "ELECTRODE_FILE" : "ROUTE"));
    survey.ties.clear();
  }
  const bool inDegrees = table ? table->inDegrees : !survey.ties.empty() && tiesAreInDegrees(survey.ties);
  const bool isWgs84 = table && table->isFromGps;
  if (!run.inputs().has("SOURCE_CRS") && !inDegrees) return std::nullopt;
  std::vector<std::pair<double*, double*>> places;
  const auto takeElectrodes = [&] {
    if (options.scale != 1) throw InputError(msg::tr("SCALE cannot apply to map coordinates; leave it at 1"));
    for (Electrode& electrode : survey.electrodes) places.emplace_back(&electrode.x, &electrode.y);
    for (SpacePoint& point : survey.surface.points) places.emplace_back(&point.x, &point.y);
    survey.surface.xLines.clear();
    survey.onMap = true;
  };
  if (table) {
    if (sharesCoordinates(survey, *table)) takeElectrodes();
    for (std::size_t i = 0; i < table->size; ++i) places.emplace_back(&table->x[i], &table->y[i]);
    table->onMap = true;
  } else if (!survey.ties.empty()) {
    for (MapTie& tie : survey.ties) places.emplace_back(&tie.x, &tie.y);
  } else if (std::ranges::all_of(survey.electrodes,
                                 [](const Electrode& electrode) { return electrode.remote || electrode.y == 0; })) {
    if (!hasCourse)
      notes.warn(msg::tr(
          "the file has no map coordinates, so SOURCE_CRS is not used; give a ROUTE or an ELECTRODE_FILE to place it"));
    return std::nullopt;
  } else if (hasCourse && isLocalGrid(survey)) {
    return std::nullopt;
  } else {
    takeElectrodes();
  }
  const QgsCoordinateReferenceSystem crs =
      isWgs84 ? QgsCoordinateReferenceSystem("EPSG:4326") : importedCrs(run, inDegrees);
  const double unit = crsUnitsPerMetre(table ? table->planUnit : survey.ties.empty() ? survey.planUnit : kNoValue, crs);
  std::vector<PlanPoint> points;
  points.reserve(places.size());
  for (const auto& [x, y] : places) {
    *x *= unit;
    *y *= unit;
    points.push_back({*x, *y});
  }
  MetricFrame frame(crs, points, run.inputs().transforms());
  const CrsLink link = frame.link(crs);
  for (const auto& [x, y] : places) {
    const PlanPoint point = link.toMetres({*x, *y});
    *x = point.x;
    *y = point.y;
  }
  return frame;
}

void placeSurvey(Run& run, const LocalSurvey& survey, const std::optional<MetricFrame>& ownFrame,
                 ImportedSurvey& placed, Notes& notes) {
  const Inputs& inputs = run.inputs();
  placed.frame = ownFrame.value_or(MetricFrame());
  placed.hasElevation = hasElevations(survey) || inputs.dem();
  SurveyLine& line = placed.line;
  std::optional<Course> course = placed.source.course;
  if (course && survey.track) {
    notes.inform(msg::tr("the GPS track gives way to the route"));
  } else if (course && ownFrame) {
    notes.warn(msg::tr("the electrodes have map coordinates, so ROUTE is not used"));
    course.reset();
  }
  if (!course && !ownFrame && (survey.track || liesInPlan(survey))) importedCrs(run, false);
  if (course) placed.frame = course->frame;
  const double first = std::ranges::min(nearDistances(line.survey.electrodes));
  if (line.isArea) {
    if (course) placeGrid(course->path, line, notes);
  } else if (course) {
    line.path = LinePath(course->path.vertices(), course->path.start() + (course->startsAtZero ? 0 : first));
  } else if (survey.track) {
    line.path = steppedAlong(*survey.track, sortedPositions(survey));
  } else {
    keepPlanPlaces(survey, line);
    placed.isPlaced = liesInPlan(survey) || survey.electrodes.front().y != 0;
  }
  if (inputs.dem()) {
    const Ground ground = inputs.dem()->over(placed.frame, run.notes());
    if (!placed.isPlaced && std::isnan(ground.elevationAt(line.path.pointAt(first))))
      throw InputError(
          msg::tr("nothing places the line on the map, so it lies outside the DEM \"%1\"; give it a route or an "
                  "electrode file, or leave DEM empty",
                  ground.name)
              .as(ImportIssue::UnplacedOnDem));
    layOnDem(ground, survey, line, notes);
  }
  line.places = line.isArea ? placesOf(line.survey.electrodes) : placesAlong(line.path, line.survey.electrodes);
  const bool mayBeTaped = survey.alongGround || (!hasElevations(survey) && !survey.onMap);
  if (line.isArea && mayBeTaped && inputs.choice<Distances>("DISTANCES") != Distances::Horizontal)
    questionTapedGrid(line, notes);
  if (course && !line.isArea && !course->startsAtZero)
    ImportRoute{placed.frame, line.path, true}.checkReach(std::ranges::max(nearDistances(line.survey.electrodes)),
                                                          notes);
}

}  // namespace geoelectric
