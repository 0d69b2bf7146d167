#include "algorithms/inversion/reading_weights.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// Beyond this many errors a robust misfit grows linearly (Huber's norm).
constexpr double kRobustCorner = 1.5;
/// An outlier misses by this many errors, and as many typical misfits.
constexpr double kOutlierMiss = 5;
/// Noise that is over this share of the signal no longer averages out in a logarithm, least of all where the readings
/// that it made negative have gone.
constexpr double kGreatestNoiseShare = 0.25;

double typicalChiSquared(std::vector<double> residuals) {
  return square(typicalSize(std::move(residuals)));
}

double typicalMiss(std::vector<double> residuals) {
  return std::sqrt(std::max(typicalChiSquared(std::move(residuals)), 1.0));
}

/// The readings that miss by more than `limit`, the worst first.
std::vector<std::size_t> readingsBeyond(const std::vector<double>& residuals, double limit) {
  std::vector<std::size_t> worst;
  for (std::size_t i = 0; i < residuals.size(); ++i) {
    if (std::abs(residuals[i]) > limit) worst.push_back(i);
  }
  std::ranges::stable_sort(worst, std::greater(), [&](std::size_t i) { return std::abs(residuals[i]); });
  return worst;
}

double shareOfMisfit(const std::vector<double>& residuals, const std::vector<std::size_t>& some) {
  double all = 0;
  double theirs = 0;
  for (const double residual : residuals) all += std::isfinite(residual) ? square(residual) : 0;
  for (const std::size_t i : some) theirs += square(residuals[i]);
  return some.empty() ? 0 : theirs / all;
}

double varianceOf(const ErrorShares& shares, const ExcessErrors& excess, std::size_t i) {
  return 1 + square(excess.common * shares.common[i]) + (excess.noise > 0 ? square(excess.noise * shares.noise[i]) : 0);
}

/// The likeliest excess errors if nine residuals in ten are normal deviates, and the tenth is a blunder: a Cauchy
/// deviate as wide as half a unit of the common error. The noise is kept only if it is plainly there.
ExcessErrors fitExcess(std::span<const double> residuals, const ErrorShares& shares) {
  const auto cost = [&](const ExcessErrors& excess) {
    double sum = 0;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
      if (std::isnan(residuals[i])) continue;
      const double variance = varianceOf(shares, excess, i);
      const double width = shares.common[i] / 2;
      sum -= std::log(0.9 * std::exp(-square(residuals[i]) / (2 * variance)) / std::sqrt(2 * kPi * variance) +
                      0.1 * width / (kPi * (square(width) + square(residuals[i]))));
    }
    return sum;
  };
  const auto tune = [&](ExcessErrors& excess, double ExcessErrors::*term, double unit) {
    excess.*term = 0;
    double least = cost(excess);
    const auto attempt = [&](double value) {
      ExcessErrors trial = excess;
      trial.*term = value;
      if (const double found = cost(trial); found < least) std::tie(least, excess) = std::pair(found, trial);
    };
    for (int power = -5; power <= 10; ++power) attempt(std::ldexp(unit, power));
    for (const double factor : {1.4, 1.2, 1.1}) {
      attempt(excess.*term * factor);
      attempt(excess.*term / factor);
    }
  };
  ExcessErrors plain;
  tune(plain, &ExcessErrors::common, 1 / median(shares.common));
  if (shares.noise.empty()) return plain;
  ExcessErrors both;
  for (int round = 0; round < 3; ++round) {
    tune(both, &ExcessErrors::noise, 1 / median(shares.noise));
    tune(both, &ExcessErrors::common, 1 / median(shares.common));
  }
  return cost(both) < cost(plain) - 12 ? both : plain;
}

}  // namespace

double typicalSize(std::vector<double> values) {
  for (double& value : values) value = std::abs(value);
  return quantile(std::move(values), 0.6827);
}

ReadingWeights::ReadingWeights(std::size_t readings, const FitOptions& options)
    : options_(options), robust_(options.robust), rejected_(readings), scales_(readings, 1.0) {}

std::vector<double> ReadingWeights::scaled(std::span<const double> residuals, bool all) const {
  std::vector<double> result(residuals.size());
  for (std::size_t i = 0; i < result.size(); ++i)
    result[i] = rejected_[i] && !all ? kNoValue : residuals[i] / scales_[i];
  return result;
}

double ReadingWeights::chiSquared(std::span<const double> residuals) const {
  std::vector<double> kept = scaled(residuals);
  std::ranges::transform(kept, scales_, kept.begin(), std::multiplies());
  return square(rootMeanSquare(kept));
}

double ReadingWeights::misfitOf(std::span<const double> residuals) const {
  if (!robust_) return chiSquared(residuals);
  const std::vector<double> kept = scaled(residuals);
  // Once the outliers are gone, the readings that miss most are those over the anomalies, and must count.
  return clean_ ? square(rootMeanSquare(kept)) : typicalChiSquared(kept);
}

