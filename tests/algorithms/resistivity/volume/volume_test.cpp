#include <atomic>
#include <cmath>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"
#include "algorithms/resistivity/common/cell_response.h"
#include "algorithms/resistivity/volume/volume_inversion.h"
#include "algorithms/resistivity/volume/volume_model.h"
#include "algorithms/resistivity/volume/volume_simulation.h"
#include "algorithms/terrain/uniform_ground.h"
#include "tests/support/agreement.h"
#include "tests/support/synthetic_areas.h"

namespace geoelectric::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

constexpr double kFar = 1e6;

std::vector<std::vector<PlanPoint>> boxOf(double west, double east, double south, double north) {
  return {{{west, south}, {east, south}, {east, north}, {west, north}}};
}

/// Three lines, with readings along them and from one to another.
Survey smallGrid() {
  Survey area = parallelLines(3, 12, 5, {Array::kWenner, Array::kDipoleDipole, Array::kPoleDipole});
  for (int i = 0; i < 11; ++i) {
    area.readings.push_back({i, kAtInfinity, i + 13, kAtInfinity});
    area.readings.push_back({i, i + 1, i + 24, i + 25});
  }
  return area;
}

/// Under a cover of 100 Ωm, by the series of images.
std::vector<double> overTwoLayers(const Survey& area, double thickness, double below) {
  return readingsBy(area, [=](const SpacePoint& p, const SpacePoint& q) {
    const double r = std::hypot(p.x - q.x, p.y - q.y);
    double sum = 1 / r;
    for (int n = 1; n < 400; ++n)
      sum += 2 * std::pow((below - 100) / (below + 100), n) / std::hypot(r, 2 * n * thickness);
    return 100 * sum / (2 * kPi);
  });
}

TEST(VolumeForward, MatchesTwoLayersAtAnyDepth) {
  const Survey area = smallGrid();
  for (const auto& [thickness, below] : {std::pair{3.3, 1000.0}, {7.1, 5.0}, {1.0, 10.0}}) {
    const std::vector<VolumeBody> base{{boxOf(-kFar, kFar, -kFar, kFar), thickness, kFar, below}};
    expectAgreement(simulateVolume(area, GroundSurface(Plane{}), base, {}, {}).resistance,
                    overTwoLayers(area, thickness, below), 1, 2, concat(below, " Ωm below ", thickness, " m"));
  }
}

TEST(VolumeForward, MatchesAVerticalContactAtAnyAngle) {
  const Survey area = smallGrid();
  constexpr double kBeyond = 10, kReflection = (kBeyond - 100) / (kBeyond + 100);
  for (const double angle : {0.0, 0.5}) {
    const LinePath across({{27.2, 0}, {27.2 + std::cos(angle), std::sin(angle)}});
    const std::vector<double> exact = readingsBy(area, [&](const SpacePoint& p, const SpacePoint& q) {
      const double a = across.locate({p.x, p.y}).distance, b = across.locate({q.x, q.y}).distance;
      const double r = std::hypot(p.x - q.x, p.y - q.y), image = kReflection / std::sqrt(r * r + 4 * a * b);
      return (a * b < 0 ? 100 * (1 + kReflection) / r
              : a < 0   ? 100 * (1 / r + image)
                        : kBeyond * (1 / r - image)) /
             (2 * kPi);
    });
    const std::vector<VolumeBody> half{
        {{{across.pointAt(0, -kFar), across.pointAt(kFar), across.pointAt(0, kFar)}}, 0, kFar, kBeyond}};
    expectAgreement(simulateVolume(area, GroundSurface(Plane{}), half, {}, {}).resistance, exact, 1, 3,
                    concat("contact turned by ", degrees(angle), "°"));
  }
}

TEST(VolumeForward, AHoleInABodyAndALaterBodyAreTheSame) {
  const Survey area = parallelLines(1, 8, 5, {Array::kWenner});
  VolumeBody ring{boxOf(5, 30, -10, 10), 2, 8, 20, 100};
  const std::vector<VolumeBody> covered{ring, {boxOf(12, 22, -4, 4), 2, 8, 100}};
  ring.rings.push_back(covered[1].rings[0]);
  const SimulatedReadings first = simulateVolume(area, GroundSurface(Plane{}), covered, {}, {});
  const SimulatedReadings second = simulateVolume(area, GroundSurface(Plane{}), {&ring, 1}, {}, {});
  expectAgreement(first.resistance, second.resistance, 0.2, 0.3, "hole");
  EXPECT_THAT(second.chargeability, ::testing::Each(AllOf(::testing::Gt(1), ::testing::Lt(100))));
}

