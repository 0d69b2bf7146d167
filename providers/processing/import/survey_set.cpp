#include "providers/processing/import/survey_set.h"

#include <QDir>
#include <QRegularExpression>
#include <algorithm>
#include <utility>

#include "providers/formats/electrode_table.h"
#include "providers/formats/line_list.h"
#include "providers/formats/readers/readers.h"
#include "providers/processing/import/import_inputs.h"
#include "providers/processing/import/import_issue.h"
#include "providers/processing/import/line_names.h"
#include "providers/processing/import/repeated_surveys.h"

namespace geoelectric {
namespace {

/// A listed file, whose name may come from a system that ignores case.
QString listedPath(const QString& list, const std::string& name) {
  const QFileInfo file(QFileInfo(list).dir(), QString::fromStdString(name).replace('\\', '/'));
  if (file.isFile()) return file.filePath();
  for (const QFileInfo& other : file.dir().entryInfoList(QDir::Files)) {
    if (other.fileName().compare(file.fileName(), Qt::CaseInsensitive) == 0) return other.filePath();
  }
  return {};
}

/// Empty if the file is no list: neither a .pro file, nor a small text whose rows name files.
std::vector<ListedLine> listIn(const Inputs& inputs, const QString& path) {
  const bool mustBe = path.endsWith(".pro", Qt::CaseInsensitive);
  if (!mustBe && QFileInfo(path).size() > 100000) return {};
  try {
    std::vector<ListedLine> lines = parseFile(inputs, path, [&](const std::string& text) {
      return readLineList(text, inputs.choice<DecimalMark>("DECIMAL_MARK"));
    });
    if (mustBe || !listedPath(path, lines.front().file).isEmpty()) return lines;
  } catch (const InputError&) {
    if (mustBe) throw;
  }
  return {};
}

void addListed(Run& run, const QString& list, const std::vector<ListedLine>& lines, std::vector<SurveyFiles>& surveys) {
  std::vector<PlanPoint> all;
  for (const ListedLine& line : lines) all.insert(all.end(), line.points.begin(), line.points.end());
  const QgsCoordinateReferenceSystem crs = importedCrs(run, false);
  const MetricFrame frame(crs, all, run.inputs().transforms());
  const CrsLink link = frame.link(crs);
  for (const ListedLine& line : lines) {
    const QString path = listedPath(list, line.file);
    if (path.isEmpty())
      throw InputError(msg::tr("%1 lists %2, which is not in its folder; put it there, or correct the list",
                               QFileInfo(list).fileName(), inQuotes(line.file)));
    std::vector<PlanPoint> points = line.points;
    for (PlanPoint& point : points) point = link.toMetres(point);
    surveys.push_back({.path = path, .course = Course{frame, LinePath(points), true}});
  }
  run.notes().inform(msg::tr("%1 lists %2 files; the distance 0 of each is at the first point of its row",
                             QFileInfo(list).fileName(), lines.size()));
}

/// The part of a file's name that says which survey it describes, if it could be an electrode file; else empty.
QString describedName(const QFileInfo& file) {
  static const QRegularExpression kEnding(
      R"([-_. ]*(gps|gnss|track|topo(graphy)?|elec(trodes?)?|coord(inate)?s?|elev(ations?)?|xyz)$)",
      QRegularExpression::CaseInsensitiveOption);
  static const QStringList kTables{"txt", "csv", "tsv", "trn", "gps", "gpx", "xlsx", "xls", "ods"};
  const QString stem = file.completeBaseName();
  const QString name = QString(stem).remove(kEnding);
  const QString suffix = file.suffix().toLower();
  return kTables.contains(suffix) || (name != stem && (suffix == "dat" || suffix == "xyz")) ? name : QString();
}

/// The file's table, if it has places or elevations and is no survey itself.
std::optional<ElectrodeTable> electrodesIn(const Inputs& inputs, const QString& path) {
  const auto parse = [&](const std::string& text) -> std::optional<ElectrodeTable> {
    try {
      detectFormat(text);
      return std::nullopt;
    } catch (const InputError&) {
      return readElectrodeTable(text, inputs.choice<DecimalMark>("DECIMAL_MARK"));
    }
  };
  std::optional<ElectrodeTable> table = parseFile(inputs, path, parse);
  return table && (!table->z.empty() || !table->y.empty()) ? table : std::nullopt;
}

/// Takes the file with the longest fitting name, and of equals one with coordinates.
void findElectrodeFile(Run& run, SurveyFiles& survey) {
  std::vector<std::pair<int, QString>> found;
  const QFileInfo own(survey.path);
  for (const QFileInfo& file : own.dir().entryInfoList(QDir::Files, QDir::Name)) {
    const int fit = fitOfName(describedName(file), survey.path);
    if (fit == 0 || file.fileName() == own.fileName()) continue;
    try {
      if (const std::optional<ElectrodeTable> table = electrodesIn(run.inputs(), file.filePath()))
        found.emplace_back(2 * fit + (table->y.empty() ? 0 : 1), file.filePath());
    } catch (const InputError& error) {
      run.notes().warn(
          msg::tr("a file that is named like the electrodes of %1 is not used. %2", own.fileName(), error.message()));
    }
  }
  std::ranges::stable_sort(found, std::greater(), &std::pair<int, QString>::first);
  if (!found.empty()) survey.electrodePath = found.front().second;
  for (std::size_t i = 1; i < found.size(); ++i)
    run.notes().warn(
        msg::tr("%1 takes its electrodes from %2, so %3 is not used; put their columns in one table to use both",
                own.fileName(), QFileInfo(survey.electrodePath).fileName(), QFileInfo(found[i].second).fileName()));
}

/// ROUTE_FIELD, or else the field whose values name the most files, with `line` and `name` before their equals;
/// empty if none names any.
QString routeField(const Inputs& inputs, const InputLayer& layer, const std::vector<SurveyFiles>& surveys) {
  if (inputs.has("ROUTE_FIELD")) {
    layer.requireField(inputs.text("ROUTE_FIELD"));
    return inputs.text("ROUTE_FIELD");
  }
  QString best;
  std::ptrdiff_t most = 0;
  for (const QString& field : QStringList{"line", "name"} + layer.fields().names()) {
    if (field == "fid") continue;
    const std::vector<QString> names = layer.textsIfPresent(field);
    const auto count = std::ranges::count_if(surveys, [&](const SurveyFiles& survey) {
      return std::ranges::any_of(names, [&](const QString& name) { return fitOfName(name, survey.path) > 0; });
    });
    if (count > most) best = field;
    most = std::max(most, count);
  }
  return best;
}

bool holdsSoundingTable(const Inputs& inputs, const SurveyFiles& survey) {
  try {
    return inputs.choice<SurveyFormat>("FORMAT") == SurveyFormat::Soundings ||
           headsSoundings(inputs.text("COLUMNS").toStdString()) ||
           parseFile(inputs, survey.path, detectFormat, FileContent::Survey) == SurveyFormat::Soundings;
  } catch (const InputError&) {
    return false;
  }
}

void matchRoutes(Run& run, std::vector<SurveyFiles>& surveys) {
  const Inputs& inputs = run.inputs();
  const InputLayer layer = inputs.layer("ROUTES", msg::tr("routes"));
  const Routes routes = readRoutes(layer, inputs.transforms());
  const QString field = routeField(inputs, layer, surveys);
  if (field.isEmpty()) {
    // Soundings share a route, and so do the dates of one line, so a lone one needs no name.
    const auto isSounding = [&](const SurveyFiles& survey) { return holdsSoundingTable(inputs, survey); };
    if (routes.paths.size() != 1 ||
        (inputs.choice<Repeats>("REPEATS") != Repeats::OneLine && !std::ranges::all_of(surveys, isSounding)))
      throw InputError(
          msg::tr("no field of ROUTES holds the name of a file, such as \"%1\"; name each route after its file, in a "
                  "field \"line\"",
                  surveys.front().name));
    for (SurveyFiles& survey : surveys)
      survey.course = {routes.frame, LinePath(routes.paths.front().vertices(), -inputs.number("ROUTE_START"))};
    return;
  }
  const std::vector<QString> names = layer.textsIfPresent(field);
  QStringList unused;
  for (const std::size_t row : routes.rows) unused << names[row];
  for (SurveyFiles& survey : surveys) {
    std::vector<int> fits;
    fits.reserve(routes.rows.size());
    for (const std::size_t row : routes.rows) fits.push_back(fitOfName(names[row], survey.path));
    const auto best = std::ranges::max_element(fits);
    if (best == fits.end() || *best == 0) continue;
    const auto index = static_cast<std::size_t>(best - fits.begin());
    const QString& name = names[routes.rows[index]];
    if (std::ranges::count(fits, *best) > 1)
      throw InputError(msg::tr("several routes are named \"%1\"; join them into one line, or rename the others", name));
    survey.course = {routes.frame, LinePath(routes.paths[index].vertices(), -inputs.number("ROUTE_START"))};
    unused.removeAll(name);
  }
  if (!unused.isEmpty())
    run.notes().warn(
        msg::tr("no file is named after the route(s) \"%1\"", unused.join("\", \"")).as(ImportIssue::UnusedRoutes));
}

}  // namespace

std::vector<SurveyFiles> gatherSurveyFiles(Run& run) {
  const Inputs& inputs = run.inputs();
  std::vector<SurveyFiles> surveys;
  QStringList plain;
  for (const QString& path : inputs.files("FILES")) {
    run.progress().check();
    const std::vector<ListedLine> lines = listIn(inputs, path);
    if (lines.empty()) {
      plain << path;
    } else {
      addListed(run, path, lines, surveys);
    }
  }
  for (const QString& path : plain) {
    if (std::ranges::none_of(surveys, [&](const SurveyFiles& other) { return isSameFile(other.path, path); }))
      surveys.push_back({.path = path});
  }
  if (surveys.empty()) throw InputError(msg::tr("FILES is empty; choose the survey files, or a list of them"));
  QStringList electrodeFiles;
  for (SurveyFiles& survey : surveys) {
    run.progress().check();
    if (inputs.flag("FIND_ELECTRODE_FILES")) findElectrodeFile(run, survey);
    if (!survey.electrodePath.isEmpty()) electrodeFiles << survey.electrodePath;
    run.outputs().protectFile("FILES", survey.path);
    run.outputs().protectFile("FILES", survey.electrodePath);
  }
  // Someone who picks every file of a folder picks the electrode files too.
  std::erase_if(surveys, [&](const SurveyFiles& survey) {
    return std::ranges::any_of(electrodeFiles, [&](const QString& path) { return isSameFile(path, survey.path); });
  });
  if (surveys.empty()) throw InputError(msg::tr("FILES holds only electrode files; choose the files of readings"));

  QStringList stems;
  for (const SurveyFiles& survey : surveys) stems << QFileInfo(survey.path).completeBaseName().trimmed();
  const QStringList names = distinctNames(stems);
  for (int i = 0; i < names.size(); ++i) {
    surveys[i].name = names[i];
    if (names[i] != stems[i])
      run.notes().warn(msg::tr("several files are named %1, so %2 is line %3", stems[i], surveys[i].path, names[i]));
  }
  if (inputs.has("ROUTES")) matchRoutes(run, surveys);
  return surveys;
}

}  // namespace geoelectric
