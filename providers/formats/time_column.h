#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "algorithms/core/message.h"

// Columns of dates and times. All their cells are read in one way.

namespace geoelectric {

struct DateColumn {
  std::vector<std::string> times;   ///< ISO 8601; empty for a cell without a date
  std::vector<double> days;         ///< Since 1970; kNoValue for such a cell
  std::vector<std::string> rivals;  ///< The times in another order of day and month that suits as well; else none
  Message ambiguity;                ///< A warning that says so
};

/// The order of day, month and year is the one that suits the most cells. Of those that suit as many, it is the one
/// that keeps the dates closest if they `areClose`, as those of one survey are, and else the one in which they rise.
DateColumn readDateColumn(std::span<const std::string> cells, bool areClose = false);

struct TimeOrder {
  std::vector<std::size_t> ranks;  ///< For each cell, from 0 for the earliest. Blanks come first
  Message ambiguity;               ///< A warning, if the order could be another
};

/// Orders dates, clock times, numbers, and labels such as "day 2". Any others keep the order in which they first come.
TimeOrder orderTimes(std::span<const std::string> cells);

struct BookTimes {
  std::vector<double> values;     ///< kNoValue for a blank
  std::vector<std::string> days;  ///< The date of each row; empty where there is none
  bool clock = false;             ///< The values are seconds; otherwise they are the book's own numbers
  Message remark;                 ///< How plain numbers were read, if as a clock
  Message warning;
};

/// Reads times such as 9:05, 09:05:30.5, 2:10 PM, 0905, 090530, 9.05 and 2024-05-01T09:05, or plain numbers. A date may
/// be with the time or in `dates`, which has a cell for each; a blank one repeats the date above. `rows` name the cells
/// in errors.
BookTimes readBookTimes(std::span<const std::string> times, std::span<const std::string> dates,
                        std::span<const std::int64_t> rows);

}  // namespace geoelectric
