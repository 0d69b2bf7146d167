#include "algorithms/resistivity/line/inversion.h"

#include <atomic>
#include <numeric>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/resistivity/common/survey_fit.h"
#include "algorithms/resistivity/line/simulation.h"
#include "tests/algorithms/resistivity/line/expectations.h"
#include "tests/support/messages.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

using resistivity::FitIssue;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

Measurements measure(const LineSurvey& survey, const SimulationOptions& options) {
  SimulatedReadings readings = simulateReadings(survey, options, {});
  return {.resistance = std::move(readings.resistance), .chargeability = std::move(readings.chargeability)};
}

/// A conductor under a hillside, read with 3 % noise.
class HillsideInversion : public ::testing::Test {
 protected:
  InversionSummary invert(const InversionOptions& options = {}) const {
    return invertLine(survey, measured, options, {});
  }

  /// The root mean square of ln(found/true) in the upper 10 m.
  double modelError(const InversionSummary& result) const {
    std::vector<double> errors;
    for (const InvertedCell& cell : result.cells) {
      if (cell.top < 10) errors.push_back(std::log(cell.resistivity / (holds(conductor, cell) ? 10 : 100)));
    }
    return rootMeanSquare(errors);
  }

  SectionBody conductor{16, 28, 2, 6, 10};
  LineSurvey survey = evenLine(24, 2, {Array::kWenner, Array::kDipoleDipole}, Terrain({{10, 0}, {30, 7}, {40, 5}}));
  Measurements measured = measure(survey, {.bodies = {conductor}, .noise = 0.03});
};

TEST_F(HillsideInversion, FindsTheConductorAndFitsToTheNoise) {
  const InversionSummary result = invert();
  EXPECT_EQ(result.resistivity.stop, StopReason::kFitted);
  EXPECT_NEAR(result.resistivity.chiSquared(), 1, 0.15);
  EXPECT_NEAR(result.rms, 3, 0.3);
  EXPECT_LT(medianIn(result, conductor), 20);
  EXPECT_NEAR(medianIn(result, {34, 46, 0, 6}), 100, 10);
  EXPECT_FALSE(result.chargeability);
  EXPECT_THAT(result.warnings, ::testing::IsEmpty());
}

TEST_F(HillsideInversion, CoverageAndConfidenceFallToTheBottomCorners) {
  const InversionSummary result = invert();
  const double bottom = result.cells.back().bottom;
  EXPECT_GT(medianIn(result, {0, 46, 0, 2}, &InvertedCell::coverage),
            30 * medianIn(result, {0, 46, 0.8 * bottom, bottom}, &InvertedCell::coverage));
  EXPECT_EQ(medianIn(result, conductor, &InvertedCell::confidence), 1);
  EXPECT_LT(result.cells.back().confidence, 0.2);
}

TEST_F(HillsideInversion, DoesNotDependOnThreadsOrderOrScale) {
  const InversionSummary plain = invert();
  withThreadLimit(1, [&] { EXPECT_EQ(invert().resistivity.chiSquared(), plain.resistivity.chiSquared()); });

  // A thousand times longer and 10,000 times more resistive, far from the origin, with everything in reverse order.
  const auto moved = [](SectionPoint p) { return SectionPoint{5e5 + 1000 * p.x, 3000 + 1000 * p.z}; };
  survey.terrain = Terrain({moved({10, 0}), moved({30, 7}), moved({40, 5})});
  for (Electrode& e : survey.electrodes) e = {moved({e.x, e.z}).x, 0, moved({e.x, e.z}).z};
  std::ranges::reverse(survey.electrodes);
  for (Quadrupole& q : survey.readings) q = {23 - q.m, 23 - q.n, 23 - q.a, 23 - q.b};
  std::ranges::reverse(survey.readings);
  std::ranges::reverse(measured.resistance);
  for (double& resistance : measured.resistance) resistance *= 10;
  const InversionSummary other = invert();
  EXPECT_NEAR(medianIn(other, {516e3, 528e3, 2e3, 6e3}) / 1e4, medianIn(plain, conductor), 0.3);
  EXPECT_NEAR(other.rms, plain.rms, 0.05);
}

