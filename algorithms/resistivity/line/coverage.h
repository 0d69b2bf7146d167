#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/resistivity/common/survey_fit.h"
#include "algorithms/resistivity/line/inversion.h"
#include "algorithms/resistivity/line/line_model.h"

namespace geoelectric::resistivity {

/// The model's cells between the first and the last electrode, down to `depth` metres. Where current electrodes run
/// far past the potential ones, as in a gradient sounding, the section ends half its depth beyond those.
std::vector<std::size_t> cellsOfSection(const LineModel& model, double depth);

/// The given cells with their resistivity, coverage and confidence.
/// `seenDepth` is the deepest readings' depth of investigation.
std::vector<InvertedCell> describeCells(const LineModel& model, std::span<const std::size_t> cells,
                                        const FittedCells& fitted, double seenDepth);

}  // namespace geoelectric::resistivity
