#include "algorithms/inversion/outlier_review.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "algorithms/core/statistics.h"
#include "algorithms/inversion/excess_errors.h"

namespace geoelectric {
namespace {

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

}  // namespace

bool OutlierReview::revise(StopReason stop, std::span<const double> residuals, const ErrorShares& shares) {
  if (misfit_.loss == Loss::kHuber)
    return reviews_ < options_.thresholds.mostReviews && reweigh(residuals, shares, false);
  if (stop == StopReason::kStalled) return rejectWorst(residuals) || turnRobust(residuals);
  return stop == StopReason::kSlow && !options_.hasFixedLambda() && turnRobust(residuals);
}

bool OutlierReview::rejectWorst(std::span<const double> residuals) {
  if (!options_.rejectOutliers) return false;
  const std::vector<double> kept = misfit_.inUse(residuals);
  const std::size_t most = kept.size() / 100 - std::ranges::count(misfit_.rejected, true);
  std::vector<std::size_t> worst =
      readingsBeyond(kept, options_.thresholds.outlierMiss * misfit_.typicalMiss(residuals));
  if (shareOfMisfit(kept, worst) < options_.thresholds.leastOutlierShare || worst.size() > 2 * most) return false;
  // Least squares spreads an outlier's misfit to its neighbours, so only those near the worst are taken.
  const double least = std::abs(kept[worst.front()]) / 3;
  std::erase_if(worst, [&](std::size_t i) { return std::abs(kept[i]) < least; });
  worst.resize(std::min(worst.size(), most));
  for (const std::size_t reading : worst) misfit_.rejected[reading] = true;
  return true;
}

bool OutlierReview::turnRobust(std::span<const double> residuals) {
  const double whole = misfit_.chiSquared(residuals);
  const double bulk = square(typicalDeviation(misfit_.inUse(residuals)));
  if (!options_.turnsRobust || whole < std::max(options_.thresholds.heavyTails * bulk, kPoorChiSquared)) return false;
  stalledAt_ = whole;
  misfit_.loss = Loss::kHuber;
  return true;
}

bool OutlierReview::rejectAfresh(std::span<const double> residuals, const ErrorShares& shares, bool isLast) {
  std::vector<double> all(residuals.size());
  std::ranges::transform(residuals, misfit_.scales, all.begin(), std::divides());
  const double limit = options_.thresholds.outlierMiss * misfit_.typicalMiss(residuals);
  std::vector<std::size_t> worst = readingsBeyond(all, limit);
  // A good reading over a sharp anomaly misses widely while blunders distort the model, and goes on missing once it
  // is left out. So only gross ones go for good before they have been tried among clean readings.
  const std::size_t spared = std::erase_if(worst, [&](std::size_t i) {
    return !isLast && std::abs(all[i]) < 2 * limit && (reviews_ == 0 || (reviews_ == 1 && misfit_.rejected[i]));
  });
  const auto most = static_cast<std::size_t>(options_.mostRejected * static_cast<double>(all.size()));
  misfit_.holdsOutliers = worst.size() > most;
  std::vector<double> noises;
  for (std::size_t i = 0; i < shares.noise.size(); ++i)
    noises.push_back(std::abs(all[i]) > limit ? 0 : excess_.noise * shares.noise[i] / shares.common[i]);
  std::ranges::copy(readingsBeyond(noises, options_.thresholds.greatestNoiseShare), std::back_inserter(worst));
  worst.resize(std::min(worst.size(), most));
  misfit_.rejected.assign(all.size(), false);
  for (const std::size_t reading : worst) misfit_.rejected[reading] = true;
  return spared > 0;
}

bool OutlierReview::reweigh(std::span<const double> residuals, const ErrorShares& shares, bool isLast) {
  const std::vector<double> before = misfit_.irlsWeights(residuals);
  const double misfit = misfit_.of(residuals);
  if (!shares.common.empty()) {
    excess_ = fitExcessErrors(residuals, shares);
    // The common error only evens out the weights. Its size stays in the misfit, where it holds λ up.
    const double level = std::hypot(1, excess_.common * median(shares.common));
    for (std::size_t i = 0; i < residuals.size(); ++i)
      misfit_.scales[i] = std::isnan(residuals[i]) ? 1 : std::sqrt(varianceOf(shares, excess_, i)) / level;
  }
  const bool retries = options_.rejectOutliers && rejectAfresh(residuals, shares, isLast);
  // The change in the readings' pull on the model, beside the whole of it.
  const std::vector<double> after = misfit_.irlsWeights(residuals);
  double change = 0;
  double whole = 0;
  for (std::size_t i = 0; i < after.size(); ++i) {
    if (std::isnan(residuals[i])) continue;
    change += square((square(after[i]) - square(before[i])) * residuals[i]);
    whole += square(square(after[i]) * residuals[i]);
  }
  ++reviews_;
  return retries || change > square(options_.thresholds.leastChangeOfPull) * whole ||
         misfit_.of(residuals) > options_.thresholds.leastRiseOfMisfit * std::max(misfit, 1.0);
}

void OutlierReview::conclude(std::span<const double> residuals, const ErrorShares& shares, FitSummary& summary) {
  summary.robust = misfit_.loss == Loss::kHuber;
  if (summary.robust) reweigh(residuals, shares, true);
  summary.history.back().chiSquared = misfit_.chiSquared(residuals);
  summary.typicalMiss = misfit_.typicalMiss(residuals);
  std::vector<double> kept = misfit_.inUse(residuals);
  const std::vector<std::size_t> outliers = readingsBeyond(kept, options_.thresholds.outlierMiss * summary.typicalMiss);
  summary.outliers = static_cast<int>(outliers.size());
  summary.outlierShare = shareOfMisfit(kept, outliers);
  std::ranges::transform(kept, misfit_.scales, kept.begin(), std::multiplies());
  summary.typicalChiSquared = square(typicalDeviation(kept));
  summary.stalledChiSquared = stalledAt_;
  summary.excess = excess_;
  summary.weights = misfit_.irlsWeights(residuals);
  for (std::size_t i = 0; i < residuals.size(); ++i) {
    summary.weights[i] = square(summary.weights[i]);
    summary.spreads.push_back(misfit_.scales[i] * summary.typicalMiss);
    if (misfit_.rejected[i]) summary.rejected.push_back(i);
  }
}

}  // namespace geoelectric
