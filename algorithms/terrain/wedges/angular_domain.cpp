#include "algorithms/terrain/wedges/angular_domain.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/terrain/wedges/bend_tree.h"
#include "algorithms/terrain/wedges/wedge.h"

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

/// The potentials of electrode pairs, over what flat ground gives.
class PairDistortions {
 public:
  PairDistortions(const std::vector<SpacePoint>& places, const std::vector<ElectrodePair>& pairs)
      : places_(places), pairs_(pairs), values_(pairs.size(), 1) {}

  double operator[](std::size_t pair) const { return values_[pair]; }

  /// A corner multiplies by its distortion. A joined bend multiplies by what the product of its parts would miss if
  /// they coincided, D(whole)/(D₁D₂), in full where they are close as seen from the pair, and not at all where not.
  void apply(const std::vector<Bend>& bends, const std::vector<std::optional<WedgeTable>>& wedges, std::size_t index) {
    const Bend& bend = bends[index];
    std::vector<double> range(places_.size());
    std::vector<double> logRange(places_.size());
    for (std::size_t i = 0; i < places_.size(); ++i) {
      range[i] = std::max(std::abs(places_[i].x - bend.place), 1e-100);
      logRange[i] = std::log(range[i]);
    }
    const auto [left, right] = bend.parts.value_or(std::array{index, index});
    const double reach = square(kJoiningRange * (bends[right].place - bends[left].place));
    for (std::size_t i = 0; i < pairs_.size(); ++i) {
      const auto [p, q] = pairs_[i];
      const double y = places_[p].y - places_[q].y;
      double alpha = std::abs(logRange[p] - logRange[q]);
      if (y != 0) alpha = std::acosh(std::cosh(alpha) + y * y / (2 * range[p] * range[q]));
      const Faces faces = (places_[p].x < bend.place) == (places_[q].x < bend.place) ? Faces::Same : Faces::Opposite;
      const double whole = (*wedges[index])(alpha, faces);
      if (!bend.parts) {
        values_[i] *= whole;
        continue;
      }
      const double span = square(range[p] + range[q]) + y * y;
      values_[i] *=
          1 + (whole / ((*wedges[left])(alpha, faces) * (*wedges[right])(alpha, faces)) - 1) * span / (span + reach);
    }
  }

 private:
  /// Two bends are half joined where r + r₀ is this many times their gap. Fitted to finite elements on eight terrains.
  static constexpr double kJoiningRange = 3.5;

  const std::vector<SpacePoint>& places_;
  const std::vector<ElectrodePair>& pairs_;
  std::vector<double> values_;
};

}  // namespace

std::vector<double> angularDomainResistances(const LineSurvey& survey, const Progress& progress) {
  const std::vector<SpacePoint> places = unrolledPlaces(survey);
  const std::vector<ElectrodePair> pairs = distinctPairs(survey.readings);

  // A fixed number of shares, so that the result does not depend on the number of threads.
  constexpr std::size_t kShares = 8;
  std::vector<PairDistortions> products(kShares, PairDistortions(places, pairs));
  const std::vector<Bend> bends = bendTree(survey.terrain);
  std::vector<std::optional<WedgeTable>> wedges(bends.size());
  parallelFor(bends.size(), [&](std::size_t i) {
    progress.check();
    wedges[i].emplace(kPi + bends[i].angle);
  });
  parallelFor(kShares, [&](std::size_t share) {
    for (std::size_t i = share; i < bends.size(); i += kShares) {
      products[share].apply(bends, wedges, i);
      progress.set(static_cast<double>(share * bends.size() + i) / static_cast<double>(kShares * bends.size()));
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
