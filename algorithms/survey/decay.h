#pragma once

#include <span>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

struct DecayShape {
  /// The largest miss of the best sum of exponentials of one sign, over the mean size of the windows.
  double roughness = kNoValue;
  bool changesSign = false;  ///< Windows of both signs reach 3 % of the largest
};

/// Judges IP decays. Polarised ground discharges as a sum of exponentials (Debye, with any spread of time constants),
/// so what that cannot fit is noise, coupling or a bad contact. A decay that is negative throughout can be real.
class DecayJudge {
 public:
  /// `times` are the middles of the windows, rising, in any unit and from any origin.
  explicit DecayJudge(std::vector<double> times);

  /// Windows without a value are passed over. Fewer than three have no roughness.
  DecayShape shapeOf(std::span<const double> values) const;

 private:
  std::vector<double> times_;
  std::vector<std::vector<double>> curves_;  ///< Of unit length
  std::vector<std::vector<double>> products_;
};

}  // namespace geoelectric
