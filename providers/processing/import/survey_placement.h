#pragma once

#include "providers/formats/import.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// A line on the map that a file without coordinates is laid along.
struct Course {
  MetricFrame frame;
  LinePath path;
  bool startsAtZero = false;  ///< It starts at the file's distance 0, and not at its first electrode
};

/// An imported line or area at its place on the map.
struct PlacedSurvey {
  MetricFrame frame;
  SurveyLine line;
  bool hasElevation = false;
  bool isPlaced = true;  ///< False where nothing said where it lies, so that it is on y = 0
};

/// Settles a file's survey, and places it by its own map coordinates, along the course or a GPS track, or in the file's
/// local metres; then on the DEM.
PlacedSurvey placeSurvey(Run& run, FileSurvey& survey, ImportOptions options, std::optional<Course> course,
                         const QString& name, Notes& notes);

}  // namespace geoelectric
