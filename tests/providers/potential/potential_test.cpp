#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/potential/nfg/options.h"
#include "algorithms/potential/terrain_correction/correction.h"
#include "providers/layers/stations.h"
#include "providers/processing/potential/sp_terrain_correction.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::_;

constexpr PlanPoint kSite{520000, 4410000};  // In UTM 14N, which the Texas North state plane in feet also covers
const char* const kUtm = "EPSG:32614";

class PotentialTest : public ProcessingTest {
 protected:
  using Field = std::function<double(SpacePoint)>;

  /// Metres along and across a line that runs 30° north of east, in UTM.
  static PlanPoint onMap(double along, double across) {
    return {kSite.x + along * std::cos(kPi / 6) - across * std::sin(kPi / 6),
            kSite.y + along * std::sin(kPi / 6) + across * std::cos(kPi / 6)};
  }

  /// Lines of 61 stations, 5 m apart and 10 m from each other, with the field as a function of along, across and z.
  QString survey(int sideLines, const Field& field, const QString& crs = kUtm, const Field& ground = {}) {
    std::vector<TestPoint> rows;
    for (int j = -sideLines; j <= sideLines; ++j) {
      for (int i = 30; i >= -30; --i) {
        const PlanPoint p = reproject(onMap(5.0 * i, 10.0 * j), kUtm, crs);
        const double z = ground ? ground({5.0 * i, 10.0 * j}) : 0;
        rows.push_back({{p.x, p.y, kNoValue}, {QString("L%1").arg(j), field({5.0 * i, 10.0 * j, z})}});
      }
    }
    return points(crs, "line:string,value:double", rows);
  }

  QString terrain(const Field& ground) {
    return dem(
        kUtm, QgsRectangle(kSite.x - 400, kSite.y - 400, kSite.x + 400, kSite.y + 400), 4, [&](double x, double y) {
          const PlanPoint p{x - kSite.x, y - kSite.y};
          return ground(
              {p.x * std::cos(kPi / 6) + p.y * std::sin(kPi / 6), p.y * std::cos(kPi / 6) - p.x * std::sin(kPi / 6)});
        });
  }

  double first(const QVariant& layer, const QString& field) { return read(layer).numbers(field).at(0); }

  static double pole(SpacePoint p) { return 2000 / std::hypot(p.x - 12, p.y, p.z + 22); }
  static double sheet(SpacePoint p) {
    return 80 * std::log((square(p.x - 10) + square(p.z + 12)) / (square(p.x + 14) + square(p.z + 36)));
  }
  static double ridge(SpacePoint p) { return 25 * std::exp(-square(p.x / 50)); }
  static double dome(SpacePoint p) { return 25 * std::exp(-square(p.x / 50) - square(p.y / 50)); }
};

