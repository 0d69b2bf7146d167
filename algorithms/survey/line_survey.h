#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <vector>

#include "algorithms/core/numbers.h"
#include "algorithms/survey/terrain.h"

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
inline std::string faultOf(const Quadrupole& reading) {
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

/// An electrode in the coordinates of its line, in metres.
struct Electrode {
  double x = 0;         ///< Horizontal distance along the line
  double z = 0;         ///< Elevation
  double offset = 0;    ///< Distance to the left of the line; 0 unless remote
  bool remote = false;  ///< A far electrode at a known place, which need not lie on the line or its terrain

  SpacePoint place() const { return {x, offset, z}; }
};

/// The geometry of a resistivity line. Electrodes come in any order; all but the remote ones stand on the terrain.
struct LineSurvey {
  std::vector<Electrode> electrodes;
  std::vector<Quadrupole> readings;
  Terrain terrain;
};

}  // namespace geoelectric
