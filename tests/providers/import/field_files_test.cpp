// Real files, against the counts and first readings that their sources state.
#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "providers/formats/normalisation/file_issue.h"
#include "tests/support/messages.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

struct FieldFile {
  const char* path;
  std::size_t electrodes;
  std::size_t readings;
  std::array<double, 4> positions;  ///< Of the first reading; kNoValue for remote
  const char* field;
  double value;
};

constexpr double kFar = kNoValue;
constexpr std::array<FieldFile, 23> kFieldFiles{{
    {"unified/slagdump.ohm", 38, 222, {0, 4.70761, 1.5692, 3.13841}, "resistance", 1.18411},
    {"unified/lake.ohm", 48, 658, {0, 2, 3.98673, 5.96976}, "resistance", -0.1844 / 0.1118},
    {"unified/schleizTDIP.dat", 42, 835, {1, 0, 2, 3}, "rhoa", 308.5672},
    {"unified/luneplateP3start.dat", 61, 811, {120, 165, 145, 150}, "rhoa", 11.1205},
    {"res2dinv/general-gradient.dat", 61, 742, {-80, 64, -64, -48}, "rhoa", 107.294904},
    {"res2dinv/general-topo.dat", 47, 540, {0, 29.9991, 9.9993, 19.9992}, "rhoa", 7366.8},
    {"res2dinv/general-resistance-ip.dat", 20, 16, {1, 0, 3, 4}, "rhoa", 294.56},
    {"res2dinv/sample-pole-dipole.dat", 19, 162, {0, kFar, 63, 126}, "rhoa", 0.8277},
    {"res2dinv/sample-pole-pole.dat", 35, 295, {0, -25, 1, 60}, "rhoa", 10.13},
    {"syscal/topo.csv", 24, 636, {0, 0.25, 0.5, 0.75}, "rhoa", 210.33},
    {"syscal/ip.csv", 24, 344, {0, 0.5, 0.75, 1.25}, "ip", -1.15},
    {"syscal/pole-dipole.csv", 63, 1151, {380, kFar, 470, 490}, "rhoa", 42.61},
    {"syscal/prosys3-ip.csv", 24, 926, {0, 1, 2, 3}, "rhoa", 87.67},
    {"syscal/prosys3-ip.csv", 24, 926, {0, 1, 2, 3}, "ip", 3},
    {"syscal/ip-normal.txt", 48, 990, {0, 1, 3, 4}, "rhoa", 294.56},
    {"syscal/ip-reciprocal.txt", 48, 990, {0, 1, 3, 4}, "rhoa", 131.56},
    {"syscal/space-separated.txt", 20, 16, {0, 1, 3, 4}, "rhoa", 294.56},
    {"supersting/PER3A.stg", 56, 762, {1.25, 0, 2.5, 3.75}, "rhoa", 8.43294},
    {"abem/luneplate.txt", 61, 815, {120, 165, 145, 150}, "rhoa", 11.1205},
    {"r2/river-protocol.dat", 32, 424, {2, 3, 0, 1}, "resistance", -3.103155},
    {"r2/ip-protocol.dat", 24, 371, {0, 1, 2, 3}, "ip", -3.6},
    {"ubc/46800POT.OBS", 33, 151, {26000, 26100, 26700, 26800}, "rhoa", 134.06},
    {"ubc/46800IP.OBS", 33, 151, {26000, 26100, 26800, 26700}, "ip", 4.3},
}};

class FieldFiles : public ProcessingTest {
 protected:
  void SetUp() override { SKIP_WITHOUT_SHARED_DATA(); }

  QVariantMap importFile(const std::string& file, QVariantMap parameters = {}) {
    parameters["INPUT"] = shared(file);
    const QVariantMap results = run("importsurvey", parameters);
    return {{"INPUT", results["OUTPUT"]}, {"ELECTRODES", results["OUTPUT_ELECTRODES"]}};
  }
  QVariantMap importField(const std::string& file, const QVariantMap& parameters = {}) {
    return importFile("field-data/" + file, parameters);
  }
};

