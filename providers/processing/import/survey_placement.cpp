#include "providers/processing/import/survey_placement.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/spacing.h"
#include "algorithms/survey/track.h"
#include "providers/formats/layout.h"
#include "providers/formats/normalisation/map_ties.h"
#include "providers/layers/plan_unit.h"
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

/// Whether the file's area is in the table's own coordinates, which then gives its elevations.
bool sharesCoordinates(const FileSurvey& survey, const ElectrodeTable& table) {
  const FileElectrode& first = survey.electrodes.front();
  const double extent =
      std::hypot(quantile(table.x, 1) - quantile(table.x, 0), quantile(table.y, 1) - quantile(table.y, 0));
  return std::hypot(first.x - median(table.x), first.y - median(table.y)) < 2 * extent && coversArea(survey, kInfinity);
}

/// An area that lies about its own origin is a crew's grid, whatever SOURCE_CRS says of other files.
bool isLocalGrid(const FileSurvey& survey) {
  const bool isAtOrigin = std::ranges::any_of(
      survey.electrodes, [](const FileElectrode& electrode) { return electrode.x == 0 || electrode.y == 0; });
  return isAtOrigin && coversArea(survey, kInfinity);
}

/// Turns the map coordinates of the electrode table, or else of the file, into metres, and returns their frame.
std::optional<MetricFrame> takeMapCoordinates(Run& run, FileSurvey& survey, ImportOptions& options, bool hasCourse,
                                              Notes& notes) {
  ElectrodeTable* table =
      options.electrodeTable && !options.electrodeTable->y.empty() && !options.electrodeTable->x.empty()
          ? &*options.electrodeTable
          : nullptr;
  if (!survey.ties.empty() && table && std::ranges::all_of(table->y, [](double y) { return y == 0; })) table = nullptr;
  if (!survey.ties.empty() && (table || hasCourse)) {
    notes.inform("the file's global coordinates give way to ", table ? "ELECTRODE_FILE" : "ROUTE");
    survey.ties.clear();
  }
  const bool inDegrees = table ? table->inDegrees : !survey.ties.empty() && tiesAreInDegrees(survey.ties);
  const bool isWgs84 = table && table->isFromGps;
  if (!run.has("SOURCE_CRS") && !inDegrees) return std::nullopt;
  std::vector<std::pair<double*, double*>> places;
  const auto takeElectrodes = [&] {
    if (options.scale != 1) throw InputError("SCALE cannot apply to map coordinates; leave it at 1");
    for (FileElectrode& electrode : survey.electrodes) places.emplace_back(&electrode.x, &electrode.y);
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
                                 [](const FileElectrode& electrode) { return electrode.remote || electrode.y == 0; })) {
    if (!hasCourse)
      notes.warn(
          "the file has no map coordinates, so SOURCE_CRS is not used; give a ROUTE or an ELECTRODE_FILE to place it");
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
  MetricFrame frame(crs, points, run.placing().transformContext);
  const CrsLink link = frame.link(crs);
  for (const auto& [x, y] : places) {
    const PlanPoint point = link.toMetres({*x, *y});
    *x = point.x;
    *y = point.y;
  }
  return frame;
}

/// The electrodes stay exactly at their coordinates, each with its small offset from the fitted line.
void keepPlanPlaces(const FileSurvey& survey, SurveyLine& line) {
  line.path = planPathOf(survey);
  for (std::size_t i = 0; i < survey.electrodes.size(); ++i)
    line.survey.electrodes[i].y = line.path.locate({survey.electrodes[i].x, survey.electrodes[i].y}).offset;
}

/// Turns and moves a local grid so that its x axis runs from the start of the route towards its end.
void layGridAlong(const LinePath& route, SurveyLine& line, Notes& notes) {
  const std::vector<PlanPoint>& vertices = route.vertices();
  const LinePath axis({vertices.front(), vertices.back()}, route.start());
  double bend = 0;
  for (const PlanPoint& vertex : vertices) bend = std::max(bend, std::abs(axis.locate(vertex).offset));
  if (bend > 0.01 * axis.length())
    notes.warn("the route bends by ", bend, " m, but a grid stays straight: its x axis runs from end to end");
  std::vector<Electrode> near = line.survey.electrodes;
  std::erase_if(near, [](const Electrode& electrode) { return electrode.remote; });
  const auto [west, east] = std::ranges::minmax(near, {}, &Electrode::x);
  const auto [south, north] = std::ranges::minmax(near, {}, &Electrode::y);
  PlanPoint origin;
  if (std::hypot(west.x, south.y) > 10 * std::hypot(east.x - west.x, north.y - south.y)) {
    origin = {west.x, south.y};
    notes.warn(
        "the grid lies far from its origin, so its corner is put at the start of the route; if x and y are map "
        "coordinates, set SOURCE_CRS instead");
  }
  notes.inform("the grid's (", numberText(origin.x), ", ", numberText(origin.y),
               ") is at the start of the route, with x along it and y to its left");
  for (Electrode& electrode : line.survey.electrodes) {
    const PlanPoint place = axis.pointAt(electrode.x - origin.x, electrode.y - origin.y);
    electrode.x = place.x;
    electrode.y = place.y;
  }
}

