#include "algorithms/survey/geometric_factor.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include <boost/math/tools/toms748_solve.hpp>

namespace geoelectric {
namespace {

double separation(std::span<const SpacePoint> places, int from, int to) {
  const SpacePoint& p = places[from];
  const SpacePoint& q = places[to];
  return std::sqrt(square(p.x - q.x) + square(p.y - q.y) + square(p.z - q.z));
}

/// The stretch of line that the near electrodes of a dipole cover.
struct DipoleSpan {
  double from = kInfinity;
  double to = -kInfinity;

  DipoleSpan(std::span<const Electrode> electrodes, int first, int second) {
    for (const int index : {first, second}) {
      if (index == kAtInfinity || electrodes[index].remote) continue;
      from = std::min(from, electrodes[index].x);
      to = std::max(to, electrodes[index].x);
    }
  }
  bool empty() const { return from > to; }
  bool surrounds(const DipoleSpan& other) const {
    return empty() || (!other.empty() && from < other.from && other.to < to);
  }
  double centre() const { return (from + to) / 2; }
};

}  // namespace

double geometricFactor(std::span<const SpacePoint> places, const Quadrupole& reading) {
  double largest = 0;
  const double sum = sumOverPairs(reading, [&](int source, int receiver) {
    const double term = 1 / separation(places, source, receiver);
    largest = std::max(largest, term);
    return term;
  });
  // Below this share of its largest term, the sum is rounding error.
  constexpr double kCancellation = 1e-11;
  return std::isfinite(sum) && std::abs(sum) > kCancellation * largest ? 2 * kPi / sum : kNoValue;
}

double medianDepth(std::span<const SpacePoint> places, const Quadrupole& reading) {
  const double factor = geometricFactor(places, reading) / (2 * kPi);
  if (!std::isfinite(factor)) return kNoValue;
  // The ground below depth z gives a pair at distance r the share 1/√(r² + 4z²) of its 1/r.
  const auto excessBelow = [&](double depth) {
    const auto below = [&](int source, int receiver) {
      return 1 / std::sqrt(square(separation(places, source, receiver)) + 4 * depth * depth);
    };
    return factor * sumOverPairs(reading, below) - 0.5;
  };
  double shallow = 0;
  double deep = kInfinity;
  sumOverPairs(reading, [&](int source, int receiver) {
    return deep = std::min(deep, separation(places, source, receiver) / 2);
  });
  while (excessBelow(deep) > 0) {
    shallow = deep;
    deep *= 2;
  }
  std::uintmax_t steps = 40;
  const auto [low, high] = boost::math::tools::toms748_solve(excessBelow, shallow, deep,
                                                             boost::math::tools::eps_tolerance<double>(32), steps);
  return (low + high) / 2;
}

std::vector<SpacePoint> placesOf(std::span<const Electrode> electrodes) {
  std::vector<SpacePoint> places;
  places.reserve(electrodes.size());
  for (const Electrode& electrode : electrodes) places.push_back(electrode.place());
  return places;
}

std::vector<SpacePoint> unrolledPlaces(const LineSurvey& survey) {
  std::vector<SpacePoint> places;
  places.reserve(survey.electrodes.size());
  for (const Electrode& electrode : survey.electrodes)
    places.push_back({survey.terrain.groundLengthAt(electrode.x), electrode.y, 0});
  return places;
}

double plottingDistance(std::span<const Electrode> electrodes, const Quadrupole& reading) {
  const DipoleSpan current(electrodes, reading.a, reading.b);
  const DipoleSpan potential(electrodes, reading.m, reading.n);
  if (potential.surrounds(current)) return current.centre();
  if (current.surrounds(potential)) return potential.centre();
  return (current.centre() + potential.centre()) / 2;
}

}  // namespace geoelectric
