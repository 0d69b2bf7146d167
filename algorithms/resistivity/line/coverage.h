#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/resistivity/common/survey_fit.h"
#include "algorithms/resistivity/line/inversion.h"
#include "algorithms/resistivity/line/section_mesh.h"

namespace geoelectric::resistivity {

/// The section's cells, with their values, coverage and confidence, and the place of each in the mesh.
struct SectionCells {
  std::vector<InvertedCell> cells;
  std::vector<std::size_t> indices;
};

/// The cells between the first and the last electrode, down to the mesh's depth; with `dropsUnseen`, only the rows
/// that the readings sense. Where current electrodes run far past the potential ones, as in a gradient sounding, the
/// section ends half its depth beyond those.
SectionCells describeCells(const SectionMesh& mesh, const FittedCells& fitted, bool dropsUnseen);

}  // namespace geoelectric::resistivity
