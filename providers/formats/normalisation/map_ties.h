#pragma once

#include <vector>

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// Moves the electrodes from distances along the line to the map, between the survey's ties, which are in metres by
/// now. `written` are the sorted positions as the file had them, before any scale or topography.
void placeOnTies(FileSurvey& survey, const std::vector<double>& written);

}  // namespace geoelectric
