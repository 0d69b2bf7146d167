#pragma once

#include <optional>

#include "providers/processing/framework/parameters.h"
#include "providers/processing/import/shared_notes.h"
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

/// A line, an area or a sounding of a file.
struct ImportedSurvey {
  SurveyFiles source;
  FileSurvey file;
  PlacedSurvey placed;
  std::vector<QString> defects;  ///< Why each reading cannot be used, or empty
  QString time;                  ///< When it was measured, if that is to be recorded
  bool isRepeat = false;         ///< Its line and electrodes are those of another

  QString partName() const { return file.parts.empty() ? QString() : QString::fromStdString(file.parts.front().name); }
};

/// Reads a file, and places what it holds, except soundings: see placeSoundings. What concerns one of several parts
/// goes to `partNotes`.
std::vector<ImportedSurvey> importFile(Run& run, const SurveyFiles& files, Notes& notes, SharedNotes& partNotes,
                                       const Progress& progress);

/// Sets OUTPUT and OUTPUT_ELECTRODES, in the frame of the first survey.
void setSurveyLayers(Run& run, std::vector<ImportedSurvey> surveys);

}  // namespace geoelectric
