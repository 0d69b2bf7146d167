// Berezkin's normalized full gradient (NFG) of a profile.
#pragma once

#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/potential/nfg/options.h"

namespace geoelectric {

struct NfgSection : NfgFindings {
  std::vector<double> distances;  ///< Of the columns, evenly spaced from the first station to the last
  std::vector<double> levels;     ///< The stations' elevation at each column
  std::vector<double> depths;     ///< Of the rows' centres, evenly spaced down to maxDepth
  std::vector<double> values;     ///< Row by row; each row's mean is 1, before what is in the air is blanked
};

/// Continues a profile downwards as a normalized full gradient. Depths are in metres below the stations, which the
/// continuation takes to be level. They may be unevenly spaced, repeated and in any order.
NfgSection nfgSection(std::span<const Sample> readings, const NfgOptions& options, const Progress& progress = {});

/// The running integral of evenly spaced gradients, to fourth order: their potential, in units of the step.
std::vector<double> integrateGradient(std::span<const double> gradient);

}  // namespace geoelectric
