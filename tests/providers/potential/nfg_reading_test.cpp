// What a user reads off the NFG of a real volcano and of a known plate.
#include <QRegularExpression>
#include <cmath>

#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

class NfgReading : public ProcessingTest {
 protected:
  QVariantMap corrected(const QString& table, const QString& crs, const QString& ground) {
    const QVariant stations = run("importstations", {{"INPUT", table}, {"SOURCE_CRS", crs}})["OUTPUT"];
    return {{"INPUT", run("spterraincorrection", {{"INPUT", stations}, {"DEM", ground}, {"GEOMETRY", 1}})["OUTPUT"]},
            {"DEM", ground}};
  }
};

TEST_F(NfgReading, TongariroStaysInTheGroundAndNamesItsWesternLow) {
  SKIP_WITHOUT_SHARED_DATA();
  QVariantMap inputs =
      corrected(shared("field-data/sp/tongariro.dat"), "EPSG:2193", shared("field-data/dem/tongariro-15m.tif"));
  const double datum = read(inputs["INPUT"]).numbers("datum").at(0);
  const QVariantMap result = run("nfgslices", inputs);
  EXPECT_TRUE(QString::fromStdString(log.warnings)
                  .contains(QRegularExpression("a low of .* west of the centre.*the largest.*edge")))
      << log.warnings;

  const InputLayer points = read(result["POINTS"]);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const QStringList label = points.textsIfPresent("label")[i].split(' ');
    EXPECT_NEAR(label.at(1).toDouble(), points.numbers(label[0] == "fit" ? "fitted_ground_depth" : "ground_depth")[i],
                5);
    const PlanPoint peak = points.mapPoints()[i];
    EXPECT_FALSE(std::hypot(points.numbers("fitted_x")[i] - peak.x, points.numbers("fitted_y")[i] - peak.y) > 300);
  }

  const TestRaster ground(inputs["DEM"].toString());
  const TestRaster slices(result["OUTPUT"].toString());
  const double level = datum - slices.descriptions.at(0).split(' ').at(1).toDouble();
  int shown = 0;
  for (std::size_t pixel = 0; pixel < slices.bands[0].size(); ++pixel) {
    if (std::isnan(slices.bands[0][pixel])) continue;
    ++shown;
    // Within the relief of one pixel.
    ASSERT_LT(level, ground.at(0, slices.centreOf(pixel)) + 30);
  }
  EXPECT_GT(shown, 1000);

  inputs.insert({{"DEPTHS_FROM", 1}, {"DEPTHS", QString::number(points.numbers("ground_depth")[0])}});
  const TestRaster draped(run("nfgslices", inputs)["OUTPUT"].toString());
  EXPECT_TRUE(draped.descriptions.at(0).endsWith("m below the ground"));
  EXPECT_NEAR(draped.at(0, points.mapPoints()[0]) / points.numbers("nfg")[0], 1, 0.1);
}

TEST_F(NfgReading, ThePlateUnderTheHillIsOneLongBody) {
  const InputLayer points = read(run(
      "nfgslices", corrected(synthetic("3d/hill-malm-plate.csv"), "EPSG:32649", synthetic("3d/hill.tif")))["POINTS"]);
  EXPECT_THAT(log.warnings, HasSubstr("along one long body"));
  EXPECT_THAT(points.numbers("body"), ::testing::Each(1));
  EXPECT_NEAR(points.numbers("body_length").at(0), 60, 12);
  EXPECT_NEAR(std::remainder(points.numbers("body_strike").at(0), 180), 0, 5);
}

}  // namespace
}  // namespace geoelectric::testing
