#include "algorithms/resistivity/line/forward_solver.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>
#include <utility>

#include <tbb/concurrent_queue.h>

#include "algorithms/algebra/dense.h"
#include "algorithms/core/parallel.h"

namespace geoelectric::resistivity {
namespace {

/// Calls visit(column, row, element, entry) for each element's entries in the upper triangle.
template <typename Visit>
void forEachEntry(const NodeNumbers& numbers, std::size_t elements, Visit visit) {
  for (std::size_t element = 0; element < elements; ++element) {
    const std::array<int, kElementNodes> nodes = numbers.ofElement(element);
    for (int p = 0; p < kElementNodes; ++p) {
      for (int q = 0; q <= p; ++q)
        visit(std::max(nodes[p], nodes[q]), std::min(nodes[p], nodes[q]), element, packedIndex(p, q));
    }
  }
}

SparsePattern patternOf(const NodeNumbers& numbers, std::size_t elements) {
  // A node belongs to four elements at most.
  constexpr std::size_t kRoom = 4 * kElementNodes;
  std::vector<int> rows(numbers.size() * kRoom);
  std::vector<int> counts(numbers.size());
  forEachEntry(numbers, elements,
               [&](int column, int row, auto, auto) { rows[column * kRoom + counts[column]++] = row; });
  SparsePattern pattern{{0}, {}};
  for (std::size_t column = 0; column < numbers.size(); ++column) {
    int* const first = &rows[column * kRoom];
    std::sort(first, first + counts[column]);
    pattern.rows.insert(pattern.rows.end(), first, std::unique(first, first + counts[column]));
    pattern.starts.push_back(static_cast<int>(pattern.rows.size()));
  }
  return pattern;
}

/// Fields of high wavenumber die away so far that their products would be subnormal, which is very slow.
GEOELECTRIC_VECTOR_CLONES void storeFields(std::span<const PanelRow> solution, float* fields) {
  constexpr float kNegligible = 1e-10F;
  for (const PanelRow& row : solution) {
    for (std::size_t c = 0; c < kPanelWidth; ++c) {
      const auto value = static_cast<float>(row[c]);
      fields[c] = std::abs(value) > kNegligible ? value : 0.0F;
    }
    fields += kPanelWidth;
  }
}

}  // namespace

std::vector<Wavenumber> wavenumbersFor(const PoleLayout& layout, double tolerance) {
  // Layers act as images of the source, which lie farther off than any electrode.
  return fitWavenumbers(layout.nearest, layout.farthest * (layout.hasPolePole ? 50 : 2), tolerance);
}

struct ForwardSolver::Workspace {
  SparseCholesky cholesky;
  std::vector<double> values;
  std::vector<PanelRow> solution;
};

/// One workspace for each thread at work, kept from one model to the next.
struct ForwardSolver::WorkspacePool {
  Workspace blank;
  tbb::concurrent_queue<std::shared_ptr<Workspace>> idle;

