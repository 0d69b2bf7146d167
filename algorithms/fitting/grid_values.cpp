#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/fitting/gridding.h"

namespace geoelectric {
namespace {

/// Lagrange weights of up to four nodes around a fractional index.
struct Stencil {
  std::size_t first = 0;
  std::size_t count = 0;
  std::array<double, 4> weights{1, 1, 1, 1};
};

Stencil stencilAt(double position, std::size_t nodes) {
  Stencil s{.count = std::min<std::size_t>(4, nodes)};
  position = std::clamp(position, 0.0, static_cast<double>(nodes - 1));
  s.first = std::min(static_cast<std::size_t>(std::max(0.0, position - 1)), nodes - s.count);
  const double t = position - static_cast<double>(s.first);
  const auto count = static_cast<int>(s.count);
  for (int i = 0; i < count; ++i)
    for (int k = 0; k < count; ++k)
      if (k != i) s.weights[i] *= (t - k) / (i - k);
  return s;
}

/// Damped Jacobi sweeps towards least curvature, so that slopes carry on across the rim of a gap.
void relaxGaps(const Grid& grid, const std::vector<std::size_t>& gaps, std::vector<double>& values) {
  const auto columns = static_cast<std::ptrdiff_t>(grid.columns);
  const auto rows = static_cast<std::ptrdiff_t>(grid.rows);
  for (int sweep = 0; sweep < 24; ++sweep) {
    const std::vector<double> old = values;
    for (const std::size_t node : gaps) {
      const auto at = [&](std::ptrdiff_t di, std::ptrdiff_t dj) {
        const auto index = static_cast<std::ptrdiff_t>(node);
        return old[std::clamp<std::ptrdiff_t>(index / columns + dj, 0, rows - 1) * columns +
                   std::clamp<std::ptrdiff_t>(index % columns + di, 0, columns - 1)];
      };
      const double sides = at(1, 0) + at(-1, 0) + at(0, 1) + at(0, -1);
      const double corners = at(1, 1) + at(-1, 1) + at(1, -1) + at(-1, -1);
      const double far = at(2, 0) + at(-2, 0) + at(0, 2) + at(0, -2);
      values[node] -= (20 * old[node] - 8 * sides + 2 * corners + far) / 36;
    }
  }
}

}  // namespace

void fillGaps(const Grid& grid, std::vector<double>& values) {
  std::vector<std::size_t> gaps;
  for (std::size_t node = 0; node < values.size(); ++node)
    if (std::isnan(values[node])) gaps.push_back(node);
  if (gaps.empty() || gaps.size() == values.size()) return;

  // A grid of half the density, filled in the same way, gives the broad shape.
  Grid coarse{.columnStep = 2, .rowStep = 2, .columns = (grid.columns + 1) / 2, .rows = (grid.rows + 1) / 2};
  coarse.origin = {0.5, 0.5};
  std::vector<double> means(coarse.size());
  std::vector<double> counts(coarse.size());
  for (std::size_t node = 0; node < values.size(); ++node) {
    if (std::isnan(values[node])) continue;
    const std::size_t parent = node / grid.columns / 2 * coarse.columns + node % grid.columns / 2;
    means[parent] += values[node];
    ++counts[parent];
  }
  for (std::size_t node = 0; node < means.size(); ++node)
    means[node] = counts[node] > 0 ? means[node] / counts[node] : kNoValue;
  fillGaps(coarse, means);
  for (const std::size_t node : gaps) {
    const std::size_t row = node / grid.columns;
    values[node] = gridValueAt(coarse, means, {static_cast<double>(node % grid.columns), static_cast<double>(row)});
  }
  relaxGaps(grid, gaps, values);
}

double gridValueAt(const Grid& grid, std::span<const double> values, PlanPoint place) {
  const PlanPoint index = grid.indexOf(place);
  const Stencil across = stencilAt(index.x, grid.columns);
  const Stencil up = stencilAt(index.y, grid.rows);
  double sum = 0;
  for (std::size_t j = 0; j < up.count; ++j)
    for (std::size_t i = 0; i < across.count; ++i)
      sum += up.weights[j] * across.weights[i] * values[(up.first + j) * grid.columns + across.first + i];
  return sum;
}

}  // namespace geoelectric
