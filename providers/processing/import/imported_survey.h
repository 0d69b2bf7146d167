#pragma once

#include <optional>

#include "providers/formats/dates.h"
#include "providers/layers/survey.h"

namespace geoelectric {

/// A line on the map that a file without coordinates is laid along.
struct Course {
  MetricFrame frame;
  LinePath path;
  bool startsAtZero = false;  ///< It starts at the file's distance 0, and not at its first electrode
};

/// A survey file and what goes with it. Paths that are empty are not given.
struct SurveyFiles {
  QString name;  ///< Of the line
  QString path;
  QString electrodePath;
  QString ipPath;
  std::optional<Course> course;
};

/// A line, an area or a sounding of a file, at its place on the map.
struct ImportedSurvey {
  SurveyFiles source;
  FileSurvey file;  ///< What else it says; its columns are in `line`
  MetricFrame frame;
  SurveyLine line;
  ReadingNotes notes;
  bool hasZ = false;          ///< Its files give elevations, if only of 0
  bool hasElevation = false;  ///< Other than 0, or from a DEM
  bool isPlaced = true;       ///< False where nothing said where it lies, so that it is on y = 0
  SurveyDate date;            ///< If that is to be recorded
  bool isRepeat = false;      ///< Its electrodes are those of another

  QString partName() const { return file.parts.empty() ? QString() : QString::fromStdString(file.parts.front().name); }
};

}  // namespace geoelectric
