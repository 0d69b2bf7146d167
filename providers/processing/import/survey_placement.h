#pragma once

#include "providers/formats/interpretation.h"
#include "providers/processing/framework/run.h"
#include "providers/processing/import/imported_survey.h"

namespace geoelectric {

/// Turns the map coordinates of the electrode table, or else of the file, into metres, and returns their frame.
std::optional<MetricFrame> takeMapCoordinates(Run& run, FileSurvey& survey, ImportOptions& options, bool hasCourse,
                                              Notes& notes);

/// Places a survey by its own map coordinates, which are in `ownFrame`; along its course or a GPS track; or in the
/// file's local metres. Then it is laid on the DEM.
void placeSurvey(Run& run, const LocalSurvey& survey, const std::optional<MetricFrame>& ownFrame,
                 ImportedSurvey& placed, Notes& notes);

}  // namespace geoelectric
