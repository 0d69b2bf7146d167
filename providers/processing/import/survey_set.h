#pragma once

#include <vector>

#include "providers/processing/import/survey_import.h"

namespace geoelectric {

/// The surveys of FILES and of the lists among them, each with its own name, and with the electrode file beside it and
/// its line from ROUTES or the list, as far as it has those. The files that are found this way are protected as inputs.
std::vector<SurveyFiles> gatherSurveyFiles(Run& run);

}  // namespace geoelectric
