#include "algorithms/resistivity/line/line_model.h"

#include <utility>

#include "algorithms/core/parallel.h"

namespace geoelectric::resistivity {

namespace {

/// An inversion scales each reading to the fine grid's, so it needs few wavenumbers.
std::vector<Wavenumber> roughWavenumbers(const LineLayout& layout) {
  return wavenumbersFor(layout, 3e-3);
}

}  // namespace

LineModel::LineModel(const LineLayout& layout, LineGrid grid, std::vector<int> cellOfElements)
    : electrodeNodes_(layout.nodes.size()),
      unit_(layout.nearest),
      cellOf_(std::move(cellOfElements)),
      solver_(std::move(grid), layout.nodes, roughWavenumbers(layout)),
      fields_(solver_.wavenumbers().size()),
      roots_(solver_.grid().size() * fields_.size() * kElementEntries) {
  parallelFor(solver_.grid().size(), [this](std::size_t element) {
    float* root = &roots_[element * fields_.size() * kElementEntries];
    for (const Wavenumber& wavenumber : solver_.wavenumbers()) {
      ElementMatrix matrix = elementMatrix(solver_.grid(), element, wavenumber.k);
      storeRoot(matrix, kElementNodes, wavenumber.weight * unit_ / 2, root);
      root += kElementEntries;
    }
  });
}

double LineModel::bytesNeeded(const LineLayout& layout, const LineGrid& grid) {
  const std::size_t wavenumbers = roughWavenumbers(layout).size();
  const std::size_t electrodeNodes = roundedUp(layout.nodes.size(), kFloatLanes);
  const std::size_t floats = wavenumbers * (nodeCountOf(grid) * electrodeNodes + grid.size() * kElementEntries);
  return 4 * static_cast<double>(floats) + ForwardSolver::bytesNeeded(grid, electrodeNodes, wavenumbers);
}

std::vector<double> LineModel::potentials(std::span<const double> conductivity, const Progress& progress) {
  return solver_.potentials(conductivity, progress, fields_);
}

void LineModel::release() {
  for (PointSourceFields& fields : fields_) fields = {};
}

void LineModel::weigh(std::size_t element, float* rows) const {
  const float* root = &roots_[element * fields_.size() * kElementEntries];
  for (const PointSourceFields& fields : fields_) {
    applyRoot(root, solver_.nodes().of(element), fields, rows);
    root += kElementEntries;
    rows += kElementNodes * fields.stride;
  }
}

}  // namespace geoelectric::resistivity
