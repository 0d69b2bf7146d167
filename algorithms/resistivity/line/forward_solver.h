#pragma once

#include <memory>
#include <span>
#include <vector>

#include "algorithms/algebra/sparse_cholesky.h"
#include "algorithms/core/progress.h"
#include "algorithms/resistivity/line/elements.h"
#include "algorithms/resistivity/line/line_grid.h"
#include "algorithms/resistivity/line/poles.h"
#include "algorithms/resistivity/line/wavenumbers.h"

namespace geoelectric::resistivity {

/// The transformed potential of unit current at each pole, at every node and wavenumber, in units of `resistivity`.
/// Single precision is enough for sensitivities, and halves the largest array of an inversion.
struct PoleFields {
  double resistivity = 1;  ///< Ωm
  std::size_t panels = 0;
  std::size_t nodes = 0;
  std::vector<std::vector<float>> values;  ///< For each wavenumber, by panel, then node, then pole within the panel

  std::size_t offsetOf(std::size_t panel, std::size_t node) const { return (panel * nodes + node) * kPanelWidth; }
};

/// The wavenumbers that serve a layout, to a relative tolerance.
std::vector<Wavenumber> wavenumbersFor(const PoleLayout& layout, double tolerance);

/// Solves −∇·(σ∇ũ) + k²σũ = δ/2 for each pole and wavenumber with biquadratic finite elements, and sums
/// U = (2/π)∫ũ dk. No current crosses the ground's surface.
class ForwardSolver {
 public:
  ForwardSolver(LineGrid grid, std::span<const Pole> poles, std::vector<Wavenumber> wavenumbers);
  ~ForwardSolver();

  /// The most memory that a solver takes while it runs on the allowed threads, without its fields.
  static double bytesNeeded(const LineGrid& grid, std::size_t poles, std::size_t wavenumbers);

  const LineGrid& grid() const { return grid_; }
  const NodeNumbers& nodes() const { return nodes_; }
  const std::vector<Wavenumber>& wavenumbers() const { return wavenumbers_; }

  /// The potential in volts at each pole for one ampere at each pole, by rows. `resistivity` is in Ωm for each element.
  /// Fills `fields`, if given.
  std::vector<double> potentials(std::span<const double> resistivity, const Progress& progress,
                                 PoleFields* fields = nullptr);

 private:
  struct Workspace;
  struct WorkspacePool;

  void assemble(std::span<const double> conductivity, double k, std::vector<double>& values) const;
  std::vector<double> solveWavenumber(std::size_t index, std::span<const double> conductivity, const Progress& progress,
                                      PoleFields* fields);

  LineGrid grid_;
  NodeNumbers nodes_;
  std::vector<Wavenumber> wavenumbers_;
  std::vector<int> poleNodes_;
  SparsePattern pattern_;
  std::vector<std::array<int, kElementEntries>> slots_;  ///< Where each element's entries go in the pattern
  std::unique_ptr<WorkspacePool> workspaces_;
};

}  // namespace geoelectric::resistivity