  explicit WorkspacePool(const SparsePattern& pattern) : blank{SparseCholesky(pattern), {}, {}} {}
};

ForwardSolver::ForwardSolver(LineGrid grid, std::span<const Pole> poles, std::vector<Wavenumber> wavenumbers)
    : grid_(std::move(grid)),
      nodes_(grid_),
      wavenumbers_(std::move(wavenumbers)),
      pattern_(patternOf(nodes_, grid_.size())),
      slots_(grid_.size()),
      workspaces_(std::make_unique<WorkspacePool>(pattern_)) {
  for (const Pole& pole : poles) poleNodes_.push_back(nodes_.onGround(grid_.edgeAt(pole.x)));
  forEachEntry(nodes_, grid_.size(), [this](int column, int row, std::size_t element, int entry) {
    int slot = pattern_.starts[column];
    while (pattern_.rows[slot] != row) ++slot;
    slots_[element][entry] = slot;
  });
}

ForwardSolver::~ForwardSolver() = default;

double ForwardSolver::bytesNeeded(const LineGrid& grid, std::size_t poles, std::size_t wavenumbers) {
  // Nested dissection of a strip leaves under 8·log₂(its width in nodes) entries in a column, of 12 bytes each.
  const double perThread = 96 * std::log2(2.0 * static_cast<double>(std::min(grid.rows(), grid.columns())) + 1) + 260;
  const double threads = std::min<double>(threadCount(), static_cast<double>(wavenumbers));
  return static_cast<double>(NodeNumbers::countFor(grid)) * (200 + threads * perThread) +
         8 * square(static_cast<double>(poles)) * static_cast<double>(wavenumbers + 1);
}

void ForwardSolver::assemble(std::span<const double> conductivity, double k, std::vector<double>& values) const {
  values.assign(pattern_.rows.size(), 0);
  for (std::size_t element = 0; element < grid_.size(); ++element) {
    const ElementMatrix matrix = elementMatrix(grid_, element, k);
    for (int i = 0; i < kElementEntries; ++i) values[slots_[element][i]] += conductivity[element] * matrix[i];
  }
}

std::vector<double> ForwardSolver::solveWavenumber(std::size_t index, std::span<const double> conductivity,
                                                   const Progress& progress, PoleFields* fields) {
  std::shared_ptr<Workspace> work;
  if (!workspaces_->idle.try_pop(work)) work = std::make_shared<Workspace>(workspaces_->blank);
  assemble(conductivity, wavenumbers_[index].k, work->values);
  work->cholesky.factorise(work->values);
  work->solution.resize(nodes_.size());

  std::vector<int> wanted(nodes_.size());
  if (fields != nullptr) {
    std::iota(wanted.begin(), wanted.end(), 0);
    fields->values[index].resize(fields->offsetOf(fields->panels, 0));
  } else {
    wanted = work->cholesky.closureOf(poleNodes_);
  }
  const std::size_t poles = poleNodes_.size();
  std::vector<double> potentials(poles * poles);
  for (std::size_t first = 0; first < poles; first += kPanelWidth) {
    progress.check();
    const std::size_t count = std::min(kPanelWidth, poles - first);
    work->cholesky.solveUnitSources(std::span(poleNodes_).subspan(first, count), wanted, work->solution);
    for (std::size_t pole = 0; pole < poles; ++pole)
      std::copy_n(work->solution[poleNodes_[pole]].begin(), count, &potentials[pole * poles + first]);
    if (fields != nullptr)
      storeFields(work->solution, &fields->values[index][fields->offsetOf(first / kPanelWidth, 0)]);
  }
  workspaces_->idle.push(work);
  return potentials;
}

std::vector<double> ForwardSolver::potentials(std::span<const double> resistivity, const Progress& progress,
                                              PoleFields* fields) {
  const double unit = *std::max_element(resistivity.begin(), resistivity.end());
  const double typical = std::sqrt(unit * *std::min_element(resistivity.begin(), resistivity.end()));
  std::vector<double> conductivity(resistivity.size());
  std::ranges::transform(resistivity, conductivity.begin(), [typical](double value) { return typical / value; });
  if (fields != nullptr) {
    fields->resistivity = typical;
    fields->panels = (poleNodes_.size() + kPanelWidth - 1) / kPanelWidth;
    fields->nodes = nodes_.size();
    fields->values.resize(wavenumbers_.size());
  }

  std::vector<std::vector<double>> parts(wavenumbers_.size());
  std::atomic<int> done = 0;
  parallelFor(parts.size(), [&](std::size_t index) {
    parts[index] = solveWavenumber(index, conductivity, progress, fields);
    progress.set(++done / static_cast<double>(parts.size()));
  });
  // A unit source in a half-space has ũ = ρK₀(kr)/π, and U = ρ/(2πr). The order of the sum is fixed, so that the
  // result does not depend on the threads.
  std::vector<double> sum(parts.front().size());
  for (std::size_t index = 0; index < parts.size(); ++index) {
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += typical * wavenumbers_[index].weight / 2 * parts[index][i];
  }
  return sum;
}

}  // namespace geoelectric::resistivity
