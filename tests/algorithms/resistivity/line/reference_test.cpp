// Against an independent solver's synthetic surveys, and against other programs' results on field lines.
#include <array>
#include <fstream>
#include <numeric>
#include <sstream>

#include <gmock/gmock.h>

#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"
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
  for (const std::string terrain : {"ridge", "valley", "bench"}) {
    const MeasuredLine line = readMeasuredLine(dataFile("reference/" + terrain + "-uniform.ohm"));
    expectAgreement(simulateReadings(line.survey, {}, {}).resistance, line.measured.resistance, 0.3, 1, terrain);
  }
}

TEST(ReferenceSurveys, BlocksAreReproduced) {
  const MeasuredLine line = readMeasuredLine(dataFile("reference/bench-blocks-exact.ohm"));
  SimulatedReadings found =
      simulateReadings(line.survey, {.chargeability = 10, .bodies = {kBenchConductor, kBenchResistor}}, {});
  expectAgreement(found.resistance, line.measured.resistance, 0.3, 1, "blocks");
  std::ranges::transform(found.chargeability, line.measured.chargeability, found.chargeability.begin(), std::minus());
  std::cout << "IP: " << rootMeanSquare(found.chargeability) << " mV/V RMS\n";
  EXPECT_LT(rootMeanSquare(found.chargeability), 0.1);
}

