#pragma once

#include <span>
#include <string>
#include <vector>

#include "providers/layers/survey.h"

namespace geoelectric {

/// A line with the readings of one time.
struct DatedLine {
  QString time;  ///< Empty for a line that was surveyed once
  SurveyLine line;
};

/// The `rows`, which each have one of `times`, grouped by those, the earliest first, as by orderTimes. Those without
/// one come before all. `ambiguity` gets a warning if the order could be another.
std::vector<RowGroup> groupByTime(const std::vector<QString>& times, std::span<const std::size_t> rows,
                                  Message* ambiguity = nullptr);

/// By the values of a field, the earliest first.
std::vector<DatedLine> splitByField(const SurveyLayers& survey, const SurveyLine& line, const QString& field,
                                    Message* ambiguity = nullptr);

/// By the field `time`, the earliest first. A field that times each single reading divides nothing.
std::vector<DatedLine> splitByTime(const SurveyLayers& survey, const SurveyLine& line);

/// The readings of one time, which may be cut short, as to its day. An empty one takes the first, with a warning if
/// there are others.
SurveyLine chooseTime(const SurveyLayers& survey, const SurveyLine& line, const QString& time, Notes& notes);

}  // namespace geoelectric
