#include "algorithms/algebra/dense.h"

#include <algorithm>
#include <mutex>

#include "algorithms/algebra/blas.h"
#include "algorithms/core/vector_clones.h"

namespace geoelectric {

#ifdef __APPLE__
// Accelerate shares the system's own pool of threads, and has no setting for the whole process.
SerialBlas::SerialBlas() = default;
SerialBlas::~SerialBlas() = default;
#else
namespace {

std::mutex blasMutex;
int blasUsers = 0;
int blasThreadsBefore = 1;

}  // namespace

SerialBlas::SerialBlas() {
  const std::lock_guard lock(blasMutex);
  if (blasUsers++ > 0) return;
  blasThreadsBefore = openblas_get_num_threads();
  openblas_set_num_threads(1);
}

SerialBlas::~SerialBlas() {
  const std::lock_guard lock(blasMutex);
  if (--blasUsers == 0) openblas_set_num_threads(blasThreadsBefore);
}
#endif

GEOELECTRIC_VECTOR_CLONES void multiply(const MatrixView& a, const double* vector, double* result) {
  // Four rows at a time share their loads of the vector. The last ones may repeat.
  for (std::size_t row = 0; row < a.rows; row += 4) {
    const auto rowAt = [&](std::size_t i) { return std::min(row + i, a.rows - 1); };
    const float *p = a.row(row), *q = a.row(rowAt(1)), *r = a.row(rowAt(2)), *s = a.row(rowAt(3));
    double first = 0, second = 0, third = 0, fourth = 0;
#pragma omp simd reduction(+ : first, second, third, fourth)
    for (std::size_t i = 0; i < a.columns; ++i) {
      first += vector[i] * p[i];
      second += vector[i] * q[i];
      third += vector[i] * r[i];
      fourth += vector[i] * s[i];
    }
    result[rowAt(3)] = fourth;
    result[rowAt(2)] = third;
    result[rowAt(1)] = second;
    result[row] = first;
  }
}

GEOELECTRIC_VECTOR_CLONES void addTransposedProduct(const MatrixView& a, const double* vector, double* result) {
  for (std::size_t row = 0; row < a.rows; row += 4) {
    const auto rowAt = [&](std::size_t i) { return a.row(std::min(row + i, a.rows - 1)); };
    const auto factor = [&](std::size_t i) { return row + i < a.rows ? vector[row + i] : 0; };
    const float *p = rowAt(0), *q = rowAt(1), *r = rowAt(2), *s = rowAt(3);
    const double first = factor(0), second = factor(1), third = factor(2), fourth = factor(3);
#pragma omp simd
    for (std::size_t i = 0; i < a.columns; ++i)
      result[i] += first * p[i] + second * q[i] + third * r[i] + fourth * s[i];
  }
}

}  // namespace geoelectric
