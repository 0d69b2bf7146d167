// Appraisal of the NFG against the extrema of the readings.
#pragma once

#include "algorithms/potential/nfg/findings.h"

namespace geoelectric {

/// The strong highs and lows of the readings that no singular point accounts for, strongest first. `peaks` are all the
/// maxima of the NFG, of which `findings.points` are those that were kept.
std::vector<MissedAnomaly> findMissedAnomalies(const NfgSurvey& survey, const std::vector<SingularPoint>& peaks,
                                               const NfgOptions& options, const NfgFindings& findings);

}  // namespace geoelectric
