#include <cmath>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/nfg/section.h"
#include "algorithms/potential/nfg/slices.h"
#include "algorithms/potential/nfg/spectrum.h"
#include "algorithms/potential/sources/models.h"
#include "tests/support/messages.h"

namespace geoelectric {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;
using testing::Says;

std::vector<Sample> profileOf(double length, int count, const std::function<double(double)>& field) {
  std::vector<Sample> stations(count);
  for (int i = 0; i < count; ++i) stations[i] = {length * i / (count - 1), 0, 0, field(length * i / (count - 1))};
  return stations;
}

std::vector<Sample> profileOver(const Body& body, double length, int count) {
  std::vector<Sample> stations = profileOf(length, count, [](double) { return 0; });
  std::vector<SpacePoint> places(count);
  for (int i = 0; i < count; ++i) places[i].x = stations[i].x -= length / 2;
  const std::vector<double> values = bodyPotential(body, places);
  for (int i = 0; i < count; ++i) stations[i].value = values[i];
  return stations;
}

double fittedDepth(const SingularPoint& point) {
  return point.fitted ? point.fitted->depth.value : kInfinity;
}

TEST(NfgSpectrum, MatchesTheSeriesTermByTerm) {
  const Grid grid{.columnStep = 2, .columns = 51, .rows = 1};
  for (const NfgSeries series : {NfgSeries::Sine, NfgSeries::Cosine}) {
    const auto wave = [&](double angle) { return series == NfgSeries::Sine ? std::sin(angle) : std::cos(angle); };
    std::vector<double> values(51);
    for (int i = 0; i <= 50; ++i) values[i] = 4 + 0.3 * i + wave(2 * kPi * i / 50) - 0.5 * wave(6 * kPi * i / 50);
    const std::vector<double> gradient =
        Spectrum(grid, values, {.series = series, .smoothing = 2, .power = 3}).fullGradient(10, 7, grid);
    const auto term = [](double n) { return n * square(std::sin(kPi * n / 10) / n) * std::exp(kPi * n * 7 / 100); };
    const auto expected = [&](int i) {
      return std::pow(square(term(2)) + square(term(6)) / 4 - term(2) * term(6) * std::cos(4 * kPi * i / 50), 1.5);
    };
    for (int i = 0; i <= 50; ++i) EXPECT_NEAR(gradient[i] / gradient[12], expected(i) / expected(12), 1e-9);
  }
}

TEST(NfgSection, PlacesCleanPointSources) {
  Noise random(1);
  std::vector<double> peak;
  std::vector<double> fitted;
  std::vector<double> offset;
  for (int trial = 0; trial < 60; ++trial) {
    const double length = std::pow(10, random.uniform(0, 4));
    const double depth = length / random.uniform(10, 25);
    const double place = length * random.uniform(1.0 / 3, 2.0 / 3);
    const double size = trial % 2 == 0 ? 1e-3 : -1e4;
    const int count = static_cast<int>(random.uniform(81, 250));
    const auto field = [&](double x) { return size * (depth / std::hypot(x - place, depth) + 3 + x / length); };
    const SingularPoint point = nfgSection(profileOf(length, count, field), {}).points.at(0);
    offset.push_back(std::abs(point.place.x - place) * (count - 1) / length);
    peak.push_back(std::abs(point.depth / depth - 1));
    fitted.push_back(std::min(1.0, std::abs(fittedDepth(point) / depth - 1)));
  }
  RecordProperty("errors",
                 concat(quantile(offset, 1), " ", median(peak), " ", quantile(peak, 1), " ", quantile(fitted, 1)));
  EXPECT_LT(quantile(offset, 1), 1);
  EXPECT_LT(median(peak), 0.08);
  EXPECT_LT(quantile(peak, 1), 0.15);
  EXPECT_LT(quantile(fitted, 1), 0.02);
}

TEST(NfgSection, FittedDepthSurvivesNoiseAndItsIntervalCovers) {
  Noise random(2);
  std::vector<double> errors;
  std::vector<double> peaks;
  int covered = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const double depth = 300 / random.uniform(10, 25);
    const double place = random.uniform(100, 200);
    const auto field = [&](double x) { return depth / std::hypot(x - place, depth) + 0.03 * random.normal(); };
    const SingularPoint point = nfgSection(profileOf(300, 101, field), {}).points.at(0);
    errors.push_back(std::min(1.0, std::abs(fittedDepth(point) / depth - 1)));
    peaks.push_back(std::abs(point.depth / depth - 1));
    if (point.fitted && point.fitted->depth.low < depth && depth < point.fitted->depth.high) ++covered;
  }
  RecordProperty("errors", concat(median(errors), " ", quantile(errors, 0.9), " ", quantile(errors, 1), " covered ",
                                  covered, " peak ", median(peaks)));
  EXPECT_LT(median(errors), 0.06);
  EXPECT_NEAR(covered, 190, 8);
}

