// Mistyped readings, beside layers that are real.
#include <cmath>
#include <iostream>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/resistivity/sounding/layered_earth.h"
#include "algorithms/resistivity/sounding/sounding.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

struct TypedSounding {
  LineSurvey survey;
  std::vector<double> values;

  TypedSounding(const std::vector<double>& rho, const std::vector<double>& thickness, double noiseShare = 0,
                int seed = 1) {
    for (const double half : {1.5, 2., 3., 4., 6., 8., 10., 15., 20., 30., 40., 50., 70., 100., 150., 200.}) {
      const int first = static_cast<int>(survey.electrodes.size());
      for (const double x : {-half, half, -0.5, 0.5}) survey.electrodes.push_back({x, 0});
      survey.readings.push_back({first, first + 1, first + 2, first + 3});
    }
    values = LayeredEarth(placesOf(survey.electrodes), survey.readings).apparent(rho, thickness);
    Noise noise(seed);
    for (double& value : values) value *= 1 + noiseShare * noise.normal();
  }

  SoundingSummary inverted() const {
    Measurements measured;
    for (std::size_t i = 0; i < values.size(); ++i)
      measured.resistance.push_back(values[i] / geometricFactor(placesOf(survey.electrodes), survey.readings[i]));
    return invertSounding(survey, measured, {}, {});
  }
};

std::vector<std::size_t> leftOutOf(const SoundingSummary& summary) {
  std::vector<std::size_t> rows;
  for (std::size_t i = 0; i < summary.readings.size(); ++i) {
    if (summary.readings[i].unused != Reason::None) rows.push_back(i);
  }
  return rows;
}

void expectTwoLayers(const SoundingSummary& summary) {
  ASSERT_EQ(summary.layers.size(), 2U);
  EXPECT_NEAR(summary.layers[0].resistivity.value, 200, 10);
  EXPECT_NEAR(summary.layers[0].thickness.value, 5, 0.3);
  EXPECT_NEAR(summary.layers[1].resistivity.value, 20, 1);
}

TEST(StrayReadings, OneIsNamedAndMakesNoLayers) {
  for (const double factor : {0.01, 0.1, 0.5, 2.0, 10.0, 100.0}) {
    for (const std::size_t at : {0, 1, 7, 14, 15}) {
      SCOPED_TRACE(concat(factor, " ", at));
      TypedSounding sounding({200, 20}, {5}, 0.02, static_cast<int>(at) + 1);
      sounding.values[at] *= factor;
      const SoundingSummary summary = sounding.inverted();
      EXPECT_THAT(leftOutOf(summary), ElementsAre(at));
      EXPECT_THAT(summary.warnings,
                  ElementsAre(HasSubstr(concat("spacing of ", summary.readings[at].spread.spacing, " m"))));
      expectTwoLayers(summary);
    }
  }
}

TEST(StrayReadings, TwoDoNotHideEachOther) {
  for (const auto& [first, second] : {std::pair<std::size_t, std::size_t>(0, 8), {0, 15}, {5, 6}, {3, 12}}) {
    SCOPED_TRACE(concat(first, " ", second));
    TypedSounding sounding({200, 20}, {5}, 0.02);
    sounding.values[first] *= 10;
    sounding.values[second] /= 10;
    const SoundingSummary summary = sounding.inverted();
    EXPECT_THAT(leftOutOf(summary), ElementsAre(first, second));
    expectTwoLayers(summary);
  }
}

TEST(StrayReadings, ThinTopsSteepCurvesAndNoiseAreNotAccused) {
  const std::vector<std::pair<std::vector<double>, std::vector<double>>> grounds{
      {{200, 20}, {5}},          {{2000, 100, 20}, {0.4, 8}}, {{5000, 20}, {0.6}}, {{10, 500, 20}, {0.3, 6}},
      {{3000, 3}, {10}},         {{10, 10000}, {3}},          {{100, 2}, {70}},    {{30, 5000}, {120}},
      {{800, 10, 2000}, {2, 6}}, {{50, 2000, 5}, {1, 4}}};
  int accused = 0;
  int count = 0;
  for (const auto& [rho, thickness] : grounds) {
    for (int seed = 0; seed < 10; ++seed, ++count) {
      const SoundingSummary summary = TypedSounding(rho, thickness, seed == 0 ? 0 : 0.03, seed).inverted();
      EXPECT_THAT(leftOutOf(summary), IsEmpty()) << rho[0] << " " << seed;
      accused += summary.warnings.empty() ? 0 : 1;
    }
  }
  std::cout << accused << " of " << count << " clean curves get a warning\n";
}

}  // namespace
}  // namespace geoelectric::testing
