#include "algorithms/potential/reduction/base_defects.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include <boost/math/distributions/students_t.hpp>

#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

/// How many times the usual change a defect must be. Noise alone reaches that in one survey of a hundred, given that
/// many `tries` and so few steps to judge by. Real drift has longer tails than noise, so it is never under six.
double defectLimit(double freedom, double tries) {
  if (freedom < 1) return kInfinity;
  return std::max(6.0, boost::math::quantile(boost::math::complement(boost::math::students_t(freedom), 0.005 / tries)));
}

/// The readings of a series that are still trusted.
class BaseCourse {
 public:
  explicit BaseCourse(const BaseSeries& series) : series_(series), kept_(series.values.size()) {
    std::iota(kept_.begin(), kept_.end(), 0);
    std::vector<double> gaps;
    for (std::size_t i = 1; i < kept_.size(); ++i) gaps.push_back(series.times[i] - series.times[i - 1]);
    std::erase(gaps, 0.0);
    usualGap_ = gaps.empty() ? 1 : quantile(gaps, 0.75);
  }

  /// The time between two readings, in usual gaps; at least 1, as noise needs no time.
  double gapsBetween(std::size_t i, std::size_t j) const {
    return std::max(1.0, std::abs(series_.times[j] - series_.times[i]) / usualGap_);
  }
  /// The change in a usual gap, less a steady `rate`.
  double step(std::size_t i, std::size_t j, double rate) const {
    return (level(j, rate) - level(i, rate)) / gapsBetween(i, j);
  }

  /// The neighbours among the kept readings, but for those so close in time that they show only noise.
  std::vector<std::pair<std::size_t, std::size_t>> spans() const {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t k = 1; k < kept_.size(); ++k)
      if (4 * (series_.times[kept_[k]] - series_.times[kept_[k - 1]]) > usualGap_)
        pairs.emplace_back(kept_[k - 1], kept_[k]);
    return pairs;
  }

  double steadyRate() const {
    std::vector<double> rates;
    for (const auto& [i, j] : spans())
      rates.push_back((series_.values[j] - series_.values[i]) / (series_.times[j] - series_.times[i]));
    const double rate = median(rates);
    return std::isnan(rate) ? 0 : rate;
  }

  /// Gives up the reading without which the course is smoothest, and returns it.
  std::size_t dropRoughest() {
    const double rate = steadyRate();
    std::vector<double> gains;
    for (std::size_t k = 0; k < kept_.size(); ++k) {
      const bool hasBefore = k > 0;
      const bool hasAfter = k + 1 < kept_.size();
      gains.push_back((hasBefore ? square(step(kept_[k - 1], kept_[k], rate)) : 0) +
                      (hasAfter ? square(step(kept_[k], kept_[k + 1], rate)) : 0) -
                      (hasBefore && hasAfter ? square(step(kept_[k - 1], kept_[k + 1], rate)) : 0));
    }
    const auto worst = kept_.begin() + (std::ranges::max_element(gains) - gains.begin());
    const std::size_t dropped = *worst;
    kept_.erase(worst);
    return dropped;
  }

  void drop(std::size_t i) { std::erase(kept_, i); }
  const std::vector<std::size_t>& kept() const { return kept_; }
  bool surrounds(std::size_t i) const { return kept_.front() < i && i < kept_.back(); }

  /// Whether a reading that was given up is beyond what the kept ones allow.
  bool rulesOut(std::size_t i, double tries) const {
    const auto next = std::ranges::upper_bound(kept_, i);
    const std::size_t after = next == kept_.end() ? kept_.back() : *next;
    const std::size_t before = next == kept_.begin() ? after : next[-1];
    const auto missAt = [&](double rate) {
      const double low = std::min(level(before, rate), level(after, rate));
      const double high = std::max(level(before, rate), level(after, rate));
      return std::max({0.0, low - level(i, rate), level(i, rate) - high});
    };
    if (missAt(0) == 0) return false;
    const auto second = std::clamp(next, kept_.begin() + 1, kept_.end() - 1);
    const std::array nearest{second[-1], second[0]};
    // So large a drift would show in the stations too.
    if ((before != after || kept_.size() > 2) && missAt(0) > std::max({2 * series_.stationRange, 6 * series_.noise,
                                                                       6 * std::abs(step(nearest[0], nearest[1], 0))}))
      return true;
    const double reach = std::min(gapsBetween(before, i), gapsBetween(i, after));
    const std::vector<std::pair<std::size_t, std::size_t>> pairs = spans();
    const double steady = steadyRate();
    return std::ranges::any_of(std::array{0.0, steady}, [&](double rate) {
      double sum = 0;
      for (const auto& [from, to] : pairs) sum += square(step(from, to, rate));
      const double freedom = static_cast<double>(pairs.size()) - (rate == 0 ? 0 : 1);
      const double usual = std::max(std::sqrt(sum / std::max(freedom, 1.0)), series_.noise);
      return missAt(rate) / reach > defectLimit(freedom, tries) * usual;
    });
  }

  /// Whether the base is still on the move, the same way, in the step next to a reading beyond an end. Electrodes
  /// that settle do that, in steps that shrink; a blunder leaves the next step like any other.
  bool settlesFrom(std::size_t i) const {
    if (surrounds(i) || kept_.size() < 4) return false;
    std::vector<std::size_t> away = kept_;
    if (i > kept_.back()) std::ranges::reverse(away);
    std::vector<double> later;
    for (std::size_t k = 2; k < away.size(); ++k) later.push_back(step(away[k - 1], away[k], 0));
    const double own = step(i, away[0], 0);
    const double next = step(away[0], away[1], 0);
    return own * next > 0 && std::abs(next) > 3 * std::max(rootMeanSquare(later), series_.noise) &&
           std::abs(own) < 2 * series_.stationRange;
  }

 private:
  double level(std::size_t i, double rate) const {
    return series_.values[i] - rate * (series_.times[i] - series_.times[0]);
  }

  const BaseSeries& series_;
  std::vector<std::size_t> kept_;
  double usualGap_ = 1;
};

