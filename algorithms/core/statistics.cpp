#include "algorithms/core/statistics.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/numbers.h"

namespace geoelectric {

double quantile(std::vector<double> values, double fraction) {
  std::erase_if(values, [](double value) { return !std::isfinite(value); });
  if (values.empty()) return kNoValue;
  const double rank = std::clamp(fraction, 0.0, 1.0) * static_cast<double>(values.size() - 1);
  const auto low = values.begin() + static_cast<std::ptrdiff_t>(rank);
  std::nth_element(values.begin(), low, values.end());
  if (low + 1 == values.end()) return *low;
  return std::lerp(*low, *std::min_element(low + 1, values.end()), rank - std::floor(rank));
}

double median(std::vector<double> values) {
  return quantile(std::move(values), 0.5);
}

double rootMeanSquare(std::span<const double> values) {
  double sum = 0;
  double count = 0;
  for (const double value : values) {
    if (!std::isfinite(value)) continue;
    sum += value * value;
    ++count;
  }
  return count > 0 ? std::sqrt(sum / count) : kNoValue;
}

double interpolate(std::span<const double> x, std::span<const double> y, double at) {
  if (x.empty() || std::isnan(at)) return kNoValue;
  if (at <= x.front()) return y.front();
  if (at >= x.back()) return y.back();
  const auto i = static_cast<std::size_t>(std::upper_bound(x.begin(), x.end(), at) - x.begin());
  return std::lerp(y[i - 1], y[i], (at - x[i - 1]) / (x[i] - x[i - 1]));
}

}  // namespace geoelectric
