#include "providers/processing/import/sounding_placement.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/spacing.h"
#include "algorithms/survey/track.h"
#include "providers/layers/frame_change.h"
#include "providers/layers/plan_unit.h"
#include "providers/processing/import/import_inputs.h"
#include "providers/processing/import/line_names.h"

namespace geoelectric {
namespace {

/// Where a sounding stands, in the frame of its group.
struct SoundingSite {
  ImportedSurvey* survey = nullptr;
  SpacePoint centre;
  double distance = kNoValue;
  double azimuth = kNoValue;

  const QString& name() const { return survey->placed.line.name; }
  PlanPoint plan() const { return {centre.x, centre.y}; }
};

/// Soundings that are placed together.
struct SoundingsToPlace {
  std::vector<SoundingSite> sites;
  MetricFrame frame;
  std::optional<LinePath> route;
  bool isPlaced = true;
};

/// VES-01 and ves1 are one name.
QString plainSoundingName(const QString& name) {
  static const QRegularExpression kFilling(R"([\s_\-#]|(?<![\d.])0+(?=\d))");
  return name.toLower().remove(kFilling);
}

/// The row of the point that has each sounding's name, or the first words of its file's; empty for the others.
std::vector<std::optional<std::size_t>> rowsByName(const std::vector<QString>& names,
                                                   const std::vector<SoundingSite>& sites) {
  std::map<QString, std::size_t> exact;
  for (std::size_t row = 0; row < names.size(); ++row) exact.try_emplace(plainSoundingName(names[row]), row);
  std::vector<std::optional<std::size_t>> rows;
  for (const SoundingSite& site : sites) {
    const auto found = exact.find(plainSoundingName(site.name()));
    std::optional<std::size_t>& own = rows.emplace_back();
    if (found != exact.end()) own = found->second;
    if (own || !site.survey->partName().isEmpty()) continue;
    int best = 0;
    for (std::size_t row = 0; row < names.size(); ++row) {
      const int fit = fitOfName(names[row], site.survey->source.path);
      if (fit > best) own = row;
      best = std::max(best, fit);
    }
  }
  return rows;
}

std::vector<std::size_t> matchPoints(Run& run, const InputLayer& layer, const std::vector<SoundingSite>& sites) {
  if (run.has("POINT_FIELD")) layer.requireField(run.text("POINT_FIELD"));
  QStringList fields = run.has("POINT_FIELD") ? QStringList{run.text("POINT_FIELD")}
                                              : QStringList{"name", "line", "station"} + layer.fields().names();
  fields.removeAll("fid");
  std::vector<std::optional<std::size_t>> best(sites.size());
  QString chosen;
  const auto misses = [](const auto& rows) {
    return std::ranges::count(rows, false, &std::optional<std::size_t>::has_value);
  };
  for (const QString& field : fields) {
    std::vector<std::optional<std::size_t>> rows = rowsByName(layer.textsIfPresent(field), sites);
    if (misses(rows) >= misses(best)) continue;
    best = std::move(rows);
    chosen = field;
  }
  std::vector<std::size_t> rows;
  if (chosen.isEmpty() && !run.has("POINT_FIELD")) {
    if (layer.size() != sites.size())
      throw InputError("POINTS has ", layer.size(), " points for ", sites.size(),
                       " soundings, and none has the name of one, such as \"", sites.front().name(),
                       "\"; name each point after its sounding, or give one for each in their order");
    if (sites.size() > 1) run.notes().warn("no point has the name of a sounding, so they are matched by their order");
    for (std::size_t i = 0; i < sites.size(); ++i) rows.push_back(i);
    return rows;
  }
  const std::vector<QString> names = layer.textsIfPresent(chosen);
  for (std::size_t i = 0; i < sites.size(); ++i) {
    const std::optional<std::size_t> row = best[i];
    if (!row) throw InputError("no point of POINTS is named after sounding ", sites[i].name(), "; add or rename one");
    if (std::ranges::count(names, names[*row]) > 1)
      throw InputError("several points of POINTS are named \"", names[*row], "\"; rename or remove the others");
    rows.push_back(*row);
  }
  run.notes().inform("the soundings are matched to POINTS by the field \"", chosen, "\"");
  return rows;
}

void takePoints(Run& run, SoundingsToPlace& group, const std::vector<SoundingSite>& all) {
  const InputLayer layer = run.layer("POINTS", "points");
  Placing placing = run.placing();
  placing.dem.reset();
  const PlacedPoints points = placePoints(layer, placing, run.notes());
  const std::vector<std::size_t> rows = matchPoints(run, layer, all);
  const std::vector<double> azimuths = layer.numbersIfPresent("azimuth");
  group.frame = points.frame;
  for (SoundingSite& site : group.sites) {
    const std::size_t row = rows[std::ranges::find(all, site.survey, &SoundingSite::survey) - all.begin()];
    const SpacePoint& place = points.places[row];
    if (std::isnan(place.x))
      throw InputError("the point of sounding ", site.name(), " has no geometry; place it on the map");
    site.centre = {place.x, place.y, std::abs(place.z) > 0 ? place.z : site.centre.z};
    if (std::isfinite(azimuths[row])) site.azimuth = azimuths[row];
  }
}

void takeOwnCoordinates(Run& run, SoundingsToPlace& group) {
  std::vector<PlanPoint> points;
  for (const SoundingSite& site : group.sites) {
    if (std::isnan(site.centre.x + site.centre.y))
      throw InputError("sounding ", site.name(),
                       " has no coordinates, though others have; fill them in, or give POINTS");
    points.push_back(site.plan());
  }
  const QgsCoordinateReferenceSystem crs = importedCrs(run, group.sites.front().survey->file.partsInDegrees);
  for (std::size_t i = 0; i < points.size(); ++i) {
    SoundingSite& site = group.sites[i];
    const double unit = crsUnitsPerMetre(site.survey->file.planUnit, crs);
    points[i] = {site.centre.x *= unit, site.centre.y *= unit};
  }
  group.frame = MetricFrame(crs, points, run.placing().transformContext);
  const CrsLink link = group.frame.link(crs);
  for (SoundingSite& site : group.sites) {
    const PlanPoint point = link.toMetres(site.plan());
    site.centre = {point.x, point.y, site.centre.z};
  }
}

/// For soundings at known points: the given route, or the straight line that they stand on.
void findRoute(const std::optional<Course>& course, SoundingsToPlace& group) {
  std::vector<PlanPoint> points;
  if (course && course->frame.isGeoreferenced() == group.frame.isGeoreferenced()) {
    const FrameChange change(course->frame, group.frame);
    for (const PlanPoint& vertex : course->path.vertices()) {
      const SpacePoint place = change({vertex.x, vertex.y, 0});
      points.push_back({place.x, place.y});
    }
    group.route = LinePath(points);
  } else {
    for (const SoundingSite& site : group.sites) points.push_back(site.plan());
    if (std::isnan(typicalSpacing(points)) || coversArea(points, {}, 0.02)) return;
    const std::vector<PlanPoint> vertices = fitLine(points).path.vertices();
    group.route = LinePath({vertices.front(), vertices.back()});
  }
  for (SoundingSite& site : group.sites) site.distance = group.route->locate(site.plan()).distance;
}

/// For soundings without points: their distances along the route, or along the x axis.
void spaceAlongRoute(Run& run, const std::optional<Course>& course, SoundingsToPlace& group) {
  Notes& notes = run.notes();
  const std::size_t count = group.sites.size();
  std::vector<double> distances;
  std::vector<double> names;
  for (const SoundingSite& site : group.sites) {
    distances.push_back(site.distance);
    names.push_back(parseNumber(site.name().toStdString()).value_or(kNoValue));
  }
  const auto isWhole = [](const std::vector<double>& values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
  };
  const double length = course ? course->path.end() : 0;
  double spacing = run.number("SOUNDING_SPACING");
  if (!(spacing > 0) && !isWhole(distances) && course && isWhole(names) && typicalStep(names) >= 5 &&
      quantile(names, 1) - quantile(names, 0) < 1.05 * length) {
    distances = names;
    notes.warn(
        "the soundings' names are taken as their distances along the route, in metres; SOUNDING_SPACING overrides "
        "this");
  }
  if (spacing > 0 || !isWhole(distances)) {
    const bool isStated = spacing > 0;
    if (!isStated) spacing = count > 1 ? length / static_cast<double>(count - 1) : 0;
    for (std::size_t i = 0; i < count; ++i) distances[i] = static_cast<double>(i) * spacing;
    if (!isStated && count > 1 && course)
      notes.warn("the ", count, " soundings have no distances, so they are set ", spacing,
                 " m apart from the route's start to its end; give SOUNDING_SPACING, POINTS or a column \"distance\"");
    if (!isStated && count > 1 && !course)
      notes.warn("nothing places the ", count,
                 " soundings, so all lie at one point and make no section; give POINTS, a route or SOUNDING_SPACING");
  }
  group.isPlaced = course.has_value();
  group.route = LinePath();
  if (course && count == 1 && run.number("ROUTE_START") == 0) {
    group.route = LinePath(course->path.vertices(), distances.front() - course->path.length() / 2);
    notes.inform("the sounding's centre is put at the middle of the route; ROUTE_START or POINTS puts it elsewhere");
  } else if (course) {
    group.route = LinePath(course->path.vertices(), course->path.start() + quantile(distances, 0));
    notes.inform("the first sounding's centre is ", 0 - course->path.start(),
                 " m along the route; ROUTE_START moves it");
    ImportRoute{course->frame, *group.route, true}.checkReach(quantile(distances, 1), notes);
  }
  if (course) group.frame = course->frame;
  for (std::size_t i = 0; i < count; ++i) {
    const PlanPoint point = group.route->pointAt(distances[i]);
    group.sites[i].centre = {point.x, point.y, group.sites[i].centre.z};
    group.sites[i].distance = distances[i];
  }
}

/// The course of a sounding's spread, on which its centre has the distance `site.distance`.
LinePath spreadPath(const SoundingSite& site, const std::optional<LinePath>& route, Notes& notes) {
  PlanPoint direction{1, 0};
  if (std::isfinite(site.azimuth)) {
    direction = {std::sin(radians(site.azimuth)), std::cos(radians(site.azimuth))};
  } else if (route) {
    std::vector<double> distances = nearDistances(site.survey->placed.line.survey.electrodes);
    std::ranges::sort(distances);
    for (double& distance : distances) distance += site.distance;
    const LinePath chord({route->pointAt(distances.front()), route->pointAt(distances.back())});
    direction = chord.directionAt(0);
    double bend = 0;
    std::vector<PlanPoint> places;
    for (const double distance : distances) {
      places.push_back(route->pointAt(distance));
      bend = std::max(bend, std::abs(chord.locate(places.back()).offset));
    }
    const bool isOnRoute = std::abs(route->locate(site.plan()).offset) < 1e-3;
    if (isOnRoute && bend > 1e-3 && bend < 0.05 * chord.length()) return steppedAlong(LinePath(places), distances);
    if (bend >= 0.05 * chord.length())
      notes.warn("the route bends by ", bend, " m under sounding ", site.name(), ", whose spread is laid straight");
  }
  return LinePath({site.plan(), {site.centre.x + direction.x, site.centre.y + direction.y}}, site.distance);
}

/// `ground` is the elevation along the spread's path. Its lengths are taped from the centre.
void layOut(const SoundingSite& site, const Terrain& ground, bool isTaped) {
  SurveyLine& line = site.survey->placed.line;
  std::vector<SectionPoint> surface;
  for (Electrode& electrode : line.survey.electrodes) {
    electrode.x = isTaped && !ground.isLevel()
                      ? ground.distanceAtGroundLength(ground.groundLengthAt(site.distance) + electrode.x)
                      : site.distance + electrode.x;
    electrode.z = ground.elevationAt(electrode.x);
    surface.push_back({electrode.x, electrode.z});
    const PlanPoint place = line.path.pointAt(electrode.x);
    line.places.push_back({place.x, place.y, electrode.z});
  }
  line.survey.terrain = Terrain(std::move(surface));
}

void layOutGroup(Run& run, SoundingsToPlace& group) {
  std::vector<SectionPoint> levels;
  for (const SoundingSite& site : group.sites) {
    if (std::isfinite(site.distance + site.centre.z)) levels.push_back({site.distance, site.centre.z});
  }
  const std::optional<Ground> dem =
      run.placing().dem ? std::optional(run.placing().dem->over(group.frame, run.notes())) : std::nullopt;
  for (SoundingSite& site : group.sites) {
    run.progress().check();
    PlacedSurvey& placed = site.survey->placed;
    if (std::isnan(site.azimuth)) site.azimuth = run.number("AZIMUTH");
    const bool followsRoute = group.route && std::isnan(site.azimuth);
    if (group.isPlaced && std::isnan(site.azimuth))
      run.notes().inform(followsRoute ? "the spreads are laid along the line of the soundings; AZIMUTH turns them"
                                      : "the spreads are laid from west to east; AZIMUTH turns them");
    if (!followsRoute) site.distance = 0;
    placed.frame = group.frame;
    placed.isPlaced = group.isPlaced;
    placed.line.path = spreadPath(site, group.route, run.notes());
    // Spreads that overlap must agree on the ground, so it runs straight from one centre to the next.
    Terrain ground(followsRoute && !levels.empty()
                       ? levels
                       : std::vector<SectionPoint>{{site.distance, std::isnan(site.centre.z) ? 0 : site.centre.z}});
    if (dem) {
      const auto [first, last] = std::ranges::minmax(nearDistances(placed.line.survey.electrodes));
      std::vector<SectionPoint> fixed;
      for (const double offset : {first, 0.0, last})
        fixed.push_back({site.distance + offset, dem->require(placed.line.path.pointAt(site.distance + offset),
                                                              message("the spread of sounding ", site.name()))});
      ground = sampleTerrain(placed.line.path, dem->elevationAt, fixed,
                             {fixed.front().x, fixed.back().x, dem->cellSize / 2, 0})
                   .terrain;
    }
    placed.hasElevation = dem || ground.elevationAt(site.distance) != 0 || !ground.isLevel();
    layOut(site, ground, run.choice<Distances>("DISTANCES") != Distances::Horizontal);
  }
}

}  // namespace

void defineSoundingImport(Parameters& parameters) {
  const QString detect = QObject::tr("Detect");
  parameters.layer("POINTS", QObject::tr("Centres of soundings"), compat::kPoints)
      .optional()
      .help(QObject::tr("Matched to the soundings by name, or else by order. A field azimuth turns each spread."));
  parameters.field("POINT_FIELD", QObject::tr("Field with the soundings' names (empty finds it)"), {}, "POINTS")
      .optional()
      .advanced();
  parameters.number("AZIMUTH", QObject::tr("Azimuth of the soundings' spreads (° from north)"), kNoValue, -360, 360)
      .advanced()
      .help(QObject::tr("From A towards B. Empty lays them along the route, or the line of their centres."));
  parameters.number("SOUNDING_SPACING", QObject::tr("Distance between soundings along the route (m)"), kNoValue, 0)
      .advanced();
  parameters
      .choice("SOUNDING_ARRAY", QObject::tr("Array of the soundings"),
              {detect, QObject::tr("Schlumberger"), QObject::tr("Wenner"), QObject::tr("Three-electrode")})
      .optional()
      .advanced();
  parameters
      .choice("SPREAD_LENGTHS", QObject::tr("Lengths in a sounding table"),
              {detect, "AB/2, MN/2", "AB, MN", "AB/2, MN"})
      .optional()
      .advanced();
}

void placeSoundings(Run& run, std::vector<ImportedSurvey>& surveys) {
  std::vector<SoundingSite> all;
  std::map<std::vector<double>, SoundingsToPlace> byRoute;
  for (ImportedSurvey& survey : surveys) {
    if (!survey.file.holdsSoundings) continue;
    const SurveyPart& part = survey.file.parts.front();
    std::vector<double> route;
    for (const PlanPoint& vertex :
         survey.source.course ? survey.source.course->path.vertices() : std::vector<PlanPoint>())
      route.insert(route.end(), {vertex.x, vertex.y});
    byRoute[route].sites.push_back(all.emplace_back(SoundingSite{&survey, part.centre, part.distance, part.azimuth}));
  }
  if (all.empty() && run.has("POINTS")) run.notes().warn("there are no soundings, so POINTS is not used");
  for (auto& [route, group] : byRoute) {
    const std::optional<Course>& course = group.sites.front().survey->source.course;
    const bool hasCoordinates =
        std::ranges::any_of(group.sites, [](const SoundingSite& site) { return std::isfinite(site.centre.y); });
    if (run.has("POINTS") || hasCoordinates) {
      run.has("POINTS") ? takePoints(run, group, all) : takeOwnCoordinates(run, group);
      findRoute(course, group);
    } else {
      spaceAlongRoute(run, course, group);
    }
    layOutGroup(run, group);
  }
}

}  // namespace geoelectric
