#include <cmath>
#include <fstream>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/sheet/thin_sheet.h"
#include "tests/support/messages.h"
#include "tests/support/shared_data.h"

namespace geoelectric {
namespace {

using ::testing::Contains;
using testing::Says;

struct TrueSheet {
  double origin = 7.3;
  double top = 10;
  double bottom = 30;
  double dip = 50;
  double amplitude = 100;
  double base = -25;

  double at(double x, double z = 0) const {
    const double a = (bottom - top) / std::tan(radians(dip));
    return base +
           amplitude * std::log((square(x - origin) + square(top + z)) / (square(x - origin - a) + square(bottom + z)));
  }

  /// Stations from −150 to 150 m, shifted by up to `jitter` spacings, with noise as a share of the peak.
  std::vector<Sample> survey(int count, double jitter, double noise, Noise& random) const {
    std::vector<Sample> stations;
    for (int i = 0; i < count; ++i) {
      const double x = -150 + 300 * (i + jitter * random.uniform(-1, 1)) / (count - 1);
      stations.push_back({x, 0, 0, at(x) + noise * (at(origin) - base) * random.normal()});
    }
    return stations;
  }

  double worstError(const SheetResult& r) const {
    return std::max({std::abs(r.origin.value - origin) / top, std::abs(r.topDepth.value / top - 1),
                     std::abs(r.bottomDepth.value / bottom - 1), std::abs(r.dip.value / dip - 1),
                     std::abs(r.amplitude.value / amplitude - 1), std::abs((r.baseLevel.value - base) / amplitude)});
  }
};

TEST(ThinSheet, RecoversCleanSheetsOfEveryDip) {
  Noise random(1);
  double fitted = 0;
  double constructed = 0;
  for (const double dip : {20, 30, 45, 60, 75, 85, 89, 90, 92, 100, 120, 135, 150, 160}) {
    for (const double jitter : {0.0, 0.3}) {
      const double top = random.uniform(8, 15);
      const TrueSheet truth{random.uniform(-25, 25),  top, top * random.uniform(2, 4), dip, jitter > 0 ? -40.0 : 100.0,
                            random.uniform(-200, 200)};
      const std::vector<Sample> stations = truth.survey(121, jitter, 0, random);
      fitted = std::max(fitted, truth.worstError(interpretSheet(stations, {})));
      constructed = std::max(constructed,
                             truth.worstError(interpretSheet(stations, {.method = SheetMethod::CharacteristicPoints})));
    }
  }
  RecordProperty("worst", concat(fitted, " ", constructed));
  EXPECT_LT(fitted, 0.005);
  EXPECT_LT(constructed, 0.05);
}

TEST(ThinSheet, MarksThePapersPointsWhereTheyTheoreticallyLie) {
  Noise random(1);
  const auto marked = [&](double dip, const std::string& name) {
    double x = kNoValue;
    const SheetConstruction construction = constructSheet(TrueSheet{.dip = dip}.survey(301, 0, 0, random)).value();
    for (const CurveMark& mark : construction.marks) x = mark.name == name ? mark.x - 7.3 : x;
    return x;
  };
  EXPECT_NEAR(marked(45, "zero"), (400 + 900 - 100) / 40.0, 0.01);
  EXPECT_NEAR(marked(45, "symmetric"), std::sqrt(400 + 900), 0.05);
  EXPECT_NEAR(marked(45, "origin"), 0, 0.01);
  EXPECT_NEAR(marked(90, "½"), std::sqrt(10 * 30), 0.01);
}

TEST(ThinSheet, CopesWithNoiseAndItsIntervalsCover) {
  Noise random(2);
  const TrueSheet truth;
  std::vector<double> fitted;
  std::vector<double> constructed;
  std::vector<double> deviations;
  int covered = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const std::vector<Sample> stations = truth.survey(61, 0.3, 0.02, random);
    const SheetResult r = interpretSheet(stations, {});
    fitted.push_back(std::abs(r.topDepth.value / truth.top - 1));
    deviations.push_back(std::log(r.topDepth.high / r.topDepth.low) / 4);
    constructed.push_back(std::abs(-constructSheet(stations)->sheet.top.z / truth.top - 1));
    for (const auto& [estimate, value] : {std::pair(r.origin, truth.origin),
                                          {r.topDepth, truth.top},
                                          {r.bottomDepth, truth.bottom},
                                          {r.dip, truth.dip},
                                          {r.amplitude, truth.amplitude},
                                          {r.baseLevel, truth.base}})
      covered += estimate.low < value && value < estimate.high ? 1 : 0;
  }
  RecordProperty("median", concat(median(fitted), " ", median(constructed), " covered ", covered / 600.0));
  // No unbiased fit does better than 0.674 deviations in the median (Cramér–Rao).
  EXPECT_NEAR(median(fitted) / median(deviations), 0.674, 0.2);
  EXPECT_LT(median(constructed), 0.15);
  EXPECT_NEAR(covered / 600.0, 0.95, 0.04);
}

TEST(ThinSheet, FitsARegionalAndTrueElevationsWithinAWindow) {
  const TrueSheet truth{.origin = 0, .dip = 120};
  std::vector<Sample> stations;
  for (int i = -40; i <= 120; ++i) {
    const double x = 4.0 * i;
    const double z = 6 * std::sin(x / 40);
    stations.push_back({x, 0, 500 + z, i > 40 ? 900.0 : truth.at(x, z) + 0.8 * x});
  }
  const SheetResult result = interpretSheet(stations, {.regional = true, .to = 160});
  EXPECT_LT(truth.worstError(result), 1e-4);
  EXPECT_NEAR(result.regional.value, 0.8, 1e-5);
  EXPECT_NEAR(result.sheet.top.z, 490, 1e-3);
  EXPECT_TRUE(std::isnan(result.fitted.back()));
  EXPECT_THAT(interpretSheet(stations, {}).warnings, Says(SheetIssue::PoorFit));
  EXPECT_THROW(interpretSheet(stations, {.from = 0, .to = 10}), InputError);
}

TEST(ThinSheet, WarnsOfAnUnresolvedBottom) {
  Noise random(3);
  EXPECT_THAT(interpretSheet(TrueSheet{.bottom = 600, .dip = 90}.survey(61, 0, 0.01, random), {}).warnings,
              Says(SheetIssue::BottomUnresolved));
  EXPECT_THAT(interpretSheet(TrueSheet{.top = 20, .bottom = 21}.survey(61, 0, 0.01, random), {}).warnings,
              Says(SheetIssue::BottomUnresolved));
  EXPECT_TRUE(interpretSheet(TrueSheet{}.survey(61, 0, 0.01, random), {}).warnings.empty());
}

TEST(ThinSheet, FitsTheFieldProfiles) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const auto& [name, rms, top, dip] : {std::tuple("surda", 6.0, 10.25, 135.1), {"kalava", 1.2, 2.72, 100.0}}) {
    std::ifstream file(testing::sharedFile(concat("field-data/sp/", name, ".dat")));
    std::vector<Sample> stations;
    for (Sample s; file >> s.x >> s.value;) stations.push_back(s);
    const SheetResult result = interpretSheet(stations, {});
    EXPECT_LT(result.rms, rms);
    EXPECT_THAT(result.warnings, ::testing::IsEmpty());
    EXPECT_NEAR(result.topDepth.value, top, 0.01 * top);
    EXPECT_NEAR(result.dip.value, dip, 0.2);
    const SheetResult byPoints = interpretSheet(stations, {.method = SheetMethod::CharacteristicPoints});
    RecordProperty(name, concat(result.rms, " ", byPoints.rms, " ", byPoints.topDepth.value, " ",
                                byPoints.bottomDepth.value, " ", byPoints.dip.value));
    EXPECT_LT(byPoints.rms, 2 * rms);
  }
}

}  // namespace
}  // namespace geoelectric