TEST(VolumeModel, IsCloseToUniformGroundEvenBeforeItIsScaled) {
  const Survey area = smallGrid();
  const NodeLayout layout = layOutNodes(area);
  const GroundSurface level{Plane{}};
  resistivity::VolumeModel model(layout.nodes, level, {.depth = 20}, {});
  const std::vector<double> conductivity(model.cellOfElements().size(), 0.01);
  expectAgreement(resistancesOf(layout, model.potentials(conductivity, {})), overTwoLayers(area, 5, 100), 1, 2,
                  "the inversion's mesh");
}

TEST(VolumeModel, MatchesTwoLayersOnceItIsScaled) {
  const Survey area = parallelLines(3, 12, 5, {Array::kWenner, Array::kDipoleDipole}, 6);
  const NodeLayout layout = layOutNodes(area);
  const GroundSurface level{Plane{}};
  resistivity::VolumeModel model(layout.nodes, level, {.depth = 20}, {});
  resistivity::CellResponse response(model, resistivity::termsOfReadings(layout.readings));
  std::vector<double> uniform = overTwoLayers(area, 5, 100);
  for (double& resistance : uniform) resistance /= 100;
  response.calibrate(uniform, 0.2, {});
  std::vector<double> cells;
  for (const Cube& cube : model.cells())
    cells.push_back((cube.corner[2] + cube.side() / 2.0) * model.lattice().depthUnit < 5 ? 100 : 20);
  expectAgreement(response.resistances(cells, {}), overTwoLayers(area, 5, 20), 0.3, 0.5, "the scaled mesh");
}

TEST(VolumeModel, SensitivitiesAgreeWithDifferences) {
  const Survey area = parallelLines(2, 6, 2, {Array::kDipoleDipole, Array::kPoleDipole}, 3);
  const NodeLayout layout = layOutNodes(area);
  const GroundSurface hill([](PlanPoint p, double) { return 2 * std::exp(-(square(p.x - 4) + square(p.y)) / 40); });
  resistivity::VolumeModel volume(layout.nodes, hill, {.depth = 4}, {});
  resistivity::CellResponse response(volume, resistivity::termsOfReadings(layout.readings));
  const std::vector<double> uniform = resistancesOf(layout, UniformGround(layout.nodes, hill, {}, {}).potentials({}));
  response.calibrate(uniform, 0.2, {});
  std::vector<double> model(volume.cells().size());
  for (std::size_t cell = 0; cell < model.size(); ++cell)
    model[cell] = 100 * std::exp(std::sin(0.7 * static_cast<double>(cell)));
  response.resistances(model, {});
  const MatrixView view = response.derivatives({}).dense;
  const std::vector<float> found(view.values, view.values + view.rows * view.stride);

  for (const std::size_t every : {1, 7, 101}) {
    const auto changed = [&](double step) {
      std::vector<double> other = model;
      for (std::size_t cell = 0; cell < model.size(); cell += every) other[cell] *= std::exp(step);
      return response.resistances(other, {});
    };
    const std::vector<double> up = changed(0.01), down = changed(-0.01);
    std::vector<double> differences(up.size()), errors(up.size());
    for (std::size_t i = 0; i < up.size(); ++i) {
      errors[i] = differences[i] = (up[i] - down[i]) / (0.02 * uniform[i]);
      for (std::size_t cell = 0; cell < model.size(); cell += every) errors[i] -= found[cell * view.stride + i];
    }
    EXPECT_LT(rootMeanSquare(errors), 1e-3 * rootMeanSquare(differences)) << "every " << every << " cells";
  }
}

