#include "algorithms/terrain/angular_domain.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/survey/geometric_factor.h"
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

/// Multiplies each pair's potential by the distortion of the corner at ground length `corner`.
void applyCorner(double corner, double opening, const std::vector<SpacePoint>& places,
                 const std::vector<ElectrodePair>& pairs, std::vector<double>& potentials) {
  const WedgeTable distortion(opening);
  std::vector<double> logRange(places.size());
  for (std::size_t i = 0; i < places.size(); ++i)
    logRange[i] = std::log(std::max(std::abs(places[i].x - corner), 1e-100));

  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const auto [p, q] = pairs[i];
    double alpha = std::abs(logRange[p] - logRange[q]);
    if (const double y = places[p].y - places[q].y; y != 0)
      alpha = std::acosh(std::cosh(alpha) + y * y / (2 * std::exp(logRange[p] + logRange[q])));
    potentials[i] *=
        distortion(alpha, (places[p].x < corner) == (places[q].x < corner) ? Faces::Same : Faces::Opposite);
  }
}

}  // namespace

std::vector<double> angularDomainResistances(const LineSurvey& survey, const Progress& progress) {
  const Terrain& terrain = survey.terrain;
  const std::vector<SpacePoint> places = unrolledPlaces(survey);
  const std::vector<ElectrodePair> pairs = distinctPairs(survey.readings);

  // A fixed number of shares, so that the result does not depend on the number of threads.
  constexpr std::size_t kShares = 8;
  std::vector<std::vector<double>> products(kShares, std::vector<double>(pairs.size(), 1));
  parallelFor(kShares, [&](std::size_t share) {
    for (std::size_t corner = share; corner < terrain.size(); corner += kShares) {
      const double opening = terrain.openingAt(corner);
      if (std::abs(opening - kPi) < 1e-10) continue;
      applyCorner(terrain.groundLengthAt(terrain.vertex(corner).x), opening, places, pairs, products[share]);
      progress.set(static_cast<double>(share * terrain.size() + corner) /
                   static_cast<double>(kShares * terrain.size()));
    }
  });

  const auto potential = [&](int source, int receiver) {
    const auto index = std::ranges::lower_bound(pairs, orderedPair(source, receiver)) - pairs.begin();
    double value =
        1 / (2 * kPi * std::hypot(places[source].x - places[receiver].x, places[source].y - places[receiver].y));
    for (const std::vector<double>& product : products) value *= product[index];
    return value;
  };
  std::vector<double> resistances;
  resistances.reserve(survey.readings.size());
  for (const Quadrupole& reading : survey.readings) resistances.push_back(sumOverPairs(reading, potential));
  return resistances;
}

}  // namespace geoelectric
