#include "algorithms/survey/crossings.h"

#include <algorithm>
#include <optional>

#include <Eigen/Cholesky>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"

namespace geoelectric {
namespace {

/// The ground from one electrode to the next; in an area, one electrode.
struct Stretch {
  SpacePoint from;
  SpacePoint to;

  SpacePoint at(double share) const {
    return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share), std::lerp(from.z, to.z, share)};
  }
  SpacePoint nearestTo(const SpacePoint& point) const {
    const double length = square(to.x - from.x) + square(to.y - from.y);
    const double along = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
    return at(length > 0 ? std::clamp(along / length, 0.0, 1.0) : 0);
  }
};

/// A line's stretches, which are found by their starts.
struct Stretches {
  std::vector<Stretch> all;
  PointIndex starts;
  double spacing;
  double longest = 0;

  explicit Stretches(const LineTrace& line)
      : starts(inPlan(line.places)), spacing(typicalSpacing(inPlan(line.places))) {
    for (std::size_t i = 0; i < line.places.size(); ++i) {
      const Stretch& own = all.emplace_back(
          Stretch{line.places[i], line.places[line.isArea || i + 1 == line.places.size() ? i : i + 1]});
      longest = std::max(longest, std::hypot(own.to.x - own.from.x, own.to.y - own.from.y));
    }
  }
};

Crossing contactOf(const SpacePoint& p, const SpacePoint& q) {
  return {
      .place = {(p.x + q.x) / 2, (p.y + q.y) / 2}, .difference = p.z - q.z, .gap = std::hypot(p.x - q.x, p.y - q.y)};
}

Crossing closestContact(const Stretch& p, const Stretch& q) {
  const PlanPoint u{p.to.x - p.from.x, p.to.y - p.from.y};
  const PlanPoint v{q.to.x - q.from.x, q.to.y - q.from.y};
  const PlanPoint w{q.from.x - p.from.x, q.from.y - p.from.y};
  if (const double cross = u.x * v.y - u.y * v.x; std::abs(cross) > 1e-9) {
    const double s = (w.x * v.y - w.y * v.x) / cross;
    const double t = (w.x * u.y - w.y * u.x) / cross;
    if (s >= 0 && s <= 1 && t >= 0 && t <= 1) return contactOf(p.at(s), q.at(t));
  }
  const std::array ends{contactOf(p.from, q.nearestTo(p.from)), contactOf(p.to, q.nearestTo(p.to)),
                        contactOf(p.nearestTo(q.from), q.from), contactOf(p.nearestTo(q.to), q.to)};
  return std::ranges::min(ends, {}, &Crossing::gap);
}

/// For each run of the first line that stays within `reach` of the second, the closest contact of each stretch.
std::vector<std::vector<Crossing>> encounters(const Stretches& first, const Stretches& second, double reach) {
  std::vector<std::vector<Crossing>> runs(1);
  for (const Stretch& own : first.all) {
    const double margin = reach + second.longest;
    const auto [west, east] = std::minmax(own.from.x, own.to.x);
    const auto [south, north] = std::minmax(own.from.y, own.to.y);
    Crossing best{.gap = kInfinity};
    for (const std::size_t other :
         second.starts.within({west - margin, south - margin}, {east + margin, north + margin}))
      best = std::ranges::min(best, closestContact(own, second.all[other]), {}, &Crossing::gap);
    if (best.gap <= reach && std::isfinite(best.difference)) {
      runs.back().push_back(best);
    } else if (!runs.back().empty()) {
      runs.emplace_back();
    }
  }
  if (runs.back().empty()) runs.pop_back();
  return runs;
}

std::optional<Crossing> crossingOf(const std::vector<Crossing>& run, double spacing) {
  Crossing crossing = std::ranges::min(run, {}, &Crossing::gap);
  std::vector<double> differences;
  for (const Crossing& contact : run) {
    if (contact.gap <= crossing.gap + 0.01 * spacing) differences.push_back(contact.difference);
  }
  crossing.difference = median(std::move(differences));
  crossing.tolerance = 0.1 * spacing + crossing.gap;
  return crossing.gap <= 0.02 * spacing || crossing.disagrees() ? std::optional(crossing) : std::nullopt;
}

}  // namespace

std::vector<Crossing> findCrossings(std::span<const LineTrace> lines) {
  const std::vector<Stretches> stretches(lines.begin(), lines.end());
  std::vector<Crossing> crossings;
  for (std::size_t first = 0; first < lines.size(); ++first) {
    for (std::size_t second = first + 1; second < lines.size(); ++second) {
      if (std::isnan(stretches[first].spacing + stretches[second].spacing)) continue;
      const double spacing = std::max(stretches[first].spacing, stretches[second].spacing);
      std::vector<std::vector<Crossing>> runs = encounters(stretches[first], stretches[second], 2 * spacing);
      // An area's electrodes come in no order, so all its contacts are one run.
      for (; lines[first].isArea && runs.size() > 1; runs.pop_back())
        runs.front().insert(runs.front().end(), runs.back().begin(), runs.back().end());
      for (const std::vector<Crossing>& run : runs) {
        std::optional<Crossing> crossing = crossingOf(run, spacing);
        if (!crossing) continue;
        crossing->first = first;
        crossing->second = second;
        crossings.push_back(*crossing);
      }
    }
  }
  return crossings;
}

std::vector<double> reconcilingShifts(std::span<const Crossing> crossings, std::size_t lineCount) {
  const auto count = static_cast<Eigen::Index>(lineCount);
  // The slight damping picks, of the equally good solutions, the one with zero mean in each linked group.
  Eigen::MatrixXd normal = 1e-8 * Eigen::MatrixXd::Identity(count, count);
  Eigen::VectorXd right = Eigen::VectorXd::Zero(count);
  for (const Crossing& crossing : crossings) {
    const auto i = static_cast<Eigen::Index>(crossing.first);
    const auto j = static_cast<Eigen::Index>(crossing.second);
    normal(i, i) += 1;
    normal(j, j) += 1;
    normal(i, j) -= 1;
    normal(j, i) -= 1;
    right[i] -= crossing.difference;
    right[j] += crossing.difference;
  }
  const Eigen::VectorXd shifts = normal.llt().solve(right);
  return {shifts.begin(), shifts.end()};
}

}  // namespace geoelectric
