#include <algorithm>
#include <cmath>

#include <qgsvectorfilewriter.h>
#include <qgsvectorlayer.h>

#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "tests/support/processing_test.h"
#include "tests/support/sample_files.h"

namespace geoelectric::testing {
namespace {

class Importing : public ProcessingTest {
 protected:
  QString route() { return shapes("EPSG:32633", {"LineString (500000 5000000, 500000 5000100)"}); }

  /// Dipole-dipole readings over 100 Ωm, both ways, with noise of 0.2 mΩ + 2 %. Electrode 9 has a bad contact.
  QVariantMap noisyReciprocals() {
    Noise noise(3);
    QByteArray text = "A,B,M,N,R\n";
    for (int a = 1; a <= 57; ++a) {
      for (int n = 1; n <= 12 && a + n + 2 <= 60; ++n) {
        const double exact = -100 / (kPi * n * (n + 1) * (n + 2));
        for (const auto& [current, potential] : {std::pair(a, a + n + 1), {a + n + 1, a}}) {
          const double value =
              (exact + (2e-4 - 0.02 * exact) * noise.normal()) * (potential == 8 || potential == 9 ? 2 : 1);
          text += QByteArray::fromStdString(
              concat(current, ",", current + 1, ",", potential, ",", potential + 1, ",", value, "\n"));
        }
      }
    }
    const QVariantMap results = run("importsurvey", {{"INPUT", writeFile("pairs.csv", text)}});
    return {{"INPUT", results["OUTPUT"]}, {"ELECTRODES", results["OUTPUT_ELECTRODES"]}};
  }
};

TEST_F(Importing, TapedDistancesAreLaidOnTheDem) {
  const QString slope = dem("EPSG:32633", QgsRectangle(499'990, 4'999'990, 500'010, 5'000'030), 1,
                            [](double, double y) { return 0.75 * (y - 5'000'000); });
  QVariantMap parameters{{"INPUT", writeFile("测线 1.txt", QByteArray(kSampleSurveys[3].text.data()))},
                         {"ROUTE", route()},
                         {"DEM", slope}};
  const InputLayer taped = read(run("importsurvey", parameters)["OUTPUT_ELECTRODES"]);
  EXPECT_NEAR(taped.mapPoints().back().y, 5'000'008, 1e-6);
  EXPECT_NEAR(taped.zValues().back(), 6, 1e-6);
  EXPECT_EQ(taped.textsIfPresent("line")[0], "测线 1");
  parameters["DISTANCES"] = 2;
  EXPECT_NEAR(read(run("importsurvey", parameters)["OUTPUT_ELECTRODES"]).mapPoints().back().y, 5'000'010, 1e-6);
}

TEST_F(Importing, LocalMetresSurviveEveryFormat) {
  for (const QString format : {"gpkg", "geojson", "shp"}) {
    const QVariantMap files =
        run("importsurvey", {{"INPUT", writeFile("a.ohm", QByteArray(kSampleSurveys[0].text.data()))},
                             {"OUTPUT", path("r." + format)},
                             {"OUTPUT_ELECTRODES", path("e." + format)}});
    const InputLayer corrected = read(
        run("terraincorrection", {{"INPUT", files["OUTPUT"]}, {"ELECTRODES", files["OUTPUT_ELECTRODES"]}})["OUTPUT"]);
    EXPECT_NEAR(corrected.numbers("rhoa_corrected")[0], 8 * kPi, 1e-9) << format.toStdString();
  }
}

TEST_F(Importing, StationsComeFromAWorkbook) {
  const QString table =
      points("", "Distance:double,SP:double,Remark:string",
             {{{kNoValue}, {-20, 1.5, "=1+1"}}, {{kNoValue}, {5, QVariant(), "<b>"}}, {{kNoValue}, {30, -7.25, "x"}}});
  QgsVectorFileWriter::SaveVectorOptions options;
  options.driverName = "XLSX";
  QgsVectorFileWriter::writeAsVectorFormatV3(qobject_cast<QgsVectorLayer*>(context.getMapLayer(table)),
                                             path("book.xlsx"), {}, options);
  const InputLayer stations = read(run("importstations", {{"INPUT", path("book.xlsx")}, {"ROUTE", route()}})["OUTPUT"]);
  EXPECT_EQ(stations.numbers("value")[2], -7.25);
  EXPECT_EQ(stations.numbers("distance")[0], -20);
  EXPECT_NEAR(stations.mapPoints()[2].y, 5'000'050, 1e-6);
  EXPECT_EQ(stations.flagsIfPresent("valid", true), (std::vector{true, false, true}));
  run("importstations", {{"INPUT", path("book.xlsx")}, {"OUTPUT", path("out.csv")}});
  EXPECT_THAT(readFile(path("out.csv")).toStdString(), HasSubstr("'=1+1"));
}

TEST_F(Importing, TheCheckRecoversTheNoiseAndTheBadElectrode) {
  QVariantMap survey = noisyReciprocals();
  survey["MAX_RECIPROCAL_ERROR"] = 0.25;
  const InputLayer checked = read(run("checkreadings", survey)["OUTPUT"]);
  ASSERT_EQ(checked.size(), read(survey["INPUT"]).size());
  const std::vector<double> resistance = checked.numbers("resistance");
  const std::vector<double> error = checked.numbers("error");
  const std::vector<QString> reasons = checked.textsIfPresent("reason");
  const std::vector<QString> notes = checked.textsIfPresent("note");
  const std::vector<double> a = checked.numbers("a");
  const std::vector<double> m = checked.numbers("m");
  for (std::size_t i = 0; i < checked.size(); ++i) {
    EXPECT_NEAR(error[i] / (0.02 + 2e-4 / std::abs(resistance[i])), 1, 0.25);
    const bool usesNine = a[i] == 8 || a[i] == 9 || m[i] == 8 || m[i] == 9;
    EXPECT_EQ(reasons[i].isEmpty(), !usesNine);
    EXPECT_EQ(notes[i].endsWith("bad electrode 9"), usesNine);
  }
}

TEST_F(Importing, ALooserCheckLiftsEarlierFlagsAndReportsEscapeText) {
  QVariantMap survey = noisyReciprocals();
  survey["INPUT"] = run("checkreadings", survey)["OUTPUT"];
  survey["MAX_RECIPROCAL_ERROR"] = 2;
  EXPECT_THAT(read(run("checkreadings", survey)["OUTPUT"]).numbers("valid"), ::testing::Each(1));

  const QVariantMap named = run("importsurvey", {{"INPUT", path("pairs.csv")}, {"LINE_NAME", "<script>"}});
  run("checkreadings",
      {{"INPUT", named["OUTPUT"]}, {"ELECTRODES", named["OUTPUT_ELECTRODES"]}, {"REPORT", path("r.html")}});
  EXPECT_THAT(readFile(path("r.html")).toStdString(),
              ::testing::AllOf(HasSubstr("&lt;script&gt;"), ::testing::Not(HasSubstr("<script>"))));
}

}  // namespace
}  // namespace geoelectric::testing
