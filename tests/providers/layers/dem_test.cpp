#include "providers/layers/dem.h"

#include <cmath>

#include <gdal_priv.h>

#include "algorithms/core/statistics.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::_;
using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::IsEmpty;

/// A line over a hill of uniform 100 Ωm.
class HillWithDems : public ProcessingTest {
 protected:
  std::vector<double> correctedBy(const QString& file, QVariantMap more = {}) {
    more.insert(
        {{"INPUT", survey["OUTPUT"]}, {"ELECTRODES", survey["OUTPUT_ELECTRODES"]}, {"DEM", file}, {"METHOD", 2}});
    return read(run("terraincorrection", more)["OUTPUT"]).numbers("rhoa_corrected");
  }

  QVariantMap survey = run("importsurvey", {{"INPUT", madeUp("34-line.ohm")}, {"SOURCE_CRS", "EPSG:32649"}});
};

TEST_F(HillWithDems, ARotatedDemServesAsWellAsOneThatIsNorthUp) {
  for (const char* name : {"34-north-up.tif", "34-rotated-30.tif"}) {
    EXPECT_THAT(correctedBy(madeUp(name)), Each(DoubleNear(100, 0.5))) << name;
    EXPECT_THAT(log.warnings, IsEmpty());
  }
}

TEST_F(HillWithDems, WholeMetresAreSmoothedAndNamed) {
  EXPECT_THAT(correctedBy(madeUp("34-int16.tif")), Each(DoubleNear(100, 3)));
  EXPECT_THAT(log.warned, Says(DemIssue::Rounded, _, _, 0.5));
}

TEST_F(HillWithDems, CellsCopiedFromACoarserDemAreNamed) {
  correctedBy(dem("EPSG:32649", QgsRectangle(511'880, 4'409'880, 512'120, 4'410'120), 2,
                  [](double x, double) { return 100 + 5 * std::sin(std::floor(x / 10) / 3); }));
  EXPECT_THAT(log.warned, Says(DemIssue::Resampled));
}

TEST_F(HillWithDems, FeetTakenForMetresAreNamed) {
  correctedBy(madeUp("34-feet.tif"));
  EXPECT_THAT(log.warnings, HasSubstr("if the DEM is in feet"));
  run("pseudosection",
      {{"INPUT", survey["OUTPUT"]}, {"ELECTRODES", survey["OUTPUT_ELECTRODES"]}, {"DEM", madeUp("34-feet.tif")}});
  EXPECT_THAT(log.warnings, HasSubstr("if the DEM is in feet"));
  run("importsurvey", {{"INPUT", madeUp("34-line.ohm")}, {"SOURCE_CRS", "EPSG:32649"}, {"DEM", madeUp("34-feet.tif")}});
  EXPECT_THAT(log.warnings, HasSubstr("if the DEM is in feet"));
  EXPECT_THAT(correctedBy(madeUp("34-feet.tif"), {{"DEM_UNIT", 2}}), Each(DoubleNear(100, 0.5)));
  EXPECT_THAT(log.warnings, IsEmpty());
}

TEST_F(ProcessingTest, ADemInDegreesMayCrossTheAntimeridian) {
  const auto ground = [](double longitude, double) { return 50 + 1e4 * std::remainder(longitude - 180, 360); };
  std::vector<TestPoint> rows;
  rows.reserve(49);
  for (int i = 0; i < 49; ++i)
    rows.push_back(
        {{std::remainder(179.9997 + 1e-4 * (i % 7), 360), -16.8 + 1e-4 * std::floor(i / 7.0), kNoValue}, {i % 7}});
  const QString stations = points("EPSG:4326", "value:double", rows);
  for (const double middle : {180.0, -180.0}) {
    const QString file = dem("EPSG:4326", QgsRectangle(middle - 0.002, -16.802, middle + 0.002, -16.798), 5e-5, ground);
    const InputLayer placed = read(run("simulatestations", {{"INPUT", stations}, {"DEM", file}})["OUTPUT"]);
    for (std::size_t row = 0; row < rows.size(); ++row)
      EXPECT_NEAR(placed.zValues()[row], ground(rows[row].place.x, 0), 1e-3);
  }
  const TestRaster map(run("spterraincorrection", {{"INPUT", run("simulatestations", {{"INPUT", stations}})["OUTPUT"]},
                                                   {"GEOMETRY", 1}})["GRID"]
                           .toString());
  EXPECT_LT(map.columns * map.geoTransform[1], 0.002);
}

}  // namespace
}  // namespace geoelectric::testing