/// Whether the stations that were read around a reading follow it. True drift moves them too, so that taking it off
/// makes their profile much smoother; taking off a blunder makes it rougher. `sound` are the trusted readings.
bool stationsBearOut(const BaseSeries& series, const std::vector<std::size_t>& sound, std::size_t reading) {
  std::vector<std::size_t> with = sound;
  const auto own = with.insert(std::ranges::upper_bound(with, reading), reading);
  const double from = series.times[own == with.begin() ? reading : own[-1]];
  const double to = series.times[own + 1 == with.end() ? reading : own[1]];
  const auto roughnessBy = [&](const std::vector<std::size_t>& bases) {
    std::vector<double> times;
    std::vector<double> values;
    for (const std::size_t i : bases) {
      times.push_back(series.times[i]);
      values.push_back(series.values[i]);
    }
    const std::vector<double>& at = series.stationTimes;
    const auto reduced = [&](std::size_t k) { return series.stationValues[k] - interpolate(times, values, at[k]); };
    double sum = 0;
    int steps = 0;
    for (std::size_t k = 1; k < at.size(); ++k) {
      if (at[k] < from || at[k - 1] > to) continue;
      sum += square(reduced(k) - reduced(k - 1));
      ++steps;
    }
    // One or two steps may agree with anything.
    return steps < 3 ? kNoValue : sum;
  };
  return roughnessBy(with) < roughnessBy(sound) / 2;
}

/// Those of the largest set whose members the rest rule out, since one blunder hides another.
std::vector<std::size_t> strayBases(const BaseSeries& series) {
  constexpr std::size_t kMostBlunders = 20;
  const std::size_t count = series.values.size();
  std::vector<std::size_t> strays;
  std::vector<std::size_t> dropped;
  BaseCourse course(series);
  while (2 * (dropped.size() + 1) < count && dropped.size() < kMostBlunders) {
    dropped.push_back(course.dropRoughest());
    const auto tries = static_cast<double>(dropped.size() == 1 ? count : count * (count - 1) / 2);
    if (std::ranges::all_of(dropped, [&](std::size_t i) { return course.rulesOut(i, tries); })) strays = dropped;
  }
  std::ranges::sort(strays);
  return strays;
}

}  // namespace

BaseDefects findBaseDefects(const BaseSeries& series, bool keepsAll) {
  const std::vector<std::size_t> strays = strayBases(series);
  BaseCourse sound(series);
  for (const std::size_t i : strays) sound.drop(i);
  BaseDefects defects;
  BaseCourse course(series);
  for (const std::size_t i : strays) {
    // The next readings of a base that settles may look stray too.
    BaseCourse others(series);
    for (const std::size_t k : strays) {
      if (k == i || sound.surrounds(k)) others.drop(k);
    }
    // No reading beyond an end shows that the base came back, so to be left out there takes a hundred times the odds.
    if (keepsAll || others.settlesFrom(i) || stationsBearOut(series, sound.kept(), i) ||
        !(sound.surrounds(i) || sound.rulesOut(i, 100 * static_cast<double>(series.values.size()))))
      continue;
    defects.blunders.push_back(i);
    course.drop(i);
  }
  const std::vector<std::size_t>& kept = course.kept();
  std::vector<double> sizes;
  for (const auto& [from, to] : course.spans()) sizes.push_back(std::abs(course.step(from, to, 0)));
  const auto steps = static_cast<double>(sizes.size());
  // The median of a few sizes is about half as sure as their mean square.
  const double limit = defectLimit((steps - 1) / 2, steps) * std::max(1.4826 * median(sizes), series.noise);
  for (std::size_t k = 1; k < kept.size(); ++k) {
    const double change = std::abs(series.values[kept[k]] - series.values[kept[k - 1]]);
    const bool hasStray =
        std::ranges::binary_search(strays, kept[k - 1]) || std::ranges::binary_search(strays, kept[k]);
    if (hasStray || std::abs(course.step(kept[k - 1], kept[k], 0)) > limit ||
        change > std::max(2 * series.stationRange, 6 * series.noise))
      defects.jumps.emplace_back(kept[k - 1], kept[k]);
  }
  return defects;
}

}  // namespace geoelectric
