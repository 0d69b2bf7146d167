#include <cmath>
#include <iostream>
#include <map>
#include <numeric>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/currents/source_inversion.h"
#include "algorithms/potential/sheet/thin_sheet.h"
#include "tests/support/messages.h"

namespace geoelectric::testing {
namespace {

using ::testing::Contains;

const GroundSurface& hills() {
  static const GroundSurface kHills([](PlanPoint p, double) {
    return 18 * std::exp(-(square(p.x + 15) + square(p.y - 10)) / 2500) + 4 * std::sin(p.x / 45 + p.y / 60);
  });
  return kHills;
}

std::vector<SpacePoint> stationsOn(const GroundSurface& surface, int columns, int rows, double spacing) {
  std::vector<SpacePoint> places;
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const PlanPoint place{spacing * (column - (columns - 1) / 2.0), spacing * (row - (rows - 1) / 2.0)};
      places.push_back({place.x, place.y, surface.elevationAt(place)});
    }
  }
  return places;
}

std::vector<Sample> withValues(std::span<const SpacePoint> places, std::span<const double> values, double noise = 0,
                               std::uint64_t seed = 1) {
  const auto [low, high] = std::ranges::minmax(values);
  Noise random(seed);
  std::vector<Sample> samples;
  for (std::size_t i = 0; i < places.size(); ++i)
    samples.push_back(
        {places[i].x, places[i].y, places[i].z, values[i] + noise * std::max(high, -low) * random.normal()});
  return samples;
}

std::vector<double> truePotential(const Body& body, const GroundSurface& surface, std::span<const SpacePoint> places) {
  bool emerges = false;
  std::vector<double> values = terrainEffect(body, surface, places, emerges, {});
  std::ranges::transform(values, bodyPotential(body, places), values.begin(), std::plus());
  return values;
}

Body bodyUnder(const GroundSurface& surface, BodyModel model, PlanPoint place, double depth) {
  const double ground = surface.elevationAt(place);
  return {.model = model, .place = {place.x, place.y, ground - depth}, .ground = ground, .strength = 1e5};
}

/// The greatest difference, as a share of the second's range.
double worstShare(std::span<const double> found, std::span<const double> exact) {
  std::vector<double> misses(found.size());
  std::ranges::transform(found, exact, misses.begin(), [](double p, double q) { return std::abs(p - q); });
  return quantile(misses, 1) / (std::ranges::max(exact) - std::ranges::min(exact));
}

TEST(GroundPotential, UnderASquareRidgeEveryModelHasThreeImages) {
  const GroundSurface ridge([](PlanPoint p, double) { return -std::abs(p.x); });
  const std::vector<SpacePoint> places = stationsOn(ridge, 14, 3, 7);
  for (const BodyModel model :
       {BodyModel::PointSource, BodyModel::SphereBesideSource, BodyModel::Cylinder, BodyModel::Sheet}) {
    Body body = bodyUnder(ridge, model, {4, 1}, 22);
    body.dip = 1.2, body.extent = 25, body.radius = 6, body.sourceOffset = -12;
    // An image's field at a station is the body's at the station's image. The formulas hold one image already.
    std::vector<double> exact(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
      const auto& [x, y, z] = places[i];
      const std::vector<double> parts =
          bodyPotential(body, std::vector<SpacePoint>{{x, y, z}, {z, y, x}, {-z, y, -x}, {-x, y, -z}});
      exact[i] = std::accumulate(parts.begin(), parts.end(), 0.0) / 2;
    }
    const double miss = worstShare(truePotential(body, ridge, places), exact);
    std::cout << "model " << static_cast<int>(model) << " under a square ridge: " << 100 * miss << " % of the range\n";
    EXPECT_LT(miss, 0.01);
  }
}

TEST(GroundPotential, LevelGroundAddsNothingToAnyModel) {
  const GroundSurface level(Plane{.height = 40});
  const std::vector<SpacePoint> places = stationsOn(level, 9, 2, 10);
  Body plate = bodyUnder(level, BodyModel::ChargedPlate, {3, 0}, 10);
  plate.extent = 20, plate.length = 50, plate.dip = 1;
  EXPECT_LT(worstShare(truePotential(plate, level, places), bodyPotential(plate, places)), 1e-9);
}

