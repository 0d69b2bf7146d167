#include <cmath>
#include <functional>

#include <gtest/gtest.h>

#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "algorithms/survey/elevation_mismatch.h"
#include "algorithms/survey/rounded_elevations.h"

namespace geoelectric {
namespace {

using Relief = std::function<double(double x, double y)>;

/// Cells of 2 m, rounded to `step` unless that is 0.
ElevationPatch patchOf(const Relief& relief, double step) {
  ElevationPatch patch{80};
  for (int row = -40; row < 40; ++row) {
    for (int column = -40; column < 40; ++column) {
      const double z = relief(2.0 * column, 2.0 * row);
      patch.values.push_back(step > 0 ? step * std::round(z / step) : z);
    }
  }
  return patch;
}

/// The RMS error of the slopes along the rows.
double slopeError(const ElevationPatch& patch, const ElevationPatch& truth) {
  std::vector<double> errors;
  for (std::size_t i = 0; i < patch.values.size(); ++i) {
    if (i % patch.columns > 0)
      errors.push_back((patch.values[i] - patch.values[i - 1] - truth.values[i] + truth.values[i - 1]) / 2);
  }
  return rootMeanSquare(errors);
}

TEST(RoundedElevations, SmoothingRecoversSlopesAndStaysWithinTheRounding) {
  const std::vector<Relief> reliefs{
      [](double x, double y) { return 100.2 + 0.03 * x + 0.01 * y; },
      [](double x, double y) { return 2000 + 0.47 * x + 0.1 * y; },
      [](double x, double y) { return 100 + 12 * std::exp(-(x * x + y * y) / 800); },
      [](double x, double y) { return 0.3 * std::abs(x) + 0.04 * y; },
      [](double x, double y) { return std::hypot(x, y) < 9 ? kNoValue : 3 * std::sin(x / 9) + 0.13 * y; }};
  for (const Relief& relief : reliefs) {
    const ElevationPatch truth = patchOf(relief, 0);
    for (const double step : {1.0, 0.3048}) {
      const ElevationPatch rounded = patchOf(relief, step);
      ASSERT_EQ(roundingStep(rounded), step);
      ElevationPatch smooth = rounded;
      smoothRounding(smooth, step);
      // Rounding puts step/√6 RMS in the rise from one cell to the next.
      EXPECT_LT(slopeError(smooth, truth), std::min(slopeError(rounded, truth), step / std::sqrt(6.0) / 2 / 2));
      for (std::size_t i = 0; i < smooth.values.size(); ++i) {
        ASSERT_EQ(std::isnan(smooth.values[i]), std::isnan(rounded.values[i]));
        ASSERT_FALSE(std::abs(smooth.values[i] - rounded.values[i]) > step / 2 + 1e-9);
      }
    }
  }
}

TEST(RoundedElevations, ExactGroundIsNotTakenForRounded) {
  EXPECT_EQ(roundingStep(patchOf([](double, double) { return 100; }, 0)), 0);
  EXPECT_EQ(roundingStep(patchOf([](double x, double y) { return std::abs(x) / 2 + y; }, 0)), 0);
  EXPECT_EQ(roundingStep(patchOf([](double x, double) { return x > 0 ? 110 : 100; }, 0)), 0);
  EXPECT_EQ(roundingStep(patchOf([](double x, double) { return std::sin(x); }, 0)), 0);
  EXPECT_TRUE(roundingMatters(1, 5));
  EXPECT_FALSE(roundingMatters(1, 30));
}

TEST(RoundedElevations, CopiedCellsMakeStairsAndBenchesDoNot) {
  // Risers of 1 m in every fifth cell, or of 0.2 m beside every tenth.
  EXPECT_NEAR(stairHeight(patchOf([](double x, double) { return 0.1234 + std::floor(x / 10); }, 0)), std::sqrt(0.2),
              0.05);
  EXPECT_NEAR(stairHeight(patchOf([](double x, double) { return 0.2 * std::floor(0.45 * x + 0.01); }, 0)),
              0.2 * std::sqrt(0.1), 0.01);
  EXPECT_EQ(stairHeight(patchOf([](double x, double) { return std::max(x - 6, 0.0) + std::min(x, 0.0); }, 0)), 0);
  EXPECT_EQ(stairHeight(patchOf([](double x, double y) { return std::sin(x / 9) + 0.1 * y; }, 0)), 0);
}

TEST(ElevationMismatch, TellsAUnitFromADatumAndFromNoise) {
  const auto compare = [](double relief, const std::function<double(double)>& surveyedOf) {
    std::vector<SpacePoint> onDem;
    std::vector<double> surveyed;
    for (int i = 0; i < 40; ++i) {
      onDem.push_back({5.0 * i, 0, 300 + relief * std::sin(i / 4.0)});
      surveyed.push_back(i == 7 ? kNoValue : surveyedOf(onDem.back().z));
    }
    return compareElevations(onDem, surveyed);
  };
  Noise noise(1);
  const ElevationMismatch sound = compare(8, [&](double z) { return z + 2 + 0.3 * noise.normal(); });
  EXPECT_FALSE(sound.isShifted() || sound.isMisshapen() || sound.likelyUnit != 1);
  EXPECT_NEAR(sound.shift, 2, 0.15);
  const ElevationMismatch geoid = compare(8, [](double z) { return z + 47; });
  EXPECT_TRUE(geoid.isShifted() && !geoid.isMisshapen() && geoid.likelyUnit == 1);
  const ElevationMismatch handHeld = compare(8, [&](double z) { return z + 2 * noise.normal(); });
  EXPECT_TRUE(handHeld.isMisshapen() && handHeld.likelyUnit == 1);
  EXPECT_EQ(compare(0, [](double z) { return 0.3048 * z + 1; }).likelyUnit, 0.3048);
  EXPECT_EQ(compare(8, [](double z) { return 0.3048 * (z - 300); }).likelyUnit, 0.3048);
  EXPECT_EQ(compare(8, [](double z) { return z / 0.3048; }).likelyUnit, 1 / 0.3048);
}

}  // namespace
}  // namespace geoelectric
