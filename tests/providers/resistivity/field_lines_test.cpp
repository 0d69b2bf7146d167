// Real lines, soundings and repeated surveys, from their files to their results with the defaults.
#include <QDir>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/common/survey_fit.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::AllOf;
using ::testing::Not;

class FieldResults : public ProcessingTest {
 protected:
  QVariantMap layersOf(const QString& id, const QVariantMap& parameters) {
    const QVariantMap imported = run(id, parameters);
    return {{"INPUT", imported["OUTPUT"]}, {"ELECTRODES", imported["OUTPUT_ELECTRODES"]}};
  }
  QVariantMap layersOf(const std::string& file) {
    return layersOf("importsurvey", {{"INPUT", shared("field-data/" + file)}});
  }

  /// Checks and inverts a line, and holds the figures that it states to its layer of readings.
  QVariantMap invertDirty(QVariantMap survey) {
    survey["INPUT"] = run("checkreadings", survey)["OUTPUT"];
    survey["INVERT_IP"] = false;
    QVariantMap results = run("invert", survey);
    const InputLayer fitted = read(results["OUTPUT"]);
    const std::vector<double> observed = fitted.numbers("resistance");
    const std::vector<double> predicted = fitted.numbers("predicted");
    const std::vector<double> weights = fitted.numbers("weight");
    const std::vector<bool> valid = fitted.flagsIfPresent("valid", true);
    std::vector<double> misfits;
    for (std::size_t row = 0; row < fitted.size(); ++row) {
      EXPECT_EQ(weights[row] > 0, valid[row]);
      if (valid[row]) misfits.push_back(100 * std::abs(std::log(observed[row] / predicted[row])));
    }
    const double kept = static_cast<double>(misfits.size()) / static_cast<double>(fitted.size());
    std::cout << "χ² " << results["CHI2"].toDouble() << ", median " << results["MEDIAN_MISFIT"].toDouble()
              << " %, mean " << results["MEAN_MISFIT"].toDouble() << " %, " << 100 * kept << " % kept\n";
    EXPECT_GE(kept, 0.8);
    EXPECT_NEAR(median(misfits), results["MEDIAN_MISFIT"].toDouble(), 0.01 * median(misfits));
    EXPECT_THAT(log.warned, Says(resistivity::FitIssue::kTurnedRobust));
    return results;
  }
};

TEST_F(FieldResults, SyscalLineOnASlope) {
  SKIP_WITHOUT_SHARED_DATA();
  const QVariantMap survey =
      layersOf("importsurvey", {{"INPUT", shared("field-data/syscal/topo.csv")},
                                {"ELECTRODE_FILE", shared("field-data/syscal/topo-electrodes.csv")}});
  EXPECT_LE(invertDirty(survey)["MEDIAN_MISFIT"].toDouble(), 0.7);
}

TEST_F(FieldResults, SuperStingLineWithWeakVoltages) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_LE(invertDirty(layersOf("supersting/PER3A.stg"))["MEDIAN_MISFIT"].toDouble(), 3);
}

TEST_F(FieldResults, AichigsThirdLine) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_LE(invertDirty(layersOf("3d/aichig/p3_DipolDipol_S-N.dat"))["MEAN_MISFIT"].toDouble(), 3.5);
}

TEST_F(FieldResults, PoleDipoleLineIsMostlyNoise) {
  SKIP_WITHOUT_SHARED_DATA();
  invertDirty(layersOf("syscal/pole-dipole.csv"));
  EXPECT_THAT(log.warnings,
              AllOf(HasSubstr("the signal ends at an offset"), HasSubstr("mV of noise"), HasSubstr("fit is poor")));
}

TEST_F(FieldResults, MawlamyineSoundings) {
  SKIP_WITHOUT_SHARED_DATA();
  const QVariantMap results = run("invertsoundings", layersOf("soundings/Mawlamyine_data_locations_3.csv"));
  EXPECT_THAT(log.warnings,
              AllOf(HasSubstr("from MN/2 1 to 5 m"), Not(HasSubstr("doubtful")), Not(HasSubstr("left out"))));
  std::cout << read(results["LAYERS"]).size() << " layers, " << results["RMS"].toDouble() << " % RMS\n";
  EXPECT_LE(results["RMS"].toDouble(), 3.5);
  // The published fit divides the first segment by 1.869.
  EXPECT_NEAR(read(results["OUTPUT"]).numbers("shift").front(), 1.869, 0.2);
  const QVariantMap bad = run("invertsoundings", layersOf("soundings/Mawlamyine_data_locations_1.csv"));
  EXPECT_THAT(log.warnings, HasSubstr("doubtful"));
  EXPECT_TRUE(read(bad["LAYERS"]).flagsIfPresent("doubtful", false).front());
}

TEST_F(FieldResults, MuldasSixDates) {
  SKIP_WITHOUT_SHARED_DATA();
  QStringList files;
  for (const QFileInfo& file : QDir(shared("field-data/timelapse")).entryInfoList({"Mulda*"})) files << file.filePath();
  const QVariantMap results = run("inverttimelapse", layersOf("importsurveys", {{"FILES", files}}));
  std::cout << log.all;
  EXPECT_NEAR(results["CHI2"].toDouble(), 1, 0.15);
  const TestRaster ratios(results["RATIO_SECTION"].toString());
  ASSERT_EQ(ratios.descriptions.size(), 6);
  EXPECT_TRUE(ratios.descriptions[0].startsWith("2008-05-09"));
  EXPECT_EQ(quantile(ratios.bands[0], 0), 1);
  // The shortest reading rises by half from May to the dry September, and is back in November.
  EXPECT_GT(quantile(ratios.bands[4], 0.99), 1.5);
  EXPECT_LT(quantile(ratios.bands[5], 0.99), 1.3);
}

}  // namespace
}  // namespace geoelectric::testing
