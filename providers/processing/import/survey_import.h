#pragma once

#include <vector>

#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"
#include "providers/processing/import/imported_survey.h"
#include "providers/processing/import/shared_notes.h"

namespace geoelectric {

// The import of one survey file, for the algorithms that read one or many.

/// FORMAT.
void defineSurveyFormat(Parameters& parameters);
/// SOURCE_CRS.
void defineSourceCrs(Parameters& parameters);
/// The advanced options of reading a file, TARGET_CRS and the outputs. With `forOneFile`, IP_FILE and LINE_NAME too.
void defineSurveyImport(Parameters& parameters, bool forOneFile);

/// Reads a file, and places what it holds, except soundings: see placeSoundings. What concerns one of several parts
/// goes to `partNotes`.
std::vector<ImportedSurvey> importFile(Run& run, const SurveyFiles& files, Notes& notes, SharedNotes& partNotes,
                                       const Progress& progress);

/// Sets OUTPUT and OUTPUT_ELECTRODES, in the frame of the first survey.
void setSurveyLayers(Run& run, std::vector<ImportedSurvey> surveys);

}  // namespace geoelectric
