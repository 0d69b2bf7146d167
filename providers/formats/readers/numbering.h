#pragma once

#include <array>
#include <vector>

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// A, B, M and N as a file numbers them; −1 is remote however it counts.
using ElectrodeNumbers = std::vector<std::array<int, 4>>;

/// Sets the readings, and the electrodes if the file lists none. Numbers count from 1, with 0 for a remote electrode,
/// unless the file shows that they count from 0. Add the value columns first: they are the best evidence.
void setNumberedReadings(FileSurvey& survey, const ElectrodeNumbers& numbers, FirstNumber first);

}  // namespace geoelectric
