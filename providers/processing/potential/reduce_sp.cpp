#include "providers/processing/potential/reduce_sp.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "algorithms/core/statistics.h"
#include "providers/formats/text/words.h"
#include "providers/layers/row_notes.h"
#include "providers/processing/potential/reduce_book.h"
#include "providers/processing/potential/reduce_report.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// A layer of raw readings as a field book.
struct RawReadings {
  InputLayer layer;
  PlacedPoints points;
  FieldBook book;
  std::vector<std::size_t> rows;  ///< The layer's row for each of the book's
  std::vector<QString> notes;     ///< For each of the layer's rows: why its reading is not used
};

/// A station at which a chain of differences starts. It is only ever read from, so it has no row.
struct StartStation {
  std::size_t reading = 0;  ///< In the book
  SpacePoint place;
  double distance = kNoValue;
};

BookFields bookFieldsOf(Run& run, const InputLayer& layer) {
  const Inputs& inputs = run.inputs();
  using enum BookRole;
  constexpr std::array<std::pair<BookRole, const char*>, 9> kParameters{{{Station, "STATION_FIELD"},
                                                                         {Time, "TIME_FIELD"},
                                                                         {Date, "DATE_FIELD"},
                                                                         {Base, "BASE_FIELD"},
                                                                         {Reference, "REFERENCE_FIELD"},
                                                                         {From, "FROM_FIELD"},
                                                                         {To, "TO_FIELD"},
                                                                         {Current, "CURRENT_FIELD"},
                                                                         {Error, "ERROR_FIELD"}}};
  BookFields fields;
  for (const auto& [role, parameter] : kParameters)
    if (inputs.has(parameter)) layer.requireField(fields[role] = inputs.text(parameter));
  if (inputs.flag("DETECT_FIELDS")) fields = detectBookFields(layer.fields().names(), fields);
  if (inputs.has("REFERENCE_FIELD") && !inputs.has("FROM_FIELD")) fields.erase(From);
  if (fields.contains(From)) fields.erase(Reference);
  std::vector<Message> taken;
  for (const auto& [role, parameter] : kParameters)
    if (fields.contains(role)) taken.push_back(msg::tr("%1 is \"%2\"", parameter, fields.at(role)));
  run.notes().inform(listOf(taken));
  return fields;
}

void readCurrentsAndErrors(Run& run, const BookFields& fields, RawReadings& raw) {
  raw.book.hasCurrent = fields.contains(BookRole::Current);
  if (raw.book.hasCurrent) {
    const double stated = amperesIn(fields.at(BookRole::Current).toStdString());
    const double unit = std::array{stated, 1.0, 1e-3}.at(run.inputs().choice<std::size_t>("CURRENT_UNIT"));
    if (std::isnan(unit))
      run.notes().warn(msg::tr("the currents are taken as amperes; if they are in mA, set CURRENT_UNIT"));
    const std::vector<double> currents = raw.layer.numbers(fields.at(BookRole::Current));
    for (std::size_t i = 0; i < currents.size(); ++i) {
      if (std::abs(currents[i]) > 0)
        raw.book.rows[i].current = (std::isnan(unit) ? 1 : unit) * currents[i];
      else if (raw.notes[i].isEmpty())
        raw.notes[i] = "no current in field \"" + fields.at(BookRole::Current) + '"';
    }
  }
  if (!fields.contains(BookRole::Error)) return;
  // A meter that shows a steady value reports an error of 0, which is no reason to drop the reading.
  std::vector<double> errors = raw.layer.numbers(fields.at(BookRole::Error));
  for (double& error : errors) error = error > 0 ? error : kNoValue;
  const double usual = median(errors);
  raw.book.hasErrors = !std::isnan(usual);
  for (std::size_t i = 0; i < errors.size() && raw.book.hasErrors; ++i)
    raw.book.rows[i].error = std::isnan(errors[i]) ? usual : errors[i];
  if (const auto count = std::ranges::count_if(errors, [](double error) { return std::isnan(error); }); count > 0)
    run.notes().warn(msg::tr("%1 reading(s) have no error above 0, and are given the usual weight", count));
}

void sortByTime(RawReadings& raw) {
  const std::vector<BookRow> rows = raw.book.rows;
  std::vector<std::size_t> untimed;
  for (std::size_t i = 0; i < rows.size(); ++i)
    if (std::isnan(rows[i].time)) untimed.push_back(i);
  if (!untimed.empty())
    throw InputError(msg::tr("SORT_BY_TIME is on, but there is no time in %1; fill it in, or turn SORT_BY_TIME off",
                             raw.book.describe(untimed)));
  std::ranges::stable_sort(raw.rows, {}, [&](std::size_t i) { return rows[i].time; });
  for (std::size_t k = 0; k < rows.size(); ++k) raw.book.rows[k] = rows[raw.rows[k]];
}