TEST_F(PotentialTest, EveryCrsGivesTheSamePhysicsAndRastersOverTheSource) {
  std::vector<double> reference;
  for (const QString crs : {kUtm, "EPSG:4326", "EPSG:2275", "EPSG:3857"}) {
    SCOPED_TRACE(crs.toStdString());
    const auto offset = [&](PlanPoint found, PlanPoint truth) {
      const PlanPoint p = reproject(found, crs, kUtm);
      return std::hypot(p.x - truth.x, p.y - truth.y);
    };
    const QVariantMap section = run("nfgsection", {{"INPUT", survey(0, pole, crs)}});
    EXPECT_LT(offset(read(section["POINTS"]).mapPoints().at(0), onMap(12, 0)), 1);
    EXPECT_LT(offset(TestRaster(section["SECTION"].toString()).peakOf(0), onMap(12, -section["DEPTH"].toDouble())), 3);
    const QVariantMap slices = run("nfgslices", {{"INPUT", survey(12, pole, crs)}, {"DEPTHS", "10, 25"}});
    const TestRaster raster(slices["OUTPUT"].toString());
    EXPECT_EQ(raster.crs, crs);
    EXPECT_EQ(raster.descriptions, QStringList({"depth 10 m", "depth 25 m"}));
    EXPECT_LT(offset(raster.peakOf(1), onMap(12, 0)), 3);
    EXPECT_TRUE(std::isnan(raster.bands[0].front()));
    const QVariantMap sheets = run("spthinsheet", {{"INPUT", survey(0, sheet, crs)}});
    const QVariantMap corrected =
        run("spterraincorrection", {{"INPUT", survey(0, sheet, crs, ridge)}, {"DEM", terrain(ridge)}});
    const std::vector<double> physics{section["DEPTH"].toDouble(),
                                      section["FITTED_DEPTH"].toDouble(),
                                      first(section["POINTS"], "nfg"),
                                      slices["DEPTH"].toDouble(),
                                      slices["FITTED_DEPTH"].toDouble(),
                                      first(slices["POINTS"], "nfg"),
                                      sheets["TOP_DEPTH"].toDouble(),
                                      first(sheets["OUTPUT"], "dip_direction"),
                                      read(corrected["OUTPUT"]).numbers("corrected")[30]};
    if (reference.empty()) reference = physics;
    for (std::size_t k = 0; k < physics.size(); ++k) EXPECT_NEAR(physics[k] / reference[k], 1, 0.005) << k;
  }
  EXPECT_NEAR(reference[1], 22, 0.01);
  EXPECT_NEAR(reference[4], 22, 0.01);
  EXPECT_NEAR(reference[6], 12, 0.01);
  EXPECT_NEAR(reference[7], 240.15, 0.05);
}

TEST_F(PotentialTest, CorrectedProfilesFeedTheSheetWithDepthsBelowTheGround) {
  const QString ground = terrain(ridge);
  const QVariantMap corrected =
      run("spterraincorrection",
          {{"INPUT", survey(1, sheet, kUtm, ridge)}, {"DEM", ground}, {"METHOD", 0}, {"REPORT", path("c.html")}});
  EXPECT_NEAR(corrected["DATUM_USED"].toDouble(), 25, 0.01);
  EXPECT_NEAR(read(corrected["OUTPUT"]).zValues()[0], 25, 0.01);
  const QVariantMap sheets =
      run("spthinsheet",
          {{"INPUT", corrected["OUTPUT"]}, {"FIELD", "corrected"}, {"DEM", ground}, {"REPORT", path("s.html")}});
  EXPECT_EQ(read(sheets["OUTPUT"]).size(), 3);
  EXPECT_NEAR(first(sheets["OUTPUT"], "top_depth"), 37, 0.4);
  EXPECT_NEAR(first(sheets["OUTPUT"], "ground_depth"), 12 + ridge({10}), 0.4);
  EXPECT_NEAR(first(sheets["OUTPUT"], "dip_angle"), 45, 0.5);
  run("nfgsection", {{"INPUT", corrected["OUTPUT"]}, {"FIELD", "value"}, {"DEM", ground}});
  EXPECT_THAT(log.warned, Says(StationIssue::UncorrectedOnDatum));
  EXPECT_THAT(refusal("spterraincorrection", {{"INPUT", survey(0, sheet)}, {"DEM", ground}, {"DATUM", 10}}),
              Says(CorrectionIssue::DatumBelowGround, 10, ::testing::DoubleNear(25.5, 0.5)));
}

TEST_F(PotentialTest, ACorrectedMapFeedsTheSlices) {
  const QString ground = terrain(dome);
  const QVariantMap corrected =
      run("spterraincorrection",
          {{"INPUT", survey(15, pole, kUtm, dome)}, {"DEM", ground}, {"METHOD", 0}, {"GEOMETRY", 1}});
  EXPECT_NEAR(TestRaster(corrected["GRID"].toString()).at(0, onMap(12, 0)), pole({12, 0, 25}), 0.2);
  for (const int method : {0, 1}) {
    const QVariantMap slices = run("nfgslices", {{"INPUT", corrected["OUTPUT"]}, {"DEM", ground}, {"METHOD", method}});
    EXPECT_NEAR(first(slices["POINTS"], "fitted_depth"), 47, 0.5);
    EXPECT_NEAR(first(slices["POINTS"], "fitted_ground_depth"), 22 + dome({12}), 0.5);
    EXPECT_THAT(log.warned, ::testing::Not(Says(NfgIssue::NotLevel)));
  }
}

