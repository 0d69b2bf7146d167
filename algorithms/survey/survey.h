#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// The index of an electrode so far away that it has no effect.
inline constexpr int kAtInfinity = -1;

/// The electrodes of a reading, as indices from 0: current enters at A and leaves at B; R = (V_M − V_N)/I.
struct Quadrupole {
  int a = kAtInfinity;
  int b = kAtInfinity;
  int m = kAtInfinity;
  int n = kAtInfinity;

  std::array<int, 4> electrodes() const { return {a, b, m, n}; }
  /// With electrode i now at `indices[i]`.
  Quadrupole renumbered(std::span<const int> indices) const {
    const auto at = [indices](int index) { return index == kAtInfinity ? kAtInfinity : indices[index]; };
    return {at(a), at(b), at(m), at(n)};
  }
  bool operator==(const Quadrupole&) const = default;
};

inline constexpr const char* kNoGeometricFactor =
    "no finite geometric factor: two electrodes coincide, or M and N lie on one equipotential";

/// Why these electrodes cannot make a reading wherever they stand, or empty.
inline std::string defectOf(const Quadrupole& reading) {
  if (reading.a == kAtInfinity && reading.b == kAtInfinity) return "no current electrode";
  if (reading.m == kAtInfinity && reading.n == kAtInfinity) return "no potential electrode";
  const std::array<int, 4> all = reading.electrodes();
  const auto isRepeated = [&all](int index) { return index != kAtInfinity && std::ranges::count(all, index) > 1; };
  return std::ranges::any_of(all, isRepeated) ? "one electrode is used twice" : "";
}

/// AM − BM − AN + BN for a function of a current and a potential electrode, without the terms at infinity.
template <typename PairFunction>
double sumOverPairs(const Quadrupole& reading, PairFunction&& pair) {
  const auto term = [&pair](int source, int receiver) -> double {
    return source == kAtInfinity || receiver == kAtInfinity ? 0.0 : pair(source, receiver);
  };
  return term(reading.a, reading.m) - term(reading.b, reading.m) - term(reading.a, reading.n) +
         term(reading.b, reading.n);
}

/// An electrode's place, in metres; z is elevation.
struct Electrode {
  double x = 0;
  double y = 0;
  double z = 0;
  bool remote = false;  ///< A far electrode at a known place; the ground around it is of no interest
  double depth = 0;     ///< Below the ground

  SpacePoint place() const { return {x, y, z}; }
  void moveTo(SpacePoint point) { *this = {point.x, point.y, point.z, remote, depth}; }
};

/// A resistivity survey whose electrodes stand anywhere, in any order.
struct Survey {
  std::vector<Electrode> electrodes;
  std::vector<Quadrupole> readings;
};

}  // namespace geoelectric
