#include <QDir>
#include <algorithm>
#include <cmath>

#include <qgsvectorlayer.h>

#include "providers/layers/compat.h"
#include "providers/processing/import/import_issue.h"
#include "tests/support/messages.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::Not;
using ::testing::Pointwise;

class ManyLines : public ProcessingTest {
 protected:
  /// Wenner readings of 100 Ωm on seven electrodes 5 m apart, from `start` on.
  QString lineFile(const QString& name, int start = 0, double elevation = kNoValue) {
    std::string text = "Line\n5\n1\n4\n0\n0\n";
    for (int i = 0; i < 4; ++i) text += concat(start + 5 * i, " 5 100\n");
    text += std::isnan(elevation) ? "0\n"
                                  : concat("1\n2\n", start, " ", elevation, "\n", start + 30, " ", elevation, "\n1\n");
    return writeFile(name, QByteArray::fromStdString(text));
  }

  QString namedRoutes(const QMap<QString, QString>& wkt) {
    QString id = shapes("EPSG:32633", wkt.values());
    auto* layer = qobject_cast<QgsVectorLayer*>(QgsProcessingUtils::mapLayerFromString(id, context));
    layer->addExpressionField(QString("array_get(array('%1'), $id - 1)").arg(wkt.keys().join("','")),
                              compat::field("profile", QMetaType::QString));
    return id;
  }

  QVariantMap along(const QString& file, const QString& wkt, QVariantMap parameters = {}) {
    parameters.insert({{"INPUT", file}, {"ROUTE", shapes("EPSG:32633", {wkt})}});
    return run("importsurvey", parameters);
  }

  static QVariantMap both(const QVariantMap& first, const QVariantMap& second, int join = 0) {
    return {{"INPUTS", QVariantList{first["OUTPUT"], second["OUTPUT"]}},
            {"ELECTRODE_LAYERS", QVariantList{first["OUTPUT_ELECTRODES"], second["OUTPUT_ELECTRODES"]}},
            {"JOIN", join}};
  }

  static QVariantMap asSurvey(const QVariantMap& results) {
    return {{"INPUT", results["OUTPUT"]}, {"ELECTRODES", results["OUTPUT_ELECTRODES"]}};
  }
};

constexpr const char* kEastwards = "LineString (500000 5000000, 500100 5000000)";
constexpr const char* kNorthwards = "LineString (500010 4999990, 500010 5000100)";

