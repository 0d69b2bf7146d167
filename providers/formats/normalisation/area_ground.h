#pragma once

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// Gives electrodes that have no elevations those of the survey's surface, which is linear on the triangles between its
/// points, and turns a grid that was taped along the ground into horizontal coordinates.
void layOnSurface(FileSurvey& survey);

}  // namespace geoelectric
