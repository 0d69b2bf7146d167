#include "providers/processing/import/spread_moves.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/overlap.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/electrode_table.h"
#include "providers/formats/layout.h"
#include "providers/layers/survey.h"
#include "providers/processing/import/import_inputs.h"

namespace geoelectric {
namespace {

/// The line through a spread's electrodes in the merged frame, with their own distances.
LinePath pathOfSpread(const Spread& spread) {
  std::vector<PlanPoint> points;
  const std::vector<double> distances = nearDistances(spread.line.survey.electrodes);
  for (const SpacePoint& place : nearPlaces(spread.line.area())) points.push_back({place.x, place.y});
  const LinePath path = fitLine(points, distances).path;
  return LinePath(path.vertices(), path.start() + std::ranges::min(distances));
}

/// `change` takes a place along `from` with its elevation to one along `to`. Remote electrodes stay where they are.
template <typename Change>
void moveSpread(MergedLayers& merged, Spread& spread, const LinePath& from, const LinePath& to, const Change& change) {
  const auto moved = [&](const SpacePoint& place) {
    if (!std::isfinite(place.x + place.y)) return place;
    const LinePlace along = from.locate({place.x, place.y});
    const SectionPoint target = change(SectionPoint{along.distance, place.z});
    const PlanPoint point = to.pointAt(target.x, along.offset);
    return SpacePoint{point.x, point.y, target.z};
  };
  std::vector<double> distances = merged.electrodes.numbers("distance");
  distances.resize(merged.electrodes.size(), kNoValue);
  std::vector<std::size_t> rows;
  for (std::size_t i = 0; i < spread.electrodeRows.size(); ++i) {
    Electrode& electrode = spread.line.survey.electrodes[i];
    if (electrode.remote) continue;
    const SpacePoint& place = spread.line.places[i] = moved(spread.line.places[i]);
    rows.push_back(spread.electrodeRows[i]);
    distances[rows.back()] = electrode.x = to.locate({place.x, place.y}).distance;
  }
  merged.electrodes.setNumbers("distance", std::move(distances));
  merged.electrodes.moveRows(rows, moved);
  merged.readings.moveRows(spread.readingRows, moved);
}

}  // namespace

void offsetSpreads(MergedLayers& merged, std::vector<double> offsets, Notes& notes) {
  std::vector<Spread>& spreads = merged.spreads;
  if (offsets.size() + 1 == spreads.size()) offsets.insert(offsets.begin(), 0);
  if (offsets.size() != spreads.size())
    throw InputError(msg::tr("OFFSETS has %1 numbers for %2 lines; give one for each, in their order, such as 0, 240",
                             offsets.size(), spreads.size()));
  std::optional<LinePath> leading;
  std::vector<SectionPoint> earlier;
  for (std::size_t i = 0; i < spreads.size(); ++i) {
    Spread& spread = spreads[i];
    if (spread.line.isArea && offsets[i] != 0)
      throw InputError(msg::tr("line %1 covers an area, which has no direction to be moved along; give it the offset 0",
                               spread.line.name));
    if (spread.line.isArea) continue;
    const LinePath path = pathOfSpread(spread);
    if (!leading) leading = path;
    const LinePlace start = leading->locate(path.vertices().front());
    const bool follows = std::abs(start.offset) < 1e-3 && std::abs(start.distance - path.start()) < 1e-3;
    const double shift =
        horizontalStart(follows ? earlier : std::vector<SectionPoint>(), path.start(), offsets[i]) - path.start();
    if (offsets[i] != 0) {
      moveSpread(merged, spread, path, follows ? *leading : path, [&](SectionPoint own) {
        return SectionPoint{own.x + shift, own.z};
      });
      notes.inform(msg::tr("line %1 is moved %2 m along its course", spread.line.name, shift));
      if (merged.frame.isGeoreferenced() && spread.hasElevation)
        notes.warn(msg::tr(
            "line %1 keeps its elevations as it is moved. If they came from a DEM, import it with ROUTE_START instead",
            spread.line.name));
    }
    for (const Electrode& electrode : spread.line.survey.electrodes) {
      if (follows && !electrode.remote) earlier.push_back({electrode.x, electrode.z});
    }
  }
}

void levelJoinedLine(Notes& notes, const QString& path, MergedLayers& merged, JoinedSpreads& group) {
  ElectrodeTable table;
  try {
    table = readElectrodeTable(readTextFile(path.toStdString()), DecimalMark::Detect);
    if (table.z.empty() || quantile(table.y, 1) > quantile(table.y, 0))
      throw InputError(msg::tr("it must hold elevations, by distance or by electrode, and no map coordinates"));
  } catch (const InputError& error) {
    throw InputError(msg::tr("%1: %2", QFileInfo(path).fileName(), error.message()));
  }
  table.y.clear();
  const Spread& leader = merged.spreads[group.spreads.front()];
  const LinePath leading = pathOfSpread(leader);
  std::vector<PlanPoint> points;
  std::vector<double> before;
  for (std::size_t i = 0; i < group.electrodes.size(); ++i) {
    const auto [spread, index] = group.electrodes[i].front();
    const SurveyLine& line = merged.spreads[spread].line;
    if (line.survey.electrodes[index].remote) break;
    points.push_back({line.places[index].x, line.places[index].y});
    before.push_back(leading.locate(points.front()).distance + group.distances[i]);
  }
  FileSurvey whole;
  whole.alongGround = !leader.hasElevation;
  for (const double distance : before) whole.electrodes.push_back({.x = distance, .z = kNoValue});
  applyElectrodeTable(whole, table);
  layOnTopography(whole);
  for (const Message& warning : whole.warnings) notes.warn(warning);
  if (leader.hasElevation) notes.warn(msg::tr("the elevation table takes the place of the line's own elevations"));
  std::vector<double> after;
  std::vector<double> elevations;
  for (const Electrode& electrode : whole.electrodes) {
    after.push_back(electrode.x);
    elevations.push_back(electrode.z);
  }
  const double stretch = (after.back() - after.front()) / (before.back() - before.front());
  if (!(stretch > 0.7 && stretch < 1.05))
    throw InputError(msg::tr(
        "the elevation table makes the joined line %1 m long, and not %2 m; check SCALE in the import, and OFFSETS",
        after.back() - after.front(), before.back() - before.front()));
  const LinePath course(fitLine(points, before).path.vertices(), before.front());
  const LinePath levelled(course.vertices(), after.front());
  for (const std::size_t index : group.spreads) {
    Spread& spread = merged.spreads[index];
    const Terrain old = spread.line.survey.terrain;
    const double shift =
        course.locate({spread.line.places[0].x, spread.line.places[0].y}).distance - spread.firstDistance;
    moveSpread(merged, spread, course, levelled, [&](SectionPoint own) {
      return SectionPoint{interpolate(before, after, own.x),
                          own.z - old.elevationAt(own.x - shift) + interpolate(before, elevations, own.x)};
    });
    spread.hasElevation = true;
  }
  for (std::size_t i = 0; i < after.size(); ++i) group.distances[i] = after[i] - after.front();
  merged.electrodes.addElevations();
  notes.inform(msg::tr("the joined line takes its elevations from %1", QFileInfo(path).fileName()));
}

}  // namespace geoelectric
