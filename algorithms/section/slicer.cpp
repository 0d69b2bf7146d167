#include "algorithms/section/slicer.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/gridding.h"

namespace geoelectric {
namespace {

/// The sections are read once in each usual cell, but no more than this many times along the longest.
constexpr double kMostStationsOnALine = 400;
constexpr std::size_t kWantedSliceNodes = 40000;

}  // namespace

Slicer::Slicer(std::span<const SlicedLine> lines, bool logarithmic, double leastConfidence)
    : logarithmic_(logarithmic), leastConfidence_(leastConfidence) {
  std::vector<double> widths;
  double longest = 0;
  for (const SlicedLine& line : lines) {
    Line& own = lines_.emplace_back(Line{SectionField(line.cells, line.values, logarithmic)});
    if (!line.confidence.empty()) own.confidence.emplace(line.cells, line.confidence, false);
    longest = std::max(longest, own.values.extent().right - own.values.extent().left);
    for (const Cell& cell : line.cells) {
      widths.push_back(cell.width);
      if (cell.depth > 0) shallowest_ = std::min(shallowest_, cell.depth);
      deepest_ = std::max(deepest_, cell.depth + cell.height / 2);
    }
  }
  const double step = std::max(median(std::move(widths)), longest / kMostStationsOnALine);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const SectionExtent& extent = lines_[i].values.extent();
    const int count = static_cast<int>(std::fmax(std::round((extent.right - extent.left) / step), 1));
    for (int j = 0; j < count; ++j) {
      stations_.push_back({i, std::lerp(extent.left, extent.right, (j + 0.5) / count)});
      places_.push_back(lines[i].path.pointAt(stations_.back().distance));
    }
  }
  try {
    footprint_.emplace(places_);
  } catch (const InputError&) {
    throw InputError(
        msg::tr("the lines lie along one another and cover no area; give each its place on the map, as by importing it "
                "along a ROUTE"));
  }
  grid_ = footprint_->grid(kWantedSliceNodes);
  const PointIndex index(places_);
  nearest_.resize(grid_.size());
  parallelFor(grid_.rows, [&](std::size_t row) {
    for (std::size_t column = 0; column < grid_.columns; ++column)
      nearest_[row * grid_.columns + column] =
          index.nearest(grid_.pointAt(static_cast<double>(column), static_cast<double>(row))).index;
  });
}

std::vector<double> roundDepths(double shallowest, double last) {
  const double first = std::min(std::max(shallowest, last / 15), last / 2);
  std::vector<double> depths;
  for (int power = -4; power < 6; ++power) {
    for (const double digit : {1, 2, 3, 5, 7}) {
      const double depth = digit * std::pow(10.0, power);
      if (first <= depth && depth <= last) depths.push_back(depth);
    }
  }
  return depths.empty() ? std::vector{0.0} : depths;
}

std::vector<double> Slicer::slice(double depth, const Progress& progress) const {
  std::vector<Sample> samples;
  std::vector<bool> resolved(stations_.size());
  for (std::size_t i = 0; i < stations_.size(); ++i) {
    const Line& line = lines_[stations_[i].line];
    const double value = line.values.atDepth(stations_[i].distance, depth);
    if (!std::isfinite(value)) continue;
    resolved[i] = !line.confidence || !(line.confidence->atDepth(stations_[i].distance, depth) < leastConfidence_);
    if (resolved[i]) samples.push_back({places_[i].x, places_[i].y, 0, logarithmic_ ? std::log(value) : value});
  }
  if (samples.size() < 3 || !footprint_) return std::vector(grid_.size(), kNoValue);
  const auto [least, most] = std::ranges::minmax(column(samples, &Sample::value));
  std::vector<double> values = gridSamples(samples, *footprint_, grid_, progress);
  for (std::size_t node = 0; node < values.size(); ++node) {
    const double value = resolved[nearest_[node]] ? std::clamp(values[node], least, most) : kNoValue;
    values[node] = logarithmic_ ? std::exp(value) : value;
  }
  return values;
}

}  // namespace geoelectric
