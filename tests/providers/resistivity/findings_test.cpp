#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/common/survey_fit.h"
#include "providers/figures/plot_frame.h"
#include "providers/views/section_scene.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

class InversionFindings : public ProcessingTest {
 protected:
  QVariantMap invertFile(const QString& file) {
    const QVariantMap survey = run("importsurvey", {{"INPUT", file}});
    return run("invert", {{"INPUT", survey["OUTPUT"]}, {"ELECTRODES", survey["OUTPUT_ELECTRODES"]}});
  }
};

TEST_F(InversionFindings, NonsenseIpLeavesTheResistivitySection) {
  const InputLayer cells = read(invertFile(madeUp("01-ip-solver-crash.csv"))["CELLS"]);
  EXPECT_THAT(log.warned, ::testing::AnyOf(Says(resistivity::FitIssue::kIpFailed),
                                           Says(resistivity::FitIssue::kPoorFit, "chargeability")));
  const auto medianBetween = [&](double top, double bottom) {
    std::vector<double> values = cells.numbers("rho");
    const std::vector<double> depths = cells.numbers("depth");
    for (std::size_t i = 0; i < values.size(); ++i)
      values[i] = depths[i] > top && depths[i] < bottom ? values[i] : kNoValue;
    return median(values);
  };
  EXPECT_NEAR(medianBetween(0, 0.4), 9, 1);
  EXPECT_NEAR(medianBetween(3, 6), 4, 1);
}

TEST_F(InversionFindings, ALineWithLongDipolesIsNoSounding) {
  invertFile(madeUp("08-line-called-one-sounding.csv"));
  EXPECT_EQ(log.warnings, "");
}

TEST_F(InversionFindings, EachPanelStatesItsOwnMisfit) {
  const QVariantMap survey = run("importsurvey", {{"INPUT", madeUp("34-line.ohm")}});
  QVariantMap job{{"INPUT", survey["OUTPUT"]}, {"ELECTRODES", survey["OUTPUT_ELECTRODES"]}};
  QVariantMap simulation{{"BACKGROUND_IP", 30}, {"NOISE", 0.03}, {"IP_NOISE", 10}};
  simulation.insert(job);
  job["INPUT"] = run("simulatereadings", simulation)["OUTPUT"];
  const QVariantMap inverted = run("invert", job);
  const double ipRms = rootMeanSquare(read(inverted["OUTPUT"]).numbers("ip_misfit"));
  const SectionScene scene(read(inverted["CELLS"]), "rho", {});
  EXPECT_FALSE(scene.fields().contains("ip_rms"));
  Notes notes;
  const Figure both = scene.picture({.kind = ViewKind::Section, .field = "rho", .withSecond = true}, notes).figure;
  ASSERT_EQ(both.size(), 2U);
  EXPECT_THAT(both[0].note.toStdString(), HasSubstr(concat(shortNumber(inverted["RMS"].toDouble()), " %")));
  EXPECT_THAT(both[1].note.toStdString(), HasSubstr(concat(shortNumber(ipRms), " mV/V")));
  EXPECT_EQ(scene.picture({.kind = ViewKind::Section, .field = "ip"}, notes).figure[0].note, both[1].note);
}

TEST_F(InversionFindings, TheWholeJobTakesAFileOfAnyName) {
  for (const QString name : {"(1) line", "[a]", "#2", "+3", "-4", "=5", "gpkg"}) {
    const QString file = writeFile(name + ".ohm", readFile(madeUp("34-line.ohm")));
    const QVariantMap results = run("processsurvey", {{"FILES", QStringList(file)}, {"FOLDER", path("results")}});
    EXPECT_EQ(read(results["OUTPUT_ELECTRODES"]).size(), 16U) << name;
    EXPECT_EQ(read(results["CELLS"]).textsIfPresent("line").front(), name);
  }
}

TEST_F(InversionFindings, AClosedRouteThroughAVolumeIsUnrolled) {
  std::vector<TestPoint> rows;
  for (int x = 1; x < 40; x += 2) {
    for (int y = 1; y < 40; y += 2) {
      for (int depth = 1; depth < 8; depth += 2)
        rows.push_back({{500'000.0 + x, 4e6 + y, 50.0 - depth}, {depth, 50 - depth, 2, 2, std::exp(y / 10.0)}});
    }
  }
  const QString cells =
      points("EPSG:32633", "depth:double,elevation:double,width:double,height:double,rho:double", rows);
  const QString route = shapes(
      "EPSG:32633", {"LINESTRING(500010 4000010, 500030 4000010, 500030 4000030, 500010 4000030, 500010 4000010)"});
  const QVariantMap cut = run("volumesection", {{"INPUT", cells}, {"ROUTE", route}});
  for (const QVariant& file : {cut["SECTION"], run("sectionraster", {{"INPUT", cut["CELLS"]}})["SECTION"]}) {
    const TestRaster raster(file.toString());
    EXPECT_NEAR(raster.columns * raster.geoTransform[1], 80, 0.1);
    EXPECT_NEAR(std::log(raster.at(0, {500'020, 4'000'007})), 1, 0.05);
    EXPECT_NEAR(std::log(raster.at(0, {500'060, 4'000'007})), 3, 0.05);
  }
  EXPECT_EQ(failure("sectionfigure", {{"INPUT", cut["CELLS"]}, {"OUTPUT", path("a.png")}}), "");
}

}  // namespace
}  // namespace geoelectric::testing
