#include "algorithms/terrain/wedges/bend_tree.h"

#include <cmath>
#include <functional>
#include <iterator>
#include <map>
#include <queue>
#include <tuple>

namespace geoelectric {

std::vector<Bend> bendTree(const Terrain& terrain) {
  std::vector<Bend> bends;
  std::map<double, std::size_t> open;
  // The gap in tenths of a millimetre, so that rounding does not pick among equal gaps, and the two places.
  using Candidate = std::tuple<double, double, double>;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
  const auto propose = [&](double left, double right) {
    candidates.emplace(std::round(1e4 * (right - left)), left, right);
  };
  const auto add = [&](const Bend& bend) {
    const auto entry = open.emplace(bend.place, bends.size()).first;
    bends.push_back(bend);
    if (entry != open.begin()) propose(std::prev(entry)->first, bend.place);
    if (std::next(entry) != open.end()) propose(bend.place, std::next(entry)->first);
  };
  for (std::size_t i = 0; i < terrain.size(); ++i) {
    const double angle = terrain.openingAt(i) - kPi;
    if (std::abs(angle) > 1e-10) add({angle, terrain.groundLengthAt(terrain.vertex(i).x), std::abs(angle)});
  }
  while (open.size() > 1) {
    const auto [gap, leftPlace, rightPlace] = candidates.top();
    candidates.pop();
    if (!open.contains(leftPlace) || !open.contains(rightPlace)) continue;
    const std::array parts{open.extract(leftPlace).mapped(), open.extract(rightPlace).mapped()};
    const Bend left = bends[parts[0]];
    const Bend right = bends[parts[1]];
    const double weight = left.weight + right.weight;
    add({left.angle + right.angle, std::lerp(left.place, right.place, right.weight / weight), weight, parts});
  }
  return bends;
}

}  // namespace geoelectric
