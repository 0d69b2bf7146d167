#include "algorithms/potential/currents/source_grid.h"

#include <algorithm>
#include <cmath>
#include <complex>

#include "algorithms/fitting/point_pattern.h"

namespace geoelectric {

StationSpread::StationSpread(std::span<const PlanPoint> stations) {
  const PointPattern pattern = patternOf(stations, 1e-6);
  spacing = pattern.step;
  std::complex<double> mean;
  std::complex<double> moment;
  for (const PlanPoint& p : stations) mean += std::complex(p.x, p.y) / static_cast<double>(stations.size());
  for (const PlanPoint& p : stations) moment += std::pow(std::complex(p.x, p.y) - mean, 2);
  // Of the stations' own rows and their principal axis, the one with the smaller rectangle is taken.
  for (const double angle : {std::arg(moment) / 2, pattern.angle, pattern.angle + kPi / 2}) {
    const Grid trial{{mean.real(), mean.imag()}, angle};
    std::vector<PlanPoint> turned(stations.size());
    std::ranges::transform(stations, turned.begin(), [&](PlanPoint p) { return trial.indexOf(p); });
    const auto [west, east] = std::ranges::minmax(turned, {}, &PlanPoint::x);
    const auto [south, north] = std::ranges::minmax(turned, {}, &PlanPoint::y);
    const double along = east.x - west.x, across = north.y - south.y;
    if (length > 0 && (along < across * (1 - 1e-9) || along * across > length * width)) continue;
    axes = {trial.pointAt((west.x + east.x) / 2, (south.y + north.y) / 2), angle};
    length = along, width = across;
  }
}

SourceGrid::SourceGrid(const StationSpread& spread, const GroundSurface& surface, double depth) {
  if (depth <= 0) depth = spread.length / 3;
  const bool isLine = spread.isLine();
  const double finest =
      isLine ? spread.length / 96 : std::sqrt(spread.length * std::max(spread.width, spread.length / 8)) / 32;
  double width = std::min(std::max(finest, spread.spacing / 2), depth / 4);
  width = std::max(width, finest / 1.5);
  for (double top = 0; top < depth * (1 - 1e-9);) {
    // What can be resolved grows with depth, across faster than down.
    if (top > (isLine ? 12 : layers_.size() < 6 ? 4 : 5) * width * (1 - 1e-9)) width *= 2;
    const double height = top < 3.5 * width && top > 0 && width > cells_.front().width && !isLine ? width / 2 : width;
    // Each layer reaches two cells past the stations, and has an even count, so that the layers' edges line up.
    const auto countOver = [width](double side) {
      return 2 * static_cast<std::size_t>(std::ceil(side / width / 2 - 1e-6) + 2);
    };
    Grid centres{{}, spread.axes.angle, width, width, countOver(spread.length), isLine ? 1 : countOver(spread.width)};
    centres.origin = spread.axes.pointAt(-width * static_cast<double>(centres.columns - 1) / 2,
                                         -width * static_cast<double>(centres.rows - 1) / 2);
    layers_.push_back({centres, top + height / 2, cells_.size()});
    for (std::size_t i = 0; i < centres.size(); ++i) {
      const std::size_t row = i / centres.columns;
      const PlanPoint place = centres.pointAt(static_cast<double>(i % centres.columns), static_cast<double>(row));
      cells_.push_back({place, top + height / 2, surface.elevationAt(place) - top - height / 2, width, height});
    }
    top += height;
  }
}

std::array<SourceGrid::Share, 8> SourceGrid::sharesAt(PlanPoint place, double depth) const {
  const auto below = std::min(std::ranges::upper_bound(layers_, depth, {}, &Layer::depth), layers_.end() - 1);
  const auto above = below == layers_.begin() ? below : below - 1;
  const double down = below == above ? 0 : std::clamp((depth - above->depth) / (below->depth - above->depth), 0.0, 1.0);
  std::array<Share, 8> shares{};
  for (int half = 0; half < 2; ++half) {
    const Layer& layer = half == 0 ? *above : *below;
    const PlanPoint index = layer.centres.indexOf(place);
    const double x = std::clamp(index.x, 0.0, static_cast<double>(layer.centres.columns - 1));
    const double y = std::clamp(index.y, 0.0, static_cast<double>(layer.centres.rows - 1));
    const double u = x - std::floor(x), v = y - std::floor(y);
    for (int corner = 0; corner < 4; ++corner) {
      const auto column = static_cast<std::size_t>(corner % 2 == 0 ? x : std::ceil(x));
      const auto row = static_cast<std::size_t>(corner < 2 ? y : std::ceil(y));
      shares[4 * half + corner] = {
          layer.first + row * layer.centres.columns + column,
          (corner % 2 == 0 ? 1 - u : u) * (corner < 2 ? 1 - v : v) * (half == 0 ? 1 - down : down)};
    }
  }
  return shares;
}

}  // namespace geoelectric
