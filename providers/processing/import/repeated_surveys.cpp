#include "providers/processing/import/repeated_surveys.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>
#include <utility>

#include "algorithms/survey/repeats.h"
#include "providers/formats/dates.h"
#include "providers/formats/time_column.h"
#include "providers/layers/frame_change.h"

namespace geoelectric {
namespace {

QString seriesOf(const ImportedSurvey& survey) {
  return (QString::fromStdString(survey.date.series) + ' ' + survey.partName()).trimmed();
}

void dateEach(Run& run, std::vector<ImportedSurvey>& surveys) {
  QStringList paths;
  std::vector<DateSources> sources;
  for (const ImportedSurvey& survey : surveys) {
    if (paths.contains(survey.source.path)) continue;
    paths << survey.source.path;
    const QFileInfo file(survey.source.path);
    sources.push_back(
        {file.completeBaseName().toStdString(), file.absoluteDir().dirName().toStdString(), survey.file.date});
  }
  std::vector<SurveyDate> dates = dateSurveys(sources);
  if (run.inputs().has("TIMES")) {
    const QStringList times = run.inputs().text("TIMES").split(QRegularExpression("[,;]"));
    if (times.size() != paths.size())
      throw InputError(
          msg::tr("TIMES has %1 times for %2 files; give one for each, in their order", times.size(), paths.size()));
    std::vector<std::string> cells;
    for (const QString& time : times) cells.push_back(time.trimmed().toStdString());
    const DateColumn given = readDateColumn(cells);
    if (!given.ambiguity.empty()) run.notes().warn(msg::tr("TIMES: %1", given.ambiguity));
    for (int i = 0; i < times.size(); ++i) {
      dates[i] = {.time = given.times[i], .series = dates[i].series};
      if (dates[i].time.empty())
        throw InputError(msg::tr("TIMES holds \"%1\", which is not a time; write it as 2024-05-01 or 2024-05-01 14:05",
                                 times[i].trimmed()));
    }
  }
  for (ImportedSurvey& survey : surveys) survey.date = dates[paths.indexOf(survey.source.path)];
}

/// For each electrode of `other`, the one of `first` at its place, or kAtInfinity. Where only one of the two has been
/// placed or levelled, or where `mustMatch`, equal sets that stand apart go by their numbers.
std::vector<int> sameElectrodes(const ImportedSurvey& first, const ImportedSurvey& other, bool mustMatch) {
  std::vector<int> matches(other.line.places.size(), kAtInfinity);
  const bool isAlike =
      first.isPlaced == other.isPlaced && first.frame.isGeoreferenced() == other.frame.isGeoreferenced();
  if (isAlike) {
    std::vector<SpacePoint> places = other.line.places;
    std::ranges::transform(places, places.begin(), FrameChange(other.frame, first.frame));
    matches = matchElectrodes(first.line.places, places);
  }
  const auto misses = static_cast<std::size_t>(std::ranges::count(matches, kAtInfinity));
  const bool differsInLevelling = !first.isPlaced && first.hasElevation != other.hasElevation;
  if (matches.size() == first.line.places.size() &&
      (!isAlike || (differsInLevelling && misses > 0) || (mustMatch && 4 * misses > matches.size())))
    std::iota(matches.begin(), matches.end(), 0);
  return matches;
}

bool repeats(const ImportedSurvey& first, const ImportedSurvey& other, Notes& notes) {
  if (first.date.time.empty() || other.date.time.empty() || first.source.path == other.source.path) return false;

  const bool isOnMap = first.frame.isGeoreferenced() && other.frame.isGeoreferenced();
  const bool sharesName = seriesOf(first).compare(seriesOf(other), Qt::CaseInsensitive) == 0;
  if (!sharesName && (!isOnMap || first.date.time.substr(0, 10) == other.date.time.substr(0, 10))) return false;
  const std::vector<int> matches = sameElectrodes(first, other, false);
  if (!sharesElectrodes(matches, first.line.places.size())) return false;
  const SharedReadings shared = sharedReadings(first.line.survey, other.line.survey, matches);
  if (!sharesName) return 2 * shared.before.size() > other.line.survey.readings.size();
  if (isOnMap || !first.date.isVague || shared.keepPattern()) return true;
  notes.warn(
      msg::tr("%1 is named like a repeat of %2, but its values have another pattern, so it stays a line of its own; "
              "REPEATS overrides this",
              other.line.name, first.line.name));
  return false;
}

/// Files of one day are told apart by the clock times in them.
void refineTimes(std::vector<ImportedSurvey>& surveys) {
  std::map<std::pair<QString, std::string>, int> counts;
  for (const ImportedSurvey& own : surveys) ++counts[{seriesOf(own), own.date.time}];
  for (ImportedSurvey& own : surveys) {
    if (counts[{seriesOf(own), own.date.time}] > 1 && own.date.recorded.starts_with(own.date.time))
      own.date.time = own.date.recorded;
  }
}

/// Under Repeats::OneLine, every file needs a time of its own.
void requireTimes(std::vector<ImportedSurvey>& group, Notes& notes) {
  const auto areDistinct = [&] {
    std::map<std::string, int> counts{{"", 1}};
    return std::ranges::all_of(group, [&](const ImportedSurvey& own) { return ++counts[own.date.time] == 1; });
  };
  if (areDistinct()) return;
  for (ImportedSurvey& own : group) own.date.time = own.date.recorded;
  if (areDistinct()) return;
  notes.warn(
      msg::tr("the files do not each have a date of their own, so the field time counts them in their order; TIMES "
              "gives them dates"));
  const auto width = static_cast<int>(QString::number(group.size()).size());
  for (std::size_t i = 0; i < group.size(); ++i)
    group[i].date = {.time = QString::number(i + 1).rightJustified(width, '0').toStdString(),
                     .series = group[i].date.series};
}

/// The best placed, with the electrodes that only the others have, and no readings. Those of all are renumbered.
ImportedSurvey uniteElectrodes(std::vector<ImportedSurvey>& group, bool mustMatch) {
  ImportedSurvey common = *std::ranges::max_element(group, {}, [](const ImportedSurvey& own) {
    return std::tuple(own.frame.isGeoreferenced(), own.isPlaced, own.hasElevation, own.line.places.size());
  });
  SurveyLine& line = common.line;
  line.survey.readings.clear();
  line.survey.columns.clear();
  const std::size_t count = line.places.size();
  for (ImportedSurvey& own : group) {
    std::vector<int> matches = sameElectrodes(common, own, mustMatch);
    if (2 * std::ranges::count(matches, kAtInfinity) > std::ssize(matches))
      throw InputError(msg::tr(
          "most electrodes of %1 are not those of %2, so they cannot be one line; place both alike, or change REPEATS",
          own.line.name, line.name));
    for (std::size_t i = 0; i < matches.size(); ++i) {
      if (matches[i] != kAtInfinity) continue;
      matches[i] = static_cast<int>(line.places.size());
      SpacePoint place = FrameChange(own.frame, common.frame)(own.line.places[i]);
      const LinePlace along = line.path.locate({place.x, place.y});
      if (!own.hasElevation) place.z = line.survey.terrain.elevationAt(along.distance);
      line.places.push_back(place);
      line.survey.electrodes.emplace_back(own.line.survey.electrodes[i])
          .moveTo({along.distance, along.offset, place.z});
    }
    own.line.survey.renumber(matches);
  }
  if (line.places.size() == count) return common;
  line.numbers.resize(line.places.size());
  std::iota(line.numbers.begin(), line.numbers.end(), 1);
  if (line.isArea) return common;
  const std::vector<int> indices = sortAlongLine(line.survey.electrodes, line.places);
  for (ImportedSurvey& own : group) own.line.survey.renumber(indices);
  return common;
}

void joinGroup(std::vector<ImportedSurvey>& group, bool isForced, QStringList& taken, Notes& notes) {
  if (isForced) requireTimes(group, notes);
  std::ranges::stable_sort(group, {}, [](const ImportedSurvey& own) { return own.date.time; });
  const ImportedSurvey& first = group.front();
  const bool sharesName = std::ranges::all_of(group, [&](const ImportedSurvey& own) {
    return seriesOf(own).compare(seriesOf(first), Qt::CaseInsensitive) == 0;
  });
  const bool hasWords = seriesOf(first).contains(QRegularExpression(R"(\p{L})"));
  QString name = sharesName && hasWords && !taken.contains(seriesOf(first)) ? seriesOf(first) : first.line.name;
  taken << name;
  ImportedSurvey common = uniteElectrodes(group, isForced);
  common.line.name = name;
  QStringList files;
  for (ImportedSurvey& own : group) {
    files << own.source.name + " (" + QString::fromStdString(own.date.time) + ')';
    if (!own.date.otherwise.empty())
      notes.warn(msg::tr("the date of %1 is read as %2, but could be %3; TIMES settles this", own.source.name,
                         own.date.time, own.date.otherwise));
    own.frame = common.frame;
    own.isPlaced = common.isPlaced;
    own.hasElevation = common.hasElevation;
    SurveyLine before = std::exchange(own.line, common.line);
    own.line.survey.readings = std::move(before.survey.readings);
    own.line.survey.columns = std::move(before.survey.columns);
    own.isRepeat = &own != &first;
  }
  notes.inform(
      msg::tr("these are read as repeated surveys of line %1: %2. REPEATS overrides this", name, files.join(", ")));
}

}  // namespace

void defineRepeats(Parameters& parameters) {
  parameters
      .choice("REPEATS", QObject::tr("Repeated surveys"),
              {QObject::tr("Detect"), QObject::tr("Each file is a line of its own"),
               QObject::tr("All files are one line at different times")})
      .optional();
  parameters.text("TIMES", QObject::tr("Times of the files (empty finds them)"))
      .advanced()
      .help(QObject::tr("One for each file in their order, with commas between them: 2024-05-01, 2024-06-03 14:05."));
}

void joinRepeats(Run& run, std::vector<ImportedSurvey>& surveys) {
  const auto choice = run.inputs().choice<Repeats>("REPEATS");
  QStringList taken;
  for (const ImportedSurvey& survey : surveys) taken << survey.line.name;
  dateEach(run, surveys);
  refineTimes(surveys);
  std::vector<std::vector<ImportedSurvey>> groups;
  for (ImportedSurvey& own : std::exchange(surveys, {})) {
    run.progress().check();
    const auto group = std::ranges::find_if(groups, [&](const std::vector<ImportedSurvey>& others) {
      if (choice != Repeats::Detect) return choice == Repeats::OneLine && others.front().partName() == own.partName();
      const auto isSameTime = [&](const ImportedSurvey& other) { return other.date.time == own.date.time; };
      return std::ranges::none_of(others, isSameTime) && repeats(others.front(), own, run.notes());
    });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(std::move(own));
  }
  for (std::vector<ImportedSurvey>& group : groups) {
    if (group.size() > 1) joinGroup(group, choice == Repeats::OneLine, taken, run.notes());
    // The date of a survey that is not repeated orders nothing.
    if (const ImportedSurvey& own = group.front(); group.size() == 1 && !own.date.otherwise.empty())
      run.notes().inform(msg::tr("the date of %1 is read as %2, but could be %3; TIMES settles this", own.source.name,
                                 own.date.time, own.date.otherwise));
    std::ranges::move(group, std::back_inserter(surveys));
  }
}

}  // namespace geoelectric
