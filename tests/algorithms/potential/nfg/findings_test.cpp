// What keeps the NFG from being misread: the ground, fits of their own, long bodies and missed anomalies.
#include <cmath>

#include <gmock/gmock.h>

#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/nfg/long_bodies.h"
#include "algorithms/potential/nfg/section.h"
#include "algorithms/potential/nfg/slices.h"
#include "algorithms/potential/sources/charged_plate.h"
#include "tests/support/messages.h"

namespace geoelectric {
namespace {

using ::testing::Contains;
using ::testing::IsEmpty;
using testing::Says;
using Field = std::function<double(double x, double y)>;

/// Stations 10 m apart out to 150 m, or one line of them 5 m apart. The noise is a share of the range.
std::vector<Sample> readingsOf(const Field& field, bool map = true, double share = 0) {
  std::vector<Sample> stations;
  for (int y = map ? -150 : 0; y <= (map ? 150 : 0); y += 10)
    for (int x = -150; x <= 150; x += map ? 10 : 5) stations.push_back({1.0 * x, 1.0 * y, 0, field(x, y)});
  Noise noise(5);
  const double size = share * spread(stations, &Sample::value);
  for (Sample& s : stations) s.value += size * noise.normal();
  return stations;
}

Field poles(const std::vector<SpacePoint>& places) {
  return [places](double x, double y) {
    double sum = 0;
    for (const SpacePoint& p : places) sum += 1000 / std::hypot(x - p.x, y - p.y, p.z);
    return sum;
  };
}

TEST(NfgLongBodies, APlateIsOneBodyWithItsStrikeAndLength) {
  for (const auto& [length, dip, noise] : {SpacePoint{60, 90, 0}, {60, 90, 0.01}, {120, 55, 0}, {120, 55, 0.02}}) {
    SCOPED_TRACE(::testing::PrintToString(std::vector{length, dip, noise}));
    const ChargedPlate plate(15, 20, length, radians(dip));
    const double c = std::cos(0.5);
    const double s = std::sin(0.5);
    const NfgSlices result = nfgSlices(readingsOf(
                                           [&](double x, double y) {
                                             return plate({y * c - x * s, x * c + y * s, 15});
                                           },
                                           true, noise),
                                       {.depths = {20}});
    ASSERT_EQ(result.bodies.size(), 1);
    const LongBody& body = result.bodies[0];
    EXPECT_NEAR(std::atan((body.to.y - body.from.y) / (body.to.x - body.from.x)), 0.5, radians(3));
    EXPECT_NEAR(body.length(), length, 0.2 * length);
    EXPECT_EQ(result.points.at(0).body, 0);
    EXPECT_THAT(result.missed, IsEmpty());
  }
}

TEST(NfgLongBodies, CompactSourcesAreNone) {
  for (const std::vector<SpacePoint>& places :
       {std::vector<SpacePoint>{{12, -7, 25}}, {{-30, 0, 25}, {30, 0, 25}}, {{-60, 0, 20}, {0, 0, 20}, {60, 0, 20}}}) {
    for (const double noise : {0.0, 0.01}) {
      const NfgSlices result = nfgSlices(readingsOf(poles(places), true, noise), {.depths = {20}});
      EXPECT_THAT(result.bodies, IsEmpty()) << places.size() << ' ' << noise;
      EXPECT_THAT(result.missed, IsEmpty()) << places.size() << ' ' << noise;
      EXPECT_THAT(nfgSection(readingsOf(poles(places), false, noise), {}).bodies, IsEmpty())
          << places.size() << ' ' << noise;
    }
  }
}

TEST(NfgLongBodies, AProfileAlongOneJoinsItsEnds) {
  const ChargedPlate plate(10, 10, 100, kPi / 2);
  const NfgSection section = nfgSection(readingsOf([&](double x, double) { return plate({0, x, 10}); }, false), {});
  ASSERT_EQ(section.bodies.size(), 1);
  EXPECT_NEAR(section.bodies[0].length(), 100, 20);
  EXPECT_EQ(section.points.at(1).body, 0);
}

TEST(NfgMissedAnomalies, AreNamedWithTheReason) {
  for (const bool map : {true, false}) {
    const auto findingsOf = [&](const Field& field, const NfgOptions& options) {
      const auto common = [](const NfgFindings& findings) { return findings; };
      return map ? common(nfgSlices(readingsOf(field), {.nfg = options, .depths = {20}}))
                 : common(nfgSection(readingsOf(field, false), options));
    };
    const NfgFindings edge = findingsOf(poles({{20, 0, 20}, {-150, 0, 18}}), {});
    ASSERT_EQ(edge.missed.size(), 1) << map;
    EXPECT_EQ(edge.missed[0].place.x, -150);
    EXPECT_EQ(edge.missed[0].reason, MissedAnomaly::Reason::AtEdge);
    const NfgFindings cut = findingsOf(poles({{60, 0, 20}, {-60, 0, 20}}), {.maxPoints = 1});
    ASSERT_EQ(cut.missed.size(), 1) << map;
    EXPECT_EQ(cut.missed[0].reason, MissedAnomaly::Reason::TooManyPoints);
    const Field slantedDipole = [](double x, double y) {
      return 1e4 * x / std::pow(std::hypot(x, y, 25), 3) + 0.01 * x;
    };
    EXPECT_THAT(findingsOf(slantedDipole, {}).missed, IsEmpty()) << map;
  }
}

TEST(NfgUnderADatum, SlicesAreBlankInTheAirOrFollowTheGround) {
  const std::vector<Sample> stations = readingsOf(poles({{0, 0, 40}}));
  const NfgOptions sloping{.harmonics = 20, .airGap = [](PlanPoint p) { return 20 + 0.1 * p.x; }};
  const NfgSlices open = nfgSlices(stations, {.nfg = {.harmonics = 20}, .depths = {22, 40, 45}});
  const NfgSlices level = nfgSlices(stations, {.nfg = sloping, .depths = {22, 2}});
  const NfgSlices draped = nfgSlices(stations, {.nfg = sloping, .depths = {20}, .belowGround = true});
  const auto at = [](const NfgSlices& result, std::size_t k, double x) {
    return sampleGrid(result.grid, result.slices[k], result.grid.indexOf({x, 0}));
  };
  EXPECT_EQ(at(level, 0, 10), at(open, 0, 10));
  EXPECT_TRUE(std::isnan(at(level, 0, 30)));
  EXPECT_THAT(level.warnings, Says(NfgIssue::SlicesInAir, "2"));
  EXPECT_NEAR(at(draped, 0, 0) / at(open, 1, 0), 1, 0.01);
  EXPECT_NEAR(at(draped, 0, 50) / at(open, 2, 50), 1, 0.01);
  EXPECT_NEAR(nfgSlices(stations, {.nfg = sloping}).depths.front(), 22.5, 2.6);

  const NfgSection section = nfgSection(readingsOf(poles({{0, 0, 40}}), false), sloping);
  for (std::size_t k = 0; k < section.values.size(); ++k)
    ASSERT_EQ(std::isnan(section.values[k]), section.depths[k / section.distances.size()] <
                                                 20 + 0.1 * section.distances[k % section.distances.size()]);
}

}  // namespace
}  // namespace geoelectric
