// Drift correction by base-station loops.
#pragma once

#include <cstddef>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/potential/reduction/ties.h"

namespace geoelectric {

/// The electrodes' drift through a survey. Each list has an entry for every row.
struct Drift {
  std::vector<double> values;         ///< To subtract from the readings
  std::vector<double> times;          ///< With gaps filled and midnights passed; the row's position where none has one
  std::vector<std::size_t> sessions;  ///< Counts days, and other stretches that the drift is not carried across
  std::vector<bool> isBase;           ///< The row is a usable base reading
  std::vector<bool> isSpent;          ///< It has given the drift, and says nothing more of the ground
  std::vector<std::size_t> blunders;  ///< Base readings that are left out
  double range = 0;                   ///< The greatest drift less the least
  std::vector<Message> warnings;
};

/// Follows the drift from one base reading to the next, linearly in time, and holds it beyond the first and the last.
/// A base is a station marked as one, the reference's own place, or a station that opens and closes a line or a set-up.
/// A base reading that drift cannot explain is named, and left out unless `keepsBases`. Throws InputError if times run
/// backwards.
Drift findDrift(const FieldBook& book, const Ties& ties, bool keepsBases = false);

}  // namespace geoelectric
