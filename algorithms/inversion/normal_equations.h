#pragma once

#include <span>
#include <vector>

#include "algorithms/algebra/band_matrix.h"
#include "algorithms/inversion/jacobian.h"
#include "algorithms/inversion/roughness.h"

namespace geoelectric {

/// GᵀG + λR, factored, for a G in blocks. It is banded, so its cost grows only as the number of cells.
class NormalEquations {
 public:
  /// The Jacobian's ranks must outlive it.
  NormalEquations(const ScaledJacobian& jacobian, const Roughness& roughness, double lambda, const Progress& progress);

  /// The blocks need no values yet.
  static double bytesNeeded(const Derivatives& derivatives, const Roughness& roughness);

  std::vector<double> solve(std::span<const double> load) const;

 private:
  std::span<const int> rank_;
  BandMatrix matrix_;
};

}  // namespace geoelectric
