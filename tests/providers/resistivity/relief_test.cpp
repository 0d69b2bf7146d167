#include <cmath>

#include "tests/support/agreement.h"
#include "tests/support/processing_test.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

class ThreeDTerrain : public ProcessingTest {
 protected:
  static constexpr const char* kUtm = "EPSG:32649";

  QVariantMap imported(const QString& file, const QString& crs, const QString& demFile) {
    const QVariantMap read = run("importsurvey", {{"INPUT", file}, {"SOURCE_CRS", crs}});
    return {{"INPUT", read["OUTPUT"]}, {"ELECTRODES", read["OUTPUT_ELECTRODES"]}, {"DEM", demFile}};
  }
  QVariantMap referenceLine(const std::string& name) {
    return imported(synthetic("3d/" + name + "-line.ohm"), kUtm, synthetic("3d/" + name + ".tif"));
  }

  /// 16 electrodes 5 m apart from (500000, 4000000) eastwards, with readings but no values.
  QVariantMap planOn(const std::function<double(double x, double y)>& ground) {
    const LineSurvey survey = evenLine(16, 5, {Array::kWenner, Array::kDipoleDipole}, {}, 5);
    std::vector<TestPoint> electrodes;
    std::vector<TestPoint> readings;
    for (const Electrode& e : survey.electrodes)
      electrodes.push_back({{500'000 + e.x, 4'000'000, ground(e.x, 0)}, {static_cast<int>(electrodes.size()) + 1}});
    for (const Quadrupole& q : survey.readings) readings.push_back({{kNoValue}, {q.a + 1, q.b + 1, q.m + 1, q.n + 1}});
    return {{"INPUT", points("", "a:integer,b:integer,m:integer,n:integer", readings)},
            {"ELECTRODES", points(kUtm, "electrode:integer", electrodes)}};
  }
  QString demOf(double reach, double cell, const std::function<double(double x, double y)>& ground) {
    return dem(kUtm, QgsRectangle(500'000 - reach, 4'000'000 - reach, 500'080 + reach, 4'000'000 + reach), cell,
               [&](double x, double y) { return ground(x - 500'000, y - 4'000'000); });
  }

  static QVariantMap plus(QVariantMap parameters, const QVariantMap& more) {
    parameters.insert(more);
    return parameters;
  }
  /// The RMS by which the corrected readings miss 100 Ωm, in per cent.
  double missOf(const QVariantMap& parameters) {
    const std::vector<double> values = read(run("terraincorrection", parameters)["OUTPUT"]).numbers("rhoa_corrected");
    return rootMeanSquare(percentErrors(values, std::vector(values.size(), 100.0)));
  }
};

TEST_F(ThreeDTerrain, TheReferenceLinesReadUniformAndTheOtherMethodsWarn) {
  for (const std::string name : {"gully", "oblique-ridge", "hill"}) {
    const QVariantMap line = referenceLine(name);
    const double left = missOf(plus(line, {{"METHOD", 2}, {"REPORT", path("report.html")}}));
    std::cout << name << ": " << left << " % RMS\n";
    EXPECT_LT(left, 0.5) << name;
    EXPECT_EQ(log.warnings, "");
    EXPECT_TRUE(readFile(path("report.html")).contains("Left by a 2D correction"));
    const double missed = missOf(plus(line, {{"METHOD", name == "hill" ? 1 : 0}}));
    const std::string words = "relief beside it changes the readings by about ";
    ASSERT_THAT(log.warnings, HasSubstr(words));
    EXPECT_NEAR(std::stod(log.warnings.substr(log.warnings.find(words) + words.size())) / missed, 1, 0.15) << name;
  }
}

TEST_F(ThreeDTerrain, ALineOnARealDemReadsUniform) {
  SKIP_WITHOUT_SHARED_DATA();
  const double left = missOf(plus(
      imported(shared("reference/3d/tongariro-a-line.ohm"), "EPSG:2193", shared("field-data/dem/tongariro-15m.tif")),
      {{"METHOD", 2}}));
  std::cout << "tongariro-a: " << left << " % RMS\n";
  EXPECT_LT(left, 1);
}

TEST_F(ThreeDTerrain, TheReferenceLinesInvertToUniformGround) {
  for (const std::string name : {"gully", "oblique-ridge", "hill"}) {
    const InputLayer cells = read(run("invert", plus(referenceLine(name), {{"RELATIVE_ERROR", 0.005}}))["CELLS"]);
    EXPECT_THAT(cells.numbers("rho"), ::testing::Each(::testing::DoubleNear(100, 3))) << name;
  }
  const InputLayer cells = read(run("invert", plus(referenceLine("gully"), {{"TERRAIN_3D", false}}))["CELLS"]);
  EXPECT_GT(quantile(cells.numbers("rho"), 1), 110);
  EXPECT_THAT(log.warnings, HasSubstr("turn TERRAIN_3D on"));
}

TEST_F(ThreeDTerrain, SimulationAndExportFollowTheReference) {
  const QVariantMap line = referenceLine("gully");
  const std::vector<double> measured = read(line["INPUT"]).numbers("resistance");
  for (const char* bodies : {"", "0,50,2,9,100,0"}) {
    expectAgreement(read(run("simulatereadings", plus(line, {{"BODIES", bodies}}))["OUTPUT"]).numbers("resistance"),
                    measured, 0.5, 1, "simulated beside the gully");
  }
  // The line itself is level, so without the gully it reads uniform.
  run("exportsurvey", plus(line, {{"FORMAT", 1}, {"VALUES", 2}, {"OUTPUT", path("line.ohm")}}));
  const std::vector<double> exported =
      read(run("importsurvey", {{"INPUT", path("line.ohm")}})["OUTPUT"]).numbers("rhoa");
  expectAgreement(exported, std::vector(measured.size(), 100.0), 0.5, 1, "exported");
}

TEST_F(ThreeDTerrain, SurveyedElevationsMendACoarseDem) {
  const auto broad = [](double x, double y) { return 300 + 10 * std::sin(x / 60) + 8 * std::cos(y / 50 + 1); };
  const auto ground = [&](double x, double y) {
    return broad(x, y) + 1.2 * std::sin(x / 5) * std::exp(-square(y / 25));
  };
  QVariantMap line = plus(planOn(ground), {{"DEM", demOf(200, 1, ground)}});
  line["INPUT"] = run("simulatereadings", line)["OUTPUT"];
  line.insert({{"METHOD", 2}, {"DEM", demOf(300, 20, [&](double x, double y) { return broad(x, y) - 25; })}});
  const double coarse = missOf(line);
  EXPECT_THAT(log.warnings, HasSubstr("cells of 20 m are coarse for electrodes 5 m apart"));
  EXPECT_THAT(log.all, HasSubstr("turn KEEP_ELEVATIONS on"));
  EXPECT_LT(missOf(plus(line, {{"KEEP_ELEVATIONS", true}})), coarse / 4);
  EXPECT_THAT(log.all, HasSubstr("the DEM was moved to meet the electrodes' own elevations by 25"));
}

TEST_F(ThreeDTerrain, ALargeDemThatIsReadCoarselyFarOffGivesTheSame) {
  const auto ground = [](double x, double y) { return 300 + 15 * std::sin(x / 70) * std::cos(y / 55 + 1); };
  QVariantMap line = plus(planOn(ground), {{"DEM", demOf(260, 2, ground)}});
  line["INPUT"] = run("simulatereadings", line)["OUTPUT"];
  EXPECT_LT(missOf(plus(line, {{"METHOD", 2}, {"DEM", demOf(260, 0.25, ground)}})), 0.05);
}

TEST_F(ThreeDTerrain, NamesWhatItLacks) {
  const auto slope = [](double x, double) { return 0.1 * x; };
  QVariantMap line = planOn([](double, double) { return kNoValue; });
  line.insert({{"INPUT", run("simulatereadings", line)["OUTPUT"]}, {"METHOD", 2}});
  EXPECT_THAT(failure("terraincorrection", line), HasSubstr("give a DEM"));
  line["DEM"] = demOf(50, 2, slope);
  EXPECT_THAT(failure("terraincorrection", plus(line, {{"KEEP_ELEVATIONS", true}})),
              HasSubstr("no elevations of their own"));
  EXPECT_THAT(failure("terraincorrection", plus(line, {{"MEMORY_LIMIT", 0.001}})), HasSubstr("GB of memory"));
}

}  // namespace
}  // namespace geoelectric::testing
