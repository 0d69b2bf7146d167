#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "providers/formats/file_survey.h"

// When a survey was measured. Times are ISO 8601 text: 2017-03-15, or 2017-03-15T09:33:32.

namespace geoelectric {

/// Whether the text holds a date with a year of four digits.
bool holdsDate(std::string_view text);

/// The likeliest time in the text; empty if it has none.
std::string timeIn(std::string_view text);

/// Where a file's date may be written.
struct DateSources {
  std::string name;  ///< Without its extension
  std::string folder;
  std::string content;
};

struct SurveyDate {
  std::string time;       ///< From the name, else the content, else the folder; empty if none has one
  std::string recorded;   ///< From the content
  std::string series;     ///< The name without its date, and without words such as "before" and "day3"
  bool isVague = false;   ///< The name has no word beside its date, or the date could be any number
  std::string otherwise;  ///< Another reading of the date that nothing rules out
};

/// Dates such as 01.02.2020 and 170315 are read in the one way that suits the most files and their contents.
std::vector<SurveyDate> dateSurveys(std::span<const DateSources> files);

/// The time of each reading, if the file's own dates divide it into repeated surveys; else empty. The log is
/// warned if the order of day and month stays open.
std::vector<std::string> timesOfRepeats(const Survey& survey, const std::vector<std::string>& readingDates,
                                        ImportLog& log);

}  // namespace geoelectric
