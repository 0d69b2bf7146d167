// Sounding tables, and where their electrodes are put.
#include <cmath>

#include "providers/processing/import/import_issue.h"
#include "tests/support/imported_text.h"
#include "tests/support/messages.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::Pointwise;

double schlumbergerFactor(double halfAb, double halfMn) {
  return kPi * (halfAb * halfAb - halfMn * halfMn) / (2 * halfMn);
}

/// Three spreads over 100 Ωm, with MN/2 = 0.5 m. `row` is given AB/2 and the resistance.
std::string soundingRows(const std::function<std::string(double, double)>& row) {
  std::string text;
  for (const double half : {1.5, 4.0, 10.0}) text += row(half, 100 / schlumbergerFactor(half, 0.5)) + '\n';
  return text;
}

TEST(SoundingTables, GiveOneSurveyHoweverTheyAreHeaded) {
  const std::vector<std::string> tables{
      "Site 4\nAB/2 MN/2 R\n" + soundingRows([](double l, double r) { return concat(l, " 0.5 ", r); }),
      "No\tAB / 2 (m)\tMN / 2 (m)\tU (mV)\tI (mA)\n" +
          soundingRows([](double l, double r) { return concat(l * 2, '\t', l, "\t0.5\t", 10 * r, "\t10"); }),
      "AB,MN,R,rhoa\n" + soundingRows([](double l, double r) { return concat(l, ",0.5,", r, ",100"); }),
      "AB,MN,R,rhoa\n" + soundingRows([](double l, double r) { return concat(2 * l, ",1,", r, ",100"); }),
      "AB/2,MN,Ro_a\n" + soundingRows([](double l, double) { return concat(l, ",1,100"); }),
      "AB/2,MN/2,Tension (mV),Courant (mA)\n" +
          soundingRows([](double l, double r) { return concat(l, ",0.5,", 10 * r, ",10"); }),
      "AB/2,MN/2,S1,S2\n-,-,-,-\n" + soundingRows([](double l, double) { return concat(l, ",0.5,100,"); }),
      "AB/2 (m),MN/2 (m),rhoa\nm,m,-\n" + soundingRows([](double l, double) { return concat(l, ",0.5,100"); }),
      "AB/2,K,R\n" + soundingRows([](double l, double r) { return concat(l, ',', 100 / r, ',', r); }),
      "AB/2,MN/2,rhoa\n" + soundingRows([](double l, double) { return concat(l, l < 2 ? ",0.5" : ",", ",100"); }),
      "AB/2 (ft),MN/2 (ft),R\n" +
          soundingRows([](double l, double r) { return concat(l / 0.3048, ',', 0.5 / 0.3048, ',', r); }),
      "AB/2,MN/2,V1 (mV),I1 (mA),V2 (mV),I2 (mA)\n" +
          soundingRows([](double l, double r) { return concat(l, ",0.5,", 9.9 * r, ",10,", 20.2 * r, ",20"); })};
  for (const std::string& table : tables) {
    SCOPED_TRACE(table);
    FileSurvey survey = imported(table);
    EXPECT_THAT(positions(survey, 2), Pointwise(DoubleNear(1e-4), std::vector{-10.0, 10.0, -0.5, 0.5}));
    EXPECT_THAT(survey.column(Column::Rhoa), Each(DoubleNear(100, 0.01)));
    EXPECT_EQ(survey.parts.size(), 1U);
  }
}

TEST(SoundingTables, WennerAndThreeElectrodeSpreads) {
  FileSurvey wenner = imported("a (m),R (ohm)\n2,8\n4,4\n");
  EXPECT_THAT(positions(wenner, 1), ElementsAre(-6, 6, -2, 2));
  EXPECT_NEAR(wenner.column(Column::Rhoa)[0], 32 * kPi, 1e-9);
  const std::string rows = soundingRows([](double l, double r) { return concat(l, ",0.5,", r / 2, ",100,2.5"); });
  for (const char* heading : {"AO", "AB/2"}) {
    FileSurvey three = imported(heading + std::string(",MN/2,R,rhoa,M (mV/V)\n") + rows);
    EXPECT_THAT(positions(three, 1), ElementsAre(-4, -1, -0.5, 0.5));
    EXPECT_THAT(three.column(Column::Rhoa), Each(DoubleNear(100, 0.01)));
    EXPECT_THAT(three.column(Column::Ip), Each(2.5));
  }
}

