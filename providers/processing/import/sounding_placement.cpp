#include "providers/processing/import/sounding_placement.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/placement.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/interpretation.h"
#include "providers/layers/frame_change.h"
#include "providers/layers/plan_unit.h"
#include "providers/processing/import/import_inputs.h"
#include "providers/processing/import/import_issue.h"
#include "providers/processing/import/line_names.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// Where a sounding stands, in the frame of its group.
struct SoundingSite : SoundingPlace {
  ImportedSurvey* survey = nullptr;

  const QString& name() const { return survey->line.name; }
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
  const Inputs& inputs = run.inputs();
  if (inputs.has("POINT_FIELD")) layer.requireField(inputs.text("POINT_FIELD"));
  QStringList fields = inputs.has("POINT_FIELD") ? QStringList{inputs.text("POINT_FIELD")}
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
  if (chosen.isEmpty() && !inputs.has("POINT_FIELD")) {
    if (layer.size() != sites.size())
      throw InputError(
          msg::tr("POINTS has %1 points for %2 soundings, and none has the name of one, such as \"%3\"; name each "
                  "point after its sounding, or give one for each in their order",
                  layer.size(), sites.size(), sites.front().name()));
    if (sites.size() > 1)
      run.notes().warn(msg::tr("no point has the name of a sounding, so they are matched by their order")
                           .as(ImportIssue::MatchedByOrder));
    for (std::size_t i = 0; i < sites.size(); ++i) rows.push_back(i);
    return rows;
  }
  const std::vector<QString> names = layer.textsIfPresent(chosen);
  for (std::size_t i = 0; i < sites.size(); ++i) {
    const std::optional<std::size_t> row = best[i];
    if (!row)
      throw InputError(msg::tr("no point of POINTS is named after sounding %1; add or rename one", sites[i].name())
                           .as(ImportIssue::NoPointForSounding));
    if (std::ranges::count(names, names[*row]) > 1)
      throw InputError(msg::tr("several points of POINTS are named \"%1\"; rename or remove the others", names[*row]));
    rows.push_back(*row);
  }
  run.notes().inform(msg::tr("the soundings are matched to POINTS by the field \"%1\"", chosen));
  return rows;
}

void takePoints(Run& run, SoundingsToPlace& group, const std::vector<SoundingSite>& all) {
  const InputLayer layer = run.inputs().layer("POINTS", msg::tr("points"));
  Placing placing = placingOf(run.inputs());
  placing.dem.reset();
  const PlacedPoints points = placePoints(layer, placing, run.notes());
  const std::vector<std::size_t> rows = matchPoints(run, layer, all);
  const std::vector<double> azimuths = layer.numbersIfPresent("azimuth");
  group.frame = points.frame;
  for (SoundingSite& site : group.sites) {
    const std::size_t row = rows[std::ranges::find(all, site.survey, &SoundingSite::survey) - all.begin()];
    const SpacePoint& place = points.places[row];
    if (std::isnan(place.x))
      throw InputError(msg::tr("the point of sounding %1 has no geometry; place it on the map", site.name()));
    site.centre = {place.x, place.y, std::abs(place.z) > 0 ? place.z : site.centre.z};
    if (std::isfinite(azimuths[row])) site.azimuth = azimuths[row];
  }
}

void takeOwnCoordinates(Run& run, SoundingsToPlace& group) {
  std::vector<PlanPoint> points;
  for (const SoundingSite& site : group.sites) {
    if (std::isnan(site.centre.x + site.centre.y))
      throw InputError(
          msg::tr("sounding %1 has no coordinates, though others have; fill them in, or give POINTS", site.name()));
    points.push_back(site.plan());
  }
  const QgsCoordinateReferenceSystem crs = importedCrs(run, group.sites.front().survey->file.partsInDegrees);
  for (std::size_t i = 0; i < points.size(); ++i) {
    SoundingSite& site = group.sites[i];
    const double unit = crsUnitsPerMetre(site.survey->file.planUnit, crs);
    points[i] = {site.centre.x *= unit, site.centre.y *= unit};
  }
  group.frame = MetricFrame(crs, points, run.inputs().transforms());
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
  double spacing = run.inputs().number("SOUNDING_SPACING");
  if (!(spacing > 0) && !isWhole(distances) && course && isWhole(names) && typicalStep(names) >= 5 &&
      quantile(names, 1) - quantile(names, 0) < 1.05 * length) {
    distances = names;
    notes.warn(
        msg::tr("the soundings' names are taken as their distances along the route, in metres; SOUNDING_SPACING "
                "overrides this"));
  }
  if (spacing > 0 || !isWhole(distances)) {
    const bool isStated = spacing > 0;
    if (!isStated) spacing = count > 1 ? length / static_cast<double>(count - 1) : 0;
    for (std::size_t i = 0; i < count; ++i) distances[i] = static_cast<double>(i) * spacing;
    if (!isStated && count > 1 && course)
      notes.warn(
          msg::tr("the %1 soundings have no distances, so they are set %2 m apart from the route's start to its end; "
                  "give SOUNDING_SPACING, POINTS or a column \"distance\"",
                  count, spacing));
    if (!isStated && count > 1 && !course)
      notes.warn(
          msg::tr("nothing places the %1 soundings, so all lie at one point and make no section; give POINTS, a route "
                  "or SOUNDING_SPACING",
                  count));
  }
  group.isPlaced = course.has_value();
  group.route = LinePath();
  if (course && count == 1 && run.inputs().number("ROUTE_START") == 0) {
    group.route = LinePath(course->path.vertices(), distances.front() - course->path.length() / 2);
    notes.inform(
        msg::tr("the sounding's centre is put at the middle of the route; ROUTE_START or POINTS puts it elsewhere"));
  } else if (course) {
    group.route = LinePath(course->path.vertices(), course->path.start() + quantile(distances, 0));
    notes.inform(
        msg::tr("the first sounding's centre is %1 m along the route; ROUTE_START moves it", 0 - course->path.start()));
    ImportRoute{course->frame, *group.route, true}.checkReach(quantile(distances, 1), notes);
  }
  if (course) group.frame = course->frame;
  for (std::size_t i = 0; i < count; ++i) {
    const PlanPoint point = group.route->pointAt(distances[i]);
    group.sites[i].centre = {point.x, point.y, group.sites[i].centre.z};
    group.sites[i].distance = distances[i];
  }
}