TEST_F(FieldFiles, GiveTheirCountsAndFirstReadings) {
  for (const FieldFile& file : kFieldFiles) {
    SCOPED_TRACE(file.path);
    const QVariantMap survey = importField(file.path);
    const InputLayer readings = read(survey["INPUT"]);
    const InputLayer electrodes = read(survey["ELECTRODES"]);
    EXPECT_EQ(std::ranges::count(electrodes.numbers("remote"), 0), file.electrodes);
    EXPECT_EQ(readings.size(), file.readings);
    EXPECT_NEAR(readings.numbers(file.field)[0] / file.value, 1, 3e-4);
    for (std::size_t role = 0; role < 4; ++role) {
      const double number = readings.numbers(QString(QChar("abmn"[role])))[0];
      ASSERT_EQ(std::isnan(number), std::isnan(file.positions[role]));
      if (std::isnan(number)) continue;
      EXPECT_NEAR(electrodes.mapPoints().at(static_cast<std::size_t>(number) - 1).x, file.positions[role], 1e-3);
    }
  }
}

TEST_F(FieldFiles, AichigEndsWhereRes2dinvPutsIt) {
  const QVariantMap survey = importField("res2dinv/aichig-p2-dipole-dipole.dat");
  EXPECT_THAT(log.warned, Says(FileIssue::TopographyShifted, ::testing::_, ::testing::_, -1));
  const InputLayer electrodes = read(survey["ELECTRODES"]);
  EXPECT_EQ(electrodes.size(), 54U);
  EXPECT_NEAR(electrodes.numbers("distance").back(), 104.03, 0.005);
  EXPECT_EQ(electrodes.zValues().front(), 508);
  const InputLayer readings = read(survey["INPUT"]);
  EXPECT_EQ(readings.size(), 663U);
  EXPECT_EQ(readings.numbers("a")[0], 52);
  EXPECT_NEAR(readings.numbers("rhoa")[0], 191.067, 1e-9);
  EXPECT_EQ(readings.textsIfPresent("ip_unit")[0], "mrad");
}

TEST_F(FieldFiles, SeparateFilesAddElevationsPlacesAndIp) {
  const auto with = [this](const char* file, const char* parameter, const std::string& other) {
    return importField(file, {{parameter, shared("field-data/" + other)}});
  };
  EXPECT_EQ(
      read(with("syscal/topo.csv", "ELECTRODE_FILE", "syscal/topo-electrodes.csv")["ELECTRODES"]).zValues().back(),
      28.412);
  EXPECT_EQ(
      read(with("supersting/PER3A.stg", "ELECTRODE_FILE", "supersting/PER3_topo.trn")["ELECTRODES"]).zValues().back(),
      1.825);
  EXPECT_THAT(log.warned, Says(FileIssue::TopographyShort));
  EXPECT_EQ(read(with("r2/river-protocol.dat", "ELECTRODE_FILE", "r2/river-electrodes.csv")["ELECTRODES"])
                .numbers("distance")
                .back(),
            16.538);
  EXPECT_THAT(log.warned, Says(FileIssue::BuriedElectrodes, 18));
  const std::vector<double> ip = read(with("ubc/46800POT.OBS", "IP_FILE", "ubc/46800IP.OBS")["INPUT"]).numbers("ip");
  EXPECT_EQ(ip.front(), 4.3);
  EXPECT_EQ(std::ranges::count_if(ip, [](double value) { return value >= 0.8 && value <= 17.6; }), 151);
  const InputLayer placed = read(
      importField("res2dinv/aichig-p2-wenner.dat", {{"ELECTRODE_FILE", shared("field-data/res2dinv/aichig-p2-gps.txt")},
                                                    {"SOURCE_CRS", "EPSG:32632"}})["ELECTRODES"]);
  // The points are whole metres, and some repeat. They give the course; the length is that of RES2DINV's own model.
  EXPECT_LT(std::hypot(placed.mapPoints().front().x - 653778, placed.mapPoints().front().y - 5547504), 1);
  EXPECT_NEAR(placed.mapPoints().back().y, 5547561, 1);
  EXPECT_NEAR(placed.numbers("distance").back() - placed.numbers("distance").front(), 104.03, 0.01);
  EXPECT_EQ(placed.zValues().back(), 510);
}

TEST_F(FieldFiles, ReciprocalsArePaired) {
  EXPECT_EQ(run("checkreadings", importField("syscal/topo.csv"))["RECIPROCAL_PAIRS"].toInt(), 300);
  EXPECT_EQ(run("checkreadings", importField("syscal/ip.csv"))["RECIPROCAL_PAIRS"].toInt(), 154);
}

