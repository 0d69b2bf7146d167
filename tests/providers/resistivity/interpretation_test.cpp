// Defects, known ground, soundings and dates, as layers on the map.
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/line/inversion.h"
#include "algorithms/resistivity/line/simulation.h"
#include "providers/layers/boreholes.h"
#include "tests/support/processing_test.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

using ::testing::AllOf;
using ::testing::Each;
using ::testing::Not;

/// A level line at 300 m that runs north from (500000, 5000000).
class MappedLine : public ProcessingTest {
 protected:
  static constexpr const char* kCrs = "EPSG:32633";
  static constexpr double kEast = 500'000;
  static constexpr double kNorth = 5'000'000;

  std::vector<double> over(const std::vector<SectionBody>& bodies) const {
    return simulateReadings(survey, {.bodies = bodies, .noise = 0.01}, {}).resistance;
  }

  QVariantMap layers(const QMap<QString, std::vector<double>>& dates, QVariantMap more = {}) {
    std::vector<TestPoint> electrodes;
    std::vector<TestPoint> readings;
    int number = 0;
    for (const Electrode& e : survey.electrodes) electrodes.push_back({{kEast, kNorth + e.x, 300}, {++number}});
    for (auto date = dates.begin(); date != dates.end(); ++date) {
      for (std::size_t i = 0; i < date->size(); ++i) {
        const Quadrupole& q = date->size() == 1 ? Quadrupole{0, 23, 1, 2} : survey.readings[i];
        readings.push_back({{kNoValue}, {q.a + 1, q.b + 1, q.m + 1, q.n + 1, (*date)[i], date.key()}});
      }
    }
    more["INPUT"] = points("", "a:integer,b:integer,m:integer,n:integer,resistance:double,time:string", readings);
    more["ELECTRODES"] = points(kCrs, "electrode:integer", electrodes);
    return more;
  }

  /// The median of a field of the cells between two depths.
  double between(const QVariantMap& results, double top, double bottom, const QString& field = "rho") {
    const InputLayer cells = read(results["CELLS"]);
    std::vector<double> values = cells.numbers(field);
    const std::vector<double> depths = cells.numbers("depth");
    for (std::size_t i = 0; i < values.size(); ++i)
      values[i] = depths[i] > top && depths[i] < bottom ? values[i] : kNoValue;
    return median(values);
  }

  /// Soundings over 100 Ωm and then 20 Ωm, whose boundary deepens from 4 m by 1 m at each.
  QVariantMap soundings() {
    std::string table = "station,AB/2,MN/2,rhoa\n";
    for (int station = 0; station < 4; ++station) {
      for (const double half : {1.5, 2.5, 4.0, 6.0, 10.0, 15.0, 25.0, 40.0, 60.0}) {
        const auto potential = [&](double r) {
          double sum = 1 / r;
          for (int n = 1; n < 100; ++n) sum += 2 * std::pow(-2 / 3.0, n) / std::hypot(r, 2.0 * n * (4 + station));
          return sum;
        };
        table += concat(30 * station, ',', half, ",0.5,",
                        100 * (potential(half - 0.5) - potential(half + 0.5)) * (half * half - 0.25), '\n');
      }
    }
    const QVariantMap imported =
        run("importsurvey", {{"INPUT", writeFile("ves.csv", QByteArray::fromStdString(table))},
                             {"ROUTE", shapes(kCrs, {"LineString (500000 5000000, 500000 5000090)"})}});
    return {{"INPUT", imported["OUTPUT"]}, {"ELECTRODES", imported["OUTPUT_ELECTRODES"]}};
  }

  LineSurvey survey = evenLine(24, 2, {Array::kWenner, Array::kDipoleDipole}, {}, 6);
  const std::vector<SectionBody> bedrock{{-kInfinity, kInfinity, 3, kInfinity, 800}};
};

TEST_F(MappedLine, ASwapIsFoundThroughTheCheckAndItsFlagsAreLifted) {
  std::swap(survey.electrodes[9], survey.electrodes[10]);
  const std::vector<double> swapped = over({{16, 28, 2, 6, 10}});
  std::swap(survey.electrodes[9], survey.electrodes[10]);
  QVariantMap parameters = layers({{"", swapped}});
  const QVariantMap checked = run("checkreadings", parameters);
  EXPECT_GT(checked["FLAGGED"].toInt(), 5);
  parameters["INPUT"] = checked["OUTPUT"];
  parameters["REPORT"] = path("report.html");
  const QVariantMap results = run("invert", parameters);
  EXPECT_THAT(log.warned, Says(Defect::Kind::kSwapped, 10, 11));
  const InputLayer fitted = read(results["OUTPUT"]);
  EXPECT_THAT(fitted.flagsIfPresent("valid", false), Each(true));
  EXPECT_THAT(fitted.textsIfPresent("note"), Each(QString()));
  EXPECT_EQ(fitted.textsIfPresent("blame")[8], "electrodes 10 and 11 are swapped");
  EXPECT_EQ(fitted.textsIfPresent("blame")[0], "");
  const InputLayer electrodes = read(results["OUTPUT_ELECTRODES"]);
  EXPECT_NEAR(electrodes.mapPoints()[9].y, kNorth + 20, 1e-6);
  EXPECT_NEAR(electrodes.numbers("moved")[10], -2, 1e-6);
  EXPECT_TRUE(readFile(path("report.html")).contains("Readings to blame"));
}

