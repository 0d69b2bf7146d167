#include "algorithms/resistivity/line/coverage.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace geoelectric::resistivity {
namespace {

/// `densities` are root sums of squares of the weighted readings' sensitivities, per unit area.
void setConfidence(std::vector<InvertedCell>& cells, std::span<const double> densities, double spacing,
                   double seenDepth) {
  const auto sizeAt = [spacing](double depth) { return std::hypot(depth / 2, spacing); };
  seenDepth = std::min(seenDepth, cells.back().top);
  std::vector<double> signals;
  std::vector<double> deepSignals;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    signals.push_back(densities[i] * sizeAt((cells[i].top + cells[i].bottom) / 2) * sizeAt(seenDepth));
    if (cells[i].top <= seenDepth && seenDepth < cells[i].bottom) deepSignals.push_back(signals.back());
  }
  const std::vector<double> confidence = confidenceFrom(std::move(signals), std::move(deepSignals));
  for (std::size_t i = 0; i < cells.size(); ++i) cells[i].confidence = confidence[i];
}

/// Current that reaches a cell has crossed the one above it, even where the two signs of its sensitivity cancel.
void fillHoles(std::vector<InvertedCell>& cells) {
  for (auto cell = cells.rbegin(); cell != cells.rend(); ++cell) {
    const auto nextRow = std::ranges::upper_bound(cells, cell->top, {}, &InvertedCell::top);
    if (nextRow == cells.end()) continue;
    const auto below = std::partition_point(nextRow, cells.end(), [&](const InvertedCell& other) {
      return other.top == nextRow->top && other.to <= cell->from;
    });
    if (below != cells.end()) cell->confidence = std::max(cell->confidence, below->confidence);
  }
}

/// The stretch of line that both current and potential electrodes cover, widened by `margin`; or the whole line,
/// where they share most of it.
std::pair<double, double> sharedStretch(const LineLayout& layout, double margin) {
  std::array<double, 2> from{kInfinity, kInfinity};
  std::array<double, 2> to{-kInfinity, -kInfinity};
  for (const ReadingTerms& terms : layout.readings) {
    for (const PairTerm& term : terms) {
      for (const int side : {0, 1}) {
        const LineNode& electrodeNode = layout.nodes[side == 0 ? term.source : term.receiver];
        if (term.weight == 0 || electrodeNode.standIn) continue;
        from[side] = std::min(from[side], electrodeNode.x);
        to[side] = std::max(to[side], electrodeNode.x);
      }
    }
  }
  const double first = std::max(from[0], from[1]);
  const double last = std::min(to[0], to[1]);
  if (std::abs(last - first) > (layout.to - layout.from) / 2) return {layout.from, layout.to};
  return {std::max(std::min(first, last) - margin, layout.from), std::min(std::max(first, last) + margin, layout.to)};
}

std::vector<std::size_t> cellsOfSection(const SectionMesh& mesh) {
  const double depth = mesh.depth;
  const LineGrid& grid = mesh.grid;
  const LineLayout& layout = mesh.layout;
  const auto [from, to] = sharedStretch(layout, std::max(depth / 2, 4 * layout.nearest));
  const std::size_t first = grid.edgeAt(from);
  const std::size_t last = grid.edgeAt(to);
  std::vector<std::size_t> cells;
  for (std::size_t index = 0; index < mesh.model.cells.size(); ++index) {
    const ModelCell& run = mesh.model.cells[index];
    if (run.to > first && run.from < last && grid.depth[run.row] < depth * (1 - 1e-9)) cells.push_back(index);
  }
  return cells;
}

}  // namespace

SectionCells describeCells(const SectionMesh& mesh, const FittedCells& fitted, bool dropsUnseen) {
  const double seenDepth = mesh.seenDepth;
  std::vector<std::size_t> cells = cellsOfSection(mesh);
  const LineGrid& grid = mesh.grid;
  std::vector<InvertedCell> result;
  std::vector<double> densities;
  for (const std::size_t index : cells) {
    const ModelCell& run = mesh.model.cells[index];
    InvertedCell cell{grid.x[run.from],          grid.x[run.to],
                      grid.depth[run.row],       grid.depth[run.row + 1],
                      fitted.resistivity[index], fitted.chargeability[index]};
    const double area = (cell.to - cell.from) * grid.height(run.row);
    cell.coverage = fitted.sensitivity[index] / area;
    densities.push_back(fitted.signal[index] / area);
    result.push_back(cell);
  }
  const double greatest = std::ranges::max(result, {}, &InvertedCell::coverage).coverage;
  for (InvertedCell& cell : result) cell.coverage /= greatest;
  // Long offsets over a short string of receivers sense great depths, but cannot tell one place there from another.
  const auto [from, to] = sharedStretch(mesh.layout, 0);
  setConfidence(result, densities, mesh.layout.nearest, std::clamp((to - from) / 2, seenDepth / 2, seenDepth));
  fillHoles(result);
  if (dropsUnseen) {
    double known = seenDepth / 2;
    for (const InvertedCell& cell : result) known = std::max(known, cell.confidence > 0 ? cell.bottom : 0);
    std::erase_if(result, [known](const InvertedCell& cell) { return cell.top >= known; });
    cells.resize(result.size());
  }
  return {std::move(result), std::move(cells)};
}

}  // namespace geoelectric::resistivity
