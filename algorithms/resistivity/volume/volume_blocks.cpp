#include "algorithms/resistivity/volume/volume_blocks.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/fitting/point_index.h"

namespace geoelectric::resistivity {
namespace {

/// The electrodes that are not remote, in the lattice's plan.
class Spread {
 public:
  Spread(const Lattice& lattice, std::span<const ElectrodeNode> electrodeNodes)
      : places_(indicesOf(lattice, electrodeNodes)), index_(places_) {
    const auto [west, east] = std::ranges::minmax(places_, {}, &PlanPoint::x);
    const auto [south, north] = std::ranges::minmax(places_, {}, &PlanPoint::y);
    low_ = {west.x, south.y};
    high_ = {east.x, north.y};
    for (int side = 0; side < kSides; ++side) {
      reaches_[side] = -kInfinity;
      for (const PlanPoint& place : places_) reaches_[side] = std::max(reaches_[side], towards(side, place));
    }
  }

  /// All are in steps of the lattice.
  double distanceTo(const Cube& cube) const {
    const double half = cube.side() / 2.0;
    return std::max(index_.nearest({cube.corner[0] + half, cube.corner[1] + half}).distance - half, 0.0);
  }
  /// From the cube's middle to the convex outline of the electrodes; 0 within it.
  double beyondOutline(const Cube& cube) const {
    const PlanPoint middle{cube.corner[0] + cube.side() / 2.0, cube.corner[1] + cube.side() / 2.0};
    double beyond = 0;
    for (int side = 0; side < kSides; ++side) beyond = std::max(beyond, towards(side, middle) - reaches_[side]);
    return beyond;
  }
  bool boxMeets(const Cube& cube) const {
    return cube.corner[0] <= high_.x + 1 && cube.corner[0] + cube.side() >= low_.x - 1 &&
           cube.corner[1] <= high_.y + 1 && cube.corner[1] + cube.side() >= low_.y - 1;
  }

 private:
  static constexpr int kSides = 32;
  static double towards(int side, PlanPoint place) {
    static const auto directions = [] {
      std::array<PlanPoint, kSides> all;
      for (int i = 0; i < kSides; ++i) all[i] = {std::cos(2 * kPi * i / kSides), std::sin(2 * kPi * i / kSides)};
      return all;
    }();
    return place.x * directions[side].x + place.y * directions[side].y;
  }
  static std::vector<PlanPoint> indicesOf(const Lattice& lattice, std::span<const ElectrodeNode> electrodeNodes) {
    std::vector<PlanPoint> places = placesOfNodes(nearNodes(electrodeNodes));
    for (PlanPoint& place : places) place = lattice.plan.indexOf(place);
    return places;
  }

  std::vector<PlanPoint> places_;
  PointIndex index_;
  PlanPoint low_;
  PlanPoint high_;
  std::array<double, kSides> reaches_{};
};

/// The mesh smooths the ground over a cell's width, but a cell's depth must count from the true ground.
InvertedBlock placeBlock(const Lattice& lattice, const GroundSurface& surface, const Cube& cube) {
  const auto pointAt = [&](double u, double v, double w) {
    const PlanPoint plan = lattice.plan.pointAt(cube.corner[0] + u * cube.side(), cube.corner[1] + v * cube.side());
    return SpacePoint{plan.x, plan.y,
                      surface.elevationAt(plan) - (cube.corner[2] + w * cube.side()) * lattice.depthUnit};
  };
  InvertedBlock block;
  for (int i = 0; i < 8; ++i) block.corners[i] = pointAt((i + 1) % 4 < 2 ? 0 : 1, i % 4 < 2 ? 0 : 1, i < 4 ? 1 : 0);
  const PlanPoint middle = lattice.middleOf(cube);
  const double depth = (cube.corner[2] + cube.side() / 2.0) * lattice.depthUnit;
  block.cell = {middle, depth, surface.elevationAt(middle) - depth, lattice.widthOf(cube.level),
                lattice.thicknessOf(cube.level)};
  return block;
}

}  // namespace

std::vector<InvertedBlock> describeBlocks(const VolumeModel& model, std::span<const ElectrodeNode> electrodeNodes,
                                          const GroundSurface& surface, const FittedCells& fitted,
                                          const ShownDepths& depths) {
  const Lattice& lattice = model.lattice();
  const Spread spread(lattice, electrodeNodes);
  const double spacing = typicalReach(electrodeNodes);
  const auto sizeAt = [spacing](double depth) { return std::hypot(depth / 2, spacing); };
  const double seen = std::min(depths.seen, 0.99 * depths.deepest);
  std::vector<std::size_t> near;
  std::vector<double> signals;
  std::vector<double> deepSignals;
  for (std::size_t i = 0; i < model.cells().size(); ++i) {
    const Cube& cube = model.cells()[i];
    const double top = cube.corner[2] * lattice.depthUnit, thickness = lattice.thicknessOf(cube.level);
    const double away = spread.distanceTo(cube) * lattice.plan.columnStep;
    if (top >= depths.deepest || away > std::max(1.5 * depths.seen, spacing)) continue;
    near.push_back(i);
    const double density = fitted.signal[i] / (square(lattice.widthOf(cube.level)) * thickness);
    signals.push_back(density * square(sizeAt(top + thickness / 2)) * sizeAt(seen));
    if (top <= seen && seen < top + thickness && spread.boxMeets(cube)) deepSignals.push_back(signals.back());
  }
  std::vector<double> confidence = confidenceFrom(std::move(signals), std::move(deepSignals));

  std::vector<InvertedBlock> blocks;
  double known = depths.trims ? seen / 2 : kInfinity;
  for (std::size_t n = 0; n < near.size(); ++n) {
    const std::size_t i = near[n];
    // The readings feel the ground outside the electrodes, but cannot place what they feel there.
    const Cube& cube = model.cells()[i];
    const double size = sizeAt((cube.corner[2] + cube.side() / 2.0) * lattice.depthUnit);
    confidence[n] *= std::clamp(1.4 - 1.6 * spread.beyondOutline(cube) * lattice.plan.columnStep / size, 0.0, 1.0);
    if (confidence[n] == 0 && !spread.boxMeets(cube)) continue;
    InvertedBlock& block = blocks.emplace_back(placeBlock(lattice, surface, cube));
    block.resistivity = fitted.resistivity[i];
    block.chargeability = fitted.chargeability[i];
    block.coverage = fitted.sensitivity[i] / (square(block.cell.width) * block.cell.height);
    block.confidence = confidence[n];
    if (block.confidence > 0) known = std::max(known, block.cell.depth);
  }
  std::erase_if(blocks,
                [known](const InvertedBlock& block) { return block.cell.depth - block.cell.height / 2 >= known; });
  std::ranges::stable_sort(blocks, {}, [](const InvertedBlock& block) { return block.cell.depth; });
  const double greatest = std::ranges::max(blocks, {}, &InvertedBlock::coverage).coverage;
  for (InvertedBlock& block : blocks) block.coverage /= greatest;
  return blocks;
}

}  // namespace geoelectric::resistivity
