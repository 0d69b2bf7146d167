#include "algorithms/potential/terrain_correction/correction.h"

#include <cmath>
#include <complex>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/nfg/section.h"
#include "algorithms/potential/terrain_correction/dipole_tree.h"
#include "tests/support/messages.h"

namespace geoelectric {
namespace {

using ::testing::_;
using testing::Says;

using Field = std::function<double(SpacePoint)>;
using Complex = std::complex<double>;
constexpr CorrectionOptions kAir{.method = CorrectionMethod::InsulatingAir};

/// The worst difference from the true field on the datum, as a share of its peak there.
double shareOfPeak(std::span<const Sample> stations, std::span<const double> values, const Field& truth, double datum) {
  double worst = 0;
  double peak = 0;
  for (std::size_t i = 0; i < stations.size(); ++i) {
    const double expected = truth({stations[i].x, stations[i].y, datum});
    worst = std::max(worst, std::abs(values[i] - expected));
    peak = std::max(peak, std::abs(expected));
  }
  return worst / peak;
}

double profileError(const PotentialProfile& profile, const Field& truth, const CorrectionOptions& options = {}) {
  const ProfileCorrection result = correctProfiles({&profile, 1}, options);
  return shareOfPeak(profile.stations, result.lines[0].values, truth, result.datum);
}

double mapError(std::span<const Sample> stations, const GroundFunction& ground, const Field& truth,
                const CorrectionOptions& options = {}) {
  const MapCorrection result = correctMap(stations, ground, options);
  return shareOfPeak(stations, result.stations.values, truth, result.datum);
}

std::vector<Sample> lattice(int columns, int rows, const GroundFunction& ground, const Field& field) {
  std::vector<Sample> stations;
  for (int j = 0; j < rows; ++j) {
    for (int i = 0; i < columns; ++i) {
      const PlanPoint p{300.0 * i / (columns - 1) - 150, rows > 1 ? 300.0 * j / (rows - 1) - 150 : 0};
      stations.push_back({p.x, p.y, ground(p), field({p.x, p.y, ground(p)})});
    }
  }
  return stations;
}

double cylinder(SpacePoint p) {
  return -1000 * (p.z + 30) / (square(p.x - 10) + square(p.z + 30));
}

double sphere(SpacePoint p) {
  return -1e5 * (p.z + 25 + 0.4 * (p.x - 15)) / std::pow(std::hypot(p.x - 15, p.y + 10, p.z + 25), 3);
}

double hill(PlanPoint p) {
  return 40 * std::exp(-(square(p.x) + square(p.y)) / 3600);
}

TEST(ProfileCorrection, CylinderUnderRidges) {
  for (const double slope : {15, 30, 45}) {
    const double rise = std::tan(radians(slope));
    const GroundFunction sharp = [&](PlanPoint p) { return rise * std::max(0.0, 60 - std::abs(p.x)); };
    const GroundFunction round = [&](PlanPoint p) { return rise * 58.3 * std::exp(-square(p.x / 50)); };
    double worst = 0;
    for (const GroundFunction& ground : {sharp, round}) {
      const std::vector<Sample> stations = lattice(61, 1, ground, cylinder);
      worst = std::max({worst, profileError({"", stations, ground}, cylinder), profileError({"", stations}, cylinder)});
    }
    const std::vector<Sample> stations = lattice(61, 1, round, cylinder);
    RecordProperty(
        concat("slope", slope),
        concat(worst, " raw ", shareOfPeak(stations, column(stations, &Sample::value), cylinder, round({}))));
    EXPECT_LT(worst, 0.015) << slope;
  }
}

TEST(ProfileCorrection, ManySourcesOnRollingGround) {
  const Field field = [](SpacePoint p) {
    double sum = 0;
    for (int k = 0; k < 7; ++k)
      sum += std::real(std::polar(1.0, 2.4 * k) / Complex(p.x + 90 - 30 * k, p.z + 30 + 3 * k));
    return sum;
  };
  const GroundFunction ground = [](PlanPoint p) { return 8 * std::sin(p.x / 17) + 5 * std::cos(p.x / 41); };
  const double error = profileError({"", lattice(101, 1, ground, field), ground}, field);
  RecordProperty("error", concat(error));
  EXPECT_LT(error, 0.015);
}

/// ζ = w + A/(w − ib) maps the lower half-plane onto the ground, which gives the exact potential under insulating air.
PotentialProfile conformalProfile(double a, double b, Complex source) {
  const auto map = [=](Complex w) { return w + a / (w - Complex(0, b)); };
  const auto slope = [=](Complex w) { return 1.0 - a / std::pow(w - Complex(0, b), 2); };
  Complex w0 = source;
  for (int i = 0; i < 50; ++i) w0 -= (map(w0) - source) / slope(w0);
  PotentialProfile profile;
  for (int i = -40; i <= 40; ++i) {
    const Complex w = 5.0 * i;
    profile.stations.push_back(
        {map(w).real(), 0, map(w).imag(), 2 * std::real(Complex(0, 1) / (slope(w0) * (w - w0)))});
  }
  return profile;
}

TEST(ProfileCorrection, InsulatingAirMatchesConformalMaps) {
  const Complex source(15, -35);
  const Field flat = [&](SpacePoint p) { return 2 * std::real(Complex(0, 1) / (Complex(p.x, p.z) - source)); };
  for (const auto& [a, b] : {std::pair(300, 30), {900, 45}, {-300, 40}}) {
    const PotentialProfile profile = conformalProfile(a, b, source);
    const double error = profileError(profile, flat, kAir);
    RecordProperty(concat("A", a), concat(error, " layer ", profileError(profile, flat)));
    EXPECT_LT(error, 0.015) << a;
  }
}

TEST(MapCorrection, InsulatingAirMatchesAConformalRidge) {
  const Complex source(15, -35);
  std::vector<Sample> stations;
  for (const Sample& s : conformalProfile(900, 45, source).stations)
    for (int j = -20; j <= 20; ++j) stations.push_back({s.x, 10.0 * j, s.z, s.value});
  const double error = mapError(
      stations, {}, [&](SpacePoint p) { return 2 * std::real(Complex(0, 1) / (Complex(p.x, p.z) - source)); }, kAir);
  RecordProperty("error", concat(error));
  EXPECT_LT(error, 0.015);
}

TEST(ProfileCorrection, LetsTheNfgPlaceASourceUnderAHill) {
  PotentialProfile profile = conformalProfile(900, 45, {15, -35});
  const auto elevation = [&] {
    const SingularPoint point = nfgSection(profile.stations, {}).points.at(0);
    return PlanPoint{point.level - point.depth, point.level - point.fitted.value().depth.value};
  };
  const PlanPoint raw = elevation();
  const ProfileCorrection result = correctProfiles({&profile, 1}, kAir);
  for (Sample& s : profile.stations) s.z = 0;
  RecordProperty("taken as level", concat(elevation().y));
  for (std::size_t i = 0; i < profile.stations.size(); ++i)
    profile.stations[i] = {profile.stations[i].x, 0, result.datum, result.lines[0].values[i]};
  const PlanPoint corrected = elevation();
  RecordProperty("peak and fit",
                 concat(raw.x, " ", raw.y, " corrected ", corrected.x, " ", corrected.y, " datum ", result.datum));
  EXPECT_NEAR(corrected.y, -35, 0.05 * 35);
}

TEST(MapCorrection, SphereUnderAHill) {
  const std::vector<Sample> stations = lattice(31, 31, hill, sphere);
  Noise random(1);
  std::vector<Sample> scattered;
  for (int i = 0; i < 900; ++i) {
    const PlanPoint p{random.uniform(-150, 150), random.uniform(-150, 150)};
    scattered.push_back({p.x, p.y, hill(p), sphere({p.x, p.y, hill(p)})});
  }
  const GroundFunction cropped = [](PlanPoint p) {
    return std::max(std::abs(p.x), std::abs(p.y)) < 160 ? hill(p) : kNoValue;
  };
  const double worst = std::max(
      {mapError(stations, hill, sphere), mapError(stations, {}, sphere), mapError(scattered, cropped, sphere)});
  RecordProperty("error", concat(worst, " raw ", shareOfPeak(stations, column(stations, &Sample::value), sphere, 40)));
  EXPECT_LT(worst, 0.015);
}

TEST(MapCorrection, ManySourcesOnRollingGround) {
  const Field field = [](SpacePoint p) {
    double sum = 0;
    for (int k = 0; k < 12; ++k) {
      const Complex offset = Complex(p.x, p.y) - std::polar(8.0 * k, 2.4 * k);
      const double height = p.z + 30 + 2 * (k % 5);
      sum += (offset.real() * std::sin(k) + height * std::cos(k)) / std::pow(std::norm(offset) + square(height), 1.5);
    }
    return sum;
  };
  const GroundFunction ground = [](PlanPoint p) { return 10 * std::sin(p.x / 35) * std::cos(p.y / 45); };
  const double error = mapError(lattice(41, 41, ground, field), ground, field);
  RecordProperty("error", concat(error));
  EXPECT_LT(error, 0.015);
}

TEST(Correction, KeepsLevelGroundAndCarriesAConstant) {
  Noise random(2);
  const Field noisy = [&](SpacePoint p) { return sphere(p) + random.normal(); };
  for (const CorrectionOptions& options : {CorrectionOptions{}, kAir}) {
    for (const int rows : {1, 15}) {
      const auto correct = [&](const std::vector<Sample>& stations) {
        const PotentialProfile profile{"", stations};
        return rows == 1 ? correctProfiles({&profile, 1}, options).lines[0].values
                         : correctMap(stations, {}, options).stations.values;
      };
      std::vector<Sample> stations = lattice(
          21, rows, [](PlanPoint) { return 12.0; }, noisy);
      stations.push_back({stations[4].x, stations[4].y, 12, 3});
      EXPECT_THAT(correct(stations),
                  ::testing::Pointwise(::testing::DoubleNear(1e-6), column(stations, &Sample::value)));
      stations = lattice(21, rows, hill, noisy);
      std::vector<double> expected = correct(stations);
      for (Sample& s : stations) s.value += 5000;
      for (double& value : expected) value += 5000;
      EXPECT_THAT(correct(stations), ::testing::Pointwise(::testing::DoubleNear(1e-4), expected));
    }
  }
}

TEST(Correction, CarriesARegionalField) {
  const Field profileField = [](SpacePoint p) { return cylinder(p) + 0.1 * p.x; };
  EXPECT_LT(profileError({"", lattice(61, 1, hill, profileField), hill}, profileField), 0.015);
  const Field mapField = [](SpacePoint p) { return sphere(p) + 0.1 * p.x - 0.05 * p.y; };
  EXPECT_LT(mapError(lattice(25, 25, hill, mapField), hill, mapField), 0.015);
}

TEST(Correction, RemovesTheElevationTrendBesideAnAnomaly) {
  Noise random(3);
  const CorrectionOptions options{.removeElevationTrend = true};
  const PotentialProfile profile{
      "", lattice(61, 1, hill, [&](SpacePoint p) { return 5 * cylinder(p) - 2 * p.z + 0.1 * random.normal(); })};
  EXPECT_NEAR(correctProfiles({&profile, 1}, options).trendSlope, -2, 0.04);
  const std::vector<Sample> stations = lattice(25, 25, hill, [](SpacePoint p) { return sphere(p) - 2 * p.z; });
  EXPECT_LT(mapError(stations, hill, sphere, options), 0.015);
}

TEST(Correction, BoundsTheElevationTrendWhereTheAnomalyIsUnderTheHill) {
  const GroundFunction ground = [](PlanPoint p) { return 30 * std::exp(-square(p.x / 50)); };
  Noise random(4);
  for (const double noise : {0.3, 5.0}) {
    const Field field = [&](SpacePoint p) {
      return -1e4 * (p.z + 30) / (square(p.x + 10) + square(p.z + 30)) - 2 * p.z + noise * random.normal();
    };
    std::vector<double> slopes;
    int covered = 0;
    int warned = 0;
    for (int trial = 0; trial < 20; ++trial) {
      const PotentialProfile profile{"", lattice(61, 1, ground, field)};
      const ProfileCorrection result =
          correctProfiles({&profile, 1}, {.method = CorrectionMethod::InsulatingAir, .removeElevationTrend = true});
      slopes.push_back(result.trendSlope);
      if (result.trendLow < -2 && -2 < result.trendHigh) ++covered;
      if (!result.warnings.empty()) ++warned;
      EXPECT_TRUE(std::abs(result.trendSlope + 2) < 0.5 || !result.warnings.empty()) << result.trendSlope;
    }
    RecordProperty(noise > 1 ? "noisy" : "quiet",
                   concat(quantile(slopes, 0), " ", median(slopes), " ", quantile(slopes, 1), " covered ", covered,
                          " warned ", warned));
    EXPECT_NEAR(median(slopes), -2, 0.2);
    EXPECT_GE(covered, 18);
    EXPECT_TRUE(noise > 1 || warned == 0);
  }
}

TEST(Correction, RefusesADatumBelowTheGround) {
  const PotentialProfile profile{"", lattice(61, 1, hill, cylinder), hill};
  EXPECT_THAT(
      [&] {
        correctProfiles({&profile, 1}, {.datum = 30});
      },
      ::testing::Throws<InputError>(Says(CorrectionIssue::DatumBelowGround, _, 40)));
  EXPECT_LT(profileError(profile, cylinder, {.datum = 55}), 0.015);
}

TEST(DipoleTree, AgreesWithTheDirectSum) {
  std::vector<SurfaceElement> elements;
  std::vector<double> density;
  for (const Sample& s : lattice(70, 70, hill, sphere)) {
    elements.push_back({s.place(), {s.x * s.z / 100, s.y * s.z / 100, 18}});
    density.push_back(s.value / 100);
  }
  const DipoleTree tree(elements);
  const std::vector<double> fast = tree.sum(density, tree.places(), {});
  for (std::size_t i = 0; i < elements.size(); i += 37) {
    double sum = 0;
    for (std::size_t k = 0; k < elements.size(); ++k) {
      const auto& [q, area] = elements[k];
      const SpacePoint r{elements[i].place.x - q.x, elements[i].place.y - q.y, elements[i].place.z - q.z};
      if (k != i)
        sum += density[k] * (r.x * area.x + r.y * area.y + r.z * area.z) / std::pow(std::hypot(r.x, r.y, r.z), 3);
    }
    EXPECT_NEAR(fast[i], sum / (2 * kPi), 2e-5);
  }
}

}  // namespace
}  // namespace geoelectric
