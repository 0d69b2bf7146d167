#include "algorithms/resistivity/sounding/sounding.h"

#include <cmath>
#include <iostream>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/resistivity/sounding/layered_earth.h"
#include "algorithms/survey/geometric_factor.h"
#include "tests/support/messages.h"
#include "tests/support/synthetic_lines.h"

namespace geoelectric::testing {
namespace {

using ::testing::HasSubstr;

enum class Spread { kSchlumberger, kWenner, kThreeElectrode, kPolePole };

/// Spacings from 1.5 to 700 m. A Schlumberger or three-electrode spread has three MN, which overlap by a reading.
LineSurvey soundingOf(Spread kind) {
  LineSurvey survey;
  const auto add = [&](double spacing, double halfMn) {
    const int first = static_cast<int>(survey.electrodes.size());
    for (const double x : {-spacing, spacing, -halfMn, halfMn}) survey.electrodes.push_back({x, 0});
    survey.readings.push_back({first, kind >= Spread::kThreeElectrode ? kAtInfinity : first + 1, first + 2,
                               kind == Spread::kPolePole ? kAtInfinity : first + 3});
  };
  for (int i = 0; i < 25; ++i) {
    const double spacing = 1.5 * std::pow(10, i / 9.0);
    if (kind == Spread::kWenner || kind == Spread::kPolePole) {
      add(spacing, kind == Spread::kWenner ? spacing / 3 : 0);
      continue;
    }
    if (i == 9 || i == 18) add(spacing, i == 9 ? 0.5 : 2.5);
    add(spacing, i < 9 ? 0.5 : i < 18 ? 2.5 : 20);
  }
  return survey;
}

/// Apparent resistivities over layers whose thicknesses are whole multiples of `unit`, by the series of images: the
/// kernel is a ratio of polynomials in exp(−2λ·unit), and each term of its power series is an image.
std::vector<double> byImages(const LineSurvey& survey, const std::vector<double>& rho, const std::vector<int>& steps,
                             double unit, std::size_t terms = 40000) {
  std::vector<double> numerator{0};
  std::vector<double> denominator{1};
  for (std::size_t i = steps.size(); i-- > 0;) {
    const double k = (rho[i + 1] - rho[i]) / (rho[i + 1] + rho[i]);
    std::vector<double> reflected(numerator.size() + steps[i]);
    denominator.resize(reflected.size());
    for (std::size_t n = 0; n < numerator.size(); ++n) {
      reflected[n + steps[i]] = k * denominator[n] + numerator[n];
      denominator[n] += k * numerator[n];
    }
    numerator = reflected;
  }
  std::vector<double> images(terms);
  for (std::size_t n = 1; n < terms; ++n) {
    images[n] = n < numerator.size() ? numerator[n] : 0;
    for (std::size_t j = 1; j < std::min(n, numerator.size()); ++j)
      images[n] += (numerator[j] - denominator[j]) * images[n - j];
  }
  const std::vector<SpacePoint> places = placesOf(survey.electrodes);
  std::vector<double> values;
  for (const Quadrupole& reading : survey.readings) {
    values.push_back(geometricFactor(places, reading) * sumOverPairs(reading, [&](int source, int receiver) {
                       const double r = std::abs(places[source].x - places[receiver].x);
                       double sum = 1 / r;
                       for (std::size_t n = 1; n < terms; ++n)
                         sum += 2 * images[n] / std::sqrt(r * r + square(2 * unit * static_cast<double>(n)));
                       return rho[0] * sum / (2 * kPi);
                     }));
  }
  return values;
}

Measurements measurementsOf(const LineSurvey& survey, std::vector<double> apparent, double noiseShare = 0,
                            int seed = 1) {
  Noise noise(seed);
  for (std::size_t i = 0; i < apparent.size(); ++i)
    apparent[i] *= (1 + noiseShare * noise.normal()) / geometricFactor(placesOf(survey.electrodes), survey.readings[i]);
  return {apparent};
}

bool holds(const Estimate& range, double truth) {
  return range.low <= truth && truth <= range.high;
}

TEST(LayeredEarth, AgreesWithTheTwoLayerSeries) {
  double worst = 0;
  for (const Spread kind : {Spread::kSchlumberger, Spread::kWenner, Spread::kThreeElectrode, Spread::kPolePole}) {
    const LineSurvey survey = soundingOf(kind);
    const LayeredEarth earth(placesOf(survey.electrodes), survey.readings);
    for (const double below : {0.001, 0.1, 10.0, 1000.0}) {
      for (const double thickness : {0.3, 5.0, 200.0}) {
        const std::vector<double> exact = byImages(survey, {1, below}, {1}, thickness, 15000);
        const std::vector<double> found = earth.apparent(std::vector{1.0, below}, std::vector{thickness});
        for (std::size_t i = 0; i < exact.size(); ++i) worst = std::max(worst, std::abs(found[i] / exact[i] - 1));
      }
    }
  }
  std::cout << "worst " << 100 * worst << " %\n";
  EXPECT_LT(worst, 1e-4);
}

TEST(LayeredEarth, SlopesAgreeWithFiniteDifferences) {
  const LineSurvey survey = soundingOf(Spread::kSchlumberger);
  const LayeredEarth earth(placesOf(survey.electrodes), survey.readings);
  const std::vector<double> values{100, 8, 900, 40, 3, 11, 60};
  const auto curve = [&](std::span<const double> own, std::vector<double>* jacobian) {
    return earth.apparent(own.first(4), own.last(3), jacobian);
  };
  std::vector<double> jacobian;
  const std::vector<double> base = curve(values, &jacobian);
  for (std::size_t j = 0; j < values.size(); ++j) {
    std::vector<double> changed = values;
    changed[j] *= std::exp(1e-6);
    const std::vector<double> other = curve(changed, nullptr);
    for (std::size_t i = 0; i < base.size(); ++i)
      EXPECT_NEAR(jacobian[7 * i + j], 1e6 * (other[i] - base[i]), 1e-4 * base[i]);
  }
}

TEST(Soundings, CleanCurvesOfTheFourTypesAreRecovered) {
  double worst = 0;
  for (const Spread kind : {Spread::kSchlumberger, Spread::kWenner, Spread::kThreeElectrode}) {
    const LineSurvey survey = soundingOf(kind);
    for (const std::vector<double>& rho :
         {std::vector<double>{100, 10, 500}, {30, 300, 10}, {20, 100, 600}, {800, 150, 20}, {100, 170, 300}}) {
      for (const int steps : {1, 4}) {
        const SoundingSummary result =
            invertSounding(survey, measurementsOf(survey, byImages(survey, rho, {1, steps}, 5, 5000)), {}, {});
        ASSERT_EQ(result.layers.size(), 3U) << rho[0] << ' ' << steps;
        EXPECT_THAT(result.warnings, ::testing::IsEmpty());
        for (std::size_t i = 0; i < 3; ++i) {
          const SoundingLayer& layer = result.layers[i];
          const double thickness = i == 0 ? 5 : 5 * steps;
          worst = std::fmax(std::max(worst, std::abs(layer.resistivity.value / rho[i] - 1)),
                            std::abs(layer.thickness.value / thickness - 1));
          EXPECT_TRUE(holds(layer.resistivity, rho[i]));
          EXPECT_TRUE(i == 2 ? holds(layer.top, 5 + thickness) : holds(layer.thickness, thickness));
        }
      }
    }
  }
  std::cout << "worst " << 100 * worst << " %\n";
  EXPECT_LT(worst, 0.05);
}

TEST(Soundings, RangesCoverTheTruthUnderNoise) {
  const LineSurvey survey = soundingOf(Spread::kSchlumberger);
  double covered = 0;
  double count = 0;
  for (const std::vector<double>& rho : {std::vector<double>{100, 10, 500}, {30, 300, 10}}) {
    const std::vector<double> exact = byImages(survey, rho, {1, 2}, 5, 5000);
    for (int seed = 1; seed <= 40; ++seed) {
      const SoundingSummary result =
          invertSounding(survey, measurementsOf(survey, exact, 0.03, seed), {.layers = 3}, {});
      for (std::size_t i = 0; i < 3; ++i) covered += holds(result.layers[i].resistivity, rho[i]);
      covered += holds(result.layers[0].thickness, 5) + holds(result.layers[1].thickness, 10) +
                 holds(result.layers[2].top, 15);
      count += 6;
    }
  }
  std::cout << "covered " << 100 * covered / count << " %\n";
  EXPECT_NEAR(covered / count, 0.95, 0.04);
}

TEST(Soundings, AFixedValueBreaksTheEquivalence) {
  const LineSurvey survey = soundingOf(Spread::kSchlumberger);
  const Measurements measured = measurementsOf(survey, byImages(survey, {100, 10, 300}, {2, 1}, 4, 5000), 0.02);
  const SoundingLayer free = invertSounding(survey, measured, {}, {}).layers.at(1);
  EXPECT_GT(free.resistivity.high, 3 * free.resistivity.low);
  const SoundingLayer held =
      invertSounding(survey, measured, {.fixed = {{.layer = 2, .thickness = 4}}}, {}).layers.at(1);
  EXPECT_NEAR(held.thickness.value, 4, 1e-9);
  EXPECT_NEAR(held.resistivity.value, 10, 1);
  EXPECT_LT(held.resistivity.high, 1.4 * held.resistivity.low);
  EXPECT_THAT([&] { invertSounding(survey, measured, {.layers = 2, .fixed = {{.layer = 2, .thickness = 4}}}, {}); },
              ::testing::ThrowsMessage<InputError>(HasSubstr("need 3 layers")));
}

TEST(Soundings, ShiftsAreFittedAndAnImplausibleOneIsDoubted) {
  const LineSurvey survey = soundingOf(Spread::kSchlumberger);
  for (const double shift : {1.15, 3.0}) {
    std::vector<double> apparent = byImages(survey, {100, 10, 500}, {1, 4}, 5, 5000);
    for (std::size_t i = 0; i < 10; ++i) apparent[i] *= shift;
    const SoundingSummary result = invertSounding(survey, measurementsOf(survey, apparent), {}, {});
    ASSERT_EQ(result.layers.size(), 3U);
    EXPECT_NEAR(result.readings[0].shift / shift, 1, 0.005);
    EXPECT_NEAR(result.layers[0].resistivity.value, 100, 1);
    EXPECT_EQ(result.doubtful, shift > 2);
  }
}

TEST(Soundings, FindAChargeableLayerThatTheResistivityHides) {
  const LineSurvey survey = soundingOf(Spread::kSchlumberger);
  const std::vector<double> plain = byImages(survey, {200, 50, 50}, {1, 4}, 5, 5000);
  const std::vector<double> charged = byImages(survey, {200 / 0.995, 50 / 0.995, 50 / 0.88}, {1, 4}, 5, 5000);
  Measurements measured = measurementsOf(survey, plain, 0.01);
  for (std::size_t i = 0; i < plain.size(); ++i) measured.chargeability.push_back(1000 * (1 - plain[i] / charged[i]));
  const SoundingSummary result = invertSounding(survey, measured, {}, {});
  ASSERT_EQ(result.layers.size(), 3U);
  EXPECT_NEAR(result.layers[2].top.value, 25, 1);
  EXPECT_NEAR(result.layers[2].chargeability.value, 120, 3);
  EXPECT_TRUE(holds(result.layers[1].chargeability, 5));

  const SoundingSummary smooth = invertSounding(survey, measured, {.smooth = true}, {});
  EXPECT_NEAR(smooth.layers.front().resistivity.value, 200, 20);
  EXPECT_NEAR(smooth.layers.back().resistivity.value, 50, 5);
  EXPECT_NEAR(smooth.layers.back().chargeability.value, 120, 15);
  EXPECT_LT(smooth.chiSquared, 1.1);
}

TEST(Soundings, ABlunderAndAnInvertedSpreadAreLeftOut) {
  LineSurvey survey = soundingOf(Spread::kWenner);
  Measurements measured = measurementsOf(survey, byImages(survey, {100, 20}, {1}, 8, 500), 0.02);
  measured.resistance[12] *= 2;
  const auto [a, b, m, n] = survey.readings[3];
  survey.readings[3] = {m, n, a, b};
  const SoundingSummary result = invertSounding(survey, measured, {}, {});
  EXPECT_EQ(result.layers.size(), 2U);
  EXPECT_EQ(result.readings[12].unused, Reason::LayersOutlier);
  EXPECT_THAT(result.warnings, Says(Reason::InvertedSpread, 1));
}

TEST(Soundings, AreFoundAtEachPointOfAGradientSounding) {
  const std::vector<SoundingGroup> groups = findSoundings(gradientSounding());
  ASSERT_EQ(groups.size(), 18U);
  for (std::size_t i = 0; i < groups.size(); ++i)
    EXPECT_NEAR(groups[i].distance, 20 + 40 * static_cast<double>(i), 1e-9);
  EXPECT_EQ(findSoundings(soundingOf(Spread::kSchlumberger)).size(), 1U);
}

}  // namespace
}  // namespace geoelectric::testing
