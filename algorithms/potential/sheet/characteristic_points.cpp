#include "algorithms/potential/sheet/characteristic_points.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <functional>
#include <utility>

#include <boost/math/tools/minima.hpp>

#include "algorithms/fitting/curve.h"

namespace geoelectric {
namespace {

/// Where a function is least: the best of even steps, refined by Brent's method.
double leastOn(const std::function<double(double)>& function, double from, double to, int steps) {
  int best = 0;
  double least = kInfinity;
  for (int i = 0; i <= steps; ++i) {
    const double value = function(std::lerp(from, to, static_cast<double>(i) / steps));
    if (value < least) std::tie(least, best) = std::pair(value, i);
  }
  if (std::isinf(least)) return from;
  const auto at = [&](double step) { return std::lerp(from, to, step / steps); };
  std::uintmax_t iterations = 40;
  const auto bounded = [&](double step) { return std::fmin(function(at(step)), 1e100); };
  const auto found = boost::math::tools::brent_find_minima(bounded, std::max(0.0, best - 1.0),
                                                           std::min<double>(steps, best + 1), 22, iterations);
  return at(found.second <= least ? found.first : best);
}

/// A smoothed profile, turned so that the anomaly to interpret is its minimum.
class Anomaly {
 public:
  Anomaly(std::span<const Sample> stations, const Curve& curve, double sign)
      : stations_(stations),
        curve_(curve),
        sign_(sign),
        steps_(static_cast<int>(std::min<std::size_t>(2 * curve.evenIntervals(), 2000))),
        xMin_(leastOn([&](double x) { return at(x); }, curve.front(), curve.back(), steps_)),
        xMax_(leastOn([&](double x) { return -at(x); }, curve.front(), curve.back(), steps_)) {}

  /// The paper's construction for an inclined sheet.
  SheetConstruction fromExtremes() const {
    if (!isInside(xMin_) || !isInside(xMax_)) return {};
    // The origin lies between the minimum and the point where V = V_max + V_min, which the zero crossing bounds.
    const double zero = (xMin_ + xMax_) / 2;
    const double base = at(zero);
    const double limit = crossing(at(xMax_) + at(xMin_) - base, xMax_ - xMin_);
    if (std::isnan(limit)) return {};
    return fromOrigin(leastOn([&](double origin) { return fromOrigin(origin, zero, base).rms; }, xMin_, limit, 24),
                      zero, base);
  }

  /// The paper's construction for a vertical sheet, or with `lean` its extension to any dip.
  SheetConstruction fromWidths(bool lean) const {
    if (!isInside(xMin_)) return {};
    const Symmetry symmetry = findSymmetry(lean);
    // The asymptote is not on the line. It is the level for which the widths give the sheet that fits.
    const double range = at(xMax_) - at(symmetry.centre);
    const auto construct = [&](double logDepth) { return fromLevel(symmetry, range * std::exp(logDepth)); };
    return construct(leastOn([&](double logDepth) { return construct(logDepth).rms; }, -0.3, 0.68, 30));
  }

 private:
  /// In t = u/(1 − lean·u), u = x − centre, every sheet's curve is that of a vertical one. The centre is the minimum,
  /// and the maximum is 1/lean from it.
  struct Symmetry {
    double centre = 0;
    double lean = 0;
  };

  double at(double x) const { return sign_ * curve_(x); }
  bool isInside(double x) const {
    return std::min(x - curve_.front(), curve_.back() - x) > 0.6 * curve_.length() / steps_;
  }
  CurveMark mark(const char* name, double x) const { return {name, x, curve_(x)}; }

  /// The first place from the minimum, on the side of `direction`, where the curve reaches a level.
  double crossing(double level, double direction) const {
    const double end = direction > 0 ? curve_.back() : curve_.front();
    const double step = std::copysign(curve_.length() / steps_, direction);
    double inner = xMin_;
    for (; at(inner + step) < level; inner += step)
      if ((end - inner) * direction < 0) return kNoValue;
    return leastOn([&](double x) { return square(at(x) - level); }, inner, inner + step, 1);
  }

  SheetConstruction judged(Sheet sheet, std::vector<CurveMark> marks) const {
    sheet.amplitude *= sign_;
    sheet.baseLevel *= sign_;
    double sum = 0;
    for (const Sample& s : stations_) sum += square(s.value - sheet.potentialAt({s.x, 0}));
    if (!std::isfinite(sum) || !(std::max(sheet.top.z, sheet.bottom.z) < 0)) return {};
    return {sheet.upright(), std::move(marks), std::sqrt(sum / static_cast<double>(stations_.size()))};
  }

