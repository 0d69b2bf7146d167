#include <cmath>

#include <gtest/gtest.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/fitting/curve.h"
#include "algorithms/fitting/gridding.h"
#include "algorithms/fitting/least_squares.h"
#include "algorithms/fitting/robust_line.h"

namespace geoelectric {
namespace {

TEST(Noise, IsStandardNormal) {
  Noise noise(7);
  double sum = 0;
  double squares = 0;
  for (int i = 0; i < 40000; ++i) {
    const double value = noise.normal();
    sum += value;
    squares += value * value;
  }
  EXPECT_NEAR(sum / 40000, 0, 0.02);
  EXPECT_NEAR(squares / 40000, 1, 0.03);
}

TEST(LeastSquares, IntervalsCoverTheTruthNineteenTimesInTwenty) {
  const SeparableModel decay{{{.start = 0.3, .scale = 0.1}}, 2, [](auto shape, auto terms) {
                               for (int i = 0; i < 30; ++i) {
                                 terms[i] = std::exp(-shape[0] * i);
                                 terms[30 + i] = 1;
                               }
                             }};
  Noise noise(1);
  int covered = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    std::vector<double> observed(30);
    for (int i = 0; i < 30; ++i) observed[i] = 5 * std::exp(-0.15 * i) + 100 + 0.05 * noise.normal();
    const Estimate rate = fitLeastSquares(decay, observed).estimate([](auto p) { return p[0]; });
    if (rate.low < 0.15 && 0.15 < rate.high) ++covered;
  }
  EXPECT_NEAR(covered, 950, 20);
}

TEST(RobustLine, IgnoresAThirdOfThePoints) {
  Noise noise(2);
  std::vector<double> x(90);
  std::vector<double> y(90);
  for (int i = 0; i < 90; ++i) {
    x[i] = 1000 + i;
    y[i] = 7 - 2 * x[i] + 0.5 * noise.normal() + (i >= 60 ? 200 : 0);
  }
  EXPECT_NEAR(fitRobustLine(x, y).slope, -2, 0.02);
  EXPECT_EQ(fitRobustLine(std::vector(90, 3.0), y).slope, 0);
}

TEST(Curve, FollowsUnevenSamplesAndAveragesRepeats) {
  Noise noise(3);
  std::vector<Sample> samples{{5, 0, 0, std::sin(5) + 1}, {5.0001, 0, 0, std::sin(5) - 1}};
  for (int i = 0; i < 50; ++i) {
    const double x = 0.25 * i + 0.125 + noise.uniform(-0.05, 0.05);
    samples.push_back({x, 0, 0, std::sin(x)});
  }
  const Curve curve(samples);
  for (int i = 10; i < 110; ++i) EXPECT_NEAR(curve(0.1 * i), std::sin(0.1 * i), 2e-4);
}

TEST(Curve, SmoothingDampsAWaveAsTheoryPredicts) {
  std::vector<Sample> samples(801);
  for (int i = 0; i <= 800; ++i) samples[i] = {0.1 * i - 40, 0, 0, std::cos(0.1 * i - 40)};
  EXPECT_NEAR(Curve(samples, &Sample::value, 1)(0), 0.5, 1e-3);  // 1/(1 + (ks)⁴)
}

double bump(PlanPoint p) {
  return 30 / std::hypot(p.x - 5000, p.y - 7000, 30);
}

/// The worst error of gridding `bump`, and the share of nodes that have a value.
std::pair<double, double> griddingError(const std::vector<PlanPoint>& points) {
  std::vector<Sample> samples;
  samples.reserve(points.size());
  for (const PlanPoint p : points) samples.push_back({p.x, p.y, 0, bump(p)});
  const Footprint footprint(points);
  const Grid grid = footprint.grid(10000);
  const std::vector<double> values = gridSamples(samples, footprint, grid);
  double worst = 0;
  double filled = 0;
  for (std::size_t j = 0; j < grid.rows; ++j) {
    for (std::size_t i = 0; i < grid.columns; ++i) {
      if (std::isnan(values[j * grid.columns + i])) continue;
      worst = std::max(worst, std::abs(values[j * grid.columns + i] - bump(grid.pointAt(i, j))));
      ++filled;
    }
  }
  return {worst, filled / grid.size()};
}

std::vector<PlanPoint> turnedLattice(int columns, int rows) {
  Grid lattice{
      .origin = {5000, 7000}, .angle = 0.5, .columnStep = 300.0 / (columns - 1), .rowStep = 300.0 / (rows - 1)};
  std::vector<PlanPoint> points;
  for (int j = 0; j < rows; ++j)
    for (int i = 0; i < columns; ++i) points.push_back(lattice.pointAt(i - 0.45 * columns, j - 0.45 * rows));
  return points;
}

TEST(Gridding, ARotatedLatticeFallsOnNodes) {
  const Grid grid = Footprint(turnedLattice(31, 31)).grid();
  EXPECT_EQ(grid.columns, 31);
  EXPECT_EQ(grid.rows, 31);
  EXPECT_NEAR(grid.angle, 0.5, 1e-9);
  EXPECT_LT(griddingError(turnedLattice(31, 31)).first, 1e-3);
}

TEST(Gridding, BridgesDenselySampledLines) {
  const auto [error, filled] = griddingError(turnedLattice(601, 21));
  EXPECT_LT(error, 0.01);
  EXPECT_EQ(filled, 1);
}

TEST(Gridding, ScatteredStationsLeaveTheUnsurveyedCornerEmpty) {
  Noise noise(4);
  std::vector<PlanPoint> points;
  while (points.size() < 3000) {
    const PlanPoint p{noise.uniform(-100, 200), noise.uniform(-100, 200)};
    if (p.x < 50 || p.y < 50) points.push_back({5000 + p.x, 7000 + p.y});
  }
  const auto [error, filled] = griddingError(points);
  EXPECT_LT(error, 0.01);
  EXPECT_NEAR(filled, 0.78, 0.04);
}

TEST(Gridding, RefusesOneLine) {
  EXPECT_THROW(Footprint(std::vector<PlanPoint>{{0, 0}, {1, 1}, {2, 2.001}, {3, 3}}), InputError);
  EXPECT_THROW(Footprint(std::vector<PlanPoint>(5)), InputError);
}

TEST(Gridding, FillsAHoleInAPlane) {
  const Grid grid{.columns = 40, .rows = 30};
  std::vector<double> values;
  for (int j = 0; j < 30; ++j)
    for (int i = 0; i < 40; ++i) values.push_back(std::hypot(i - 20, j - 15) < 5 ? kNoValue : i + 2.0 * j);
  fillGaps(grid, values);
  EXPECT_NEAR(gridValueAt(grid, values, {21.5, 13.25}), 48, 0.5);
}

}  // namespace
}  // namespace geoelectric