TEST(GroundPotential, FollowsAKnownResistivity) {
  const GroundSurface level{Plane{}};
  const std::vector<SpacePoint> places = stationsOn(level, 11, 11, 10);
  std::vector<PlanPoint> plan;
  std::vector<double> exact;
  // A source 20 m deep, 25 m from a contact with ground of a quarter of the resistivity.
  constexpr double kReflection = -0.6;
  for (const SpacePoint& p : places) {
    plan.push_back({p.x, p.y});
    const double direct = 1 / std::hypot(p.x + 25, p.y, 20), image = 1 / std::hypot(p.x - 25, p.y, 20);
    exact.push_back((direct + kReflection * (p.x < 0 ? image : direct)) / (2 * kPi));
  }
  const InsulatedGround ground{level, [](PlanPoint p, double) { return p.x < 0 ? 1 : 0.25; }};
  EXPECT_LT(worstShare(groundPotential(ground, std::array{PointCurrent{{-25, 0, -20}, 1}}, plan, {}), exact), 0.03);
  const FittedBody body = invertSources(withValues(places, exact, 0.005), ground, {}, {}).body;
  EXPECT_NEAR(body.centreDepth.value, 20, 1.5);
  EXPECT_NEAR(body.x.value, -25, 1.5);
}

TEST(SourceInversion, FindsAPointUnderHillsWithANearReturnElectrode) {
  const std::vector<SpacePoint> places = stationsOn(hills(), 15, 15, 12);
  const PlanPoint sink{150, 40};
  const std::array<PointCurrent, 2> currents{
      {{{10, -8, hills().elevationAt({10, -8}) - 24}, 1e5}, {{sink.x, sink.y, kInfinity}, -1e5}}};
  std::vector<double> values =
      groundPotential({hills()}, currents, planPoints(withValues(places, std::vector(places.size(), 0.0))), {});
  for (double& value : values) value -= 80;
  const SourceSummary found = invertSources(withValues(places, values, 0.01), {hills()}, {.returnElectrode = sink}, {});
  EXPECT_THAT(found.warnings, ::testing::IsEmpty());
  EXPECT_NEAR(found.noise / (0.01 * quantile(values, 1)), 1, 0.25);
  EXPECT_NEAR(found.rms / found.noise, 1, 0.15);
  EXPECT_FALSE(found.body.isPlate);
  EXPECT_NEAR(found.body.centreDepth.value, 24, 1);
  EXPECT_LT(std::hypot(found.body.x.value - 10, found.body.y.value + 8), 0.7);
  EXPECT_GE(quantile(found.currents, 0), 0);
  double total = 0, near = 0;
  for (std::size_t c = 0; c < found.cells.size(); ++c) {
    const VolumeCell& cell = found.cells[c];
    total += found.currents[c];
    if (std::hypot(cell.place.x - 10, cell.place.y + 8, cell.depth - 24) < 15) near += found.currents[c];
  }
  EXPECT_NEAR(total, 1e5, 1e4);
  EXPECT_GT(near / total, 0.7);
}

