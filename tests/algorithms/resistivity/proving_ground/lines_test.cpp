// What every inversion of a line must hold on patchy, layered ground under terrain.
#include <numeric>

#include <gmock/gmock.h>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/line/time_lapse.h"
#include "tests/support/synthetic_ground.h"

namespace geoelectric::testing {
namespace {

using Verdict = InterfaceSupport::Verdict;
using ::testing::Each;
using ::testing::IsEmpty;

/// The RMS of ln(found/true) over the cells that are well sensed.
template <typename Found, typename Truth>
double logError(const std::vector<InvertedCell>& cells, const Found& found, const Truth& truth) {
  std::vector<double> errors;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const InvertedCell& cell = cells[i];
    if (cell.confidence > 0.5)
      errors.push_back(std::log(found(i) / truth((cell.from + cell.to) / 2, (cell.top + cell.bottom) / 2)));
  }
  return rootMeanSquare(errors);
}

/// The parameter is the rock's resistivity over the cover's.
class AnyContrast : public ::testing::TestWithParam<double> {
 protected:
  InversionSummary invert(const InversionOptions& options = {}) const {
    return invertLine(ground.survey, measured, options, {});
  }
  double errorOf(const InversionSummary& result) const {
    return logError(
        result.cells, [&](std::size_t i) { return result.cells[i].resistivity; },
        [this](double x, double depth) { return ground.resistivityAt(x, depth); });
  }

  PatchyGround ground{{.seed = 7, .contrast = GetParam()}};
  Measurements measured = ground.measure();
};

INSTANTIATE_TEST_SUITE_P(ProvingGround, AnyContrast, ::testing::Values(0.001, 0.1, 3, 30, 1000));

TEST_P(AnyContrast, AddingFreedomNeverWorsensTheFit) {
  const InversionSummary smooth = invert();
  const auto expectAsGood = [&](const InversionSummary& result) {
    EXPECT_LE(result.resistivity.chiSquared(), std::max(smooth.resistivity.chiSquared(), 1.08));
    EXPECT_THAT(result.resistivity.rejected, IsEmpty());
    EXPECT_THAT(result.defects, IsEmpty());
  };
  expectAsGood(smooth);
  expectAsGood(invert({.fit = {.blocky = true}}));
  expectAsGood(invert({.cellsPerSpacing = 3}));

  const InversionSummary told = invert({.known = {{ground.baseOfCover()}}});
  expectAsGood(told);
  EXPECT_EQ(told.resistivity.interfaces.at(0).verdict, Verdict::kSupported);
  EXPECT_LT(errorOf(told), std::min(0.2, errorOf(smooth)));
  for (const double factor : {0.5, 2.0}) {
    const InversionSummary misled = invert({.known = {{ground.baseOfCover(factor)}}});
    expectAsGood(misled);
    EXPECT_NE(misled.resistivity.interfaces.at(0).verdict, Verdict::kSupported) << factor;
  }
  const double z = ground.survey.terrain.elevationAt(50);
  expectAsGood(invert({.known = {{ground.baseOfCover(), ground.baseOfCover(3), {{50, z + 1}, {60, z - 40}}}}}));
}

TEST_P(AnyContrast, MirroringScalingAndShufflingChangeNothing) {
  const InversionSummary plain = invert();
  constexpr double kLength = -40;
  constexpr double kResistivity = 1e-3;
  LineSurvey& survey = ground.survey;
  std::vector<SectionPoint> vertices;
  for (std::size_t i = 0; i < survey.terrain.size(); ++i)
    vertices.push_back({kLength * survey.terrain.vertex(i).x, -kLength * survey.terrain.vertex(i).z});
  survey.terrain = Terrain(vertices);
  for (Electrode& electrode : survey.electrodes) electrode = {kLength * electrode.x, 0, -kLength * electrode.z};
  for (double& resistance : measured.resistance) resistance *= kResistivity / -kLength;
  shuffle(survey, measured);

  const InversionSummary other = invert();
  EXPECT_EQ(other.resistivity.iterations(), plain.resistivity.iterations());
  EXPECT_NEAR(other.resistivity.chiSquared(), plain.resistivity.chiSquared(), 1e-3);
  ASSERT_EQ(other.cells.size(), plain.cells.size());
  for (const InvertedCell& cell : plain.cells) {
    const InvertedCell twin = std::ranges::min(other.cells, {}, [&](const InvertedCell& own) {
      return std::hypot(own.to / kLength - cell.from, own.top / kLength + cell.top);
    });
    ASSERT_NEAR(twin.resistivity / cell.resistivity / kResistivity, 1, 0.005);
  }
}

TEST(ProvingGround, NoiseAloneGivesNoFinding) {
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    PatchyGround ground({.seed = seed, .contrast = 1, .patchiness = 0, .topsoil = 0});
    const Measurements measured = ground.measure(0.03);
    const InversionSummary result = invertLine(ground.survey, measured, {.known = {{ground.baseOfCover()}}}, {});
    EXPECT_THAT(result.defects, IsEmpty()) << seed;
    EXPECT_THAT(result.resistivity.interfaces.at(0).verdict,
                ::testing::AnyOf(Verdict::kNoContrast, Verdict::kNotSensed));
    EXPECT_LT(logError(
                  result.cells, [&](std::size_t i) { return result.cells[i].resistivity; },
                  [](double, double) { return 100; }),
              0.06)
        << seed;
  }
}

