#include "algorithms/potential/nfg/missed_anomalies.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/potential/nfg/long_bodies.h"

namespace geoelectric {
namespace {

/// The share of the greatest anomaly from which one counts as strong.
constexpr double kStrongShare = 0.35;
constexpr std::size_t kMostMissed = 8;
constexpr std::size_t kMostModelled = 12;

/// The stations that stand farther from `usual` than `least`, and than any of their sign within `reach`.
std::vector<Sample> strongExtremes(std::span<const Sample> stations, double usual, double least, double reach) {
  std::vector<Sample> strong;
  std::ranges::copy_if(stations, std::back_inserter(strong),
                       [&](const Sample& s) { return std::abs(s.value - usual) > least; });
  std::ranges::stable_sort(strong, {}, [&](const Sample& s) { return -std::abs(s.value - usual); });
  std::vector<Sample> extremes;
  for (auto s = strong.begin(); s != strong.end(); ++s) {
    const auto outdoes = [&](const Sample& other) {
      return (other.value > usual) == (s->value > usual) && planDistance(other.plan(), s->plan()) < reach;
    };
    if (std::none_of(std::make_reverse_iterator(s), strong.rend(), outdoes)) extremes.push_back(*s);
  }
  return extremes;
}

/// What is left at each extreme by a regional field and sources of any simple kind at the points. The flank of an
/// anomaly, and the second lobe of a dipole, leave little.
std::vector<double> leftByPoints(const NfgSurvey& survey, const NfgFindings& findings, bool gradient,
                                 std::vector<Sample> samples) {
  const std::size_t extremes = samples.size();
  for (const std::size_t i : thinnedEvenly(survey.stations, 600)) samples.push_back(survey.stations[i]);
  std::vector<double> columns;
  const auto addTerm = [&](const auto& term) {
    if (columns.size() < square(static_cast<double>(samples.size())) / 2)
      for (const Sample& s : samples) columns.push_back(term(s));
  };
  // A field, and its derivatives by the source's place.
  const auto addSource = [&](const auto& field, double step) {
    addTerm([&](const Sample& s) { return field(s.place()); });
    for (const SpacePoint d : {SpacePoint{step, 0, 0}, {0, step, 0}, {0, 0, step}})
      if (!survey.profile || d.y == 0)
        addTerm([&](const Sample& s) { return field({s.x + d.x, s.y + d.y, s.z + d.z}) - field(s.place()); });
  };
  addTerm([](const Sample&) { return 1.0; });
  if (!gradient) addTerm([&](const Sample& s) { return s.x - samples.front().x; });
  if (!gradient && !survey.profile) addTerm([&](const Sample& s) { return s.y - samples.front().y; });
  for (const LongBody& body : findings.bodies)
    addSource([&](SpacePoint p) { return segmentPotential(body.from, body.to, p); }, 0.01 * survey.spacing);
  for (std::size_t k = 0; k < std::min(findings.points.size(), kMostModelled); ++k) {
    const SingularPoint& point = findings.points[k];
    const PlanPoint at = point.fitted ? point.fitted->place : point.place;
    const double depth = point.fitted ? point.fitted->depth.value : point.depth;
    const auto range = [&](SpacePoint p) { return std::hypot(p.x - at.x, p.y - at.y, p.z - point.level + depth); };
    addSource([&](SpacePoint p) { return 1 / range(p); }, 0.01 * depth);
    if (survey.profile) addSource([&](SpacePoint p) { return std::log(range(p)); }, 0.01 * depth);
  }
  const SeparableModel model{
      .terms = columns.size() / samples.size(),
      .evaluate = [&](std::span<const double>, std::span<double> terms) { std::ranges::copy(columns, terms.begin()); }};
  std::vector<double> left = fitLeastSquares(model, column(samples, &Sample::value), 0).residuals;
  left.resize(extremes);
  return left;
}

/// The standard deviation of a reading, or more, from the steps between neighbours.
double scatterOf(std::span<const Sample> stations) {
  const std::vector<std::size_t> neighbours = nearestNeighbours(planPoints(stations));
  std::vector<double> steps;
  for (std::size_t i = 0; i < stations.size(); ++i)
    steps.push_back(std::abs(stations[i].value - stations[neighbours[i]].value));
  return 1.05 * median(std::move(steps));
}

/// Whether, in some direction, the survey ends before the anomaly has fallen by a third.
bool isOpenToEdge(const NfgSurvey& survey, const PointIndex& index, const Sample& extreme, double usual) {
  for (int k = 0; k < 16; k += survey.profile ? 8 : 1) {
    for (int step = 1; step <= 200; ++step) {
      const double reach = step * survey.length / 200;
      const PlanPoint place{extreme.x + reach * std::cos(kPi / 8 * k), extreme.y + reach * std::sin(kPi / 8 * k)};
      if (!survey.covers(place)) return true;
      if ((survey.stations[index.nearest(place).index].value - usual) / (extreme.value - usual) < 2.0 / 3) break;
    }
  }
  return false;
}

}  // namespace

std::vector<MissedAnomaly> findMissedAnomalies(const NfgSurvey& survey, const std::vector<SingularPoint>& peaks,
                                               const NfgOptions& options, const NfgFindings& findings) {
  const std::vector<double> values = column(survey.stations, &Sample::value);
  const double usual = median(values);
  const double greatest = std::max(quantile(values, 1) - usual, usual - quantile(values, 0));
  const double halfWave = survey.length / findings.harmonics;
  const double least = std::max(kStrongShare * greatest, 5 * scatterOf(survey.stations));
  std::vector<Sample> extremes =
      strongExtremes(survey.stations, usual, least, std::max(0.08 * survey.length, 2.5 * survey.spacing));
  const auto isOver = [&](const Sample& s, const SingularPoint& point) {
    return planDistance(s.plan(), point.place) < std::max({point.depth, halfWave, 1.5 * survey.spacing});
  };
  std::erase_if(extremes, [&](const Sample& s) {
    return std::ranges::any_of(findings.points, [&](const SingularPoint& point) { return isOver(s, point); });
  });
  if (extremes.empty()) return {};

  const std::vector<double> left = leftByPoints(survey, findings, options.gradient, extremes);
  const PointIndex index(planPoints(survey.stations));
  std::vector<MissedAnomaly> missed;
  for (std::size_t k = 0; k < extremes.size() && missed.size() < kMostMissed; ++k) {
    using enum MissedAnomaly::Reason;
    const Sample& s = extremes[k];
    if (std::copysign(1.0, s.value - usual) * left[k] < 0.5 * least) continue;
    const auto peak = std::ranges::find_if(peaks, [&](const SingularPoint& p) { return isOver(s, p); });
    MissedAnomaly::Reason reason = peak == peaks.end() ? NoPeak : WeakPeak;
    if (isOpenToEdge(survey, index, s, usual)) reason = AtEdge;
    if (peak != peaks.end() && isStrongPeak(*peak, peaks.front()) && std::ssize(findings.points) >= options.maxPoints)
      reason = TooManyPoints;
    missed.push_back({s.plan(), s.value, (s.value - usual) / greatest, reason});
  }
  return missed;
}

}  // namespace geoelectric
