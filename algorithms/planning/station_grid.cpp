#include "algorithms/planning/station_grid.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"

namespace geoelectric {
namespace {

double roundFigureBelow(double value) {
  const double power = std::pow(10, std::floor(std::log10(value) + 1e-9));
  for (const double lead : {5.0, 4.0, 2.5, 2.0}) {
    if (lead * power <= value * (1 + 1e-9)) return lead * power;
  }
  return power;
}

struct Reach {
  double low = kInfinity;
  double high = -kInfinity;

  void hold(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
};

/// The stretch of the line at `offset` between its outermost crossings of the rings.
Reach crossingsAt(const std::vector<std::vector<LinePlace>>& rings, double offset) {
  Reach reach;
  for (const std::vector<LinePlace>& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const LinePlace& p = ring[i];
      const LinePlace& q = ring[(i + 1) % ring.size()];
      if ((p.offset < offset) != (q.offset < offset))
        reach.hold(std::lerp(p.distance, q.distance, (offset - p.offset) / (q.offset - p.offset)));
    }
  }
  return reach;
}

}  // namespace

StationGrid planStationGrid(std::span<const std::vector<PlanPoint>> rings, const Site& site,
                            const StationGridOptions& options, const Progress& progress) {
  if (!(options.targetDepth > 0))
    throw InputError(msg::tr("TARGET_DEPTH is %1 m; it must be positive", options.targetDepth));
  StationGrid grid{.spacing = options.spacing > 0 ? options.spacing : roundFigureBelow(options.targetDepth / 5)};
  grid.lineSpacing = options.lineSpacing > 0
                         ? options.lineSpacing
                         : grid.spacing * std::max(1.0, std::floor(options.targetDepth / 2 / grid.spacing + 1e-9));
  const LinePath axis({{0, 0}, {std::sin(radians(options.azimuth)), std::cos(radians(options.azimuth))}});
  std::vector<std::vector<LinePlace>> turned;
  Reach along;
  Reach across;
  for (const std::vector<PlanPoint>& ring : rings) {
    turned.emplace_back();
    for (const PlanPoint& vertex : ring) {
      turned.back().push_back(axis.locate(vertex));
      along.hold(turned.back().back().distance);
      across.hold(turned.back().back().offset);
    }
  }
  if (!(across.high - across.low > 1e-6)) throw InputError(msg::tr("the area has no extent; draw a polygon"));
  const double needed = kDepthsPerProfile * options.targetDepth;
  const double lines = std::floor((across.high - across.low) / grid.lineSpacing + 1e-6) + 1;
  requireWithin(lines * (std::max(along.high - along.low, needed) / grid.spacing + 1), kMostReadings,
                msg::tr("stations"), msg::tr("raise TARGET_DEPTH or the spacings, or draw a smaller area"));

  for (int line = 0; line < lines; ++line) {
    progress.set(line / lines);
    const double offset = (across.low + across.high) / 2 + (line - (lines - 1) / 2) * grid.lineSpacing;
    const Reach crossed = crossingsAt(turned, std::clamp(offset, across.low + 1e-7, across.high - 1e-7));
    if (crossed.low > crossed.high) continue;
    // In whole spacings from the area's edge, so that on level ground the stations form a lattice.
    double first = std::ceil((crossed.low - along.low) / grid.spacing - 1e-6);
    double steps = std::floor((crossed.high - along.low) / grid.spacing + 1e-6) - first;
    const double lacking = std::ceil(needed / grid.spacing - 1e-6) - steps;
    if (lacking > 0) {
      first -= std::floor(lacking / 2);
      steps += lacking;
      ++grid.lengthenedLines;
    }
    const double start = along.low + first * grid.spacing;
    const Tape tape(LinePath({axis.pointAt(start, offset), axis.pointAt(start + steps * grid.spacing, offset)}), site,
                    0, grid.spacing);
    int count = static_cast<int>(std::floor(tape.length() / grid.spacing + 1e-6)) + 1;
    if (tape.distanceAt((count - 1) * grid.spacing) < needed - 1e-6) ++count;
    std::vector<PlannedStation>& stations = grid.lines.emplace_back();
    for (int i = 0; i < count; ++i) {
      const double station = i * grid.spacing;
      stations.push_back(
          {i + 1, station, tape.distanceAt(station), tape.pointAt(station), site.blocks(tape.pointAt(station))});
    }
  }
  if (grid.lines.empty()) throw InputError(msg::tr("no line crosses the area; lower LINE_SPACING"));
  return grid;
}

}  // namespace geoelectric
