#include <algorithm>
#include <cmath>

#include "providers/processing/import/import_issue.h"
#include "tests/support/messages.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

class ImportedAreas : public ProcessingTest {
 protected:
  /// Wenner readings of 100 Ωm along x, on 4 by 3 electrodes 5 m apart.
  QVariantMap importGrid(QVariantMap parameters = {}) {
    parameters["INPUT"] =
        writeFile("grid.dat",
                  "Grid\n4\n3\n5\n5\n1\n3\n0 0 15 0 5 0 10 0 100\n0 5 15 5 5 5 10 5 100\n0 10 15 10 5 10 10 10 100\n");
    const QVariantMap results = run("importsurvey", parameters);
    return {{"INPUT", results["OUTPUT"]}, {"ELECTRODES", results["OUTPUT_ELECTRODES"]}};
  }
};

TEST_F(ImportedAreas, ARouteTakesTheGridsXAxisAndTheDemGivesItsElevations) {
  const QVariantMap grid = importGrid({{"ROUTE", shapes("EPSG:32633", {"LineString (500000 5000000, 500000 5000100)"})},
                                       {"DEM", dem("EPSG:32633", QgsRectangle(499'970, 4'999'980, 500'020, 5'000'040),
                                                   1, [](double x, double) { return 100 + 0.5 * (x - 500'000); })}});
  EXPECT_THAT(log.warned, Says(ImportIssue::GridMayBeTaped));
  const InputLayer electrodes = read(grid["ELECTRODES"]);
  EXPECT_NEAR(electrodes.mapPoints().back().x, 499'990, 1e-6);
  EXPECT_NEAR(electrodes.mapPoints().back().y, 5'000'015, 1e-6);
  EXPECT_NEAR(electrodes.zValues().back(), 95, 1e-4);
  EXPECT_TRUE(std::isnan(electrodes.numbers("distance").back()));
  for (const InputLayer& readings : {read(grid["INPUT"]), read(run("checkreadings", grid)["OUTPUT"])}) {
    EXPECT_NEAR(readings.mapPoints()[2].x, 499'990, 1e-6);
    EXPECT_NEAR(readings.mapPoints()[2].y, 5'000'007.5, 1e-6);
    EXPECT_NEAR(readings.zValues()[2], 95 - 0.519 * 5, 0.005);
  }
}

TEST_F(ImportedAreas, TheAlgorithmsForLinesPointToThoseForAreas) {
  QVariantMap grid = importGrid();
  for (const char* id : {"invert", "pseudosection", "terraincorrection"})
    EXPECT_THAT(failure(id, grid), ::testing::AllOf(HasSubstr("invertvolume"), HasSubstr("3D from the DEM"))) << id;
  grid["OUTPUT"] = path("line.dat");
  EXPECT_THAT(failure("exportsurvey", grid), HasSubstr("invertvolume"));
}

TEST_F(ImportedAreas, AbsentFactorsComeFromStraightLineDistances) {
  std::vector<TestPoint> rows;
  rows.reserve(9);
  for (int i = 0; i < 9; ++i) rows.push_back({{4.0 * (i % 3), 5 * std::floor(i / 3.0), 3.0 * (i % 3)}, {i + 1}});
  const QVariantMap results =
      run("checkreadings", {{"ELECTRODES", points("", "electrode:integer", rows)},
                            {"INPUT", points("", "a:integer,b:integer,m:integer,n:integer,resistance:double",
                                             {{{kNoValue}, {1, 4, 2, 5, 1.0}}})}});
  EXPECT_NEAR(read(results["OUTPUT"]).numbers("k")[0], 10 * kPi / (2 - std::numbers::sqrt2), 1e-9);
}

TEST_F(ImportedAreas, AUnifiedExportComesBackAtTheSamePlaces) {
  QVariantMap grid = importGrid({{"ROUTE", shapes("EPSG:32633", {"LineString (500000 5000000, 500030 5000040)"})}});
  grid.insert({{"FORMAT", 1}, {"OUTPUT", path("area.ohm")}});
  run("exportsurvey", grid);
  const QVariantMap again = run("importsurvey", {{"INPUT", path("area.ohm")}, {"SOURCE_CRS", "EPSG:32633"}});
  const PlanPoint last = read(again["OUTPUT_ELECTRODES"]).mapPoints().back();
  EXPECT_NEAR(last.x, 500'001, 1e-6);
  EXPECT_NEAR(last.y, 5'000'018, 1e-6);
  EXPECT_NEAR(read(again["OUTPUT"]).numbers("rhoa")[2], 100, 1e-6);
}

TEST_F(ImportedAreas, RealSurveysAreReadAndChecked) {
  SKIP_WITHOUT_SHARED_DATA();
  struct Case {
    const char* file;
    std::size_t electrodes;
    std::size_t readings;
    const char* field;
    double first;
  };
  for (const Case& own : {Case{"field-data/3d/gallery.dat", 126, 753, "rhoa", 181.16},
                          {"field-data/3d/gallery.dat", 126, 753, "resistance", 181.16 / (15 * kPi)},
                          {"field-data/3d/gallery.dat", 126, 753, "ip", 4.37},
                          {"field-data/3d/rcp.ohm", 516, 16'476, "resistance", 1.71108}}) {
    const QVariantMap results = run("importsurvey", {{"INPUT", shared(own.file)}});
    EXPECT_THAT(log.all, HasSubstr("over an area"));
    EXPECT_EQ(read(results["OUTPUT_ELECTRODES"]).size(), own.electrodes);
    const InputLayer checked = read(
        run("checkreadings", {{"INPUT", results["OUTPUT"]}, {"ELECTRODES", results["OUTPUT_ELECTRODES"]}})["OUTPUT"]);
    EXPECT_EQ(checked.size(), own.readings);
    EXPECT_NEAR(checked.numbers(own.field)[0], own.first, 1e-9) << own.file;
  }
}

TEST_F(ImportedAreas, TheBlockOnTheHillIsAnArea) {
  const QVariantMap results = run("importsurvey", {{"INPUT", synthetic("3d/hill-blocks-noisy.ohm")}});
  EXPECT_THAT(log.all, HasSubstr("over an area"));
  EXPECT_EQ(read(results["OUTPUT_ELECTRODES"]).size(), 120U);
  const InputLayer checked = read(
      run("checkreadings", {{"INPUT", results["OUTPUT"]}, {"ELECTRODES", results["OUTPUT_ELECTRODES"]}})["OUTPUT"]);
  EXPECT_EQ(checked.size(), 1120U);
  EXPECT_EQ(checked.numbers("a")[0], 1);
}

TEST_F(ImportedAreas, AWalkedTrackIsARouteWithHeights) {
  const InputLayer electrodes = read(run("importsurvey", {{"INPUT", madeUp("06-line.dat")},
                                                          {"ELECTRODE_FILE", madeUp("11-gps-track.txt")},
                                                          {"SOURCE_CRS", "EPSG:4326"}})["OUTPUT_ELECTRODES"]);
  EXPECT_NEAR(electrodes.zValues().front(), 100, 1e-6);
  EXPECT_NEAR(electrodes.zValues().back(), 103, 0.05);
  EXPECT_NEAR(electrodes.mapPoints().back().y, 50.00027, 3e-6);
}

}  // namespace
}  // namespace geoelectric::testing