TEST_F(MappedLine, InterfacesComeFromLinesAndRasters) {
  const std::vector<double> readings = over(bedrock);
  const PlanPoint start = reproject({kEast, kNorth}, kCrs, "EPSG:4326");
  const PlanPoint end = reproject({kEast, kNorth + 46}, kCrs, "EPSG:4326");
  const QString drawn = shapes("EPSG:4326", {QString("LineStringZ (%1 %2 297, %3 %4 297)")
                                                 .arg(start.x, 0, 'f', 9)
                                                 .arg(start.y, 0, 'f', 9)
                                                 .arg(end.x, 0, 'f', 9)
                                                 .arg(end.y, 0, 'f', 9)});
  const QgsRectangle box(kEast - 30, kNorth - 30, kEast + 30, kNorth + 80);
  for (const QString& interface : {drawn, dem(kCrs, box, 2, [](double, double) { return 297; })}) {
    const QVariantMap results = run("invert", layers({{"", readings}}, {{"INTERFACES", interface}}));
    EXPECT_EQ(log.warnings, "");
    EXPECT_THAT(log.messages, Says(InterfaceSupport::Verdict::kSupported));
    EXPECT_NEAR(between(results, 2, 2.9), 100, 10);
    EXPECT_NEAR(between(results, 3.1, 5), 800, 80);
  }
  const QStringList useless{dem(kCrs, box, 2, [](double, double) { return 3; }),
                            shapes(kCrs, {"LineStringZ (500040 5000000 297, 500040 5000046 297)"})};
  EXPECT_LT(between(run("invert", layers({{"", readings}}, {{"INTERFACES", useless}})), 3.1, 5), 500);
  EXPECT_THAT(log.warnings, AllOf(HasSubstr("elevations, not depths"), HasSubstr("lies 40 m from the electrodes")));
  EXPECT_THAT(
      failure("invert", layers({{"", readings}},
                               {{"INTERFACES", shapes(kCrs, {"LineString (500000 5000000, 500000 5000046)"})}})),
      HasSubstr("give it elevations"));
}

TEST_F(MappedLine, EveryListedInterfaceMustOpenAndAnEmptyListIsNone) {
  const std::vector<double> readings = over(bedrock);
  const QString drawn = shapes(kCrs, {"LineStringZ (500000 5000000 297, 500000 5000046 297)"});
  for (const QVariant& given : {QVariant("missing.gpkg"), QVariant(QStringList{drawn, "missing.gpkg"}),
                                QVariant(QVariantList{drawn, "missing.gpkg"})})
    EXPECT_THAT(failure("invert", layers({{"", readings}}, {{"INTERFACES", given}})), HasSubstr("INTERFACES"));
  EXPECT_LT(between(run("invert", layers({{"", readings}}, {{"INTERFACES", QStringList()}})), 3.1, 5), 500);
}

TEST_F(MappedLine, LogsPullTheSectionAndAFarOneIsNamed) {
  const QString logs =
      points("", "Hole_ID:string,Easting:double,Northing:double,from_m:double,to_m:double,Resistivity:double",
             {{{kNoValue}, {"BH1", kEast + 0.5, kNorth + 23.5, 0, 3, 100}},
              {{kNoValue}, {"BH1", {}, {}, 3, 12, 800}},
              {{kNoValue}, {"BH2", kEast + 60, kNorth + 10, 0, 12, 5}}});
  const InputLayer cells = read(run("invert", layers({{"", over(bedrock)}}, {{"LOGS", logs}}))["CELLS"]);
  EXPECT_THAT(log.warnings, AllOf(HasSubstr("borehole BH2 lies 60 m from"), Not(HasSubstr("BH1"))));
  const std::vector<double> distance = cells.numbers("distance"), depth = cells.numbers("depth"),
                            width = cells.numbers("width");
  std::vector<double> rho = cells.numbers("rho");
  for (std::size_t i = 0; i < rho.size(); ++i)
    rho[i] = std::abs(distance[i] - 23.5) < width[i] / 2 && depth[i] > 3.5 && depth[i] < 5 ? rho[i] : kNoValue;
  EXPECT_NEAR(median(rho), 800, 120);
}

