#pragma once

#include <vector>

#include "providers/processing/import/survey_import.h"

namespace geoelectric {

/// POINTS, AZIMUTH, SOUNDING_SPACING and what a sounding table may leave open.
void defineSoundingImport(Parameters& parameters);

/// Puts the centre of each sounding among the surveys at a point of POINTS, at its table's coordinates, or along its
/// route, and lays its electrodes out from there, on the DEM if there is one.
void placeSoundings(Run& run, std::vector<ImportedSurvey>& surveys);

}  // namespace geoelectric
