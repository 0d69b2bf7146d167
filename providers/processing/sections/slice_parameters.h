#pragma once

#include "providers/layers/volumes.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// DEPTHS and ELEVATIONS.
void defineSliceLevels(Parameters& parameters);

/// Those that were asked for; none means that the depths are to be chosen.
std::vector<SliceLevel> readSliceLevels(const Run& run);

/// The slices of a field, blank below any MIN_CONFIDENCE. It warns of each that is blank throughout, and chooses round
/// depths that are not if `levels` is empty.
VolumeSlices blankedSlices(Run& run, const Volume& volume, const VolumeField& field, const QString& name,
                           std::vector<SliceLevel> levels, const Progress& progress);

}  // namespace geoelectric
