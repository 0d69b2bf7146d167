#include <gmock/gmock.h>

#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/resistivity/line/stretches.h"
#include "tests/algorithms/resistivity/line/expectations.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

TEST(LongLines, StretchesOfTheForwardModelAgreeWithTheSeriesOfImages) {
  const LineSurvey survey = evenLine(260, 2, {Array::kWenner, Array::kDipoleDipole, Array::kPoleDipole}, {}, 4);
  ASSERT_GT(resistivity::splitIntoStretches(survey, 96).size(), 2U);
  std::vector<double> exact;
  for (const Quadrupole& reading : survey.readings) {
    exact.push_back(sumOverPairs(reading, [](int source, int receiver) {
      const double r = 2.0 * std::abs(source - receiver);
      double sum = 1 / r;
      for (int n = 1; n < 100; ++n) sum += 2 * std::pow(-2 / 3.0, n) / std::hypot(r, 2 * n * 3.0);
      return 100 * sum / (2 * kPi);
    }));
  }
  const SimulationOptions ground{.bodies = {{-kInfinity, kInfinity, 3, kInfinity, 20}}};
  expectAgreement(simulateReadings(survey, ground, {}).resistance, exact, 0.1, 0.3, "two layers");
}

TEST(LongLines, GiveTheSectionOfOneWholeModel) {
  for (const bool withRemote : {false, true}) {
    LineSurvey survey = evenLine(120, 2, {withRemote ? Array::kPoleDipole : Array::kDipoleDipole}, sampledHills(), 6);
    survey.electrodes.push_back({100, 800, 900, true});
    for (Quadrupole& reading : survey.readings) reading.b = withRemote ? 120 : reading.b;
    ASSERT_GT(resistivity::splitIntoStretches(survey, 28).size(), 3U);
    // The bodies lie across the ends of the stretches.
    const SimulationOptions ground{
        .chargeability = withRemote ? 0.0 : 5,
        .bodies = {{52, 70, 1.5, 5, 10, withRemote ? 0.0 : 100}, {110, 128, 1, 4, 1000}, {170, 400, 3, 50, 30}},
        .noise = 0.03,
        .chargeabilityNoise = 1};
    const SimulatedReadings readings = simulateReadings(survey, ground, {});
    const Measurements measured{readings.resistance, {}, readings.chargeability};
    const InversionSummary split = invertLine(survey, measured, {}, {});
    const InversionSummary whole = invertLine(survey, measured, {.splitsLongLines = false}, {});
    ASSERT_EQ(split.cells.size(), whole.cells.size());
    std::vector<double> differences;
    std::vector<double> ipDifferences;
    for (std::size_t i = 0; i < split.cells.size(); ++i) {
      if (whole.cells[i].confidence < 0.5) continue;
      differences.push_back(std::abs(std::log(split.cells[i].resistivity / whole.cells[i].resistivity)));
      ipDifferences.push_back(split.cells[i].chargeability - whole.cells[i].chargeability);
    }
    std::cout << "stretches against the whole: " << 100 * rootMeanSquare(differences) << " % RMS, "
              << 100 * quantile(differences, 1) << " % at worst; IP " << rootMeanSquare(ipDifferences) << " mV/V\n";
    EXPECT_LT(rootMeanSquare(differences), 0.015);
    EXPECT_LT(quantile(differences, 1), 0.08);
    EXPECT_TRUE(withRemote || rootMeanSquare(ipDifferences) < 1);
    EXPECT_LT(medianIn(split, ground.bodies[0]), 20);
    EXPECT_LT(split.memory, whole.memory);
  }
}

}  // namespace
}  // namespace geoelectric::testing
