#pragma once

#include "providers/formats/import.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// An imported line at its place on the map.
struct PlacedSurvey {
  MetricFrame frame;
  SurveyLine line;
  bool hasElevation = false;
};

/// Settles a file's survey, and places it by its own map coordinates, along ROUTE, or on y = 0; then on the DEM.
PlacedSurvey placeSurvey(Run& run, FileSurvey& survey, ImportOptions options);

}  // namespace geoelectric
