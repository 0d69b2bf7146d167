#pragma once

#include <vector>

#include "algorithms/resistivity/common/cell_model.h"
#include "algorithms/resistivity/line/forward_solver.h"
#include "algorithms/resistivity/line/model_cells.h"

namespace geoelectric::resistivity {

/// The 2.5D model that an inversion fits. An element's share of a potential is Σₖ wₖ·uᵀAv over the wavenumbers.
class LineModel : public CellModel {
 public:
  LineModel(PoleLayout layout, LineGrid grid, ModelCells cells, std::vector<Wavenumber> wavenumbers);

  /// The most memory that one takes while it runs on the allowed threads.
  static double bytesNeeded(const PoleLayout& layout, const LineGrid& grid, std::size_t wavenumbers);

  const PoleLayout& layout() const { return layout_; }
  const LineGrid& grid() const { return solver_.grid(); }
  const ModelCells& cells() const { return cells_; }

  std::size_t poleCount() const override { return layout_.poles.size(); }
  const std::vector<int>& cellOfElements() const override { return cells_.cellOf; }
  std::vector<double> potentials(std::span<const double> conductivity, const Progress& progress) override;
  void weigh(std::size_t element, float* rows) const override;
  std::size_t weighedRows() const override { return fields_.size() * kElementNodes; }
  double lengthUnit() const override { return layout_.nearest; }

 private:
  PoleLayout layout_;
  ModelCells cells_;
  ForwardSolver solver_;
  std::vector<ProbeFields> fields_;  ///< For each wavenumber
  std::vector<float> roots_;         ///< Cholesky factors of wₖ·A, by element, then wavenumber
};

}  // namespace geoelectric::resistivity
