// Interfaces that the user gives, and changes of any size, on files from independent solvers.
#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/line/time_lapse.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

class GuessesAndChanges : public ProcessingTest {
 protected:
  using Verdict = InterfaceSupport::Verdict;

  QVariantMap invertWith(const QString& id, const QString& file, const QString& interface, QVariantMap more = {}) {
    const QVariantMap imported = run("importsurvey", {{"INPUT", file}, {"SOURCE_CRS", kCrs}});
    more.insert(
        {{"INPUT", imported["OUTPUT"]}, {"ELECTRODES", imported["OUTPUT_ELECTRODES"]}, {"INTERFACES", interface}});
    QVariantMap results = run(id, more);
    EXPECT_NEAR(results["CHI2"].toDouble(), 0.95, 0.13);
    EXPECT_EQ(results["STOP_CODE"], "fitted");
    EXPECT_EQ(results["STOP_REASON"], "the model fits the readings to their errors");
    EXPECT_THAT(read(results["OUTPUT"]).flagsIfPresent("valid", false), ::testing::Each(true));
    return results;
  }

  /// The later date's ratios, in the well-sensed cells between two distances and above a depth.
  static std::vector<double> ratiosIn(const InputLayer& cells, double from, double to, double bottom = kInfinity) {
    const std::vector<double> ratio = cells.numbers("ratio"), distance = cells.numbers("distance"),
                              depth = cells.numbers("depth"), confidence = cells.numbers("confidence");
    std::vector<double> found;
    for (std::size_t i = cells.size() / 2; i < cells.size(); ++i) {
      if (from < distance[i] && distance[i] < to && depth[i] < bottom && confidence[i] > 0.5) found.push_back(ratio[i]);
    }
    return found;
  }

  InputLayer changeTo(const QString& later) {
    const QVariantMap imported =
        run("importsurveys",
            {{"FILES", QStringList{madeUp("32-site_2024-01-05.ohm"), later}}, {"REPEATS", 2}, {"SOURCE_CRS", kCrs}});
    return read(run("inverttimelapse",
                    {{"INPUT", imported["OUTPUT"]}, {"ELECTRODES", imported["OUTPUT_ELECTRODES"]}})["CELLS"]);
  }

  static constexpr const char* kCrs = "EPSG:32649";
};

TEST_F(GuessesAndChanges, TheTrueBaseOfABodyIsSupportedAndOneFarBelowIsNot) {
  for (const auto& [id, file] : {std::pair{"invert", "33-line.ohm"}, {"invertvolume", "33-area.ohm"}}) {
    invertWith(id, madeUp(file), madeUp("33-base-of-body.tif"));
    EXPECT_THAT(log.messages, Says(Verdict::kSupported)) << id;
    EXPECT_THAT(log.warned, ::testing::Not(Says(Verdict::kMisplaced))) << id;
    invertWith(id, madeUp(file), madeUp("33-deep.tif"));
    EXPECT_THAT(log.warned, Says(Verdict::kNotSensed)) << id;
  }
}

TEST_F(GuessesAndChanges, TheBaseOfABlockUnderAHillCostsNoFitAndNoReading) {
  const QString hill = synthetic("3d/hill.tif");
  const TestRaster ground(hill);
  const QString base = dem(kCrs, QgsRectangle(511'880, 4'409'880, 512'120, 4'410'120), 2, [&](double x, double y) {
    return ground.at(0, {x, y}) - 11.5;
  });
  invertWith("invertvolume", synthetic("3d/hill-blocks-noisy.ohm"), base, {{"DEM", hill}, {"RELATIVE_ERROR", 0.02}});
  EXPECT_THAT(log.warned, ::testing::Not(Says(Verdict::kMisplaced)));
}

TEST_F(GuessesAndChanges, ATenfoldFallLeavesTheOtherGroundAsItWas) {
  const InputLayer cells = changeTo(madeUp("32-site_2024-02-01.ohm"));
  EXPECT_THAT(log.warned, ::testing::IsEmpty());
  EXPECT_THAT(ratiosIn(cells, 0, 45), ::testing::Each(::testing::DoubleNear(1, 0.05)));
  EXPECT_THAT(ratiosIn(cells, 85, 200), ::testing::Each(::testing::DoubleNear(1, 0.05)));
  EXPECT_NEAR(median(ratiosIn(cells, 57, 73, 6)), 0.1, 0.02);
}

TEST_F(GuessesAndChanges, AThousandfoldRiseIsKeptAndItsUnitsAreQuestioned) {
  const InputLayer cells = changeTo(madeUp("32b-site_2024-02-01.ohm"));
  EXPECT_THAT(log.warned, ::testing::ElementsAre(Says(DateIssue::kCommonFactor, ::testing::DoubleNear(1000, 5))));
  EXPECT_THAT(ratiosIn(cells, 0, 200), ::testing::Each(::testing::DoubleNear(1000, 20)));
}

}  // namespace
}  // namespace geoelectric::testing
