#include "algorithms/potential/sources/source_depth.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/fitting/point_index.h"

namespace geoelectric {
namespace {

/// The samples within some depths of a source. Of very many, the nearer ones are kept more densely.
std::vector<Sample> samplesNear(std::span<const Sample> samples, const Source& source, bool profile) {
  std::vector<std::pair<double, std::size_t>> ranked(samples.size());
  for (std::size_t i = 0; i < samples.size(); ++i)
    ranked[i] = {square(samples[i].x - source.place.x) + square(samples[i].y - source.place.y), i};
  const double reach = square((profile ? 8 : 4) * source.depth);
  const auto inside = static_cast<std::size_t>(
      std::count_if(ranked.begin(), ranked.end(), [&](const auto& r) { return r.first <= reach; }));
  const std::size_t count = std::min(samples.size(), std::max<std::size_t>(inside, profile ? 25 : 60));
  std::nth_element(ranked.begin(), ranked.begin() + (count - 1), ranked.end());
  std::sort(ranked.begin(), ranked.begin() + count);
  constexpr double kMost = 600;
  const double growth = std::max(0.0, static_cast<double>(count) - kMost) / square(kMost);
  std::vector<Sample> near;
  for (std::size_t k = 0; k < std::min(count, static_cast<std::size_t>(kMost)); ++k)
    near.push_back(samples[ranked[k + static_cast<std::size_t>(growth * static_cast<double>(k * k))].second]);
  return near;
}

SourceFitOptions depthFitOptions(const SourceDepthOptions& options) {
  using enum SourceKind;
  SourceFitOptions result{.profile = options.profile,
                          .gradient = options.gradient && options.profile,
                          .regional = !options.gradient,
                          .kinds = {Pole, Dipole, LinePole, LineDipole},
                          .leastDepth = 0.2 * options.spacing};
  if (options.kind) result.kinds = {*options.kind};
  if (options.gradient && !options.profile) {
    // In any direction, the gradient of each kind is the kind of the next order.
    result.kinds = {Dipole, Quadrupole, LineDipole};
    if (options.kind && *options.kind != LineDipole)
      result.kinds = {result.kinds[static_cast<std::size_t>(*options.kind) % 3]};
  }
  return result;
}

std::size_t closestSource(const SourceModel& model, const Source& guess) {
  const auto distance = [&](const Source& s) {
    return std::hypot(planDistance(s.place, guess.place), s.elevation() - guess.elevation());
  };
  const auto closest = std::min_element(model.sources.begin(), model.sources.end(),
                                        [&](const Source& a, const Source& b) { return distance(a) < distance(b); });
  return static_cast<std::size_t>(closest - model.sources.begin());
}

/// The best fit's depth, with an interval that takes in each rival as far as its worse score allows.
Estimate depthOverKinds(std::span<const Sample> samples, std::vector<SourceModel>& fits, std::size_t source,
                        double level) {
  fits.front().fit.allowForCorrelation(nearestNeighbours(planPoints(samples)));
  const double inflation = fits.front().fit.inflation;
  Estimate depth{level - fits.front().sources[source].elevation(), kInfinity, -kInfinity};
  for (SourceModel& model : fits) {
    const double allowance = 1 - (model.score - fits.front().score) / inflation / square(model.fit.coverageFactor());
    if (!(allowance > 0)) continue;
    model.fit.inflation = inflation * allowance;
    const std::size_t k = model.depthParameter(source);
    const Estimate own = model.fit.estimateScale([&](std::span<const double> p) { return std::exp(p[k]); });
    depth.low = std::min(depth.low, own.low + level - model.sources[source].level);
    depth.high = std::max(depth.high, own.high + level - model.sources[source].level);
  }
  return depth;
}

}  // namespace

std::optional<SourceDepth> fitSourceDepth(std::span<const Sample> samples, const Source& guess,
                                          const SourceDepthOptions& options, const Progress& progress) {
  const SourceFitOptions fitOptions = depthFitOptions(options);
  // Noise makes a guess too shallow, so a first fit sizes the window.
  std::vector<Sample> near = samplesNear(samples, guess, options.profile);
  Source start = guess;
  start.kind = fitOptions.kinds.front();
  const double firstDepth = fitSources(near, fitOptions, {start}).sources.front().depth;
  start.depth = std::clamp(firstDepth, guess.depth, 3 * guess.depth);
  near = samplesNear(samples, start, options.profile);
  start.depth = guess.depth;

  const SourceModel found = findSources(near, fitOptions, &start, progress);
  const std::size_t k = closestSource(found, guess);
  std::vector<SourceModel> fits = fitEachKind(near, found, k);
  const SourceModel& best = fits.front();
  const Source& source = best.sources[k];
  const double size = std::max(spread(near, &Sample::x), spread(near, &Sample::y));
  const bool stayed =
      planDistance(source.place, guess.place) <= std::max({guess.depth, 0.5 * source.depth, options.spacing});
  const bool bounded =
      source.depth > std::max(1.01 * fitOptions.leastDepth, guess.depth / 4) && source.depth < 0.99 * size;
  const bool significant = best.score < fitSources(near, fitOptions, {}).score - 10;
  if (!stayed || !bounded || !significant) return std::nullopt;
  SourceDepth result{source.kind, source.place, depthOverKinds(near, fits, k, guess.level), best.explained};
  // Sources that crowd together and still leave a pattern in the residuals only stand in for one extended body.
  for (const Source& other : best.sources) {
    if (best.fit.inflation == 1 || best.explained > 1 - 1e-5 || planDistance(other.place, source.place) > source.depth)
      continue;
    const double depth = std::clamp(guess.level - other.elevation(), result.depth.value / 2, result.depth.value * 2);
    result.depth.low = std::min(result.depth.low, depth);
    result.depth.high = std::max(result.depth.high, depth);
  }
  return result;
}

}  // namespace geoelectric
