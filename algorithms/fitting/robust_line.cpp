#include "algorithms/fitting/robust_line.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// The line of a given slope through the middle of the points.
StraightLine lineWithSlope(const std::vector<PlanPoint>& points, double slope) {
  std::vector<double> residuals(points.size());
  std::transform(points.begin(), points.end(), residuals.begin(), [&](PlanPoint p) { return p.y - slope * p.x; });
  const double intercept = median(residuals);
  for (double& residual : residuals) residual = std::abs(residual - intercept);
  return {intercept, slope, 1.4826 * median(residuals)};
}

StraightLine leastMedianLine(const std::vector<PlanPoint>& sorted) {
  std::vector<PlanPoint> few;
  for (std::size_t i = 0; i < sorted.size(); i += sorted.size() / 1000 + 1) few.push_back(sorted[i]);
  const double width = sorted.back().x - sorted.front().x;
  StraightLine best = lineWithSlope(few, 0);
  Noise noise(1);
  const auto pick = [&] { return few[static_cast<std::size_t>(noise.uniform(0, static_cast<double>(few.size())))]; };
  for (int trial = 0; trial < 300; ++trial) {
    const PlanPoint a = pick();
    const PlanPoint b = pick();
    // Close pairs would let a crowd of points at one x, such as a plain among hills, choose the slope by its noise.
    if (std::abs(a.x - b.x) <= 0.02 * width) continue;
    const StraightLine line = lineWithSlope(few, (b.y - a.y) / (b.x - a.x));
    if (line.scatter < best.scatter) best = line;
  }
  return lineWithSlope(sorted, best.slope);
}

StraightLine reweightedLine(const std::vector<PlanPoint>& points, const StraightLine& line) {
  const auto weight = [&](PlanPoint p) {
    return square(std::max(0.0, 1 - square((p.y - line.at(p.x)) / (4.685 * line.scatter))));
  };
  double total = 0;
  PlanPoint mean;
  for (const PlanPoint p : points) {
    total += weight(p);
    mean = {mean.x + weight(p) * p.x, mean.y + weight(p) * p.y};
  }
  mean = {mean.x / total, mean.y / total};
  double xx = 0;
  double xy = 0;
  for (const PlanPoint p : points) {
    xx += weight(p) * square(p.x - mean.x);
    xy += weight(p) * (p.x - mean.x) * (p.y - mean.y);
  }
  const double width = points.back().x - points.front().x;
  const double slope = width > 0 && xx > 1e-12 * total * square(width) ? xy / xx : line.slope;
  return {mean.y - slope * mean.x, slope, line.scatter};
}

}  // namespace

StraightLine fitRobustLine(std::span<const double> x, std::span<const double> y) {
  std::vector<PlanPoint> points;
  for (std::size_t i = 0; i < x.size(); ++i)
    if (std::isfinite(x[i] + y[i])) points.push_back({x[i], y[i]});
  if (points.empty()) return {kNoValue, kNoValue, kNoValue};
  std::sort(points.begin(), points.end(), [](PlanPoint a, PlanPoint b) { return a.x != b.x ? a.x < b.x : a.y < b.y; });
  StraightLine line = leastMedianLine(points);
  for (int i = 0; i < 40 && line.scatter > 0; ++i) line = reweightedLine(points, line);
  return line;
}

}  // namespace geoelectric