TEST(NfgSection, FindsThePapersSphereAndPlate) {
  for (const SpherePotential potential : {SpherePotential::PureAnomaly, SpherePotential::Secondary}) {
    const Body sphere{.model = BodyModel::SphereBesideSource, .place = {0, 0, -2}, .potential = potential};
    const SingularPoint point = nfgSection(profileOver(sphere, 20, 81), {}).points.at(0);
    EXPECT_NEAR(point.depth, 2, 0.4);
    EXPECT_NEAR(point.place.x, 0, 0.4);
  }
  const Body plate{.model = BodyModel::ChargedPlate, .place = {0, 0, -0.05}, .extent = 0.1, .length = 0.4};
  EXPECT_NEAR(nfgSection(profileOver(plate, 1, 51), {.harmonics = 20}).points.at(0).depth, 0.1, 0.02);
}

TEST(NfgSection, SeparatesAShallowAndADeepSource) {
  const auto field = [](double x) { return 15 / std::hypot(x - 220, 15) - 20 / std::hypot(x - 370, 25) + x / 1000; };
  const NfgSection section = nfgSection(profileOf(600, 121, field), {});
  ASSERT_EQ(section.points.size(), 2);
  EXPECT_NEAR(fittedDepth(section.points[0]), 15, 0.01);
  EXPECT_NEAR(fittedDepth(section.points[1]), 25, 0.01);
  EXPECT_LT(section.points[1].fitted->depth.high, 25.1);
}

TEST(NfgSection, TakesAGradientAtUnevenStations) {
  Noise random(3);
  std::vector<Sample> stations;
  for (int i = 100; i >= 0; --i) {
    const double x = 3 * (i + random.uniform(-0.3, 0.3));
    stations.push_back({x, 0, 0, -(x - 140) / std::pow(std::hypot(x - 140, 20), 3)});
  }
  stations.push_back(stations[50]);
  const SingularPoint point = nfgSection(stations, {.gradient = true}).points.at(0);
  EXPECT_NEAR(point.place.x, 140, 3);
  EXPECT_NEAR(point.depth, 20, 3);
  EXPECT_NEAR(fittedDepth(point), 20, 0.01);
}

TEST(NfgSection, WarnsAndRefuses) {
  std::vector<Sample> stations = profileOf(100, 41, [](double x) { return 1 / std::hypot(x - 50, 22); });
  EXPECT_THAT(nfgSection(stations, {}).warnings, Says(NfgIssue::ShortSurvey));
  for (Sample& s : stations) s.z = 0.3 * s.x;
  EXPECT_THAT(nfgSection(stations, {}).warnings, Says(NfgIssue::NotLevel));
  EXPECT_TRUE(std::isfinite(nfgSection(stations, {.harmonics = 5000, .maxDepth = 1e6}).values.back()));
  EXPECT_THROW(nfgSection(std::span(stations).first(5), {}), InputError);
  EXPECT_THROW(nfgSection(profileOf(100, 41, [](double x) { return 3 + x; }), {}), InputError);
}

