#include "algorithms/potential/sources/source_fit.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// The fall in score that earns a further source its place. It is large because noise offers many places to try.
constexpr double kSignificantGain = 14;

bool isLine(SourceKind kind) {
  return kind == SourceKind::LinePole || kind == SourceKind::LineDipole;
}

std::size_t termCount(SourceKind kind, bool profile) {
  const std::size_t dipole = profile ? 2 : 3;
  return std::array<std::size_t, 6>{1, dipole, 1, 2, 5, dipole + 1}[static_cast<std::size_t>(kind)];
}

std::size_t shapeCount(SourceKind kind, bool profile) {
  return profile ? 2 : (isLine(kind) ? 4 : 3);
}

/// The fields of a source's unit components; those that vanish on a profile come last.
std::array<double, 5> unitFields(const Source& source, PlanPoint across, SpacePoint point) {
  const double x = point.x - source.place.x;
  const double y = point.y - source.place.y;
  const double z = point.z - source.elevation();
  if (isLine(source.kind)) {
    const double u = x * across.x + y * across.y;
    const double squared = u * u + z * z;
    if (source.kind == SourceKind::LinePole) return {std::log(squared)};
    return {u / squared, z / squared};
  }
  const double r1 = 1 / std::sqrt(x * x + y * y + z * z);
  const double r3 = r1 * r1 * r1;
  const double r5 = r3 * r1 * r1;
  if (source.kind == SourceKind::Dipole) return {x * r3, z * r3, y * r3};
  if (source.kind == SourceKind::Quadrupole)
    return {x * y * r5, x * z * r5, y * z * r5, (x * x - y * y) * r5, 3 * z * z * r5 - r3};
  return {r1, x * r3, z * r3, y * r3};
}

/// Writes the sources' terms, then the base level's and the regional field's, each as one run over the samples.
void writeTerms(const SourceModel& model, std::span<const Source> sources, std::span<const Sample> samples,
                std::span<double> terms) {
  const SourceFitOptions& options = model.options;
  const std::size_t n = samples.size();
  for (const Source& source : sources) {
    const std::size_t count = termCount(source.kind, options.profile);
    const PlanPoint across{std::sin(source.strike), -std::cos(source.strike)};
    const double step = options.gradient ? 1e-3 * source.depth : 0;
    for (std::size_t i = 0; i < n; ++i) {
      const Sample& s = samples[i];
      const std::array<double, 5> fields = unitFields(source, across, {s.x + step, s.y, s.z});
      for (std::size_t k = 0; k < count; ++k) terms[k * n + i] = fields[k];
      if (!options.gradient) continue;
      const std::array<double, 5> behind = unitFields(source, across, {s.x - step, s.y, s.z});
      for (std::size_t k = 0; k < count; ++k) terms[k * n + i] = (fields[k] - behind[k]) / (2 * step);
    }
    terms = terms.subspan(count * n);
  }
  for (std::size_t i = 0; i < n; ++i) {
    terms[i] = 1;
    if (options.regional) terms[n + i] = samples[i].x - model.centre.x;
    if (options.regional && !options.profile) terms[2 * n + i] = samples[i].y - model.centre.y;
  }
}

std::size_t allTerms(const SourceModel& model) {
  std::size_t count = model.options.regional ? (model.options.profile ? 2 : 3) : 1;
  for (const Source& source : model.sources) count += termCount(source.kind, model.options.profile);
  return count;
}

std::size_t baseParameter(const SourceModel& model) {
  std::size_t index = model.depthParameter(model.sources.size());
  for (const Source& source : model.sources) index += termCount(source.kind, model.options.profile);
  return index;
}

std::vector<Source> placed(std::vector<Source> sources, std::span<const double> shape, bool profile) {
  for (Source& source : sources) {
    source.depth = std::exp(shape[0]);
    source.place = {shape[1], profile ? 0 : shape[2]};
    if (shapeCount(source.kind, profile) == 4) source.strike = shape[3];
    shape = shape.subspan(shapeCount(source.kind, profile));
  }
  return sources;
}