TEST(SourceInversion, IntervalsCoverDippingPlatesAsOftenAsTheyClaim) {
  const std::vector<SpacePoint> places = stationsOn(hills(), 17, 17, 11);
  const std::vector<PlanPoint> plan = planPoints(withValues(places, std::vector(places.size(), 0.0)));
  const SourceResponse response(plan, {hills()}, 0, 0, {});
  constexpr int kPlates = 12, kSeeds = 5;
  std::map<std::string, int> covered;
  Noise random(7);
  for (int i = 0; i < kPlates; ++i) {
    Body plate = bodyUnder(hills(), BodyModel::ChargedPlate, {random.uniform(-20, 20), random.uniform(-20, 20)},
                           random.uniform(16, 24));
    plate.across = random.uniform(0, 2 * kPi), plate.dip = radians(random.uniform(35, 90));
    plate.length = random.uniform(50, 80), plate.extent = random.uniform(20, 40);
    const std::vector<double> values = truePotential(plate, hills(), places);
    const double aside = plate.extent / 2 * std::cos(plate.dip), down = plate.extent / 2 * std::sin(plate.dip);
    const PlanPoint centre{plate.place.x + aside * std::cos(plate.across),
                           plate.place.y + aside * std::sin(plate.across)};
    const double depth = hills().elevationAt(centre) - plate.place.z + down;
    for (int seed = 0; seed < kSeeds; ++seed) {
      const SourceData data{.values = column(withValues(places, values, 0.01, 100 * i + seed), &Sample::value)};
      const FittedBody body = fitBody(response, data, plan, std::array{SpacePoint{0, 0, -20}}, {});
      ASSERT_TRUE(body.isPlate);
      const double halves = std::round((body.across.value - plate.across) / kPi);
      const auto count = [&](const char* name, const Estimate& e, double truth) {
        covered[name] += e.low <= truth && truth <= e.high;
      };
      count("x", body.x, centre.x), count("y", body.y, centre.y), count("depth", body.centreDepth, depth);
      count("top", body.topDepth, plate.ground - plate.place.z);
      count(
          "bottom", body.bottomDepth,
          hills().elevationAt({2 * centre.x - plate.place.x, 2 * centre.y - plate.place.y}) - plate.place.z + 2 * down);
      count("strike", body.across, plate.across + halves * kPi);
      count("dip", body.dip, std::fmod(halves, 2) == 0 ? plate.dip : kPi - plate.dip);
      count("length", body.length, plate.length), count("extent", body.extent, plate.extent);
    }
  }
  int all = 0;
  for (const auto& [name, count] : covered) {
    std::cout << name << " is covered in " << count << " of " << kPlates * kSeeds << '\n';
    EXPECT_GE(count, 0.85 * kPlates * kSeeds) << name;
    all += count;
  }
  EXPECT_NEAR(all / (9.0 * kPlates * kSeeds), 0.95, 0.04);
}

TEST(SourceInversion, SaysWhenNoSimpleBodyFitsAndImagesBothSources) {
  const GroundSurface level{Plane{}};
  const std::vector<SpacePoint> places = stationsOn(level, 21, 21, 10);
  std::vector<double> values;
  const std::array<SpacePoint, 3> sources{{{-60, -40, -15}, {50, -30, -20}, {0, 60, -15}}};
  for (const SpacePoint& p : places) {
    values.push_back(0);
    for (const SpacePoint& s : sources) values.back() += 1 / std::hypot(p.x - s.x, p.y - s.y, s.z);
  }
  const SourceSummary found = invertSources(withValues(places, values, 0.005), {level}, {}, {});
  EXPECT_FALSE(found.bodyFits);
  EXPECT_THAT(found.warnings, Says(SourceIssue::NoSimpleBody));
  for (const SpacePoint& s : sources) {
    double near = 0;
    for (std::size_t c = 0; c < found.cells.size(); ++c) {
      const VolumeCell& cell = found.cells[c];
      if (std::hypot(cell.place.x - s.x, cell.place.y - s.y, cell.elevation - s.z) < 15) near += found.currents[c];
    }
    EXPECT_NEAR(near / (2 * kPi), 1, 0.25);
  }
}

