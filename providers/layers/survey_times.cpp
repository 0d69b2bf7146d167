#include "providers/layers/survey_times.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "algorithms/survey/quality.h"
#include "providers/formats/time_column.h"

namespace geoelectric {

namespace {

std::vector<std::string> timesOfReadings(const SurveyLayers& survey, const SurveyLine& line, const QString& name) {
  std::vector<std::string> times;
  times.reserve(line.rows.size());
  for (const QString& time : survey.layer.textsIfPresent(name, line.rows)) times.push_back(time.toStdString());
  return times;
}

}  // namespace

std::vector<DatedLine> splitByTime(const SurveyLayers& survey, const SurveyLine& line) {
  if (!survey.layer.has("time") || !labelsSurveys(line.survey.readings, timesOfReadings(survey, line, "time")))
    return {{{}, line}};
  return splitByField(survey, line, "time");
}

std::vector<RowGroup> groupByTime(const std::vector<QString>& times, std::span<const std::size_t> rows,
                                  Message* ambiguity) {
  std::vector<std::string> cells;
  cells.reserve(times.size());
  for (const QString& time : times) cells.push_back(time.toStdString());
  const TimeOrder order = orderTimes(cells);
  if (ambiguity) *ambiguity = order.ambiguity;
  std::vector<RowGroup> groups;
  for (std::size_t i = 0; i < times.size(); ++i) {
    groups.resize(std::max(groups.size(), order.ranks[i] + 1));
    groups[order.ranks[i]].name = times[i];
    groups[order.ranks[i]].rows.push_back(rows[i]);
  }
  return groups;
}

std::vector<DatedLine> splitByField(const SurveyLayers& survey, const SurveyLine& line, const QString& field,
                                    Message* ambiguity) {
  SurveyLine bare = line;
  bare.rows.clear();
  bare.survey.readings.clear();
  std::vector<std::size_t> readings(line.rows.size());
  std::iota(readings.begin(), readings.end(), 0);
  std::vector<DatedLine> lines;
  for (const RowGroup& group : groupByTime(survey.layer.textsIfPresent(field, line.rows), readings, ambiguity)) {
    SurveyLine& own = lines.emplace_back(DatedLine{group.name, bare}).line;
    for (const std::size_t i : group.rows) {
      own.rows.push_back(line.rows[i]);
      own.survey.readings.push_back(line.survey.readings[i]);
    }
  }
  return lines;
}

SurveyLine chooseTime(const SurveyLayers& survey, const SurveyLine& line, const QString& time, Notes& notes) {
  std::vector<DatedLine> lines = splitByTime(survey, line);
  if (lines.size() == 1) {
    if (!time.isEmpty() && !survey.layer.textsIfPresent("time")[line.rows.front()].startsWith(time))
      throw InputError(msg::tr("line %1 was not surveyed at %2; leave TIME empty", line.name, time));
    return line;
  }
  QStringList times;
  for (const DatedLine& own : lines) times << own.time;
  if (time.isEmpty()) {
    notes.warn(
        msg::tr("line %1 was surveyed at %2 times, and only the readings of %3 are taken; set TIME for the others",
                line.name, times.size(), times.front()));
    return lines.front().line;
  }
  const bool isWhole = times.contains(time);
  std::erase_if(lines, [&](const DatedLine& own) { return isWhole ? own.time != time : !own.time.startsWith(time); });
  if (lines.size() != 1)
    throw InputError(
        msg::tr("TIME is \"%1\", which is not one of the times of line %2: %3", time, line.name, times.join(", ")));
  return lines.front().line;
}

}  // namespace geoelectric
