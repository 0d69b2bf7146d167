#include "algorithms/fem/dissection.h"

#include <algorithm>
#include <cstdint>

#include "algorithms/core/numbers.h"

namespace geoelectric {
namespace {

constexpr std::size_t kLeafCubes = 4;
/// Below this many cubes, a cut across the axes always does as well as one between sizes.
constexpr std::size_t kManyCubes = 64;

/// The middle along an axis, or for axis 3 the level, made positive.
std::uint64_t sweepKey(const Cube& cube, int axis) {
  return axis == 3 ? cube.level : std::int64_t{cube.corner[axis]} + cube.side() / 2 + (std::int64_t{1} << 30);
}

}  // namespace

std::size_t CubeSplitter::operator()(std::span<int> elements) {
  if (elements.size() <= kLeafCubes) return 0;
  for (const int element : elements) {
    for (const int node : nodes_.of(element)) uses_[node] = {};
  }
  for (const int element : elements) {
    for (const int node : nodes_.of(element)) ++uses_[node].all;
  }
  double least = kInfinity;
  int bestAxis = 0;
  std::uint64_t bestKey = 0;
  for (int axis = 0; axis < (elements.size() > kManyCubes ? 4 : 3); ++axis) {
    sorted_.clear();
    for (const int element : elements) sorted_.push_back(sweepKey(cubes_[element], axis) << 32U | element);
    std::ranges::sort(sorted_);
    int shared = 0;
    for (std::size_t i = 0; i < sorted_.size(); ++i) {
      if (i > 0 && sorted_[i] >> 32U != sorted_[i - 1] >> 32U) {
        const double cost = shared / static_cast<double>(i * (sorted_.size() - i));
        if (cost < least) least = cost, bestAxis = axis, bestKey = sorted_[i] >> 32U;
      }
      for (const int node : nodes_.of(static_cast<std::uint32_t>(sorted_[i]))) {
        Uses& uses = uses_[node];
        const bool isLast = uses.passed + 1 == uses.all;
        shared += (uses.passed == 0 ? 1 : 0) - (isLast ? 1 : 0);
        uses.passed = isLast ? 0 : uses.passed + 1;
      }
    }
  }
  const auto isBefore = [&](int element) { return sweepKey(cubes_[element], bestAxis) < bestKey; };
  return std::stable_partition(elements.begin(), elements.end(), isBefore) - elements.begin();
}

}  // namespace geoelectric
