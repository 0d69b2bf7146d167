#include "providers/processing/import/repeated_surveys.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "algorithms/survey/area_layout.h"
#include "providers/formats/dates.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/time_column.h"
#include "providers/layers/frame_change.h"

namespace geoelectric {
namespace {

struct DatedSurvey {
  ImportedSurvey survey;
  SurveyDate date;

  const SurveyLine& line() const { return survey.placed.line; }
  QString series() const { return (QString::fromStdString(date.series) + ' ' + survey.partName()).trimmed(); }
};

std::vector<DatedSurvey> dateEach(Run& run, std::vector<ImportedSurvey> surveys) {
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
  if (run.has("TIMES")) {
    const QStringList times = run.text("TIMES").split(QRegularExpression("[,;]"));
    if (times.size() != paths.size())
      throw InputError("TIMES has ", times.size(), " times for ", paths.size(),
                       " files; give one for each, in their order");
    std::vector<std::string> cells;
    for (const QString& time : times) cells.push_back(time.trimmed().toStdString());
    const DateColumn given = readDateColumn(cells);
    if (!given.doubt.empty()) run.notes().warn("TIMES: ", given.doubt);
    for (int i = 0; i < times.size(); ++i) {
      dates[i] = {.time = given.times[i], .series = dates[i].series};
      if (dates[i].time.empty())
        throw InputError("TIMES holds \"", times[i].trimmed(),
                         "\", which is not a time; write it as 2024-05-01 or 2024-05-01 14:05");
    }
  }
  std::vector<DatedSurvey> dated;
  for (ImportedSurvey& survey : surveys) {
    const SurveyDate& date = dates[paths.indexOf(survey.source.path)];
    dated.push_back({std::move(survey), date});
  }
  return dated;
}

/// For each electrode of `other`, the one of `first` at its place, or kAtInfinity. Where only one of the two has been
/// placed or levelled, or where `mustMatch`, equal sets that stand apart go by their numbers.
std::vector<int> sameElectrodes(const PlacedSurvey& first, const PlacedSurvey& other, bool mustMatch) {
  std::vector<int> matches(other.line.places.size(), kAtInfinity);
  const bool isAlike =
      first.isPlaced == other.isPlaced && first.frame.isGeoreferenced() == other.frame.isGeoreferenced();
  if (isAlike) {
    const std::vector<PlanPoint> known = inPlan(first.line.places);
    const std::vector<std::size_t> neighbours = nearestNeighbours(known);
    const PointIndex index(known);
    const FrameChange change(other.frame, first.frame);
    std::vector<bool> taken(known.size());
    for (std::size_t i = 0; i < matches.size(); ++i) {
      const SpacePoint place = change(other.line.places[i]);
      const PointIndex::Match match = index.nearest({place.x, place.y});
      const PlanPoint& own = known[match.index];
      const PlanPoint& next = known[neighbours[match.index]];
      if (taken[match.index] || match.distance > 0.1 * planDistance(next, own)) continue;
      taken[match.index] = true;
      matches[i] = static_cast<int>(match.index);
    }
  }
  const auto misses = static_cast<std::size_t>(std::ranges::count(matches, kAtInfinity));
  const bool differsInLevelling = !first.isPlaced && first.hasElevation != other.hasElevation;
  if (matches.size() == first.line.places.size() &&
      (!isAlike || (differsInLevelling && misses > 0) || (mustMatch && 4 * misses > matches.size())))
    std::iota(matches.begin(), matches.end(), 0);
  return matches;
}

/// The resistivities of the readings that both have.
std::array<std::vector<double>, 2> commonValues(const FileSurvey& first, const FileSurvey& other,
                                                const std::vector<int>& matches) {
  std::map<std::array<int, 4>, double> known;
  for (std::size_t i = 0; i < first.readings.size(); ++i)
    known[first.readings[i].electrodes()] = (*first.find("rhoa"))[i];
  std::array<std::vector<double>, 2> values;
  for (std::size_t i = 0; i < other.readings.size(); ++i) {
    const auto found = known.find(other.readings[i].renumbered(matches).electrodes());
    if (found == known.end()) continue;
    values[0].push_back(found->second);
    values[1].push_back((*other.find("rhoa"))[i]);
  }
  return values;
}

bool repeats(const DatedSurvey& first, const DatedSurvey& other, Notes& notes) {
  if (first.date.time.empty() || other.date.time.empty() || first.survey.source.path == other.survey.source.path)
    return false;
  const PlacedSurvey& p = first.survey.placed;
  const PlacedSurvey& q = other.survey.placed;
  const bool isOnMap = p.frame.isGeoreferenced() && q.frame.isGeoreferenced();
  const bool sharesName = first.series().compare(other.series(), Qt::CaseInsensitive) == 0;
  if (!sharesName && (!isOnMap || first.date.time.substr(0, 10) == other.date.time.substr(0, 10))) return false;
  const std::vector<int> matches = sameElectrodes(p, q, false);
  const std::size_t matched = matches.size() - static_cast<std::size_t>(std::ranges::count(matches, kAtInfinity));
  // The spreads of a roll-along share up to three quarters of their electrodes.
  if (4 * matched <= 3 * std::min(matches.size(), p.line.places.size())) return false;
  const auto [before, after] = commonValues(first.survey.file, other.survey.file, matches);
  if (!sharesName) return 2 * before.size() > other.survey.file.readings.size();
  if (isOnMap || !first.date.isVague) return true;
  // The same ground keeps its pattern, so the ratios scatter less than the values.
  const double change = logSpread((Rounded::exact(after) / Rounded::exact(before)).values);
  if (!(change > 0.2 && change > std::max(logSpread(before), logSpread(after)))) return true;
  notes.warn(other.line().name, " is named like a repeat of ", first.line().name,
             ", but its values have another pattern, so it stays a line of its own; REPEATS overrides this");
  return false;
}

/// Files of one day are told apart by the clock times in them.
void refineTimes(std::vector<DatedSurvey>& surveys) {
  std::map<std::pair<QString, std::string>, int> counts;
  for (const DatedSurvey& own : surveys) ++counts[{own.series(), own.date.time}];
  for (DatedSurvey& own : surveys) {
    if (counts[{own.series(), own.date.time}] > 1 && own.date.recorded.starts_with(own.date.time))
      own.date.time = own.date.recorded;
  }
}

/// Under Repeats::OneLine, every file needs a time of its own.
void requireTimes(std::vector<DatedSurvey>& group, Notes& notes) {
  const auto areDistinct = [&] {
    std::map<std::string, int> counts{{"", 1}};
    return std::ranges::all_of(group, [&](const DatedSurvey& own) { return ++counts[own.date.time] == 1; });
  };
  if (areDistinct()) return;
  for (DatedSurvey& own : group) own.date.time = own.date.recorded;
  if (areDistinct()) return;
  notes.warn(
      "the files do not each have a date of their own, so the field time counts them in their order; TIMES gives them "
      "dates");
  const auto width = static_cast<int>(QString::number(group.size()).size());
  for (std::size_t i = 0; i < group.size(); ++i)
    group[i].date = {.time = QString::number(i + 1).rightJustified(width, '0').toStdString(),
                     .series = group[i].date.series};
}

/// The line of the best placed, with the electrodes that only the others have.
PlacedSurvey uniteElectrodes(std::vector<DatedSurvey>& group, bool mustMatch) {
  PlacedSurvey common = std::ranges::max_element(group, {}, [](const DatedSurvey& own) {
                          const PlacedSurvey& placed = own.survey.placed;
                          return std::tuple(placed.frame.isGeoreferenced(), placed.isPlaced, placed.hasElevation,
                                            placed.line.places.size());
                        })->survey.placed;
  SurveyLine& line = common.line;
  const std::size_t count = line.places.size();
  for (DatedSurvey& own : group) {
    const PlacedSurvey& placed = own.survey.placed;
    std::vector<int> matches = sameElectrodes(common, placed, mustMatch);
    if (2 * std::ranges::count(matches, kAtInfinity) > std::ssize(matches))
      throw InputError("most electrodes of ", own.line().name, " are not those of ", line.name,
                       ", so they cannot be one line; place both alike, or change REPEATS");
    for (std::size_t i = 0; i < matches.size(); ++i) {
      if (matches[i] != kAtInfinity) continue;
      matches[i] = static_cast<int>(line.places.size());
      SpacePoint place = FrameChange(placed.frame, common.frame)(placed.line.places[i]);
      const LinePlace along = line.path.locate({place.x, place.y});
      if (!placed.hasElevation) place.z = line.survey.terrain.elevationAt(along.distance);
      line.places.push_back(place);
      line.survey.electrodes.push_back(
          {along.distance, along.offset, place.z, placed.line.survey.electrodes[i].remote});
    }
    for (Quadrupole& reading : own.survey.file.readings) reading = reading.renumbered(matches);
  }
  if (line.places.size() == count) return common;
  line.numbers.resize(line.places.size());
  std::iota(line.numbers.begin(), line.numbers.end(), 1);
  if (line.isArea) return common;
  std::vector<int> order(line.places.size());
  std::iota(order.begin(), order.end(), 0);
  const SurveyLine old = line;
  std::ranges::stable_sort(
      order, {}, [&](int i) { return std::pair(old.survey.electrodes[i].remote, old.survey.electrodes[i].x); });
  std::vector<int> indices(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    line.places[i] = old.places[order[i]];
    line.survey.electrodes[i] = old.survey.electrodes[order[i]];
    indices[order[i]] = static_cast<int>(i);
  }
  for (DatedSurvey& own : group) {
    for (Quadrupole& reading : own.survey.file.readings) reading = reading.renumbered(indices);
  }
  return common;
}

void joinGroup(std::vector<DatedSurvey>& group, bool isForced, QStringList& taken, Notes& notes) {
  if (isForced) requireTimes(group, notes);
  std::ranges::stable_sort(group, {}, [](const DatedSurvey& own) { return own.date.time; });
  const DatedSurvey& first = group.front();
  const bool sharesName = std::ranges::all_of(
      group, [&](const DatedSurvey& own) { return own.series().compare(first.series(), Qt::CaseInsensitive) == 0; });
  const bool hasWords = first.series().contains(QRegularExpression(R"(\p{L})"));
  QString name = sharesName && hasWords && !taken.contains(first.series()) ? first.series() : first.line().name;
  taken << name;
  PlacedSurvey common = uniteElectrodes(group, isForced);
  common.line.name = name;
  QStringList files;
  for (DatedSurvey& own : group) {
    files << own.survey.source.name + " (" + QString::fromStdString(own.date.time) + ')';
    if (!own.date.otherwise.empty())
      notes.warn("the date of ", own.survey.source.name, " is read as ", own.date.time, ", but could be ",
                 own.date.otherwise, "; TIMES settles this");
    own.survey.placed = common;
    own.survey.isRepeat = &own != &first;
  }
  notes.inform("these are read as repeated surveys of line ", name, ": ", files.join(", "), ". REPEATS overrides this");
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
  const auto choice = run.choice<Repeats>("REPEATS");
  QStringList taken;
  for (const ImportedSurvey& survey : surveys) taken << survey.placed.line.name;
  std::vector<DatedSurvey> dated = dateEach(run, std::exchange(surveys, {}));
  refineTimes(dated);
  std::vector<std::vector<DatedSurvey>> groups;
  for (DatedSurvey& own : dated) {
    run.progress().check();
    const auto group = std::ranges::find_if(groups, [&](const std::vector<DatedSurvey>& others) {
      if (choice != Repeats::Detect)
        return choice == Repeats::OneLine && others.front().survey.partName() == own.survey.partName();
      const auto isSameTime = [&](const DatedSurvey& other) { return other.date.time == own.date.time; };
      return std::ranges::none_of(others, isSameTime) && repeats(others.front(), own, run.notes());
    });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(std::move(own));
  }
  for (std::vector<DatedSurvey>& group : groups) {
    if (group.size() > 1) joinGroup(group, choice == Repeats::OneLine, taken, run.notes());
    // The date of a survey that is not repeated orders nothing.
    if (const DatedSurvey& own = group.front(); group.size() == 1 && !own.date.otherwise.empty())
      run.notes().inform("the date of ", own.survey.source.name, " is read as ", own.date.time, ", but could be ",
                         own.date.otherwise, "; TIMES settles this");
    for (DatedSurvey& own : group) {
      own.survey.time = QString::fromStdString(own.date.time);
      surveys.push_back(std::move(own.survey));
    }
  }
}

}  // namespace geoelectric
