#pragma once

#include <algorithm>
#include <array>
#include <list>
#include <span>
#include <vector>

#include "algorithms/core/numbers.h"
#include "algorithms/survey/columns.h"
#include "algorithms/survey/reason.h"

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

/// Why these electrodes cannot make a reading wherever they stand, if they cannot.
Reason defectOf(const Quadrupole& reading);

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
  double z = 0;         ///< kNoValue where a file gives none
  bool remote = false;  ///< A far electrode at a known place; the ground around it is of no interest
  double depth = 0;     ///< Below the ground; kNoValue where it is buried, and nothing says how deep
  int label = 0;        ///< Its number in the crew's tables, where that is not its place in the list

  SpacePoint place() const { return {x, y, z}; }
  bool isBuried() const { return depth != 0; }
  void moveTo(SpacePoint point) { *this = {point.x, point.y, point.z, remote, depth, label}; }
};

/// A resistivity survey whose electrodes stand anywhere, in any order.
struct Survey {
  std::vector<Electrode> electrodes;
  std::vector<Quadrupole> readings;
  std::list<ColumnValues> columns;  ///< A list, so that adding one leaves references to the others good

  /// The column, which is added, with kNoValue for each reading so far, if it is new.
  std::vector<double>& column(const ColumnId& id);
  /// Null if there is no such column.
  const std::vector<double>* find(const ColumnId& id) const;
  /// A column that must be there.
  const std::vector<double>& at(const ColumnId& id) const;
  void remove(const ColumnId& id);
  /// Makes the readings name electrode i as `indices[i]`.
  void renumber(std::span<const int> indices);
};

/// Renumbers the electrodes by rising x, with the remote ones last.
void sortElectrodes(Survey& survey);

}  // namespace geoelectric
