#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/limits.h"
#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "algorithms/planning/field_plan.h"
#include "algorithms/planning/gradient_sounding.h"
#include "algorithms/planning/multi_electrode.h"
#include "algorithms/planning/station_grid.h"
#include "tests/support/messages.h"

namespace geoelectric {
namespace {

using ::testing::_;
using testing::errorOf;
using testing::Says;

LinePath straightRoute(double length) {
  return LinePath({{0, 0}, {length, 0}});
}

/// The distinct (offset, MN) of a sounding point; the offset is AO, or AB/2 where both stand on the line.
std::set<std::pair<double, double>> soundingAt(const Plan& plan, int point) {
  std::set<std::pair<double, double>> result;
  for (const PlannedReading& reading : plan.readings) {
    if (reading.point != point) continue;
    const PlannedElectrode& a = plan.electrodes[reading.electrodes.a];
    const PlannedElectrode& b = plan.electrodes[reading.electrodes.b];
    const double offset = a.remote || b.remote ? std::abs((a.remote ? b : a).station - plan.points[point - 1])
                                               : (b.station - a.station) / 2;
    result.emplace(offset,
                   plan.electrodes[reading.electrodes.n].station - plan.electrodes[reading.electrodes.m].station);
  }
  return result;
}

std::vector<double> offsetsAt(const Plan& plan, int point) {
  std::vector<double> offsets;
  for (const auto& entry : soundingAt(plan, point)) offsets.push_back(entry.first);
  return offsets;
}

int longestString(const Plan& plan) {
  std::map<int, int> sizes;
  int longest = 0;
  for (const PlannedReading& reading : plan.readings) longest = std::max(longest, ++sizes[reading.setup]);
  return longest;
}

void expectSaving(const Plan& plan, int moves, int conventional) {
  EXPECT_EQ(countMoves(plan), moves);
  EXPECT_EQ(countConventionalMoves(plan), conventional);
}

TEST(PaperExamples, MnB) {
  std::vector<double> offsets;
  for (int offset = 20; offset <= 420; offset += 20) offsets.push_back(offset);
  offsets.insert(offsets.end(), {460, 500, 540, 600, 660, 720, 800, 900, 1000});
  const Plan plan = planGradientSounding(320, {.layout = SoundingLayout::MnB,
                                               .channels = 9,
                                               .wiring = Wiring::OwnReceivers,
                                               .offsets = offsets,
                                               .widths = {20}});
  EXPECT_EQ(plan.points.size(), 9U);
  EXPECT_EQ(offsetsAt(plan, 1), offsets);
  // Each later point loses two of the 30 positions: 30 + 28 + … + 14.
  expectSaving(plan, 30, 198);
}

TEST(PaperExamples, MidGradient) {
  const std::vector<double> offsets{200, 240, 320, 400, 500, 640, 800, 1000};
  const Plan plan = planGradientSounding(200, {.layout = SoundingLayout::MidGradient, .offsets = offsets});
  for (int point = 1; point <= 6; ++point) EXPECT_EQ(offsetsAt(plan, point), offsets);
  expectSaving(plan, 16, 96);
}

TEST(PaperExamples, Hadate) {
  const Plan plan = planGradientSounding(680, {.maxOffset = 2060, .channels = 6, .widths = {20}});
  EXPECT_EQ(plan.points.size(), 18U);
  EXPECT_EQ(longestString(plan), 3);
  for (int point = 1; point <= 18; ++point) {
    const std::vector<double> offsets = offsetsAt(plan, point);
    EXPECT_GE(offsets.size(), 20U);
    EXPECT_EQ(offsets.front(), 20);
    EXPECT_GE(offsets.back(), 1920);
    EXPECT_LE(offsets.back(), 2060);
  }
  RecordProperty("moves", concat(countMoves(plan), " of ", countConventionalMoves(plan)));
  EXPECT_LT(countMoves(plan), 0.37 * countConventionalMoves(plan));
}

TEST(PaperExamples, Zhongtiao) {
  const Plan plan = planGradientSounding(220, {.layout = SoundingLayout::SymmetricAndMidGradient,
                                               .spacing = 20,
                                               .channels = 12,
                                               .wiring = Wiring::OwnReceivers,
                                               .offsets = {10, 15, 25, 40, 60, 100, 160},
                                               .midGradientOffsets = {160, 220, 360, 500, 700},
                                               .widths = {6, 20, 80, 120},
                                               .widenAfter = {60, 220, 500}});
  const std::set<std::pair<double, double>> expected{{10, 6},   {15, 6},   {25, 6},   {40, 6},   {60, 6},   {100, 20},
                                                     {160, 20}, {220, 20}, {360, 80}, {500, 80}, {700, 120}};
  for (int point = 1; point <= 12; ++point) EXPECT_EQ(soundingAt(plan, point), expected);
  RecordProperty("moves", concat(countMoves(plan), " of ", countConventionalMoves(plan)));
}

TEST(PaperExamples, Zhongguan) {
  for (const int string : {6, 9}) {
    const Plan plan = planGradientSounding(
        340, {.spacing = 20, .minOffset = 60, .maxOffset = 400, .channels = string + 1, .growth = 0, .widths = {40}});
    EXPECT_EQ(longestString(plan), string);
    for (int point = 1; point <= 18; ++point) {
      EXPECT_EQ(offsetsAt(plan, point).front(), 60);
      EXPECT_EQ(offsetsAt(plan, point).back(), 400);
    }
    RecordProperty(concat("moves_", string), concat(countMoves(plan), " of ", countConventionalMoves(plan)));
  }
}

TEST(GradientSounding, TwelveTakeOutsReadWhatThePaperSays) {
  for (const auto& [width, points] : {std::pair(40.0, 11), {80, 10}, {120, 9}, {25, 6}})
    EXPECT_EQ(longestString(planGradientSounding(800, {.channels = 11, .widths = {width}})), points);
}

void expectSoundPlan(const Plan& plan, double routeLength, int channels) {
  const double origin = plan.electrodes.front().station;
  for (const PlannedElectrode& electrode : plan.electrodes) {
    if (electrode.remote) continue;
    ASSERT_NEAR(std::remainder(electrode.station - origin, plan.spacing), 0, 1e-6);
  }
  ASSERT_LE(longestString(plan), channels);
  const FieldPlan field = layOutPlan(plan, straightRoute(routeLength), {});
  std::set<int> points;
  std::set<std::array<int, 4>> distinct;
  for (std::size_t i = 0; i < plan.readings.size(); ++i) {
    ASSERT_EQ(defectOf(plan.readings[i].electrodes), Reason::None);
    ASSERT_TRUE(field.k[i] > 0 && std::isfinite(field.k[i]));
    ASSERT_TRUE(distinct.insert(plan.readings[i].electrodes.electrodes()).second);
    if (plan.readings[i].point > 0) points.insert(plan.readings[i].point);
  }
  ASSERT_EQ(points.size(), plan.points.size());
}

TEST(PlanProperties, HoldForRandomSoundings) {
  for (unsigned seed = 0; seed < 540; ++seed) {
    Noise noise(seed);
    const double spacing = noise.uniform(0.5, 80);
    const double length = spacing * noise.uniform(1, 30);
    const double width = spacing * std::floor(noise.uniform(1, 4));
    const GradientPlanOptions options{.layout = static_cast<SoundingLayout>(seed % 9),
                                      .spacing = spacing,
                                      .maxOffset = length / 2 + spacing * noise.uniform(9, 80),
                                      .channels = static_cast<int>(noise.uniform(1, 13)),
                                      .wiring = static_cast<Wiring>(seed / 9 % 3),
                                      .widths = {width, width + 2 * spacing},
                                      .currentFirst = seed % 2 == 0};
    SCOPED_TRACE(seed);
    const Plan plan = planGradientSounding(length, options);
    ASSERT_NO_FATAL_FAILURE(expectSoundPlan(plan, length, options.channels));
    ASSERT_TRUE(options.currentFirst || countMoves(plan) <= countConventionalMoves(plan));
  }
}

TEST(PlanProperties, HoldForRandomArraysWithEachCurrentPairVisitedOnce) {
  for (unsigned seed = 0; seed < 120; ++seed) {
    Noise noise(seed);
    const MultiElectrodeOptions options{.array = static_cast<ArrayKind>(seed % 6),
                                        .spacing = noise.uniform(0.2, 20),
                                        .count = static_cast<int>(noise.uniform(4, 50)),
                                        .levels = static_cast<int>(noise.uniform(1, 10)),
                                        .channels = static_cast<int>(noise.uniform(1, 9)),
                                        .reciprocals = seed / 6 % 2 == 0};
    SCOPED_TRACE(seed);
    const Plan plan = planMultiElectrode(1000, options);
    ASSERT_FALSE(plan.readings.empty());
    ASSERT_NO_FATAL_FAILURE(expectSoundPlan(plan, 1000, options.channels));
    std::set<std::pair<int, int>> visited;
    std::pair previous(-1, -1);
    for (const PlannedReading& reading : plan.readings) {
      const std::pair pair(reading.electrodes.a, reading.electrodes.b);
      ASSERT_TRUE(std::exchange(previous, pair) == pair || visited.insert(pair).second);
    }
  }
}

TEST(MultiElectrode, WennerHasItsTextbookCount) {
  EXPECT_EQ(planMultiElectrode(295, {}).readings.size(), 570U);
  EXPECT_EQ(planMultiElectrode(295, {.array = ArrayKind::DipoleDipole, .widestDipole = 1, .reciprocals = true})
                .readings.size(),
            2U * (57 + 56 + 55 + 54 + 53 + 52));
}

TEST(Planning, ImpossibleRequestsSayWhatToChange) {
  EXPECT_THAT(errorOf([] { planGradientSounding(30, {}); }), Says(PlanIssue::ShortRoute, _, _, _, _, 30));
  EXPECT_THAT(errorOf([] { planGradientSounding(300, {.channels = 0}); }), Says(PlanIssue::NoChannels, 0));
  EXPECT_THAT(errorOf([] { planGradientSounding(300, {.maxOffset = 30}); }), Says(PlanIssue::PointOutOfReach));
  EXPECT_THAT(errorOf([] { planGradientSounding(3000, {.layout = SoundingLayout::MidGradient}); }),
              Says(PlanIssue::OffsetInsideProfile, 1560));
  EXPECT_THAT(errorOf([] { planMultiElectrode(1e5, {.spacing = 2}); }), Says(LimitIssue::Exceeded));
}

TEST(FieldPlan, TapesAlongTheSlopeOrHorizontally) {
  Site site{.elevationAt = [](PlanPoint p) { return 0.75 * p.x; }};
  EXPECT_NEAR(Tape(straightRoute(80), site).length(), 100, 1e-9);
  EXPECT_NEAR(site.slopeAt({3, 4}), 36.8699, 1e-4);
  const Plan plan = planMultiElectrode(100, {});
  EXPECT_NEAR(layOutPlan(plan, straightRoute(80), site).survey.electrodes.back().x, 80, 1e-9);
  EXPECT_NEAR(layOutPlan(plan, straightRoute(80), site).k.front(), 10 * kPi, 1e-9);
  site.taped = false;
  EXPECT_NEAR(layOutPlan(plan, straightRoute(80), site).survey.electrodes.back().z, 75, 1e-9);
}

TEST(FieldPlan, ElectrodesInObstaclesMoveOrAreLeftOut) {
  const Plan plan = planGradientSounding(200, {.layout = SoundingLayout::MidGradient, .offsets = {200, 500, 1000}});
  const FieldPlan field =
      layOutPlan(plan, straightRoute(200),
                 {.isBlocked = [](PlanPoint p) { return std::abs(p.x - 20) < 5 || (p.x > 590 && p.x < 650); }});
  ASSERT_EQ(field.leftOut.size(), 1U);
  EXPECT_EQ(field.leftOut[0].station, 20);
  EXPECT_EQ(field.lostReadings, 6U);
  EXPECT_EQ(std::ranges::find(field.plan.electrodes, 600, &PlannedElectrode::movedFrom)->station, 560);
  EXPECT_THAT(field.warnings.at(0), Says(PlanIssue::PointsLost, "1, 2"));
}

TEST(FieldPlan, TheRemoteErrorHasItsClosedForm) {
  const Plan plan = planMultiElectrode(10, {.array = ArrayKind::PoleDipole});
  // A at 0, M at 5 and N at 10, with B in line at −90.
  EXPECT_NEAR(layOutPlan(plan, straightRoute(10), {}, {.remote = PlanPoint{-90, 0}}).remoteErrors[0],
              (1.0 / 95 - 1.0 / 100) / 0.1, 1e-12);
  EXPECT_LT(
      quantile(layOutPlan(planGradientSounding(680, {.maxOffset = 2000}), straightRoute(680), {}).remoteErrors, 1),
      0.01);
}

TEST(StationGrid, LinesAreTenDepthsLongAndFollowTheAzimuth) {
  const std::vector<std::vector<PlanPoint>> area{{{0, 0}, {100, 0}, {100, 60}, {0, 60}}};
  const StationGrid grid = planStationGrid(area, {}, {.targetDepth = 25, .azimuth = 0});
  ASSERT_EQ(grid.lines.size(), 11U);
  for (const std::vector<PlannedStation>& line : grid.lines) {
    EXPECT_NEAR(line.front().place.y, -95, 1e-9);
    EXPECT_NEAR(line.back().place.y, 155, 1e-9);
    EXPECT_NEAR(line.back().place.x, line.front().place.x, 1e-9);
    EXPECT_EQ(line.size(), 51U);
  }
  EXPECT_EQ(planStationGrid(area, {}, {.targetDepth = 5}).lengthenedLines, 0);
}

}  // namespace
}  // namespace geoelectric
