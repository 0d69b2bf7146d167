#include "algorithms/algebra/front_kernels.h"

#include <algorithm>
#include <cmath>

#include "algorithms/algebra/blas.h"
#include "algorithms/algebra/lanes.h"
#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

/// The size above which a front goes to the BLAS.
constexpr std::size_t kSmallFront = 200;
/// The rows or columns that one call to the BLAS takes, which also bounds the wait for a cancel.
constexpr std::size_t kBlock = 256;
/// Columns that share each load in the small kernels.
constexpr std::size_t kGroup = 4;
/// Fields of high wavenumber die away so far that their products would be subnormal, which is very slow.
constexpr float kNegligible = 1e-12F;

template <typename Body>
void forEachStretch(std::size_t from, std::size_t to, const Progress& progress, Body body) {
  parallelFor((to - from + kBlock - 1) / kBlock, [&](std::size_t index) {
    progress.check();
    const std::size_t first = from + index * kBlock;
    body(first, static_cast<blasint>(std::min(kBlock, to - first)));
  });
}

GEOELECTRIC_VECTOR_CLONES bool eliminateSmall(double* a, std::size_t size, std::size_t pivots, std::size_t stride) {
  for (std::size_t j = 0; j < size; j += kGroup) {
    const std::size_t top = j - j % kDoubleLanes;
    const std::size_t known = std::min(j, pivots);
    for (std::size_t i = top; i < size && known > 0; i += kDoubleLanes) {
      Doubles s0{}, s1{}, s2{}, s3{};
      for (double* column = a; column != a + known * stride; column += stride) {
        s0 += column[j] * lanesAt(column + i);
        s1 += column[j + 1] * lanesAt(column + i);
        s2 += column[j + 2] * lanesAt(column + i);
        s3 += column[j + 3] * lanesAt(column + i);
      }
      lanesAt(a + j * stride + i) -= s0;
      lanesAt(a + (j + 1) * stride + i) -= s1;
      lanesAt(a + (j + 2) * stride + i) -= s2;
      lanesAt(a + (j + 3) * stride + i) -= s3;
    }
    for (std::size_t k = j; k < std::min(j + kGroup, pivots); ++k) {
      double* column = a + k * stride;
      if (!(column[k] > 0)) return false;
      const double inverse = 1 / std::sqrt(column[k]);
      for (std::size_t i = top; i < size; i += kDoubleLanes) lanesAt(column + i) = inverse * lanesAt(column + i);
      for (std::size_t next = k + 1; next < j + kGroup; ++next) {
        const double factor = column[next];
        for (std::size_t i = top; i < size; i += kDoubleLanes)
          lanesAt(a + next * stride + i) -= factor * lanesAt(column + i);
      }
    }
  }
  return true;
}

bool eliminateLarge(double* a, std::size_t size, std::size_t pivots, blasint stride, const Progress& progress) {
  const auto at = [a, stride](std::size_t row, std::size_t column) { return a + column * stride + row; };
  for (std::size_t k = 0; k < pivots; k += kBlock) {
    const auto width = static_cast<blasint>(std::min(kBlock, pivots - k));
    blasint failure = 0;
    blas().dpotrf("L", &width, at(k, k), &stride, &failure);
    if (failure != 0) return false;
    forEachStretch(k + width, size, progress, [&](std::size_t i, blasint rows) {
      blas().dtrsm(CblasColMajor, CblasRight, CblasLower, CblasTrans, CblasNonUnit, rows, width, 1, at(k, k), stride,
                   at(i, k), stride);
    });
    forEachStretch(k + width, size, progress, [&](std::size_t j, blasint columns) {
      blas().dsyrk(CblasColMajor, CblasLower, CblasNoTrans, columns, width, -1, at(j, k), stride, 1, at(j, j), stride);
      const std::size_t below = j + columns;
      if (below == size) return;
      blas().dgemm(CblasColMajor, CblasNoTrans, CblasTrans, static_cast<blasint>(size - below), columns, width, -1,
                   at(below, k), stride, at(j, k), stride, 1, at(below, j), stride);
    });
  }
  return true;
}

/// L₂₁ becomes L₂₁L₁₁⁻¹.
GEOELECTRIC_VECTOR_CLONES void divideSmall(double* a, std::size_t size, std::size_t pivots, std::size_t stride) {
  for (std::size_t j = pivots; j-- > 0;) {
    double* column = a + j * stride;
    const double inverse = 1 / column[j];
    // Rows are taken from the bottom, so that the pivots' rows in the top lanes are spoilt only after their last use.
    for (std::size_t i = roundedUp(size, kDoubleLanes); i > pivots;) {
      i -= kDoubleLanes;
      Doubles sum = lanesAt(column + i);
      for (std::size_t k = j + 1; k < pivots; ++k) sum -= column[k] * lanesAt(a + k * stride + i);
      lanesAt(column + i) = inverse * sum;
    }
  }
}

