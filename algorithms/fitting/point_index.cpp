#include "algorithms/fitting/point_index.h"

#include <algorithm>
#include <cmath>

namespace geoelectric {

PointIndex::PointIndex(std::span<const PlanPoint> points) : entries_(points.size()) {
  for (std::size_t i = 0; i < points.size(); ++i) entries_[i] = {points[i], i};
  build(entries_);
}

void PointIndex::build(std::span<Entry> entries) {
  if (entries.size() < 2) return;
  const auto byX = [](const Entry& a, const Entry& b) { return a.point.x < b.point.x; };
  const auto byY = [](const Entry& a, const Entry& b) { return a.point.y < b.point.y; };
  const auto [left, right] = std::minmax_element(entries.begin(), entries.end(), byX);
  const auto [bottom, top] = std::minmax_element(entries.begin(), entries.end(), byY);
  const bool splitsX = right->point.x - left->point.x >= top->point.y - bottom->point.y;
  const std::size_t middle = entries.size() / 2;
  std::nth_element(entries.begin(), entries.begin() + middle, entries.end(),
                   [&](const Entry& a, const Entry& b) { return splitsX ? byX(a, b) : byY(a, b); });
  entries[middle].splitsX = splitsX;
  build(entries.first(middle));
  build(entries.subspan(middle + 1));
}

template <typename Visit>
void PointIndex::walk(std::span<const Entry> entries, PlanPoint place, const double& limit, const Visit& visit) {
  if (entries.empty()) return;
  const std::size_t middle = entries.size() / 2;
  const Entry& entry = entries[middle];
  visit(entry);
  const double offset = entry.splitsX ? place.x - entry.point.x : place.y - entry.point.y;
  walk(offset < 0 ? entries.first(middle) : entries.subspan(middle + 1), place, limit, visit);
  if (square(offset) <= limit)
    walk(offset < 0 ? entries.subspan(middle + 1) : entries.first(middle), place, limit, visit);
}

PointIndex::Match PointIndex::nearest(PlanPoint place, std::size_t except, double beyond) const {
  const double least = std::copysign(square(beyond), beyond);
  double limit = kInfinity;
  std::size_t best = kNone;
  walk(entries_, place, limit, [&](const Entry& entry) {
    const double squared = square(entry.point.x - place.x) + square(entry.point.y - place.y);
    if (squared >= limit || squared <= least || entry.index == except) return;
    limit = squared;
    best = entry.index;
  });
  return {best, std::sqrt(limit)};
}

std::vector<std::size_t> PointIndex::within(PlanPoint low, PlanPoint high) const {
  std::vector<std::size_t> found;
  const double limit = square(0.5001 * std::max(high.x - low.x, high.y - low.y));
  walk(entries_, {(low.x + high.x) / 2, (low.y + high.y) / 2}, limit, [&](const Entry& entry) {
    const PlanPoint p = entry.point;
    if (p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y) found.push_back(entry.index);
  });
  return found;
}

std::vector<std::size_t> nearestNeighbours(std::span<const PlanPoint> points) {
  const PointIndex index(points);
  std::vector<std::size_t> neighbours(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) neighbours[i] = index.nearest(points[i], i).index;
  return neighbours;
}

}  // namespace geoelectric
