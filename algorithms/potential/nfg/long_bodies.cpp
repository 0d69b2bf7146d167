#include "algorithms/potential/nfg/long_bodies.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

constexpr std::size_t kMostAxisSamples = 500;
constexpr std::size_t kMostSeeds = 12;

/// A straight source. A plunge is the fall of its far end for each metre in plan.
struct BodyAxis {
  PlanPoint centre;
  double level = 0;
  double depth = 1;
  double length = 1;
  double angle = 0;
  double plunge = 0;
  bool polarised = true;  ///< Across itself, besides being charged

  /// `share` runs from −½ at one end to ½ at the other.
  SpacePoint at(double share) const {
    const double along = share * length;
    return {centre.x + along * std::cos(angle), centre.y + along * std::sin(angle), level - depth - along * plunge};
  }
  LongBody body() const { return {at(-0.5), at(0.5)}; }
};

struct AxisFit {
  BodyAxis axis;
  LeastSquaresFit fit;
};

/// Hills that were not corrected for add a pattern of their own shape. It is empty for level stations.
std::vector<double> reliefTerm(std::span<const Sample> samples, double spacing) {
  return spread(samples, &Sample::z) > 0.1 * spacing ? column(samples, &Sample::z) : std::vector<double>();
}

/// A regional field and the relief are fitted with it.
AxisFit fitAxis(std::span<const Sample> samples, const BodyAxis& start, const NfgSurvey& survey, int iterations) {
  const auto placed = [&](std::span<const double> p) {
    return BodyAxis{{p[0], survey.profile ? 0 : p[4]}, start.level, std::exp(p[1]), std::exp(p[2]),
                    survey.profile ? 0 : p[5],         p[3],        start.polarised};
  };
  SeparableModel model{
      .shape = {{start.centre.x, start.depth},
                {std::log(start.depth), 0.7, std::log(0.2 * std::min(survey.spacing, start.depth)),
                 std::log(2 * survey.length)},
                {std::log(start.length), 0.7, std::log(0.1 * start.depth), std::log(4 * survey.length)},
                {start.plunge, 0.3, -0.4, 0.4}},
      .terms = (survey.profile ? 3U : 4U) + (!start.polarised ? 0U
                                             : survey.profile ? 1U
                                                              : 2U)};
  if (!survey.profile) model.shape.insert(model.shape.end(), {{start.centre.y, start.depth}, {start.angle, 0.3}});
  const std::vector<double> relief = reliefTerm(samples, survey.spacing);
  model.terms += relief.empty() ? 0 : 1;
  model.evaluate = [&](std::span<const double> shape, std::span<double> terms) {
    const BodyAxis axis = placed(shape);
    const LongBody ends = axis.body();
    const double step = 0.01 * axis.depth;
    const PlanPoint across{-step * std::sin(axis.angle), step * std::cos(axis.angle)};
    const std::size_t n = samples.size();
    for (std::size_t i = 0; i < n; ++i) {
      const Sample& s = samples[i];
      terms[i] = segmentPotential(ends.from, ends.to, s.place());
      std::size_t k = i;
      terms[k += n] = 1;
      terms[k += n] = s.x - start.centre.x;
      if (!survey.profile) terms[k += n] = s.y - start.centre.y;
      if (!relief.empty()) terms[k += n] = relief[i] - relief.front();
      if (!axis.polarised) continue;
      terms[k += n] = segmentPotential(ends.from, ends.to, {s.x, s.y, s.z + step}) - terms[i];
      if (!survey.profile)
        terms[k + n] = segmentPotential(ends.from, ends.to, {s.x + across.x, s.y + across.y, s.z}) - terms[i];
    }
  };
  LeastSquaresFit fit = fitLeastSquares(model, column(samples, &Sample::value), iterations);
  return {placed(fit.parameters), std::move(fit)};
}

std::vector<Sample> samplesAround(const NfgSurvey& survey, const BodyAxis& axis) {
  const LongBody body = axis.body();
  const double reach = 3 * std::max(axis.depth, survey.spacing);
  std::vector<Sample> near;
  std::ranges::copy_if(survey.stations, std::back_inserter(near),
                       [&](const Sample& s) { return distanceFromAxis(body, s.plan()) < reach; });
  std::vector<Sample> few;
  for (const std::size_t i : thinnedEvenly(near, kMostAxisSamples)) few.push_back(near[i]);
  return few;
}

/// Whether the axis explains the readings, with no saddle or summit left along it, as a row of sources would leave.
bool explainsCrest(std::span<const Sample> samples, const AxisFit& line) {
  std::vector<double> crest;
  std::vector<double> flanks;
  for (std::size_t i = 0; i < samples.size(); ++i)
    (distanceFromAxis(line.axis.body(), samples[i].plan()) < line.axis.depth ? crest : flanks)
        .push_back(line.fit.residuals[i]);
  const double range = spread(samples, &Sample::value);
  const double misfit = rootMeanSquare(crest);
  return misfit < 0.02 * range || (misfit < 0.07 * range && misfit < 1.3 * rootMeanSquare(flanks));
}

/// No real body is a line, so a misfit of half a per cent says little against one.
double slightMisfit(std::span<const Sample> samples) {
  return static_cast<double>(samples.size()) * square(0.005 * spread(samples, &Sample::value));
}