SourceModel fitFrom(std::span<const Sample> samples, const SourceFitOptions& options, std::vector<Source> sources,
                    int iterations) {
  SourceModel model{.options = options, .sources = std::move(sources)};
  model.centre = {median(column(samples, &Sample::x)), median(column(samples, &Sample::y))};
  const double size = std::max(spread(samples, &Sample::x), spread(samples, &Sample::y));
  SeparableModel separable{.terms = allTerms(model) + (options.covariate.empty() ? 0 : 1)};
  const auto position = [&](double start, double depth, double centre) {
    return Unknown{start, depth, centre - 2 * size, centre + 2 * size};
  };
  for (const Source& s : model.sources) {
    separable.shape.push_back(
        {std::log(s.depth), 0.7, std::log(std::max(options.leastDepth, 1e-5 * size)), std::log(size)});
    separable.shape.push_back(position(s.place.x, s.depth, model.centre.x));
    if (!options.profile) separable.shape.push_back(position(s.place.y, s.depth, model.centre.y));
    if (shapeCount(s.kind, options.profile) == 4) separable.shape.push_back({s.strike, 0.3});
  }
  separable.evaluate = [&](std::span<const double> shape, std::span<double> terms) {
    writeTerms(model, placed(model.sources, shape, options.profile), samples, terms);
    std::copy(options.covariate.begin(), options.covariate.end(), terms.last(options.covariate.size()).begin());
  };
  // Fitting about the mean keeps the rounding, and so every choice, independent of the base level.
  std::vector<double> values = column(samples, &Sample::value);
  const auto n = static_cast<double>(values.size());
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / n;
  for (double& value : values) value -= mean;
  model.fit = fitLeastSquares(separable, values, iterations);
  model.sources = placed(model.sources, model.fit.parameters, options.profile);
  model.fit.parameters[baseParameter(model)] += mean;

  const double total = n * square(rootMeanSquare(values)) + 1e-200;
  model.explained = 1 - model.fit.sumOfSquares / total;
  model.score =
      n * std::log(model.fit.sumOfSquares / total + 1e-12) + 2 * static_cast<double>(model.fit.parameters.size());
  for (const Source& source : model.sources) model.score += source.kind == options.kinds.front() ? 0 : 4;
  return model;
}

/// The best of several starts, judged before any of them is moved.
std::vector<Source> bestStart(std::span<const Sample> samples, const SourceFitOptions& options,
                              const std::vector<std::vector<Source>>& starts) {
  SourceModel best{.sources = starts.front()};
  for (const std::vector<Source>& start : starts)
    if (SourceModel trial = fitFrom(samples, options, start, 0); trial.score < best.score) best = std::move(trial);
  return best.sources;
}

/// The model's sources and one more, under the largest residual at the depth that suits best.
std::vector<Source> withAnotherSource(std::span<const Sample> samples, const SourceModel& model) {
  const std::vector<double>& residuals = model.fit.residuals;
  const auto [low, high] = std::minmax_element(residuals.begin(), residuals.end());
  const double size = std::max(spread(samples, &Sample::x), spread(samples, &Sample::y));
  std::vector<std::vector<Source>> starts;
  for (const auto extreme : {low, high}) {
    const Sample& s = samples[static_cast<std::size_t>(extreme - residuals.begin())];
    for (const double share : {0.015, 0.04, 0.1, 0.25}) {
      starts.push_back(model.sources);
      starts.back().push_back({model.options.kinds.front(), s.plan(), s.z, share * size});
    }
  }
  return bestStart(samples, model.options, starts);
}

/// Keeps in `best` the fit with the model's one source split into two poles, if that is better. A sheet looks like a
/// dipole, and adding a source to a dipole would never lead to its two edges.
void tryTwoPoles(std::span<const Sample> samples, const SourceModel& model, SourceModel& best) {
  for (const SourceKind kind : model.options.kinds) {
    if (kind != SourceKind::Pole && kind != SourceKind::LinePole) continue;
    std::vector<Source> pair(2, model.sources.front());
    pair[0].kind = pair[1].kind = kind;
    pair[0].depth *= 0.7;
    pair[1].depth *= 1.6;
    if (SourceModel trial = fitSources(samples, model.options, pair); trial.score < best.score) best = std::move(trial);
  }
}

}  // namespace

const char* sourceName(SourceKind kind) {
  return std::array{
      "pole", "dipole", "line pole", "line dipole", "quadrupole", "pole and dipole"}[static_cast<std::size_t>(kind)];
}

double SourceModel::valueAt(SpacePoint point) const {
  std::vector<double> terms(allTerms(*this));
  const Sample sample{point.x, point.y, point.z};
  writeTerms(*this, sources, {&sample, 1}, terms);
  return std::inner_product(terms.begin(), terms.end(), &fit.parameters[depthParameter(sources.size())], 0.0);
}

double SourceModel::baseLevel() const {
  return fit.parameters[baseParameter(*this)];
}

