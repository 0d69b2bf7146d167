#pragma once

#include <vector>

#include "algorithms/survey/joining.h"
#include "providers/processing/import/merged_layers.h"

namespace geoelectric {

/// Compares what each spread of a joined line shares with the earlier ones: readings, their reciprocals, and the
/// electrodes' elevations. The readings must have their new numbers. Each shared reading gets in `differences`, which
/// has a value for every row, its ratio to the earlier one less 1.
void compareOverlap(const MergedLayers& merged, const JoinedSpreads& group, std::vector<double>& differences,
                    Notes& notes);

/// Spreads that were measured one after another, or as normal and reciprocal runs, are one survey, so their readings
/// get the earliest of their times. Those that repeat one another on different days keep theirs. Returns whether any
/// time has changed.
bool uniteTimes(MergedLayers& merged, const JoinedSpreads& group, Notes& notes);

}  // namespace geoelectric
