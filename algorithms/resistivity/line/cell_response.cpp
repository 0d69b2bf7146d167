#include "algorithms/resistivity/line/cell_response.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/parallel.h"

namespace geoelectric::resistivity {
namespace {

/// L with LLᵀ = weight·A. Products of Lᵀu keep their accuracy in single precision, where uᵀAv would lose it in
/// thin elements.
std::array<float, kElementEntries> rootOf(ElementMatrix a, double weight) {
  for (int q = 0; q < kElementNodes; ++q) {
    const double pivot = a[packedIndex(q, q)];
    const double inverse = pivot > 0 ? 1 / std::sqrt(pivot) : 0;
    for (int p = q; p < kElementNodes; ++p) a[packedIndex(p, q)] *= inverse;
    for (int p = q + 1; p < kElementNodes; ++p) {
      for (int r = q + 1; r <= p; ++r) a[packedIndex(p, r)] -= a[packedIndex(p, q)] * a[packedIndex(r, q)];
    }
  }
  std::array<float, kElementEntries> root{};
  const double scale = std::sqrt(weight);
  for (int i = 0; i < kElementEntries; ++i) root[i] = static_cast<float>(scale * a[i]);
  return root;
}

/// Writes Lᵀu for one panel of fields, as nine rows `stride` apart.
GEOELECTRIC_VECTOR_CLONES void applyRoot(const float* root, const float* panel, const int* nodes, float* result,
                                         std::size_t stride) {
  for (int q = 0; q < kElementNodes; ++q) {
    std::array<float, kPanelWidth> sum{};
    for (int p = q; p < kElementNodes; ++p) {
      const float* field = panel + nodes[p] * kPanelWidth;
      const float entry = root[packedIndex(p, q)];
#pragma omp simd
      for (std::size_t c = 0; c < kPanelWidth; ++c) sum[c] += entry * field[c];
    }
    std::ranges::copy(sum, result + q * stride);
  }
}

}  // namespace

CellResponse::CellResponse(PoleLayout layout, LineGrid grid, ModelCells model, std::vector<Wavenumber> wavenumbers)
    : layout_(std::move(layout)),
      model_(std::move(model)),
      solver_(std::move(grid), layout_.poles, std::move(wavenumbers)) {}

double CellResponse::bytesNeeded(const PoleLayout& layout, const LineGrid& grid, std::size_t cells,
                                 std::size_t wavenumbers) {
  const std::size_t poles = layout.poles.size() + kPanelWidth;
  const std::size_t floats = wavenumbers * (NodeNumbers::countFor(grid) * poles + grid.size() * kElementEntries) +
                             cells * layout.readings.size() + threadCount() * poles * poles;
  return 4 * static_cast<double>(floats) + ForwardSolver::bytesNeeded(grid, poles, wavenumbers);
}

void CellResponse::calibrate(std::span<const double> exact, const Progress& progress) {
  const std::vector<double> modelled = resistances(std::vector<double>(model_.cells.size(), 1), progress);
  for (std::size_t i = 0; i < modelled.size(); ++i) {
    ReadingTerms& terms = layout_.readings[i];
    const auto valueOf = [&](const PairTerm& term) {
      return term.weight * potentials_[term.source * layout_.poles.size() + term.receiver];
    };
    double size = 0;
    for (const PairTerm& term : terms) size += std::abs(valueOf(term));
    // Where the terms all but cancel, the ratio is unsteady, so each takes its share of the difference instead.
    const bool steady = std::abs(modelled[i] - exact[i]) < 0.2 * std::abs(exact[i]);
    for (PairTerm& term : terms)
      term.weight *=
          steady ? exact[i] / modelled[i] : 1 + std::copysign(1.0, valueOf(term)) * (exact[i] - modelled[i]) / size;
  }
  prepareSensitivities(exact);
}

void CellResponse::prepareSensitivities(std::span<const double> exact) {
  const std::vector<Wavenumber>& wavenumbers = solver_.wavenumbers();
  // Weights are in units of the nearest distance, so that single precision serves any scale.
  roots_.resize(grid().size() * wavenumbers.size());
  parallelFor(grid().size(), [&](std::size_t element) {
    for (std::size_t j = 0; j < wavenumbers.size(); ++j) {
      roots_[element * wavenumbers.size() + j] =
          rootOf(elementMatrix(grid(), element, wavenumbers[j].k), wavenumbers[j].weight * layout_.nearest / 2);
    }
  });
  const std::size_t stride = fields_.panels * kPanelWidth;
  partners_.assign(fields_.panels, {stride, 0});
  gathers_.assign(layout_.readings.size(), {});
  for (std::size_t i = 0; i < gathers_.size(); ++i) {
    for (int t = 0; t < 4; ++t) {
      const PairTerm& term = layout_.readings[i][t];
      if (term.weight == 0) continue;
      const std::size_t row = std::min(term.source, term.receiver);
      const std::size_t column = std::max(term.source, term.receiver);
      PanelPartners& partners = partners_[column / kPanelWidth];
      partners = {std::min(partners.firstRow, row), std::max(partners.endRow, row + 1)};
      gathers_[i].places[t] = static_cast<int>(row * stride + column);
      gathers_[i].weights[t] = static_cast<float>(term.weight / (exact[i] * layout_.nearest));
    }
  }
  sensitivitiesCurrent_ = false;
}

std::vector<double> CellResponse::resistances(std::span<const double> resistivity, const Progress& progress) {
  // Scaling all resistivities scales all potentials, which spares a uniform start its solve.
  const double scale = solved_.empty() ? 0 : resistivity[0] / solved_[0];
  const auto scaled = [scale](double now, double before) { return std::abs(now - scale * before) <= 1e-14 * now; };
  if (std::ranges::equal(resistivity, solved_, scaled)) {
    for (double& potential : potentials_) potential *= scale;
    fields_.resistivity *= scale;
    sensitivitiesCurrent_ &= scale == 1;
  } else {
    solved_.clear();
    sensitivitiesCurrent_ = false;
    potentials_ = solver_.potentials(model_.spread(resistivity), progress, &fields_);
  }
  solved_.assign(resistivity.begin(), resistivity.end());
  return sumTerms(layout_, potentials_);
}

void CellResponse::addElement(std::size_t element, bool first, std::vector<float>& weighted,
                              std::vector<float>& products) const {
  const std::size_t wavenumbers = fields_.values.size();
  const std::size_t stride = fields_.panels * kPanelWidth;
  const std::array<int, kElementNodes> nodes = solver_.nodes().ofElement(element);
  for (std::size_t j = 0; j < wavenumbers; ++j) {
    for (std::size_t panel = 0; panel < fields_.panels; ++panel) {
      applyRoot(roots_[element * wavenumbers + j].data(), &fields_.values[j][fields_.offsetOf(panel, 0)], nodes.data(),
                &weighted[j * kElementNodes * stride + panel * kPanelWidth], stride);
    }
  }
  for (std::size_t panel = 0; panel < fields_.panels; ++panel) {
    const auto [firstRow, endRow] = partners_[panel];
    if (firstRow >= endRow) continue;
    const std::size_t rows = wavenumbers * kElementNodes;
    multiplyTransposed({&weighted[firstRow], rows, endRow - firstRow, stride},
                       {&weighted[panel * kPanelWidth], rows, kPanelWidth, stride}, first ? 0 : 1,
                       &products[firstRow * stride + panel * kPanelWidth], stride);
  }
}

MatrixView CellResponse::sensitivities(const Progress& progress) {
  const std::size_t cells = model_.cells.size();
  const std::size_t readings = gathers_.size();
  sensitivities_.resize(cells * readings);
  const MatrixView result{sensitivities_.data(), cells, readings, readings};
  if (sensitivitiesCurrent_) return result;

  // A task takes the cells that start in a few columns, which share their nodes' fields in the cache.
  constexpr std::size_t kColumnsPerTask = 8;
  std::vector<std::vector<std::size_t>> tasks(grid().columns() / kColumnsPerTask + 1);
  for (std::size_t cell = 0; cell < cells; ++cell) tasks[model_.cells[cell].from / kColumnsPerTask].push_back(cell);
  const std::size_t stride = fields_.panels * kPanelWidth;
  const SerialBlas serial;
  parallelFor(tasks.size(), [&](std::size_t task) {
    std::vector<float> weighted(fields_.values.size() * kElementNodes * stride);
    std::vector<float> products(stride * stride);
    for (const std::size_t cell : tasks[task]) {
      progress.check();
      const ModelCell& run = model_.cells[cell];
      for (std::size_t column = run.from; column < run.to; ++column)
        addElement(column * grid().rows() + run.row, column == run.from, weighted, products);
      const auto scale = static_cast<float>(square(fields_.resistivity) / solved_[cell]);
      float* row = &sensitivities_[cell * readings];
      for (const Gather& gather : gathers_) {
        float sum = 0;
        for (int t = 0; t < 4; ++t) sum += gather.weights[t] * products[gather.places[t]];
        *row++ = scale * sum;
      }
    }
  });
  sensitivitiesCurrent_ = true;
  return result;
}

}  // namespace geoelectric::resistivity
