#pragma once

#include <string_view>

#include "providers/formats/import.h"

namespace geoelectric {

/// How a unit of IP compares with mV/V, to which a mrad is taken to be equal.
struct IpScale {
  double factor = kNoValue;  ///< kNoValue for a unit that is not in proportion to it, such as ms
  bool isPhase = false;
};
/// Values without a unit are in mV/V.
IpScale ipScaleOf(std::string_view unit);

/// Decides whether a lone column of values holds resistances or apparent resistivities, and which units U and I have,
/// by which reading of them agrees with the rest of the file. `knowsSpacing` is false for bare electrode numbers.
void settleValueUnits(FileSurvey& survey, ValueKind kind, bool knowsSpacing);

/// Turns the errors into fractions, and questions those that are implausible. It needs resistance and k to be filled.
void settleErrors(FileSurvey& survey, ErrorUnit chosen);

/// Warns of apparent resistivities that no ground has.
void questionResistivities(FileSurvey& survey);

/// Warns of IP values that no ground has: too large, too small, or of the wrong sign.
void questionIp(FileSurvey& survey);

}  // namespace geoelectric
