#include <QDomDocument>
#include <algorithm>
#include <cmath>
#include <set>

#include "algorithms/core/statistics.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

class Planning : public ProcessingTest {
 protected:
  static constexpr const char* kCrs = "EPSG:32650";

  QString route(double length) {
    return shapes(kCrs, {QString("LineString (500000 4900000, %1 4900000)").arg(500'000 + length, 0, 'f')});
  }
  QString hills() {
    return dem(kCrs, QgsRectangle(497'000, 4'899'800, 502'000, 4'900'200), 10, [](double x, double) {
      return 1000 + 35 * std::sin((x - 500'000) / 170) + 20 * std::sin((x - 500'000) / 410);
    });
  }
  /// Plans, simulates, and gives INPUT and ELECTRODES for the next step.
  QVariantMap simulated(const QString& planner, const QVariantMap& plan, QVariantMap model = {}) {
    const QVariantMap planned = run(planner, plan);
    model.insert({{"INPUT", planned["OUTPUT"]}, {"ELECTRODES", planned["OUTPUT_ELECTRODES"]}});
    return {{"INPUT", run("simulatereadings", model)["OUTPUT"]}, {"ELECTRODES", planned["OUTPUT_ELECTRODES"]}};
  }
};

TEST_F(Planning, AHadateSizedSurveyFindsADeepChargeableBody) {
  const QString ground = hills();
  QVariantMap survey =
      simulated("plangradientsounding", {{"ROUTE", route(680)}, {"DEM", ground}, {"MAX_OFFSET", 2000}},
                {{"DEM", ground}, {"BACKGROUND", 300}, {"BODIES", "260,420,120,320,300,150"}, {"NOISE", 0.02}});
  EXPECT_EQ(quantile(read(survey["INPUT"]).numbers("point"), 1), 18);
  EXPECT_GT(read(run("pseudosection", survey)["CELLS"]).size(), 300U);
  survey["DEM"] = ground;
  const InputLayer cells = read(run("invert", survey)["CELLS"]);
  const std::vector<double> ip = cells.numbers("ip");
  const std::size_t peak = std::ranges::max_element(ip) - ip.begin();
  RecordProperty("peak",
                 concat(ip[peak], " mV/V at ", cells.numbers("distance")[peak], ", ", cells.numbers("depth")[peak]));
  EXPECT_NEAR(cells.numbers("distance")[peak], 340, 80);
  EXPECT_NEAR(cells.numbers("depth")[peak], 220, 100);
  EXPECT_GT(ip[peak], 40);
}

TEST_F(Planning, TerrainDoesNotScatterPseudosectionLevels) {
  for (const int mode : {0, 1}) {
    const QVariantMap survey =
        simulated("planmultielectrode",
                  {{"ROUTE", route(500)}, {"DEM", hills()}, {"SPACING", 20}, {"COUNT", 24}, {"SPACING_MODE", mode}});
    const InputLayer cells = read(run("pseudosection", survey)["CELLS"]);
    const std::vector<double> depths = cells.numbers("depth");
    const std::set<double> levels(depths.begin(), depths.end());
    EXPECT_EQ(cells.size(), 84U);
    ASSERT_EQ(levels.size(), 7U);
    EXPECT_NEAR(*levels.rbegin(), 0.519 * 140, 0.01);
    EXPECT_NEAR(cells.numbers("elevation").front() + depths.front(), cells.numbers("elevation").back() + depths.back(),
                1e-9);
  }
}

TEST_F(Planning, EveryOrdinateFollowsItsFormulaAndMixturesAreSpliced) {
  QVariantMap survey = simulated("plangradientsounding", {{"ROUTE", route(80)},
                                                          {"LAYOUT", 8},
                                                          {"SPACING", 20},
                                                          {"OFFSETS", "15,25,40,100"},
                                                          {"MID_GRADIENT_OFFSETS", "100,400"}});
  const std::vector<double> deepest{400 / std::log10(400), 100, 200, 400.0 / 3, std::log10(400)};
  survey["REPORT"] = path("report.html");
  for (int ordinate = 1; ordinate <= 5; ++ordinate) {
    survey["ORDINATE"] = ordinate;
    const InputLayer cells = read(run("pseudosection", survey)["CELLS"]);
    EXPECT_EQ(cells.size(), 25U);
    EXPECT_NEAR(quantile(cells.numbers("depth"), 1), deepest[ordinate - 1], 1e-6);
    EXPECT_THAT(cells.numbers("rhoa"), ::testing::Each(::testing::DoubleNear(100, 0.5)));
  }
  EXPECT_THAT(readFile(path("report.html")).toStdString(), HasSubstr("Sounding curves"));
}

TEST_F(Planning, BothWaysMakeTwoPseudosections) {
  const QVariantMap survey =
      simulated("plangradientsounding", {{"ROUTE", route(120)}, {"LAYOUT", 2}, {"MAX_OFFSET", 300}});
  const std::vector<QString> lines = read(run("pseudosection", survey)["CELLS"]).textsIfPresent("line");
  EXPECT_EQ(lines.size(), read(survey["INPUT"]).size());
  EXPECT_EQ(std::set<QString>(lines.begin(), lines.end()), (std::set<QString>{"L1 A-MN", "L1 MN-B"}));
}

TEST_F(Planning, TheCrewsFilesMatchTheLayersAndKeepTextAsText) {
  const QString named = writeFile(
      "route.geojson",
      R"({"type":"Feature","properties":{"name":"=A&<b>"},"geometry":{"type":"LineString","coordinates":[[117,44],[117,44.001]]}})");
  const QVariantMap results = run(
      "planmultielectrode",
      {{"ROUTE", named},
       {"COUNT", 10},
       {"SEQUENCE", path("s.csv")},
       {"GPX", path("w.gpx")},
       {"REPORT", path("r.html")},
       {"OBSTACLES",
        shapes("EPSG:4326", {"Polygon ((116 44.00012, 118 44.00012, 118 44.00015, 116 44.00015, 116 44.00012))"})}});
  EXPECT_THAT(log.warnings, HasSubstr("electrode(s) 4 lie in an obstacle and are left out"));
  const InputLayer readings = read(results["OUTPUT"]);
  const QList<QByteArray> rows = readFile(path("s.csv")).trimmed().split('\n');
  EXPECT_EQ(static_cast<std::size_t>(rows.size()), readings.size() + 1);
  EXPECT_THAT(rows[1].toStdString(), ::testing::StartsWith("\"'=A&<b>\",1,7,3,5,1,"));
  EXPECT_NEAR(readings.numbers("expected_mv")[0], 1000 * 0.2 * 100 / (20 * kPi), 1e-6);
  QDomDocument gpx;
  ASSERT_TRUE(gpx.setContent(readFile(path("w.gpx"))));
  const QDomNodeList waypoints = gpx.elementsByTagName("wpt");
  ASSERT_EQ(waypoints.size(), 9);
  EXPECT_EQ(waypoints.at(8).firstChildElement("name").text(), "=A&<b>-10");
  // A degree of latitude is 111,112 m there.
  EXPECT_NEAR(waypoints.at(8).toElement().attribute("lat").toDouble(), 44 + 45 / 111'112.0, 1e-7);
}

TEST_F(Planning, PlannedStationsImageASourceAtTheTargetDepth) {
  const QVariant stations = run(
      "planstations",
      {{"AREA",
        shapes(kCrs, {"Polygon ((500000 4900000, 500100 4900000, 500100 4900020, 500000 4900020, 500000 4900000))"})},
       {"TARGET_DEPTH", 30}})["OUTPUT"];
  const InputLayer layer = read(stations);
  std::vector<TestPoint> rows;
  const std::vector<QString> lines = layer.textsIfPresent("line");
  for (const PlanPoint& p : layer.mapPoints())
    rows.push_back({{p.x, p.y, kNoValue},
                    {lines[rows.size()], 1000 / std::hypot(p.x - 500'060, p.y - layer.mapPoints()[0].y, 30)}});
  const InputLayer found = read(
      run("nfgsection", {{"INPUT", points(kCrs, "line:string,value:double", rows)}, {"FIELD", "value"}})["POINTS"]);
  EXPECT_NEAR(quantile(found.numbers("fitted_depth"), 0), 30, 0.6);
  EXPECT_NEAR(found.mapPoints()[0].x, 500'060, 5);
}

}  // namespace
}  // namespace geoelectric::testing
