#include "algorithms/resistivity/line/stretch_model.h"

#include <algorithm>
#include <cmath>

namespace geoelectric::resistivity {

StretchGrid::StretchGrid(const SectionMesh& mesh, const LineSurvey& part)
    : layout(layOutLineNodes(part, 0.05)), grid(thinnedAround(mesh.grid, layout)), cellOf(grid.size()) {
  std::vector<std::size_t> edges;
  for (const double x : grid.x) edges.push_back(mesh.grid.edgeAt(x));
  int own = -1;
  for (std::size_t row = 0; row < grid.rows(); ++row) {
    const auto cellAt = [&](std::size_t column) { return mesh.model.cellOf[column * grid.rows() + row]; };
    int whole = -1;
    for (std::size_t column = 0; column < grid.columns(); ++column) {
      const int first = cellAt(edges[column]);
      const int last = cellAt(edges[column + 1] - 1);
      if (first != last || first != whole) {
        ++own;
        for (int cell = first; cell <= last; ++cell) {
          const ModelCell& run = mesh.model.cells[cell];
          const double overlap =
              mesh.grid.x[std::min(run.to, edges[column + 1])] - mesh.grid.x[std::max(run.from, edges[column])];
          shares.push_back({own, cell, static_cast<float>(overlap / grid.width(column))});
        }
      }
      whole = first == last ? first : -1;
      cellOf[column * grid.rows() + row] = own;
    }
  }
}

std::vector<double> StretchGrid::blend(std::span<const double> resistivity) const {
  // Ratios to one cell keep uniform ground exactly uniform.
  const double unit = resistivity[shares.front().cell];
  std::vector<double> values(shares.back().own + 1);
  for (const Share& share : shares) values[share.own] += share.weight * std::log(resistivity[share.cell] / unit);
  for (double& value : values) value = unit * std::exp(value);
  return values;
}

double StretchGrid::bytesNeeded() const {
  return LineModel::bytesNeeded(layout, grid) +
         CellResponse::bytesNeeded(layout.nodes.size(), layout.readings.size(), shares.back().own + 1);
}

std::vector<double> roughResistances(const SectionMesh& mesh, const LineSurvey& survey,
                                     std::span<const double> resistivity, const Progress& progress) {
  const StretchGrid stretch(mesh, survey);
  const std::vector<double> own = stretch.blend(resistivity);
  std::vector<double> conductivity;
  for (const int cell : stretch.cellOf) conductivity.push_back(1 / own[cell]);
  const LineLayout& layout = stretch.layout;
  const ForwardSolver solver(stretch.grid, layout.nodes, wavenumbersFor(layout, 1e-2));
  return sumTerms(layout.readings, layout.nodes.size(), solver.potentials(conductivity, progress));
}

}  // namespace geoelectric::resistivity
