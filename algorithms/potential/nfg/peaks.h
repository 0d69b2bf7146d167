// The maxima of the NFG, and the choice of harmonics by its greatest maximum.
#pragma once

#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/potential/nfg/spectrum.h"

namespace geoelectric {

/// Where to look for maxima.
struct PeakSearch {
  const Spectrum& spectrum;
  double maxDepth = 0;
  double finest = 0;  ///< The shortest half-wave worth trying, in metres
  /// For each node of the spectrum's grid, the metres to the edge of the survey, 0 outside it. Empty if the survey
  /// fills the grid.
  std::vector<double> clearance;
};

/// The maxima of the NFG in plan and depth, strongest first. Those near the edge of the survey are left out, because
/// the cut there grows false ones. `detail` is the number of nodes for each half-wave of the last harmonic.
std::vector<SingularPoint> findPeaks(const PeakSearch& search, int harmonics, double detail, const Progress& progress);

/// The peaks for N, then those for N/2 and N/4: beside a shallow source, a deep one shows only with fewer harmonics.
std::vector<SingularPoint> findPeaksAtAllScales(const PeakSearch& search, int harmonics, const Progress& progress);

/// Sets `findings.harmonics` to the N asked for, or else to the first clear maximum of the greatest peak against N,
/// listing the trials.
void chooseHarmonics(const PeakSearch& search, int asked, NfgFindings& findings, const Progress& progress);

}  // namespace geoelectric
