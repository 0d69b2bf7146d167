#pragma once

#include "providers/formats/electrode_table.h"

namespace geoelectric {

/// Takes the table as the course of the line, if it is a GPS track: points along the line that are not one for each
/// electrode, or are too rough to give their spacing. The electrodes keep their distances. Returns whether it was one.
bool takeAsTrack(FileSurvey& survey, const ElectrodeTable& table);

}  // namespace geoelectric
