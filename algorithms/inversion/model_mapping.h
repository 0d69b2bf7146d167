#pragma once

#include <span>
#include <vector>

#include "algorithms/inversion/jacobian.h"
#include "algorithms/inversion/regulariser.h"

namespace geoelectric {

/// From the parameters of a fit to the values of its cells: value = reference + parameter. The parameter of a fixed
/// cell is sensed by no reading and tied to no other, so it stays 0.
class ModelMapping {
 public:
  /// The prior's constraints move the reference to the smoothest model that honours them.
  ModelMapping(const Prior& prior, const Regulariser& regulariser);

  std::vector<double> cellsOf(std::span<const double> parameters) const;
  /// Fixed cells are passed over. No cells at all give the reference.
  std::vector<double> parametersOf(std::span<const double> cells) const;
  /// From derivatives by the cells to those by the parameters.
  ScaledJacobian chain(ScaledJacobian jacobian) const;

 private:
  std::vector<double> reference_;
  std::vector<int> fixed_;
};

}  // namespace geoelectric