  SheetConstruction fromOrigin(double origin, double zero, double base) const {
    const double reach = std::min(origin - curve_.front(), curve_.back() - origin);
    const double symmetric =
        leastOn([&](double u) { return -std::abs(at(origin + u) - at(origin - u)); }, 0, reach, 40);
    const double h = std::sqrt((origin - xMin_) * (xMax_ - origin));
    const double a = (square(symmetric) - square(h)) / (2 * (zero - origin));
    const double bottom = std::sqrt(square(symmetric) - square(a));
    const double amplitude = (at(xMax_) + at(xMin_) - 2 * base) / (2 * std::log(h / bottom));
    return judged({{origin, -h}, {origin + a, -bottom}, amplitude, base},
                  {mark("extreme", xMin_), mark("extreme", xMax_), mark("zero", zero), mark("origin", origin),
                   mark("symmetric", origin - symmetric), mark("symmetric", origin + symmetric)});
  }

  /// The ends u₁, u₂ of every level chord satisfy u₁ + u₂ = 2·lean·u₁u₂, so their midpoints lie on a straight line
  /// against their products. That fixes the maximum even where it is off the profile.
  Symmetry findSymmetry(bool lean) const {
    const double low = at(xMin_);
    const double high = std::min(at(leastOn([&](double x) { return -at(x); }, curve_.front(), xMin_, steps_)),
                                 at(leastOn([&](double x) { return -at(x); }, xMin_, curve_.back(), steps_)));
    std::vector<PlanPoint> chords;  // Product and midpoint
    PlanPoint mean;
    constexpr int kChords = 12;
    for (int k = 0; k < kChords; ++k) {
      const double level = std::lerp(low, high, 0.2 + 0.06 * k);
      const double left = crossing(level, -1) - xMin_;
      const double right = crossing(level, 1) - xMin_;
      chords.push_back({left * right, (left + right) / 2});
      mean = {mean.x + chords.back().x / kChords, mean.y + chords.back().y / kChords};
    }
    if (!lean) return {xMin_ + mean.y, 0};
    double xx = 0;
    double xy = 0;
    for (const PlanPoint chord : chords) {
      xx += square(chord.x - mean.x);
      xy += (chord.x - mean.x) * (chord.y - mean.y);
    }
    // The extremes are the chords of no length: the roots of slope·u² − u + intercept.
    const double slope = xy / xx;
    const double intercept = mean.y - slope * mean.x;
    const double root = std::sqrt(1 - 4 * slope * intercept);
    return {xMin_ + 2 * intercept / (1 + root), slope / root};
  }

  /// hH = t½², and √(h/H) + √(H/h) = t½²/t¾² − 1, for a peak of the given size.
  SheetConstruction fromLevel(Symmetry symmetry, double peak) const {
    const double low = at(symmetry.centre);
    std::vector<CurveMark> marks{mark("extreme", symmetry.centre)};
    const auto width = [&](const char* name, double share) {
      double sum = 0;
      double count = 0;
      for (const double side : {-1.0, 1.0}) {
        const double u = crossing(low + (1 - share) * peak, side) - symmetry.centre;
        if (std::isnan(u)) continue;
        marks.push_back(mark(name, symmetry.centre + u));
        sum += std::abs(u / (1 - symmetry.lean * u));
        ++count;
      }
      return sum / count;
    };
    if (std::isnan(low + peak)) return {};
    const double half = width("½", 0.5);
    // At 2 the sheet has shrunk to a dipole. Noise can push the sum below that.
    const double sum = std::max(square(half / width("¾", 0.75)) - 1, 2.0004);
    const double ratio = (sum + std::sqrt(square(sum) - 4)) / 2;
    const auto edge = [&](double depth) {
      const std::complex<double> t(0, -depth);
      const std::complex<double> u = t / (1.0 + symmetry.lean * t);
      return SectionPoint{symmetry.centre + u.real(), u.imag()};
    };
    Sheet sheet{edge(half / ratio), edge(half * ratio), peak / (4 * std::log(ratio))};
    sheet.baseLevel = low - sheet.potentialAt({symmetry.centre, 0});
    marks.push_back(mark("origin", sheet.upright().top.x));
    return judged(sheet, std::move(marks));
  }

  std::span<const Sample> stations_;
  const Curve& curve_;
  double sign_;
  int steps_;
  double xMin_;
  double xMax_;
};

}  // namespace

std::optional<SheetConstruction> constructSheet(std::span<const Sample> stations) {
  const Curve plain(stations);
  SheetConstruction best;
  SheetConstruction classical;
  for (double smoothing = 0; smoothing < plain.length() / 10;
       smoothing = std::max({1.4 * smoothing, 0.25 * plain.spacing(), 1e-3 * plain.length()})) {
    const Curve curve(stations, &Sample::value, smoothing);
    for (const double sign : {1.0, -1.0}) {
      const Anomaly anomaly(stations, curve, sign);
      for (const SheetConstruction& trial : {anomaly.fromExtremes(), anomaly.fromWidths(false)})
        if (trial.rms < classical.rms) classical = trial;
      if (SheetConstruction trial = anomaly.fromWidths(true); trial.rms < best.rms) best = std::move(trial);
    }
  }
  // The paper's own constructions stand unless the extension fits clearly better.
  if (classical.rms <= std::max(1.1 * best.rms, 2e-4 * spread(stations, &Sample::value))) best = classical;
  return std::isinf(best.rms) ? std::nullopt : std::optional(best);
}

}  // namespace geoelectric
