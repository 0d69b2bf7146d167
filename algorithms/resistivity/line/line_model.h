#pragma once

#include <vector>

#include "algorithms/resistivity/common/cell_model.h"
#include "algorithms/resistivity/line/forward_solver.h"

namespace geoelectric::resistivity {

/// The 2.5D model that an inversion fits. An element's share of a potential is Σₖ wₖ·uᵀAv over the wavenumbers.
class LineModel : public CellModel {
 public:
  LineModel(const LineLayout& layout, LineGrid grid, std::vector<int> cellOfElements);

  /// The most memory that one takes while it runs on the allowed threads.
  static double bytesNeeded(const LineLayout& layout, const LineGrid& grid);

  std::size_t electrodeCount() const override { return electrodeNodes_; }
  const std::vector<int>& cellOfElements() const override { return cellOf_; }
  std::vector<double> potentials(std::span<const double> conductivity, const Progress& progress) override;
  void release() override;
  void weigh(std::size_t element, float* rows) const override;
  std::size_t weighedRows() const override { return fields_.size() * kElementNodes; }
  double lengthUnit() const override { return unit_; }

 private:
  std::size_t electrodeNodes_;
  double unit_;
  std::vector<int> cellOf_;
  ForwardSolver solver_;
  std::vector<PointSourceFields> fields_;  ///< For each wavenumber
  std::vector<float> roots_;               ///< Cholesky factors of wₖ·A, by element, then wavenumber
};

}  // namespace geoelectric::resistivity
