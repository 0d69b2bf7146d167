#pragma once

#include "algorithms/survey/line_path.h"
#include "providers/formats/file_survey.h"

namespace geoelectric {

/// Marks as remote the one or two electrodes that serve many readings from far beside or beyond the others.
void findRemoteElectrodes(FileSurvey& survey);

/// Whether the near electrodes have coordinates in plan, and not just a distance along x.
bool liesInPlan(const FileSurvey& survey);

/// Whether any near electrode has an elevation other than 0.
bool hasElevations(const FileSurvey& survey);

/// Whether the near electrodes cover an area, or bend by more than `mostBend`.
bool coversArea(const FileSurvey& survey, double mostBend);

/// Sets `isArea`. Throws for a borehole layout, naming it.
void settleLayout(FileSurvey& survey);

/// Gives the electrodes their elevations from the topography, and turns distances along the ground into horizontal
/// ones.
void layOnTopography(FileSurvey& survey);

/// The line through the near electrodes. Its distances count from the first, or are their x if they do not lie in plan.
/// For an area it is the x axis.
LinePath planPathOf(const FileSurvey& survey);

/// The survey in the coordinates of its line. An electrode without an elevation is at 0. Those of an area keep their
/// y as an offset.
LineSurvey lineSurveyOf(const FileSurvey& survey);

}  // namespace geoelectric
