#pragma once

#include <cstddef>

#include "algorithms/algebra/front_tree.h"
#include "algorithms/core/progress.h"

namespace geoelectric {

// The dense steps of the multifrontal method. A front's lower triangle is stored by columns, Front::stride() apart.
// Small fronts are so many that calls to the BLAS would cost more than their arithmetic, so each step has two forms.

/// Turns [A₁₁ ·; A₂₁ A₂₂] into [L₁₁ ·; L₂₁ A₂₂ − L₂₁L₂₁ᵀ]. False if A₁₁ is not positive definite to rounding.
bool eliminatePivots(const Front& front, double* matrix, const Progress& progress);

/// After that, writes −A₂₁A₁₁⁻¹ by columns, which gives the pivots' values from the rest's. L₂₁ is lost.
void storeTransfer(const Front& front, double* matrix, float* transfer, const Progress& progress);

/// Fields side by side: field f of unknown i is values[i·stride + f], and the stride is a multiple of kFloatLanes.
struct FieldBlock {
  float* values;
  std::size_t stride;
  std::size_t firstUnknown;  ///< That which stands for the first field's point source
  std::size_t count;
};

/// Fills the pivots' rows from those of the border, and from the point sources that lie inside it.
void applyTransfer(const Front& front, const float* transfer, const FieldBlock& fields, const Progress& progress);

}  // namespace geoelectric
