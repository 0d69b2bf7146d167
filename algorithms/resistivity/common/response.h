#pragma once

#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/inversion/jacobian.h"

namespace geoelectric::resistivity {

/// The readings of a survey as a function of the resistivities of cells.
class Response {
 public:
  virtual ~Response() = default;
  /// The resistances in Ω for a resistivity in Ωm in each cell.
  virtual std::vector<double> resistances(std::span<const double> resistivity, const Progress& progress) = 0;
  /// ∂R/∂ln ρ over the uniform ground's R, in Ωm, for the model last given to resistances(). Valid until the next call.
  virtual Derivatives derivatives(const Progress& progress) = 0;
  /// Frees the large arrays. resistances() must come next.
  virtual void release() = 0;
};

}  // namespace geoelectric::resistivity
