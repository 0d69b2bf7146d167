#pragma once

#include <string>

#include "providers/formats/file_survey.h"

namespace geoelectric {

// Both take horizontal x and elevations, and the columns resistance, rhoa, k, error, ip and ip_error as far as the
// survey has them and the format holds them. Every value must be finite.

/// The general array, type 11, with CRLF. It holds resistances, or apparent resistivities where the survey has none.
/// It has no y, and takes B, or B and N, for electrodes at infinity. The ties become its global coordinates.
std::string writeRes2dinv(const FileSurvey& survey, const std::string& title);

/// A row has the errors of both its value and its IP, or of neither.
bool res2dinvHoldsErrors(const FileSurvey& survey);

std::string writeUnified(const FileSurvey& survey, const std::string& title);

}  // namespace geoelectric
