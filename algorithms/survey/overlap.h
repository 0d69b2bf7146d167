#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "algorithms/survey/survey.h"

namespace geoelectric {

// What the spreads of a roll-along have in common.

/// A reading of a spread, with the numbers that its electrodes have on the joined line; 0 is at infinity.
struct SpreadReading {
  std::array<int, 4> numbers{};
  double resistivity = 0;
};

/// How a spread's readings compare with the earlier ones.
struct Overlap {
  std::vector<double> ratios;    ///< Of each reading to the one that it repeats, or its reciprocal; else kNoValue
  std::size_t shared = 0;        ///< The readings that have a ratio
  double difference = kNoValue;  ///< The median of |ratio − 1|
  int shift = 0;                 ///< The electrodes by which the spread was moved on
};

/// The readings of the spreads so far.
class EarlierSpreads {
 public:
  bool empty() const { return known_.empty(); }
  void add(std::span<const SpreadReading> readings);
  Overlap compare(std::span<const SpreadReading> readings, int shift = 0) const;
  /// The shift, of fewer than `electrodes`, under which a spread agrees best, if that is three times better than
  /// `difference`.
  std::optional<Overlap> findShift(std::span<const SpreadReading> readings, int electrodes, double difference) const;

 private:
  std::map<std::array<int, 4>, double> known_;
};

/// A crew counts an offset in spacings along the ground, which on a slope spans less on the map. It is read so if that
/// lands nearer an electrode of an earlier spread.
double horizontalStart(const std::vector<SectionPoint>& earlier, double start, double offset);

}  // namespace geoelectric