double SourceModel::regionalAt(PlanPoint point) const {
  if (!options.regional) return 0;
  const double* slopes = &fit.parameters[baseParameter(*this) + 1];
  return slopes[0] * (point.x - centre.x) + (options.profile ? 0 : slopes[1] * (point.y - centre.y));
}

std::size_t SourceModel::depthParameter(std::size_t source) const {
  std::size_t index = 0;
  for (std::size_t k = 0; k < source; ++k) index += shapeCount(sources[k].kind, options.profile);
  return index;
}

SourceModel fitSources(std::span<const Sample> samples, const SourceFitOptions& options, std::vector<Source> sources) {
  return fitFrom(samples, options, std::move(sources), options.profile ? 50 : 25);
}

std::vector<SourceModel> fitEachKind(std::span<const Sample> samples, const SourceModel& model, std::size_t source) {
  const SourceFitOptions& options = model.options;
  std::vector<SourceModel> fits(options.kinds.size());
  parallelFor(fits.size(), [&](std::size_t k) {
    const bool needsStrike = !options.profile && isLine(options.kinds[k]);
    std::vector<std::vector<Source>> starts(needsStrike ? 8 : 1, model.sources);
    for (std::size_t i = 0; i < starts.size(); ++i) {
      starts[i][source].kind = options.kinds[k];
      starts[i][source].strike += kPi / 8 * static_cast<double>(i);
    }
    fits[k] = fitSources(samples, options, needsStrike ? bestStart(samples, options, starts) : starts.front());
  });
  std::stable_sort(fits.begin(), fits.end(),
                   [](const SourceModel& a, const SourceModel& b) { return a.score < b.score; });
  return fits;
}

SourceModel findSources(std::span<const Sample> samples, const SourceFitOptions& options, const Source* first,
                        const Progress& progress) {
  SourceModel model = first != nullptr ? fitEachKind(samples, {.options = options, .sources = {*first}}, 0).front()
                                       : fitSources(samples, options, {});
  while (model.sources.size() < options.maxSources && model.explained < 1 - 1e-9) {
    progress.check();
    SourceModel trial{.options = options, .sources = withAnotherSource(samples, model)};
    trial = fitEachKind(samples, trial, model.sources.size()).front();
    if (model.sources.size() == 1) tryTwoPoles(samples, model, trial);
    // The earlier kinds were chosen while they also had to stand in for the new source.
    for (std::size_t k = 0; k < model.sources.size() && options.kinds.size() > 1 && trial.score < model.score; ++k)
      trial = fitEachKind(samples, trial, k).front();
    const bool significant =
        trial.score < model.score - kSignificantGain && trial.fit.sumOfSquares < 0.8 * model.fit.sumOfSquares;
    if (!significant || 2 * trial.fit.parameters.size() > samples.size()) break;
    model = std::move(trial);
  }
  // A later source can make an earlier one needless.
  for (std::size_t k = model.sources.size(); k-- > 0 && model.sources.size() > 2;) {
    std::vector<Source> fewer = model.sources;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(k));
    if (SourceModel trial = fitSources(samples, options, fewer); trial.score < model.score + kSignificantGain)
      model = std::move(trial);
  }
  return model;
}

std::vector<std::size_t> thinnedEvenly(std::span<const Sample> samples, std::size_t count) {
  std::vector<std::size_t> kept(samples.size() <= count ? samples.size() : 0);
  std::iota(kept.begin(), kept.end(), 0);
  if (samples.size() <= count) return kept;
  // Each next sample is the farthest from those before. The values, not rounding, break a lattice's ties.
  const double middle = median(column(samples, &Sample::value));
  const double range = spread(samples, &Sample::value) + 1e-200;
  std::vector<double> favour(samples.size());
  std::transform(samples.begin(), samples.end(), favour.begin(),
                 [&](const Sample& s) { return 1 + std::abs(s.value - middle) / range; });
  std::vector<double> room(samples.size(), kInfinity);
  auto next = static_cast<std::size_t>(std::max_element(favour.begin(), favour.end()) - favour.begin());
  while (kept.size() < count && room[next] > 0) {
    kept.push_back(next);
    const Sample last = samples[next];
    double most = -1;
    for (std::size_t i = 0; i < samples.size(); ++i) {
      room[i] = std::min(room[i], favour[i] * (square(samples[i].x - last.x) + square(samples[i].y - last.y)));
      if (room[i] <= most) continue;
      most = room[i];
      next = i;
    }
  }
  return kept;
}

}  // namespace geoelectric
