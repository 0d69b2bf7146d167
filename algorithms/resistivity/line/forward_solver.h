#pragma once

#include <span>
#include <vector>

#include "algorithms/algebra/frontal_solver.h"
#include "algorithms/resistivity/line/electrode_nodes.h"
#include "algorithms/resistivity/line/elements.h"
#include "algorithms/resistivity/line/line_grid.h"
#include "algorithms/resistivity/line/wavenumbers.h"

namespace geoelectric::resistivity {

/// The wavenumbers that serve a layout, to a relative tolerance.
std::vector<Wavenumber> wavenumbersFor(const LineLayout& layout, double tolerance);

/// Solves −∇·(σ∇ũ) + k²σũ = δ/2 for each electrode and wavenumber with biquadratic finite elements, and sums
/// U = (2/π)∫ũ dk. No current crosses the ground's surface.
class ForwardSolver {
 public:
  ForwardSolver(LineGrid grid, std::span<const LineNode> electrodeNodes, std::vector<Wavenumber> wavenumbers);

  /// The most memory that a solver takes while it runs on the allowed threads, without its fields.
  static double bytesNeeded(const LineGrid& grid, std::size_t electrodeNodes, std::size_t wavenumbers);

  const LineGrid& grid() const { return grid_; }
  /// In the numbering of the fields.
  const ElementNodes& nodes() const { return tree_.mesh; }
  const std::vector<Wavenumber>& wavenumbers() const { return wavenumbers_; }

  /// The potential in volts at each electrode for one ampere at each electrode, by rows. `conductivity` is in S/m for
  /// each element. Fills `fields` with 2ũ for each wavenumber, unless it is empty.
  std::vector<double> potentials(std::span<const double> conductivity, const Progress& progress,
                                 std::span<PointSourceFields> fields = {}) const;

 private:
  LineGrid grid_;
  std::vector<Wavenumber> wavenumbers_;
  FrontTree tree_;
};

}  // namespace geoelectric::resistivity