TEST(SoundingTables, SeveralInOneFile) {
  for (const char* text : {"AB/2,MN/2,20,40\n2,1,10,30\n4,1,11,31\n8,1,12,\n",
                           "station,AB/2,MN/2,rhoa\n20,2,1,10\n,4,1,11\n,8,1,12\n40,2,1,30\n,4,1,31\n",
                           "20\nAB/2,MN/2,rhoa\n2,1,10\n4,1,11\n8,1,12\n\n40\nAB/2,MN/2,rhoa\n2,1,30\n4,1,31\n"}) {
    SCOPED_TRACE(text);
    std::vector<FileSurvey> parts = splitParts(readSurveyText(text, SurveyFormat::Detect, {}));
    ASSERT_EQ(parts.size(), 2U);
    EXPECT_EQ(parts[1].parts[0].name, "40");
    EXPECT_THAT(parts[0].column(Column::Rhoa), ElementsAre(10, 11, 12));
    EXPECT_THAT(parts[1].column(Column::Rhoa), ElementsAre(30, 31));
    EXPECT_EQ(parts[1].electrodes.size(), 6U);
  }
}

class SoundingImport : public ProcessingTest {
 protected:
  /// Those of three soundings with AB/2 up to 10 m, six for each.
  InputLayer electrodesWith(QVariantMap parameters) {
    parameters["INPUT"] = writeFile("ves.csv", "AB/2,MN/2,S1,S2,S3\n4,1,10,20,30\n10,1,11,21,31\n");
    return read(run("importsurvey", parameters)["OUTPUT_ELECTRODES"]);
  }
};

class SoundingFiles : public ProcessingTest {
 protected:
  void expectRead(const QString& file, std::size_t lines, std::size_t count, double k, double rhoa) {
    SCOPED_TRACE(file.toStdString());
    const InputLayer readings = read(run("importsurvey", {{"INPUT", file}})["OUTPUT"]);
    EXPECT_EQ(groupRows(readings.textsIfPresent("line")).size(), lines);
    EXPECT_EQ(readings.size(), count);
    EXPECT_NEAR(readings.numbers("k")[0] / k, 1, 1e-3);
    EXPECT_NEAR(readings.numbers("rhoa")[0] / rhoa, 1, 1e-3);
  }
};

TEST_F(SoundingFiles, TheCases) {
  expectRead(madeUp("02a-sounding-six-columns.csv"), 4, 24, schlumbergerFactor(1, 0.4), 810);
  expectRead(madeUp("02b-sounding-repeats.csv"), 1, 4, 2.356, 99.9);
  expectRead(madeUp("02c-sounding-three-columns.csv"), 1, 10, 2 * kPi, 80);
  expectRead(madeUp("02d-sounding-chinese-gbk.csv"), 1, 3, 12.566, 100);
}

TEST_F(SoundingFiles, TheFieldFiles) {
  SKIP_WITHOUT_SHARED_DATA();
  const QString folder = shared("field-data/soundings/");
  expectRead(folder + "boundiali_ves.csv", 4, 132, schlumbergerFactor(1, 0.4), 107);
  expectRead(folder + "Aung_San_Feb_07_raw.csv", 1, 24, 25.13, 289.82);
  expectRead(folder + "Mawlamyine_data_locations_3.csv", 1, 26, 37.6991, 757.47);
  expectRead(folder + "Mawlamyine_data_locations_1.csv", 1, 26, 37.6991, 1400.55);
  EXPECT_THAT(log.warnings, HasSubstr("1 of 26 readings (13). Each has a note, and 1 are marked not valid"));
}