bool beatsCompactSources(std::span<const Sample> samples, const AxisFit& line, const NfgSurvey& survey) {
  const bool profile = survey.profile;
  using enum SourceKind;
  const BodyAxis& axis = line.axis;
  double one = kInfinity;
  double two = kInfinity;
  for (const SourceKind kind : {Pole, Dipole, LinePole, LineDipole}) {
    // On a map, a line source is a long body itself.
    if (!profile && (kind == LinePole || kind == LineDipole)) continue;
    const auto sourceAt = [&](double share) {
      const SpacePoint p = axis.at(share);
      return Source{kind, {p.x, p.y}, axis.level, std::max(axis.level - p.z, 0.3 * axis.depth)};
    };
    const SourceFitOptions options{
        .profile = profile, .covariate = reliefTerm(samples, survey.spacing), .kinds = {kind}};
    one = std::min(one, fitSources(samples, options, {sourceAt(0)}).fit.sumOfSquares);
    two = std::min(two, fitSources(samples, options, {sourceAt(-0.3), sourceAt(0.3)}).fit.sumOfSquares);
  }
  const double own = line.fit.sumOfSquares;
  return own < 0.7 * one && two > 0.05 * own && (two > 0.85 * own || own - two < slightMisfit(samples));
}

/// Cuts the axis to the part that has stations over it.
LongBody surveyedPart(const BodyAxis& axis, const NfgSurvey& survey) {
  constexpr int kSteps = 200;
  std::vector<double> shares;
  for (int k = 0; k <= kSteps; ++k) {
    const double share = static_cast<double>(k) / kSteps - 0.5;
    if (survey.covers({axis.at(share).x, axis.at(share).y})) shares.push_back(share);
  }
  if (shares.empty()) return {axis.at(0), axis.at(0)};
  return {axis.at(shares.front()), axis.at(shares.back()), std::ssize(shares) <= kSteps};
}

std::optional<BodyAxis> longBodyAt(const NfgSurvey& survey, const SingularPoint& point) {
  constexpr std::size_t kFewest = 25;
  const double depth = std::max({point.depth, survey.spacing, 0.7 * survey.length / point.harmonics});
  BodyAxis start{point.place, point.level, depth, 2 * depth};
  std::vector<Sample> samples = samplesAround(survey, start);
  if (samples.size() < kFewest) return std::nullopt;
  AxisFit best;
  for (int k = 0; k < (survey.profile ? 1 : 4); ++k) {
    start.angle = kPi / 4 * k;
    if (AxisFit trial = fitAxis(samples, start, survey, 6); trial.fit.sumOfSquares < best.fit.sumOfSquares)
      best = std::move(trial);
  }
  // A peak often marks one end, so the window follows the body.
  for (int pass = 0; pass < 3; ++pass) {
    samples = samplesAround(survey, best.axis);
    if (samples.size() < kFewest) return std::nullopt;
    best = fitAxis(samples, best.axis, survey, 15);
  }
  const LongBody part = surveyedPart(best.axis, survey);
  const bool isLong = part.length() > 1.3 * best.axis.depth && part.length() > 3 * survey.spacing &&
                      distanceFromAxis(part, point.place) < best.axis.depth;
  if (!isLong || !explainsCrest(samples, best) || !beatsCompactSources(samples, best, survey)) return std::nullopt;
  // Polarisation across a line passes for a shift of it, so it is left out where it adds little.
  BodyAxis plain = best.axis;
  plain.polarised = false;
  const AxisFit charged = fitAxis(samples, plain, survey, 15);
  const bool suffices = charged.fit.sumOfSquares < 1.1 * best.fit.sumOfSquares + slightMisfit(samples);
  return suffices ? charged.axis : best.axis;
}

}  // namespace

double segmentPotential(SpacePoint from, SpacePoint to, SpacePoint place) {
  const auto apart = [](SpacePoint a, SpacePoint b) {
    return std::sqrt(square(a.x - b.x) + square(a.y - b.y) + square(a.z - b.z));
  };
  const double length = apart(from, to);
  const double detour = apart(from, place) + apart(to, place) - length;
  return std::log1p(2 * length / std::max(detour, 1e-12 * length));
}

double distanceFromAxis(const LongBody& body, PlanPoint place) {
  const PlanPoint run{body.to.x - body.from.x, body.to.y - body.from.y};
  const PlanPoint offset{place.x - body.from.x, place.y - body.from.y};
  const double share = std::clamp((offset.x * run.x + offset.y * run.y) / (square(body.length()) + 1e-200), 0.0, 1.0);
  return std::hypot(offset.x - share * run.x, offset.y - share * run.y);
}

void findLongBodies(const NfgSurvey& survey, const NfgOptions& options, NfgFindings& findings,
                    const Progress& progress) {
  std::vector<SingularPoint>& points = findings.points;
  // One peak on a profile cannot show how far a body runs along it.
  const std::size_t fewest = survey.profile ? 2 : 1;
  if (options.gradient || points.size() < fewest) return;
  for (std::size_t seed = 0; seed < std::min(points.size(), kMostSeeds); ++seed) {
    progress.check();
    const std::optional<BodyAxis> axis = points[seed].body ? std::nullopt : longBodyAt(survey, points[seed]);
    if (!axis) continue;
    const LongBody body = surveyedPart(*axis, survey);
    std::vector<SingularPoint*> members;
    for (SingularPoint& point : points)
      if (!point.body && distanceFromAxis(body, point.place) < axis->depth) members.push_back(&point);
    if (members.size() < fewest) continue;
    for (SingularPoint* point : members) point->body = findings.bodies.size();
    findings.bodies.push_back(body);
  }
}

}  // namespace geoelectric
