#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/algebra/dense.h"
#include "algorithms/resistivity/line/forward_solver.h"
#include "algorithms/resistivity/line/model_cells.h"

namespace geoelectric::resistivity {

/// The readings of a survey as a function of the resistivities of cells, and their derivatives.
class CellResponse {
 public:
  CellResponse(PoleLayout layout, LineGrid grid, ModelCells model, std::vector<Wavenumber> wavenumbers);

  /// The most memory that one takes while it runs on the allowed threads.
  static double bytesNeeded(const PoleLayout& layout, const LineGrid& grid, std::size_t cells, std::size_t wavenumbers);

  const PoleLayout& layout() const { return layout_; }
  const LineGrid& grid() const { return solver_.grid(); }
  const ModelCells& model() const { return model_; }

  /// Scales the readings so that uniform ground of 1 Ωm gives `exact`, which cancels most of the grid's error.
  void calibrate(std::span<const double> exact, const Progress& progress);

  /// The resistances in Ω for a resistivity in Ωm in each cell.
  std::vector<double> resistances(std::span<const double> resistivity, const Progress& progress);

  /// ∂R/∂ln ρ over the uniform ground's R, for the model last given to resistances(), in Ωm: a row for each cell and a
  /// column for each reading. By reciprocity, a cell changes the potential between two poles by σ·Σₖ wₖ·uᵀAv, with u
  /// and v their fields and A its elements' matrices. Needs calibrate(); valid until the next call.
  MatrixView sensitivities(const Progress& progress);

 private:
  /// Poles from `firstRow` to before `endRow` pair with those of a panel.
  struct PanelPartners {
    std::size_t firstRow = 0;
    std::size_t endRow = 0;
  };
  /// A reading's terms as places in the upper triangle of a matrix over the poles.
  struct Gather {
    std::array<int, 4> places;
    std::array<float, 4> weights;
  };
  using ElementRoot = std::array<float, kElementEntries>;

  void prepareSensitivities(std::span<const double> exact);
  void addElement(std::size_t element, bool first, std::vector<float>& weighted, std::vector<float>& products) const;

  PoleLayout layout_;
  ModelCells model_;
  ForwardSolver solver_;
  PoleFields fields_;
  std::vector<double> solved_;      ///< The model that the fields belong to
  std::vector<double> potentials_;  ///< And its potentials
  bool sensitivitiesCurrent_ = false;
  std::vector<ElementRoot> roots_;  ///< Cholesky factors of wₖ·A, by element, then wavenumber
  std::vector<PanelPartners> partners_;
  std::vector<Gather> gathers_;
  std::vector<float> sensitivities_;
};

}  // namespace geoelectric::resistivity