TEST_F(HillsideInversion, RobustNormShrugsOffOutliers) {
  const double clean = modelError(invert());
  for (std::size_t i = 5; i < measured.resistance.size(); i += 40) measured.resistance[i] *= 3;
  const InversionSummary plain = invert({.fit = {.turnsRobust = false}});
  EXPECT_THAT(plain.warnings, Says(FitIssue::kOutliersKept, 6));
  EXPECT_THAT(plain.warnings, Says(FitIssue::kPoorFit));
  const InversionSummary robust = invert({.fit = {.robust = true, .rejectOutliers = false}});
  EXPECT_EQ(robust.resistivity.outliers, 6);
  EXPECT_LT(modelError(robust), 1.15 * clean);
  EXPECT_LT(modelError(robust), modelError(plain));
  for (const bool asked : {false, true}) {
    const InversionSummary result = invert({.fit = {.robust = asked}});
    EXPECT_THAT(result.resistivity.rejected, ::testing::ElementsAre(5, 45, 85, 125, 165, 205));
    EXPECT_EQ(result.resistivity.stalledChiSquared > 10, !asked);
    EXPECT_NEAR(result.resistivity.chiSquared(), 1, 0.15);
    EXPECT_LT(modelError(result), 1.1 * clean);
  }
}

TEST_F(HillsideInversion, LeavesOutAFewGrossOutliersAndSaysSo) {
  const double clean = modelError(invert());
  measured.resistance[30] *= 3;
  measured.resistance[150] /= 2.5;
  const InversionSummary result = invert();
  EXPECT_THAT(result.resistivity.rejected, ::testing::UnorderedElementsAre(30, 150));
  EXPECT_EQ(result.readings[30].unused, Reason::Outlier);
  EXPECT_THAT(result.warnings, Says(FitIssue::kOutliersLeftOut, 2, 224));
  EXPECT_NEAR(result.resistivity.chiSquared(), 1, 0.15);
  EXPECT_LT(modelError(result), 1.1 * clean);
  EXPECT_GT(invert({.fit = {.rejectOutliers = false, .turnsRobust = false}}).resistivity.chiSquared(), 3);
}

TEST_F(HillsideInversion, BlockyModelAndStartingBodySharpenTheConductor) {
  const double smooth = modelError(invert());
  EXPECT_LT(modelError(invert({.fit = {.blocky = true}})), 0.9 * smooth);
  EXPECT_LT(modelError(invert({.startResistivity = 70, .startBodies = {{16, 28, 2, 6, 10}}})), 0.6 * smooth);
}

TEST_F(HillsideInversion, ALesserDepthOnlyCropsTheSection) {
  const InversionSummary cropped = invert({.depth = 3});
  EXPECT_NEAR(cropped.cells.back().bottom, 3.5, 0.5);
  EXPECT_EQ(cropped.rms, invert().rms);
}

TEST_F(HillsideInversion, KeepsWithinBounds) {
  const InversionSummary result = invert({.lowestResistivity = 12, .highestResistivity = 110});
  for (const InvertedCell& cell : result.cells)
    EXPECT_THAT(cell.resistivity, ::testing::AllOf(::testing::Ge(12), ::testing::Le(110)));
  EXPECT_NE(result.resistivity.stop, StopReason::kIterationLimit);
  EXPECT_LT(result.resistivity.chiSquared(), 2.5);
}

