#include "algorithms/resistivity/line/time_lapse.h"

#include <gmock/gmock.h>

#include "algorithms/core/noise.h"
#include "algorithms/resistivity/line/simulation.h"
#include "tests/algorithms/resistivity/line/expectations.h"
#include "tests/support/messages.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

/// The conductor of the reference bench falls by 20 %, under 5 % of error that the dates share and 1 % of noise.
class TimeLapse : public ::testing::Test {
 protected:
  std::vector<double> read(double blockShare, double wholeShare = 1) {
    const SimulationOptions ground{
        .resistivity = 100 * wholeShare,
        .bodies = {{35, 55, 4, 14, 10 * blockShare * wholeShare}, {90, 110, 3, 12, 1000 * wholeShare}}};
    std::vector<double> resistances = simulateReadings(survey, ground, {}).resistance;
    Noise shared(1);
    for (double& resistance : resistances) resistance *= (1 + 0.05 * shared.normal()) * (1 + 0.01 * noise.normal());
    return resistances;
  }

  void expectTheDrop(const TimeLapseSummary& result, const DateSummary& date) const {
    std::vector<double> inside;
    std::vector<double> outside;
    for (std::size_t i = 0; i < date.ratio.size(); ++i) {
      if (holds({35, 55, 4, 14}, result.first.cells[i])) inside.push_back(date.ratio[i]);
      if (!holds({30, 60, 0, 19}, result.first.cells[i])) outside.push_back(std::abs(date.ratio[i] - 1));
    }
    std::cout << "ratio " << median(inside) << ", least " << quantile(inside, 0) << "; false changes to "
              << 100 * quantile(outside, 1) << " %; error " << 100 * date.error << " %\n";
    // A conductor screens its own lower part, so the change shows in its upper one.
    EXPECT_NEAR(quantile(inside, 0.25), 0.8, 0.07);
    EXPECT_LT(quantile(outside, 1), 0.03);
    EXPECT_NEAR(date.error, 0.01 * std::numbers::sqrt2, 0.003);
    EXPECT_NEAR(date.fit.chiSquared(), 1, 0.15);
  }

  LineSurvey survey = evenLine(30, 5, {Array::kWenner, Array::kDipoleDipole},
                               Terrain({{20, 0}, {50, 14}, {65, 14}, {95, 30}, {120, 24}}));
  Noise noise{2};
};

TEST_F(TimeLapse, FindsADropAndNoChangeWhereThereIsNone) {
  const std::vector<double> first = read(1);
  const std::vector<LaterSurvey> later{{survey.readings, read(0.8)},
                                       {survey.readings, first},
                                       {survey.readings, read(1)},
                                       {survey.readings, read(1, 0.9)}};
  const TimeLapseSummary result = invertTimeLapse(survey, {first}, later, {}, 0, {});
  expectTheDrop(result, result.dates[0]);
  EXPECT_THAT(result.dates[1].ratio, ::testing::Each(1.0));
  EXPECT_THAT(result.dates[2].ratio, ::testing::Each(::testing::DoubleNear(1, 0.03)));
  EXPECT_THAT(result.dates[3].ratio, ::testing::Each(::testing::DoubleNear(0.9, 0.03)));
}

TEST_F(TimeLapse, MatchesReciprocalsInAnyOrderAndCopesWithGaps) {
  const std::vector<double> first = read(1);
  const std::vector<double> second = read(0.8);
  std::vector<LaterSurvey> later{{}, {{{0, 29, 5, 6}, {1, 29, 5, 6}}, {1, 1}}};
  for (std::size_t i = second.size(); i-- > 0;) {
    const auto [a, b, m, n] = survey.readings[i];
    if (i % 5 == 0) continue;
    later[0].readings.push_back(i % 2 == 0 ? Quadrupole{m, n, a, b} : Quadrupole{b, a, m, n});
    later[0].resistance.push_back((i % 2 == 0 ? 1 : -1) * second[i] * (i == 101 ? 2 : 1));
  }
  const TimeLapseSummary result = invertTimeLapse(survey, {first}, later, {}, 0, {});
  expectTheDrop(result, result.dates[0]);
  EXPECT_EQ(result.dates[0].fit.rejected, std::vector<std::size_t>{101});
  EXPECT_NEAR(result.dates[0].readings[1].resistance / later[0].resistance[1], 1, 0.05);
  EXPECT_EQ(result.dates[1].matched, 0U);
  EXPECT_THAT(result.dates[1].ratio, ::testing::IsEmpty());
}

TEST_F(TimeLapse, AnErrorThatTheReadingsCannotHaveIsAWarning) {
  const std::vector<double> first = read(1);
  std::vector<LaterSurvey> later{{survey.readings, read(1)}};
  for (double& resistance : later[0].resistance) resistance *= std::exp(0.2 * noise.normal());
  const DateSummary date = invertTimeLapse(survey, {first}, later, {}, 0, {}).dates[0];
  EXPECT_THAT(date.warnings, Says(DateIssue::kImplausibleError, ::testing::DoubleNear(20, 3)));
  EXPECT_THAT(date.ratio, ::testing::Each(::testing::DoubleNear(1, 0.15)));
}

}  // namespace
}  // namespace geoelectric::testing
