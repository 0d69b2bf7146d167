#include "providers/layers/stations.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "providers/layers/row_notes.h"

namespace geoelectric {

namespace {

bool liesOnDatum(const InputLayer& layer) {
  return layer.has("datum") && layer.has("corrected");
}

/// Lifts terrain-corrected stations back to their datum, from wherever a DEM or a lost Z has put them.
void restoreDatum(Stations& stations, Notes& notes) {
  const InputLayer& layer = stations.layer;
  if (!liesOnDatum(layer)) return;
  stations.atDatum = stations.points.hasElevation = true;
  const std::vector<double> datum = layer.numbers("datum");
  for (std::size_t row = 0; row < layer.size(); ++row) stations.points.places[row].z = datum[row];
  const QString field = stations.fields.value.toLower();
  if (!field.isEmpty() && field != "corrected" && field != "anomaly")
    notes.warn(
        msg::tr("the stations lie on the datum of a terrain correction, but the values are read from \"%1\"; for the "
                "corrected values, choose the field \"corrected\"",
                stations.fields.value)
            .as(StationIssue::UncorrectedOnDatum));
}

}  // namespace

Stations readStations(InputLayer layer, const StationFields& fields, const Placing& placing, Notes& notes) {
  Stations stations{.layer = std::move(layer), .fields = fields};
  const InputLayer& source = stations.layer;
  stations.values = fields.value.isEmpty() ? std::vector<double>(source.size(), 0) : source.numbers(fields.value);
  for (const QString& field : {fields.line, fields.order}) {
    if (!field.isEmpty()) source.requireField(field);
  }
  stations.points = placePoints(source, placing, notes, !liesOnDatum(source));
  if (source.size() > 0 &&
      std::ranges::all_of(stations.points.places, [](const SpacePoint& place) { return std::isnan(place.x); }))
    throw InputError(msg::tr(
        "the stations have no geometry; put a table on the map with \"Import stations\" (importstations) first"));
  restoreDatum(stations, notes);
  stations.notes = fields.value.isEmpty() ? std::vector<QString>(source.size()) : inheritedNotes(source);
  for (std::size_t row = 0; row < source.size(); ++row) {
    QString& note = stations.notes[row];
    if (note.isEmpty() && std::isnan(stations.points.places[row].x)) note = "no geometry";
    if (note.isEmpty() && std::isnan(stations.values[row])) note = "NULL value in field \"" + fields.value + '"';
    if (!note.isEmpty()) continue;
    stations.points.requireElevation(row, msg::tr("station %1", source.label(row)));
    stations.usable.push_back(row);
  }
  reportUnusableRows(source, stations.notes, notes);
  return stations;
}

std::vector<StationLine> Stations::lines(std::size_t fewest, Notes& log) {
  const std::vector<double> stated = layer.numbersIfPresent("distance");
  const std::vector<double> order = fields.order.isEmpty() ? stated : layer.numbers(fields.order);
  std::vector<StationLine> result;
  Message shortage;
  for (RowGroup& group : groupRows(layer.textsIfPresent(fields.line.isEmpty() ? "line" : fields.line))) {
    const auto isUsable = [this](std::size_t row) { return notes[row].isEmpty(); };
    if (const auto count = static_cast<std::size_t>(std::ranges::count_if(group.rows, isUsable)); count < fewest) {
      shortage =
          msg::tr("line %1 has too few usable stations: %2, where at least %3 are needed", group.name, count, fewest);
      log.warn(shortage.then(msg::tr("it is left out")));
      for (const std::size_t row : group.rows) {
        if (isUsable(row)) notes[row] = "too few stations on its line";
      }
      continue;
    }
    // Stations without a value still show where the line runs and starts.
    std::erase_if(group.rows, [this](std::size_t row) { return std::isnan(points.places[row].x); });
    const LineFit fit = fitRows(group.name, points, group.rows, order, stated, log);
    std::vector<std::size_t> sequence(group.rows.size());
    std::iota(sequence.begin(), sequence.end(), std::size_t{0});
    std::ranges::stable_sort(sequence, {}, [&](std::size_t i) { return fit.distances[i]; });
    StationLine& line = result.emplace_back(StationLine{group.name, fit.path});
    for (const std::size_t i : sequence) {
      const std::size_t row = group.rows[i];
      if (!isUsable(row)) continue;
      line.rows.push_back(row);
      line.distances.push_back(fit.distances[i]);
      line.elevations.push_back(points.places[row].z);
      line.values.push_back(values[row]);
    }
  }
  if (result.empty()) throw InputError(shortage.then(msg::tr("add stations, or check LINE_FIELD")));
  std::erase_if(usable, [this](std::size_t row) { return !notes[row].isEmpty(); });
  return result;
}

OutputLayer Stations::output() const {
  OutputLayer result(points.places, points.hasElevation);
  result.keepAttributesOf(layer);
  result.setValidity(notes);
  return result;
}

}  // namespace geoelectric