TEST_F(HillsideInversion, HonoursAFixedRegularisation) {
  const InversionSummary stiff = invert({.fit = {.regularisation = 300}});
  const InversionSummary loose = invert({.fit = {.regularisation = 1}});
  EXPECT_EQ(stiff.resistivity.history.back().regularisation, 300);
  EXPECT_EQ(loose.resistivity.history.back().regularisation, 1);
  EXPECT_EQ(stiff.resistivity.stop, StopReason::kConverged);
  EXPECT_GT(stiff.resistivity.chiSquared(), 3);
  EXPECT_LT(loose.resistivity.chiSquared(), 0.8);
  EXPECT_EQ(invert({.fit = {.maxIterations = 1}}).resistivity.stop, StopReason::kIterationLimit);
}

TEST_F(HillsideInversion, LowVerticalWeightFavoursLayers) {
  measured = measure(survey, {.bodies = {{-kInfinity, kInfinity, 2, 5, 10}}, .noise = 0.03});
  const auto lateralSpread = [](const InversionSummary& result) {
    std::vector<double> row;
    for (const InvertedCell& cell : result.cells) {
      if (cell.top <= 3.5 && 3.5 < cell.bottom) row.push_back(std::log(cell.resistivity));
    }
    return quantile(row, 0.9) - quantile(row, 0.1);
  };
  EXPECT_LT(lateralSpread(invert({.fit = {.verticalWeight = 0.2}})), 0.8 * lateralSpread(invert()));
}

TEST_F(HillsideInversion, UnderstatedErrorsDoNotWreckTheSection) {
  const InversionSummary result = invert({.relativeError = 0.001});
  EXPECT_EQ(result.resistivity.stop, StopReason::kStalled);
  EXPECT_LT(modelError(result), 1.3 * modelError(invert()));
}

TEST_F(HillsideInversion, FlagsAndCountsWhatItCannotUse) {
  survey.electrodes.push_back({500, 0, 5});           // Unused
  survey.electrodes.push_back(survey.electrodes[3]);  // A second number for one place
  survey.electrodes.push_back({survey.electrodes[4].x + 1e-3, 0});
  survey.readings[3].a = 25;
  survey.readings[4].a = 26;
  survey.readings[7].m = survey.readings[7].a;
  measured.resistance[8] *= -1;
  measured.resistance[9] = kNoValue;
  const InversionSummary result = invert();
  EXPECT_EQ(result.readings[3].unused, Reason::None);
  EXPECT_NEAR(result.readings[4].resistance / measured.resistance[4], 1, 0.1);
  EXPECT_EQ(result.readings[7].unused, Reason::CoincidentElectrodes);
  EXPECT_EQ(result.readings[8].unused, Reason::NegativeResistivity);
  EXPECT_EQ(result.readings[9].unused, Reason::NoResistance);
  EXPECT_THAT(result.warnings, Says(FitIssue::kLeftOut, 3, 224));
  EXPECT_NEAR(result.cells.back().to, 46, 1e-6);
  EXPECT_NEAR(result.resistivity.chiSquared(), 1, 0.15);

  for (double& resistance : measured.resistance) resistance *= -1;
  EXPECT_THAT(errorOf([&] { invert(); }), Says(Reason::NegativeResistivity));
}

TEST_F(HillsideInversion, UniformGroundStaysUniformUnderTerrain) {
  measured = measure(survey, {.chargeability = 20});
  measured.chargeability[0] = kNoValue;
  const InversionSummary result = invert();
  EXPECT_EQ(result.resistivity.stop, StopReason::kStartFits);
  for (const InvertedCell& cell : result.cells) {
    EXPECT_NEAR(cell.resistivity, 100, 0.01);
    EXPECT_NEAR(cell.chargeability, 20, 0.01);
  }
}

TEST_F(HillsideInversion, FitsChargeabilityWithGapsAndNoBackground) {
  conductor.chargeability = 100;
  measured = measure(survey, {.bodies = {conductor}, .noise = 0.03, .chargeabilityNoise = 1});
  for (std::size_t i = 0; i < measured.chargeability.size(); i += 3) measured.chargeability[i] = kNoValue;
  const InversionSummary result = invert();
  EXPECT_LT(result.chargeability.value_or(FitSummary{{{kInfinity}}}).chiSquared(), 1.3);
  EXPECT_GT(medianIn(result, conductor, &InvertedCell::chargeability), 50);
  EXPECT_LT(medianIn(result, {34, 46, 0, 6}, &InvertedCell::chargeability), 3);
}

