#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/inversion/lambda_path.h"
#include "algorithms/resistivity/line/inversion.h"
#include "algorithms/resistivity/line/line_model.h"

namespace geoelectric::resistivity {

/// The model's cells between the first and the last electrode, down to `depth` metres. Where current electrodes run
/// far past the potential ones, as in a gradient sounding, the section ends half its depth beyond those.
std::vector<std::size_t> cellsOfSection(const LineModel& model, double depth);

/// The given cells with their resistivity, coverage and confidence.
///
/// Sensitivity per area falls with depth even where the section is sound, as the features that can be seen grow.
/// So confidence rests on a cell's signal: by how many errors, in root sum of squares, the readings would move if
/// a patch there changed by a factor e. The patch's area grows with depth. A good signal is the upper decile's at
/// `seenDepth`, the deepest readings' depth of investigation, or 2 if that is more. Confidence is 1 for a good
/// signal, and falls to 0 at a third of it.
std::vector<InvertedCell> describeCells(const LineModel& model, std::span<const std::size_t> cells,
                                        std::span<const double> resistivity, const ScaledJacobian& jacobian,
                                        double seenDepth);

}  // namespace geoelectric::resistivity
