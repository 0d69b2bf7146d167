#pragma once

#include <cmath>
#include <utility>
#include <vector>

#include "providers/layers/survey.h"

namespace geoelectric {

/// A line with the readings of one time.
struct DatedLine {
  QString time;  ///< Empty for a line that was surveyed once
  SurveyLine line;
};

/// Sorts times that are numbers, dates, or texts that sort as dates do. An empty one comes first.
inline std::pair<double, QString> timeKey(const QString& time) {
  const double number = time.toDouble();
  return {time.isEmpty() ? -kInfinity : std::isnan(number) ? 0 : number, time};
}

/// By the values of a field, the earliest first.
std::vector<DatedLine> splitByField(const Survey& survey, const SurveyLine& line, const QString& field);

/// By the field `time`, the earliest first. A field that times each single reading divides nothing.
std::vector<DatedLine> splitByTime(const Survey& survey, const SurveyLine& line);

/// The readings of one time, which may be cut short, as to its day. An empty one takes the first, with a warning if
/// there are others.
SurveyLine chooseTime(const Survey& survey, const SurveyLine& line, const QString& time, Notes& notes);

}  // namespace geoelectric