TEST_F(HillsideInversion, RefusesAJobTooLargeForMemoryAndCanBeCancelled) {
  EXPECT_THAT([&] { invert({.memoryLimit = 1e6}); },
              ThrowsMessage<InputError>(HasSubstr("GB of memory, but 0.001 GB")));
  std::atomic<double> reached = 0;
  const Progress progress([&](double fraction) { reached = fraction; }, [&] { return reached > 0.3; });
  EXPECT_THROW(invertLine(survey, measured, {}, progress), Cancelled);
  EXPECT_LT(reached, 0.5);
}

TEST_F(HillsideInversion, StopsCleanlyAtAnyCheckAndKeepsItsResistivityIfTheIpFails) {
  measured = measure(survey, {.chargeability = 10, .bodies = {{16, 28, 2, 6, 10, 100}}, .noise = 0.03});
  std::atomic<int> checks = 0;
  const InversionSummary whole = invertLine(survey, measured, {}, Progress({}, [&] { return ++checks < 0; }));
  ASSERT_TRUE(whole.chargeability);
  int kept = 0;
  for (int at = 0; at < checks; at += checks / 16 + 1) {
    std::atomic<int> seen = 0;
    EXPECT_THROW(invertLine(survey, measured, {}, Progress({}, [&] { return seen++ == at; })), Cancelled) << at;
    seen = 0;
    const Progress failing({}, [&] { return seen++ == at ? throw std::bad_alloc() : false; });
    try {
      const InversionSummary result = invertLine(survey, measured, {}, failing);
      ++kept;
      EXPECT_FALSE(result.chargeability);
      EXPECT_THAT(result.warnings, Says(FitIssue::kIpFailed));
      EXPECT_EQ(medianIn(result, conductor), medianIn(whole, conductor));
      EXPECT_TRUE(std::isnan(result.cells.front().chargeability));
    } catch (const std::bad_alloc&) {
      EXPECT_EQ(kept, 0) << "a failure after the resistivity was found lost it, at check " << at;
    }
  }
  EXPECT_GT(kept, 2);
}

TEST(GradientSoundingInversion, FindsADeepChargeableBodyUnderHills) {
  const LineSurvey survey = gradientSounding(sampledHills(), {360, 5000, 950, true});
  for (const SectionBody& ore : {SectionBody{280, 440, 120, 320, 50, 150}, SectionBody{120, 320, 120, 320, 500, 100}}) {
    const Measurements measured = measure(
        survey, {.resistivity = 500, .chargeability = 10, .bodies = {ore}, .noise = 0.03, .chargeabilityNoise = 0.5});
    const InversionSummary result = invertLine(survey, measured, {}, {});
    const InvertedCell peak = std::ranges::max(result.cells, {}, &InvertedCell::chargeability);
    std::cout << "peak " << peak.chargeability << " mV/V at " << (peak.from + peak.to) / 2 << " m, "
              << (peak.top + peak.bottom) / 2 << " m deep; median in the body "
              << medianIn(result, ore, &InvertedCell::chargeability) << '\n';
    EXPECT_TRUE(holds(ore, peak));
    EXPECT_GT(peak.confidence, 0.8);
    EXPECT_GT(medianIn(result, ore, &InvertedCell::chargeability), 30);
    EXPECT_NEAR(medianIn(result, {0, 720, 0, 60}, &InvertedCell::chargeability), 10, 2);
    EXPECT_NEAR(medianIn(result, {0, 720, 0, 60}), 500, 25);
    EXPECT_LT(result.resistivity.chiSquared(), 1.2);
  }
}

}  // namespace
}  // namespace geoelectric::testing