TEST_F(FieldFiles, ExportThenImportReturnsTheSurvey) {
  for (const char* file : {"res2dinv/aichig-p2-dipole-dipole.dat", "syscal/pole-dipole.csv", "unified/slagdump.ohm"}) {
    for (const int format : {0, 1}) {
      QVariantMap survey = importField(file);
      const InputLayer before = read(survey["INPUT"]);
      survey.insert({{"FORMAT", format}, {"OUTPUT", path("exported.dat")}});
      run("exportsurvey", survey);
      const InputLayer after = read(run("importsurvey", {{"INPUT", path("exported.dat")}})["OUTPUT"]);
      for (const char* field : {"a", "b", "m", "n", "resistance", "rhoa", "ip"})
        EXPECT_THAT(after.numbers(field),
                    ::testing::Pointwise(::testing::NanSensitiveDoubleNear(1e-5), before.numbers(field)))
            << file << " " << field;
      EXPECT_THAT(after.zValues(), ::testing::Pointwise(::testing::DoubleNear(1e-6), before.zValues()));
    }
  }
}

TEST_F(FieldFiles, CorrectedValuesGoOutAsFlatGround) {
  for (const int format : {0, 1}) {
    QVariantMap survey = importField("unified/slagdump.ohm");
    survey["INPUT"] = run("terraincorrection", survey)["OUTPUT"];
    survey.insert({{"FORMAT", format}, {"VALUES", 1}, {"OUTPUT", path("flat.dat")}});
    run("exportsurvey", survey);
    const QVariantMap back = run("importsurvey", {{"INPUT", path("flat.dat")}});
    EXPECT_THAT(read(back["OUTPUT"]).numbers("rhoa"),
                ::testing::Pointwise(::testing::DoubleNear(1e-7), read(survey["INPUT"]).numbers("rhoa_corrected")));
    EXPECT_THAT(read(back["OUTPUT_ELECTRODES"]).zValues(), ::testing::Each(0));
    EXPECT_NEAR(read(back["OUTPUT_ELECTRODES"]).numbers("distance").back(), 74, 0.01);
  }
}

using ReferenceLines = ProcessingTest;

TEST_F(ReferenceLines, TerrainCorrectionRecoversUniformGroundFromZAndFromADem) {
  const std::vector<std::pair<std::string, std::array<std::vector<double>, 2>>> terrains{
      {"ridge", {{{40, 70, 100}, {0, 10.9, 0}}}},
      {"valley", {{{40, 70, 100}, {0, -17.3, 0}}}},
      {"bench", {{{20, 50, 65, 95, 120}, {0, 14, 14, 30, 24}}}}};
  for (const auto& terrain : terrains) {
    for (const double cell : {0.0, 0.5, 1.0, 2.0}) {
      const QVariantMap line =
          run("importsurvey", {{"INPUT", synthetic(terrain.first + "-uniform.ohm")},
                               {"ROUTE", shapes("EPSG:32633", {"LineString (500000 5000000, 500120 5000160)"})}});
      QVariantMap survey{{"INPUT", line["OUTPUT"]}, {"ELECTRODES", line["OUTPUT_ELECTRODES"]}};
      const auto elevation = [&](double x, double y) {
        return interpolate(terrain.second[0], terrain.second[1], 0.6 * (x - 500'000) + 0.8 * (y - 5'000'000));
      };
      if (cell > 0)
        survey["DEM"] = dem("EPSG:32633", QgsRectangle(499'960, 4'999'960, 500'140, 5'000'160), cell, elevation);
      std::vector<double> errors = read(run("terraincorrection", survey)["OUTPUT"]).numbers("rhoa_corrected");
      for (double& value : errors) value -= 100;
      const double wenner = rootMeanSquare(std::span(errors).first(135));
      const double dipoles = rootMeanSquare(std::span(errors).subspan(135, 147));
      RecordProperty(concat(terrain.first, "_", cell), concat(wenner, " ", dipoles));
      EXPECT_LT(wenner, 2) << terrain.first << ", cells of " << cell << " m";
      EXPECT_LT(dipoles, 2) << terrain.first << ", cells of " << cell << " m";
    }
  }
}

}  // namespace
}  // namespace geoelectric::testing
