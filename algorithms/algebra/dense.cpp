#include "algorithms/algebra/dense.h"

#include <mutex>

#include <cblas.h>

namespace geoelectric {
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

void multiply(const MatrixView& a, const float* vector, float* result) {
  cblas_sgemv(CblasRowMajor, CblasNoTrans, a.rows, a.columns, 1, a.values, a.stride, vector, 1, 0, result, 1);
}

void multiplyTransposed(const MatrixView& a, const float* vector, float* result) {
  cblas_sgemv(CblasRowMajor, CblasTrans, a.rows, a.columns, 1, a.values, a.stride, vector, 1, 0, result, 1);
}

void multiplyTransposed(const MatrixView& a, const MatrixView& b, float keep, float* result, std::size_t stride) {
  cblas_sgemm(CblasRowMajor, CblasTrans, CblasNoTrans, a.columns, b.columns, a.rows, 1, a.values, a.stride, b.values,
              b.stride, keep, result, stride);
}

}  // namespace geoelectric
