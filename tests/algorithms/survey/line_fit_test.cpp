#include "algorithms/survey/line_fit.h"

#include <cmath>
#include <vector>

#include <gtest/gtest.h>

#include "algorithms/core/error.h"
#include "algorithms/survey/spacing.h"
#include "algorithms/survey/terrain_sampling.h"

namespace geoelectric {
namespace {

TEST(LineFit, OrdersUnevenAndRepeatedPoints) {
  const std::vector<double> truth{35, 0, 10, 10, 80, 12.5};
  std::vector<PlanPoint> points;
  points.reserve(truth.size());
  for (const double d : truth) points.push_back({100 + 0.6 * d, -50 - 0.8 * d});
  const LineFit fit = fitLine(points);
  for (std::size_t i = 0; i < truth.size(); ++i) EXPECT_NEAR(fit.distances[i], truth[i], 1e-9);
  EXPECT_NEAR(fitLine(points, std::vector<double>{2, 6, 4, 5, 1, 3}).distances[1], 80, 1e-9);
}

TEST(LineFit, ScatterDoesNotLengthenTheLine) {
  std::vector<PlanPoint> points;
  for (int i = 0; i <= 100; ++i) points.push_back({2.0 * i, 0.8 * std::sin(i * i * 1.7)});
  EXPECT_NEAR(fitLine(points).distances.back(), 200, 0.05);
}

TEST(LineFit, FollowsRealBends) {
  const LinePath route({{0, 0}, {50, 0}, {80, 40}});
  std::vector<PlanPoint> points;
  for (int i = 0; i <= 20; ++i) points.push_back(route.pointAt(5 * i));
  const LineFit fit = fitLine(points);
  for (int i = 0; i <= 20; ++i) EXPECT_NEAR(fit.distances[i], 5 * i, 1e-9);
  EXPECT_NEAR(fit.bend, 0.2236, 1e-4);
  EXPECT_NEAR(fit.path.locate({-10, 3}).distance, -10, 1e-9);
  EXPECT_NEAR(fit.path.locate({-10, 3}).offset, 3, 1e-9);
}

TEST(LineFit, NorthSouthLinesRunNorthWhicheverWayTheyLean) {
  for (const double lean : {-0.05, 0.0, 0.05})
    EXPECT_EQ(fitLine(std::vector<PlanPoint>{{lean, 1}, {0, 0}}).distances[1], 0);
}

TEST(LineFit, RefusesAnAreaAndASinglePlace) {
  std::vector<PlanPoint> points;
  for (int i = 0; i < 40; ++i) points.insert(points.end(), {{5.0 * i, 0}, {5.0 * i, 20}});
  EXPECT_THROW(fitLine(points), InputError);
  EXPECT_THROW(fitLine(std::vector<PlanPoint>(5)), InputError);
}

TEST(Spacing, TellsRegularStepsFromTapedOnes) {
  EXPECT_TRUE(onRegularSteps({0, 5, 10, 30}, 1e-3));
  EXPECT_FALSE(onRegularSteps({0, 5, 9.7}, 1e-3));
  EXPECT_DOUBLE_EQ(typicalStep({0, 2, 2, 4, 10}), 2);
}

TEST(TerrainSampling, BridgesAndMeasuresGaps) {
  const ElevationModel model = [](PlanPoint p) { return std::abs(p.x - 50) < 5 || p.x > 120 ? kNoValue : 0.1 * p.x; };
  const SampledTerrain sampled =
      sampleTerrain(LinePath(), model, std::vector<SectionPoint>{{0, 0}, {100, 10}}, {-50, 150, 0.5, 0.01});
  EXPECT_NEAR(sampled.gap, 10, 0.6);
  EXPECT_NEAR(sampled.terrain.elevationAt(50), 5, 1e-9);
  EXPECT_NEAR(sampled.terrain.elevationAt(-50), -5, 1e-9);
  EXPECT_NEAR(sampled.terrain.elevationAt(150), 12, 1e-9);
}

}  // namespace
}  // namespace geoelectric