/// No one rule turns distances taped over an area into horizontal ones, so they are only questioned.
void questionTapedGrid(const SurveyLine& line, Notes& notes) {
  const std::vector<SpacePoint> places = nearPlaces(line.area());
  const std::vector<std::size_t> neighbours = nearestNeighbours(inPlan(places));
  std::vector<double> slopes;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const SpacePoint& other = places[neighbours[i]];
    slopes.push_back((other.z - places[i].z) / std::hypot(other.x - places[i].x, other.y - places[i].y));
  }
  const double excess = std::hypot(1, rootMeanSquare(slopes)) - 1;
  if (excess > 0.01)
    notes.warn("the grid's x and y are taken as horizontal; if they were taped along the ground, its spacing is about ",
               std::round(100 * excess), " % too wide. Give the surveyed places as ELECTRODE_FILE");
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
  if (survey.alongGround && !line.isArea) tapeAlong(ground, line, notes);
  std::vector<SectionPoint> surface;
  std::vector<SpacePoint> onDem;
  std::vector<double> own;
  for (std::size_t i = 0; i < line.survey.electrodes.size(); ++i) {
    Electrode& electrode = line.survey.electrodes[i];
    const PlanPoint place = line.path.pointAt(electrode.x, electrode.y);
    own.push_back(electrode.remote ? kNoValue : electrode.z);
    electrode.z = electrode.remote ? ground.elevationAt(place)
                                   : ground.require(place, message("line ", line.name, ": electrode ", i + 1));
    if (!electrode.remote) surface.push_back({electrode.x, electrode.z});
    onDem.push_back({place.x, place.y, electrode.z});
  }
  // Later steps no longer have the file's elevations to compare.
  if (hasElevations(survey)) warnIfDemInFeet(compareElevations(onDem, own), ground, "electrodes", notes);
  const Terrain terrain(std::move(surface));
  if (!line.isArea) line.survey.terrain = terrain;
  for (Electrode& electrode : line.survey.electrodes) {
    if (std::isnan(electrode.z)) electrode.z = terrain.elevationAt(electrode.x);
  }
}

}  // namespace

PlacedSurvey placeSurvey(Run& run, FileSurvey& survey, ImportOptions options, std::optional<Course> course,
                         const QString& name, Notes& notes) {
  const std::optional<MetricFrame> ownFrame = takeMapCoordinates(run, survey, options, course.has_value(), notes);
  settleSurvey(survey, options);
  PlacedSurvey placed{.frame = ownFrame.value_or(MetricFrame()),
                      .line = {.name = name, .survey = lineSurveyOf(survey), .isArea = survey.isArea},
                      .hasElevation = hasElevations(survey) || run.placing().dem};
  SurveyLine& line = placed.line;
  for (const FileElectrode& electrode : survey.electrodes)
    line.numbers.push_back(electrode.label > 0 ? electrode.label : static_cast<int>(line.numbers.size()) + 1);

  if (course && survey.track) {
    notes.inform("the GPS track gives way to the route");
  } else if (course && ownFrame) {
    notes.warn("the electrodes have map coordinates, so ROUTE is not used");
    course.reset();
  }
  if (!course && !ownFrame && (survey.track || liesInPlan(survey))) importedCrs(run, false);
  if (course) placed.frame = course->frame;
  const double first = std::ranges::min(nearDistances(line.survey.electrodes));
  if (line.isArea) {
    if (course) layGridAlong(course->path, line, notes);
  } else if (course) {
    line.path = LinePath(course->path.vertices(), course->path.start() + (course->startsAtZero ? 0 : first));
  } else if (survey.track) {
    line.path = steppedAlong(*survey.track, sortedPositions(survey));
  } else {
    keepPlanPlaces(survey, line);
    placed.isPlaced = liesInPlan(survey) || survey.electrodes.front().y != 0;
  }
  if (run.placing().dem) {
    const Ground ground = run.placing().dem->over(placed.frame, run.notes());
    if (!placed.isPlaced && std::isnan(ground.elevationAt(line.path.pointAt(first))))
      throw InputError("nothing places the line on the map, so it lies outside the DEM \"", ground.name,
                       "\"; give it a route or an electrode file, or leave DEM empty");
    layOnDem(ground, survey, line, notes);
  }
  for (const Electrode& electrode : line.survey.electrodes) {
    const PlanPoint place = line.path.pointAt(electrode.x, electrode.y);
    line.places.push_back({place.x, place.y, electrode.z});
  }
  const bool mayBeTaped = survey.alongGround || (!hasElevations(survey) && !survey.onMap);
  if (line.isArea && mayBeTaped && options.distances != Distances::Horizontal) questionTapedGrid(line, notes);
  if (course && !line.isArea && !course->startsAtZero)
    ImportRoute{placed.frame, line.path, true}.checkReach(std::ranges::max(nearDistances(line.survey.electrodes)),
                                                          notes);
  return placed;
}

}  // namespace geoelectric