void layOutGroup(Run& run, SoundingsToPlace& group) {
  const Inputs& inputs = run.inputs();
  std::vector<SectionPoint> levels;
  for (const SoundingSite& site : group.sites) {
    if (std::isfinite(site.distance + site.centre.z)) levels.push_back({site.distance, site.centre.z});
  }
  const std::optional<Ground> dem =
      inputs.dem() ? std::optional(inputs.dem()->over(group.frame, run.notes())) : std::nullopt;
  for (SoundingSite& site : group.sites) {
    run.progress().check();
    ImportedSurvey& placed = *site.survey;
    if (std::isnan(site.azimuth)) site.azimuth = inputs.number("AZIMUTH");
    const bool followsRoute = group.route && std::isnan(site.azimuth);
    if (group.isPlaced && std::isnan(site.azimuth))
      run.notes().inform(followsRoute
                             ? msg::tr("the spreads are laid along the line of the soundings; AZIMUTH turns them")
                             : msg::tr("the spreads are laid from west to east; AZIMUTH turns them"));
    if (!followsRoute) site.distance = 0;
    placed.frame = group.frame;
    placed.isPlaced = group.isPlaced;
    const SpreadCourse course = spreadCourse(site, group.route, placed.line.survey);
    placed.line.path = course.path;
    if (course.bend > 0)
      run.notes().warn(msg::tr("the route bends by %1 m under sounding %2, whose spread is laid straight", course.bend,
                               site.name()));
    // Spreads that overlap must agree on the ground, so it runs straight from one centre to the next.
    Terrain ground(followsRoute && !levels.empty()
                       ? levels
                       : std::vector<SectionPoint>{{site.distance, std::isnan(site.centre.z) ? 0 : site.centre.z}});
    if (dem) {
      const auto [first, last] = std::ranges::minmax(nearDistances(placed.line.survey.electrodes));
      std::vector<SectionPoint> fixed;
      for (const double offset : {first, 0.0, last})
        fixed.push_back({site.distance + offset, dem->require(placed.line.path.pointAt(site.distance + offset),
                                                              msg::tr("the spread of sounding %1", site.name()))});
      ground = sampleTerrain(placed.line.path, dem->elevationAt, fixed,
                             {fixed.front().x, fixed.back().x, dem->cellSize / 2, 0})
                   .terrain;
    }
    placed.hasElevation = dem || ground.elevationAt(site.distance) != 0 || !ground.isLevel();
    layOutSpread(ground, site.distance, inputs.choice<Distances>("DISTANCES") != Distances::Horizontal,
                 placed.line.survey);
    placed.line.places = placesAlong(placed.line.path, placed.line.survey.electrodes);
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

    std::vector<double> route;
    for (const PlanPoint& vertex :
         survey.source.course ? survey.source.course->path.vertices() : std::vector<PlanPoint>())
      route.insert(route.end(), {vertex.x, vertex.y});
    byRoute[route].sites.push_back(all.emplace_back(SoundingSite{survey.file.parts.front().place, &survey}));
  }
  if (all.empty() && run.inputs().has("POINTS"))
    run.notes().warn(msg::tr("there are no soundings, so POINTS is not used"));
  for (auto& [route, group] : byRoute) {
    const std::optional<Course>& course = group.sites.front().survey->source.course;
    const bool hasCoordinates =
        std::ranges::any_of(group.sites, [](const SoundingSite& site) { return std::isfinite(site.centre.y); });
    if (run.inputs().has("POINTS") || hasCoordinates) {
      run.inputs().has("POINTS") ? takePoints(run, group, all) : takeOwnCoordinates(run, group);
      findRoute(course, group);
    } else {
      spaceAlongRoute(run, course, group);
    }
    layOutGroup(run, group);
  }
}

}  // namespace geoelectric
