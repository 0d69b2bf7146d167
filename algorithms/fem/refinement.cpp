#include "algorithms/fem/refinement.h"

#include <algorithm>
#include <cmath>
#include <queue>
#include <set>

#include "algorithms/fitting/point_index.h"

namespace geoelectric {
namespace {

/// The RMS of the ground's departure from a cube's patch, as the patches `levels` finer show it.
double unseenRelief(GroundPatches& patches, const Cube& cube, int levels) {
  const Patch& own = patches.over(cube);
  const int count = 1 << levels;
  double sum = 0;
  for (int part = 0; part < count * count; ++part) {
    const int i = part % count, j = part / count, side = cube.side() / count;
    const Patch& fine = patches.over({{cube.corner[0] + i * side, cube.corner[1] + j * side, 0}, cube.level - levels});
    for (int node = 0; node < 9; ++node) {
      const int column = 2 * i + node % 3, row = 2 * j + node / 3;
      sum += square(fine[node] - elevationOn(own, column / (2.0 * count), row / (2.0 * count)));
    }
  }
  return std::sqrt(sum / 9) / count;
}

/// How far a patch sags or twists, in metres.
double bendOf(const Patch& z) {
  return std::hypot(z[3] - 2 * z[4] + z[5], z[1] - 2 * z[4] + z[7], (z[0] - z[2] - z[6] + z[8]) / 2) / 2;
}

}  // namespace

void refineAtElectrodes(Octree& tree, const Lattice& lattice, std::span<const ElectrodeNode> electrodeNodes,
                        double share, const Nearness& nearness) {
  const std::array<double, 3> radii{nearness.across, nearness.across, nearness.down};
  for (const ElectrodeNode& electrodeNode : electrodeNodes) {
    const PlanPoint index = lattice.plan.indexOf(electrodeNode.place);
    const std::array<double, 3> at{index.x, index.y, electrodeNode.depth / lattice.depthUnit};
    for (int level = lattice.levelOf(nearness.widest); level > lattice.levelOf(share * electrodeNode.reach); --level) {
      const double side = 1 << level;
      std::array<int, 3> first{}, last{};
      for (int axis = 0; axis < 3; ++axis) {
        first[axis] = static_cast<int>(std::floor(at[axis] / side - radii[axis]));
        last[axis] = static_cast<int>(std::floor(at[axis] / side + radii[axis]));
      }
      const auto gap = [&](int axis, int i) {
        return std::max({i - at[axis] / side, at[axis] / side - i - 1, 0.0}) / radii[axis];
      };
      for (int i = first[0]; i <= last[0]; ++i) {
        for (int j = first[1]; j <= last[1]; ++j) {
          for (int k = std::max(first[2], 0); k <= last[2]; ++k) {
            if (square(gap(0, i)) + square(gap(1, j)) + square(gap(2, k)) < 1)
              tree.split({{i << level, j << level, k << level}, level});
          }
        }
      }
    }
  }
}

void refineOnRelief(Octree& tree, const Lattice& lattice, GroundPatches& patches,
                    std::span<const ElectrodeNode> electrodeNodes, double tolerance, double finest,
                    std::size_t mostLeaves, const Progress& progress) {
  std::vector<PlanPoint> places;
  for (const ElectrodeNode& electrodeNode : electrodeNodes) places.push_back(electrodeNode.place);
  const PointIndex index(places);
  const auto harmOf = [&](const Cube& cube) {
    const double width = lattice.widthOf(cube.level);
    const PointIndex::Match nearest = index.nearest(lattice.middleOf(cube));
    const ElectrodeNode& electrodeNode = electrodeNodes[nearest.index];
    if (cube.level < 4 || width < 1.5 * std::max(finest, electrodeNode.reach / 32)) return 0.0;
    // A wide cube is sampled more closely, lest a narrow gully pass between its nodes. Under curved ground the field
    // bends too, which an element follows less well than the ground.
    const double relief = unseenRelief(patches, cube, width > 1.5 * electrodeNode.reach ? 2 : 1) +
                          square(bendOf(patches.over(cube))) / width;
    const double distance = std::max(std::hypot(nearest.distance, electrodeNode.depth), width / 2);
    return relief * square(width / distance) / (distance + electrodeNode.reach);
  };

  const auto isMilder = [](const auto& p, const auto& q) { return p.first < q.first; };
  using Candidate = std::pair<double, Cube>;
  std::priority_queue<Candidate, std::vector<Candidate>, decltype(isMilder)> queue(isMilder);
  std::set<std::array<int, 3>> seen;
  const auto consider = [&](const Cube& cube) {
    if (cube.corner[2] != 0 || !seen.insert({cube.corner[0], cube.corner[1], cube.level}).second) return;
    progress.check();
    if (const double harm = harmOf(cube); harm > tolerance) queue.emplace(harm, cube);
  };
  // Keeping the levels close divides other cubes too, so the leaves are looked over again until none is new.
  while (tree.leafCount() < mostLeaves) {
    for (const Cube& cube : tree.leaves()) consider(cube);
    if (queue.empty()) return;
    while (!queue.empty() && tree.leafCount() < mostLeaves) {
      const Cube cube = queue.top().second;
      queue.pop();
      tree.split(cube);
      for (int child = 0; child < 4; ++child) consider(cube.child(child));
    }
  }
}

}  // namespace geoelectric
