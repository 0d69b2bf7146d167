// Dirty lines: the defect must be named, and the ground found as from clean readings.
#include <gmock/gmock.h>

#include "algorithms/core/noise.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"
#include "tests/algorithms/resistivity/line/expectations.h"
#include "tests/support/line_files.h"
#include "tests/support/messages.h"
#include "tests/support/shared_data.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

using Kind = Defect::Kind;

std::vector<Kind> kindsOf(const InversionSummary& result) {
  std::vector<Kind> kinds;
  for (const Defect& defect : result.defects) kinds.push_back(defect.kind);
  return kinds;
}

/// The bench of the reference surveys, with their blocks and 2 % noise.
class DirtyLine : public ::testing::Test {
 protected:
  static LineSurvey bench(const std::vector<Array>& arrays) {
    return evenLine(30, 5, arrays, Terrain({{20, 0}, {50, 14}, {65, 14}, {95, 30}, {120, 24}}));
  }
  Measurements measure(const LineSurvey& truth) const {
    return {simulateReadings(truth, {.bodies = {conductor, resistor}, .noise = 0.02}, {}).resistance};
  }

  void expectTheBlocksOfCleanReadings(const InversionSummary& result, const LineSurvey& truth) const {
    const InversionSummary clean = invertLine(truth, measure(truth), {}, {});
    EXPECT_THAT(clean.defects, ::testing::IsEmpty());
    for (const SectionBody& body : {conductor, resistor, SectionBody{60, 85, 0, 15}})
      EXPECT_NEAR(meanIn(result, body) / meanIn(clean, body), 1, 0.1) << body.from;
    EXPECT_LT(result.resistivity.chiSquared(), 1.15);
  }

  SectionBody conductor{35, 55, 4, 14, 10};
  SectionBody resistor{90, 110, 3, 12, 1000};
  LineSurvey survey = bench({Array::kWenner, Array::kDipoleDipole});
};

TEST_F(DirtyLine, GrossOutliersAreListedAndLeftOut) {
  Measurements measured = measure(survey);
  std::vector<std::size_t> spoilt;
  for (std::size_t i = 7; i < measured.resistance.size(); i += 20) {
    measured.resistance[i] *= std::array{0.3, 2.0, 0.6, 5.0}[spoilt.size() % 4];
    spoilt.push_back(i);
  }
  const InversionSummary result = invertLine(survey, measured, {}, {});
  ASSERT_THAT(kindsOf(result), ::testing::ElementsAre(Kind::kOutliers));
  EXPECT_EQ(result.defects[0].readings, spoilt);
  EXPECT_EQ(result.readings[7].weight, 0);
  EXPECT_NEAR(result.readings[7].logMisfit, std::log(0.3), 0.1);
  expectTheBlocksOfCleanReadings(result, survey);
}

TEST_F(DirtyLine, AnElectrodeOutByAThirdOfASpacingIsPutBack) {
  for (const auto& [electrode, shift] : {std::pair{9, 5 / 3.0}, {21, -5 / 3.0}}) {
    LineSurvey truth = survey;
    Electrode& moved = truth.electrodes[electrode];
    moved = {moved.x + shift, 0, truth.terrain.elevationAt(moved.x + shift)};
    const InversionSummary result = invertLine(survey, measure(truth), {}, {});
    ASSERT_THAT(kindsOf(result), ::testing::ElementsAre(Kind::kMisplaced));
    EXPECT_EQ(result.defects[0].electrode, electrode);
    EXPECT_NEAR(result.electrodes[electrode].x, moved.x, result.defects[0].uncertainty);
    EXPECT_LT(result.defects[0].uncertainty, std::abs(shift) / 2);
    expectTheBlocksOfCleanReadings(result, truth);
  }
}

TEST_F(DirtyLine, AnEndElectrodeIsPutBackWhereTheGroundCannotImitateIt) {
  LineSurvey truth = survey;
  truth.electrodes[0].x += 2.5;
  const InversionSummary result = invertLine(survey, measure(truth), {}, {});
  ASSERT_THAT(kindsOf(result), ::testing::ElementsAre(Kind::kMisplaced));
  EXPECT_NEAR(result.electrodes[0].x, 2.5, 0.3);
}

TEST_F(DirtyLine, AStrongPatchAtAnEndMovesNoElectrode) {
  const LineSurvey line = evenLine(40, 2, {Array::kDipoleDipole}, Terrain({{0, 0}, {78, 6}}));
  for (const SectionBody& patch : {SectionBody{-9, 7, 0, 2, 1000}, {71, 87, 0, 2, 1000}, {-9, 7, 0, 2, 10}}) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const Measurements measured{
          simulateReadings(line, {.bodies = {patch}, .noise = 0.02, .seed = seed}, {}).resistance};
      EXPECT_THAT(kindsOf(invertLine(line, measured, {}, {})), ::testing::Not(::testing::Contains(Kind::kMisplaced)))
          << seed;
    }
  }
}

