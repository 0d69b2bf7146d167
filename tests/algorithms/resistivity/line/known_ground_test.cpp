#include <gmock/gmock.h>

#include "algorithms/resistivity/line/simulation.h"
#include "tests/algorithms/resistivity/line/expectations.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

/// Bedrock that dips from 2 to 10 m under a slope, read with 3 % noise.
class DippingBedrock : public ::testing::Test {
 protected:
  static double depthAt(double x) { return 2 + 8 * x / 78; }

  /// The cells above and below it.
  std::array<std::vector<double>, 2> invert(double bedrock, const KnownGround& known, double statedError = 0.03) const {
    SimulationOptions ground{
        .bodies = {{-kInfinity, 0, 2, kInfinity, bedrock}, {78, kInfinity, 10, kInfinity, bedrock}}, .noise = 0.03};
    for (int step = 0; step < 13; ++step)
      ground.bodies.push_back({6.0 * step, 6.0 * step + 6, depthAt(6 * step + 3), kInfinity, bedrock});
    const Measurements measured{simulateReadings(survey, ground, {}).resistance};
    std::array<std::vector<double>, 2> sides;
    for (const InvertedCell& cell :
         invertLine(survey, measured, {.relativeError = statedError, .known = known}, {}).cells)
      sides[cell.top + cell.bottom > 2 * depthAt((cell.from + cell.to) / 2)].push_back(cell.resistivity);
    return sides;
  }

  LineSurvey survey = evenLine(40, 2, {Array::kWenner, Array::kDipoleDipole}, Terrain({{0, 50}, {78, 60}}));
  KnownGround interface {
    .boundaries = { {{78, 50}, {0, 48}} }
  };
};

TEST_F(DippingBedrock, TheTrueInterfaceGivesBothResistivities) {
  for (const double bedrock : {1000.0, 10.0}) {
    const auto [cover, rock] = invert(bedrock, interface);
    std::cout << "cover " << median(cover) << ", bedrock " << median(rock) << " for " << bedrock << '\n';
    EXPECT_NEAR(median(cover), 100, 10);
    EXPECT_NEAR(median(rock) / bedrock, 1, 0.1);
  }
  EXPECT_LT(median(invert(1000, {})[1]), 600);
}

TEST_F(DippingBedrock, AFalseInterfaceGivesNoContrast) {
  const auto [cover, rock] = invert(100, interface, 0.028);
  std::cout << "contrast " << median(rock) / median(cover) << '\n';
  EXPECT_NEAR(median(rock) / median(cover), 1, 0.03);
}

TEST_F(DippingBedrock, ATrueUprightContactIsSupportedHoweverDeepItIsDrawn) {
  const Measurements measured{
      simulateReadings(survey, {.bodies = {{50, kInfinity, 0, kInfinity, 1000}}, .noise = 0.02}, {}).resistance};
  for (const double bottom : {46.0, 20.0, -200.0}) {
    const KnownGround known{.boundaries = {{{50, 60}, {50, bottom}}}};
    EXPECT_EQ(invertLine(survey, measured, {.known = known}, {}).resistivity.interfaces.at(0).verdict,
              InterfaceSupport::Verdict::kSupported)
        << bottom;
  }
}

TEST_F(DippingBedrock, ALogPullsItsCellsAndLessFromBesideTheLine) {
  const Measurements measured{
      simulateReadings(survey, {.bodies = {{-kInfinity, kInfinity, 6, kInfinity, 1000}}, .noise = 0.03}, {})
          .resistance};
  const auto rockWithLogAt = [&](double offset) {
    const KnownGround known{.logs = {{{40.5, offset}, 0, 6, 100}, {{40.5, offset}, 6, 20, 1000}}};
    const InversionSummary result =
        invertLine(survey, measured, {.known = std::isnan(offset) ? KnownGround() : known}, {});
    EXPECT_LT(result.resistivity.chiSquared(), 1.1);
    return medianIn(result, {39, 42, 6.5, 10});
  };
  const double plain = rockWithLogAt(kNoValue);
  EXPECT_LT(plain, 0.7 * rockWithLogAt(0));
  EXPECT_GT(rockWithLogAt(0), 800);
  EXPECT_THAT(rockWithLogAt(15), ::testing::AllOf(::testing::Gt(plain), ::testing::Lt(800)));
}

}  // namespace
}  // namespace geoelectric::testing
