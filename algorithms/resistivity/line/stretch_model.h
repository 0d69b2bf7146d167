#pragma once

#include <span>
#include <vector>

#include "algorithms/resistivity/common/cell_response.h"
#include "algorithms/resistivity/line/line_model.h"
#include "algorithms/resistivity/line/section_mesh.h"

namespace geoelectric::resistivity {

/// A grid for some readings on a stretch of a section. Near them its cells are the section's own; farther off, each is
/// the geometric mean of several.
struct StretchGrid {
  /// A part of one of its cells that is a cell of the section.
  struct Share {
    int own = 0;
    int cell = 0;
    float weight = 0;
  };

  LineLayout layout;
  LineGrid grid;
  std::vector<int> cellOf;    ///< For each element
  std::vector<Share> shares;  ///< By rising `own`

  StretchGrid(const SectionMesh& mesh, const LineSurvey& part);

  /// The resistivities of its cells, from the section's.
  std::vector<double> blend(std::span<const double> resistivity) const;
  /// What a model on it takes while it runs.
  double bytesNeeded() const;
};

/// What any readings would give over a section, in Ω, to the few per cent of its grid.
std::vector<double> roughResistances(const SectionMesh& mesh, const LineSurvey& survey,
                                     std::span<const double> resistivity, const Progress& progress);

}  // namespace geoelectric::resistivity
