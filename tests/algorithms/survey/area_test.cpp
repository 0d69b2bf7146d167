#include <cmath>
#include <numeric>

#include <gmock/gmock.h>

#include "algorithms/core/noise.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/crossings.h"
#include "algorithms/survey/track.h"

namespace geoelectric {
namespace {

using ::testing::DoubleNear;
using ::testing::Pointwise;

/// `count` electrodes from one place to another.
std::vector<SpacePoint> row(SpacePoint from, SpacePoint to, int count) {
  std::vector<SpacePoint> places;
  for (int i = 0; i < count; ++i) {
    const double share = i / (count - 1.0);
    places.push_back({std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share), std::lerp(from.z, to.z, share)});
  }
  return places;
}

bool isArea(const std::vector<std::vector<SpacePoint>>& rows) {
  std::vector<PlanPoint> points;
  for (const std::vector<SpacePoint>& own : rows) std::ranges::copy(inPlan(own), std::back_inserter(points));
  std::vector<double> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  return coversArea(points, order);
}

TEST(AreaLayout, RowsThatNoSectionHoldsAreAnArea) {
  const std::vector<SpacePoint> line = row({0, 0}, {63, 0}, 64);
  EXPECT_TRUE(isArea({line, row({0, 1}, {63, 1}, 64)})) << "side by side";
  EXPECT_TRUE(isArea({line, row({63, 5}, {0, 5}, 64)})) << "there and back";
  EXPECT_TRUE(isArea({line, row({31.5, -31.5}, {31.5, 31.5}, 64)})) << "a cross";
  EXPECT_TRUE(isArea({line, row({20, 1}, {20, 8}, 8)})) << "a short branch";
  EXPECT_TRUE(isArea({row({0, 0}, {2, 0}, 3), row({0, 1}, {2, 1}, 3), row({0, 2}, {2, 2}, 3)})) << "a small grid";
}

TEST(AreaLayout, BentScatteredAndBlunderedLinesAreLines) {
  EXPECT_FALSE(isArea({row({0, 0}, {30, 0}, 31), row({31, 1}, {50, 20}, 20)}));
  std::vector<SpacePoint> line = row({0, 0}, {94, 0}, 48);
  line[20].y = 15;
  EXPECT_FALSE(isArea({line}));
  Noise noise(1);
  line[20].y = 0;
  for (SpacePoint& place : line) place = {place.x + 0.5 * noise.normal(), place.y + 0.5 * noise.normal()};
  EXPECT_FALSE(isArea({line}));
}

TEST(AreaLayout, FindsASlantingBoreholeButNotTwoLevels) {
  std::vector<SpacePoint> places = row({0, 0, 0}, {20, 0, 0}, 11);
  std::ranges::copy(row({10, -10, 9}, {10, 10, 9}, 11), std::back_inserter(places));
  EXPECT_FALSE(findBorehole(places));
  std::ranges::copy(row({5, 5, -1}, {5.3, 5, -4}, 4), std::back_inserter(places));
  EXPECT_GE(findBorehole(places).value_or(0), 22U);
}

TEST(AreaLayout, PlotsAWennerReadingUnderItsMiddle) {
  Survey survey;
  for (const SpacePoint& place : row({0, 0, 50}, {18, 24, 50}, 4)) survey.electrodes.emplace_back().moveTo(place);
  const SpacePoint point = AreaPlotter(survey).pointOf({0, 3, 1, 2});
  EXPECT_NEAR(point.x, 9, 1e-9);
  EXPECT_NEAR(point.y, 12, 1e-9);
  EXPECT_NEAR(point.z, 50 - 5.19, 0.005);  // Edwards (1977): 0.519 a
}

TEST(Crossings, InterpolateBothLinesAndShiftsReconcileThem) {
  // On the plane z = 0.1 x + 0.2 y, levelled from datums of 3, −1 and 7 m; the last line meets no other.
  const std::vector<LineTrace> lines{{row({0, 0, 3}, {40, 0, 7}, 21)},
                                     {row({11, -9, -1.7}, {11, 31, 6.3}, 21)},
                                     {row({41, -10, 9.1}, {1, 30, 13.1}, 21)},
                                     {row({0, 90, 0}, {40, 90, 0}, 21)}};
  const std::vector<Crossing> crossings = findCrossings(lines);
  ASSERT_EQ(crossings.size(), 3U);
  EXPECT_NEAR(crossings[0].place.x, 11, 1e-9);
  EXPECT_NEAR(crossings[0].difference, 4, 1e-9);
  EXPECT_NEAR(crossings[1].difference, -4, 1e-9);
  EXPECT_NEAR(crossings[2].difference, -8, 1e-9);
  EXPECT_THAT(reconcilingShifts(crossings, 4), Pointwise(DoubleNear(1e-6), std::vector{0, 4, -4, 0}));
}

TEST(Crossings, ALoopThatDoesNotCloseSharesItsMisfit) {
  const std::vector<Crossing> crossings{{0, 1, {}, 3}, {1, 2, {}, 0}, {0, 2, {}, 0}};
  EXPECT_THAT(reconcilingShifts(crossings, 3), Pointwise(DoubleNear(1e-6), std::vector{-1, 1, 0}));
}

TEST(Crossings, AHillsideIsNoDisagreementButACliffIs) {
  const LineTrace line{row({0, 0, 0}, {40, 0, 0}, 21)};
  EXPECT_TRUE(findCrossings(std::vector<LineTrace>{line, {row({0, 2, 1.5}, {40, 2, 1.5}, 21)}}).empty());
  const std::vector<Crossing> near = findCrossings(std::vector<LineTrace>{line, {row({9, 1, 8}, {9, 41, 8}, 21)}});
  ASSERT_EQ(near.size(), 1U);
  EXPECT_TRUE(near[0].disagrees());
  EXPECT_NEAR(near[0].gap, 1, 1e-9);
  const std::vector<Crossing> overlap = findCrossings(std::vector<LineTrace>{line, {row({20, 0, 1}, {60, 0, 1}, 21)}});
  ASSERT_EQ(overlap.size(), 1U);
  EXPECT_NEAR(overlap[0].difference, -1, 1e-9);
}

TEST(Track, WholeMetresGiveAStraightLineWithinDecimetres) {
  const LinePath truth({{0.3, 0.4}, {12.3, 100.4}});
  std::vector<PlanPoint> points;
  points.reserve(50);
  for (int i = 0; i < 50; ++i)
    points.push_back({std::round(truth.pointAt(2 * i).x), std::round(truth.pointAt(2 * i).y)});
  const LinePath path = fitTrack(points, 2).path;
  ASSERT_EQ(path.vertices().size(), 2U);
  for (const PlanPoint& end : path.vertices()) EXPECT_NEAR(truth.locate(end).offset, 0, 0.1);
}

}  // namespace
}  // namespace geoelectric