RawReadings readRawReadings(Run& run) {
  const Inputs& inputs = run.inputs();
  RawReadings raw{inputs.layer("INPUT", msg::tr("stations"))};
  const InputLayer& layer = raw.layer;
  const QString field = inputs.text("FIELD");
  const std::vector<double> values = layer.numbers(field);
  if (inputs.has("LINE_FIELD")) layer.requireField(inputs.text("LINE_FIELD"));
  const std::vector<QString> lines =
      layer.textsIfPresent(inputs.has("LINE_FIELD") ? inputs.text("LINE_FIELD") : "line");
  const std::vector<double> distances = layer.numbersIfPresent("distance");
  raw.points = placePoints(layer, placingOf(inputs), run.notes());
  raw.notes = inheritedNotes(layer);
  raw.rows.resize(layer.size());
  std::iota(raw.rows.begin(), raw.rows.end(), std::size_t{0});
  // Shapefiles number their features from 0.
  const int shift = std::ranges::any_of(raw.rows, [&](std::size_t i) { return layer.feature(i).id() == 0; }) ? 1 : 0;
  std::vector<BookRow> rows;
  for (const std::size_t i : raw.rows)
    rows.push_back({.number = layer.feature(i).id() + shift,
                    .place = raw.points.plan(i),
                    .line = lines[i].toStdString(),
                    .distance = distances[i]});
  const BookFields fields = bookFieldsOf(run, layer);
  raw.book = readFieldBook(std::move(rows), fields, run.notes(), [&](const QString& name) {
    std::vector<std::string> cells;
    for (const QString& text : layer.textsIfPresent(name)) cells.push_back(text.toStdString());
    return cells;
  });
  if (inputs.flag("GRADIENT") && raw.book.layout == BookLayout::References) raw.book.layout = BookLayout::Chain;
  readCurrentsAndErrors(run, fields, raw);
  for (const std::size_t i : raw.rows) {
    QString& note = raw.notes[i];
    const bool isPlaced = !std::isnan(raw.book.rows[i].place.x);
    if (note.isEmpty() && !isPlaced) note = "no geometry";
    if (note.isEmpty() && std::isnan(values[i])) note = "NULL value in field \"" + field + '"';
    // A base is often written down by name alone, and still gives the drift.
    const bool onlyLacksPlace = !isPlaced && (note == "no geometry" || note == "no position in the file");
    if (note.isEmpty() || (onlyLacksPlace && !raw.book.rows[i].station.empty())) raw.book.rows[i].value = values[i];
  }
  if (std::ranges::all_of(raw.book.rows, [](const BookRow& row) { return std::isnan(row.value); }))
    reportUnusableRows(layer, raw.notes, run.notes());
  if (inputs.flag("SORT_BY_TIME")) sortByTime(raw);
  return raw;
}

/// Where from and to are numbers along a line, the start lies on the straight line through the next two stations.
std::optional<StartStation> startBefore(const RawReadings& raw, std::size_t reading) {
  const std::vector<BookRow>& rows = raw.book.rows;
  if (reading + 1 == rows.size() || rows[reading + 1].line != rows[reading].line) return std::nullopt;
  const auto number = [](const std::string& name) { return parseNumber(name).value_or(kNoValue); };
  const BookRow& first = rows[reading];
  const BookRow& second = rows[reading + 1];
  const auto position = [&](const BookRow& row) { return row.station.empty() ? row.distance : number(row.station); };
  const double share = (number(first.reference) - position(first)) / (position(second) - position(first));
  const SpacePoint a = raw.points.places[raw.rows[reading]];
  const SpacePoint b = raw.points.places[raw.rows[reading + 1]];
  if (!(std::abs(share) <= 10) || std::isnan(a.x + b.x)) return std::nullopt;
  const auto along = [share](double from, double to) { return from + share * (to - from); };
  const PlanPoint place{along(a.x, b.x), along(a.y, b.y)};
  return StartStation{reading,
                      {place.x, place.y, raw.points.ground ? raw.points.ground->elevationAt(place) : along(a.z, b.z)},
                      along(first.distance, second.distance)};
}