TEST_F(DirtyLine, SwappedTakeOutsAreFoundByAnyArray) {
  for (const Array array : {Array::kWenner, Array::kDipoleDipole, Array::kPoleDipole}) {
    survey = bench({array});
    for (const auto& [first, second] : {std::pair{8, 9}, {14, 19}}) {
      LineSurvey truth = survey;
      std::swap(truth.electrodes[first], truth.electrodes[second]);
      const InversionSummary result = invertLine(survey, measure(truth), {}, {});
      ASSERT_THAT(kindsOf(result), ::testing::ElementsAre(Kind::kSwapped)) << static_cast<int>(array) << ' ' << first;
      EXPECT_EQ(std::pair(result.defects[0].electrode, result.defects[0].other), std::pair(first, second));
      EXPECT_LT(medianIn(result, conductor), 30);
      EXPECT_NEAR(medianIn(result, {60, 85, 0, 15}), 100, 8);
    }
  }
}

TEST_F(DirtyLine, ASwapIsOnlyNamedIfTheUserSaysSo) {
  LineSurvey truth = survey;
  std::swap(truth.electrodes[8], truth.electrodes[9]);
  const Measurements measured = measure(truth);
  expectTheBlocksOfCleanReadings(invertLine(survey, measured, {}, {}), survey);
  const InversionSummary named = invertLine(survey, measured, {.electrodeDefects = ElectrodeDefects::kName}, {});
  EXPECT_THAT(kindsOf(named), ::testing::ElementsAre(Kind::kSwapped));
  EXPECT_EQ(named.electrodes[8].x, 45);
  EXPECT_THAT(named.warnings, Says(Reason::NegativeResistivity));
}

TEST_F(DirtyLine, APoorContactIsNamed) {
  Measurements measured = measure(survey);
  Noise noise(5);
  for (std::size_t i = 0; i < survey.readings.size(); ++i) {
    if (std::ranges::count(survey.readings[i].electrodes(), 13) > 0)
      measured.resistance[i] *= std::exp(0.3 * noise.normal());
  }
  const InversionSummary result = invertLine(survey, measured, {}, {});
  ASSERT_FALSE(result.defects.empty());
  EXPECT_EQ(result.defects[0].kind, Kind::kPoorContact);
  EXPECT_EQ(result.defects[0].electrode, 13);
  EXPECT_EQ(std::ranges::count(kindsOf(result), Kind::kPoorContact), 1);
}

TEST_F(DirtyLine, NoiseInTheVoltageIsMeasuredAndEndsTheSignal) {
  Measurements measured = measure(survey);
  Noise noise(2);
  for (double& resistance : measured.resistance) {
    resistance += 0.02 * noise.normal();
    measured.voltage.push_back(0.1 * resistance);
  }
  const InversionSummary result = invertLine(survey, measured, {}, {});
  EXPECT_NEAR(result.resistivity.excess.noise, 0.002, 0.0007);
  ASSERT_FALSE(result.defects.empty());
  EXPECT_EQ(result.defects[0].kind, Kind::kSignalEnds);
  // Over 100 Ωm, a dipole-dipole reading falls to five times that noise at an offset of 15 m, and to 1.5 times at 25 m.
  EXPECT_NEAR(result.defects[0].size, 20, 7);
  EXPECT_NEAR(medianIn(result, {60, 85, 0, 20}), 100, 12);

  const InversionSummary told = invertLine(survey, measured, {.voltageError = 0.002}, {});
  EXPECT_NEAR(told.readings[0].error, std::hypot(0.03, 0.002 / measured.voltage[0]), 1e-9);
  EXPECT_LT(told.resistivity.chiSquared(), 1.3);
}

TEST(CleanFieldLines, AreAccusedOfNothing) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const std::string file : {"field-data/unified/slagdump.ohm", "field-data/res2dinv/general-topo.dat",
                                 "field-data/ubc/46800POT.OBS", "field-data/timelapse/MuldaA-2008-05-09.data"}) {
    const MeasuredLine line = readMeasuredLine(sharedFile(file));
    const InversionSummary result = invertLine(line.survey, {line.measured.resistance, line.measured.error}, {}, {});
    EXPECT_THAT(result.defects, ::testing::IsEmpty()) << file;
    EXPECT_FALSE(result.resistivity.robust) << file;
  }
}

}  // namespace
}  // namespace geoelectric::testing