GEOELECTRIC_VECTOR_CLONES void storeNegated(const double* values, std::size_t count, float* result) {
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    const auto value = static_cast<float>(-values[i]);
    result[i] = std::abs(value) > kNegligible ? value : 0.0F;
  }
}

GEOELECTRIC_VECTOR_CLONES void dropNegligible(float* values, std::size_t count) {
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) values[i] = std::abs(values[i]) > kNegligible ? values[i] : 0.0F;
}

GEOELECTRIC_VECTOR_CLONES void transferSmall(const Front& front, const float* transfer, const FieldBlock& fields) {
  const std::size_t stride = fields.stride;
  const std::size_t border = front.border;
  const int* rest = front.rest.data();
  for (std::size_t j = 0; j < front.pivots; j += kGroup) {
    // A group that is short repeats its last pivot.
    std::array<const float*, kGroup> weights{};
    std::array<float*, kGroup> rows{};
    for (std::size_t c = 0; c < kGroup; ++c) {
      const std::size_t pivot = std::min(j + c, front.pivots - 1);
      weights[c] = transfer + pivot * front.rest.size();
      rows[c] = fields.values + (front.firstPivot + pivot) * stride;
    }
    for (std::size_t f = 0; f < stride; f += kFloatLanes) {
      Floats s0{}, s1{}, s2{}, s3{};
      for (std::size_t i = 0; i < border; ++i) {
        const Floats& known = lanesAt(fields.values + rest[i] * stride + f);
        s0 += weights[0][i] * known;
        s1 += weights[1][i] * known;
        s2 += weights[2][i] * known;
        s3 += weights[3][i] * known;
      }
      lanesAt(rows[0] + f) = s0;
      lanesAt(rows[1] + f) = s1;
      lanesAt(rows[2] + f) = s2;
      lanesAt(rows[3] + f) = s3;
    }
  }
}

void transferLarge(const Front& front, const float* transfer, const FieldBlock& fields, const Progress& progress) {
  forEachStretch(0, fields.stride, progress, [&](std::size_t first, blasint count) {
    LaneBuffer<float> known(front.border * count);
    for (std::size_t i = 0; i < front.border; ++i)
      std::copy_n(fields.values + front.rest[i] * fields.stride + first, count, known.data() + i * count);
    blas().sgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, static_cast<blasint>(front.pivots), count,
                 static_cast<blasint>(front.border), 1, transfer, static_cast<blasint>(front.rest.size()), known.data(),
                 count, 0, fields.values + front.firstPivot * fields.stride + first,
                 static_cast<blasint>(fields.stride));
  });
}

}  // namespace

bool eliminatePivots(const Front& front, double* matrix, const Progress& progress) {
  return front.size() <= kSmallFront
             ? eliminateSmall(matrix, front.size(), front.pivots, front.stride())
             : eliminateLarge(matrix, front.size(), front.pivots, static_cast<blasint>(front.stride()), progress);
}

void storeTransfer(const Front& front, double* matrix, float* transfer, const Progress& progress) {
  const std::size_t stride = front.stride();
  if (front.size() <= kSmallFront) {
    divideSmall(matrix, front.size(), front.pivots, stride);
  } else if (front.pivots > 0) {
    forEachStretch(front.pivots, front.size(), progress, [&](std::size_t i, blasint rows) {
      blas().dtrsm(CblasColMajor, CblasRight, CblasLower, CblasNoTrans, CblasNonUnit, rows,
                   static_cast<blasint>(front.pivots), 1, matrix, static_cast<blasint>(stride), matrix + i,
                   static_cast<blasint>(stride));
    });
  }
  for (std::size_t j = 0; j < front.pivots; ++j)
    storeNegated(matrix + j * stride + front.pivots, front.rest.size(), transfer + j * front.rest.size());
}

void applyTransfer(const Front& front, const float* transfer, const FieldBlock& fields, const Progress& progress) {
  if (front.pivots < 2 * kFloatLanes || front.border < kSmallFront / 2)
    transferSmall(front, transfer, fields);
  else
    transferLarge(front, transfer, fields, progress);
  float* rows = fields.values + front.firstPivot * fields.stride;
  for (std::size_t i = front.border; i < front.rest.size(); ++i) {
    const std::size_t field = front.rest[i] - fields.firstUnknown;
    if (field >= fields.count) continue;
    for (std::size_t j = 0; j < front.pivots; ++j)
      rows[j * fields.stride + field] -= transfer[j * front.rest.size() + i];
  }
  dropNegligible(rows, front.pivots * fields.stride);
}

}  // namespace geoelectric
