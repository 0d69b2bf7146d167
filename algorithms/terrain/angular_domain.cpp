#include "algorithms/terrain/angular_domain.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/spacing.h"
#include "algorithms/terrain/wedge.h"

namespace geoelectric {
namespace {

using ElectrodePair = std::pair<int, int>;

/// By reciprocity a pair's order does not matter.
ElectrodePair orderedPair(int first, int second) {
  return {std::min(first, second), std::max(first, second)};
}

std::vector<ElectrodePair> distinctPairs(const std::vector<Quadrupole>& readings) {
  std::vector<ElectrodePair> pairs;
  for (const Quadrupole& reading : readings) {
    sumOverPairs(reading, [&](int source, int receiver) {
      pairs.push_back(orderedPair(source, receiver));
      return 0.0;
    });
  }
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return pairs;
}

/// The terrain's vertices in runs that have one nearest electrode. Those beyond the line stand alone.
std::vector<std::vector<std::size_t>> cornerClusters(const LineSurvey& survey) {
  std::vector<double> electrodes = nearDistances(survey.electrodes);
  std::ranges::sort(electrodes);
  const double reach = typicalStep(electrodes) / 2;
  std::vector<std::vector<std::size_t>> clusters;
  double previous = kNoValue;
  for (std::size_t i = 0; i < survey.terrain.size(); ++i) {
    if (std::abs(survey.terrain.openingAt(i) - kPi) < 1e-10) continue;
    const double x = survey.terrain.vertex(i).x;
    double nearest = kNoValue;
    if (std::isfinite(reach) && x > electrodes.front() - reach && x < electrodes.back() + reach) {
      const auto next = std::lower_bound(electrodes.begin() + 1, electrodes.end() - 1, x);
      nearest = *next - x < x - *(next - 1) ? *next : *(next - 1);
    }
    if (nearest != previous) clusters.emplace_back();
    clusters.back().push_back(i);
    previous = nearest;
  }
  return clusters;
}

/// The potentials of electrode pairs, over what flat ground gives.
class PairDistortions {
 public:
  PairDistortions(const std::vector<SpacePoint>& places, const std::vector<ElectrodePair>& pairs)
      : places_(places), pairs_(pairs), values_(pairs.size(), 1) {}

  double operator[](std::size_t pair) const { return values_[pair]; }

  /// Corners that stand together: the product of their distortions, times D(whole bend)/ΠD(each) at their centre.
  void applyCluster(const Terrain& terrain, const std::vector<std::size_t>& corners) {
    double bend = 0;
    double moment = 0;
    double weight = 0;
    for (const std::size_t corner : corners) {
      const double own = terrain.openingAt(corner) - kPi;
      bend += own;
      moment += std::abs(own) * terrain.groundLengthAt(terrain.vertex(corner).x);
      weight += std::abs(own);
    }
    for (const std::size_t corner : corners) {
      const WedgeTable wedge(terrain.openingAt(corner));
      apply(wedge, terrain.groundLengthAt(terrain.vertex(corner).x), std::multiplies());
      if (corners.size() > 1) apply(wedge, moment / weight, std::divides());
    }
    if (corners.size() > 1) apply(WedgeTable(kPi + bend), moment / weight, std::multiplies());
  }

 private:
  /// `edge` is the wedge's length along the ground.
  template <typename Operation>
  void apply(const WedgeTable& wedge, double edge, Operation operation) {
    std::vector<double> logRange(places_.size());
    for (std::size_t i = 0; i < places_.size(); ++i)
      logRange[i] = std::log(std::max(std::abs(places_[i].x - edge), 1e-100));
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
      const auto [p, q] = pairs_[i];
      double alpha = std::abs(logRange[p] - logRange[q]);
      if (const double y = places_[p].y - places_[q].y; y != 0)
        alpha = std::acosh(std::cosh(alpha) + y * y / (2 * std::exp(logRange[p] + logRange[q])));
      const Faces faces = (places_[p].x < edge) == (places_[q].x < edge) ? Faces::Same : Faces::Opposite;
      values_[i] = operation(values_[i], wedge(alpha, faces));
    }
  }

  const std::vector<SpacePoint>& places_;
  const std::vector<ElectrodePair>& pairs_;
  std::vector<double> values_;
};

}  // namespace

std::vector<double> angularDomainResistances(const LineSurvey& survey, const Progress& progress) {
  const Terrain& terrain = survey.terrain;
  const std::vector<SpacePoint> places = unrolledPlaces(survey);
  const std::vector<ElectrodePair> pairs = distinctPairs(survey.readings);

  // A fixed number of shares, so that the result does not depend on the number of threads.
  constexpr std::size_t kShares = 8;
  std::vector<PairDistortions> products(kShares, PairDistortions(places, pairs));
  const std::vector<std::vector<std::size_t>> clusters = cornerClusters(survey);
  parallelFor(kShares, [&](std::size_t share) {
    for (std::size_t cluster = share; cluster < clusters.size(); cluster += kShares) {
      products[share].applyCluster(terrain, clusters[cluster]);
      progress.set(static_cast<double>(share * clusters.size() + cluster) /
                   static_cast<double>(kShares * clusters.size()));
    }
  });

  const auto potential = [&](int source, int receiver) {
    const auto index = std::ranges::lower_bound(pairs, orderedPair(source, receiver)) - pairs.begin();
    double value =
        1 / (2 * kPi * std::hypot(places[source].x - places[receiver].x, places[source].y - places[receiver].y));
    for (const PairDistortions& product : products) value *= product[index];
    return value;
  };
  std::vector<double> resistances;
  resistances.reserve(survey.readings.size());
  for (const Quadrupole& reading : survey.readings) resistances.push_back(sumOverPairs(reading, potential));
  return resistances;
}

}  // namespace geoelectric
