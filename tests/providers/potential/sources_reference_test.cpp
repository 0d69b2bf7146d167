// Insulating air and the inversion of sources, against an independent 3D solver and real surveys.
#include <cmath>
#include <iostream>
#include <numeric>

#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

class SourcesReference : public ProcessingTest {
 protected:
  QVariantMap onTheHill(const std::string& table) {
    const QVariantMap file{{"INPUT", synthetic("3d/" + table)}, {"SOURCE_CRS", "EPSG:32649"}};
    return {{"INPUT", run("importstations", file)["OUTPUT"]}, {"DEM", synthetic("3d/hill.tif")}};
  }
};

double greatestSize(const std::vector<double>& values) {
  return std::max(quantile(values, 1), -quantile(values, 0));
}

TEST_F(SourcesReference, APointUnderTheHillIsSimulatedAndSubtracted) {
  QVariantMap inputs = onTheHill("hill-malm-point.csv");
  const std::vector<double> truth = read(inputs["INPUT"]).numbers("value");
  inputs.insert({{"SOURCE", "512010,4409995 [EPSG:32649]"}, {"SOURCE_DEPTH", 25}});
  const double left = greatestSize(read(run("pureanomaly", inputs)["OUTPUT"]).numbers("anomaly")) / greatestSize(truth);
  EXPECT_LT(left, 0.01);

  inputs["STRENGTH"] = 1e5;
  const auto miss = [&] {
    std::vector<double> values = read(run("simulatestations", inputs)["OUTPUT"]).numbers("value");
    std::ranges::transform(values, truth, values.begin(), std::minus());
    return greatestSize(values) / greatestSize(truth);
  };
  const double withAir = miss();
  EXPECT_LT(withAir, 0.005);
  inputs["AIR"] = 1;
  const double inFreeSpace = miss();
  EXPECT_GT(inFreeSpace, 0.05);
  std::cout << "of the peak: simulated within " << 100 * withAir << " %, in free space " << 100 * inFreeSpace
            << " %; the pure anomaly leaves " << 100 * left << " %\n";
}

TEST_F(SourcesReference, ThePlateUnderTheHillIsFoundInNoise) {
  QVariantMap inputs = onTheHill("hill-malm-plate.csv");
  const InputLayer exact = read(inputs["INPUT"]);
  const std::vector<double> values = exact.numbers("value");
  Noise noise(3);
  std::vector<TestPoint> rows;
  for (const PlanPoint& place : exact.mapPoints())
    rows.push_back(
        {{place.x, place.y, kNoValue}, {values[rows.size()] + 0.01 * greatestSize(values) * noise.normal()}});
  inputs.insert({{"INPUT", points("EPSG:32649", "value:double", rows)}, {"DEPTHS", "5,25"}});
  const QVariantMap result = run("invertsources", inputs);
  std::cout << log.all;

  const InputLayer body = read(result["BODY"]);
  ASSERT_EQ(body.size(), 1U);
  EXPECT_EQ(body.textsIfPresent("shape")[0], "plate");
  EXPECT_LT(std::hypot(body.numbers("centre_x")[0] - 512007.5, body.numbers("centre_y")[0] - 4410000), 3);
  EXPECT_NEAR(body.numbers("centre_depth")[0], 25, 0.15 * 25);
  EXPECT_NEAR(std::remainder(body.numbers("strike")[0], 180), 0, 5);
  EXPECT_NEAR(body.numbers("length")[0], 60, 0.2 * 60);
  EXPECT_TRUE(body.feature(0).geometry().constGet()->is3D());

  const std::vector<double> currents = read(result["CELLS"]).numbers("current");
  EXPECT_NEAR(std::accumulate(currents.begin(), currents.end(), 0.0), 1, 1e-6);
  const PlanPoint peak = TestRaster(result["SLICES"].toString()).peakOf(1);
  EXPECT_NEAR(peak.x, 512007.5, 8);
  EXPECT_NEAR(peak.y, 4410000, 35);
  EXPECT_NEAR(result["RMS"].toDouble() / (0.01 * greatestSize(values)), 1, 0.2);
}

TEST_F(SourcesReference, SurdaHasItsSourceWhereTheThinSheetLies) {
  SKIP_WITHOUT_SHARED_DATA();
  const QVariant stations = run("importstations", {{"INPUT", shared("field-data/sp/surda.dat")}})["OUTPUT"];
  const InputLayer sheet = read(run("spthinsheet", {{"INPUT", stations}})["OUTPUT"]);
  const QVariantMap result = run("invertsources", {{"INPUT", stations}, {"KIND", 1}});
  const InputLayer cells = read(result["CELLS"]);
  const std::vector<double> currents = cells.numbers("current");
  const auto sink = static_cast<std::size_t>(std::ranges::min_element(currents) - currents.begin());
  EXPECT_NEAR(cells.numbers("distance")[sink], sheet.numbers("origin")[0] - read(stations).numbers("distance")[0], 5);
  EXPECT_NEAR(cells.numbers("depth")[sink], sheet.numbers("top_depth")[0], 3);
  const InputLayer body = read(result["BODY"]);
  ASSERT_EQ(body.size(), 1U);
  EXPECT_NEAR(body.numbers("top_depth")[0], sheet.numbers("top_depth")[0], 2);
  EXPECT_NEAR(body.numbers("bottom_depth")[0], sheet.numbers("bottom_depth")[0], 5);
  EXPECT_NEAR(body.numbers("dip")[0], sheet.numbers("dip_angle")[0], 5);
}

TEST_F(SourcesReference, CorrectedStationsAreRefused) {
  QVariantMap inputs = onTheHill("hill-malm-point.csv");
  inputs["INPUT"] = run("spterraincorrection", inputs)["OUTPUT"];
  EXPECT_THAT(failure("invertsources", inputs), HasSubstr("before the correction"));
}

}  // namespace
}  // namespace geoelectric::testing
