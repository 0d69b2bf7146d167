#include "algorithms/survey/decay.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace geoelectric {
namespace {

double windowProduct(std::span<const double> first, std::span<const double> second) {
  return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

}  // namespace

DecayJudge::DecayJudge(std::vector<double> times) : times_(std::move(times)) {
  if (times_.size() < 3) return;
  // Time constants from half the first step to far beyond the last window, a factor of two or less apart.
  const double shortest = (times_[1] - times_[0]) / 2;
  const double ratio = 16 * (times_.back() - times_[0]) / shortest;
  const int steps = ratio > 1 ? static_cast<int>(std::min(std::ceil(std::log2(ratio)), 24.0)) : 1;
  for (int step = 0; step <= steps; ++step) {
    const double constant = shortest * std::pow(ratio, static_cast<double>(step) / steps);
    std::vector<double>& curve = curves_.emplace_back();
    for (const double time : times_) curve.push_back(std::exp((times_[0] - time) / constant));
    const double length = std::sqrt(windowProduct(curve, curve));
    for (double& value : curve) value /= length;
  }
  for (const std::vector<double>& curve : curves_) {
    std::vector<double>& row = products_.emplace_back();
    for (const std::vector<double>& other : curves_) row.push_back(windowProduct(curve, other));
  }
}

DecayShape DecayJudge::shapeOf(std::span<const double> values) const {
  if (std::ranges::any_of(values, [](double value) { return std::isnan(value); })) {
    std::vector<double> times;
    std::vector<double> known;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (std::isnan(values[i])) continue;
      times.push_back(times_[i]);
      known.push_back(values[i]);
    }
    return DecayJudge(std::move(times)).shapeOf(known);
  }
  if (values.empty()) return {};
  const auto [least, most] = std::ranges::minmax(values);
  DecayShape shape{.changesSign = std::min(-least, most) > 0.03 * std::max(-least, most)};
  if (curves_.empty() || (least == 0 && most == 0)) return shape;

  // Non-negative least squares, one weight at a time.
  const double sign = std::accumulate(values.begin(), values.end(), 0.0) < 0 ? -1 : 1;
  std::vector<double> weights(curves_.size());
  std::vector<double> slopes;
  slopes.reserve(curves_.size());
  for (const std::vector<double>& curve : curves_) slopes.push_back(sign * windowProduct(curve, values));
  double moved = kInfinity;
  for (int sweep = 0; sweep < 2000 && moved > 1e-3 * std::max(-least, most); ++sweep) {
    moved = 0;
    for (std::size_t j = 0; j < weights.size(); ++j) {
      const double step = std::max(slopes[j], -weights[j]);
      if (step == 0) continue;
      weights[j] += step;
      moved += std::abs(step);
      for (std::size_t k = 0; k < slopes.size(); ++k) slopes[k] -= step * products_[j][k];
    }
  }
  double worst = 0;
  double size = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    double miss = sign * values[i];
    for (std::size_t j = 0; j < weights.size(); ++j) miss -= weights[j] * curves_[j][i];
    worst = std::max(worst, std::abs(miss));
    size += std::abs(values[i]) / static_cast<double>(values.size());
  }
  shape.roughness = worst / size;
  return shape;
}

}  // namespace geoelectric
