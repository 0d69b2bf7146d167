#include "algorithms/resistivity/line/line_model.h"

#include <utility>

#include "algorithms/core/parallel.h"

namespace geoelectric::resistivity {

LineModel::LineModel(PoleLayout layout, LineGrid grid, ModelCells cells, std::vector<Wavenumber> wavenumbers)
    : layout_(std::move(layout)),
      cells_(std::move(cells)),
      solver_(std::move(grid), layout_.poles, std::move(wavenumbers)),
      fields_(solver_.wavenumbers().size()),
      roots_(solver_.grid().size() * fields_.size() * kElementEntries) {
  parallelFor(solver_.grid().size(), [this](std::size_t element) {
    float* root = &roots_[element * fields_.size() * kElementEntries];
    for (const Wavenumber& wavenumber : solver_.wavenumbers()) {
      ElementMatrix matrix = elementMatrix(solver_.grid(), element, wavenumber.k);
      storeRoot(matrix, kElementNodes, wavenumber.weight * layout_.nearest / 2, root);
      root += kElementEntries;
    }
  });
}

double LineModel::bytesNeeded(const PoleLayout& layout, const LineGrid& grid, std::size_t wavenumbers) {
  const std::size_t poles = roundedUp(layout.poles.size(), kFloatLanes);
  const std::size_t floats = wavenumbers * (nodeCountOf(grid) * poles + grid.size() * kElementEntries);
  return 4 * static_cast<double>(floats) + ForwardSolver::bytesNeeded(grid, poles, wavenumbers);
}

std::vector<double> LineModel::potentials(std::span<const double> conductivity, const Progress& progress) {
  return solver_.potentials(conductivity, progress, fields_);
}

void LineModel::weigh(std::size_t element, float* rows) const {
  const float* root = &roots_[element * fields_.size() * kElementEntries];
  for (const ProbeFields& fields : fields_) {
    applyRoot(root, solver_.nodes().of(element), fields, rows);
    root += kElementEntries;
    rows += kElementNodes * fields.stride;
  }
}

}  // namespace geoelectric::resistivity