TEST(ProvingGround, NoiseAloneGivesNoChange) {
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    PatchyGround ground({.seed = seed, .contrast = 100});
    const std::vector<LaterSurvey> later{{ground.survey.readings, ground.measure().resistance}};
    const DateSummary date = invertTimeLapse(ground.survey, ground.measure(), later, {}, 0, {}).dates.at(0);
    EXPECT_THAT(date.ratio, Each(::testing::DoubleNear(1, 0.03))) << seed;
    EXPECT_NEAR(date.error, 0.02 * std::numbers::sqrt2, 0.004);
    EXPECT_THAT(date.warnings, IsEmpty());
  }
}

TEST(ProvingGround, FaultlessReadingsDrawNoAccusation) {
  for (std::uint64_t seed = 101; seed <= 130; ++seed) {
    PatchyGround ground({.seed = seed, .contrast = seed % 3 == 0 ? 0.1 : 10, .topsoil = 0.5, .electrodes = 24});
    // Ground beyond an end is no better known for an electrode that took no reading.
    ground.survey.electrodes.push_back({24 * PatchyGround::kSpacing});
    const InversionSummary result = invertLine(ground.survey, {ground.measure().resistance}, {}, {});
    EXPECT_THAT(result.defects, IsEmpty()) << seed;
    EXPECT_THAT(result.warnings, IsEmpty()) << seed;
  }
}

// A model could fit so few readings almost exactly, and the crust's base lies within a row of cells.
TEST(ProvingGround, AFrozenCrustIsNotOverfittedOnAShortLine) {
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    PatchyGround ground({.seed = seed, .contrast = 1, .electrodes = 38, .arrays = {Array::kWenner}});
    const auto frozen = [&](double x, double depth) { return ground.resistivityAt(x, depth) * (depth < 3 ? 50 : 1); };
    const Measurements second = ground.noisy(PatchyGround::model(ground.survey, frozen), 0.01);
    const std::vector<LaterSurvey> later{{ground.survey.readings, second.resistance}};
    const TimeLapseSummary result = invertTimeLapse(ground.survey, {ground.measure(0.01).resistance}, later, {}, 0, {});
    const DateSummary& date = result.dates.at(0);
    EXPECT_GT(date.error, 0.01) << seed;
    EXPECT_LT(date.fit.chiSquared(), 1.08) << seed;
    EXPECT_THAT(date.fit.rejected, IsEmpty()) << seed;
    EXPECT_THAT(date.warnings, IsEmpty()) << seed;
  }
}

/// The parameter is the factor by which a part of the ground changes.
class AnyChange : public ::testing::TestWithParam<double> {};

INSTANTIATE_TEST_SUITE_P(ProvingGround, AnyChange, ::testing::Values(0.001, 0.1, 0.8, 100));

TEST_P(AnyChange, ComesOutAtLeastAsWellAsFromTheDatesApart) {
  for (const SectionBody& part :
       {SectionBody{30, 48, 1.5, 7}, {-kInfinity, kInfinity, 0, 2}, {36, kInfinity, 0, kInfinity}}) {
    PatchyGround ground({.seed = 5});
    const auto change = [&](double x, double depth) {
      return part.from < x && x < part.to && part.top < depth && depth < part.bottom ? GetParam() : 1;
    };
    const auto changed = [&](double x, double depth) { return ground.resistivityAt(x, depth) * change(x, depth); };
    const Measurements first = ground.measure(0.01);
    const Measurements second = ground.noisy(PatchyGround::model(ground.survey, changed), 0.01);
    const std::vector<LaterSurvey> later{{ground.survey.readings, second.resistance}};
    const TimeLapseSummary together = invertTimeLapse(ground.survey, first, later, {}, 0, {});
    const std::vector<InvertedCell>& cells = together.first.cells;
    const std::vector<InvertedCell> apart = invertLine(ground.survey, second, {}, {}).cells;
    // A conductor hides the ground below it, so a section of it may end sooner.
    const auto apartAt = [&](std::size_t i) {
      return i < apart.size() ? apart[i].resistivity / cells[i].resistivity : kNoValue;
    };
    const auto togetherAt = [&](std::size_t i) { return i < apart.size() ? together.dates[0].ratio[i] : kNoValue; };
    // The crust's base lies within a row of cells. That limits both ways alike, and adds to the error.
    const bool isCrust = std::isinf(part.from);
    EXPECT_LT(logError(cells, togetherAt, change), (isCrust ? 1.05 : 1) * logError(cells, apartAt, change))
        << part.from;
    EXPECT_NEAR(together.dates[0].error, 0.01 * std::numbers::sqrt2, isCrust ? 0.007 : 0.003) << part.from;
    EXPECT_THAT(together.dates[0].fit.rejected, IsEmpty());
  }
}

}  // namespace
}  // namespace geoelectric::testing
