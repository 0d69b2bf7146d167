#include <cmath>

#include <gtest/gtest.h>

#include "algorithms/core/error.h"
#include "algorithms/potential/sources/models.h"
#include "algorithms/potential/sources/pure_anomaly.h"
#include "algorithms/potential/sources/source_depth.h"

namespace geoelectric {
namespace {

double potentialAt(const Body& body, SpacePoint place) {
  return bodyPotential(body, {&place, 1}).front();
}

constexpr Body kSphere{.model = BodyModel::SphereBesideSource, .place = {0, 0, -2}, .strength = 25};

TEST(Models, APerfectSphereMatchesKelvinsImages) {
  Body body = kSphere;
  body.contrast = 0;
  const SpacePoint p{0.7, 0.4, 0};
  const auto inverse = [&](double x) { return 1 / std::hypot(p.x - x, p.y, 2); };
  EXPECT_NEAR(potentialAt(body, p), 25 / (2 * kPi) * (inverse(2) - 0.5 * inverse(0.5) + 0.5 * inverse(0)), 1e-12);
}

TEST(Models, EvenChargeabilityScalesThePotential) {
  Body body = kSphere;
  body.hostChargeability = body.sphereChargeability = 0.2;
  body.potential = SpherePotential::Secondary;
  EXPECT_NEAR(potentialAt(body, {1, 1, 0}), 0.25 * potentialAt(kSphere, {1, 1, 0}), 1e-12);
}

TEST(Models, ADeepSquarePlateHasTheKnownCapacitance) {
  // A unit square has capacitance 0.36679 · 4πε; its image 2000 m away adds 1/2000.
  const Body plate{
      .model = BodyModel::ChargedPlate, .place = {0, 0, -999.5}, .dip = radians(60), .extent = 1, .length = 1};
  for (const double down : {0.3, 0.5})
    EXPECT_NEAR(4 * kPi * potentialAt(plate, {down * 0.5, 0.2, -999.5 - down * std::sqrt(0.75)}),
                1 / 0.36679 + 1 / 2000.0, 0.01);
  EXPECT_NEAR(2 * kPi * potentialAt(plate, {0, 0, 0}) * 999.933, 1, 1e-4);
}

TEST(Models, SheetAndCylinderTurnWithTheStrike) {
  Body body{.model = BodyModel::Sheet,
            .place = {0, 0, -10},
            .across = kPi / 2,
            .strength = 3,
            .dip = kPi / 4,
            .extent = 20 * std::sqrt(2)};
  EXPECT_NEAR(potentialAt(body, {99, 5, 0}), 3 * std::log(125.0 / (225 + 900)), 1e-12);
  body.model = BodyModel::Cylinder;
  body.dip = kPi / 2;
  EXPECT_NEAR(potentialAt(body, {99, 5, 0}), -3 * 10 / 125.0, 1e-12);
}

TEST(Models, RefusesAnElectrodeInsideTheSphere) {
  Body body = kSphere;
  body.sourceOffset = 0.5;
  EXPECT_THROW(potentialAt(body, {}), InputError);
}

TEST(PureAnomaly, FitsTheElectrodesFieldBesideASphere) {
  Body pure = kSphere;
  pure.potential = SpherePotential::PureAnomaly;
  for (const int lines : {0, 5}) {
    std::vector<Sample> stations;
    for (int j = -lines; j <= lines; ++j)
      for (int i = -40; i <= 40; ++i)
        stations.push_back({0.25 * i, 1.0 * j, 0, 7 + potentialAt(kSphere, {0.25 * i, 1.0 * j, 0})});
    const PureAnomaly result = pureAnomaly(stations, {.source = {2, 0, -2}});
    EXPECT_NEAR(result.strength, 25, 0.01);
    for (std::size_t i = 0; i < stations.size(); ++i)
      ASSERT_NEAR(result.anomaly[i], potentialAt(pure, stations[i].place()), 5e-4);
  }
}

TEST(PureAnomaly, LeavesAStationOnTheElectrodeWithoutAValue) {
  std::vector<Sample> stations{{0, 0, 0, 1e4}};
  for (int i = 1; i < 30; ++i) stations.push_back({2.0 * i, 0, 0, i == 9 ? 500 : 100 / (4 * kPi * i)});
  const PureAnomaly result = pureAnomaly(stations, {});
  EXPECT_NEAR(result.strength, 100, 1e-6);
  EXPECT_TRUE(std::isnan(result.anomaly[0]));
  EXPECT_EQ(result.warnings.size(), 1);
}

TEST(SourceDepth, TellsTheKindsApart) {
  for (const auto& [model, kind] : {std::pair(BodyModel::PointSource, SourceKind::Pole),
                                    {BodyModel::Cylinder, SourceKind::LineDipole},
                                    {BodyModel::Sheet, SourceKind::LinePole}}) {
    for (const int lines : {0, 10}) {
      const Body body{.model = model, .place = {3, 0, -20}, .across = lines > 0 ? 0.4 : 0, .dip = 1.2, .extent = 30};
      std::vector<Sample> stations;
      for (int j = -lines; j <= lines; ++j)
        for (int i = -20; i <= 20; ++i)
          stations.push_back({7.0 * i, 12.0 * j, 0, potentialAt(body, {7.0 * i, 12.0 * j, 0})});
      const SourceDepth found =
          fitSourceDepth(stations, {.depth = 24}, {.profile = lines == 0, .spacing = 7}, {}).value();
      EXPECT_EQ(found.kind, kind);
      EXPECT_NEAR(found.depth.value, 20, 0.01);
    }
  }
}

}  // namespace
}  // namespace geoelectric
