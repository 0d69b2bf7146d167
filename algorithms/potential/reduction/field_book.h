#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/numbers.h"

namespace geoelectric {

enum class BookIssue : std::uint8_t {
  TimesBackwards,
  BaseInvalid,
  BaseBlunder,
  BaseJump,
  BaseMissing,
  Misclosure,
  Unconnected
};

/// One reading of an SP or mise-à-la-masse survey: value = current · (U(station) − U(reference)) + drift(time).
struct BookRow {
  std::int64_t number = 0;  ///< Names the row in messages
  PlanPoint place;          ///< Of the roving electrode, in metres; kNoValue if it is not known
  std::string line;
  std::string station;    ///< May be empty: the place then tells stations apart
  std::string reference;  ///< A station, a distance, or any name for one set-up of the reference electrode
  std::string day;
  double distance = kNoValue;
  double value = kNoValue;  ///< kNoValue for a reading that is not to be used
  double time = kNoValue;
  double current = 1;  ///< Amperes
  double error = 1;    ///< The standard deviation of `value`
  bool base = false;   ///< Its station is read again and again, to follow the drift
};

enum class BookLayout : std::uint8_t {
  References,  ///< Many readings share each reference
  Pairs,       ///< Gradient or leapfrog readings, each from its `reference` to its `station`
  Chain,       ///< The same, each from the station of the row before it on its line
};

/// Readings in the order in which they were taken.
struct FieldBook {
  std::vector<BookRow> rows;
  BookLayout layout = BookLayout::References;
  bool clock = false;       ///< Times are seconds by a clock, and not numbers in any unit
  bool hasCurrent = false;  ///< It is a mise-à-la-masse survey
  bool hasErrors = false;

  /// "row 4", or "rows 2 to 5, 9 and 12", for rising positions in `rows`. A long list is cut short.
  Message describe(std::span<const std::size_t> positions) const;
  Message describe(std::size_t position) const { return describe({&position, 1}); }
};

}  // namespace geoelectric