TEST_F(MappedLine, BoreholeTablesAreReadOrRefusedByRow) {
  Notes notes;
  const auto holes = [&](const QString& fields, const std::vector<TestPoint>& rows) {
    return readBoreholes(read(points("", fields, rows)), MetricFrame(), notes);
  };
  const std::vector<Borehole> found =
      holes("top:double,bottom:double,Lithology:string",
            {{{5, 1, 0}, {4, 9, "shale"}}, {{5, 1, 0}, {0, 4, "till"}}, {{8, 0, 0}, {0, 2, "till"}}});
  ASSERT_EQ(found.size(), 2U);
  EXPECT_EQ(found[0].intervals[0].lithology, "till");
  EXPECT_EQ(found[0].depth(), 9);
  EXPECT_EQ(found[1].collar.x, 8);
  EXPECT_THAT(
      [&] {
        holes("from:double,to:double,rho:double", {{{0, 0, 0}, {5, 2, 10}}});
      },
      ::testing::ThrowsMessage<InputError>(AllOf(HasSubstr("feature 1"), HasSubstr("the lesser first"))));
  EXPECT_THAT(
      [&] {
        holes("from:double,to:double", {{{0, 0, 0}, {0, 2}}});
      },
      ::testing::ThrowsMessage<InputError>(HasSubstr("\"lithology\" or \"rho\"")));
}

TEST_F(MappedLine, DatesGetCellsAndBandsAndOneWithoutAMatchIsNamed) {
  const QVariantMap parameters =
      layers({{"2020-03-01", over({})}, {"2020-04-01", over({{16, 28, 1, 5, 60}})}, {"2020-05-01", {7.0}}},
             {{"REPORT", path("report.html")}});
  const QVariantMap results = run("inverttimelapse", parameters);
  EXPECT_THAT(log.warnings, HasSubstr("2020-05-01: no reading in common with 2020-03-01"));
  const InputLayer cells = read(results["CELLS"]);
  const std::vector<double> ratio = cells.numbers("ratio"), rho = cells.numbers("rho");
  const std::size_t half = cells.size() / 2;
  const auto least = static_cast<std::size_t>(std::ranges::min_element(ratio) - ratio.begin());
  ASSERT_GE(least, half);
  EXPECT_EQ(cells.textsIfPresent("time")[least], "2020-04-01");
  EXPECT_NEAR(ratio[least], 0.6, 0.1);
  EXPECT_NEAR(rho[least] / rho[least - half], ratio[least], 1e-9);
  EXPECT_NEAR(cells.mapPoints()[least].y, kNorth + 22, 6);
  EXPECT_EQ(TestRaster(results["SECTION"].toString()).descriptions, QStringList({"2020-03-01", "2020-04-01"}));
  EXPECT_FALSE(read(results["OUTPUT"]).flagsIfPresent("valid", true).back());

  run("invert", parameters);
  EXPECT_THAT(log.warnings, HasSubstr("only the readings of 2020-03-01"));
  EXPECT_THAT(failure("inverttimelapse", layers({{"2020-03-01", over({})}})), HasSubstr("all of 2020-03-01"));
}

TEST_F(MappedLine, TimesThatAreNumbersSortAsNumbers) {
  const QVariantMap results = run("inverttimelapse", layers({{"9", over({})}, {"10", over({{16, 28, 1, 5, 60}})}}));
  EXPECT_EQ(TestRaster(results["SECTION"].toString()).descriptions, QStringList({"9", "10"}));
  EXPECT_EQ(TestRaster(run("sectionraster", {{"INPUT", results["CELLS"]}})["SECTION"].toString()).descriptions,
            QStringList({"9", "10"}));
}

TEST_F(MappedLine, SoundingsAlongARouteMakeLayersAndASection) {
  QVariantMap parameters = soundings();
  parameters["REPORT"] = path("report.html");
  const QVariantMap results = run("invertsoundings", parameters);
  const InputLayer found = read(results["LAYERS"]);
  ASSERT_EQ(found.size(), 8U);
  for (std::size_t i = 0; i < 4; ++i) {
    EXPECT_NEAR(found.numbers("thickness")[2 * i], 4.0 + static_cast<double>(i), 0.02);
    EXPECT_NEAR(found.numbers("rho")[2 * i + 1], 20, 0.1);
    EXPECT_LT(found.numbers("rho_low")[2 * i + 1], 19.9);
    EXPECT_NEAR(found.mapPoints()[2 * i].y, kNorth + 30 * static_cast<double>(i), 1e-3);
  }
  EXPECT_EQ(groupRows(read(results["CELLS"]).textsIfPresent("line")).size(), 1U);
  EXPECT_NEAR(between(results, 0, 3.5), 100, 0.5);
  parameters["FIXED"] = "1,90,0";
  EXPECT_THAT(failure("invertsoundings", parameters), HasSubstr("give four for each layer"));
}

TEST_F(MappedLine, SoundingsAlongARouteGoToTheLineInversionAsTheyAre) {
  const QVariantMap results = run("invert", soundings());
  EXPECT_THAT(log.all, HasSubstr("4 soundings lie along one route"));
  EXPECT_EQ(groupRows(read(results["CELLS"]).textsIfPresent("line")).size(), 1U);
  EXPECT_EQ(groupRows(read(results["OUTPUT"]).textsIfPresent("line")).size(), 4U);
  EXPECT_LT(results["CHI2"].toDouble(), 1.1);
  EXPECT_NEAR(between(results, 0, 2), 100, 15);
  EXPECT_NEAR(between(results, 12, 25), 20, 6);
}

}  // namespace
}  // namespace geoelectric::testing
