#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/fitting/sample.h"

namespace geoelectric {

/// A natural cubic spline along a profile, level beyond its ends.
class Curve {
 public:
  /// Follows one member of the samples against x, in any order. Repeats, and samples far closer together than their
  /// neighbours, are averaged: a spline through both would swing wildly. Features shorter than about `smoothing`
  /// metres are evened out (Reinsch's smoothing spline).
  explicit Curve(std::span<const Sample> samples, double Sample::*member = &Sample::value, double smoothing = 0);

  double operator()(double x) const;
  double front() const { return x_.front(); }
  double back() const { return x_.back(); }
  double length() const { return back() - front(); }
  /// The places that the spline passes through, rising, and the distances between them.
  const std::vector<double>& knots() const { return x_; }
  std::vector<double> gaps() const;
  /// The median distance between knots.
  double spacing() const;
  /// How many equal intervals resolve the closer knots, up to four for each interval between knots.
  std::size_t evenIntervals() const;
  /// Values at the ends of `intervals` equal steps from front to back.
  std::vector<double> resampled(std::size_t intervals) const;

 private:
  void solve(const std::vector<double>& weights, double smoothing);

  std::vector<double> x_;
  std::vector<double> y_;
  std::vector<double> curvature_;
};

}  // namespace geoelectric