TEST(NfgSlices, PlaceASourceUnderRotatedLinesAndScatteredStations) {
  Noise random(4);
  const Grid lines{.origin = {40, -200}, .angle = 1.0, .columnStep = 5, .rowStep = 10};
  const PlanPoint source = lines.pointAt(33, 14);
  std::vector<Sample> regular;
  std::vector<Sample> scattered;
  const auto sample = [&](PlanPoint p) {
    return Sample{p.x, p.y, 0, 1 / std::hypot(p.x - source.x, p.y - source.y, 25)};
  };
  for (int j = 0; j <= 30; ++j)
    for (int i = 0; i <= 60; ++i) regular.push_back(sample(lines.pointAt(i, j)));
  for (int k = 0; k < 2500; ++k) {
    const double radius = 170 * std::sqrt(random.uniform());
    scattered.push_back(sample({source.x + 20 + radius * std::cos(2.4 * k), source.y + radius * std::sin(2.4 * k)}));
  }
  for (const SliceMethod method : {SliceMethod::DoubleSeries, SliceMethod::Profiles}) {
    for (const std::vector<Sample>* stations : {&regular, &scattered}) {
      const NfgSlices result = nfgSlices(*stations, {.method = method, .depths = {10, 27}});
      const SingularPoint& point = result.points.at(0);
      RecordProperty(concat("peak", static_cast<int>(method), stations->size()), concat(point.depth / 25));
      EXPECT_LT(std::hypot(point.place.x - source.x, point.place.y - source.y), 5);
      EXPECT_NEAR(point.depth, 25, 0.25 * 25);
      EXPECT_NEAR(fittedDepth(point), 25, 0.01);
      const PlanPoint at = result.grid.indexOf(source);
      EXPECT_NEAR(result.slices[1][std::lround(at.y) * result.grid.columns + std::lround(at.x)], point.nfg,
                  0.3 * point.nfg);
      EXPECT_EQ(std::isnan(result.slices[0].front()), stations == &scattered);
    }
  }
}

TEST(NfgSection, FindsBothOfTwoSources) {
  Noise random(5);
  for (int trial = 0; trial < 40; ++trial) {
    const bool first = trial < 2;
    const PlanPoint a = first ? PlanPoint{130, 20} : PlanPoint{random.uniform(100, 150), random.uniform(12, 22)};
    const PlanPoint b = first ? PlanPoint{280, 30} : PlanPoint{random.uniform(260, 300), random.uniform(20, 35)};
    const double sign = trial % 2 == 0 ? 1 : -1;
    const double noise = trial < 20 ? 0 : 0.003 / a.y;
    const auto field = [&](double x) {
      return 1 / std::hypot(x - a.x, a.y) + sign / std::hypot(x - b.x, b.y) + noise * random.normal();
    };
    const NfgSection section = nfgSection(profileOf(400, 81, field), {});
    for (const PlanPoint source : {a, b}) {
      const bool found = std::any_of(section.points.begin(), section.points.end(), [&](const SingularPoint& p) {
        return std::abs(p.place.x - source.x) < 10 &&
               std::abs(fittedDepth(p) / source.y - 1) < (noise > 0 ? 0.1 : 0.01);
      });
      EXPECT_TRUE(found) << "trial " << trial << ", source at " << source.x << ", " << source.y << " deep";
    }
    if (noise == 0) {
      EXPECT_EQ(section.points.size(), 2) << "trial " << trial;
    }
  }
}

TEST(NfgSection, PlacesCleanPointSourcesUnderFewStations) {
  Noise random(6);
  for (const int count : {41, 61}) {
    for (const double jitter : {0.0, 0.3}) {
      std::vector<double> errors;
      for (int trial = 0; trial < 20; ++trial) {
        const double depth = 300 / random.uniform(10, 25);
        const double place = random.uniform(100, 200);
        std::vector<Sample> stations = profileOf(300, count, [](double) { return 0; });
        for (Sample& s : stations) {
          s.x += jitter * random.uniform(-300, 300) / (count - 1);
          s.value = 1 / std::hypot(s.x - place, depth);
        }
        const NfgSection section = nfgSection(stations, {});
        errors.push_back(std::abs(section.points.at(0).depth / depth - 1));
        EXPECT_EQ(section.points.size(), 1);
        EXPECT_THAT(section.warnings, Not(Contains(::testing::AnyOf(Says(NfgIssue::Spike), Says(NfgIssue::Gap)))));
      }
      RecordProperty(concat("errors", count, jitter > 0 ? "uneven" : ""),
                     concat(median(errors), " ", quantile(errors, 1)));
      EXPECT_LT(median(errors), 0.08);
      EXPECT_LT(quantile(errors, 1), 0.15);
    }
  }
}

