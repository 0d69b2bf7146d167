#include "algorithms/potential/currents/source_response.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/parallel.h"
#include "algorithms/fem/refinement.h"

namespace geoelectric {
namespace {

/// One of the points that stand for a cell.
struct SampledPoint {
  PointSource pointSource;
  ElectrodeNode underPlane;
  double weight = 1;
};

GEOELECTRIC_VECTOR_CLONES void addPointField(const double* x, const double* y, const double* z, SpacePoint place,
                                             double size, const double* ratios, std::span<double> potentials) {
  double* sums = potentials.data();
#pragma omp simd
  for (std::size_t i = 0; i < potentials.size(); ++i)
    sums[i] += size * ratios[i] / std::sqrt(square(x[i] - place.x) + square(y[i] - place.y) + square(z[i] - place.z));
}

}  // namespace

SourceResponse::SourceResponse(std::span<const PlanPoint> stations, const InsulatedGround& ground, double depth,
                               double strikeLength, const Progress& progress)
    : surface_(ground.surface),
      spread_(stations),
      grid_(spread_, ground.surface, depth),
      strikeLength_(spread_.isLine() ? strikeLength : 0) {
  for (const PlanPoint& station : stations) {
    x_.push_back(station.x);
    y_.push_back(station.y);
    z_.push_back(surface_.elevationAt(station));
  }
  solveRatios(stations, ground, progress);
}

void SourceResponse::solveRatios(std::span<const PlanPoint> stations, const InsulatedGround& ground,
                                 const Progress& progress) {
  const std::vector<VolumeCell>& cells = grid_.cells();
  std::vector<ElectrodeNode> electrodes;
  // The elements are as wide as the top cells, and half as wide as they are deep further down.
  for (const PlanPoint& station : stations) electrodes.push_back({station, 0, 4 * cells.front().width});
  const auto deepen = [&](Octree& tree, const Lattice& lattice) {
    refineAtElectrodes(tree, lattice, electrodes, 0.5, {0.7, 1.1, lattice.radius});
  };
  const DrapedMesh draped(electrodes, surface_, {.draft = true, .refine = deepen}, progress.part(0, 0.05));
  if (draped.isPlane() && !ground.resistivity && std::hypot(draped.plane.slope.x, draped.plane.slope.y) < 1e-9) return;

  std::vector<std::vector<SampledPoint>> points(cells.size());
  parallelFor(cells.size(), [&](std::size_t c) {
    const PlanPoint at = spread_.axes.indexOf(cells[c].place);
    for (const LinePoint& along :
         strikeLength_ > 0 ? pointsAlongLine(strikeLength_, cells[c].depth) : std::vector<LinePoint>{{0, 1}}) {
      const ElectrodeNode electrode{spread_.axes.pointAt(at.x, at.y + along.offset), cells[c].depth};
      const PointSource pointSource = draped.mesh.pointSourceAt(electrode.place, electrode.depth, draped.elevations);
      points[c].push_back({pointSource, draped.underPlane(electrode, pointSource),
                           strikeLength_ > 0 ? along.length / strikeLength_ : 1});
    }
  });

  constexpr std::size_t kStationsAtOnce = 256;
  const FrontTree tree = draped.mesh.dissect(electrodes, draped.elevations);
  const std::size_t floats = tree.factorSize + kStationsAtOnce * tree.mesh.nodeCount + cells.size() * size();
  requireMeshMemory(draped.bytes() + tree.workingBytes() + 4 * static_cast<double>(floats), size(), {});
  const std::vector<double> conductivities = ground.conductivitiesOf(draped.mesh);
  ratios_.assign(cells.size() * size(), 1);
  FrontalSolver solver(tree, true);
  PointSourceFields fields;
  for (const bool isReal : {false, true}) {
    const Progress part = isReal ? progress.part(0.5, 1) : progress.part(0.05, 0.5);
    solver.responses(isReal ? draped.assembler(draped.elevations, conductivities) : draped.assembler(draped.planar),
                     part.part(0, 0.5));
    for (std::size_t first = 0; first < size(); first += kStationsAtOnce) {
      part.set(0.5 + 0.5 * static_cast<double>(first) / static_cast<double>(size()));
      const std::size_t count = std::min(kStationsAtOnce, size() - first);
      solver.fields(first, count, fields, part);
      parallelFor(cells.size(), [&](std::size_t c) {
        std::array<float, kStationsAtOnce> solved{};
        std::array<double, kStationsAtOnce> exact{};
        for (const SampledPoint& point : points[c]) {
          for (int n = 0; n < kHexNodes; ++n) {
            const float* field = fields.at(tree.mesh.of(point.pointSource.element)[n]);
            const auto weight = static_cast<float>(point.weight * point.pointSource.weights[n]);
            for (std::size_t i = 0; i < count; ++i) solved[i] += weight * field[i];
          }
          for (std::size_t i = 0; i < count && !isReal; ++i)
            exact[i] += point.weight * halfSpacePotential(draped.plane, point.underPlane, electrodes[first + i]);
        }
        float* ratios = &ratios_[c * size() + first];
        for (std::size_t i = 0; i < count; ++i)
          ratios[i] *= isReal ? solved[i] : static_cast<float>(exact[i]) / solved[i];
      });
    }
  }
  parallelFor(cells.size(), [&](std::size_t c) {
    std::vector<double> plain(size());
    addPlain({{cells[c].place.x, cells[c].place.y, cells[c].elevation}, 1}, std::vector<double>(size(), 1).data(),
             plain);
    for (std::size_t i = 0; i < size(); ++i) ratios_[c * size() + i] /= static_cast<float>(plain[i]);
  });
}

void SourceResponse::addPlain(const PointCurrent& source, const double* ratios, std::span<double> potentials) const {
  if (strikeLength_ == 0)
    return addPointField(x_.data(), y_.data(), z_.data(), source.place, source.current / (2 * kPi), ratios, potentials);
  const PlanPoint along{std::cos(spread_.axes.angle), std::sin(spread_.axes.angle)};
  for (std::size_t i = 0; i < size(); ++i) {
    const double r =
        std::hypot((x_[i] - source.place.x) * along.x + (y_[i] - source.place.y) * along.y, z_[i] - source.place.z);
    potentials[i] += source.current * ratios[i] * std::asinh(strikeLength_ / (2 * r)) / (kPi * strikeLength_);
  }
}

void SourceResponse::add(const PointCurrent& source, double depth, std::span<double> potentials) const {
  // In double precision, as the fits take differences over micrometres.
  std::vector<double> ratios(size(), 1);
  if (!ratios_.empty()) {
    for (const SourceGrid::Share& share : grid_.sharesAt({source.place.x, source.place.y}, depth)) {
      const float* own = &ratios_[share.cell * size()];
      for (std::size_t i = 0; i < size() && share.weight != 0; ++i) ratios[i] += share.weight * (own[i] - 1);
    }
  }
  addPlain(source, ratios.data(), potentials);
}

}  // namespace geoelectric
