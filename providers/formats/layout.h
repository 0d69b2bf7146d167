#pragma once

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// Marks as remote the one or two electrodes that serve many readings from far beside or beyond the others.
void findRemoteElectrodes(FileSurvey& survey);

/// Sets `isArea`. Throws for a borehole layout, naming it.
void classifyLayout(FileSurvey& survey);

/// Gives the electrodes their elevations from the topography, and turns distances along the ground into horizontal
/// ones.
void layOnTopography(FileSurvey& survey);

}  // namespace geoelectric
