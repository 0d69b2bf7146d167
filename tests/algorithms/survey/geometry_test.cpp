#include <cmath>
#include <vector>

#include <gtest/gtest.h>

#include "algorithms/survey/geometric_factor.h"

namespace geoelectric {
namespace {

std::vector<Electrode> evenLine(int count) {
  std::vector<Electrode> electrodes(count);
  for (int i = 0; i < count; ++i) electrodes[i].x = i;
  return electrodes;
}

TEST(GeometricFactor, MatchesTheStandardArrays) {
  const auto places = placesOf(evenLine(10));
  EXPECT_NEAR(geometricFactor(places, {0, 3, 1, 2}), 2 * kPi, 1e-12);
  EXPECT_NEAR(geometricFactor(places, {0, 1, 4, 5}), -kPi * 3 * 4 * 5, 1e-10);
  EXPECT_NEAR(geometricFactor(places, {0, kAtInfinity, 2, 3}), 2 * kPi * 2 * 3, 1e-12);
  EXPECT_TRUE(std::isnan(geometricFactor(places, {1, kAtInfinity, 0, 2})));
  EXPECT_TRUE(std::isnan(geometricFactor(places, {0, 3, 0, 2})));
}

TEST(MedianDepth, MatchesEdwardsTable) {
  const auto places = placesOf(evenLine(10));
  EXPECT_NEAR(medianDepth(places, {0, 3, 1, 2}), 0.519, 5e-4);
  EXPECT_NEAR(medianDepth(places, {0, 1, 2, 3}), 0.416, 5e-4);
  EXPECT_NEAR(medianDepth(places, {1, 0, 7, 8}), 1.730, 5e-4);
  EXPECT_NEAR(medianDepth(places, {0, kAtInfinity, 1, kAtInfinity}), std::sqrt(3) / 2, 1e-8);
}

TEST(PlottingDistance, FollowsTheInnerDipole) {
  const auto electrodes = evenLine(10);
  EXPECT_DOUBLE_EQ(plottingDistance(electrodes, {0, 9, 1, 2}), 1.5);
  EXPECT_DOUBLE_EQ(plottingDistance(electrodes, {0, 1, 4, 5}), 2.5);
  EXPECT_DOUBLE_EQ(plottingDistance(electrodes, {kAtInfinity, kAtInfinity, 4, 5}), 4.5);
  EXPECT_DOUBLE_EQ(plottingDistance(electrodes, {0, kAtInfinity, 4, 6}), 2.5);
}

TEST(Terrain, MeasuresAlongTheGroundAndIsLevelBeyondIt) {
  const Terrain terrain({{4, 3}, {0, 0}, {8, 0}});
  EXPECT_DOUBLE_EQ(terrain.groundLengthAt(10), 12);
  EXPECT_DOUBLE_EQ(terrain.distanceAtGroundLength(7.5), 6);
  EXPECT_DOUBLE_EQ(terrain.distanceAtGroundLength(-2), -2);
  EXPECT_DOUBLE_EQ(terrain.openingAt(1), kPi - 2 * std::atan(0.75));
  EXPECT_DOUBLE_EQ(terrain.openingAt(0), kPi + std::atan(0.75));
}

TEST(Terrain, SimplifiesWithinTheToleranceAndKeepsElectrodesOnTheGround) {
  std::vector<SectionPoint> vertices;
  for (int i = 0; i <= 1000; ++i) vertices.push_back({i * 0.1, 5 * std::sin(i * 0.01)});
  const Terrain fine(vertices);
  const Terrain coarse = fine.simplified(0.05, std::vector<double>{33.33});
  EXPECT_LT(coarse.size(), 60U);
  EXPECT_DOUBLE_EQ(coarse.elevationAt(33.33), fine.elevationAt(33.33));
  for (const SectionPoint& point : vertices) EXPECT_NEAR(coarse.elevationAt(point.x), point.z, 0.05);
}

}  // namespace
}  // namespace geoelectric
