#pragma once

#include "providers/formats/import.h"

namespace geoelectric {

/// Decides whether a lone column of values holds resistances or apparent resistivities, and which units U and I have,
/// by which reading of them agrees with the rest of the file. `knowsSpacing` is false for bare electrode numbers.
void settleValueUnits(FileSurvey& survey, ValueKind kind, bool knowsSpacing);

/// Turns the errors into fractions, and questions those that are implausible. It needs resistance and k to be filled.
void settleErrors(FileSurvey& survey, ErrorUnit chosen);

/// Warns of apparent resistivities that no ground has.
void questionResistivities(FileSurvey& survey);

}  // namespace geoelectric
