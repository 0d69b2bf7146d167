#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/potential/sources/trend.h"
#include "algorithms/potential/terrain_correction/steps.h"

namespace geoelectric {
namespace {

/// Rival fits of sources together with the trend, best first. A search from the trend alone misses an anomaly that the
/// trend has absorbed, so others start under the extremes of the readings and of the ground.
std::vector<SourceModel> jointFits(const std::vector<Sample>& few, bool profile, const Progress& progress) {
  const SourceFitOptions options{
      .profile = profile, .regional = false, .covariate = column(few, &Sample::z), .kinds = guideKinds(profile)};
  if (few.size() < 15) return {fitSources(few, options, {})};
  std::vector<SourceModel> fits{findSources(few, options, nullptr, progress)};
  const double size = std::max(spread(few, &Sample::x), spread(few, &Sample::y));
  for (const auto member : {&Sample::value, &Sample::z}) {
    const auto [low, high] = std::ranges::minmax_element(few, {}, member);
    for (const auto at : {low, high}) {
      progress.check();
      const Source start{options.kinds.front(), at->plan(), at->z, 0.15 * size};
      for (const SourceModel& fit : fitEachKind(few, {.options = options, .sources = {start}}, 0)) fits.push_back(fit);
    }
  }
  // Noise offers a source many places to try, so each must earn more than its parameters cost.
  for (SourceModel& fit : fits) fit.score += 6 * static_cast<double>(fit.sources.size());
  std::stable_sort(fits.begin(), fits.end(),
                   [](const SourceModel& a, const SourceModel& b) { return a.score < b.score; });
  return fits;
}

Estimate jointSlope(const SourceModel& model) {
  return model.fit.estimate([](std::span<const double> p) { return p.back(); });
}

/// The slope, with an interval that takes in every fit that the data do not reject.
Estimate slopeWithInterval(std::span<const Sample> stations, bool profile, const Progress& progress) {
  std::vector<Sample> few;
  for (const std::size_t i : thinnedEvenly(stations, 600)) few.push_back(stations[i]);
  std::vector<SourceModel> fits = jointFits(few, profile, progress);
  SourceModel& best = fits.front();
  best.fit.allowForCorrelation(nearestNeighbours(planPoints(few)));
  const std::vector<double> elevations = column(stations, &Sample::z);
  std::vector<double> rest;
  for (const Sample& s : stations) rest.push_back(s.value - best.valueAt(s.place()));
  // Sources that leave only noise are believed. Otherwise they must account for nearly all that the line leaves.
  const double slope = best.fit.inflation == 1
                           ? fitRobustLine(elevations, rest).slope
                           : fitTrend(stations, elevations, profile, guideKinds(profile), progress).slope;
  Estimate result{slope, slope, slope};
  const double inflation = best.fit.inflation;
  for (SourceModel& model : fits) {
    if (model.score > best.score + 6 * inflation) break;
    model.fit.inflation = inflation;
    result.low = std::fmin(result.low, jointSlope(model).low);
    result.high = std::fmax(result.high, jointSlope(model).high);
  }
  return result;
}

}  // namespace

double elevationTrend(std::span<const Sample> stations, bool profile, const CorrectionOptions& options,
                      CorrectionSummary& summary, const Progress& progress) {
  if (!options.removeElevationTrend) return 0;
  if (spread(stations, &Sample::z) < 1e-3) {
    summary.warnings.push_back(msg::tr("the stations are level, so there is no elevation trend to remove"));
    return summary.trendSlope = summary.trendLow = summary.trendHigh = 0;
  }
  const Estimate slope = slopeWithInterval(stations, profile, progress);
  summary.trendLow = slope.low;
  summary.trendHigh = slope.high;
  const double uncertainty = std::max(slope.high - slope.value, slope.value - slope.low);
  if (uncertainty > 0.2 * std::abs(slope.value) &&
      uncertainty * spread(stations, &Sample::z) > 0.02 * spread(stations, &Sample::value))
    summary.warnings.push_back(
        msg::tr("the elevation trend is uncertain, as it cannot be told apart from the anomaly and the noise: %1 per "
                "metre was removed, but it may be from %2 to %3; add stations on slopes away from the anomaly, or "
                "compare with a run that keeps the trend",
                slope.value, slope.low, slope.high));
  return summary.trendSlope = slope.value;
}

}  // namespace geoelectric
