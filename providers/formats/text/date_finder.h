#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The one reader of dates and clock times. Times are ISO 8601 text: 2017-03-15, or 2017-03-15T09:33:32.

namespace geoelectric {

/// The likeliest first.
enum class DateStyle : std::uint8_t { YearFirst, DayFirst, MonthFirst, ShortYearFirst, ShortDayFirst, ShortMonthFirst };

struct FoundDate {
  DateStyle style = DateStyle::YearFirst;
  std::string time;
  int day = 0;  ///< Since 1970
  std::string rest;
  int ending = -1;  ///< The last two of eight digits YYMMDDnn, which `rest` still has at `endingAt`
  std::size_t endingAt = 0;
  bool isUnlikely = false;  ///< The day comes first, though the clock has AM or PM

  FoundDate withEndingAsHour() const;
};

/// Each way to read a date in the text, the likeliest style first. With `isCell` the text is known to be about time, so
/// that 1.5.24, 2024 05 01 and a month with its year are dates too.
std::vector<FoundDate> findDates(std::string_view text, bool isCell = false);

/// From 1, for a month's English name or its start, in lower case; 0 for any other word.
int monthNamed(std::string_view word);

/// Seconds since midnight, from 9:05, 09:05:30.5, 2:10 PM or 9h05, perhaps with a zone.
std::optional<double> secondsOfClock(std::string_view text);

}  // namespace geoelectric