TEST(SourceInversion, FindsASheetUnderARidgeFromOneLineAsTheSheetFitDoes) {
  const GroundSurface ridge([](PlanPoint p, double) { return 25 * std::exp(-square((p.x + 15) / 70)); });
  const std::vector<SpacePoint> places = stationsOn(ridge, 61, 1, 7);
  Body sheet = bodyUnder(ridge, BodyModel::Sheet, {0, 0}, 20);
  sheet.strength = 50, sheet.extent = 50, sheet.dip = radians(60);
  const std::vector<Sample> samples = withValues(places, truePotential(sheet, ridge, places), 0.003);

  const SourceSummary found = invertSources(samples, {ridge}, {.kind = SurveyKind::SelfPotential}, {});
  ASSERT_TRUE(found.bodyFits && found.body.isPlate);
  const SpacePoint top = found.body.shape.pointAt(ridge, 0, -found.body.shape.extent / 2);
  EXPECT_LT(std::hypot(top.x, top.z - sheet.place.z), 1.5);
  EXPECT_NEAR(degrees(found.body.dip.value), 60, 3);
  EXPECT_NEAR(found.body.extent.value, 50, 3);
  EXPECT_NEAR(found.body.topDepth.value, 20, 1);
  EXPECT_NEAR(std::accumulate(found.currents.begin(), found.currents.end(), 0.0) / quantile(found.currents, 0), 0,
              0.02);

  const VolumeCell& sink = found.cells[std::ranges::min_element(found.currents) - found.currents.begin()];
  EXPECT_LT(std::hypot(sink.place.x, sink.depth - 20), 6);

  const auto effect = [&](const Sheet& s, const Progress& progress) {
    Body trial = bodyUnder(ridge, BodyModel::Sheet, {s.top.x, 0}, ridge.elevationAt({s.top.x, 0}) - s.top.z);
    trial.strength = s.amplitude, trial.dip = radians(s.dip()),
    trial.extent = std::hypot(s.top.x - s.bottom.x, s.top.z - s.bottom.z);
    bool emerges = false;
    return terrainEffect(trial, ridge, places, emerges, progress);
  };
  const SheetResult fitted = interpretSheet(samples, {.terrainEffect = effect});
  std::cout << "top " << fitted.topDepth.value << " m, dip " << fitted.dip.value << "°; in free space "
            << interpretSheet(samples, {}).topDepth.value << " m, " << interpretSheet(samples, {}).dip.value << "°\n";
  EXPECT_NEAR(fitted.topDepth.value, 20, 0.7);
  EXPECT_NEAR(fitted.dip.value, 60, 1.5);
}

TEST(SourceInversion, FindsAPolarisedSphereOnAMapOfMoreStationsThanItFits) {
  const GroundSurface level{Plane{}};
  const std::vector<SpacePoint> places = stationsOn(level, 56, 56, 4);
  std::vector<double> values;
  values.reserve(places.size());
  for (const SpacePoint& p : places)
    values.push_back(-(25 + 0.4 * (p.x - 12)) / std::pow(std::hypot(p.x - 12, p.y + 20, 25), 3));
  const SourceSummary found =
      invertSources(withValues(places, values, 0.01), {level}, {.kind = SurveyKind::SelfPotential}, {});
  EXPECT_THAT(found.warnings, ::testing::ElementsAre(Says(SourceIssue::Averaged, 3136)));
  EXPECT_FALSE(found.body.isPlate);
  EXPECT_NEAR(found.body.centreDepth.value, 25, 0.5);
  // The image lies much nearer to the true field than the readings do.
  const double noise = -0.01 * quantile(values, 0);
  std::ranges::transform(values, found.fitted, values.begin(), std::minus());
  EXPECT_LT(rootMeanSquare(values), noise / 2);
}

TEST(SourceInversion, NamesWhatItCannotUse) {
  const GroundSurface level{Plane{}};
  const std::vector<SpacePoint> places = stationsOn(level, 5, 5, 10);
  std::vector<double> values(places.size(), 3);
  const auto run = [&](const SourceOptions& options) {
    return [&, options] { invertSources(withValues(places, values), {level}, options, {}); };
  };
  EXPECT_THAT(run({}), ::testing::Throws<InputError>(Says(SourceIssue::ConstantValues)));
  values[12] = 9;
  EXPECT_THAT(run({.returnElectrode = PlanPoint{10, 10}}),
              ::testing::Throws<InputError>(Says(SourceIssue::StationOnReturn)));
  EXPECT_THROW(invertSources(withValues(places, values), {level}, {}, Progress({}, [] { return true; })), Cancelled);
}

}  // namespace
}  // namespace geoelectric::testing
