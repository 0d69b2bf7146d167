#include "algorithms/fem/lattice.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/core/error.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/fitting/point_pattern.h"

namespace geoelectric {
namespace {

/// The box reaches this many times as far as the electrodes. Each doubling costs only about sixty elements.
constexpr double kBoxRadii = 48;
constexpr int kHighestRoot = 29;

std::uint64_t placeKey(int x, int y) {
  // The multiplier spreads coordinates that are multiples of a large power of two, and can be undone.
  return (std::uint64_t{static_cast<std::uint32_t>(x)} << 32U | static_cast<std::uint32_t>(y)) * 0x9E3779B97F4A7C15U;
}

}  // namespace

Lattice::Lattice(std::span<const ElectrodeNode> electrodeNodes, double aspect, Alignment alignment) {
  std::vector<PlanPoint> near;
  for (const ElectrodeNode& electrodeNode : electrodeNodes) {
    if (!electrodeNode.remote) near.push_back(electrodeNode.place);
  }
  const double reach = typicalReach(electrodeNodes);
  const PointPattern pattern = patternOf(near, reach / 100);
  const double spacing = pattern.step > 0 ? pattern.step : reach;
  PlanPoint mean;
  for (const PlanPoint& place : near)
    mean = {mean.x + place.x / static_cast<double>(near.size()), mean.y + place.y / static_cast<double>(near.size())};
  const double least = std::ranges::min(electrodeNodes, {}, &ElectrodeNode::reach).reach;
  const double unit = spacing / std::exp2(std::ceil(std::log2(256 * spacing / least)));
  plan = {near[PointIndex(near).nearest(mean).index], pattern.angle, unit, unit};
  if (alignment == Alignment::kMidCube) {
    plan.origin = plan.pointAt(-spacing / unit / 8, -spacing / unit / 8);
  } else {
    for (PlanPoint& place : near) place = plan.indexOf(place);
    const auto [west, east] = std::ranges::minmax(near, {}, &PlanPoint::x);
    const auto [south, north] = std::ranges::minmax(near, {}, &PlanPoint::y);
    plan.origin = plan.pointAt(std::midpoint(west.x, east.x), std::midpoint(south.y, north.y));
  }
  depthUnit = aspect * unit;

  radius = reach;
  for (const ElectrodeNode& electrodeNode : electrodeNodes)
    radius = std::max(radius, std::hypot(electrodeNode.place.x - plan.origin.x, electrodeNode.place.y - plan.origin.y,
                                         electrodeNode.depth));
  const double levels = std::ceil(std::log2(kBoxRadii * radius / unit));
  if (!(levels <= kHighestRoot))
    throw InputError(
        msg::tr("the distances between electrodes range from %1 to %2 m, which is too wide to model; check their "
                "positions, and leave far electrodes at infinity",
                least, radius));
  rootLevel = static_cast<int>(levels);
}

int Lattice::levelOf(double metres) const {
  return static_cast<int>(std::clamp<double>(std::round(std::log2(metres / plan.columnStep)), 2, rootLevel));
}

double elevationOn(const Patch& patch, double u, double v) {
  const std::array<double, 3> across = quadraticShapes(u);
  const std::array<double, 3> along = quadraticShapes(v);
  double sum = 0;
  for (int node = 0; node < 9; ++node) sum += across[node % 3] * along[node / 3] * patch[node];
  return sum;
}

double GroundPatches::sample(int x, int y, int level) {
  const auto [entry, isNew] = samples_[level].try_emplace(placeKey(x, y));
  if (isNew) entry->second = surface_.elevationAt(lattice_.plan.pointAt(x, y), lattice_.widthOf(level) / 2);
  return entry->second;
}

const Patch& GroundPatches::over(const Cube& cube) {
  const ByPlace key = placeKey(cube.corner[0], cube.corner[1]);
  if (const auto found = patches_[cube.level].find(key); found != patches_[cube.level].end()) return found->second;
  const bool isRoot = cube.level == lattice_.rootLevel;
  const Cube parent = Cube::around(cube.corner, cube.level + 1);
  const Patch* coarse = isRoot ? nullptr : &over(parent);
  Patch patch{};
  for (int node = 0; node < 9; ++node) {
    const int x = cube.corner[0] + node % 3 * (cube.side() / 2);
    const int y = cube.corner[1] + node / 3 * (cube.side() / 2);
    patch[node] = sample(x, y, cube.level);
    if (coarse == nullptr) continue;
    const double side = parent.side();
    const double expected = elevationOn(*coarse, (x - parent.corner[0]) / side, (y - parent.corner[1]) / side);
    const double most = lattice_.thicknessOf(cube.level) / 2;
    patch[node] = std::clamp(patch[node], expected - most, expected + most);
  }
  return patches_[cube.level][key] = patch;
}

double GroundPatches::elevationAt(const Cube& cube, int level, double x, double y) {
  const Cube ancestor = Cube::around(cube.corner, std::min(level, lattice_.rootLevel));
  return elevationOn(over(ancestor), (x - ancestor.corner[0]) / ancestor.side(),
                     (y - ancestor.corner[1]) / ancestor.side());
}

}  // namespace geoelectric
