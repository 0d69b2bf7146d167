// Columns, IP units, and the placing, joining and repeating of surveys.
#include <cmath>
#include <vector>

#include <gmock/gmock.h>

#include "algorithms/fitting/douglas_peucker.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/ip_units.h"
#include "algorithms/survey/local_survey.h"
#include "algorithms/survey/overlap.h"
#include "algorithms/survey/placement.h"
#include "algorithms/survey/repeats.h"

namespace geoelectric {
namespace {

using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::Pointwise;

Survey electrodesAt(const std::vector<double>& distances) {
  Survey survey;
  for (const double x : distances) survey.electrodes.push_back({x});
  return survey;
}

TEST(Columns, ANameFindsTheSameColumnAsItsKind) {
  Survey survey{.readings = {{0, 1, 2, 3}}};
  survey.column(ColumnId::named("rhoa"))[0] = 80;
  survey.column(ColumnId::named("ip_w2"))[0] = 3;
  EXPECT_TRUE(std::isnan(survey.column(ColumnId::named("temperature"))[0]));
  EXPECT_THAT(survey.at(Column::Rhoa), ElementsAre(80));
  EXPECT_THAT(survey.at(ColumnId::ipWindow(2)), ElementsAre(3));
  EXPECT_EQ(survey.find(ColumnId::ipWindow(1)), nullptr);
  EXPECT_EQ(survey.columns.back().id.kind(), Column::Extra);
}

TEST(IpUnits, ValuesBecomePositiveChargeabilities) {
  EXPECT_EQ(toChargeability("", {5}), 1);
  EXPECT_EQ(toChargeability(" % ", {-5}), 10);
  EXPECT_EQ(toChargeability("mRad", {-5, -7, 1}), -1);
  EXPECT_NEAR(toChargeability("deg", {1}), 17.453, 1e-3);
  EXPECT_TRUE(std::isnan(ipScaleOf("ms").factor));
  EXPECT_EQ(toChargeability("ms", {5}), 1);
}

TEST(DouglasPeucker, KeepsTheCornersBeyondTheTolerance) {
  const std::vector<double> x{0, 1, 2, 3, 4, 5, 6};
  const std::vector<double> z{0, 1.05, 2, 1, 0, 0.05, 0};
  const Terrain ground({{0, 0}, {2, 2}, {4, 0}});
  const auto gapsFrom = [&](double from, double to) {
    return [&, from, to](std::size_t i) {
      return std::abs(z[i] - std::lerp(ground.elevationAt(from), ground.elevationAt(to), (x[i] - from) / (to - from)));
    };
  };
  EXPECT_THAT(douglasPeucker(x, 0, 6, 0.1, gapsFrom), ElementsAre(2, 4));
  EXPECT_THAT(douglasPeucker(x, 2.5, 6, 0.1, gapsFrom), ElementsAre(4));
  EXPECT_THAT(douglasPeucker(x, 0, 6, 3, gapsFrom), ElementsAre());
}

TEST(Placement, ALineIsAProjectionThatKeepsDepths) {
  LocalSurvey survey;
  survey.electrodes = {{0, 0, 7}, {3, 4, 8, false, 1.5}, {6, 8, 9}, {-40, 30, kNoValue, true}};
  const LineSurvey line = lineSurveyOf(survey);
  EXPECT_NEAR(line.electrodes[1].x, 5, 1e-12);
  EXPECT_EQ(line.electrodes[1].depth, 1.5);
  EXPECT_NEAR(line.electrodes[3].y, 50, 1e-12);
  EXPECT_NEAR(line.terrain.elevationAt(7.5), 8.5, 1e-12);
  EXPECT_NEAR(placesAlong(planPathOf(survey), line.electrodes)[3].x, -40, 1e-12);
}

TEST(Placement, AGridTurnsOntoItsRoute) {
  Survey grid{{{1000, 2000}, {1010, 2000}, {1000, 2005}}};
  const GridPlacement found = layGridAlong(LinePath({{50, 50}, {53, 100}, {50, 150}}), grid);
  EXPECT_TRUE(found.isCorner);
  EXPECT_NEAR(found.bend, 3, 1e-12);
  EXPECT_NEAR(grid.electrodes[1].y, 60, 1e-12);
  EXPECT_NEAR(grid.electrodes[2].x, 45, 1e-12);
}

TEST(Placement, TapedDistancesShrinkOnASlope) {
  const Terrain slope({{100, 0}, {180, 60}});
  Survey line = electrodesAt({100, 105, 110});
  tapeAlong(slope, line);
  EXPECT_THAT(sortedPositions(line), Pointwise(DoubleNear(1e-12), {100, 104, 108}));
  LineSurvey spread{electrodesAt({-10, 10})};
  layOutSpread(slope, 140, true, spread);
  EXPECT_THAT(sortedPositions(spread), Pointwise(DoubleNear(1e-12), {132, 148}));
  EXPECT_NEAR(tapingExcess(placesOf(spread.electrodes)), 0.25, 1e-12);
}

TEST(Placement, ASpreadFollowsItsAzimuthOrElseAGentleRoute) {
  const Survey spread = electrodesAt({-10, -1, 1, 10});
  const SoundingPlace place{.centre = {0, 0, 0}, .distance = 20};
  const auto bentBy = [](double y) { return LinePath({{-20, 0}, {0, 0}, {20, y}}); };
  EXPECT_NEAR(spreadCourse({place.centre, 20, 0}, bentBy(1), spread).path.pointAt(30).y, 10, 1e-12);
  EXPECT_NEAR(bentBy(1).locate(spreadCourse(place, bentBy(1), spread).path.pointAt(30)).offset, 0, 1e-3);
  EXPECT_NEAR(spreadCourse(place, bentBy(20), spread).bend, 10 * std::sin(kPi / 8), 0.4);
}

TEST(Overlap, ASpreadThatBeganAgainFromZeroIsFound) {
  const auto spreadFrom = [](int first) {
    std::vector<SpreadReading> readings;
    for (int i = 1; i <= 20; ++i) readings.push_back({{i, i + 3, i + 1, i + 2}, 100 * std::pow(1.1, first + i)});
    return readings;
  };
  EarlierSpreads earlier;
  earlier.add(spreadFrom(0));
  EXPECT_THAT(earlier.compare(std::vector<SpreadReading>{{{3, 2, 1, 4}, 121}}).ratios,
              ElementsAre(DoubleNear(1.1, 1e-12)));
  const Overlap overlap = earlier.compare(spreadFrom(6));
  EXPECT_EQ(overlap.shared, 20U);
  EXPECT_EQ(earlier.findShift(spreadFrom(6), 23, overlap.difference).value_or(Overlap()).shift, 6);
  EXPECT_FALSE(earlier.findShift(spreadFrom(0), 23, 0.06));
}

TEST(Overlap, AnOffsetIsTapedIfThatLandsOnAnElectrode) {
  const std::vector<SectionPoint> earlier{{0, 0}, {4, 3}, {8, 6}, {12, 9}};
  EXPECT_NEAR(horizontalStart(earlier, 0, 10), 8, 1e-12);
  EXPECT_EQ(horizontalStart(earlier, 0, 8), 8);
}

TEST(Repeats, ElectrodesMatchByPlaceAndTheGroundByItsPattern) {
  Survey first = electrodesAt({0, 5, 10, 15, 20});
  Survey other = electrodesAt({20.2, 15, 10, 5, 0, -5});
  std::vector<SpacePoint> places = placesOf(other.electrodes);
  const std::vector<int> matches = matchElectrodes(placesOf(first.electrodes), places);
  EXPECT_THAT(matches, ElementsAre(4, 3, 2, 1, 0, kAtInfinity));
  EXPECT_TRUE(sharesElectrodes(matches, 5));
  EXPECT_FALSE(sharesElectrodes(std::vector{1, 2, 3, kAtInfinity}, 4));

  first.readings = {{0, 3, 1, 2}, {1, 4, 2, 3}};
  other.readings = {{3, 0, 2, 1}, {4, 1, 3, 2}};
  first.column(Column::Rhoa) = {10, 100};
  other.column(Column::Rhoa) = {300, 30};
  EXPECT_THAT(sharedReadings(first, other, matches).before, ElementsAre(100, 10));
  EXPECT_TRUE(sharedReadings(first, other, matches).keepPattern());
  other.column(Column::Rhoa) = {30, 300};
  EXPECT_FALSE(sharedReadings(first, other, matches).keepPattern());

  EXPECT_THAT(sortAlongLine(other.electrodes, places), ElementsAre(5, 4, 3, 2, 1, 0));
  EXPECT_EQ(places.front().x, -5);
}

}  // namespace
}  // namespace geoelectric
