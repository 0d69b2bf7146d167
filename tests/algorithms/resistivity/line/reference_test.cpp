// Against an independent solver's synthetic surveys, and against other programs' results on field lines.
#include <fstream>
#include <numeric>
#include <sstream>

#include "algorithms/resistivity/line/simulation.h"
#include "tests/algorithms/resistivity/line/expectations.h"
#include "tests/support/line_files.h"
#include "tests/support/shared_data.h"

namespace geoelectric::testing {
namespace {

const SectionBody kBenchConductor{35, 55, 4, 14, 10, 150};
const SectionBody kBenchResistor{90, 110, 3, 12, 1000, 10};

/// With errors of 3 %, and otherwise default settings.
InversionSummary invertFieldLine(const std::string& file, bool rejectOutliers = true) {
  const MeasuredLine line = readMeasuredLine(sharedFile("field-data/" + file));
  InversionSummary result = invertLine(line.survey, {line.measured.resistance},
                                       {.fit = {.rejectOutliers = rejectOutliers, .turnsRobust = rejectOutliers}}, {});
  std::cout << file << ": χ² " << result.resistivity.chiSquared() << ", " << result.rms << " % RMS, "
            << result.resistivity.iterations() << " iterations, " << result.resistivity.rejected.size()
            << " rejected\n";
  return result;
}

double correlationOf(std::vector<double> x, std::vector<double> y) {
  for (std::vector<double>* values : {&x, &y}) {
    const double mean = std::reduce(values->begin(), values->end()) / static_cast<double>(values->size());
    for (double& value : *values) value -= mean;
  }
  return std::inner_product(x.begin(), x.end(), y.begin(), 0.0) / static_cast<double>(x.size()) /
         (rootMeanSquare(x) * rootMeanSquare(y));
}

TEST(ReferenceSurveys, UniformGroundUnderTerrain) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const std::string terrain : {"ridge", "valley", "bench"}) {
    const MeasuredLine line = readMeasuredLine(sharedFile("reference/" + terrain + "-uniform.ohm"));
    expectAgreement(simulateReadings(line.survey, {}, {}).resistance, line.measured.resistance, 0.3, 1, terrain);
  }
}

TEST(ReferenceSurveys, BlocksAreReproduced) {
  SKIP_WITHOUT_SHARED_DATA();
  const MeasuredLine line = readMeasuredLine(sharedFile("reference/bench-blocks-exact.ohm"));
  SimulatedReadings found =
      simulateReadings(line.survey, {.chargeability = 10, .bodies = {kBenchConductor, kBenchResistor}}, {});
  expectAgreement(found.resistance, line.measured.resistance, 0.3, 1, "blocks");
  std::ranges::transform(found.chargeability, line.measured.chargeability, found.chargeability.begin(), std::minus());
  std::cout << "IP: " << rootMeanSquare(found.chargeability) << " mV/V RMS\n";
  EXPECT_LT(rootMeanSquare(found.chargeability), 0.1);
}

TEST(ReferenceSurveys, BlocksAreFoundAndOnlyTheFirstIsChargeable) {
  SKIP_WITHOUT_SHARED_DATA();
  const MeasuredLine line = readMeasuredLine(sharedFile("reference/bench-blocks-noisy.ohm"));
  const InversionSummary result = invertLine(line.survey, line.measured, {}, {});
  EXPECT_NEAR(result.resistivity.chiSquared(), 1, 0.3);
  EXPECT_TRUE(holds(kBenchConductor, std::ranges::min(result.cells, {}, &InvertedCell::resistivity)));
  EXPECT_TRUE(holds(kBenchResistor, std::ranges::max(result.cells, {}, &InvertedCell::resistivity)));
  EXPECT_TRUE(holds(kBenchConductor, std::ranges::max(result.cells, {}, &InvertedCell::chargeability)));
  EXPECT_LT(medianIn(result, kBenchConductor), 30);
  EXPECT_GT(medianIn(result, kBenchResistor), 400);
  EXPECT_GT(medianIn(result, kBenchConductor, &InvertedCell::chargeability), 90);
  EXPECT_NEAR(medianIn(result, kBenchResistor, &InvertedCell::chargeability), 10, 3);
  InversionSummary host = result;
  std::erase_if(host.cells,
                [](const InvertedCell& cell) { return holds(kBenchConductor, cell) || holds(kBenchResistor, cell); });
  EXPECT_NEAR(medianIn(host, {0, 145, 0, 30}), 100, 10);
  std::cout << "χ² " << result.resistivity.chiSquared() << "; Ωm " << medianIn(result, kBenchConductor) << ", "
            << medianIn(result, kBenchResistor) << ", host " << medianIn(host, {0, 145, 0, 30}) << "; mV/V "
            << medianIn(result, kBenchConductor, &InvertedCell::chargeability) << ", "
            << medianIn(result, kBenchResistor, &InvertedCell::chargeability) << '\n';
}

TEST(FieldLines, FitAtLeastAsWellAsPyGimli) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_LE(invertFieldLine("unified/slagdump.ohm").resistivity.chiSquared(), 1.2);
  EXPECT_LE(invertFieldLine("unified/schleizTDIP.dat").resistivity.chiSquared(), 1.8);
  EXPECT_LE(invertFieldLine("unified/luneplateP3start.dat", false).resistivity.chiSquared(), 1.9);
  const FitSummary cleaned = invertFieldLine("unified/luneplateP3start.dat").resistivity;
  EXPECT_LE(cleaned.chiSquared(), 1.1);
  EXPECT_LE(cleaned.rejected.size(), 8U);
}

TEST(FieldLines, AichigAgreesWithRes2dinv) {
  SKIP_WITHOUT_SHARED_DATA();
  const InversionSummary result = invertFieldLine("res2dinv/aichig-p2-dipole-dipole.dat");
  EXPECT_LE(result.rms, 5.3);
  // RES2DINV's table of all 663 readings gives 9.6 % RMS; the 5.24 % that it states is their mean absolute misfit.
  EXPECT_LE(invertFieldLine("res2dinv/aichig-p2-dipole-dipole.dat", false).rms, 9.6);

  // The file's first table has each block's distance along the ground, its negative depth and its resistivity.
  const Terrain terrain =
      readMeasuredLine(sharedFile("field-data/res2dinv/aichig-p2-dipole-dipole.dat")).survey.terrain;
  const double origin = terrain.groundLengthAt(result.cells.front().from);
  std::ifstream model(sharedFile("field-data/res2dinv/aichig-p2-dipole-dipole-model.xyz"));
  std::vector<double> ours;
  std::vector<double> theirs;
  int blocks = 0;
  for (std::string text; blocks < 825 && std::getline(model, text);) {
    double along = 0, depth = 0, resistivity = 0;
    if (!(std::istringstream(text) >> along >> depth >> resistivity)) continue;
    ++blocks;
    const double x = terrain.distanceAtGroundLength(origin + along);
    const auto cell = std::ranges::find_if(
        result.cells, [&](const InvertedCell& c) { return x < c.to && std::abs(depth) < c.bottom; });
    if (cell == result.cells.end() || cell->confidence < 0.9) continue;
    ours.push_back(std::log(cell->resistivity));
    theirs.push_back(std::log(resistivity));
  }
  std::cout << "correlation " << correlationOf(ours, theirs) << " over " << ours.size() << " blocks\n";
  EXPECT_GT(ours.size(), 600U);
  // Its model is blocky, with bodies of up to 100,000 Ωm where a smooth one reaches 10,000.
  EXPECT_GT(correlationOf(ours, theirs), 0.65);
}

}  // namespace
}  // namespace geoelectric::testing
