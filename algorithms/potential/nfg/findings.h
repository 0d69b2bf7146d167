// The singular points of the normalized full gradient (NFG), and their appraisal.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/potential/nfg/options.h"

namespace geoelectric {

/// Throws InputError for a setting that is out of range.
void checkNfgOptions(const NfgOptions& options);

/// How deep to search a survey of a given length.
double searchDepth(const NfgOptions& options, double length);

/// Whether a peak stands above the ripples of the strongest.
inline bool isStrongPeak(const SingularPoint& peak, const SingularPoint& strongest) {
  return peak.nfg - 1 >= 0.2 * (strongest.nfg - 1);
}

/// The survey in which peaks were found.
struct NfgSurvey {
  std::span<const Sample> stations;
  bool profile = true;
  double length = 0;                      ///< Metres; of a map, its longer side
  double spacing = 0;                     ///< Between stations
  std::function<bool(PlanPoint)> covers;  ///< Whether a place is in the survey
  std::span<const SingularPoint> masked;  ///< Peaks that show once the other sources are subtracted
};

/// Keeps the distinct, strong peaks as `findings.points`, fits a depth to each, finds long bodies and missed anomalies,
/// settles the depth to show, and warns of what limits the result. `peaks` have their `level`, and run by falling
/// harmonics, then by falling strength.
void completeFindings(const NfgSurvey& survey, const std::vector<SingularPoint>& peaks, const NfgOptions& options,
                      NfgFindings& findings, const Progress& progress);

}  // namespace geoelectric