TEST_F(ManyLines, EachFileTakesTheRouteOfItsName) {
  QVariantMap parameters{
      {"FILES", QStringList{lineFile("p1_wenner.dat", 0, 100), lineFile("P10.dat", 0, 107)}},
      {"ROUTES",
       namedRoutes({{"p1", kEastwards}, {"p10", kNorthwards}, {"p2", "LineString (500000 5000050, 500100 5000050)"}})}};
  const QVariantMap results = run("importsurveys", parameters);
  const std::string crossing =
      "lines p1_wenner and P10 differ by 7.00 m where they cross, at (500010.0, 5000000.0); P10 is";
  EXPECT_THAT(log.warnings, HasSubstr(crossing));
  EXPECT_THAT(log.warned, Says(ImportIssue::UnusedRoutes, "p2"));
  const InputLayer electrodes = read(results["OUTPUT_ELECTRODES"]);
  ASSERT_EQ(electrodes.size(), 14U);
  EXPECT_NEAR(electrodes.mapPoints()[6].x, 500'030, 1e-6);
  EXPECT_NEAR(electrodes.mapPoints()[13].y, 5'000'020, 1e-6);
  EXPECT_NEAR(read(results["OUTPUT"]).mapPoints()[4].y, 4'999'997.5, 1e-6);
  run("checkreadings", asSurvey(results));
  EXPECT_THAT(log.warnings, HasSubstr(crossing));

  parameters["DEM"] =
      dem("EPSG:32633", QgsRectangle(499'950, 4'999'950, 500'080, 5'000'080), 2, [](double, double) { return 40; });
  EXPECT_THAT(read(run("importsurveys", parameters)["OUTPUT_ELECTRODES"]).zValues(), Each(DoubleNear(40, 1e-6)));
  EXPECT_THAT(log.warnings, Not(HasSubstr("differ by")));
  parameters["FILES"] = parameters["FILES"].toStringList() << lineFile("p3.dat");
  EXPECT_THAT(refusal("importsurveys", parameters), Says(ImportIssue::UnplacedOnDem));
  parameters.remove("DEM");
  EXPECT_THAT(refusal("importsurveys", parameters), Says(ImportIssue::NotAllOnMap, "p3"));
}

TEST_F(ManyLines, FilesWithoutAPlaceAreNamed) {
  QDir(folder.path()).mkdir("other");
  const QVariantMap results =
      run("importsurveys", {{"FILES", QStringList{lineFile("a.dat"), lineFile("other/a.dat")}}});
  EXPECT_THAT(log.warned, Says(ImportIssue::StackedLines, "a, a (2)"));
  EXPECT_EQ(read(results["OUTPUT"]).textsIfPresent("line").back(), "a (2)");
  EXPECT_THAT(failure("importsurveys", {{"FILES", QStringList{path("a.dat"), writeFile("b.dat", "nothing")}}}),
              HasSubstr("b.dat: "));
}

TEST_F(ManyLines, AListPlacesItsFilesAndProtectsThem) {
  lineFile("line one.dat", -5);
  writeFile("Two.csv", "xA,xB,xM,xN,rhoa\n0,15,5,10,100\n");
  for (const char* name : {"all.pro", "all.txt"}) {
    for (const QByteArray& text : {QByteArray("line one.dat\t0.5\t2\t9\t2\r\ntwo.csv 7 0 7 9\r\n"),
                                   QByteArray("file;x1;y1;x2;y2\nline one.dat;0,5;2;9;2\nTwo.csv;7;0;7;9\n")}) {
      const QStringList files{path("Two.csv"), writeFile(name, text)};
      const InputLayer electrodes = read(run("importsurveys", {{"FILES", files}})["OUTPUT_ELECTRODES"]);
      ASSERT_EQ(electrodes.size(), 11U);
      EXPECT_NEAR(electrodes.mapPoints()[0].x, -4.5, 1e-9);
      EXPECT_NEAR(electrodes.mapPoints()[10].y, 15, 1e-9);
    }
  }
  EXPECT_THAT(failure("importsurveys", {{"FILES", QStringList{path("all.pro")}}, {"OUTPUT", path("Two.csv")}}),
              HasSubstr("would overwrite"));
  EXPECT_THAT(failure("importsurveys", {{"FILES", QStringList{writeFile("bad.pro", "gone.dat 0 0 1 1\n")}}}),
              HasSubstr("gone.dat"));
}

TEST_F(ManyLines, AnElectrodeFileBesideASurveyPlacesIt) {
  const QStringList files{lineFile("p1_wenner.dat"), lineFile("p11.dat"),
                          writeFile("p1.csv", "x,y\n500000,5000000\n500018,5000024\n")};
  writeFile("p11_gps.csv", "x,y\n500100,5000000\n500100,5000031\n");
  QVariantMap parameters{{"FILES", files}, {"SOURCE_CRS", "EPSG:32633"}};
  const InputLayer electrodes = read(run("importsurveys", parameters)["OUTPUT_ELECTRODES"]);
  ASSERT_EQ(electrodes.size(), 14U);
  EXPECT_NEAR(electrodes.mapPoints()[1].x, 500'003, 1e-6);
  EXPECT_NEAR(electrodes.mapPoints()[13].y, 5'000'030, 1e-6);
  parameters["OUTPUT"] = path("p11_gps.csv");
  EXPECT_THAT(failure("importsurveys", parameters), HasSubstr("would overwrite"));
}

TEST_F(ManyLines, HaldeComesFromItsList) {
  SKIP_WITHOUT_SHARED_DATA();
  const QVariantMap results =
      run("importsurveys", {{"FILES", QStringList{shared("field-data/3d/halde/3dprofile1.pro")}}});
  EXPECT_EQ(read(results["OUTPUT"]).size(), 8689U);
  const InputLayer electrodes = read(results["OUTPUT_ELECTRODES"]);
  ASSERT_EQ(electrodes.size(), 704U);
  EXPECT_NEAR(electrodes.mapPoints().front().x, 0, 1e-9);
  EXPECT_NEAR(electrodes.mapPoints().back().x, 31.25, 1e-9);
  EXPECT_NEAR(electrodes.mapPoints().back().y, 10, 1e-9);
}

TEST_F(ManyLines, AichigKeepsItsTapedDistancesAndItsCrossingsAreNamed) {
  SKIP_WITHOUT_SHARED_DATA();
  QStringList files;
  for (const QFileInfo& file : QDir(shared("field-data/3d/aichig")).entryInfoList({"*.dat"})) files << file.filePath();
  const QVariantMap results = run("importsurveys", {{"FILES", files}, {"SOURCE_CRS", "EPSG:32632"}});
  // p1 and p3 are both at 519 m throughout, and p2 is at 511 and 510 m where it crosses them.
  EXPECT_EQ(QString::fromStdString(log.warnings).count("where they cross"), 2);
  EXPECT_THAT(log.warnings, HasSubstr("SSW-NNE differ by 8.00 m"));
  EXPECT_THAT(log.warnings, HasSubstr("S-N differ by 9.00 m"));
  EXPECT_THAT(log.warned, Says(ImportIssue::AgainstItsName, "S", "N"));
  EXPECT_EQ(read(results["OUTPUT"]).size(), 3204U);
  const InputLayer electrodes = read(results["OUTPUT_ELECTRODES"]);
  ASSERT_EQ(electrodes.size(), 208U);
  const std::vector<PlanPoint> places = electrodes.mapPoints();
  const std::vector<double> z = electrodes.zValues();
  for (std::size_t i = 1; i < 208; ++i) {
    if (i == 120 || i == 174) continue;
    EXPECT_NEAR(std::hypot(places[i].x - places[i - 1].x, places[i].y - places[i - 1].y, z[i] - z[i - 1]), 2, 1e-4)
        << i;
  }
  EXPECT_LT(std::hypot(places[119].x - 653'964, places[119].y - 5'547'580), 1.5);
}

TEST_F(ManyLines, MergingKeepsEveryRowAndAttributeAcrossCrss) {
  const QVariantMap first =
      along(lineFile("a.dat", 0, 100), kEastwards, {{"OUTPUT", path("r.gpkg")}, {"OUTPUT_ELECTRODES", path("e.gpkg")}});
  const QVariantMap second =
      along(writeFile("a.csv", "xA,xB,xM,xN,rhoa,weather\n0,15,5,10,50,7\n0,0,5,10,50,8\n"), kNorthwards,
            {{"TARGET_CRS", "EPSG:4326"}, {"ELECTRODE_FILE", writeFile("z.csv", "distance,z\n0,102\n15,102\n")}});
  QVariantMap parameters = both(first, second);
  parameters["OUTPUT"] = path("merged.gpkg");
  const QVariantMap results = run("mergesurveys", parameters);
  EXPECT_THAT(log.warned, Says(ImportIssue::Renamed, "a", 2, "a (2)"));
  EXPECT_THAT(log.warnings, HasSubstr("lines a and a (2) differ by 2.00 m"));
  const InputLayer readings = read(results["OUTPUT"]);
  ASSERT_EQ(readings.size(), 6U);
  EXPECT_EQ(readings.textsIfPresent("line")[5], "a (2)");
  EXPECT_EQ(readings.numbers("weather")[5], 8);
  EXPECT_TRUE(std::isnan(readings.numbers("weather")[0]));
  EXPECT_FALSE(readings.flagsIfPresent("valid", true)[5]);
  const InputLayer electrodes = read(results["OUTPUT_ELECTRODES"]);
  EXPECT_EQ(electrodes.crs().authid(), "EPSG:32633");
  EXPECT_NEAR(electrodes.mapPoints().back().y, 5'000'005, 1e-4);
  EXPECT_EQ(electrodes.zValues().back(), 102);

  parameters["OUTPUT"] = path("e.gpkg");
  EXPECT_THAT(failure("mergesurveys", parameters), HasSubstr("would overwrite ELECTRODE_LAYERS"));
  EXPECT_THAT(failure("mergesurveys", both(first, run("importsurvey", {{"INPUT", path("a.dat")}}))),
              HasSubstr("no CRS"));
}

TEST_F(ManyLines, SpreadsThatOverlapOrAbutJoinIntoOneLine) {
  for (const int start : {20, 35}) {
    const QVariantMap later = run("importsurvey", {{"INPUT", lineFile("later.dat", start)}});
    const QVariantMap earlier = run("importsurvey", {{"INPUT", lineFile("earlier.dat")}});
    QVariantMap parameters = both(later, earlier, 1);
    parameters["ELECTRODE_LAYERS"] = both(earlier, later)["ELECTRODE_LAYERS"];
    const QVariantMap results = run("mergesurveys", parameters);
    std::vector<double> distances;
    for (int x = 0; x <= start + 30; x += 5) distances.push_back(x);
    EXPECT_THAT(read(results["OUTPUT_ELECTRODES"]).numbers("distance"), Pointwise(DoubleNear(1e-9), distances));
    const InputLayer readings = read(run("checkreadings", asSurvey(results))["OUTPUT"]);
    EXPECT_EQ(readings.numbers("a")[0], start / 5 + 1);
    EXPECT_EQ(readings.numbers("a")[4], 1);
    EXPECT_THAT(readings.textsIfPresent("line"), Each(QString("earlier")));
    EXPECT_EQ(readings.textsIfPresent("source_line")[0], "later");
    EXPECT_THAT(readings.numbers("rhoa"), Each(DoubleNear(100, 1e-9)));
  }
}

TEST_F(ManyLines, CrossingLinesJoinIntoAnAreaAndParallelOnesStayApart) {
  const QVariantMap east = along(lineFile("east.dat"), kEastwards);
  const QVariantMap area = run("mergesurveys", both(east, along(lineFile("north.dat"), kNorthwards), 1));
  EXPECT_EQ(read(area["OUTPUT_ELECTRODES"]).size(), 13U);
  EXPECT_EQ(read(area["OUTPUT"]).numbers("n")[4], 3);
  EXPECT_THAT(failure("invert", asSurvey(area)), HasSubstr("invertvolume"));
  const QVariantMap beside = along(lineFile("beside.dat"), "LineString (500000 5000005, 500100 5000005)");
  EXPECT_EQ(read(run("mergesurveys", both(east, beside, 1))["OUTPUT_ELECTRODES"]).size(), 14U);
  EXPECT_THAT(log.warned, Says(ImportIssue::NotJoined, "east, beside"));
}

TEST_F(ManyLines, ARollAlongBecomesOneLine) {
  const QVariantMap rolls =
      run("importsurveys", {{"FILES", QStringList{madeUp("12-roll-1.csv"), madeUp("12-roll-2.csv")}}});
  const QVariantMap results = run("mergesurveys", {{"INPUTS", QVariantList{rolls["OUTPUT"]}},
                                                   {"ELECTRODE_LAYERS", QVariantList{rolls["OUTPUT_ELECTRODES"]}},
                                                   {"JOIN", 1}});
  EXPECT_EQ(read(results["OUTPUT"]).size(), 36U);
  const std::vector<double> distances = read(results["OUTPUT_ELECTRODES"]).numbers("distance");
  ASSERT_EQ(distances.size(), 20U);
  EXPECT_NEAR(distances.back(), 38, 1e-9);
}

}  // namespace
}  // namespace geoelectric::testing
