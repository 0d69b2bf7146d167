#include "algorithms/resistivity/line/line_grid.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/fitting/douglas_peucker.h"

namespace geoelectric::resistivity {
namespace {

/// A grid line that must exist, and the size of element wanted beside it.
struct Anchor {
  double at = 0;
  double size = kInfinity;
};

/// How fine a grid is. Sizes are shares of the local scale: an electrode's reach plus the distance from it.
struct Grading {
  double atElectrodes;      ///< Element size at an electrode
  double atEdges;           ///< Element size at a sharp corner of the terrain, or at a body's edge
  double growth;            ///< Gain in element size per metre from an anchor
  double paddingGrowth;     ///< The same beyond the electrodes; at 1, each element is e times the last
  double terrainTolerance;  ///< How far the grid's top may miss the terrain
};

/// Appends the lines after `from` up to `to`, with sizes that grow linearly away from both.
void appendGraded(std::vector<double>& lines, Anchor from, Anchor to, double growth) {
  const double length = to.at - from.at;
  from.size = std::min(from.size, to.size + growth * length);
  to.size = std::min(to.size, from.size + growth * length);
  const double peak = (from.size + to.size + growth * length) / 2;
  const double rising = std::log(peak / from.size) / growth;
  const double total = rising + std::log(peak / to.size) / growth;
  const int count = static_cast<int>(std::ceil(total - 0.2));
  for (int i = 1; i < count; ++i) {
    const double steps = total * i / count;
    lines.push_back(steps < rising ? from.at + from.size * std::expm1(growth * steps) / growth
                                   : to.at - to.size * std::expm1(growth * (total - steps)) / growth);
  }
  lines.push_back(to.at);
}

/// Lines through all anchors. Elements grow by `growth` between `from` and `to`, and by `paddingGrowth` outside.
std::vector<double> gradedLines(std::vector<Anchor> anchors, double growth, double paddingGrowth, double from,
                                double to) {
  std::ranges::sort(anchors, {}, &Anchor::at);
  const auto growthBefore = [&](std::size_t i) {
    return anchors[i].at > from && anchors[i - 1].at < to ? growth : paddingGrowth;
  };
  const auto gain = [&](std::size_t i) { return growthBefore(i) * (anchors[i].at - anchors[i - 1].at); };
  for (std::size_t i = 1; i < anchors.size(); ++i)
    anchors[i].size = std::min(anchors[i].size, anchors[i - 1].size + gain(i));
  for (std::size_t i = anchors.size() - 1; i > 0; --i)
    anchors[i - 1].size = std::min(anchors[i - 1].size, anchors[i].size + gain(i));
  std::vector<double> lines{anchors.front().at};
  for (std::size_t i = 1; i < anchors.size(); ++i) {
    if (anchors[i].at - lines.back() > 1e-5 * anchors[i].size)
      appendGraded(lines, anchors[i - 1], anchors[i], growthBefore(i));
  }
  return lines;
}

double localScale(const LineLayout& layout, double x) {
  double scale = kInfinity;
  for (const LineNode& electrodeNode : layout.nodes)
    scale = std::min(scale, electrodeNode.reach + std::abs(x - electrodeNode.x));
  return scale;
}

/// Adds the corners of the terrain that matter between two distances, by Douglas and Peucker's rule with a tolerance
/// that grows away from the electrodes.
void addCorners(const LineLayout& layout, const Terrain& terrain, const Grading& grading, double start, double end,
                std::vector<Anchor>& anchors) {
  constexpr double kSharpTurn = radians(20);
  const std::vector<double>& x = terrain.distances();
  const auto gapsFrom = [&](double from, double to) {
    const double base = terrain.elevationAt(from);
    const double slope = (terrain.elevationAt(to) - base) / (to - from);
    return [&, from, base, slope](std::size_t i) {
      return std::abs(terrain.vertex(i).z - base - slope * (x[i] - from)) / std::hypot(1, slope) /
             localScale(layout, x[i]);
    };
  };
  for (const std::size_t corner : douglasPeucker(x, start, end, grading.terrainTolerance, gapsFrom)) {
    const bool sharp = std::abs(terrain.openingAt(corner) - kPi) > kSharpTurn;
    anchors.push_back({x[corner], sharp ? grading.atEdges * localScale(layout, x[corner]) : kInfinity});
  }
}

/// How far the grid runs beyond the electrodes. A potential feels the boundary from much farther than a difference
/// does.
double paddingOf(const LineLayout& layout) {
  return (layout.hasPolePole ? 100 : 6) * layout.farthest;
}

/// Columns are sized along the ground, so that steep slopes get more of them.
LineGrid gridColumns(const LineLayout& layout, const Terrain& terrain, const Grading& grading,
                     std::span<const SectionBody> bodies) {
  const double left = layout.nodes.front().x - paddingOf(layout);
  const double right = layout.nodes.back().x + paddingOf(layout);
  std::vector<Anchor> anchors{{left}, {right}};
  double previous = left;
  for (const LineNode& electrodeNode : layout.nodes) {
    anchors.push_back({electrodeNode.x, grading.atElectrodes * electrodeNode.reach});
    addCorners(layout, terrain, grading, std::exchange(previous, electrodeNode.x), electrodeNode.x, anchors);
  }
  addCorners(layout, terrain, grading, previous, right, anchors);
  for (const SectionBody& body : bodies) {
    for (const double x : {body.from, body.to}) {
      if (left < x && x < right)
        anchors.push_back({x, grading.atEdges * std::max(localScale(layout, x), body.top) / 2});
    }
  }
  for (Anchor& anchor : anchors) anchor.at = terrain.groundLengthAt(anchor.at);
  LineGrid grid;
  for (const double length : gradedLines(std::move(anchors), grading.growth, grading.paddingGrowth,
                                         terrain.groundLengthAt(layout.from), terrain.groundLengthAt(layout.to))) {
    grid.x.push_back(terrain.distanceAtGroundLength(length));
    grid.ground.push_back(terrain.elevationAt(grid.x.back()));
  }
  return grid;
}

/// The share of their usual size that elements may have, as steep ground shears them.
double shearAllowance(const LineLayout& layout, const Terrain& terrain) {
  double steepest = 0;
  for (std::size_t i = 1; i < terrain.size(); ++i) {
    const SectionPoint from = terrain.vertex(i - 1);
    const SectionPoint to = terrain.vertex(i);
    const double rise = std::abs(to.z - from.z);
    if (to.x > layout.from && from.x < layout.to && rise > layout.nearest / 10)
      steepest = std::max(steepest, rise / (to.x - from.x));
  }
  return std::clamp(1.2 / std::hypot(1, steepest), 0.45, 1.0);
}

double reachQuantile(const LineLayout& layout, double fraction) {
  std::vector<double> reaches;
  for (const LineNode& electrodeNode : layout.nodes)
    reaches.push_back(electrodeNode.standIn ? kNoValue : electrodeNode.reach);
  return quantile(std::move(reaches), fraction);
}

}  // namespace

std::size_t LineGrid::edgeAt(double distance) const {
  const auto after = static_cast<std::size_t>(std::lower_bound(x.begin() + 1, x.end() - 1, distance) - x.begin());
  return x[after] - distance < distance - x[after - 1] ? after : after - 1;
}

LineGrid modellingGrid(const LineLayout& layout, const Terrain& terrain, std::span<const SectionBody> bodies) {
  const double reach = reachQuantile(layout, 0);
  // In a thin resistive cover the field dies away over the cover's thickness, which the columns must follow.
  double cover = kInfinity;
  for (const SectionBody& body : bodies) cover = std::min(cover, body.top > 0 ? body.top : body.bottom);
  const double allowance = shearAllowance(layout, terrain);
  const double growth = std::clamp(cover / reach, 0.15, 0.7 * allowance);
  const Grading grading{.atElectrodes = 0.1 * allowance,
                        .atEdges = 0.12 * allowance,
                        .growth = growth,
                        .paddingGrowth = allowance,
                        .terrainTolerance = 0.001};
  LineGrid grid = gridColumns(layout, terrain, grading, bodies);
  const double bottom = paddingOf(layout);
  std::vector<Anchor> anchors{{0, std::min(grading.atElectrodes * reach, cover / 3)}, {layout.farthest}, {bottom}};
  for (const SectionBody& body : bodies) {
    for (const double depth : {body.top, body.bottom}) {
      if (depth < bottom) anchors.push_back({depth, grading.atEdges * std::max(reach, depth)});
    }
  }
  grid.depth = gradedLines(std::move(anchors), 0.5 * allowance, allowance, 0, layout.farthest);
  return grid;
}

std::vector<SectionBody> bodiesInReach(const LineLayout& layout, std::vector<SectionBody> bodies) {
  std::erase_if(bodies, [&](const SectionBody& body) {
    return body.to < layout.nodes.front().x - paddingOf(layout) ||
           body.from > layout.nodes.back().x + paddingOf(layout);
  });
  return bodies;
}

LineGrid thinnedAround(const LineGrid& whole, const LineLayout& layout) {
  constexpr double kThinning = 0.3;
  const std::size_t first = whole.edgeAt(layout.from);
  const std::size_t last = whole.edgeAt(layout.to);
  std::vector<std::size_t> edges(last - first + 1);
  std::iota(edges.begin(), edges.end(), first);
  for (const LineNode& electrodeNode : layout.nodes) edges.push_back(whole.edgeAt(electrodeNode.x));
  const auto pad = [&](std::size_t start, std::size_t end, double reach) {
    double kept = 0;
    for (std::size_t edge = start; edge != end && kept < reach + paddingOf(layout);) {
      edge = end > start ? edge + 1 : edge - 1;
      const double away = std::abs(whole.x[edge] - whole.x[start]);
      if (edge != end && away < kept * (1 + (kept < layout.farthest ? kThinning : 3 * kThinning))) continue;
      kept = away;
      edges.push_back(edge);
    }
  };
  pad(first, 0, layout.from - layout.nodes.front().x);
  pad(last, whole.columns(), layout.nodes.back().x - layout.to);
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  LineGrid grid{.depth = whole.depth};
  for (const std::size_t edge : edges) {
    grid.x.push_back(whole.x[edge]);
    grid.ground.push_back(whole.ground[edge]);
  }
  return grid;
}

LineGrid inversionGrid(const LineLayout& layout, const Terrain& terrain, double depth, int columnsPerSpacing) {
  const double share = 1.0 / columnsPerSpacing;
  const Grading grading{
      .atElectrodes = share, .atEdges = kInfinity, .growth = 0.2, .paddingGrowth = 1, .terrainTolerance = 0.08};
  LineGrid grid = gridColumns(layout, terrain, grading, {});
  const double top = std::min(share / 2 * reachQuantile(layout, 0.1), depth / 8);
  grid.depth = gradedLines({{0, top}, {depth}, {depth + paddingOf(layout)}}, 0.14, 1, 0, depth);
  return grid;
}

}  // namespace geoelectric::resistivity
