#pragma once

#include <optional>

#include "providers/processing/framework/parameters.h"
#include "providers/processing/import/survey_placement.h"

namespace geoelectric {

// The import of one survey file, for the algorithms that read one or many.

/// FORMAT.
void defineSurveyFormat(Parameters& parameters);
/// SOURCE_CRS.
void defineSourceCrs(Parameters& parameters);
/// The advanced options of reading a file, TARGET_CRS and the outputs. With `forOneFile`, IP_FILE and LINE_NAME too.
void defineSurveyImport(Parameters& parameters, bool forOneFile);

/// A survey file and what goes with it. Paths that are empty are not given.
struct SurveyFiles {
  QString name;  ///< Of the line
  QString path;
  QString electrodePath;
  QString ipPath;
  std::optional<Course> course;
};

struct ImportedSurvey {
  PlacedSurvey placed;
  OutputLayer readings;
  bool hasZ = false;  ///< Its electrodes have elevations, if only of 0
};

ImportedSurvey importSurvey(Run& run, const SurveyFiles& files, Notes& notes, const Progress& progress);

}  // namespace geoelectric
