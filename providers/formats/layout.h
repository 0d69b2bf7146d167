#pragma once

#include "algorithms/survey/line_path.h"
#include "providers/formats/file_survey.h"

namespace geoelectric {

/// Marks as remote the one or two electrodes that serve many readings from far beside or beyond the line.
void findRemoteElectrodes(FileSurvey& survey);

/// Whether the near electrodes have coordinates in plan, and not just a distance along x.
bool liesInPlan(const FileSurvey& survey);

/// Whether any near electrode has an elevation other than 0.
bool hasElevations(const FileSurvey& survey);

/// Throws for a 3D or borehole layout, naming it.
void requireSurfaceLine(const FileSurvey& survey);

/// Gives the electrodes their elevations from the topography, and turns distances along the ground into horizontal
/// ones.
void layOnTopography(FileSurvey& survey);

/// The line through the near electrodes. Its distances count from the first, or are their x if they do not lie in plan.
LinePath planPathOf(const FileSurvey& survey);

/// The survey in the coordinates of its line. An electrode without an elevation is at 0.
LineSurvey lineSurveyOf(const FileSurvey& survey);

}  // namespace geoelectric
