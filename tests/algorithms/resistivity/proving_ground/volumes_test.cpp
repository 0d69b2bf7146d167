// What every inversion of a volume must hold on patchy, layered ground under terrain.
#include <gmock/gmock.h>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/volume/volume_inversion.h"
#include "algorithms/resistivity/volume/volume_simulation.h"
#include "tests/support/synthetic_areas.h"
#include "tests/support/synthetic_ground.h"

namespace geoelectric::testing {
namespace {

using Verdict = InterfaceSupport::Verdict;

/// Three lines over hills, with patches in a cover of 100 Ωm and 5 m, on rock of 10 Ωm.
class ProvingVolume : public ::testing::Test {
 protected:
  ProvingVolume() {
    const auto box = [](PlanPoint p, double half) {
      return std::vector<std::vector<PlanPoint>>{
          {{p.x - half, p.y - half}, {p.x + half, p.y - half}, {p.x + half, p.y + half}, {p.x - half, p.y + half}}};
    };
    Noise noise(4);
    std::vector<VolumeBody> bodies{{box({}, 1e6), 5, 1e6, 10}};
    for (int i = 0; i < 3; ++i)
      bodies.push_back(
          {box({noise.uniform(0, 45), noise.uniform(0, 20)}, 5), 0, 2.5, 100 * std::exp(0.5 * noise.normal())});
    measured = {simulateVolume(area, GroundSurface(hills), bodies, {.noise = 0.03}, {}).resistance};
  }

  static double hills(PlanPoint p, double /*step*/ = 0) { return 2 * std::sin(p.x / 17) + std::cos(p.y / 9); }

  Survey area = parallelLines(3, 10, 5, {Array::kWenner, Array::kDipoleDipole});
  Measurements measured;
};

TEST_F(ProvingVolume, MirroringScalingAndShufflingChangeNothing) {
  const VolumeSummary plain = invertVolume(area, GroundSurface(hills), measured, {}, {});
  // A reflection in a line that is turned from the axes, and ten times the size.
  const auto mirrored = [](PlanPoint p, double scale) {
    return PlanPoint{scale * (0.6 * p.x + 0.8 * p.y), scale * (0.8 * p.x - 0.6 * p.y)};
  };
  for (Electrode& electrode : area.electrodes) {
    const PlanPoint place = mirrored({electrode.x, electrode.y}, 10);
    electrode = {place.x, place.y};
  }
  shuffle(area, measured);
  const GroundSurface surface([&](PlanPoint p, double) { return 10 * hills(mirrored(p, 0.1)); });
  const VolumeSummary other = invertVolume(area, surface, measured, {}, {});

  EXPECT_EQ(other.unknowns, plain.unknowns);
  EXPECT_EQ(other.resistivity.iterations(), plain.resistivity.iterations());
  std::vector<double> differences;
  for (const InvertedBlock& block : plain.blocks) {
    const InvertedBlock& twin = *std::ranges::min_element(other.blocks, {}, [&](const InvertedBlock& own) {
      return planDistance(mirrored(own.cell.place, 0.1), block.cell.place) +
             std::abs(own.cell.depth / 10 - block.cell.depth);
    });
    differences.push_back(100 * std::abs(twin.resistivity / 10 / block.resistivity - 1));
  }
  std::cout << "mirrored: " << rootMeanSquare(differences) << " % RMS, " << quantile(differences, 1) << " % at worst\n";
  // What is left is the error of the finer mesh, to which the readings are scaled.
  EXPECT_LT(rootMeanSquare(differences), 0.2);
  EXPECT_LT(quantile(differences, 1), 1);
}

TEST_F(ProvingVolume, AddingFreedomNeverWorsensTheFit) {
  for (const double depth : {5.0, 12.0}) {
    const KnownGround known{.surfaces = {[depth](PlanPoint p) { return hills(p) - depth; }}};
    const FitSummary fit = invertVolume(area, GroundSurface(hills), measured, {.known = known}, {}).resistivity;
    EXPECT_LE(fit.chiSquared(), 1.08);
    EXPECT_THAT(fit.rejected, ::testing::IsEmpty());
    EXPECT_EQ(fit.interfaces.at(0).verdict == Verdict::kSupported, depth == 5);
  }
}

}  // namespace
}  // namespace geoelectric::testing
