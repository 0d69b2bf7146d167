#pragma once

#include "providers/formats/electrode_table.h"

namespace geoelectric {

/// Applies an electrode table to a survey whose file puts its electrodes over an area. The table gives their true
/// places, or those of a few of them, or elevations in the file's own coordinates.
void applyAreaTable(FileSurvey& survey, const ElectrodeTable& table);

}  // namespace geoelectric
