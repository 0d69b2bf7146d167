#include "algorithms/fitting/curve.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// Whether the gap before places[i] is tiny beside the gaps on both sides of it.
bool isRepeat(const std::vector<double>& places, std::size_t i) {
  const auto widest = [&](std::size_t from, std::size_t to) {
    double gap = 0;
    for (std::size_t k = from; k < to; ++k) gap = std::max(gap, places[k] - places[k - 1]);
    return gap;
  };
  const double before = widest(i > 4 ? i - 4 : 1, i);
  const double after = widest(i + 1, std::min(i + 5, places.size()));
  const double typical = (places.back() - places.front()) / static_cast<double>(places.size() - 1);
  const double around = std::min(before > 0 ? before : typical, after > 0 ? after : typical);
  return places[i] - places[i - 1] < 0.19 * around;
}

/// Solves a symmetric positive system of five diagonals in place; band[i][k] is the entry (i, i + k).
void solveFiveDiagonals(std::vector<std::array<double, 3>>& band, std::span<double> right) {
  const std::size_t count = band.size();
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t k = 1; k < 3 && i + k < count; ++k) {
      const double factor = band[i][k] / band[i][0];
      for (std::size_t j = k; j < 3; ++j) band[i + k][j - k] -= factor * band[i][j];
      right[i + k] -= factor * right[i];
    }
  }
  for (std::size_t i = count; i-- > 0;) {
    for (std::size_t k = 1; k < 3 && i + k < count; ++k) right[i] -= band[i][k] * right[i + k];
    right[i] /= band[i][0];
  }
}

}  // namespace

Curve::Curve(std::span<const Sample> samples, double Sample::*member, double smoothing) {
  if (samples.empty()) throw InputError(msg::tr("the profile has no stations"));
  std::vector<Sample> sorted(samples.begin(), samples.end());
  std::sort(sorted.begin(), sorted.end(), [](const Sample& a, const Sample& b) { return a.x < b.x; });
  std::vector<double> places = column(sorted, &Sample::x);
  places.erase(std::unique(places.begin(), places.end()), places.end());
  std::vector<double> weights;
  std::size_t place = 0;
  for (const Sample& sample : sorted) {
    const bool moved = sample.x != places[place];
    if (moved) ++place;
    if (x_.empty() || (moved && !isRepeat(places, place))) {
      x_.push_back(0);
      y_.push_back(0);
      weights.push_back(0);
    }
    ++weights.back();
    x_.back() += (sample.x - x_.back()) / weights.back();
    y_.back() += (sample.*member - y_.back()) / weights.back();
  }
  curvature_.assign(x_.size(), 0);
  if (x_.size() > 2) solve(weights, smoothing);
}

// (R + λ QᵀW⁻¹Q) γ = Qᵀy, then y ← y − λ W⁻¹Qγ; Q takes second differences and γ is the curvature.
void Curve::solve(const std::vector<double>& weights, double smoothing) {
  const std::vector<double> h = gaps();
  const std::size_t count = x_.size() - 2;
  const double lambda = std::pow(smoothing, 4) * static_cast<double>(h.size()) / length();
  const auto q = [&](std::size_t i) { return std::array{1 / h[i], -1 / h[i] - 1 / h[i + 1], 1 / h[i + 1]}; };
  std::vector<std::array<double, 3>> band(count);
  for (std::size_t i = 0; i < count; ++i) {
    band[i] = {(h[i] + h[i + 1]) / 3, h[i + 1] / 6, 0};
    for (std::size_t k = 0; k < 3 && i + k < count; ++k)
      for (std::size_t j = k; j < 3; ++j) band[i][k] += lambda * q(i)[j] * q(i + k)[j - k] / weights[i + j];
    curvature_[i + 1] = (y_[i + 2] - y_[i + 1]) / h[i + 1] - (y_[i + 1] - y_[i]) / h[i];
  }
  solveFiveDiagonals(band, std::span(curvature_).subspan(1, count));
  for (std::size_t i = 0; i < count; ++i)
    for (std::size_t j = 0; j < 3; ++j) y_[i + j] -= lambda * q(i)[j] * curvature_[i + 1] / weights[i + j];
}

double Curve::operator()(double x) const {
  if (std::isnan(x)) return kNoValue;
  if (x <= front()) return y_.front();
  if (x >= back()) return y_.back();
  const auto i = static_cast<std::size_t>(std::upper_bound(x_.begin(), x_.end(), x) - x_.begin());
  const double h = x_[i] - x_[i - 1];
  const double t = (x - x_[i - 1]) / h;
  return std::lerp(y_[i - 1], y_[i], t) -
         h * h / 6 * t * (1 - t) * ((2 - t) * curvature_[i - 1] + (1 + t) * curvature_[i]);
}

std::vector<double> Curve::gaps() const {
  std::vector<double> result(x_.size() - 1);
  for (std::size_t i = 0; i < result.size(); ++i) result[i] = x_[i + 1] - x_[i];
  return result;
}

double Curve::spacing() const {
  return median(gaps());
}

std::size_t Curve::evenIntervals() const {
  if (x_.size() < 2) return 1;
  const auto count = static_cast<double>(x_.size() - 1);
  return static_cast<std::size_t>(std::clamp(std::round(length() / quantile(gaps(), 0.3)), count, 4 * count));
}

std::vector<double> Curve::resampled(std::size_t intervals) const {
  std::vector<double> values(intervals + 1);
  for (std::size_t i = 0; i <= intervals; ++i)
    values[i] = (*this)(std::lerp(front(), back(), static_cast<double>(i) / static_cast<double>(intervals)));
  return values;
}

}  // namespace geoelectric
