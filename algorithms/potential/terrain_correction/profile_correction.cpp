#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/curve.h"
#include "algorithms/potential/terrain_correction/correction.h"
#include "algorithms/potential/terrain_correction/steps.h"

namespace geoelectric {
namespace {

/// The ground as a polyline: fine under the stations, and ever coarser out to a thousand line lengths.
struct GroundLine {
  std::vector<SpacePoint> nodes;
  std::size_t first = 0;  ///< The node at the first station
  std::size_t last = 0;
  double highest = -kInfinity;  ///< Between them
};

GroundLine groundLine(const PotentialProfile& profile) {
  const Curve level(profile.stations, &Sample::z);
  const std::vector<double> x = column(profile.stations, &Sample::x);
  const double top = quantile(column(profile.stations, &Sample::z), 1);
  const double from = quantile(x, 0);
  const double to = quantile(x, 1);
  const std::size_t intervals = level.evenIntervals() * std::clamp<std::size_t>(2000 / level.evenIntervals(), 1, 8);
  const auto elevation = [&](double at) { return profile.ground ? profile.ground({at, 0}) : kNoValue; };
  const auto tail = [&](SpacePoint node, double step) {
    std::vector<SpacePoint> nodes;
    for (; std::abs(node.x - from) < 1000 * (to - from); step *= 1.06) {
      const double z = elevation(node.x + step);
      node = {node.x + step, 0, std::isnan(z) ? node.z : z};
      nodes.push_back(node);
    }
    return nodes;
  };
  std::vector<SpacePoint> middle;
  GroundLine line{.highest = top};
  for (std::size_t i = 0; i <= intervals; ++i) {
    const double at = std::lerp(from, to, static_cast<double>(i) / static_cast<double>(intervals));
    const double z = elevation(at);
    middle.push_back({at, 0, std::isnan(z) ? std::min(level(at), top) : z});
    line.highest = std::max(line.highest, middle.back().z);
  }
  const double step = (to - from) / static_cast<double>(intervals);
  line.nodes = tail(middle.front(), -step);
  std::reverse(line.nodes.begin(), line.nodes.end());
  line.first = line.nodes.size();
  line.last = line.first + intervals;
  line.nodes.insert(line.nodes.end(), middle.begin(), middle.end());
  for (const SpacePoint node : tail(middle.back(), step)) line.nodes.push_back(node);
  return line;
}

using NodeWeights = std::vector<std::pair<std::uint32_t, float>>;

/// Adds the exact ∫ μ dΩ/π from a point over the straight element between two nodes, with μ linear along it.
void addElement(SpacePoint point, SpacePoint a, SpacePoint b, float& weightA, float& weightB) {
  const double length = std::sqrt(square(b.x - a.x) + square(b.z - a.z));
  const double sense = b.x > a.x ? 1 : -1;
  const double along = ((a.x - point.x) * (b.x - a.x) + (a.z - point.z) * (b.z - a.z)) / length;
  const double height = sense * ((point.z - a.z) * (b.x - a.x) - (point.x - a.x) * (b.z - a.z)) / length;
  if (std::abs(height) < 1e-10 * length) return;
  const double end = along + length;
  const double angle = std::atan2(height * length, square(height) + along * end);
  const double moment =
      (height / 2 * std::log((square(end) + square(height)) / (square(along) + square(height))) - along * angle) /
      length;
  weightA += static_cast<float>((angle - moment) / kPi);
  weightB += static_cast<float>(moment / kPi);
}

/// The weight of each node as seen from a point above node `own`. Distant elements are joined into longer ones.
NodeWeights nodeWeights(const std::vector<SpacePoint>& nodes, std::size_t own, double elevation) {
  const SpacePoint point{nodes[own].x, 0, elevation};
  NodeWeights weights;
  for (const std::ptrdiff_t sense : {-1, 1}) {
    weights.emplace_back(own, 0.0F);
    const std::ptrdiff_t end = sense < 0 ? 0 : std::ssize(nodes) - 1;
    for (auto a = static_cast<std::ptrdiff_t>(own); a != end;) {
      const double reach = std::abs(nodes[a].x - point.x) / 40;
      const auto stride = static_cast<std::ptrdiff_t>(reach / std::abs(nodes[a + sense].x - nodes[a].x));
      std::ptrdiff_t b = a + sense * std::clamp<std::ptrdiff_t>(stride, 1, std::abs(end - a));
      while (b != a + sense && std::abs(nodes[b].x - nodes[a].x) > 1.01 * reach) b -= sense;
      float weight = 0;
      addElement(point, nodes[a], nodes[b], weights.back().second, weight);
      weights.emplace_back(b, weight);
      a = b;
    }
  }
  return weights;
}

/// The whole ground subtends π, so μ(P) + ∫ (μ − μ(P)) dΩ/π holds on and above it alike, corners included.
double layerPotential(const NodeWeights& weights, std::span<const double> density, std::size_t own) {
  double sum = density[own];
  for (const auto& [node, weight] : weights) sum += weight * (density[node] - density[own]);
  return sum;
}

std::vector<double> potentialOnGround(const std::vector<Sample>& stations, const GroundLine& line,
                                      const Progress& progress) {
  const auto guide = guideField(stations, true, line.nodes, progress);
  std::vector<Sample> rest = stations;
  for (Sample& sample : rest) sample.value -= guide(sample.place());
  const Curve curve(rest);
  std::vector<double> potential;
  potential.reserve(line.nodes.size());
  for (const SpacePoint node : line.nodes) potential.push_back(guide(node) + curve(node.x));
  return potential;
}

void correctLine(const std::vector<Sample>& stations, const GroundLine& line, const std::vector<double>& potential,
                 CorrectionMethod method, double datum, CorrectedStations& result, const Progress& progress) {
  const std::vector<SpacePoint>& nodes = line.nodes;
  std::vector<double> density = potential;
  if (method == CorrectionMethod::DipoleLayer) {
    std::vector<NodeWeights> rows(nodes.size());
    parallelFor(nodes.size(), [&](std::size_t i) {
      progress.check();
      rows[i] = nodeWeights(nodes, i, nodes[i].z);
    });
    const auto onGround = [&](std::span<const double> mu) {
      std::vector<double> values(mu.size());
      for (std::size_t i = 0; i < mu.size(); ++i) values[i] = layerPotential(rows[i], mu, i);
      return values;
    };
    density = solveLayer(onGround, potential, result.convergence, progress);
  }
  // Each node as a sample with the ground's potential in z and the datum's in value, to interpolate both.
  std::vector<Sample> lifted(line.last - line.first + 1);
  parallelFor(lifted.size(), [&](std::size_t k) {
    progress.check();
    const std::size_t i = line.first + k;
    lifted[k] = {nodes[i].x, 0, potential[i],
                 layerPotential(nodeWeights(nodes, i, std::max(datum, nodes[i].z)), density, i)};
  });
  const Curve onGround(lifted, &Sample::z);
  const Curve onDatum(lifted);
  const double spacing = Curve(stations).spacing();
  for (const Sample& s : stations)
    result.values.push_back(liftedValue(s.value, onGround(s.x), onDatum(s.x), datum - s.z, spacing));
}

/// One slope for all lines: the median of their own, weighted by their relief, since each may have its own base level.
double commonTrend(std::span<const PotentialProfile> profiles, const CorrectionOptions& options,
                   CorrectionSummary& summary, const Progress& progress) {
  if (!options.removeElevationTrend) return 0;
  std::vector<std::pair<double, std::size_t>> slopes;
  std::vector<CorrectionSummary> own(profiles.size());
  double half = 0;
  for (std::size_t k = 0; k < profiles.size(); ++k) {
    slopes.emplace_back(elevationTrend(profiles[k].stations, true, options, own[k], progress), k);
    half += spread(profiles[k].stations, &Sample::z) / 2;
  }
  std::sort(slopes.begin(), slopes.end());
  auto middle = slopes.begin();
  while ((half -= spread(profiles[middle->second].stations, &Sample::z)) > 0 && middle + 1 != slopes.end()) ++middle;
  summary.warnings = own[middle->second].warnings;
  summary.trendLow = own[middle->second].trendLow;
  summary.trendHigh = own[middle->second].trendHigh;
  return summary.trendSlope = middle->first;
}

}  // namespace

ProfileCorrection correctProfiles(std::span<const PotentialProfile> profiles, const CorrectionOptions& options,
                                  const Progress& progress) {
  if (profiles.empty()) throw InputError(msg::tr("there are no stations to correct"));
  std::vector<GroundLine> lines;
  double highest = -kInfinity;
  double lowest = kInfinity;
  for (const PotentialProfile& profile : profiles) {
    requireSamples(profile.stations, 4, msg::tr("the terrain correction of line %1", profile.name));
    lines.push_back(groundLine(profile));
    highest = std::max(highest, lines.back().highest);
    lowest = std::min(lowest, quantile(column(profile.stations, &Sample::z), 0));
  }
  ProfileCorrection result;
  result.datum = chooseDatum(options, highest, highest - lowest);
  const double slope = commonTrend(profiles, options, result, progress);
  const auto count = static_cast<double>(profiles.size());
  for (std::size_t k = 0; k < profiles.size(); ++k) {
    std::vector<Sample> stations = profiles[k].stations;
    result.lines.push_back({.trend = subtractTrend(stations, slope, lowest)});
    const auto done = static_cast<double>(k);
    const Progress part = progress.part(done / count, (done + 1) / count);
    const std::vector<double> potential = potentialOnGround(stations, lines[k], part);
    correctLine(stations, lines[k], potential, options.method, result.datum, result.lines.back(), part);
    if (options.method == CorrectionMethod::DipoleLayer && options.compareMethods) {
      CorrectedStations underAir;
      correctLine(stations, lines[k], potential, CorrectionMethod::InsulatingAir, result.datum, underAir, part);
      const Message warning = compareMethods(result.lines.back().values, underAir.values);
      if (!warning.empty()) result.warnings.push_back(msg::tr("line %1: %2", profiles[k].name, warning));
    }
    if (const double lift = result.datum - median(column(stations, &Sample::z));
        lift > 0.3 * spread(stations, &Sample::x))
      result.warnings.push_back(
          msg::tr("line %1 lies %2 m below the datum, which is much for its length; the result rests on the field "
                  "assumed beyond its ends",
                  profiles[k].name, lift));
  }
  return result;
}

}  // namespace geoelectric
