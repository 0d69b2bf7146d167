#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// Finds points by place: a k-d tree. Results are positions in the list that it was built from.
class PointIndex {
 public:
  static constexpr std::size_t kNone = static_cast<std::size_t>(-1);
  struct Match {
    std::size_t index = kNone;
    double distance = kInfinity;
  };

  explicit PointIndex(std::span<const PlanPoint> points);

  /// The closest point other than `except`, among those farther than `beyond`.
  Match nearest(PlanPoint place, std::size_t except = kNone, double beyond = -1) const;
  /// The points in a rectangle with sides along the axes.
  std::vector<std::size_t> within(PlanPoint low, PlanPoint high) const;

 private:
  struct Entry {
    PlanPoint point;
    std::size_t index = 0;
    bool splitsX = true;
  };
  static void build(std::span<Entry> entries);
  /// Walks the tree nearer side first, into each side whose squared distance from `place` is within `limit`.
  template <typename Visit>
  static void walk(std::span<const Entry> entries, PlanPoint place, const double& limit, const Visit& visit);

  std::vector<Entry> entries_;
};

/// For each point, the closest other one.
std::vector<std::size_t> nearestNeighbours(std::span<const PlanPoint> points);

}  // namespace geoelectric