std::vector<StartStation> startStations(const RawReadings& raw, const Reduction& reduction, Notes& notes) {
  if (raw.book.layout != BookLayout::Pairs) return {};
  std::vector<StartStation> starts;
  std::vector<std::size_t> placed;
  std::vector<std::size_t> unplaced;
  std::set<std::size_t> seen;
  for (std::size_t k = 0; k < raw.rows.size(); ++k) {
    const std::size_t node = reduction.ties.references[k];
    if (node < raw.rows.size() || std::isnan(reduction.potentials[node]) || !seen.insert(node).second) continue;
    const std::optional<StartStation> start = startBefore(raw, k);
    if (start) starts.push_back(*start);
    (start ? placed : unplaced).push_back(k);
  }
  if (!placed.empty())
    notes.inform(msg::tr("a row is added for the station from which %1 was read, in line with the next two stations",
                         raw.book.describe(placed)));
  if (!unplaced.empty())
    notes.inform(
        msg::tr("the station from which %1 was read has no place, and so gets no row", raw.book.describe(unplaced)));
  return starts;
}

OutputLayer reducedLayer(const RawReadings& raw, const Reduction& reduction, const QString& lineField, Notes& log) {
  const std::vector<StartStation> starts = startStations(raw, reduction, log);
  const std::size_t count = raw.rows.size();
  std::vector<double> reduced(count + starts.size(), kNoValue);
  std::vector<double> drift = reduced;
  std::vector<double> residuals = reduced;
  std::vector<double> misclosures = reduced;
  std::vector<QString> notes = raw.notes;
  std::vector<bool> hasValue(count);
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t row = raw.rows[k];
    if (std::isnan(raw.book.rows[k].value)) continue;
    reduced[row] = reduction.potentials[reduction.ties.stations[k]];
    hasValue[reduction.ties.stations[k]] = true;
    drift[row] = reduction.drift.values[k];
    residuals[row] = reduction.residuals[k];
    if (std::isnan(reduced[row]) && notes[row].isEmpty()) notes[row] = "no reading ties it to another station";
  }
  // A row with a place and no value may stand for the station at which differences start.
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t node = reduction.ties.stations[k];
    if (hasValue[node] || std::isnan(reduction.potentials[node] + raw.book.rows[k].place.x)) continue;
    reduced[raw.rows[k]] = reduction.potentials[node];
    notes[raw.rows[k]].clear();
  }
  for (const Misclosure& closure : reduction.misclosures) misclosures[raw.rows[closure.row]] = closure.value;
  reportUnusableRows(raw.layer, notes, log);
  // These have had their warning.
  for (const std::size_t k : reduction.drift.blunders) {
    notes[raw.rows[k]] = "a blunder at the base";
    reduced[raw.rows[k]] = kNoValue;
  }

  std::vector<SpacePoint> places = raw.points.places;
  std::vector<QString> lines = raw.layer.textsIfPresent(lineField);
  std::vector<double> distances = raw.layer.numbersIfPresent("distance");
  for (const StartStation& start : starts) {
    reduced[places.size()] = reduction.potentials[reduction.ties.references[start.reading]];
    places.push_back(start.place);
    lines.push_back(lines[raw.rows[start.reading]]);
    distances.push_back(start.distance);
    notes.emplace_back();
  }
  OutputLayer layer(std::move(places), raw.points.hasElevation);
  layer.keepAttributesOf(raw.layer);
  if (!starts.empty() && raw.layer.has(lineField)) layer.setTexts(lineField, std::move(lines));
  if (!starts.empty() && raw.layer.has("distance")) layer.setNumbers("distance", std::move(distances));
  layer.setValidity(notes);
  layer.remove("reduced");  // The last result in a layer counts as the latest
  layer.setNumbers("drift", std::move(drift));
  layer.setNumbers("misclosure", std::move(misclosures));
  layer.setNumbers("residual", std::move(residuals));
  layer.setNumbers("reduced", std::move(reduced));
  return layer;
}

}  // namespace

Description ReduceSpAlgorithm::describe() const {
  return {.id = "reducesp",
          .title = QObject::tr("Reduce SP or MALM readings"),
          .group = Group::Potential,
          .tags = QObject::tr("self-potential,MALM,drift,base,reference,leapfrog,gradient,loop,closure,tie,current"),
          .summary = QObject::tr("Turns the raw readings of a field book into one map of potential."),
          .help = QObject::tr(
              "Use it before any other step, on readings in the order in which they were taken. It removes the drift "
              "between base readings, ties moved references to the first, sums gradient and leapfrog readings, and "
              "spreads the misclosures of loops and crossings by least squares. With a current, it gives the potential "
              "per ampere.\n\n"
              "Fields left empty are found by their usual names, such as time, station, base, reference, from, to and "
              "current. A reading is the potential at its station less that at its reference. A base is a station "
              "called BASE, one that is marked, or one that opens and closes a line.\n\n"
              "The result is the field reduced, in the unit of the readings; later steps take it by default. Check "
              "the drift and the misclosures in the report.")};
}

