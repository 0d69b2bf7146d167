// Files that are easily misread, against their known right values.
#include <cmath>

#include "providers/formats/normalisation/file_issue.h"
#include "tests/support/messages.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::Pointwise;

class MisleadingFiles : public ProcessingTest {
 protected:
  InputLayer importCase(const QString& file, QVariantMap parameters = {}, const char* output = "OUTPUT") {
    parameters["INPUT"] = madeUp(file);
    return read(run("importsurvey", parameters)[output]);
  }

  void expectFirst(const QString& file, const std::map<QString, double>& first, const std::string& warning = "") {
    SCOPED_TRACE(file.toStdString());
    const InputLayer readings = read(run("importsurvey", {{"INPUT", file}})["OUTPUT"]);
    for (const auto& [field, value] : first)
      EXPECT_NEAR(readings.numbers(field)[0] / value, 1, 1e-4) << field.toStdString();
    EXPECT_THAT(readings.numbers("valid"), Each(1));
    EXPECT_THAT(log.warnings, HasSubstr(warning));
    EXPECT_EQ(log.warnings.empty(), warning.empty()) << log.warnings;
  }
};

TEST_F(MisleadingFiles, GiveTheirRightValues) {
  expectFirst(madeUp("01-res2dinv-ip-errors.dat"), {{"rhoa", 100}, {"ip", 8}, {"ip_error", 0.4}, {"error", 0.02}});
  expectFirst(madeUp("01b-res2dinv-ip-errors-rhoa.dat"), {{"rhoa", 500}, {"ip", 20}, {"error", 0.02}});
  expectFirst(madeUp("03a-remote-as-zero.csv"), {{"rhoa", 100}}, "FIXED_ELECTRODE");
  expectFirst(madeUp("03b-remote-as-minus-one.csv"), {{"rhoa", 100}}, "FIXED_ELECTRODE");
  expectFirst(madeUp("04a-unified-zero-based.dat"), {{"rhoa", 100}, {"a", 1}, {"b", 4}}, "own values show");
  expectFirst(madeUp("04b-unified-error-in-percent.dat"), {{"error", 0.004}}, "ERROR_UNIT");
  expectFirst(madeUp("07a-unified-words-after-names.ohm"), {{"rhoa", 100}});
  expectFirst(madeUp("07c-unified-error-in-ohms.ohm"), {{"rhoa", 100}, {"error", 0.02}});
  expectFirst(madeUp("09-res2dinv-relative-errors.dat"), {{"rhoa", 100}, {"error", 0.03}});
  expectFirst(madeUp("14-phase-column.csv"), {{"ip", -12}}, "phases are negative");
  expectFirst(madeUp("15-geosoft-ip.dat"), {{"rhoa", 100}, {"ip", 8}});
}

TEST_F(MisleadingFiles, FromTheFieldGiveTheirRightValues) {
  SKIP_WITHOUT_SHARED_DATA();
  expectFirst(shared("field-data/3d/halde/profil01k-rel.dat"), {{"rhoa", 64.538186}, {"error", 0.030305}});
  expectFirst(shared("field-data/instruments/B52_Gradient7.dat"),
              {{"resistance", 4.37851}, {"error", 0.0076 / 4.37851}, {"ip", 6.440221}, {"ip_error", 1.637823}});
  expectFirst(shared("field-data/instruments/cR2_forward.dat"),
              {{"resistance", 10.420366}, {"ip", -0.013027}, {"rhoa", 98.21}});
}

TEST_F(MisleadingFiles, OtherFormatsAreRefusedByName) {
  for (const auto& [name, file] :
       {std::pair("borehole", "07b-unified-depth-column.dat"), {"without headings", "26-no-headings.csv"}}) {
    const std::string error = failure("importsurvey", {{"INPUT", madeUp(file)}});
    EXPECT_NE(error.find(name, error.find(": ")), std::string::npos) << file << ": " << error;
  }
}

TEST_F(MisleadingFiles, ReadingsThatContradictTheirOwnRhoaAreNoted) {
  for (const int remedy : {0, 1, 2}) {
    const InputLayer readings = importCase("05-minority-contradicts-rhoa.res", {{"CONTRADICTIONS", remedy}});
    EXPECT_THAT(log.warned, Says(FileIssue::Contradiction, "rhoa", "k·R", 2, 5, "4, 5"));
    EXPECT_NEAR(readings.numbers("rhoa")[3], remedy == 2 ? 100 : 214.29, 0.01);
    for (std::size_t row = 0; row < 5; ++row) {
      EXPECT_EQ(readings.textsIfPresent("reason")[row] == "contradiction", row >= 3);
      EXPECT_EQ(readings.numbers("valid")[row], row < 3 || remedy > 0 ? 1 : 0);
    }
  }
}

TEST_F(MisleadingFiles, DistanceCountsFromTheFirstElectrodeOnAnyBearing) {
  for (const PlanPoint step : {PlanPoint{5, 0}, {-5, 0}, {0, 5}, {0, -5}, {-3, 4}}) {
    QByteArray table = "x,y\n";
    for (int i = 0; i < 7; ++i)
      table +=
          QByteArray::number(500'000 + i * step.x, 'f') + ',' + QByteArray::number(4'100'000 + i * step.y, 'f') + '\n';
    for (const QVariant& crs : {QVariant("EPSG:32633"), QVariant()}) {
      const InputLayer electrodes = importCase(
          "06-line.dat", {{"ELECTRODE_FILE", writeFile("e.csv", table)}, {"SOURCE_CRS", crs}}, "OUTPUT_ELECTRODES");
      EXPECT_THAT(electrodes.numbers("distance"), Pointwise(DoubleNear(0.02), std::vector{0, 5, 10, 15, 20, 25, 30}));
      EXPECT_NEAR(electrodes.mapPoints().back().x, 500'000 + 6 * step.x, 1e-6);
    }
  }
}

TEST_F(MisleadingFiles, GlobalCoordinatesPlaceTheLine) {
  const QString file = "10-res2dinv-global-coordinates.dat";
  const InputLayer electrodes = importCase(file, {{"SOURCE_CRS", "EPSG:32633"}}, "OUTPUT_ELECTRODES");
  EXPECT_EQ(log.warnings, "");
  for (std::size_t i = 0; i < 7; ++i) {
    EXPECT_NEAR(electrodes.mapPoints()[i].x, 500'000 + 3.0 * static_cast<double>(i), 1e-4);
    EXPECT_NEAR(electrodes.mapPoints()[i].y, 4'100'000 + 4.0 * static_cast<double>(i), 1e-4);
  }
  EXPECT_THAT(electrodes.zValues(), Each(100));

  const QByteArray degrees =
      readFile(madeUp(file)).replace("500000 4100000", "9 50").replace("500018 4100024", "9 50.00027");
  const InputLayer placed =
      read(run("importsurvey", {{"INPUT", writeFile("degrees.dat", degrees)}})["OUTPUT_ELECTRODES"]);
  EXPECT_NEAR(placed.mapPoints().back().y, 50.00027, 1e-8);
  EXPECT_NEAR(placed.numbers("distance").back(), 30.03, 0.01);
}

TEST_F(MisleadingFiles, ARemarkKeepsItsLineBreak) {
  const InputLayer stations =
      read(run("importstations", {{"INPUT", madeUp("16-remark-with-line-break.csv")}})["OUTPUT"]);
  EXPECT_EQ(stations.numbers("value"), (std::vector<double>{-3, -21, -52, -16}));
  EXPECT_EQ(stations.textsIfPresent("remark")[0], "dry soil,\nwatered twice");
}

}  // namespace
}  // namespace geoelectric::testing