TEST(VolumeInversion, FindsAChargeableConductorBetweenCrossingAndCrookedLines) {
  Survey area = parallelLines(2, 12, 5, {Array::kWenner, Array::kDipoleDipole}, 6);
  LineSurvey crooked = evenLine(10, 5, {Array::kPoleDipole}, {}, 5);
  crooked.electrodes.push_back({-200, 150, 0, true});
  for (Quadrupole& reading : crooked.readings) reading.b = 10;
  addLine(area, crooked, LinePath({{18, -16}, {26, 3}, {23, 30}}));
  const GroundSurface slope([](PlanPoint p, double) { return 0.15 * p.y + 3 * std::sin(p.x / 25); });
  const std::vector<VolumeBody> ore{{boxOf(20, 35, -1, 11), 2, 8, 15, 150}};
  const SimulatedReadings readings =
      simulateVolume(area, slope, ore, {.chargeability = 5, .noise = 0.02, .chargeabilityNoise = 1}, {});
  double announced = 0;
  const VolumeSummary found =
      invertVolume(area, slope, {readings.resistance, {}, readings.chargeability}, {.relativeError = 0.02}, {},
                   [&](std::size_t, double bytes) { announced = bytes; });
  EXPECT_EQ(announced, found.memory);
  EXPECT_LT(found.resistivity.chiSquared(), 1.1);
  std::array<std::vector<double>, 2> rho, ip;
  for (const InvertedBlock& block : found.blocks) {
    const VolumeCell& cell = block.cell;
    const bool isOre =
        std::abs(cell.place.x - 27.5) < 7.5 && std::abs(cell.place.y - 5) < 6 && std::abs(cell.depth - 5) < 3;
    if (block.confidence > 0.5) rho[isOre].push_back(block.resistivity), ip[isOre].push_back(block.chargeability);
    EXPECT_NEAR(cell.elevation + cell.depth, slope.elevationAt(cell.place), 1e-9);
  }
  EXPECT_LT(median(rho[1]), 40);
  EXPECT_NEAR(median(rho[0]), 100, 7);
  EXPECT_GT(median(ip[1]), 75);
  EXPECT_LT(median(ip[0]), 12);
}

TEST(VolumeInversion, AKnownSurfaceAndALogSharpenTwoLayers) {
  const Survey area = smallGrid();
  const auto layersWith = [&](const KnownGround& known) {
    std::array<std::vector<double>, 3> rho;
    for (const InvertedBlock& block :
         invertVolume(area, GroundSurface(Plane{}), {overTwoLayers(area, 5, 20)}, {.known = known}, {}).blocks) {
      const VolumeCell& cell = block.cell;
      if (cell.depth > 2.5 && cell.depth < 8) rho[cell.depth > 5].push_back(block.resistivity);
      if (cell.depth > 5 && cell.depth < 8 && std::hypot(cell.place.x - 26, cell.place.y - 6) < 0.71 * cell.width)
        rho[2].push_back(block.resistivity);
    }
    return std::array{median(rho[0]), median(rho[1]), quantile(rho[2], 0)};
  };
  const auto plain = layersWith({});
  const auto cut = layersWith({.surfaces = {[](PlanPoint) { return -5.0; }}});
  EXPECT_GT(plain[1], 35);
  EXPECT_NEAR(cut[0], 100, 10);
  EXPECT_NEAR(cut[1], 20, 3);
  EXPECT_NEAR(layersWith({.logs = {{{26, 6}, 0, 5, 100}, {{26, 6}, 5, 15, 20}}})[2], 20, 5);
}

TEST(VolumeInversion, RefusesWhatWillNotFitAndCanBeCancelled) {
  const Survey area = smallGrid();
  const Measurements measured{overTwoLayers(area, 4, 30)};
  const GroundSurface level{Plane{}};
  EXPECT_THAT(
      [&] { invertVolume(area, level, measured, {.memoryLimit = 1e7}, {}); },
      ::testing::ThrowsMessage<InputError>(AllOf(HasSubstr("36 electrodes in 3D needs about"), HasSubstr("split"))));
  std::atomic<bool> isHalfway = false;
  const Progress progress([&](double done) { isHalfway = done > 0.12; }, [&] { return isHalfway.load(); });
  EXPECT_THROW(invertVolume(area, level, measured, {}, progress), Cancelled);
}

}  // namespace
}  // namespace geoelectric::testing
