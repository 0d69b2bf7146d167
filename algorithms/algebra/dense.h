#pragma once

#include <cstddef>

#include "algorithms/core/vector_clones.h"

namespace geoelectric {

/// Keeps the BLAS to the calling thread while any instance lives, as the loops around it are parallel already.
/// The setting belongs to the whole process, so the last instance puts it back.
class SerialBlas {
 public:
  SerialBlas();
  ~SerialBlas();
  SerialBlas(const SerialBlas&) = delete;
  SerialBlas& operator=(const SerialBlas&) = delete;
};

/// Part of a matrix that is stored by rows, `stride` values apart.
struct MatrixView {
  const float* values;
  std::size_t rows;
  std::size_t columns;
  std::size_t stride;

  const float* row(std::size_t index) const { return values + index * stride; }
};

// The products are summed in double precision. Lanczos's method needs A and Aᵀ to be one exact linear operator:
// rounding at 10⁻⁷ of the greatest singular value would swamp the small ones, on which a fit's details rest.

/// result = A·vector.
void multiply(const MatrixView& a, const double* vector, double* result);
/// result += Aᵀ·vector.
void addTransposedProduct(const MatrixView& a, const double* vector, double* result);

}  // namespace geoelectric
