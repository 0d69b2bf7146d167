#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/common/survey_fit.h"
#include "tests/support/processing_test.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

/// Lines of 20 electrodes, 5 m apart, that run east over a hill and lie 30 m apart.
class InvertedLines : public ProcessingTest {
 protected:
  static constexpr const char* kCrs = "EPSG:32633";
  static constexpr PlanPoint kOrigin{500'000, 5'000'000};

  QVariantMap plan(int lines = 1) {
    const LineSurvey survey =
        evenLine(20, 5, {Array::kWenner, Array::kDipoleDipole}, Terrain({{20, 300}, {50, 312}, {80, 303}}), 6);
    std::vector<TestPoint> electrodes;
    std::vector<TestPoint> readings;
    for (int line = 0; line < lines; ++line) {
      const QString name = QString("L%1").arg(line + 1);
      int number = 0;
      for (const Electrode& e : survey.electrodes)
        electrodes.push_back({{kOrigin.x + e.x, kOrigin.y + 30 * line, e.z}, {name, ++number}});
      for (const Quadrupole& q : survey.readings)
        readings.push_back({{kNoValue}, {name, q.a + 1, q.b + 1, q.m + 1, q.n + 1}});
    }
    return {{"INPUT", points("", "line:string,a:integer,b:integer,m:integer,n:integer", readings)},
            {"ELECTRODES", points(kCrs, "line:string,electrode:integer", electrodes)}};
  }

  static QVariantMap with(QVariantMap parameters, const QVariantMap& more) {
    parameters.insert(more);
    return parameters;
  }

  /// The parameters with INPUT replaced by an algorithm's OUTPUT.
  QVariantMap after(const QString& id, const QVariantMap& survey, const QVariantMap& more = {}) {
    return with(survey, {{"INPUT", run(id, with(survey, more))["OUTPUT"]}});
  }

  QVariantMap overAnOreBody(int lines = 1) {
    return after("simulatereadings", plan(lines),
                 {{"BODIES", "35,60,4,14,10,150"}, {"BACKGROUND_IP", 10}, {"NOISE", 0.02}, {"IP_NOISE", 1}});
  }

  /// The readings again, with their rows edited. The fields are a, b, m, n, resistance, ip and ip_unit.
  QVariantMap edited(const QVariantMap& survey,
                     const std::function<void(std::size_t row, QVariantList& values)>& edit) {
    const InputLayer layer = read(survey["INPUT"]);
    std::vector<TestPoint> rows(layer.size(), {{kNoValue}, {}});
    for (std::size_t row = 0; row < rows.size(); ++row) {
      for (const char* field : {"a", "b", "m", "n", "resistance", "ip", "ip_unit"})
        rows[row].attributes << layer.feature(row).attribute(field);
      edit(row, rows[row].attributes);
    }
    return with(
        survey,
        {{"INPUT",
          points("", "a:integer,b:integer,m:integer,n:integer,resistance:double,ip:double,ip_unit:string", rows)}});
  }

  static double medianInTheOre(const InputLayer& cells, const QString& field) {
    const std::vector<double> distance = cells.numbers("distance");
    const std::vector<double> depth = cells.numbers("depth");
    std::vector<double> values = cells.numbers(field);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (std::abs(distance[i] - 47.5) > 12.5 || std::abs(depth[i] - 9) > 5) values[i] = kNoValue;
    }
    return median(values);
  }
};

TEST_F(InvertedLines, FiniteElementCorrectionRemovesTheTerrain) {
  const QVariantMap survey = after("simulatereadings", plan(), {{"BACKGROUND", 250}});
  const InputLayer result = read(run("terraincorrection", with(survey, {{"METHOD", 1}}))["OUTPUT"]);
  EXPECT_GT(quantile(result.numbers("rhoa"), 1), 320);
  EXPECT_THAT(result.numbers("rhoa_corrected"), ::testing::Each(::testing::DoubleNear(250, 0.01)));
}

