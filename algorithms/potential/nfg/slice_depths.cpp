#include "algorithms/potential/nfg/slice_depths.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// From 20 to 40 depths, in round steps from below `top` down to `deepest`.
std::vector<double> nfgDepths(double top, double deepest) {
  const double decade = std::pow(10, std::floor(std::log10((deepest - top) / 20) + 1e-9));
  double step = decade;
  for (const double factor : {2.0, 2.5, 5.0})
    if (factor * decade <= (deepest - top) / 19.999) step = factor * decade;
  std::vector<double> depths;
  for (double k = std::floor(top / step) + 1; k * step <= deepest + 1e-4 * (deepest - top); ++k)
    depths.push_back(k * step);
  return depths;
}

/// They start where half of the survey is in the ground, or higher if a source is.
std::vector<double> defaultLevels(const std::vector<double>& gaps, const NfgOptions& options, const NfgSlices& result) {
  const double highest = std::max(0.0, quantile(gaps, 0));
  double top = std::max(0.0, median(gaps));
  for (const SingularPoint& point : result.points)
    top = std::min(
        top, std::max(highest, 0.9 * std::min(point.depth, point.fitted ? point.fitted->depth.value : kInfinity)));
  if (!(options.maxDepth > 0)) return nfgDepths(top, std::max(result.maxDepth, top + result.maxDepth / 2));
  if (options.maxDepth <= highest)
    throw InputError(
        msg::tr("the maximum depth, %1 m, is in the air: the ground lies %2 m or more below the stations' datum; give "
                "a greater one, or 0 to have it chosen",
                options.maxDepth, highest));
  return nfgDepths(top < 0.8 * options.maxDepth ? top : highest, options.maxDepth);
}

/// Interpolates in depth between level slices, of which only a few are held at once.
void followGround(const LevelSlice& sliceAt, double halfWave, const std::vector<double>& gaps, NfgSlices& result,
                  const Progress& progress) {
  constexpr std::size_t kBatch = 8;
  const double top = std::max(0.0, quantile(gaps, 0) + quantile(result.depths, 0));
  const double span = std::max(0.0, quantile(gaps, 1) + quantile(result.depths, 1) - top);
  const double step = std::max(halfWave / 8, span / 400);
  const auto levels = static_cast<std::size_t>(span / step) + 2;
  for (std::size_t k = 0; k < result.depths.size(); ++k)
    for (const double gap : gaps) result.slices[k].push_back(gap + result.depths[k] >= 0 ? 0 : kNoValue);
  for (std::size_t first = 0; first < levels; first += kBatch) {
    std::vector<std::vector<double>> batch(std::min(kBatch, levels - first));
    parallelFor(batch.size(), [&](std::size_t j) { batch[j] = sliceAt(top + step * static_cast<double>(first + j)); });
    parallelFor(result.depths.size(), [&](std::size_t k) {
      for (std::size_t node = 0; node < gaps.size(); ++node) {
        const double position = (gaps[node] + result.depths[k] - top) / step - static_cast<double>(first);
        for (std::size_t j = 0; j < batch.size(); ++j)
          if (const double weight = 1 - std::abs(position - static_cast<double>(j)); weight > 0)
            result.slices[k][node] += weight * batch[j][node];
      }
    });
    progress.set(static_cast<double>(first) / static_cast<double>(levels));
  }
}

void warnOfAir(const std::vector<double>& gaps, NfgSlices& result) {
  const double highest = quantile(gaps, 0);
  std::vector<double> depths;
  for (const double depth : result.depths)
    if (depth < highest) depths.push_back(depth);
  if (!depths.empty())
    result.warnings.push_back(
        msg::tr("the slices at %1 m are wholly in the air, and blank: the ground lies %2 to %3 m below the stations' "
                "datum; set DEPTHS_FROM to count from the ground",
                listOf(depths), std::round(highest), std::round(quantile(gaps, 1)))
            .as(NfgIssue::SlicesInAir));
}

}  // namespace

void cutSlices(const LevelSlice& sliceAt, double halfWave, const NfgSliceOptions& options, NfgSlices& result,
               const Progress& progress) {
  const Grid& grid = result.grid;
  std::vector<double> gaps(grid.size(), kNoValue);
  bool unknown = false;
  for (std::size_t node = 0; node < grid.size(); ++node) {
    if (std::isnan(result.field[node])) continue;
    const std::size_t row = node / grid.columns;
    gaps[node] =
        options.nfg.airGap
            ? options.nfg.airGap(grid.pointAt(static_cast<double>(node % grid.columns), static_cast<double>(row)))
            : 0;
    unknown = unknown || std::isnan(gaps[node]);
  }
  if (unknown)
    result.warnings.push_back(msg::tr("the DEM has no elevation in parts of the survey; the slices are blank there"));
  if (std::isnan(median(gaps)))
    throw InputError(msg::tr("the DEM does not cover the survey; extend it, or leave DEM empty"));

  result.depths = !options.depths.empty() ? options.depths
                  : options.belowGround   ? nfgDepths(0, result.maxDepth)
                                          : defaultLevels(gaps, options.nfg, result);
  result.slices.resize(result.depths.size());
  if (options.belowGround && options.nfg.airGap) {
    followGround(sliceAt, halfWave, gaps, result, progress);
    return;
  }
  warnOfAir(gaps, result);
  parallelFor(result.depths.size(), [&](std::size_t k) {
    result.slices[k] = sliceAt(result.depths[k]);
    for (std::size_t node = 0; node < gaps.size(); ++node)
      if (!(result.depths[k] >= gaps[node])) result.slices[k][node] = kNoValue;
    progress.check();
  });
}

}  // namespace geoelectric
