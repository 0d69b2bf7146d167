#pragma once

#include <optional>

#include "algorithms/survey/ip_units.h"
#include "providers/formats/interpretation.h"

namespace geoelectric {

/// Whether the survey has one column of resistances or apparent resistivities, and that holds the other of the two.
/// It goes by which agrees with the rest of the file. `knowsSpacing` is false for bare electrode numbers.
bool valuesAreMisnamed(const FileSurvey& survey, ValueKind kind, bool knowsSpacing, ImportLog& log);

/// The one of U, I and R that the others show to be in another unit, if any.
std::optional<ColumnUnit> findSignalUnit(const FileSurvey& survey, ImportLog& log);

/// What the errors are. `ofValues` is the basis of the file's own value. It needs resistance and k to be filled.
ErrorBasis errorBasisOf(const FileSurvey& survey, ErrorUnit chosen, ErrorBasis ofValues, ImportLog& log);

/// Warns of relative errors that are implausible.
void questionErrors(const Survey& survey, ImportLog& log);

/// Warns of apparent resistivities that no ground has.
void questionResistivities(const Survey& survey, ImportLog& log);

/// Warns of IP values that no ground has: too large, too small, or of the wrong sign.
void questionIp(const FileSurvey& survey, ImportLog& log);

}  // namespace geoelectric
