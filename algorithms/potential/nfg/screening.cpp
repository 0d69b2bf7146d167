#include "algorithms/potential/nfg/screening.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/curve.h"
#include "algorithms/fitting/footprint.h"
#include "algorithms/potential/nfg/options.h"

namespace geoelectric {
namespace {

constexpr std::size_t kMostNamed = 5;

/// How far knot `i` lies off the cubic through four others around it, not counting `skipped`. It is scaled so that
/// noise gives the same size however the knots are spaced.
double offCubic(const Curve& curve, std::size_t i, std::size_t skipped) {
  const std::vector<double>& x = curve.knots();
  std::vector<std::size_t> others;
  for (std::size_t step = 1; others.size() < 4; ++step)
    for (const std::size_t k : {i - step, i + step})
      if (k < x.size() && k != skipped && others.size() < 4) others.push_back(k);
  double miss = curve(x[i]);
  double variance = 1;
  for (const std::size_t k : others) {
    double weight = 1;
    for (const std::size_t j : others)
      if (j != k) weight *= (x[i] - x[j]) / (x[k] - x[j]);
    miss -= weight * curve(x[k]);
    variance += square(weight);
  }
  return std::abs(miss) / std::sqrt(variance);
}

/// A sharp anomaly bends its neighbours too, while they are smooth once a spike is gone.
std::vector<std::size_t> spikyKnots(const Curve& curve, double range) {
  const std::size_t count = curve.knots().size();
  if (count < 15) return {};
  std::vector<double> misses(count);
  for (std::size_t i = 0; i < count; ++i) misses[i] = offCubic(curve, i, i);
  const double least = std::max(9 * median(misses), 0.003 * range);
  std::vector<std::size_t> spikes;
  for (std::size_t i = 1; i + 1 < count; ++i) {
    if (misses[i] <= least) continue;
    double around = 0;
    for (const std::size_t k : {i - 2, i - 1, i + 1, i + 2})
      if (k < count) around = std::max(around, offCubic(curve, k, i));
    if (misses[i] > 5 * around) spikes.push_back(i);
  }
  return spikes;
}

/// For each point, how far one must go to meet a few others. Repeats at one place count as one.
std::vector<double> lonelinessOf(const std::vector<PlanPoint>& points) {
  const PointIndex index(points);
  std::vector<double> reach(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) reach[i] = index.nearest(points[i], i, 0).distance;
  const double step = 0.45 * median(reach);
  for (std::size_t i = 0; i < points.size(); ++i)
    for (int ring = 0; ring < 4; ++ring) reach[i] = index.nearest(points[i], i, reach[i] + step).distance;
  return reach;
}

Message describeStrays(const std::vector<Sample>& strays, const std::vector<Sample>& kept) {
  const auto middle = [&](double Sample::*axis) { return quantile(column(kept, axis), 0) + spread(kept, axis) / 2; };
  Message places;
  for (std::size_t k = 0; k < std::min(strays.size(), kMostNamed); ++k) {
    const double east = std::round(strays[k].x - middle(&Sample::x));
    const double north = std::round(strays[k].y - middle(&Sample::y));
    places = places.then(msg::tr("%1 m %2 and %3 m %4 (value %5)", std::abs(east),
                                 east < 0 ? msg::tr("west") : msg::tr("east"), std::abs(north),
                                 north < 0 ? msg::tr("south") : msg::tr("north"), strays[k].value));
  }
  if (strays.size() > kMostNamed) places = places.then(msg::tr("and others"));
  return strays.size() == 1 ? msg::tr(
                                  "1 isolated station was left out of the gridding, far from the rest; from the middle "
                                  "of the survey: %1",
                                  places)
                                  .as(NfgIssue::Strays)
                            : msg::tr(
                                  "%1 isolated stations were left out of the gridding, far from the rest; from the "
                                  "middle of the survey: %2",
                                  strays.size(), places)
                                  .as(NfgIssue::Strays);
}

}  // namespace

std::vector<Sample> withoutSpikes(std::span<const Sample> stations, std::vector<Message>& warnings) {
  const Curve curve(stations);
  const std::vector<double>& x = curve.knots();
  const std::vector<std::size_t> spikes = spikyKnots(curve, spread(stations, &Sample::value));
  std::vector<Sample> kept(stations.begin(), stations.end());
  for (const std::size_t i : spikes) {
    std::erase_if(kept, [&](const Sample& s) { return 2 * s.x > x[i - 1] + x[i] && 2 * s.x < x[i] + x[i + 1]; });
    warnings.push_back(
        msg::tr("the station at a distance of %1 m is a spike, far off the curve through its neighbours, and was left "
                "out; check the reading, or add closer stations if a very shallow source may lie there",
                x[i])
            .as(NfgIssue::Spike));
  }
  return kept;
}

void warnOfGaps(std::span<const Sample> stations, std::vector<Message>& warnings) {
  const Curve curve(stations);
  const std::vector<double> gaps = curve.gaps();
  for (auto gap = gaps.begin(); gap != gaps.end(); ++gap) {
    if (*gap < 0.04 * curve.length()) continue;
    const double usual = std::fmax(median({gap - std::min<std::ptrdiff_t>(7, gap - gaps.begin()), gap}),
                                   median({gap + 1, gap + std::min<std::ptrdiff_t>(8, gaps.end() - gap)}));
    if (!(*gap > 3.5 * usual)) continue;
    const double from = curve.knots()[static_cast<std::size_t>(gap - gaps.begin())];
    warnings.push_back(
        msg::tr("the profile has a gap with no stations from %1 to %2 m; the section there is interpolated, so do not "
                "trust peaks in or beside it",
                from, from + *gap)
            .as(NfgIssue::Gap));
  }
}

std::vector<Sample> withoutStrays(std::span<const Sample> stations, std::vector<Message>& warnings) {
  const std::vector<PlanPoint> points = planPoints(stations);
  const std::vector<double> loneliness = lonelinessOf(points);
  const double limit = 2.5 * median(loneliness);
  std::vector<PlanPoint> crowd;
  for (std::size_t i = 0; i < points.size(); ++i)
    if (loneliness[i] <= limit) crowd.push_back(points[i]);
  // Where many stations are lonely, they are a sparse part of the survey.
  if (crowd.size() == points.size() || crowd.size() < 16 || 10 * crowd.size() < 9 * points.size())
    return {stations.begin(), stations.end()};
  const Footprint footprint(crowd);
  const double margin = std::max(0.15 * footprint.size(), 3 * footprint.spacing());
  std::vector<Sample> kept;
  std::vector<Sample> strays;
  for (const Sample& s : stations) (footprint.inHull(s.plan(), margin) ? kept : strays).push_back(s);
  if (!strays.empty()) warnings.push_back(describeStrays(strays, kept));
  return kept;
}

}  // namespace geoelectric