std::vector<double> ReadingWeights::roots(std::span<const double> residuals) const {
  std::vector<double> values = scaled(residuals);
  const double corner = robust_ ? kRobustCorner * typicalMiss(values) : kInfinity;
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = std::isnan(values[i]) ? 0 : std::sqrt(std::min(corner / std::abs(values[i]), 1.0)) / scales_[i];
  return values;
}

bool ReadingWeights::rejectWorst(std::span<const double> residuals) {
  if (!options_.rejectOutliers) return false;
  const std::vector<double> kept = scaled(residuals);
  const std::size_t most = kept.size() / 100 - std::ranges::count(rejected_, true);
  std::vector<std::size_t> worst = readingsBeyond(kept, kOutlierMiss * typicalMiss(kept));
  if (shareOfMisfit(kept, worst) < 0.4 || worst.size() > 2 * most) return false;
  // Least squares spreads an outlier's misfit to its neighbours, so only those near the worst are taken.
  const double least = std::abs(kept[worst.front()]) / 3;
  std::erase_if(worst, [&](std::size_t i) { return std::abs(kept[i]) < least; });
  worst.resize(std::min(worst.size(), most));
  for (const std::size_t reading : worst) rejected_[reading] = true;
  return true;
}

bool ReadingWeights::turnRobust(std::span<const double> residuals) {
  const double whole = chiSquared(residuals);
  if (robust_ || !options_.turnsRobust || whole < std::max(1.4 * typicalChiSquared(scaled(residuals)), kPoorChiSquared))
    return false;
  stalledAt_ = whole;
  return robust_ = true;
}

bool ReadingWeights::review(std::span<const double> residuals, const ErrorShares& shares, bool isLast) {
  bool retries = false;
  const std::vector<double> before = roots(residuals);
  const double misfit = misfitOf(residuals);
  if (!shares.common.empty()) {
    excess_ = fitExcess(residuals, shares);
    // The common error only evens out the weights. Its size stays in the misfit, where it holds λ up.
    const double level = std::hypot(1, excess_.common * median(shares.common));
    for (std::size_t i = 0; i < scales_.size(); ++i)
      scales_[i] = std::isnan(residuals[i]) ? 1 : std::sqrt(varianceOf(shares, excess_, i)) / level;
  }
  if (options_.rejectOutliers) {
    const std::vector<double> all = scaled(residuals, true);
    const double limit = kOutlierMiss * typicalMiss(scaled(residuals));
    std::vector<std::size_t> worst = readingsBeyond(all, limit);
    // A good reading over a sharp anomaly misses widely while blunders distort the model, and goes on missing once it
    // is left out. So only gross ones go for good before they have been tried among clean readings.
    std::erase_if(worst, [&](std::size_t i) {
      const bool isSpared =
          !isLast && std::abs(all[i]) < 2 * limit && (reviews_ == 0 || (reviews_ == 1 && rejected_[i]));
      retries |= isSpared;
      return isSpared;
    });
    const std::size_t outliers = worst.size();
    std::vector<double> noises;
    for (std::size_t i = 0; i < shares.noise.size(); ++i)
      noises.push_back(std::abs(all[i]) > limit ? 0 : excess_.noise * shares.noise[i] / shares.common[i]);
    std::ranges::copy(readingsBeyond(noises, kGreatestNoiseShare), std::back_inserter(worst));
    const auto most = static_cast<std::size_t>(options_.mostRejected * static_cast<double>(all.size()));
    clean_ = outliers <= most;
    worst.resize(std::min(worst.size(), most));
    rejected_.assign(all.size(), false);
    for (const std::size_t reading : worst) rejected_[reading] = true;
  }
  // The change in the readings' pull on the model, beside the whole of it.
  const std::vector<double> after = roots(residuals);
  double change = 0;
  double whole = 0;
  for (std::size_t i = 0; i < after.size(); ++i) {
    if (std::isnan(residuals[i])) continue;
    change += square((square(after[i]) - square(before[i])) * residuals[i]);
    whole += square(square(after[i]) * residuals[i]);
  }
  ++reviews_;
  return retries || change > 0.04 * whole || misfitOf(residuals) > 1.15 * std::max(misfit, 1.0);
}

void ReadingWeights::summarise(std::span<const double> residuals, FitSummary& summary) const {
  std::vector<double> kept = scaled(residuals);
  const double typical = typicalMiss(kept);
  const std::vector<std::size_t> outliers = readingsBeyond(kept, kOutlierMiss * typical);
  summary.outliers = static_cast<int>(outliers.size());
  summary.outlierShare = shareOfMisfit(kept, outliers);
  std::ranges::transform(kept, scales_, kept.begin(), std::multiplies());
  summary.typicalChiSquared = typicalChiSquared(kept);
  summary.robust = robust_;
  summary.stalledChiSquared = stalledAt_;
  summary.excess = excess_;
  summary.weights = roots(residuals);
  summary.typicalMiss = typical;
  for (std::size_t i = 0; i < residuals.size(); ++i) {
    summary.weights[i] = square(summary.weights[i]);
    summary.spreads.push_back(scales_[i] * typical);
    if (rejected_[i]) summary.rejected.push_back(i);
  }
}

}  // namespace geoelectric
