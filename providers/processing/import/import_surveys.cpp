#include "providers/processing/import/import_surveys.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/survey/area_layout.h"
#include "providers/layers/crossing_notes.h"
#include "providers/layers/frame_change.h"
#include "providers/processing/import/import_issue.h"
#include "providers/processing/import/line_names.h"
#include "providers/processing/import/repeated_surveys.h"
#include "providers/processing/import/sounding_placement.h"
#include "providers/processing/import/survey_set.h"

namespace geoelectric {
namespace {

/// Crews end a name with the line's direction, as in p3_S-N. A GPS track may have been walked back from the far end.
void questionDirection(const ImportedSurvey& placed, Notes& notes) {
  static const QRegularExpression kBearings("[_ -]([NSEW]{1,3})-([NSEW]{1,3})$");
  const QRegularExpressionMatch match = kBearings.match(placed.line.name);
  if (!match.hasMatch() || placed.line.isArea || !placed.isPlaced) return;
  const QString to = match.captured(2);
  const PlanPoint named{static_cast<double>(to.count('E') - to.count('W')),
                        static_cast<double>(to.count('N') - to.count('S'))};
  const std::vector<PlanPoint>& path = placed.line.path.vertices();
  const PlanPoint run{path.back().x - path.front().x, path.back().y - path.front().y};
  if (named.x * run.x + named.y * run.y < -0.5 * std::hypot(named.x, named.y) * std::hypot(run.x, run.y))
    notes.warn(
        msg::tr("its name says that it runs from %1 to %2, but it is placed the other way. If the name is right, "
                "reverse its points, or draw its route",
                match.captured(1), to)
            .as(ImportIssue::AgainstItsName));
}

std::vector<ImportedSurvey> importEach(Run& run, const std::vector<SurveyFiles>& files) {
  std::vector<ImportedSurvey> surveys;
  SharedNotes shared;
  std::size_t done = 0;
  for (const SurveyFiles& own : files) {
    const Progress progress = run.progress(done++, files.size());
    progress.set(0);
    Notes notes = shared.about(own.name);
    if (!own.electrodePath.isEmpty())
      notes.inform(msg::tr("the electrode file is %1", QFileInfo(own.electrodePath).fileName()));
    try {
      std::ranges::move(importFile(run, own, notes, shared, progress), std::back_inserter(surveys));
    } catch (const InputError& error) {
      const QString file = QFileInfo(own.path).fileName();
      if (error.message().is(ImportIssue::UnreadableFile) &&
          verbatim(error.message().arguments().front()) == verbatim(file))
        throw;
      throw InputError(own.electrodePath.isEmpty()
                           ? msg::tr("%1: %2", file, error.message())
                           : msg::tr("%1 with %2: %3", file, QFileInfo(own.electrodePath).fileName(), error.message()));
    }
    questionDirection(surveys.back(), notes);
  }
  shared.passTo(run.notes());
  return surveys;
}

/// Parts of different files that share a name get their file's before it.
void nameLinesApart(std::vector<ImportedSurvey>& surveys) {
  QStringList old;
  for (const ImportedSurvey& survey : surveys) old << survey.line.name;
  QStringList names = old;
  for (int i = 0; i < names.size(); ++i) {
    if (old.count(old[i]) > 1 && old[i] != surveys[i].source.name) names[i] = surveys[i].source.name + ' ' + old[i];
  }
  names = distinctNames(names);
  for (int i = 0; i < names.size(); ++i) surveys[i].line.name = names[i];
}

QString namesOf(const std::vector<ImportedSurvey>& surveys,
                const std::function<bool(const ImportedSurvey&)>& isChosen) {
  QStringList names;
  for (const ImportedSurvey& survey : surveys) {
    if (!survey.isRepeat && isChosen(survey)) names << survey.line.name;
  }
  return names.join(", ");
}

/// Whether two lines without a place share ground, or two with coordinates of their own have the same ends.
bool lieOnEachOther(const ImportedSurvey& first, const ImportedSurvey& second) {
  const std::vector<SpacePoint> p = nearPlaces(first.line.area());
  const std::vector<SpacePoint> q = nearPlaces(second.line.area());
  if (!first.isPlaced && !second.isPlaced) {
    const auto [pFrom, pTo] = std::ranges::minmax(p, {}, &SpacePoint::x);
    const auto [qFrom, qTo] = std::ranges::minmax(q, {}, &SpacePoint::x);
    return pFrom.x <= qTo.x && qFrom.x <= pTo.x;
  }
  const auto isSame = [](const SpacePoint& a, const SpacePoint& b) { return std::hypot(a.x - b.x, a.y - b.y) < 1e-3; };
  return isSame(p.front(), q.front()) && isSame(p.back(), q.back());
}

void warnOfPlacing(const std::vector<ImportedSurvey>& surveys, Notes& notes) {
  const Message remedy = msg::tr("ROUTES, an electrode file beside each, or a list of their ends");
  const QString stacked = namesOf(surveys, [&](const ImportedSurvey& own) {
    return std::ranges::any_of(surveys, [&](const ImportedSurvey& other) {
      return &other != &own && !other.isRepeat && !other.file.holdsSoundings && lieOnEachOther(own, other);
    });
  });
  if (!stacked.isEmpty())
    notes.warn(
        msg::tr("lines %1 lie on top of one another. Unless they were measured so, place them with %2. If they are one "
                "line at several times, set REPEATS; if they are rolled along, give Merge surveys their OFFSETS",
                stacked, remedy)
            .as(ImportIssue::StackedLines));
  const QString unplaced = namesOf(surveys, [](const ImportedSurvey& own) { return !own.isPlaced; });
  if (!unplaced.isEmpty() && !namesOf(surveys, &ImportedSurvey::isPlaced).isEmpty())
    notes.warn(msg::tr("nothing places line(s) %1, so unlike the others they lie on y = 0; give %2", unplaced, remedy));
  const QString level = namesOf(surveys, [](const ImportedSurvey& own) { return !own.hasElevation; });
  if (!level.isEmpty() && !namesOf(surveys, &ImportedSurvey::hasElevation).isEmpty())
    notes.warn(msg::tr("line(s) %1 have no elevations, so unlike the others they lie at 0 m; give a DEM", level));
}

}  // namespace

Description ImportSurveysAlgorithm::describe() const {
  return {
      .id = "importsurveys",
      .title = QObject::tr("Import many resistivity lines"),
      .group = Group::Data,
      .tags = QObject::tr("ERT,IP,3D,grid,batch,RES2DINV,pro,GPS,read"),
      .summary = QObject::tr("Reads many survey files into one pair of layers, each as a line named after its file."),
      .help = QObject::tr(
          "The formats and options are those of Import resistivity survey, and apply to every file.\n\n"
          "A line is placed by its own map coordinates; by the route that has its name, or the first words of it "
          "(p1 for p1_wenner.dat); by a list; or by an electrode or GPS file beside it that is named in the same "
          "way (p1.txt or p1_gps.csv). A list, such as a .pro file, has in each row a file's name and the x and y "
          "of two points of its line, and may be the only file that you choose.\n\n"
          "The date in a file's name or content goes to the field time. Files that differ only in their date, and have "
          "the same electrodes, become one line with several times.\n\n"
          "The log names lines that lie on top of one another, and those whose elevations disagree where they "
          "cross.")};
}

void ImportSurveysAlgorithm::define(Parameters& parameters) const {
  parameters.add(new QgsProcessingParameterMultipleLayers("FILES", QObject::tr("Survey files, or a list of them"),
                                                          compat::kFiles));
  defineSurveyFormat(parameters);
  defineSourceCrs(parameters);
  parameters.layer("ROUTES", QObject::tr("Routes"), compat::kLines)
      .optional()
      .help(QObject::tr("Lines named after the files, each drawn from the first electrode towards the last."));
  parameters.field("ROUTE_FIELD", QObject::tr("Field with the routes' names (empty finds it)"), {}, "ROUTES")
      .optional()
      .advanced();
  parameters.flag("FIND_ELECTRODE_FILES", QObject::tr("Use electrode and GPS files beside the surveys"), true);
  defineRepeats(parameters);
  parameters.dem();
  defineSurveyImport(parameters, false);
}

void ImportSurveysAlgorithm::compute(Run& run) const {
  std::vector<ImportedSurvey> surveys = importEach(run, gatherSurveyFiles(run));
  placeSoundings(run, surveys);
  nameLinesApart(surveys);
  joinRepeats(run, surveys);
  const QString onMap = namesOf(surveys, [](const ImportedSurvey& own) { return own.frame.isGeoreferenced(); });
  const QString local = namesOf(surveys, [](const ImportedSurvey& own) { return !own.frame.isGeoreferenced(); });
  if (!onMap.isEmpty() && !local.isEmpty())
    throw InputError(
        msg::tr("line(s) %1 have no place on the map, while the others have; give each a route of its name or an "
                "electrode file, set SOURCE_CRS if they have map coordinates, or leave them out",
                local)
            .as(ImportIssue::NotAllOnMap));

  const MetricFrame frame = surveys.front().frame;
  std::vector<SurveyLine> placedLines;
  std::size_t lines = 0;
  std::size_t readings = 0;
  std::size_t electrodes = 0;
  for (ImportedSurvey& survey : surveys) {
    readings += survey.line.survey.readings.size();
    if (survey.isRepeat) continue;
    SurveyLine& line = survey.line;
    ++lines;
    electrodes += line.places.size();
    std::ranges::transform(line.places, line.places.begin(), FrameChange(survey.frame, frame));
    if (survey.isPlaced && survey.hasElevation && !survey.file.holdsSoundings) placedLines.push_back(line);
  }
  warnOfPlacing(surveys, run.notes());
  if (!run.inputs().dem()) warnOfCrossings(placedLines, frame, run.notes());
  run.notes().inform(msg::tr("in all, %1 line(s) have %2 readings and %3 electrodes", lines, readings, electrodes));
  setSurveyLayers(run, std::move(surveys));
}

}  // namespace geoelectric
