#pragma once

#include <span>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/core/progress.h"
#include "algorithms/fitting/footprint.h"
#include "algorithms/fitting/sample.h"

namespace geoelectric {

/// Interpolates the samples' values to the nodes of `grid` (usually `footprint.grid()`), with kNoValue outside the
/// footprint. The surface is a blend of local r³ splines: it has continuous curvature, as downward continuation needs,
/// and may overshoot at a step. Samples within a quarter of a cell of each other are averaged. Time is linear.
std::vector<double> gridSamples(std::span<const Sample> samples, const Footprint& footprint, const Grid& grid,
                                const Progress& progress = {});

/// Replaces each kNoValue by a smooth continuation of the other nodes, which levels off away from them.
void fillGaps(const Grid& grid, std::vector<double>& values);

/// Bicubic interpolation in a grid without gaps. Beyond the grid, the value at its edge.
double gridValueAt(const Grid& grid, std::span<const double> values, PlanPoint place);

}  // namespace geoelectric