TEST_F(PotentialTest, TheDefaultsFindAnElectrodeUnderARealHill) {
  const QString hill = synthetic("3d/hill.tif");
  const QVariant stations =
      run("importstations", {{"INPUT", synthetic("3d/hill-malm-point.csv")}, {"SOURCE_CRS", "EPSG:32649"}})["OUTPUT"];
  const QVariantMap corrected = run("spterraincorrection", {{"INPUT", stations}, {"DEM", hill}});
  EXPECT_THAT(log.warned, Says(ProfileIssue::TakenAsMap));
  const QVariant sources = run("nfgslices", {{"INPUT", corrected["OUTPUT"]}, {"DEM", hill}})["POINTS"];
  const PlanPoint found = read(sources).mapPoints().at(0);
  EXPECT_LT(std::hypot(found.x - 512'010, found.y - 4'409'995), 0.5);
  EXPECT_NEAR(first(sources, "fitted_ground_depth"), 25, 0.3);
}

TEST_F(PotentialTest, TheDipoleLayerSaysHowFarItIsFromInsulatingAir) {
  for (const int geometry : {0, 1}) {
    QVariantMap inputs{
        {"INPUT", survey(8 * geometry, pole, kUtm, dome)}, {"DEM", terrain(dome)}, {"GEOMETRY", geometry}};
    const std::vector<double> air = read(run("spterraincorrection", inputs)["OUTPUT"]).numbers("corrected");
    EXPECT_THAT(log.warned, ::testing::Not(Says(CorrectionIssue::MethodsDiffer)));
    inputs["METHOD"] = 0;
    std::vector<double> gaps = read(run("spterraincorrection", inputs)["OUTPUT"]).numbers("corrected");
    for (std::size_t i = 0; i < gaps.size(); ++i) gaps[i] -= air[i];
    EXPECT_THAT(
        log.warned,
        ::testing::Contains(::testing::AllOf(
            Says(CorrectionIssue::MethodsDiffer),
            Says(CorrectionIssue::Disagreement, ::testing::DoubleNear(quantile(gaps, 1) - quantile(gaps, 0), 1e-4)))));
    const auto swell = [](SpacePoint p) { return dome(p) / 100; };
    inputs["INPUT"] = survey(8 * geometry, pole, kUtm, swell);
    inputs["DEM"] = terrain(swell);
    run("spterraincorrection", inputs);
    EXPECT_THAT(log.warned, ::testing::Not(Says(CorrectionIssue::MethodsDiffer)));
  }
}

TEST_F(PotentialTest, StationsThatFormNoProfilesAreCorrectedAsAMap) {
  // One name for all, a name for each, and names that leave most on lines of three.
  for (const auto& lineOf : std::vector<std::function<int(int)>>{[](int) { return 0; }, [](int i) { return i; },
                                                                 [](int i) { return i < 12 ? -1 : i / 3; }}) {
    std::vector<TestPoint> rows;
    for (int i = 0; i < 144; ++i) {
      const std::div_t node = std::div(i, 12);
      SpacePoint p{10.0 * node.rem - 55, 10.0 * node.quot - 55};
      p.z = dome(p);
      rows.push_back({p, {lineOf(i), pole(p)}});
    }
    const QString stations = points("", "line:integer,value:double", rows);
    const QVariantMap map = run("spterraincorrection", {{"INPUT", stations}, {"GEOMETRY", 1}});
    const QVariantMap unasked = run("spterraincorrection", {{"INPUT", stations}});
    EXPECT_THAT(log.warned, Says(ProfileIssue::TakenAsMap));
    EXPECT_EQ(read(unasked["OUTPUT"]).numbers("corrected"), read(map["OUTPUT"]).numbers("corrected"));
    EXPECT_TRUE(unasked.contains("GRID"));
  }
  EXPECT_FALSE(run("spterraincorrection", {{"INPUT", survey(1, pole)}}).contains("GRID"));
}

TEST_F(PotentialTest, ProfilesOverAnAreaWarnOnlyWhereTheGroundIsNot2D) {
  QVariantMap inputs{{"INPUT", survey(8, pole, kUtm, dome)}, {"DEM", terrain(dome)}, {"DATUM", 26}};
  std::vector<double> gaps = read(run("spterraincorrection", inputs)["OUTPUT"]).numbers("corrected");
  const std::string warnings = log.warnings;
  inputs["GEOMETRY"] = 1;
  const std::vector<double> map = read(run("spterraincorrection", inputs)["OUTPUT"]).numbers("corrected");
  for (std::size_t i = 0; i < gaps.size(); ++i) gaps[i] -= map[i];
  EXPECT_THAT(warnings, HasSubstr(concat("differ from a map by ", quantile(gaps, 1) - quantile(gaps, 0))));
  run("spterraincorrection", {{"INPUT", survey(8, sheet, kUtm, ridge)}, {"DEM", terrain(ridge)}});
  EXPECT_EQ(log.warnings, "");
}

TEST_F(PotentialTest, TheSimulatedSpheresPureAnomalyPointsAtItsCentre) {
  const QVariantMap simulated = run("simulatestations", {{"INPUT", survey(0, pole)}, {"MODEL", 1}});
  EXPECT_NEAR(simulated["DEPTH"].toDouble(), 20, 1e-6);
  const QString electrode = QString("%1,%2").arg(onMap(20, 0).x, 0, 'f').arg(onMap(20, 0).y, 0, 'f');
  const QVariantMap pure =
      run("pureanomaly", {{"INPUT", simulated["OUTPUT"]}, {"SOURCE", electrode}, {"SOURCE_DEPTH", 20}});
  EXPECT_NEAR(pure["STRENGTH_USED"].toDouble() / (4000 * kPi), 1, 1e-3);
  const QVariantMap section = run("nfgsection", {{"INPUT", pure["OUTPUT"]}, {"FIELD", "anomaly"}});
  EXPECT_NEAR(section["DEPTH"].toDouble(), 20, 4);
  EXPECT_NEAR(section["FITTED_DEPTH"].toDouble(), 20, 1);
}

TEST_F(PotentialTest, EveryModelRunsOnItsDefaults) {
  for (int model = 0; model < 5; ++model) {
    const std::vector<double> values =
        read(run("simulatestations", {{"INPUT", survey(1, pole)}, {"MODEL", model}})["OUTPUT"]).numbers("value");
    EXPECT_NEAR(model < 3 ? quantile(values, 1) : -quantile(values, 0), model == 2 ? 40 : 100, 12) << model;
  }
}

TEST_F(PotentialTest, BadInputIsNamed) {
  const QString line = survey(0, pole);
  EXPECT_THAT(failure("nfgsection", {{"INPUT", line}, {"FIELD", "mv"}}), HasSubstr("mv"));
  EXPECT_THAT(failure("nfgslices", {{"INPUT", line}}), HasSubstr("along one line"));
  EXPECT_THAT(refusal("nfgslices", {{"INPUT", survey(3, pole)}, {"DEPTHS", "5, -5"}}),
              Says(NfgIssue::NegativeDepth, -5));
  EXPECT_THAT(
      failure("nfgsection", {{"INPUT", line},
                             {"DEM", dem(kUtm, QgsRectangle(0, 0, 100, 100), 10, [](double, double) { return 1; })}}),
      HasSubstr("DEM"));
  EXPECT_THAT(refusal("spthinsheet", {{"INPUT", line}, {"FROM_DISTANCE", 0}, {"TO_DISTANCE", 12}}),
              Says(SampleIssue::TooFew, _, 9));
  const QString oneFlat = survey(1, [](SpacePoint p) { return p.y > 0 ? 1 : pole(p); });
  EXPECT_EQ(read(run("spthinsheet", {{"INPUT", oneFlat}})["OUTPUT"]).size(), 2);
  EXPECT_THAT(log.warnings, HasSubstr("line L1: the values are constant"));
}

}  // namespace
}  // namespace geoelectric::testing
