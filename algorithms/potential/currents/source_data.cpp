#include "algorithms/potential/currents/source_data.h"

#include <algorithm>
#include <cmath>
#include <map>

#include <Eigen/Cholesky>

#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/potential/currents/source_grid.h"

namespace geoelectric {

double noiseOf(std::span<const Sample> stations) {
  const std::vector<PlanPoint> places = planPoints(stations);
  const StationSpread spread(places);
  const PointIndex index(places);
  // A cubic has ten terms on a map, and four along a line.
  const std::size_t wanted = std::min<std::size_t>(spread.isLine() ? 6 : 20, places.size() - 1);
  std::vector<double> misses(places.size());
  parallelFor(places.size(), [&](std::size_t i) {
    const PlanPoint at = places[i];
    const auto distanceTo = [&](std::size_t j) { return std::hypot(places[j].x - at.x, places[j].y - at.y); };
    std::vector<std::size_t> near;
    for (double reach = 2 * spread.spacing; near.size() <= wanted; reach *= 2)
      near = index.within({at.x - reach, at.y - reach}, {at.x + reach, at.y + reach});
    std::erase(near, i);
    std::ranges::stable_sort(near, {}, distanceTo);
    const double reach = std::max(distanceTo(near[wanted - 1]), 1e-9);
    Eigen::MatrixXd terms(wanted, 10);
    for (std::size_t k = 0; k < wanted; ++k) {
      const double x = (places[near[k]].x - at.x) / reach, y = (places[near[k]].y - at.y) / reach;
      terms.row(k) << 1, x, y, x * x, x * y, y * y, x * x * x, x * x * y, x * y * y, y * y * y;
    }
    Eigen::MatrixXd normal = terms.transpose().lazyProduct(terms);
    normal.diagonal().tail(9).array() += 1e-5;
    const Eigen::VectorXd weights = terms.lazyProduct(normal.ldlt().solve(Eigen::VectorXd::Unit(10, 0)).eval());
    double miss = stations[i].value;
    for (std::size_t k = 0; k < wanted; ++k) miss -= weights[k] * stations[near[k]].value;
    misses[i] = std::abs(miss) / std::sqrt(1 + weights.squaredNorm());
  });
  return quantile(std::move(misses), 0.6827);
}

std::vector<Sample> binStations(std::span<const Sample> stations, std::size_t most) {
  if (stations.size() <= most) return {stations.begin(), stations.end()};
  const double size = std::max(spread(stations, &Sample::x), spread(stations, &Sample::y));
  for (double side = size / static_cast<double>(most);; side *= 1.15) {
    std::map<std::pair<double, double>, std::pair<Sample, double>> bins;
    for (const Sample& s : stations) {
      auto& [sum, count] = bins[{std::floor(s.y / side), std::floor(s.x / side)}];
      sum = {sum.x + s.x, sum.y + s.y, sum.z + s.z, sum.value + s.value};
      ++count;
      if (bins.size() > most) break;
    }
    if (bins.size() > most) continue;
    std::vector<Sample> means;
    for (const auto& [square, bin] : bins) {
      const auto& [sum, count] = bin;
      means.push_back({sum.x / count, sum.y / count, sum.z / count, sum.value / count});
    }
    return means;
  }
}

}  // namespace geoelectric