TEST(NfgSection, LeavesOutSpikesAndNamesThem) {
  Noise random(7);
  for (const int index : {2, 34, 60}) {
    for (const double noise : {0.0, 2.0}) {
      std::vector<Sample> stations =
          profileOf(400, 81, [&](double x) { return 1e4 / std::hypot(x - 190, 25) + noise * random.normal(); });
      EXPECT_THAT(nfgSection(stations, {}).warnings, Not(Says(NfgIssue::Spike)));
      stations[index].value += index == 34 ? -80 : 80;
      const NfgSection section = nfgSection(stations, {});
      EXPECT_THAT(section.warnings, Says(NfgIssue::Spike, 5 * index));
      EXPECT_NEAR(section.points.at(0).place.x, 190, 5);
      EXPECT_NEAR(fittedDepth(section.points.at(0)), 25, 1);
    }
  }
}

TEST(NfgSection, WarnsOfAGapButNotOfWiderSpacing) {
  const std::vector<Sample> all = profileOf(400, 81, [](double x) { return 1 / std::hypot(x - 190, 25); });
  std::vector<Sample> stations = all;
  std::erase_if(stations, [](const Sample& s) { return s.x > 221 && s.x < 279; });
  EXPECT_THAT(nfgSection(stations, {}).warnings, Says(NfgIssue::Gap, 220, 280));
  stations = all;
  std::erase_if(stations, [](const Sample& s) { return s.x > 261 && std::lround(s.x) % 20 != 0; });
  EXPECT_THAT(nfgSection(stations, {}).warnings, Not(Says(NfgIssue::Gap)));
}

Sample overPole(double x, double y) {
  return {x, y, 0, 1e4 / std::hypot(x - 20, y + 15, 25)};
}

/// From the first slice's maximum to the source of `overPole`.
double missOfMaximum(const NfgSlices& result) {
  const std::vector<double>& slice = result.slices.front();
  const auto node = static_cast<std::size_t>(std::find(slice.begin(), slice.end(), quantile(slice, 1)) - slice.begin());
  const std::size_t row = node / result.grid.columns;
  const PlanPoint place =
      result.grid.pointAt(static_cast<double>(node % result.grid.columns), static_cast<double>(row));
  return std::hypot(place.x - 20, place.y + 15);
}

TEST(NfgSlices, LeaveOutIsolatedStationsAndPlaceThem) {
  std::vector<Sample> stations;
  for (int j = -15; j <= 15; ++j)
    for (int i = -15; i <= 15; ++i) stations.push_back(overPole(10 * i, 10 * j));
  const NfgSlices plain = nfgSlices(stations, {.depths = {25}});
  EXPECT_LT(missOfMaximum(plain), 5);
  EXPECT_THAT(plain.warnings, Not(Says(NfgIssue::Strays)));
  for (int repeat = 0; repeat < 12; ++repeat) stations.push_back(overPole(600 + 0.1 * repeat, -400));
  stations.push_back(overPole(-15000, 9000));
  stations.push_back(overPole(0, 260));
  const NfgSlices result = nfgSlices(stations, {.depths = {25}});
  EXPECT_THAT(result.warnings,
              Contains(::testing::AllOf(Says(NfgIssue::Strays, 14), HasSubstr("600 m east and 400 m south"))));
  EXPECT_EQ(result.slices, plain.slices);
}

TEST(NfgSlices, ProfilesThroughScatteredStationsPeakOverTheSource) {
  Noise random(8);
  for (int trial = 0; trial < 20; ++trial) {
    std::vector<Sample> stations(400);
    for (Sample& s : stations) {
      const double x = random.uniform(-150, 150);
      s = overPole(x, random.uniform(-150, 150));
    }
    const NfgSlices result = nfgSlices(stations, {.method = SliceMethod::Profiles, .depths = {25}});
    // Each row is normalised on its own, so one beside the source can be the highest. The edge is 130 m away.
    EXPECT_LT(missOfMaximum(result), 50) << "trial " << trial;
    EXPECT_THAT(result.warnings, Says(NfgIssue::Scattered));
    EXPECT_THAT(result.warnings, Not(Says(NfgIssue::Strays)));
  }
}

}  // namespace
}  // namespace geoelectric
