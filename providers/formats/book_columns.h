#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// The columns of an SP or mise-à-la-masse field book, beside its places and values.

namespace geoelectric {

enum class BookRole : std::uint8_t { None, Station, Time, Date, Base, Reference, From, To, Current, Error, Loop };

/// What a heading or a field's name stands for, in English or Chinese and with any unit: "Time", "from_m", "I (mA)".
BookRole bookRoleOf(std::string_view heading);

/// Amperes in the unit that a current's heading states; kNoValue if it states none.
double amperesIn(std::string_view heading);

/// Whether a station's name marks it as a base: BASE, Base 2, BS, 基点.
bool namesABase(std::string_view station);

struct BookTimes {
  std::vector<double> values;     ///< kNoValue for a blank
  std::vector<std::string> days;  ///< The date of each row; empty where there is none
  bool clock = false;             ///< The values are seconds; otherwise they are the book's own numbers
};

/// Reads times such as 9:05, 09:05:30.5, 2:10 PM, 0905 and 2024-05-01T09:05, or plain numbers. A date may be with the
/// time or in `dates`, which has a cell for each; a blank one repeats the date above. `rows` name the cells in errors.
BookTimes readBookTimes(std::span<const std::string> times, std::span<const std::string> dates,
                        std::span<const std::int64_t> rows);

}  // namespace geoelectric