void ReduceSpAlgorithm::define(Parameters& parameters) const {
  defineStations(parameters, false);
  parameters.field("FIELD", QObject::tr("Value field"), "value");
  parameters.field("TIME_FIELD", QObject::tr("Time field"))
      .optional()
      .help(QObject::tr("Clock times, with or without dates, or numbers in any unit."));
  parameters.field("BASE_FIELD", QObject::tr("Base field"))
      .optional()
      .help(QObject::tr("Marks the base readings, or names in every row the base against which it was read."));
  parameters.field("REFERENCE_FIELD", QObject::tr("Reference field"))
      .optional()
      .help(QObject::tr("The station of the fixed electrode, or any name that changes when it is moved."));
  parameters.field("FROM_FIELD", QObject::tr("From field"))
      .optional()
      .help(QObject::tr("For gradient and leapfrog readings: the station of the rear electrode."));
  parameters.field("TO_FIELD", QObject::tr("To field"))
      .optional()
      .help(QObject::tr("The station of the front electrode, at which the row's point lies."));
  parameters.field("CURRENT_FIELD", QObject::tr("Current field")).optional();
  parameters.flag("GRADIENT", QObject::tr("Each reading is from the station before it on its line"), false)
      .help(QObject::tr("For gradient readings without from and to."));
  parameters.flag("ALTERNATE", QObject::tr("Every second reading of a line has its sign reversed"), false)
      .advanced()
      .help(QObject::tr("For leapfrogged electrodes whose leads were not swapped."));
  parameters.field("STATION_FIELD", QObject::tr("Station field")).optional().advanced();
  parameters.field("LINE_FIELD", QObject::tr("Line field")).optional().advanced();
  parameters.field("DATE_FIELD", QObject::tr("Date field")).optional().advanced();
  parameters.field("ERROR_FIELD", QObject::tr("Error field"))
      .optional()
      .advanced()
      .help(QObject::tr("Each reading's standard deviation, in its own unit. Without it, all weigh the same."));
  parameters
      .choice("CURRENT_UNIT", QObject::tr("Unit of the current"), {QObject::tr("From the field's name"), "A", "mA"})
      .advanced();
  parameters.number("TOLERANCE", QObject::tr("Distance within which rows are one station (m; 0 chooses)"), 0, 0)
      .advanced();
  parameters.flag("DETECT_FIELDS", QObject::tr("Find fields by their names"), true).advanced();
  parameters.flag("SORT_BY_TIME", QObject::tr("Sort the rows by time"), false).advanced();
  parameters.flag("ALLOW_PARTS", QObject::tr("Give unconnected parts a zero each"), false).advanced();
  parameters.flag("KEEP_BASES", QObject::tr("Keep base readings that look like blunders"), false).optional().advanced();
  defineElevations(parameters, "INPUT");
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Reduced stations"));
  parameters.outputReport();
  parameters.outputNumber("DRIFT", QObject::tr("Range of the drift"));
  parameters.outputNumber("MISCLOSURE", QObject::tr("Largest misclosure"));
}

void ReduceSpAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  const RawReadings raw = readRawReadings(run);
  if (inputs.flag("ALTERNATE") && raw.book.layout == BookLayout::References)
    throw InputError(
        msg::tr("ALTERNATE is for leapfrog readings; give FROM_FIELD, turn GRADIENT on, or turn ALTERNATE off"));
  const Reduction reduction = reduceReadings(
      raw.book,
      {inputs.number("TOLERANCE"), inputs.flag("ALTERNATE"), inputs.flag("ALLOW_PARTS"), inputs.flag("KEEP_BASES")},
      run.progress());
  for (const Message& remark : reduction.remarks) run.notes().inform(remark);
  for (const Message& warning : reduction.warnings) run.notes().warn(warning);
  double largest = kNoValue;
  for (const Misclosure& closure : reduction.misclosures) largest = std::fmax(largest, std::abs(closure.value));
  outputs.setValue("DRIFT", reduction.drift.range);
  outputs.setValue("MISCLOSURE", largest);
  const QString lineField = inputs.has("LINE_FIELD") ? inputs.text("LINE_FIELD") : "line";
  OutputLayer output = reducedLayer(raw, reduction, lineField, run.notes());
  if (raw.book.hasCurrent)
    output.setTexts("reduced_unit", std::vector(output.size(), fieldUnit("value", unitsOf(raw.layer)) + "/A"));
  outputs.setLayer("OUTPUT", std::move(output), raw.points.frame, Style::values("reduced"));
  if (outputs.wants("REPORT")) reportReduction(outputs.report(), raw.book, reduction);
}

}  // namespace geoelectric
