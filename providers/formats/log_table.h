#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/numbers.h"
#include "providers/formats/text/table.h"

namespace geoelectric {

/// An interval of a borehole. What its row leaves blank is empty, or kNoValue.
struct LogRow {
  std::size_t row = 0;  ///< In the table
  std::string hole;
  PlanPoint collar{kNoValue, kNoValue};
  double from = 0;  ///< Metres below the collar
  double to = 0;
  std::string lithology;
  double resistivity = kNoValue;  ///< Ωm
  double dip = kNoValue;
};

struct LogTable {
  std::vector<LogRow> rows;
  bool hasX = false;
  bool hasY = false;
  double planUnit = kNoValue;  ///< Metres in the unit that the table states for x and y, which are converted
  std::vector<Message> warnings;
};

/// Whether a heading names the depth, top or bottom of an interval.
bool namesLogDepth(std::string_view heading);

/// Reads `from` and `to` (or `top` and `bottom`, or one `depth`), and `lithology`, `rho` or both, under these or other
/// usual names and in any unit. `labelOf` names a row in errors; by default it is its line.
LogTable readLogTable(const Table& table, const std::function<Message(std::size_t row)>& labelOf = {});

}  // namespace geoelectric
