#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/gridding.h"
#include "algorithms/potential/terrain_correction/correction.h"
#include "algorithms/potential/terrain_correction/ground_mesh.h"
#include "algorithms/potential/terrain_correction/steps.h"

namespace geoelectric {
namespace {

/// Nodes added on every side of the survey's grid, over which its field is continued smoothly.
constexpr std::size_t kMargin = 8;

/// The survey's grid with its margin, in whole blocks of four cells so that coarser elements can adjoin it.
Grid withMargin(Grid grid) {
  grid.origin = grid.pointAt(-static_cast<double>(kMargin), -static_cast<double>(kMargin));
  grid.columns = (grid.columns + 2 * kMargin + 3) / 4 * 4;
  grid.rows = (grid.rows + 2 * kMargin + 3) / 4 * 4;
  return grid;
}

/// The survey's part of values on the wider grid, with kNoValue wherever `mask` has it.
std::vector<double> withoutMargin(const Grid& inner, const Grid& wide, std::span<const double> values,
                                  const std::vector<double>& mask) {
  std::vector<double> result;
  for (std::size_t j = kMargin; j < kMargin + inner.rows; ++j)
    for (std::size_t k = j * wide.columns + kMargin; k < j * wide.columns + kMargin + inner.columns; ++k)
      result.push_back(std::isnan(mask[k]) ? kNoValue : values[k]);
  return result;
}

std::vector<double> nodeElevations(std::span<const Sample> stations, const Footprint& footprint, const Grid& grid,
                                   const GroundFunction& ground, const Progress& progress) {
  std::vector<double> elevations(grid.size(), kNoValue);
  for (std::size_t j = 0; j < grid.rows && ground; ++j) {
    progress.check();
    for (std::size_t i = 0; i < grid.columns; ++i)
      elevations[j * grid.columns + i] = ground(grid.pointAt(static_cast<double>(i), static_cast<double>(j)));
  }
  if (std::isnan(median(elevations))) {
    std::vector<Sample> heights(stations.begin(), stations.end());
    for (Sample& sample : heights) sample.value = sample.z;
    elevations = gridSamples(heights, footprint, grid, progress);
    const double top = quantile(column(stations, &Sample::z), 1);
    for (double& z : elevations) z = std::min(z, top);
  }
  fillGaps(grid, elevations);
  return elevations;
}

/// The potential of every element: the guide field, and the gridded rest, which settles to its rim's mean far away.
std::vector<double> elementPotentials(const GroundMesh& mesh, const Grid& grid,
                                      const std::function<double(SpacePoint)>& guide, std::vector<double> rest) {
  fillGaps(grid, rest);
  std::vector<double> rim;
  for (std::size_t k = 0; k < rest.size(); ++k)
    if (k % grid.columns % (grid.columns - 1) == 0 || k / grid.columns % (grid.rows - 1) == 0) rim.push_back(rest[k]);
  const double mean = std::accumulate(rim.begin(), rim.end(), 0.0) / static_cast<double>(rim.size());
  const double reach = 0.3 * std::sqrt(static_cast<double>(grid.size())) * grid.columnStep;
  std::vector<double> potential(mesh.places.size());
  parallelFor(potential.size(), [&](std::size_t k) {
    const SpacePoint p = mesh.places[k];
    const PlanPoint edge = clampedToGrid(grid, {p.x, p.y});
    const double fade = 1 / (1 + std::hypot(p.x - edge.x, p.y - edge.y) / reach);
    potential[k] = guide(p) + (k < rest.size() ? rest[k] : std::lerp(mean, gridValueAt(grid, rest, edge), fade));
  });
  return potential;
}

/// The layer's potential at targets, each above an element. The whole ground subtends 2π, so it equals
/// μ(P) + ∫ (μ − μ(P)) dΩ/2π, whose integrand is bounded: one point for each element is then enough.
class LayerView {
 public:
  LayerView(const DipoleTree& tree, const PointBoxes& targets, std::vector<std::size_t> elements,
            const Progress& progress)
      : tree_(tree),
        targets_(targets),
        elements_(std::move(elements)),
        progress_(progress),
        angles_(tree.sum(std::vector(tree.places().points.size(), 1.0), targets, progress)) {}

  std::vector<double> operator()(std::span<const double> density) const {
    // About the middle value, to spare the single-precision sums a large base level.
    std::vector<double> centred(density.begin(), density.end());
    const double middle = median(centred);
    for (double& value : centred) value -= middle;
    std::vector<double> values = tree_.sum(centred, targets_, progress_);
    for (std::size_t k = 0; k < values.size(); ++k)
      values[k] += middle + centred[elements_.empty() ? k : elements_[k]] * (1 - angles_[k]);
    return values;
  }

