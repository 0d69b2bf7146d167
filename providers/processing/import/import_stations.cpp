#include "providers/processing/import/import_stations.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/potential/reduction/drift.h"
#include "algorithms/survey/reason.h"
#include "providers/formats/station_table.h"
#include "providers/layers/placing.h"
#include "providers/layers/plan_unit.h"
#include "providers/processing/import/import_inputs.h"
#include "providers/processing/potential/reduce_book.h"

namespace geoelectric {
namespace {

std::vector<QString> asQtTexts(const std::vector<std::string>& texts) {
  std::vector<QString> result;
  std::ranges::transform(texts, std::back_inserter(result),
                         [](const std::string& text) { return QString::fromStdString(text); });
  return result;
}

/// Fills `places` from the table's map coordinates, or along the route.
MetricFrame placeStations(Run& run, const StationTable& table, std::size_t lines, std::vector<SpacePoint>& places) {
  const Inputs& inputs = run.inputs();
  std::vector<PlanPoint> points;
  MetricFrame frame;
  if (table.x.empty()) {
    if (lines > 1 && inputs.has("ROUTE"))
      throw InputError(msg::tr(
          "the table has %1 lines but no map coordinates, and one ROUTE places one line; import each line on its own",
          lines));
    if (lines > 1)
      run.notes().warn(msg::tr("the table has %1 lines but no map coordinates, so all lie on y = 0", lines));
    if (inputs.has("SOURCE_CRS"))
      run.notes().warn(msg::tr(
          "the table has distances and no map coordinates, so SOURCE_CRS is not used; give a ROUTE to place it"));
    const ImportRoute route = importRoute(inputs, table.leastDistance);
    route.checkReach(quantile(table.distances, 1), run.notes());
    for (const double distance : table.distances) points.push_back(route.path.pointAt(distance));
    frame = route.frame;
  } else {
    if (inputs.has("ROUTE"))
      run.notes().warn(
          msg::tr("the table has map coordinates, so ROUTE is not used; if its columns are distance, elevation and "
                  "value, set DISTANCE_COLUMN and Z_COLUMN"));
    const QgsCoordinateReferenceSystem crs = importedCrs(run, table.inDegrees);
    const double unit = crsUnitsPerMetre(table.planUnit, crs);
    for (std::size_t i = 0; i < table.x.size(); ++i) points.push_back({unit * table.x[i], unit * table.y[i]});
    frame = MetricFrame(crs, points, inputs.transforms());
    const CrsLink link = frame.link(crs);
    for (PlanPoint& point : points) point = link.toMetres(point);
  }
  for (std::size_t i = 0; i < points.size(); ++i)
    places.push_back({points[i].x, points[i].y, table.z.empty() ? kNoValue : table.z[i]});
  return frame;
}

/// Whether the table is a raw field book, whose values are not yet one potential. If so, it warns.
bool warnIfUnreduced(const StationTable& table, const std::vector<SpacePoint>& places, Notes& notes) {
  // No crew reads more by hand, and the check would slow the import of a large grid.
  constexpr std::size_t kLongestBook = 200000;
  if (places.empty() || places.size() > kLongestBook) return false;
  QStringList names;
  for (const StationTable::Extra& extra : table.extras) names << QString::fromStdString(extra.name);
  std::vector<BookRow> rows;
  for (std::size_t i = 0; i < places.size(); ++i)
    rows.push_back({.number = static_cast<std::int64_t>(i) + 1,
                    .place = {places[i].x, places[i].y},
                    .line = table.lines.empty() ? "" : table.lines[i],
                    .distance = table.distances.empty() ? kNoValue : table.distances[i],
                    .value = table.values[i]});
  BookFields fields = detectBookFields(names);
  // The size of the drift needs only the order of the rows, and faulty times are for the reduction to refuse.
  fields.erase(BookRole::Time);
  const FieldBook book = readFieldBook(std::move(rows), fields, notes, [&](const QString& name) {
    const StationTable::Extra& extra = table.extras[static_cast<std::size_t>(names.indexOf(name))];
    std::vector<std::string> cells = extra.texts;
    for (const double number : extra.numbers) cells.push_back(std::isnan(number) ? "" : numberText(number));
    return cells;
  });
  const Message remedy = msg::tr("run \"Reduce SP or MALM readings\" (reducesp) before any other step");
  const Drift drift = findDrift(book, findTies(book, 0), true);
  std::vector<std::size_t> bases;
  for (std::size_t i = 0; i < places.size(); ++i)
    if (drift.isBase[i]) bases.push_back(i);
  if (drift.range > 0)
    notes.warn(
        fields.contains(BookRole::Current)
            ? msg::tr("the base readings in %1 show a drift of %2, or a change of current; %3", book.describe(bases),
                      drift.range, remedy)
            : msg::tr("the base readings in %1 show a drift of %2; %3", book.describe(bases), drift.range, remedy));
  const bool hasReferences =
      std::ranges::any_of(book.rows, [&](const BookRow& row) { return row.reference != book.rows[0].reference; });
  if (book.layout == BookLayout::Pairs)
    notes.warn(msg::tr("the values are differences between pairs of stations; %1", remedy));
  else if (hasReferences)
    notes.warn(msg::tr("the values were read against more than one reference; %1", remedy));
  return drift.range > 0 || book.layout == BookLayout::Pairs || hasReferences;
}

}  // namespace

Description ImportStationsAlgorithm::describe() const {
  return {
      .id = "importstations",
      .title = QObject::tr("Import stations"),
      .group = Group::Data,
      .tags = QObject::tr("SP,self-potential,MALM,mise-à-la-masse,CSV,XLSX,table,read"),
      .summary = QObject::tr("Reads a table of self-potential or mise-à-la-masse readings, and puts it on the map."),
      .help = QObject::tr(
          "The table may be CSV, TSV, XLSX, Geosoft XYZ or plain columns, with English or Chinese headings or none. "
          "Without headings, two columns are distance and value, "
          "three are x, y and value, and four are x, y, z and value. Otherwise name the columns by "
          "heading or number.\n\n"
          "Give the CRS of x (east) and y (north). A table of distances is placed along the route, "
          "with its least distance at the route's start; "
          "without one it lies on y = 0 in local metres. Distances are horizontal, and they and "
          "elevations are in metres.\n\n"
          "Values keep their unit, usually mV. Other columns are kept, and so are rows with a gap, "
          "with valid false and a note. Raw readings with times, bases, references, or from and to go on to \"Reduce "
          "SP or MALM readings\".")};
}

void ImportStationsAlgorithm::define(Parameters& parameters) const {
  parameters.file("INPUT", QObject::tr("Table file"));
  parameters.add(new QgsProcessingParameterCrs("SOURCE_CRS", QObject::tr("CRS of x and y"), {}, true));
  parameters.layer("ROUTE", QObject::tr("Route"), compat::kLines)
      .optional()
      .help(QObject::tr("One line, drawn from the first station towards the last."));
  parameters.dem();
  const QString how = QObject::tr("A heading, or a column's number from 1. Empty detects.");
  parameters.text("VALUE_COLUMN", QObject::tr("Value column")).help(how);
  parameters.text("UNIT", QObject::tr("Unit of the values, for labels (empty takes the heading's, else mV)"))
      .advanced();
  parameters.text("X_COLUMN", QObject::tr("X (east) column")).advanced().help(how);
  parameters.text("Y_COLUMN", QObject::tr("Y (north) column")).advanced().help(how);
  parameters.text("Z_COLUMN", QObject::tr("Elevation column")).advanced().help(how);
  parameters.text("DISTANCE_COLUMN", QObject::tr("Distance column")).advanced().help(how);
  parameters.text("LINE_COLUMN", QObject::tr("Line column")).advanced().help(how);
  defineImportDetails(parameters);
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Stations"));
  parameters.output(new QgsProcessingOutputBoolean("NEEDS_REDUCTION", QObject::tr("The table is a raw field book")));
}

void ImportStationsAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  const auto column = [&](const char* name) { return inputs.text(name).toStdString(); };
  const StationColumns columns{column("X_COLUMN"),        column("Y_COLUMN"),     column("Z_COLUMN"),
                               column("DISTANCE_COLUMN"), column("VALUE_COLUMN"), column("LINE_COLUMN")};
  StationTable table = parseFile(
      inputs, inputs.text("INPUT"),
      [&](const std::string& text) {
        return readStationTable(text, columns, inputs.choice<DecimalMark>("DECIMAL_MARK"), run.progress());
      },
      FileContent::Text, &run.notes());
  const std::size_t count = table.values.size();
  run.notes().inform(msg::tr("read %1 stations: %2", count, table.summary));
  for (const Message& warning : table.warnings) run.notes().warn(warning);
  const std::vector<QString> lines =
      table.lines.empty() ? std::vector<QString>(count, importedLineName(inputs)) : asQtTexts(table.lines);
  std::vector<SpacePoint> places;
  const MetricFrame frame = placeStations(run, table, groupRows(lines).size(), places);
  const std::optional<Ground> ground =
      inputs.dem() ? std::optional(inputs.dem()->over(frame, run.notes())) : std::nullopt;
  if (ground && !table.z.empty())
    run.notes().warn(msg::tr("the DEM's elevations take the place of the table's own, which are kept as z_file"));

