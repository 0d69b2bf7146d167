#include "providers/layers/electrodes.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/placement.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

struct ElectrodeFields {
  std::vector<double> numbers;
  std::vector<double> distances;
  std::vector<double> stations;
  std::vector<bool> remote;
};

/// Users keep names in a field of this name too.
std::vector<double> plannedStations(const InputLayer& layer) {
  std::vector<double> stations;
  for (const QString& text : layer.textsIfPresent("station"))
    stations.push_back(parseNumber(text.toStdString()).value_or(kNoValue));
  return stations;
}

std::vector<int> checkedNumbers(const InputLayer& layer, const RowGroup& group, const std::vector<double>& numbers,
                                const PlacedPoints& points) {
  std::vector<int> result;
  std::set<double> seen;
  for (const std::size_t row : group.rows) {
    const double number = numbers[row];
    if (!(number >= 1 && number < 1e9) || number != std::floor(number))
      throw InputError(
          msg::tr("%1 of the electrodes has %2 in field \"electrode\"; number the electrodes with whole numbers from 1",
                  layer.label(row), std::isnan(number) ? "NULL" : concat(number)));
    if (!seen.insert(number).second)
      throw InputError(
          msg::tr("electrode %1 occurs twice; renumber one, or name the lines in a field \"line\"", number));
    if (std::isnan(points.places[row].x))
      throw InputError(msg::tr("electrode %1 has no geometry; place it on the map", number));
    result.push_back(static_cast<int>(number));
  }
  return result;
}

/// An area is projected on no line, so its electrodes keep their places.
void readArea(const RowGroup& group, const std::vector<std::size_t>& near, const ElectrodeFields& columns,
              const PlacedPoints& points, SurveyLine& line) {
  std::vector<SpacePoint> ground;
  ground.reserve(near.size());
  for (const std::size_t row : near) {
    const double z = points.requireElevation(row, msg::tr("line %1: electrode %2", line.name, columns.numbers[row]));
    ground.push_back({points.places[row].x, points.places[row].y, z});
  }
  if (const std::optional<std::size_t> index = points.ground ? std::nullopt : findBorehole(ground))
    throw InputError(msg::tr(
        "line %1: electrode %2 lies above and below others; only electrodes on the ground are supported, not boreholes",
        line.name, columns.numbers[near[*index]]));
  const PointIndex index(inPlan(ground));
  line.isArea = true;
  for (const std::size_t row : group.rows) {
    SpacePoint place = points.places[row];
    if (std::isnan(place.z)) place.z = ground[index.nearest(points.plan(row)).index].z;
    line.places.push_back(place);
    line.survey.electrodes.push_back({place.x, place.y, place.z, columns.remote[row]});
    line.stations.push_back(columns.stations[row]);
  }
}

SurveyLine readElectrodeLine(const InputLayer& layer, const RowGroup& group, const ElectrodeFields& columns,
                             const PlacedPoints& points, const SurveyOptions& options, Notes& allNotes) {
  // What the section loses by being straight is nothing to a 3D model.
  Notes unheard;
  Notes& notes = options.inThreeD ? unheard : allNotes;
  SurveyLine line{.name = group.name};
  line.numbers = onLine(line.name, [&] { return checkedNumbers(layer, group, columns.numbers, points); });
  std::vector<std::size_t> near = group.rows;
  std::erase_if(near, [&](std::size_t row) { return columns.remote[row]; });
  const bool stated = std::ranges::all_of(near, [&](std::size_t row) { return std::isfinite(columns.distances[row]); });
  std::vector<PlanPoint> plan;
  std::vector<double> order;
  for (const std::size_t row : near) {
    plan.push_back(points.plan(row));
    order.push_back((stated ? columns.distances : columns.numbers)[row]);
  }
  // The import gives no distances to a line that bends too sharply for a section.
  if (coversArea(plan, order, layer.has("distance") && !stated ? kSharpestBend : kInfinity)) {
    readArea(group, near, columns, points, line);
    return line;
  }
  const LineFit fit =
      fitRows(line.name, points, near, stated ? columns.distances : columns.numbers, columns.distances, notes);
  line.path = fit.path;

  std::vector<SectionPoint> fixed;
  double widest = 0;
  for (std::size_t i = 0; i < near.size(); ++i) {
    const Message what = msg::tr("line %1: electrode %2", line.name, columns.numbers[near[i]]);
    fixed.push_back({fit.distances[i], points.requireElevation(near[i], what)});
    const PlanPoint onPath = line.path.pointAt(fit.distances[i]);
    widest = std::max(widest, std::hypot(onPath.x - points.places[near[i]].x, onPath.y - points.places[near[i]].y));
  }
  if (widest > 0.5 * typicalStep(fit.distances))
    notes.warn(
        msg::tr("line %1: electrodes lie up to %2 m to the side of the line, which is much for their spacing; they are "
                "projected onto it",
                line.name, widest));
  line.survey.terrain = points.ground
                            ? terrainUnder(line.name, line.path, *points.ground, fixed, options.terrainTolerance, notes)
                            : Terrain(fixed);

  auto next = fixed.begin();
  for (const std::size_t row : group.rows) {
    line.stations.push_back(columns.stations[row]);
    if (!columns.remote[row]) {
      if (!points.ground &&
          std::abs(next->z - line.survey.terrain.elevationAt(next->x)) > 0.05 * typicalStep(fit.distances))
        throw InputError(
            msg::tr("line %1: electrode %2 lies above or below another; only electrodes on the ground are supported, "
                    "not boreholes",
                    line.name, columns.numbers[row]));
      line.survey.electrodes.push_back({next->x, 0, line.survey.terrain.elevationAt(next->x)});
      ++next;
      continue;
    }
    const LinePlace place = line.path.locate(points.plan(row));
    const double z = points.places[row].z;
    line.survey.electrodes.push_back({place.distance, std::abs(place.offset) < 1e-6 ? 0 : place.offset,
                                      std::isfinite(z) ? z : line.survey.terrain.elevationAt(place.distance), true});
  }
  for (std::size_t i = 0; i < group.rows.size(); ++i) {
    const SpacePoint& place = points.places[group.rows[i]];
    line.places.push_back({place.x, place.y, std::isfinite(place.z) ? place.z : line.survey.electrodes[i].z});
  }
  return line;
}

}  // namespace

