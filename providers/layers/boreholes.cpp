#include "providers/layers/boreholes.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

#include <qgsmaplayer.h>
#include <qgsproviderregistry.h>

#include "providers/formats/log_table.h"
#include "providers/formats/text/text_file.h"
#include "providers/layers/plan_unit.h"

namespace geoelectric {
namespace {

/// The rows of a log table, each with its name for messages and its point, if it has one.
struct LayerLogs {
  LogTable table;
  std::vector<Message> labels;
  std::vector<PlanPoint> points;
};

std::string cellOfLog(const QString& text) {
  return '"' + text.simplified().replace('"', '\'').toStdString() + '"';
}

LayerLogs logsInFile(const QString& path) {
  // A hole may be called #1, which would make its rows comments. A wide # stands in while the table is read.
  static const QRegularExpression kNumberSign(R"(^("?)#(?=\d))", QRegularExpression::MultilineOption);
  const std::string text =
      QString::fromStdString(readTextFile(path.toStdString())).replace(kNumberSign, "\\1＃").toStdString();
  const Table table(text);
  LayerLogs logs{readLogTable(table)};
  for (LogRow& row : logs.table.rows) row.hole = QString::fromStdString(row.hole).replace("＃", "#").toStdString();
  for (const LogRow& row : logs.table.rows) logs.labels.push_back(msg::tr("line %1", table.lineOf(row.row)));
  logs.points.assign(logs.labels.size(), {kNoValue, kNoValue});
  return logs;
}

/// Writes the attributes as a table. In a sheet with a title, the headings are among the rows.
LayerLogs logsInAttributes(const InputLayer& layer) {
  std::vector<std::vector<QString>> columns;
  for (const QString& name : layer.fields().names()) {
    std::vector<QString>& cells = columns.emplace_back(layer.textsIfPresent(name));
    cells.insert(cells.begin(), name);
  }
  const auto holdsIn = [&](std::size_t line, const auto& test) {
    return std::ranges::any_of(columns,
                               [&](const std::vector<QString>& cells) { return test(cells[line].toStdString()); });
  };
  std::size_t first = 0;
  while (first <= layer.size() && !holdsIn(first, namesLogDepth)) ++first;
  if (first > layer.size()) first = 0;
  std::string text;
  for (std::size_t line = first; line <= layer.size(); ++line) {
    // A first cell keeps a name such as #1 from making its row a comment.
    text += "-";
    for (const std::vector<QString>& cells : columns) text += '\t' + cellOfLog(cells[line]);
    text += '\n';
  }
  Table table = Table::headed(text);
  for (std::size_t line = 0; line < first; ++line) {
    QStringList title;
    for (const std::vector<QString>& cells : columns) title << cells[line];
    table.takeTitle(title.join(' ').toStdString());
  }
  const auto rowOf = [&](std::size_t row) { return first + static_cast<std::size_t>(table.lineOf(row)) - 2; };
  LayerLogs logs{readLogTable(table, [&](std::size_t row) { return layer.label(rowOf(row)); })};
  const std::vector<PlanPoint> points = layer.mapPoints();
  for (const LogRow& row : logs.table.rows) {
    logs.labels.push_back(layer.label(rowOf(row.row)));
    logs.points.push_back(points[rowOf(row.row)]);
  }
  return logs;
}

std::vector<PlanPoint> collarsOf(const InputLayer& layer, const LayerLogs& logs, const MetricFrame& frame) {
  std::vector<PlanPoint> points = logs.points;
  const bool hasPoints = std::ranges::any_of(points, [](PlanPoint point) { return std::isfinite(point.x); });
  if (!hasPoints) {
    const LogTable& table = logs.table;
    if (!table.hasX || (!table.hasY && frame.isGeoreferenced()))
      throw InputError(
          msg::tr("the %1 have neither points nor the fields \"x\" and \"y\"; add their collars", layer.role()));
    const double unit = crsUnitsPerMetre(table.planUnit, frame.crs());
    for (std::size_t i = 0; i < points.size(); ++i)
      points[i] = {unit * table.rows[i].collar.x, table.hasY ? unit * table.rows[i].collar.y : 0};
  }
  const CrsLink link = frame.link(hasPoints ? layer.crs() : frame.crs());
  for (PlanPoint& point : points) point = link.toMetres(point);
  return points;
}

/// A row without a name belongs to the hole at its place, or else to that of the row above.
std::vector<QString> holeNames(const LogTable& table, const std::vector<PlanPoint>& collars) {
  std::vector<QString> names;
  names.reserve(table.rows.size());
  for (const LogRow& row : table.rows) names.push_back(QString::fromStdString(row.hole));
  std::vector<std::size_t> firsts;
  for (std::size_t row = 0; row < names.size(); ++row) {
    if (std::isnan(collars[row].x)) {
      if (names[row].isEmpty() && row > 0) names[row] = names[row - 1];
      continue;
    }
    const auto same = std::ranges::find_if(
        firsts, [&](std::size_t first) { return planDistance(collars[first], collars[row]) < 0.01; });
    const bool isNew = same == firsts.end();
    if (names[row].isEmpty()) names[row] = isNew ? QString::number(firsts.size() + 1) : names[*same];
    if (isNew) firsts.push_back(row);
  }
  return names;
}

}  // namespace

LogFile logFileOf(const QgsMapLayer* layer) {
  if (!layer) return {};
  const QFileInfo file(
      QgsProviderRegistry::instance()->decodeUri(layer->providerType(), layer->source())["path"].toString());
  if (!file.isFile() || !isListedWord(file.suffix().toLower().toStdString(), "csv tsv psv txt dat")) return {};
  // One that was given by its path, and has no points of its own, is in no project.
  return {file.filePath(), !layer->project() && !layer->isSpatial() && QFileInfo(layer->source()) == file};
}

double Borehole::depth() const {
  return std::ranges::max(intervals, {}, &BoreholeInterval::to).to;
}

std::vector<Borehole> readBoreholes(const InputLayer& layer, const MetricFrame& frame, Notes& notes,
                                    const LogFile& file) {
  const QStringList fields = layer.fields().names();
  const bool readsFile = !file.path.isEmpty() && (file.isWhole || std::ranges::none_of(fields, [](const QString& name) {
                                                    return namesLogDepth(name.toStdString());
                                                  }));
  if (layer.size() == 0 && !readsFile)
    throw InputError(msg::tr("the %1 layer has no features; check its filter and selection", layer.role()));
  LayerLogs logs;
  try {
    logs = readsFile ? logsInFile(file.path) : logsInAttributes(layer);
  } catch (const InputError& error) {
    throw InputError(msg::tr("the %1: %2", layer.role(), error.message()));
  }
  for (const Message& warning : logs.table.warnings) notes.warn(msg::tr("the %1: %2", layer.role(), warning));
  const std::vector<PlanPoint> collars = collarsOf(layer, logs, frame);
  std::vector<Borehole> holes;
  for (const RowGroup& group : groupRows(holeNames(logs.table, collars))) {
    Borehole hole{group.name, {kNoValue, kNoValue}};
    for (const std::size_t row : group.rows) {
      const LogRow& own = logs.table.rows[row];
      if (planDistance(collars[row], hole.collar) > 1)
        throw InputError(
            msg::tr("borehole %1 has two collars (%2); give each hole a name of its own", hole.name, logs.labels[row]));
      if (std::isnan(hole.collar.x)) hole.collar = collars[row];
      // Some count from the vertical, and some from the horizontal.
      if (std::abs(std::remainder(own.dip, 90)) > 5)
        notes.warn(msg::tr("borehole %1 is inclined, but is taken as vertical", hole.name));
      hole.intervals.push_back({own.from, own.to, QString::fromStdString(own.lithology), own.resistivity});
    }
    if (std::isnan(hole.collar.x + hole.collar.y))
      throw InputError(msg::tr("borehole %1 has no collar on the map (%2); give it a point, and check the layer's CRS",
                               hole.name, logs.labels[group.rows.front()]));
    std::ranges::stable_sort(hole.intervals, {}, &BoreholeInterval::from);
    holes.push_back(std::move(hole));
  }
  return holes;
}

}  // namespace geoelectric