TEST_F(SoundingImport, ASpreadWithTooWideADipoleIsNamed) {
  const QString file = writeFile("ves.csv", "AB/2,MN/2,rhoa\n2,1,10\n5,5,11\n4,5,11\n9,5,12\n");
  const InputLayer readings = read(run("importsurvey", {{"INPUT", file}})["OUTPUT"]);
  EXPECT_THAT(readings.numbers("valid"), ElementsAre(1, 0, 0, 1));
  EXPECT_THAT(log.warnings, HasSubstr("line 4: MN is not shorter than AB: AB/2 is 4 m and MN/2 5 m"));
}

TEST_F(SoundingImport, AtPointsByNameOrOrder) {
  const QString named = points("EPSG:32633", "name:string,azimuth:double",
                               {{{500300, 4100000, 30}, {"s-03", 0}},
                                {{500100, 4100500, 10}, {"S1", 90}},
                                {{500200, 4100000, 20}, {"S2", QVariant()}}});
  const InputLayer electrodes = electrodesWith({{"POINTS", named}, {"AZIMUTH", 180}});
  EXPECT_NEAR(electrodes.mapPoints()[0].x, 500090, 1e-6);
  EXPECT_NEAR(electrodes.mapPoints()[6].y, 4100010, 1e-6);
  EXPECT_NEAR(electrodes.mapPoints()[12].y, 4099990, 1e-6);
  EXPECT_EQ(electrodes.zValues()[12], 30);

  const QString bare =
      shapes("EPSG:32633", {"Point (500000 4100000)", "Point (500000 4100050)", "Point (500000 4100100)"});
  EXPECT_NEAR(electrodesWith({{"POINTS", bare}}).mapPoints()[11].y, 4100060, 1e-6);
  EXPECT_THAT(log.warned, Says(ImportIssue::MatchedByOrder));
  EXPECT_THAT(
      refusal("importsurvey", {{"INPUT", path("ves.csv")},
                               {"POINTS", points("EPSG:32633", "name:string", {{{500000, 4100000, 0}, {"S1"}}})}}),
      Says(ImportIssue::NoPointForSounding, "S2"));
}

TEST_F(SoundingImport, AlongARouteAndOnADem) {
  const QString route = shapes("EPSG:32633", {"LineString (500000 4100000, 500060 4100080)"});
  const InputLayer even = electrodesWith({{"ROUTE", route}});
  EXPECT_NEAR(even.mapPoints()[11].x, 500036, 1e-6);
  EXPECT_NEAR(even.numbers("distance")[17], 110, 1e-6);

  const QString slope = dem("EPSG:32633", QgsRectangle(499900, 4099900, 500200, 4100200), 2,
                            [](double x, double y) { return 0.75 * (0.6 * (x - 500000) + 0.8 * (y - 4100000)); });
  const InputLayer taped = electrodesWith({{"ROUTE", route}, {"SOUNDING_SPACING", 20}, {"DEM", slope}});
  EXPECT_NEAR(taped.numbers("distance")[6], 12, 1e-3);
  EXPECT_NEAR(taped.numbers("distance")[11], 28, 1e-3);
  EXPECT_NEAR(taped.zValues()[11], 21, 1e-3);

  const QVariantList files{writeFile("a.csv", "AB/2,MN/2,rhoa\n4,1,10\n10,1,11\n"),
                           writeFile("b.csv", "AB/2,MN/2,rhoa\n4,1,10\n10,1,11\n")};
  const InputLayer both = read(run("importsurveys", {{"FILES", files}, {"ROUTES", route}})["OUTPUT_ELECTRODES"]);
  EXPECT_NEAR(both.numbers("distance")[6], 90, 1e-6);
}

}  // namespace
}  // namespace geoelectric::testing