Terrain terrainUnder(const QString& line, const LinePath& path, const Ground& ground,
                     const std::vector<SectionPoint>& fixed, double tolerance, Notes& notes) {
  const Terrain electrodes(fixed);
  const double first = electrodes.distances().front();
  const double last = electrodes.distances().back();
  const double spacing = typicalStep(electrodes.distances());
  const SampledTerrain sampled = sampleTerrain(path, ground.elevationAt, fixed,
                                               {.from = 2 * first - last,
                                                .to = 2 * last - first,
                                                .step = std::max(ground.cellSize / 2, spacing / 16),
                                                .tolerance = tolerance > 0 ? tolerance : 0.005 * spacing});
  if (sampled.gap > 0)
    notes.warn(
        msg::tr("line %1: the DEM has no data along %2 m between the electrodes; the ground is drawn straight there",
                line, sampled.gap));
  const double margin =
      std::min(first - sampled.terrain.distances().front(), sampled.terrain.distances().back() - last);
  if (margin < 0.1 * (last - first))
    notes.warn(msg::tr("line %1: the DEM ends %2 m past the line; the ground beyond it is taken as level", line,
                       std::round(margin)));
  return sampled.terrain;
}

std::vector<SurveyLine> readElectrodeLines(const InputLayer& layer, const PlacedPoints& points,
                                           const SurveyOptions& options, Notes& notes) {
  if (layer.size() == 0)
    throw InputError(msg::tr("the electrodes layer has no features; check its filter and selection"));
  const ElectrodeFields columns{layer.numbers("electrode"), layer.numbersIfPresent("distance"), plannedStations(layer),
                                layer.flagsIfPresent("remote", false)};
  std::vector<SurveyLine> lines;
  for (const RowGroup& group : groupRows(layer.textsIfPresent("line")))
    lines.push_back(readElectrodeLine(layer, group, columns, points, options, notes));
  return lines;
}

OutputLayer electrodeLayer(std::span<const SurveyLine> lines, bool hasElevation) {
  std::vector<SpacePoint> places;
  std::vector<QString> names;
  std::vector<double> numbers;
  std::vector<double> distances;
  std::vector<bool> remote;
  for (const SurveyLine& line : lines) {
    const std::vector<Electrode>& electrodes = line.survey.electrodes;
    std::ranges::copy(line.isArea ? placesOf(electrodes) : placesAlong(line.path, electrodes),
                      std::back_inserter(places));
    for (std::size_t i = 0; i < line.numbers.size(); ++i) {
      const Electrode& electrode = electrodes[i];
      names.push_back(line.name);
      numbers.push_back(line.numbers[i]);
      distances.push_back(line.isArea ? kNoValue : electrode.x);
      remote.push_back(electrode.remote);
    }
  }
  OutputLayer layer(places, hasElevation);
  layer.setTexts("line", names);
  layer.setIntegers("electrode", numbers);
  layer.setNumbers("distance", distances);
  layer.setFlags("remote", remote);
  return layer;
}

}  // namespace geoelectric