TEST(ReferenceSurveys, BlocksAreFoundAndOnlyTheFirstIsChargeable) {
  const MeasuredLine line = readMeasuredLine(dataFile("reference/bench-blocks-noisy.ohm"));
  const InversionSummary result = invertLine(line.survey, line.measured, {}, {});
  EXPECT_NEAR(result.resistivity.chiSquared(), 1, 0.3);
  EXPECT_THAT(result.defects, ::testing::IsEmpty());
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

TEST(ReferenceSurveys, TheTrueBaseOfAPatchyCoverIsSupportedAndAWrongOneIsNot) {
  using enum InterfaceSupport::Verdict;
  for (const char number : std::string("123456")) {
    const std::string name = dataFile("reference/cover/cover-") + number;
    const MeasuredLine line = readMeasuredLine(name + ".ohm");
    EXPECT_THAT(invertLine(line.survey, line.measured, {}, {}).defects, ::testing::IsEmpty()) << number;
    for (const double factor : {1.0, number % 2 == 0 ? 0.5 : 1.6}) {
      std::ifstream truth(name + "-truth.csv");
      std::vector<SectionPoint> base;
      for (const Electrode& electrode : line.survey.electrodes) {
        double thickness = 0;
        truth.ignore(100, '\n').ignore(100, ',') >> thickness;
        base.push_back({electrode.x, electrode.z - factor * thickness});
      }
      const InversionSummary result = invertLine(line.survey, line.measured, {.known = {{base}}}, {});
      EXPECT_LE(result.resistivity.chiSquared(), 1.08) << number;
      EXPECT_THAT(result.defects, ::testing::IsEmpty()) << number;
      const InterfaceSupport& support = result.resistivity.interfaces.at(0);
      EXPECT_EQ(support.verdict, factor == 1 ? kSupported : kMisplaced) << number;
      EXPECT_NEAR(support.depthFactor * factor, 1, 0.1) << number;
    }
  }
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

/// RES2DINV's result for the Aichig line.
class Aichig : public ::testing::Test {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_SHARED_DATA();
    line = readMeasuredLine(sharedFile("field-data/res2dinv/aichig-p2-dipole-dipole.dat"));
    std::ifstream file(sharedFile("field-data/res2dinv/aichig-p2-dipole-dipole-model.xyz"));
    bool isInTable = false;
    for (std::string text; std::getline(file, text);) {
      std::array<double, 5> row{};
      const bool isRow = static_cast<bool>(std::istringstream(text) >> row[0] >> row[1] >> row[2] >> row[3] >> row[4]);
      if (isRow && !isInTable) tables.emplace_back();
      if (isRow) tables.back().push_back(row);
      isInTable = isRow;
    }
  }

  /// Of ln ρ, over its blocks where ours is resolved. Its first table has their distances along the ground, negative
  /// depths and resistivities. A block is two of our cells wide.
  double correlationWith(const InversionSummary& result) const {
    const Terrain& terrain = line.survey.terrain;
    const double origin = terrain.groundLengthAt(result.cells.front().from);
    std::vector<double> ours;
    std::vector<double> theirs;
    for (const std::array<double, 5>& block : tables[0]) {
      const auto logAt = [&](double aside) {
        const double x = terrain.distanceAtGroundLength(origin + block[0] + aside);
        const auto cell =
            std::ranges::find_if(result.cells, [&](const InvertedCell& c) { return x < c.to && -block[1] < c.bottom; });
        return cell == result.cells.end() || cell->confidence < 0.9 ? kNoValue : std::log(cell->resistivity);
      };
      if (std::isnan(logAt(-0.5) + logAt(0.5))) continue;
      ours.push_back((logAt(-0.5) + logAt(0.5)) / 2);
      theirs.push_back(std::log(block[2]));
    }
    EXPECT_GT(ours.size(), 600U);
    std::cout << "correlation " << correlationOf(ours, theirs) << " over " << ours.size() << " blocks\n";
    return correlationOf(ours, theirs);
  }

  /// The readings that its section gives. Its third table has their midpoints, and the calculated and observed Ωm.
  std::vector<double> theirReadings() const {
    const std::vector<SpacePoint> places = unrolledPlaces(line.survey);
    const double origin = std::ranges::min(places, {}, &SpacePoint::x).x;
    std::vector<double> resistances = line.measured.resistance;
    for (std::size_t i = 0; i < resistances.size(); ++i) {
      const Quadrupole& reading = line.survey.readings[i];
      const double middle = (places[reading.a].x + places[reading.m].x) / 2 - origin;
      const double observed = resistances[i] * geometricFactor(places, reading);
      const auto row = std::ranges::min(tables[2], {}, [&](const std::array<double, 5>& own) {
        return std::abs(own[0] - middle) + 1000 * std::abs(own[4] / observed - 1);
      });
      resistances[i] *= row[3] / row[4];
    }
    return resistances;
  }

  MeasuredLine line;
  std::vector<std::vector<std::array<double, 5>>> tables;
};

TEST_F(Aichig, AgreesWithRes2dinvAsFarAsASmoothSectionCan) {
  const InversionSummary result = invertFieldLine("res2dinv/aichig-p2-dipole-dipole.dat");
  const InversionSummary ofAll = invertFieldLine("res2dinv/aichig-p2-dipole-dipole.dat", false);
  EXPECT_LE(result.rms, 5.3);
  // RES2DINV's table of all 663 readings gives 9.6 % RMS; the 5.24 % that it states is their mean absolute misfit.
  EXPECT_LE(ofAll.rms, 9.6);

  // Its section is blocky, with bodies of up to 100,000 Ωm that no reading tells from 5,000. So even the readings of
  // that section itself give a smooth one that is no more like it than ours is. The outliers play no part.
  const double correlation = correlationWith(result);
  EXPECT_GT(correlation, 0.72);
  EXPECT_NEAR(correlationWith(ofAll), correlation, 0.02);
  EXPECT_NEAR(correlationWith(invertLine(line.survey, {theirReadings()}, {}, {})), correlation, 0.03);
  EXPECT_GT(correlationWith(
                invertLine(line.survey, {line.measured.resistance}, {.fit = {.robust = true, .blocky = true}}, {})),
            0.78);
}

TEST_F(Aichig, ADrawnBoundaryCostsNoFitAndNoReading) {
  const FitSummary plain = invertLine(line.survey, {line.measured.resistance}, {}, {}).resistivity;
  const Terrain& terrain = line.survey.terrain;
  const KnownGround known{{{{0, terrain.elevationAt(0) - 6}, {104, terrain.elevationAt(104) - 8}}}};
  const FitSummary fit = invertLine(line.survey, {line.measured.resistance}, {.known = known}, {}).resistivity;
  EXPECT_LE(fit.chiSquared(), 1.08);
  EXPECT_EQ(fit.rejected, plain.rejected);
  EXPECT_EQ(fit.interfaces.at(0).verdict, InterfaceSupport::Verdict::kMisplaced);
}

}  // namespace
}  // namespace geoelectric::testing