  std::vector<QString> defects(count);
  for (std::size_t i = 0; i < count; ++i) {
    SpacePoint& place = places[i];
    if (std::isnan(table.values[i])) defects[i] = "no value in the file";
    if (std::isnan(place.x + place.y)) {
      defects[i] = "no position in the file";
    } else if (ground) {
      place.z = ground->require({place.x, place.y}, msg::tr("station %1", i + 1));
    }
  }
  if (ground && !table.z.empty())
    warnIfDemInFeet(compareElevations(places, table.z), *ground, msg::tr("stations"), run.notes());
  if (const auto sound = static_cast<std::size_t>(std::ranges::count(defects, QString())); sound < count)
    run.notes().warn(
        msg::tr("%1 station(s) lack a value or a position; they are kept but marked not valid", count - sound));
  for (const auto& [row, reason] : table.rejected) defects[row] = QString::fromStdString(reason);
  if (!table.rejected.empty())
    run.notes().warn(msg::tr("%1 reading(s) are kept but marked not valid: %2", table.rejected.size(),
                             noteOf(Reason::RejectedInFile)));
  if (const auto gaps = std::ranges::count_if(table.z, [](double z) { return std::isnan(z); }); gaps > 0 && !ground)
    run.notes().warn(msg::tr("%1 station(s) lack an elevation; fill it in, or use a DEM", gaps));
  run.outputs().setValue("NEEDS_REDUCTION", warnIfUnreduced(table, places, run.notes()));

  OutputLayer layer(std::move(places), ground || !table.z.empty());
  layer.setTexts("line", lines);
  if (!table.distances.empty()) layer.setNumbers("distance", std::move(table.distances));
  layer.setNumbers("value", std::move(table.values));
  const QString unit = inputs.has("UNIT") ? inputs.text("UNIT").trimmed() : QString::fromStdString(table.unit);
  if (!unit.isEmpty()) layer.setTexts("unit", std::vector(count, unit));
  layer.setValidity(defects);
  if (ground && !table.z.empty()) layer.setNumbers("z_file", std::move(table.z));
  for (StationTable::Extra& extra : table.extras) {
    const QString name = QString::fromStdString(extra.name);
    extra.texts.empty() ? layer.setNumbers(name, std::move(extra.numbers))
                        : layer.setTexts(name, asQtTexts(extra.texts));
  }
  run.outputs().setLayer("OUTPUT", std::move(layer), frame, Style::values("value"));
}

}  // namespace geoelectric
