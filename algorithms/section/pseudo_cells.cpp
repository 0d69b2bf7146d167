#include "algorithms/section/pseudo_cells.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/section/section_field.h"
#include "algorithms/survey/spacing.h"

namespace geoelectric {
namespace {

using Members = std::vector<std::size_t>;

/// Sorts by `key`, and starts a group wherever a key lies over `reach(first key of the group)` beyond that first one.
template <typename Key, typename Reach>
std::vector<Members> clusterBy(const Members& unsorted, const Key& key, const Reach& reach) {
  Members indices = unsorted;
  std::ranges::stable_sort(indices, {}, key);
  std::vector<Members> groups;
  for (const std::size_t i : indices) {
    if (groups.empty() || key(i) - key(groups.back().front()) > reach(key(groups.back().front())))
      groups.emplace_back();
    groups.back().push_back(i);
  }
  return groups;
}

/// The size that closes the gaps to both neighbours of `centres[i]`.
double sizeBetweenNeighbours(const std::vector<double>& centres, std::size_t i, double alone) {
  if (centres.size() == 1) return alone;
  const std::size_t low = i > 0 ? i - 1 : 0;
  const std::size_t high = std::min(i + 1, centres.size() - 1);
  return (centres[high] - centres[low]) / static_cast<double>(high - low);
}

/// The usual step between readings in the fullest level, where some may nearly coincide.
double stepInFullestLevel(std::span<const PlottingPoint> points, const std::vector<Members>& levels) {
  if (levels.empty()) return kNoValue;
  std::vector<double> distances;
  for (const std::size_t i : *std::ranges::max_element(levels, {}, &Members::size))
    distances.push_back(points[i].distance);
  std::ranges::sort(distances);
  std::vector<double> steps;
  for (std::size_t i = 1; i < distances.size(); ++i) {
    if (distances[i] - distances[i - 1] > 1e-6) steps.push_back(distances[i] - distances[i - 1]);
  }
  return quantile(std::move(steps), 0.75);
}

/// Soundings have offsets of their own, so their cells reach to their neighbours above and below, not in a level.
void sizeByColumns(std::vector<Cell>& cells) {
  std::map<double, std::vector<Cell*>> columns;
  for (Cell& cell : cells) columns[cell.distance].push_back(&cell);
  std::vector<double> distances;
  distances.reserve(columns.size());
  for (const auto& column : columns) distances.push_back(column.first);
  for (std::size_t i = 0; i < distances.size(); ++i) {
    const std::vector<Cell*>& column = columns[distances[i]];
    std::vector<double> depths;
    depths.reserve(column.size());
    for (const Cell* cell : column) depths.push_back(cell->depth);
    for (std::size_t j = 0; j < column.size(); ++j) {
      column[j]->width = sizeBetweenNeighbours(distances, i, column[j]->width);
      column[j]->height = sizeBetweenNeighbours(depths, j, column[j]->height);
    }
  }
}

}  // namespace

std::vector<double> PseudoCells::medians(std::span<const double> values) const {
  std::vector<double> result;
  for (const Members& group : members) {
    std::vector<double> own;
    for (const std::size_t i : group) own.push_back(values[i]);
    result.push_back(median(std::move(own)));
  }
  return result;
}

PseudoCells pseudoCells(std::span<const PlottingPoint> points, const Terrain& top, double levelWidth) {
  const auto distanceOf = [&](std::size_t i) { return points[i].distance; };
  const auto ordinateOf = [&](std::size_t i) { return points[i].ordinate; };
  const auto centresOf = [](const std::vector<Members>& groups, const auto& key) {
    std::vector<double> centres;
    centres.reserve(groups.size());
    for (const Members& group : groups) centres.push_back(key(group[group.size() / 2]));
    return centres;
  };
  Members usable;
  std::vector<double> distances;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!std::isfinite(points[i].distance + points[i].ordinate)) continue;
    usable.push_back(i);
    distances.push_back(points[i].distance);
  }
  const auto levels = clusterBy(usable, ordinateOf, [&](double first) { return levelWidth * std::abs(first) + 1e-6; });
  const std::vector<double> ordinates = centresOf(levels, ordinateOf);
  // Surveyed electrodes scatter the readings of a column by millimetres, which is no step.
  const double step = std::fmax(typicalStep(distances), stepInFullestLevel(points, levels) / 4);

  PseudoCells result;
  for (std::size_t level = 0; level < levels.size(); ++level) {
    const double ordinate = ordinates[level];
    const double height = sizeBetweenNeighbours(ordinates, level, std::max(std::abs(ordinate), 1e-3));
    const double alone = std::isfinite(step) ? step : height;
    auto groups = clusterBy(levels[level], distanceOf, [&](double) { return 0.05 * alone; });
    const std::vector<double> centres = centresOf(groups, distanceOf);
    // The few cells of a sparse level must not reach far past the readings, but a level with a step of its own must
    // close over a reading that is missing.
    const double widest = std::max(8 * alone, centres.size() >= 6 ? 3 * typicalStep(centres) : 0);
    for (std::size_t i = 0; i < groups.size(); ++i) {
      result.cells.push_back({centres[i], ordinate, top.elevationAt(centres[i]) - ordinate,
                              std::min(sizeBetweenNeighbours(centres, i, alone), widest), height});
      result.members.push_back(std::move(groups[i]));
    }
  }
  if (liesInColumns(result.cells)) sizeByColumns(result.cells);
  return result;
}

}  // namespace geoelectric
