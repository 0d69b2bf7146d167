#include "algorithms/terrain/wedges/wedge.h"

#include <cmath>
#include <vector>

#include <gtest/gtest.h>

#include "algorithms/core/parallel.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/terrain/ratio_method.h"
#include "algorithms/terrain/wedges/angular_domain.h"

namespace geoelectric {
namespace {

TEST(Wedge, MatchesTheLegendreSeries) {
  const double two = std::log(2.0);
  EXPECT_NEAR(wedgeDistortion(radians(90), two, Faces::Same), 4.0 / 3, 1e-10);
  EXPECT_NEAR(wedgeDistortion(radians(90), two, Faces::Opposite), 6 / std::sqrt(5.0), 1e-10);
  EXPECT_NEAR(wedgeDistortion(radians(140), two, Faces::Same), 1.0823694898, 1e-9);
  EXPECT_NEAR(wedgeDistortion(radians(140), two, Faces::Opposite), 1.4541146314, 1e-9);
  EXPECT_NEAR(wedgeDistortion(radians(140), 0, Faces::Opposite), 1.4739285509, 1e-9);
  EXPECT_NEAR(wedgeDistortion(radians(220), two, Faces::Same), 0.9546762162, 1e-9);
  EXPECT_NEAR(wedgeDistortion(radians(220), two, Faces::Opposite), 0.7319608659, 1e-9);
}

TEST(Wedge, MatchesImageSourcesAtAnyRatio) {
  for (const int images : {1, 2, 3, 6}) {
    const double opening = kPi / images;
    for (const double r : {1.0001, 1.1, 3.0, 50.0, 1e6}) {
      for (const Faces faces : {Faces::Same, Faces::Opposite}) {
        double sum = 0;
        for (int i = 0; i < images; ++i) {
          const double angle = (2 * i + (faces == Faces::Same ? 0 : 1)) * opening;
          sum += 1 / std::hypot(r - std::cos(angle), std::sin(angle));
        }
        EXPECT_NEAR(wedgeDistortion(opening, std::log(r), faces), sum * (faces == Faces::Same ? r - 1 : r + 1), 1e-9);
      }
    }
  }
}

TEST(Wedge, TableFollowsTheIntegral) {
  for (const double opening : {60.0, 140.0, 179.0, 220.0, 300.0}) {
    const WedgeTable table(radians(opening));
    for (const double alpha : {0.0, 0.004, 0.03, 0.21, 0.77, 1.9, 5.3, 17.0, kInfinity}) {
      for (const Faces faces : {Faces::Same, Faces::Opposite})
        EXPECT_NEAR(table(alpha, faces), wedgeDistortion(radians(opening), alpha, faces), 1e-6)
            << opening << " " << alpha;
    }
  }
}

LineSurvey surveyOver(const Terrain& terrain, const std::vector<double>& distances,
                      const std::vector<Quadrupole>& readings) {
  LineSurvey survey{{.readings = readings}, terrain};
  for (const double x : distances) survey.electrodes.push_back({x, 0, terrain.elevationAt(x)});
  return survey;
}

TEST(AngularDomain, IsExactOnARightAngledRidge) {
  LineSurvey survey = surveyOver(Terrain({{-1e9, -1e9}, {0, 0}, {1e9, -1e9}}), {-3, 0, 4, 8},
                                 {{0, kAtInfinity, 1}, {0, kAtInfinity, 2}, {2, kAtInfinity, 3}, {0, kAtInfinity, 4}});
  survey.electrodes.push_back({.x = 4, .y = 20, .z = -4, .remote = true});
  const std::vector<double> resistances = angularDomainResistances(survey);
  const double slant = std::sqrt(2.0);
  EXPECT_NEAR(resistances[0] * kPi * 3 * slant, 1, 1e-6);
  EXPECT_NEAR(resistances[1] * kPi * 5 * slant, 1, 1e-6);
  EXPECT_NEAR(resistances[2] * 2 * kPi * slant, 1.0 / 4 + 1.0 / 12, 1e-6);
  EXPECT_NEAR(resistances[3] * kPi * std::hypot(5 * slant, 20), 1, 1e-6);
}

TEST(AngularDomain, IsReciprocalOnAnyNumberOfThreads) {
  const LineSurvey survey =
      surveyOver(Terrain({{3, 0}, {9, 4}, {14, 1}, {30, 7}}), {0, 7, 14, 22}, {{0, 1, 2, 3}, {2, 3, 0, 1}});
  const std::vector<double> resistances = angularDomainResistances(survey);
  EXPECT_NEAR(resistances[0] / resistances[1], 1, 1e-12);
  withThreadLimit(1, [&] { EXPECT_EQ(angularDomainResistances(survey), resistances); });
}

TEST(AngularDomain, ARoundedCrestActsAsTheWholeBend) {
  const Terrain crest({{-1e9, -1e9}, {-0.002, -0.001}, {0, 0}, {0.002, -0.001}, {1e9, -1e9}});
  const LineSurvey survey = surveyOver(crest, {0, 5}, {{0, kAtInfinity, 1}});
  EXPECT_NEAR(angularDomainResistances(survey)[0] * kPi * 5 * std::sqrt(2.0), 1, 1e-3);
}

TEST(AngularDomain, ATinyStepHasNoEffect) {
  const LineSurvey survey = surveyOver(Terrain({{2, 0}, {2.001, 0.001}}), {0, 5}, {{0, kAtInfinity, 1}});
  EXPECT_NEAR(angularDomainResistances(survey)[0] * 2 * kPi * 5, 1, 1e-3);
}

TEST(AngularDomain, LeavesFlatGroundAlone) {
  const LineSurvey survey = surveyOver(Terrain({{0, 50}, {9, 50}}), {0, 5, 10, 15}, {{0, 3, 1, 2}});
  const TerrainCorrection correction = correctByRatio(2, angularDomainResistances(survey)[0], 10 * kPi, 10 * kPi);
  EXPECT_NEAR(correction.factor, 1, 1e-13);
  EXPECT_NEAR(correction.resistivity, 20 * kPi, 1e-11);
  EXPECT_TRUE(correction.stable);
  EXPECT_FALSE(correctByRatio(2, 1e-4, 10 * kPi, 10 * kPi).stable);
}

}  // namespace
}  // namespace geoelectric
