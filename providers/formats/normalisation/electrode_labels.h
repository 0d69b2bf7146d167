#pragma once

#include <optional>

#include "providers/formats/electrode_table.h"

namespace geoelectric {

/// Numbers such as 101 to 110 and 201 to 210 are labels, and not a count of electrodes. For a table that has such,
/// this leaves the survey only the electrodes that exist, each with its label, and returns the table with their places
/// in the list for numbers. A number that the table has at two places is an error.
std::optional<ElectrodeTable> matchLabels(FileSurvey& survey, const ElectrodeTable& table);

}  // namespace geoelectric