TEST_F(InvertedLines, FindsTheBodyAndPutsItOnTheMap) {
  const QVariantMap result = run("invert", with(overAnOreBody(2), {{"LINE", "L2"}, {"REPORT", path("report.html")}}));
  EXPECT_NEAR(result["CHI2"].toDouble(), 1, 0.3);
  EXPECT_NEAR(result["IP_CHI2"].toDouble(), 1, 0.3);
  EXPECT_GT(result["ITERATIONS"].toInt(), 1);
  const InputLayer cells = read(result["CELLS"]);
  EXPECT_EQ(cells.crs().authid(), kCrs);
  EXPECT_LT(medianInTheOre(cells, "rho"), 25);
  EXPECT_GT(medianInTheOre(cells, "ip"), 90);

  const InputLayer readings = read(result["OUTPUT"]);
  std::vector<double> misfits = readings.numbers("misfit");
  EXPECT_NEAR(misfits[3], 100 * (1 - readings.numbers("predicted")[3] / readings.numbers("resistance")[3]), 1e-9);
  misfits.resize(misfits.size() / 2);
  EXPECT_NEAR(rootMeanSquare(misfits), result["RMS"].toDouble(), 1e-9);

  // The section hangs south of the second line from the hilltop, so the ore is 9 m south under the top.
  const TestRaster section(result["SECTION"].toString());
  EXPECT_EQ(section.descriptions, (QStringList{"rho", "ip"}));
  EXPECT_LT(section.at(0, {kOrigin.x + 50, kOrigin.y + 21}), 20);
  EXPECT_TRUE(std::isnan(section.at(0, {kOrigin.x + 1, kOrigin.y + 30 - 12 - 18}))) << "the corner is not resolved";
  EXPECT_THAT(readFile(path("report.html")).toStdString(), HasSubstr("fits the readings to their errors"));
}

TEST_F(InvertedLines, ACorrectedLayerIsNotCorrectedTwice) {
  const auto rmsOf = [&](const QVariantMap& survey) {
    return run("invert", with(survey, {{"INVERT_IP", false}}))["RMS"].toDouble();
  };
  const QVariantMap survey = overAnOreBody();
  EXPECT_NEAR(rmsOf(after("terraincorrection", survey)), rmsOf(survey), 1e-6);
}

TEST_F(InvertedLines, KeepsNegativeReadingsFlaggedAndIpInItsUnit) {
  const QVariantMap survey = edited(overAnOreBody(), [](std::size_t row, QVariantList& values) {
    if (row == 7) values[4] = -values[4].toDouble();
    values[5] = values[5].toDouble() / 10;
    values[6] = "%";
  });
  const QVariantMap result = run("invert", survey);
  const InputLayer readings = read(result["OUTPUT"]);
  EXPECT_FALSE(readings.flagsIfPresent("valid", true)[7]);
  EXPECT_EQ(readings.textsIfPresent("note")[7], "the apparent resistivity is negative");
  EXPECT_EQ(readings.textsIfPresent("reason")[7].toStdString(), codeOf(Reason::NegativeResistivity));
  EXPECT_THAT(log.warned, Says(resistivity::FitIssue::kLeftOut, 1, 144));
  EXPECT_NEAR(medianInTheOre(read(result["CELLS"]), "ip"), 13, 5);
  EXPECT_LT(rootMeanSquare(readings.numbers("ip_misfit")), 0.4);
}

TEST_F(InvertedLines, BadSettingsSayWhatToChange) {
  const QVariantMap survey = after("simulatereadings", plan());
  EXPECT_THAT(refusal("invert", with(survey, {{"RELATIVE_ERROR", 3}})),
              Says(resistivity::FitIssue::kBadOption, ::testing::_, 3));
  EXPECT_THAT(failure("invert", with(survey, {{"MEMORY_LIMIT", 0.001}})), HasSubstr("GB of memory"));
  EXPECT_THAT(failure("invert", with(survey, {{"LINE", "L9"}})), HasSubstr("one of: L1"));
  EXPECT_THAT(failure("simulatereadings", with(survey, {{"BODIES", "1,2,3,4,5"}})), HasSubstr("six for each body"));
  EXPECT_THAT(failure("simulatereadings", with(survey, {{"BACKGROUND", 0}})), HasSubstr("above 0"));
}

}  // namespace
}  // namespace geoelectric::testing
