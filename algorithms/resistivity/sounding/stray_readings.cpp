#include "algorithms/resistivity/sounding/stray_readings.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/inversion/fit.h"

namespace geoelectric::resistivity {
namespace {

/// Squared misfits: of a reading that is worth a second fit, at four errors, and of a stray one, at five.
constexpr double kSuspectMisfit = 16;
constexpr double kStrayMisfit = 25;
/// From wet clay to dry rock. One reading is no evidence of more.
constexpr double kMostContrast = 100;

/// The squared misses, in errors, of each reading of a run from the line through its neighbours, in logarithms.
double kinksOf(const SoundingCurve& curve, const std::vector<std::size_t>& run) {
  double sum = 0;
  for (std::size_t k = 2; k < run.size(); ++k) {
    const std::size_t before = run[k - 2];
    const std::size_t own = run[k - 1];
    const std::size_t after = run[k];
    const double span = std::log(curve.spreads[after].spacing / curve.spreads[before].spacing);
    const double share = span > 0 ? std::log(curve.spreads[own].spacing / curve.spreads[before].spacing) / span : 0.5;
    const double line = std::lerp(std::log(curve.values[before]), std::log(curve.values[after]), share);
    sum +=
        square(std::log(curve.values[own]) - line) /
        (square(curve.errors[own]) + square((1 - share) * curve.errors[before]) + square(share * curve.errors[after]));
  }
  return sum;
}

/// Up to `most` readings without which the curve is much smoother, the worst first. Layers give no kinks.
std::vector<std::size_t> kinkedReadings(const SoundingCurve& curve, std::size_t most) {
  std::vector<std::vector<std::size_t>> runs;
  runs.reserve(curve.segments.size());
  for (const MnSegment& segment : curve.segments) runs.push_back(segment.readings);
  if (runs.empty()) {
    runs.emplace_back(curve.values.size());
    std::iota(runs[0].begin(), runs[0].end(), 0);
  }
  for (std::vector<std::size_t>& run : runs)
    std::ranges::stable_sort(run, {}, [&](std::size_t i) { return curve.spreads[i].spacing; });
  std::vector<std::size_t> suspects;
  while (suspects.size() < most) {
    double best = kSuspectMisfit;
    std::size_t worst = curve.values.size();
    for (const std::vector<std::size_t>& run : runs) {
      for (std::ptrdiff_t k = 0; k < std::ssize(run) && run.size() > 3; ++k) {
        std::vector<std::size_t> near(run.begin() + std::max<std::ptrdiff_t>(k - 2, 0),
                                      run.begin() + std::min(k + 3, std::ssize(run)));
        const double with = kinksOf(curve, near);
        std::erase(near, run[k]);
        if (const double gain = with - kinksOf(curve, near); gain > best) {
          best = gain;
          worst = run[k];
        }
      }
    }
    if (worst == curve.values.size()) break;
    suspects.push_back(worst);
    for (std::vector<std::size_t>& run : runs) std::erase(run, worst);
  }
  return suspects;
}

double varianceOf(const LayerFit& fit) {
  return std::max(fit.misfit() / std::max(fit.freedom(), 1.0), 1.0);
}

double squaredMiss(const SoundingCurve& curve, const LayerFit& fit, std::size_t reading, double error) {
  return square(std::log(fit.predict().values[reading] / curve.values[reading]) / error);
}

double largestContrast(const LayerFit& fit) {
  const std::vector<SoundingLayer> layers = fit.layers();
  double largest = 0;
  for (std::size_t i = 1; i < layers.size(); ++i)
    largest = std::max(largest, std::abs(std::log(layers[i].resistivity.value / layers[i - 1].resistivity.value)));
  return std::exp(largest);
}

/// Leaves out the suspects together, since one hides another, and lets each back in that plausible layers explain.
ScreenedFit judgeSuspects(SoundingCurve& curve, std::vector<std::size_t> suspects,
                          const std::function<LayerFit()>& choose) {
  const std::vector<double> errors = curve.errors;
  for (const std::size_t i : suspects) curve.errors[i] = kInfinity;
  ScreenedFit screened{choose()};
  for (; !suspects.empty(); suspects.pop_back()) {
    const std::size_t i = suspects.back();
    const LayerFit& without = screened.fit;
    const double variance = varianceOf(without);
    const bool isMissed = squaredMiss(curve, without, i, errors[i]) > kStrayMisfit * variance;
    curve.errors[i] = errors[i];
    LayerFit with = choose();
    const int added = with.layerCount() - without.layerCount();
    const bool isStrained = largestContrast(with) > std::max(kMostContrast, 3 * largestContrast(without));
    if (isMissed && (with.misfit() - without.misfit() > kSuspectMisfit * variance || isStrained || added > 1)) {
      curve.errors[i] = kInfinity;
      continue;
    }
    if (isMissed && added > 0) screened.lone.push_back(i);
    screened.fit = std::move(with);
  }
  return screened;
}

}  // namespace

ScreenedFit fitWithoutStrays(SoundingCurve& curve, const std::function<LayerFit()>& choose) {
  const std::size_t count = curve.values.size();
  const std::size_t most = std::max<std::size_t>(count / 10, std::min<std::size_t>(count / 6, 2));
  ScreenedFit screened = judgeSuspects(curve, kinkedReadings(curve, most), choose);
  LayerFit& fit = screened.fit;
  // A blunder in a short segment makes no kink, but holds the fit back.
  while (static_cast<std::size_t>(std::ranges::count(curve.errors, kInfinity)) < most &&
         fit.misfit() > kPoorChiSquared * fit.count()) {
    std::vector<double> misses = fit.predict().values;
    for (std::size_t i = 0; i < count; ++i) misses[i] = square(std::log(misses[i] / curve.values[i]) / curve.errors[i]);
    const std::size_t worst = std::ranges::max_element(misses) - misses.begin();
    if (misses[worst] < 0.3 * fit.misfit()) break;
    const double error = std::exchange(curve.errors[worst], kInfinity);
    LayerFit without = choose();
    if (squaredMiss(curve, without, worst, error) < kStrayMisfit * varianceOf(without)) {
      curve.errors[worst] = error;
      break;
    }
    std::erase(screened.lone, worst);
    fit = std::move(without);
  }
  return screened;
}

}  // namespace geoelectric::resistivity
