#include "algorithms/terrain/terrain_response.h"

#include <cmath>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/terrain/wedges/wedge.h"
#include "tests/support/agreement.h"
#include "tests/support/messages.h"
#include "tests/support/synthetic_areas.h"

namespace geoelectric::testing {
namespace {

using ::testing::_;
using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using Heights = std::function<double(PlanPoint)>;

const std::vector kThreeArrays{Array::kWenner, Array::kDipoleDipole, Array::kPoleDipole};

Survey lineAlong(const std::vector<PlanPoint>& course, int count, const std::vector<Array>& arrays = kThreeArrays) {
  Survey area;
  addLine(area, evenLine(count, 5, arrays), LinePath(course));
  return area;
}

GroundSurface surfaceOf(const Survey& area, const Heights& heights, double cellSize = 0.25) {
  return {[heights](PlanPoint place, double) { return heights(place); }, cellSize, planOf(area)};
}

TerrainResponse responseOf(const Survey& area, const Heights& heights, double cellSize = 0.25) {
  return terrainResponse(area, surfaceOf(area, heights, cellSize), {}, {});
}

double rollingGround(PlanPoint p) {
  return 6 * std::sin(p.x / 23 + 1) * std::cos(p.y / 19 + 0.5) + 1.5 * std::sin(p.x / 7 - p.y / 9);
}

/// The per cent RMS that a warning states.
double statedRms(const Message& warning) {
  const Message* change = warning.find(ReliefIssue::Change);
  return std::get<Significant>((change ? change->arguments().at(0) : warning.arguments().at(2)).value).value;
}

TEST(Relief, MatchesAWedgeThatIsCrossedAslant) {
  const Survey area = lineAlong({{-47, -30}, {-47 + std::cos(0.6), -30 + std::sin(0.6)}}, 24);
  for (const double opening : {100, 140, 220, 260}) {
    const double slope = -1 / std::tan(radians(opening / 2));
    const std::vector<double> exact = readingsBy(area, [&](const SpacePoint& p, const SpacePoint& q) {
      const double r = std::hypot(p.x, slope * p.x), r0 = std::hypot(q.x, slope * q.x), y = p.y - q.y;
      const bool same = p.x * q.x > 0;
      const double alpha = std::acosh(std::max(1.0, (r * r + r0 * r0 + y * y) / (2 * r * r0)));
      return wedgeDistortion(radians(opening), alpha, same ? Faces::Same : Faces::Opposite) /
             (2 * kPi * std::hypot(y, same ? r - r0 : r + r0));
    });
    const TerrainResponse found = responseOf(area, [slope](PlanPoint p) { return slope * std::abs(p.x); });
    // Faces of 40° shear the elements most.
    expectAgreement(found.resistances, exact, 0.3, std::abs(slope) > 0.5 ? 1.2 : 0.5,
                    concat("wedge of ", opening, "°"));
    EXPECT_THAT(found.warnings, IsEmpty());
  }
}

TEST(Relief, AgreesWithTheLineSolverOnARidgeEvenFromAStripOfIt) {
  const Terrain bench({{20, 0}, {50, 14}, {65, 14}, {95, 30}, {120, 24}});
  const LineSurvey line = evenLine(30, 5, kThreeArrays, bench);
  const LinePath path({{3, 7}, {6, 11}});
  Survey area;
  addLine(area, line, path);
  const std::vector<double> expected = uniformGroundResistances(line, {});
  for (const double halfWidth : {kInfinity, 12.0}) {
    const Heights ridge = [&](PlanPoint p) {
      return std::abs(path.locate(p).offset) < halfWidth ? bench.elevationAt(path.locate(p).distance) : kNoValue;
    };
    expectAgreement(responseOf(area, ridge).resistances, expected, 0.3, 1,
                    concat("bench, ", halfWidth, " m to each side"));
    EXPECT_THAT(sideReliefWarnings(area, surfaceOf(area, ridge), path, bench, {}, {}), IsEmpty());
  }
}

TEST(Relief, ATiltedPlaneChangesNothingForACrookedLineAndARemoteElectrodeOffTheDem) {
  Survey area = lineAlong({{0, 0}, {30, 5}, {45, 40}}, 14, {Array::kWenner, Array::kDipoleDipole, Array::kPolePole});
  area.electrodes.push_back({-300, 420, 0, true});
  for (int m = 1; m < 13; ++m) area.readings.push_back({0, 14, m, m + 1});
  const auto plane = [](double x, double y) { return 900 + 0.5 * x - 0.3 * y; };
  // Single precision, as in a GeoTIFF, keeps the plane from being recognised as one.
  const auto stored = [&](PlanPoint p) {
    return std::hypot(p.x, p.y) < 200 ? static_cast<float>(plane(p.x, p.y)) : kNoValue;
  };
  const std::vector<double> exact = readingsBy(area, [&](const SpacePoint& p, const SpacePoint& q) {
    return 1 / (2 * kPi * std::hypot(p.x - q.x, p.y - q.y, plane(p.x, p.y) - plane(q.x, q.y)));
  });
  expectAgreement(responseOf(area, stored).resistances, exact, 0.005, 0.02, "tilted plane");
}

TEST(Relief, ReadingsAreReciprocalAndThoseThatCannotBeModelledHaveNoValue) {
  Survey area = lineAlong({{0, 0}, {1, 0.2}}, 8);
  const std::size_t count = area.readings.size();
  for (std::size_t i = 0; i < count; ++i) {
    const Quadrupole reading = area.readings[i];
    area.readings.push_back({reading.m, reading.n, reading.a, reading.b});
  }
  area.electrodes.push_back(area.electrodes[0]);
  area.readings.push_back({0, 3, 8, 2});
  const std::vector<double> found = responseOf(area, rollingGround).resistances;
  for (std::size_t i = 0; i < count; ++i) EXPECT_NEAR(found[i] / found[count + i], 1, 1e-10);
  EXPECT_TRUE(std::isnan(found.back()));
}

TEST(Relief, ABuriedSourceUnderASquareRidgeHasThreeImages) {
  std::vector<ElectrodeNode> poles{{{4, 1}, 12, 10}};
  for (int i = 0; i < 12; ++i) poles.push_back({{-31.0 + 6 * i, 3.0 * (i % 3)}, 0, 10});
  const GroundSurface ridge([](PlanPoint p, double) { return -std::abs(p.x); });
  std::vector<double> found = UniformGround(poles, ridge, {}, {}).potentials({});
  found = {found.begin() + 1, found.begin() + std::ssize(poles)};
  std::vector<double> exact(found.size());
  for (std::size_t i = 0; i < exact.size(); ++i) {
    const PlanPoint p = poles[i + 1].place;
    for (const auto& [x, z] : {std::pair{4, -16}, {-16, 4}, {16, -4}, {-4, 16}})
      exact[i] += 1 / (4 * kPi * std::hypot(p.x - x, p.y - 1, -std::abs(p.x) - z));
  }
  expectAgreement(found, exact, 0.2, 0.5, "buried source");
}

TEST(Relief, SaysHowMuchAGullyBesideTheLineMatters) {
  const Survey area = lineAlong({{0, 0}, {1, 0}}, 20);
  const Heights gully = [](PlanPoint p) { return -10 * std::exp(-square((p.y - 20) / 6)); };
  const std::vector<double> level = responseOf(area, [](PlanPoint) { return 0.0; }).resistances;
  const double effect = rootMeanSquare(percentErrors(responseOf(area, gully).resistances, level));
  const std::vector<Message> warnings =
      sideReliefWarnings(area, surfaceOf(area, gully), {}, {}, verbatim("do better"), {});
  ASSERT_THAT(warnings, ElementsAre(Says(ReliefIssue::SideRelief, _, "do better")));
  EXPECT_NEAR(statedRms(warnings[0]) / effect, 1, 0.1);
}

TEST(Relief, SaysWhatASmallHoledOrCoarseDemMayCost) {
  const Survey area = lineAlong({{0, 0}, {1, 0}}, 16);
  const TerrainResponse whole = responseOf(area, rollingGround, 1);
  EXPECT_THAT(whole.warnings, IsEmpty());
  const auto expectCost = [&](ReliefIssue issue, double cellSize, const Heights& heights) {
    const TerrainResponse found = responseOf(area, heights, cellSize);
    ASSERT_THAT(found.warnings, ElementsAre(Says(issue)));
    const double ratio =
        statedRms(found.warnings[0]) / rootMeanSquare(percentErrors(found.resistances, whole.resistances));
    EXPECT_THAT(ratio, AllOf(::testing::Gt(1 / 3.0), ::testing::Lt(3))) << found.warnings[0];
  };
  expectCost(ReliefIssue::DemEnds, 1, [](PlanPoint p) { return std::abs(p.y) < 8 ? rollingGround(p) : kNoValue; });
  expectCost(ReliefIssue::DemHoles, 1,
             [](PlanPoint p) { return std::hypot(p.x - 35, p.y - 16) > 13 ? rollingGround(p) : kNoValue; });
  expectCost(ReliefIssue::DemCoarse, 20,
             [](PlanPoint p) { return rollingGround(p) - 1.5 * std::sin(p.x / 7 - p.y / 9); });
}

TEST(Relief, WarnsOfACliffAndStillGivesNumbers) {
  const Survey area = lineAlong({{0, 0}, {1, 0}}, 10);
  const TerrainResponse found = responseOf(
      area, [](PlanPoint p) { return p.y > 6.3 ? -15.0 : 0.0; }, 0.5);
  EXPECT_THAT(found.warnings, ElementsAre(Says(ReliefIssue::Cliff)));
  // To the shortest Wenner reading the drop is bottomless, and acts as a mirror. The warning allows several per cent.
  const std::vector<double> mirrored = readingsBy(area, [](const SpacePoint& p, const SpacePoint& q) {
    return (1 / std::abs(p.x - q.x) + 1 / std::hypot(p.x - q.x, 12.6)) / (2 * kPi);
  });
  EXPECT_NEAR(found.resistances[0] / mirrored[0], 1, 0.04);
}

TEST(Relief, RefusesWhatWillNotFitAndCanBeCancelled) {
  const Survey area = lineAlong({{0, 0}, {1, 0}}, 10);
  const GroundSurface surface = surfaceOf(area, rollingGround);
  EXPECT_THAT([&] { terrainResponse(area, surface, {.memoryLimit = 1e6}, {}); },
              ::testing::ThrowsMessage<InputError>(AllOf(HasSubstr("10 electrodes needs about"), HasSubstr("split"))));
  EXPECT_THROW(terrainResponse(area, surface, {}, Progress({}, [] { return true; })), Cancelled);
}

TEST(GroundSurface, BridgesAHoleInAPlaneExactlyAndCarriesThePlaneOn) {
  const auto plane = [](PlanPoint p) { return 50 + 0.2 * p.x + 0.1 * p.y; };
  const GroundSurface surface = surfaceOf(lineAlong({{0, 0}, {1, 0}}, 10), [&](PlanPoint p) {
    return std::hypot(p.x - 20, p.y - 15) < 8 || std::abs(p.y) > 40 ? kNoValue : plane(p);
  });
  for (const PlanPoint place : {PlanPoint{22, 13}, {10, 70}, {-4000, 9000}})
    EXPECT_NEAR(surface.elevationAt(place), plane(place), 1e-6);
  EXPECT_TRUE(surface.heightAt({22, 13}).inHole);
  EXPECT_FALSE(surface.heightAt({10, 70}).inHole);
  EXPECT_NEAR(surface.heightAt({10, 70}).gap, 30, 0.1);
}

TEST(GroundSurface, BendsToSurveyedPointsAndKeepsItsShapeAwayFromThem) {
  Survey area = lineAlong({{0, 0}, {1, 0}}, 21);
  Noise noise(4);
  std::vector<double> misses;
  for (Electrode& place : area.electrodes)
    place.z = rollingGround({place.x, place.y}) + misses.emplace_back(30 + noise.normal() / 5);
  GroundSurface surface = surfaceOf(area, rollingGround, 10);
  surface.bendTo(placesOf(area.electrodes));
  for (const Electrode& place : area.electrodes) EXPECT_NEAR(surface.elevationAt({place.x, place.y}), place.z, 0.002);
  EXPECT_NEAR(surface.elevationAt({50, 150}), rollingGround({50, 150}) + median(misses), 0.002);
}

TEST(GroundSurface, FindsAHillBetweenLines) {
  Survey area = parallelLines(5, 20, 5, {});
  const auto hill = [](double x, double y) { return 20 * std::exp(-(square(x - 45) + square(y - 15)) / 1200); };
  for (Electrode& place : area.electrodes) place.z = hill(place.x, place.y);
  const GroundSurface surface = GroundSurface::through(placesOf(area.electrodes));
  for (const PlanPoint place : {PlanPoint{45, 15}, {22, 25}, {63, 15}})
    EXPECT_NEAR(surface.elevationAt(place), hill(place.x, place.y), 0.1);
}

}  // namespace
}  // namespace geoelectric::testing
