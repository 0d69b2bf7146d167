// Self-potential data reduction: drift, reference and closure corrections.
#pragma once

#include <cstddef>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/progress.h"
#include "algorithms/potential/reduction/drift.h"

namespace geoelectric {

struct ReductionOptions {
  double tolerance = 0;     ///< Metres within which two rows are one station; 0 chooses
  bool alternate = false;   ///< Leapfrogged electrodes kept their leads, so every second reading of a line is reversed
  bool allowParts = false;  ///< Unconnected parts each get a zero of their own, and are no error
  bool keepsBases = false;  ///< No base reading is left out as a blunder
};

/// A reading that returns to ground whose potential the earlier readings already give.
struct Misclosure {
  std::size_t row = 0;
  double value = 0;          ///< The reading, less what the earlier ones predict
  std::size_t readings = 0;  ///< Around the loop; 2 for a station read twice against one reference
  bool suspect = false;      ///< Far larger than the noise explains
};

/// Potentials are in the readings' unit, per ampere where there are currents.
struct Reduction {
  Ties ties;
  Drift drift;
  std::vector<double> potentials;  ///< For each node of `ties`; kNoValue where no reading reaches it
  std::vector<double> residuals;   ///< For each row: the reading less its drift, less the adjusted difference
  std::vector<Misclosure> misclosures;
  double noise = kNoValue;  ///< Of one reading, from the residuals; kNoValue without a loop
  std::vector<Message> remarks;
  std::vector<Message> warnings;
};

/// Reduces raw readings to one potential for each station: removes the drift, divides by the current, and adjusts the
/// network of differences by weighted least squares. The zero is the first marked base of an SP survey, and otherwise
/// the first reference. Throws InputError if times run backwards or the network is in unconnected parts.
Reduction reduceReadings(const FieldBook& book, const ReductionOptions& options = {}, const Progress& progress = {});

}  // namespace geoelectric
