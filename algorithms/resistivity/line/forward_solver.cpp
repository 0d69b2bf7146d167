#include "algorithms/resistivity/line/forward_solver.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <utility>

#include "algorithms/core/parallel.h"

namespace geoelectric::resistivity {
namespace {

std::vector<PointSource> pointSourcesAt(const LineGrid& grid, std::span<const LineNode> electrodeNodes) {
  std::vector<PointSource> pointSources;
  for (const LineNode& electrodeNode : electrodeNodes) {
    const std::size_t edge = grid.edgeAt(electrodeNode.x);
    const std::size_t column = std::min(edge, grid.columns() - 1);
    pointSources.push_back({static_cast<int>(column * grid.rows()), std::vector<double>(kElementNodes)});
    pointSources.back().weights[6 * (edge - column)] = 1;
  }
  return pointSources;
}

/// Halves a box of elements across its longer side.
std::size_t splitBox(std::span<int> elements, int rows) {
  constexpr std::size_t kLeafElements = 6;
  if (elements.size() <= kLeafElements) return 0;
  const auto [first, last] = std::ranges::minmax(elements);
  const int width = last / rows - first / rows + 1;
  const int height = last % rows - first % rows + 1;
  const auto isBefore = [=, corner = first](int element) {
    return width >= height ? element / rows < corner / rows + width / 2 : element % rows < corner % rows + height / 2;
  };
  return std::partition(elements.begin(), elements.end(), isBefore) - elements.begin();
}

}  // namespace

std::vector<Wavenumber> wavenumbersFor(const LineLayout& layout, double tolerance) {
  // Layers act as images of the source, which lie farther off than any electrode.
  return fitWavenumbers(layout.nearest, layout.farthest * (layout.hasPolePole ? 50 : 2), tolerance);
}

ForwardSolver::ForwardSolver(LineGrid grid, std::span<const LineNode> electrodeNodes,
                             std::vector<Wavenumber> wavenumbers)
    : grid_(std::move(grid)),
      wavenumbers_(std::move(wavenumbers)),
      tree_(nodesOf(grid_), pointSourcesAt(grid_, electrodeNodes),
            [rows = static_cast<int>(grid_.rows())](std::span<int> elements) { return splitBox(elements, rows); }) {}

double ForwardSolver::bytesNeeded(const LineGrid& grid, std::size_t electrodeNodes, std::size_t wavenumbers) {
  // Nested dissection of a strip leaves under 8·log₂(its width in nodes) entries in a column.
  const double perThread = 32 * std::log2(2.0 * static_cast<double>(std::min(grid.rows(), grid.columns())) + 1);
  const double threads = std::min<double>(threadCount(), static_cast<double>(wavenumbers));
  return static_cast<double>(nodeCountOf(grid)) * (100 + threads * perThread) +
         8 * square(static_cast<double>(electrodeNodes)) * (static_cast<double>(wavenumbers) + 1 + 2 * threads);
}

std::vector<double> ForwardSolver::potentials(std::span<const double> conductivity, const Progress& progress,
                                              std::span<PointSourceFields> fields) const {
  std::vector<std::vector<double>> parts(wavenumbers_.size());
  std::atomic<int> done = 0;
  parallelFor(parts.size(), [&](std::size_t index) {
    const auto assemble = [&](std::size_t element, double* matrix) {
      const double factor = conductivity[element];
      for (const double entry : elementMatrix(grid_, element, wavenumbers_[index].k)) *matrix++ = factor * entry;
    };
    FrontalSolver solver(tree_, !fields.empty());
    parts[index] = solver.responses(assemble, progress.part(0, 0));
    if (!fields.empty()) solver.fields(0, tree_.pointSources.size(), fields[index], progress);
    progress.set(++done / static_cast<double>(parts.size()));
  });
  // A unit source in a half-space has 2ũ = ρK₀(kr)/π, and U = ρ/(2πr). The order of the sum is fixed, so that the
  // result does not depend on the threads.
  std::vector<double> sum(parts.front().size());
  for (std::size_t index = 0; index < parts.size(); ++index) {
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += wavenumbers_[index].weight / 2 * parts[index][i];
  }
  return sum;
}

}  // namespace geoelectric::resistivity
