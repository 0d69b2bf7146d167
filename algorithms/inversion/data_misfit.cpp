#include "algorithms/inversion/data_misfit.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "algorithms/core/statistics.h"

namespace geoelectric {

double typicalDeviation(std::vector<double> values) {
  for (double& value : values) value = std::abs(value);
  return quantile(std::move(values), 0.6827);
}

double weightedSquares(std::span<const double> weights, std::span<const double> residuals) {
  double sum = 0;
  for (std::size_t i = 0; i < weights.size(); ++i) sum += weights[i] > 0 ? square(weights[i] * residuals[i]) : 0;
  return sum;
}

DataMisfit::DataMisfit(std::size_t readings, const FitOptions& options)
    : loss(options.robust ? Loss::kHuber : Loss::kSquares),
      huberCorner(options.thresholds.huberCorner),
      rejected(readings),
      scales(readings, 1.0) {}

std::vector<double> DataMisfit::inUse(std::span<const double> residuals) const {
  std::vector<double> result(residuals.size());
  for (std::size_t i = 0; i < result.size(); ++i) result[i] = rejected[i] ? kNoValue : residuals[i] / scales[i];
  return result;
}

double DataMisfit::chiSquared(std::span<const double> residuals) const {
  std::vector<double> kept = inUse(residuals);
  std::ranges::transform(kept, scales, kept.begin(), std::multiplies());
  return square(rootMeanSquare(kept));
}

double DataMisfit::of(std::span<const double> residuals) const {
  if (loss == Loss::kSquares) return chiSquared(residuals);
  // Once the outliers are gone, the readings that miss most are those over the anomalies, and must count.
  return square(holdsOutliers ? typicalDeviation(inUse(residuals)) : rootMeanSquare(inUse(residuals)));
}

double DataMisfit::typicalMiss(std::span<const double> residuals) const {
  return std::max(typicalDeviation(inUse(residuals)), 1.0);
}

std::vector<double> DataMisfit::irlsWeights(std::span<const double> residuals) const {
  std::vector<double> values = inUse(residuals);
  const double corner = loss == Loss::kHuber ? huberCorner * typicalMiss(residuals) : kInfinity;
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = std::isnan(values[i]) ? 0 : std::sqrt(std::min(corner / std::abs(values[i]), 1.0)) / scales[i];
  return values;
}

}  // namespace geoelectric
