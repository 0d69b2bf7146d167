#pragma once

#include "providers/formats/interpretation.h"

namespace geoelectric {

/// Decides whether an electrode that stays put while its partner moves is real, or stands in for a remote electrode.
/// The file's own factors decide; without them, one at 0, −1, 999 or the like is questioned.
/// Such a one leaves the layout. Returns Interpretation::remoteRatios.
std::vector<double> interpretFixedElectrodes(FileSurvey& survey, FixedElectrode chosen);

}  // namespace geoelectric
