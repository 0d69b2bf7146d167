#include "algorithms/fem/hex_mesh.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/fem/dissection.h"

namespace geoelectric {
namespace {

HangingNodes findHanging(const Octree& tree, const Cube& cube) {
  HangingNodes hanging;
  for (int axis = 0; axis < 3; ++axis) hanging.child |= (cube.corner[axis] >> cube.level & 1) << axis;
  // Only across its parent's faces and edges can a cube meet a coarser one.
  for (int sides = 1; sides < 7; ++sides) {
    Cube beside = cube;
    for (int axis = 0; axis < 3; ++axis) {
      if ((sides >> axis & 1) != 0)
        beside.corner[axis] += (hanging.child >> axis & 1) != 0 ? cube.side() : -cube.side();
    }
    if (!tree.contains(beside.corner) || !tree.liesInCoarser(beside)) continue;
    for (int node = 0; node < kHexNodes; ++node) {
      int outer = 0;
      for (int axis = 0; axis < 3; ++axis)
        outer |= (node / kHexStrides[axis] % 3 == 2 * (hanging.child >> axis & 1) ? 1 : 0) << axis;
      for (int axis = 0; axis < 3 && (outer & sides) == sides; ++axis) {
        if (node / kHexStrides[axis] % 3 == 1) hanging.middles[axis] |= 1U << node;
      }
    }
  }
  return hanging;
}

/// Numbers lattice points in the order that they are first met, by open addressing.
class NodeTable {
 public:
  explicit NodeTable(std::size_t most) : slots_(std::bit_ceil(2 * most), -1) {}

  int numberOf(const LatticePoint& point, std::vector<std::pair<LatticePoint, int>>& places) {
    std::uint64_t hash = 0;
    for (const int coordinate : point)
      hash = (hash ^ hash >> 29U ^ static_cast<std::uint32_t>(coordinate)) * 0x9E3779B97F4A7C15U;
    for (std::size_t slot = hash >> 36U;; ++slot) {
      int& number = slots_[slot & (slots_.size() - 1)];
      if (number >= 0 && places[number].first != point) continue;
      if (number < 0) {
        number = static_cast<int>(places.size());
        places.emplace_back(point, -1);
      }
      return number;
    }
  }

