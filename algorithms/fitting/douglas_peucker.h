#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace geoelectric {

/// Simplifies a curve by the method of Douglas and Peucker (1973), and returns the indices of the vertices to keep
/// between two of its points, rising.
///
/// Vertex i lies at `along[i]`, which rises; `from` and `to` are in the same measure, and need not be vertices.
/// `gapsFrom(from, to)` gives a function of a vertex's index: how far it lies from the chord between those two points.
template <typename Chord>
std::vector<std::size_t> douglasPeucker(std::span<const double> along, double from, double to, double tolerance,
                                        const Chord& gapsFrom) {
  std::vector<std::size_t> kept;
  std::vector<std::pair<double, double>> spans{{from, to}};
  while (!spans.empty()) {
    const auto [start, end] = spans.back();
    spans.pop_back();
    const auto gapOf = gapsFrom(start, end);
    double worst = tolerance;
    std::size_t farthest = along.size();
    for (auto i = static_cast<std::size_t>(std::ranges::upper_bound(along, start) - along.begin());
         i < along.size() && along[i] < end; ++i) {
      const double gap = gapOf(i);
      if (gap <= worst) continue;
      worst = gap;
      farthest = i;
    }
    if (farthest == along.size()) continue;
    kept.push_back(farthest);
    spans.emplace_back(start, along[farthest]);
    spans.emplace_back(along[farthest], end);
  }
  std::ranges::sort(kept);
  return kept;
}

}  // namespace geoelectric
