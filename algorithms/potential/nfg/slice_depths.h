// Level and draped depth slices of the NFG.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "algorithms/potential/nfg/slices.h"

// Where slices lie, given the ground under stations that may stand on a datum above it.

namespace geoelectric {

/// The NFG on the nodes of the slices' grid, at a depth below the stations.
using LevelSlice = std::function<std::vector<double>(double depth)>;

/// Sets `result.depths` and `result.slices`, blank outside the survey and above the ground. `result` has its grid,
/// field and findings. `halfWave`, of the last harmonic, is the distance in depth over which the NFG changes markedly.
void cutSlices(const LevelSlice& sliceAt, double halfWave, const NfgSliceOptions& options, NfgSlices& result,
               const Progress& progress);

}  // namespace geoelectric
