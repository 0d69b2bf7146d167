#pragma once

#include <cstdint>
#include <string_view>

// The columns of an SP or mise-à-la-masse field book, beside its places and values.

namespace geoelectric {

enum class BookRole : std::uint8_t { None, Station, Time, Date, Base, Reference, From, To, Current, Error, Loop };

/// What a heading or a field's name stands for, in English or Chinese and with any unit: "Time", "from_m", "I (mA)".
BookRole bookRoleOf(std::string_view heading);

/// Amperes in the unit that a current's heading states; kNoValue if it states none.
double amperesIn(std::string_view heading);

/// Whether a station's name marks it as a base: BASE, Base 2, BS, 基点.
bool namesABase(std::string_view station);

}  // namespace geoelectric