 private:
  const DipoleTree& tree_;
  const PointBoxes& targets_;
  std::vector<std::size_t> elements_;  ///< Empty if the targets are the elements themselves
  Progress progress_;
  std::vector<double> angles_;
};

/// Closer to the ground than about one element the sum is inexact. There the potential is interpolated between the
/// ground's and those at these multiples of that height.
constexpr std::array kLifts{0.0, 1.0, 1.5, 2.0, 2.5};

double liftWeight(std::size_t index, double lift) {
  double weight = 1;
  for (std::size_t k = 0; k < kLifts.size(); ++k)
    if (k != index) weight *= (lift - kLifts[k]) / (kLifts[index] - kLifts[k]);
  return weight;
}

/// The layer's potential above each node of the grid; `datum` is in the mesh's units.
std::vector<double> liftToDatum(const GroundMesh& mesh, const DipoleTree& tree, std::span<const double> density,
                                std::vector<double> onGround, double datum, const Progress& progress) {
  std::vector<SpacePoint> targets;
  std::vector<std::size_t> nodes;
  std::vector<double> weights;
  for (std::size_t k = 0; k < onGround.size(); ++k) {
    const auto& [p, area] = mesh.elements[k];
    const double least = std::min(3.0, 1 + (square(area.x) + square(area.y)) / square(area.z)) * std::max(1.0, area.z);
    const double lift = (datum - p.z) / least;
    if (lift < 1e-9) continue;
    onGround[k] *= lift < 1 ? liftWeight(0, lift) : 0;
    for (std::size_t level = 1; level < (lift < 1 ? kLifts.size() : 2); ++level) {
      targets.push_back({p.x, p.y, lift < 1 ? p.z + kLifts[level] * least : datum});
      nodes.push_back(k);
      weights.push_back(lift < 1 ? liftWeight(level, lift) : 1);
    }
  }
  if (targets.empty()) return onGround;
  const PointBoxes boxes(std::move(targets));
  const std::vector<double> values = LayerView(tree, boxes, nodes, progress)(density);
  for (std::size_t t = 0; t < values.size(); ++t) onGround[nodes[t]] += weights[t] * values[t];
  return onGround;
}

void warnOfMap(const GroundMesh& mesh, const std::vector<double>& mask, MapCorrection& result) {
  double steep = 0;
  double count = 0;
  for (std::size_t k = 0; k < mask.size(); ++k) {
    if (std::isnan(mask[k])) continue;
    const SpacePoint area = mesh.elements[k].area;
    steep += std::hypot(area.x, area.y) > std::tan(radians(60)) * area.z ? 1 : 0;
    ++count;
  }
  if (steep > 0.005 * count)
    result.warnings.push_back(
        msg::tr("%1 % of the ground is steeper than 60°, where the correction loses accuracy; check that elevations "
                "are in metres",
                std::ceil(100 * steep / count)));
  const double width =
      static_cast<double>(std::min(result.grid.columns, result.grid.rows) - 1) * result.grid.columnStep;
  if (const double lift = result.datum - median(result.ground); lift > 0.3 * width)
    result.warnings.push_back(
        msg::tr("the ground lies %1 m below the datum, which is much for the survey's width; the result rests on the "
                "field assumed around it",
                lift));
}

}  // namespace

MapCorrection correctMap(std::span<const Sample> stations, const GroundFunction& ground,
                         const CorrectionOptions& options, const Progress& progress) {
  requireSamples(stations, 9, msg::tr("the terrain correction of a map"));
  const Footprint footprint(planPoints(stations));
  MapCorrection result;
  result.grid = footprint.grid(20000);
  if (result.grid.size() > 10000000)
    throw InputError(
        msg::tr("the map would need %1 nodes, which is too many; correct it in parts", result.grid.size()));
  const Grid grid = withMargin(result.grid);
  const std::vector<double> elevations = nodeElevations(stations, footprint, grid, ground, progress.part(0, 0.05));
  const GroundMesh mesh = meshGround(grid, elevations, ground, progress);

  std::vector<Sample> readings(stations.begin(), stations.end());
  const std::vector<double> heights = column(stations, &Sample::z);
  const double lowest = quantile(heights, 0);
  result.stations.trend = subtractTrend(readings, elevationTrend(stations, false, options, result, progress), lowest);
  const auto guide = guideField(readings, false, mesh.places, progress);
  std::vector<Sample> unexplained = readings;
  for (Sample& sample : unexplained) sample.value -= guide(sample.place());
  const std::vector<double> rest = gridSamples(unexplained, footprint, grid, progress.part(0.1, 0.2));
  result.ground = withoutMargin(result.grid, grid, elevations, rest);
  const double highest = ground ? std::max(quantile(result.ground, 1), quantile(heights, 1)) : quantile(heights, 1);
  result.datum = chooseDatum(options, highest, highest - lowest);

  const std::vector<double> potential = elementPotentials(mesh, grid, guide, rest);
  const DipoleTree tree(mesh.elements);
  const LayerView onGround(tree, tree.places(), {}, progress);
  const auto lift = [&](std::span<const double> density, std::vector<double> surface) {
    surface.resize(grid.size());
    return liftToDatum(mesh, tree, density, std::move(surface), result.datum / grid.columnStep, progress);
  };
  const auto underAir = [&] { return lift(potential, onGround(potential)); };
  const auto atStations = [&](const std::vector<double>& onDatum) {
    std::vector<double> values;
    values.reserve(readings.size());
    for (const Sample& s : readings)
      values.push_back(liftedValue(s.value, gridValueAt(grid, potential, s.plan()),
                                   gridValueAt(grid, onDatum, s.plan()), result.datum - s.z, footprint.spacing()));
    return values;
  };
  const bool solve = options.method == CorrectionMethod::DipoleLayer;
  const std::vector<double> lifted =
      solve ? lift(solveLayer(std::cref(onGround), potential, result.stations.convergence, progress.part(0.25, 0.85)),
                   potential)
            : underAir();
  result.stations.values = atStations(lifted);
  if (solve && options.compareMethods) {
    const Message warning = compareMethods(result.stations.values, atStations(underAir()));
    if (!warning.empty()) result.warnings.push_back(warning);
  }
  result.measured = withoutMargin(result.grid, grid, potential, rest);
  result.corrected = withoutMargin(result.grid, grid, lifted, rest);
  warnOfMap(mesh, rest, result);
  progress.set(1);
  return result;
}

}  // namespace geoelectric
