#include "providers/layers/survey_times.h"

#include <algorithm>
#include <map>
#include <utility>

#include "algorithms/survey/quality.h"

namespace geoelectric {

namespace {

std::vector<std::string> timesOfReadings(const Survey& survey, const SurveyLine& line, const QString& name) {
  std::vector<std::string> times;
  times.reserve(line.rows.size());
  for (const QString& time : survey.layer.textsIfPresent(name, line.rows)) times.push_back(time.toStdString());
  return times;
}

}  // namespace

std::vector<DatedLine> splitByTime(const Survey& survey, const SurveyLine& line) {
  if (!survey.layer.has("time") || !labelsSurveys(line.survey.readings, timesOfReadings(survey, line, "time")))
    return {{{}, line}};
  return splitByField(survey, line, "time");
}

std::vector<DatedLine> splitByField(const Survey& survey, const SurveyLine& line, const QString& field) {
  const std::vector<std::string> times = timesOfReadings(survey, line, field);
  SurveyLine bare = line;
  bare.rows.clear();
  bare.survey.readings.clear();
  std::map<std::pair<double, QString>, SurveyLine> byTime;
  for (std::size_t i = 0; i < times.size(); ++i) {
    const QString time = QString::fromStdString(times[i]);
    SurveyLine& own = byTime.try_emplace(timeKey(time), bare).first->second;
    own.rows.push_back(line.rows[i]);
    own.survey.readings.push_back(line.survey.readings[i]);
  }
  std::vector<DatedLine> lines;
  lines.reserve(byTime.size());
  for (auto& [key, own] : byTime) lines.push_back({key.second, std::move(own)});
  return lines;
}

SurveyLine chooseTime(const Survey& survey, const SurveyLine& line, const QString& time, Notes& notes) {
  std::vector<DatedLine> lines = splitByTime(survey, line);
  if (lines.size() == 1) {
    if (!time.isEmpty() && !survey.layer.textsIfPresent("time")[line.rows.front()].startsWith(time))
      throw InputError("line ", line.name, " was not surveyed at ", time, "; leave TIME empty");
    return line;
  }
  QStringList times;
  for (const DatedLine& own : lines) times << own.time;
  if (time.isEmpty()) {
    notes.warn("line ", line.name, " was surveyed at ", times.size(), " times, and only the readings of ",
               times.front(), " are taken; set TIME for the others");
    return lines.front().line;
  }
  const bool isWhole = times.contains(time);
  std::erase_if(lines, [&](const DatedLine& own) { return isWhole ? own.time != time : !own.time.startsWith(time); });
  if (lines.size() != 1)
    throw InputError("TIME is \"", time, "\", which is not one of the times of line ", line.name, ": ",
                     times.join(", "));
  return lines.front().line;
}

}  // namespace geoelectric