 private:
  std::vector<int> slots_;
};

}  // namespace

HexMesh::HexMesh(const Lattice& lattice, Octree tree)
    : lattice_(lattice), tree_(std::move(tree)), cubes_(tree_.leaves()), elementOfLeaf_(tree_.idCount()) {
  nodes_.perElement = kHexNodes;
  nodes_.nodes.reserve(kHexNodes * size());
  NodeTable table(14 * size() + kHexNodes);
  for (int element = 0; element < static_cast<int>(size()); ++element) {
    const Cube& cube = cubes_[element];
    elementOfLeaf_[tree_.leafAt(cube.corner).second] = element;
    const HangingNodes& hanging = hanging_.emplace_back(findHanging(tree_, cube));
    for (int node = 0; node < kHexNodes; ++node) {
      LatticePoint point = cube.corner;
      bool hangs = false;
      for (int axis = 0; axis < 3; ++axis) {
        const bool moves = (hanging.middles[axis] >> node & 1U) != 0;
        const int halves = !moves ? node / kHexStrides[axis] % 3 : (hanging.child >> axis & 1) != 0 ? -2 : 4;
        point[axis] += halves * (cube.side() / 2);
        hangs |= moves;
      }
      nodes_.nodes.push_back(table.numberOf(point, nodePlaces_));
      int& owner = nodePlaces_[nodes_.nodes.back()].second;
      if (!hangs && (owner < 0 || cubes_[owner].level < cube.level)) owner = element;
    }
  }
  nodes_.nodeCount = nodePlaces_.size();
}

std::vector<double> HexMesh::drape(GroundPatches& patches) const {
  std::vector<double> elevations;
  elevations.reserve(nodePlaces_.size());
  for (const auto& [point, owner] : nodePlaces_) {
    const Cube& cube = cubes_[owner];
    const int level = std::max(cube.level, static_cast<int>(std::bit_width(static_cast<unsigned>(point[2]))) - 1);
    double ground = patches.elevationAt(cube, level, point[0], point[1]);
    if (const double share = std::ldexp(point[2], -level) - 1; share > 0)
      ground = std::lerp(ground, patches.elevationAt(cube, level + 1, point[0], point[1]), share);
    elevations.push_back(ground - point[2] * lattice_.depthUnit);
  }
  return elevations;
}

std::vector<double> HexMesh::drape(const Plane& plane) const {
  std::vector<double> elevations;
  elevations.reserve(nodePlaces_.size());
  for (const auto& [point, owner] : nodePlaces_)
    elevations.push_back(plane.at(lattice_.plan.pointAt(point[0], point[1])) - point[2] * lattice_.depthUnit);
  return elevations;
}

HexShape HexMesh::shapeOf(std::size_t element, std::span<const double> elevations) const {
  const Cube& cube = cubes_[element];
  HexShape shape{.width = lattice_.widthOf(cube.level), .hanging = hanging_[element]};
  std::ranges::transform(nodes_.of(element), shape.elevations.begin(), [&](int node) { return elevations[node]; });
  shape.hanging.expand(shape.elevations);
  const int edge = 1 << lattice_.rootLevel;
  for (int axis = 0; axis < 3; ++axis) {
    const double unit = axis == 2 ? lattice_.depthUnit : lattice_.plan.columnStep;
    shape.corner[axis] = cube.corner[axis] * unit;
    if (cube.corner[axis] == -edge) shape.openSides[axis] = -edge * unit;
    if (cube.corner[axis] + cube.side() == edge) shape.openSides[axis] = edge * unit;
  }
  if (shape.openSides != std::array<double, 3>{}) shape.corner[2] = elevations[nodes_.of(locate({}).first)[0]];
  return shape;
}

std::pair<int, std::array<double, 3>> HexMesh::locate(std::array<double, 3> place) const {
  const double edge = 1 << lattice_.rootLevel;
  LatticePoint point{};
  for (int axis = 0; axis < 3; ++axis) {
    place[axis] = std::clamp(place[axis], axis == 2 ? 0 : -edge, edge - 1);
    point[axis] = static_cast<int>(std::floor(place[axis]));
  }
  const auto [cube, id] = tree_.leafAt(point);
  for (int axis = 0; axis < 3; ++axis) place[axis] = (place[axis] - cube.corner[axis]) / cube.side();
  return {elementOfLeaf_[id], place};
}

PointSource HexMesh::pointSourceAt(const std::array<double, 3>& place) const {
  const auto [element, shares] = locate(place);
  HexValues weights = hexShapes(shares);
  hanging_[element].collect(weights.data(), 1);
  return {element, {weights.begin(), weights.end()}};
}

PointSource HexMesh::pointSourceAt(PlanPoint place, double depth, std::span<const double> elevations) const {
  const PlanPoint index = lattice_.plan.indexOf(place);
  const auto pointSourceOf = [&](double down) { return pointSourceAt({index.x, index.y, down / lattice_.depthUnit}); };
  PointSource pointSource = pointSourceOf(0);
  const double sought = valueAt(pointSource, elevations) - depth;
  double down = 0;
  for (int round = 0; round < 30 && depth > 0; ++round) {
    const double miss = valueAt(pointSource, elevations) - sought;
    if (std::abs(miss) < 1e-7 * depth) break;
    pointSource = pointSourceOf(down += miss);
  }
  return pointSource;
}

double HexMesh::valueAt(const PointSource& pointSource, std::span<const double> values) const {
  double sum = 0;
  for (int n = 0; n < kHexNodes; ++n) sum += pointSource.weights[n] * values[nodes_.of(pointSource.element)[n]];
  return sum;
}

FrontTree HexMesh::dissect(std::span<const ElectrodeNode> electrodeNodes, std::span<const double> elevations) const {
  std::vector<PointSource> pointSources;
  for (const ElectrodeNode& electrodeNode : electrodeNodes)
    pointSources.push_back(pointSourceAt(electrodeNode.place, electrodeNode.depth, elevations));
  return dissect(std::move(pointSources));
}

FrontTree HexMesh::dissect(std::vector<PointSource> pointSources) const {
  CubeSplitter splitter(cubes_, nodes_);
  return {nodes_, std::move(pointSources), std::ref(splitter)};
}

}  // namespace geoelectric
