#include "algorithms/algebra/dense.h"

#include <mutex>

#include "algorithms/algebra/blas.h"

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

void multiply(const MatrixView& a, const float* vector, float* result) {
  blas().sgemv(CblasRowMajor, CblasNoTrans, a.rows, a.columns, 1, a.values, a.stride, vector, 1, 0, result, 1);
}

void multiplyTransposed(const MatrixView& a, const float* vector, float* result) {
  blas().sgemv(CblasRowMajor, CblasTrans, a.rows, a.columns, 1, a.values, a.stride, vector, 1, 0, result, 1);
}

}  // namespace geoelectric
