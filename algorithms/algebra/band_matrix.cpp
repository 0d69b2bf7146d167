#include "algorithms/algebra/band_matrix.h"

#include <algorithm>

#include "algorithms/algebra/blas.h"
#include "algorithms/algebra/dense.h"
#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

GEOELECTRIC_VECTOR_CLONES double bandDot(const double* row, const double* values, std::size_t count) {
  double sum = 0;
#pragma omp simd reduction(+ : sum)
  for (std::size_t i = 0; i < count; ++i) sum += row[i] * values[i];
  return sum;
}

GEOELECTRIC_VECTOR_CLONES void bandSubtract(const double* row, double factor, double* values, std::size_t count) {
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) values[i] -= factor * row[i];
}

}  // namespace

std::vector<BandMatrix::Strip> BandMatrix::stripsFor(std::span<const int> firstColumns) {
  std::vector<Strip> strips;
  for (std::size_t row = 0; row < firstColumns.size(); row += kStripRows) {
    const std::size_t end = std::min(row + kStripRows, firstColumns.size());
    const std::size_t first = std::ranges::min(firstColumns.subspan(row, end - row));
    strips.push_back({first - first % kStripRows, row, end, strips.empty() ? 0 : strips.back().endOffset()});
  }
  return strips;
}

BandMatrix::BandMatrix(std::span<const int> firstColumns)
    : strips_(stripsFor(firstColumns)), values_(strips_.back().endOffset()) {}

double BandMatrix::bytesNeeded(std::span<const int> firstColumns) {
  return 8 * static_cast<double>(stripsFor(firstColumns).back().endOffset());
}

void BandMatrix::addProducts(std::span<const int> places, std::span<const double> rows) {
  const SerialBlas serial;
  const std::size_t length = rows.size() / places.size();
  parallelFor((places.size() + kStripRows - 1) / kStripRows, [&](std::size_t task) {
    const std::size_t first = task * kStripRows;
    const std::size_t end = std::min(first + kStripRows, places.size());
    std::vector<double> products((end - first) * end);
    blas().dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, end - first, end, length, 1, &rows[first * length], length,
                 rows.data(), length, 0, products.data(), end);
    for (std::size_t i = first; i < end; ++i) {
      const std::size_t start = placeOf(places[i], places[0]) - places[0];
      for (std::size_t j = 0; j <= i; ++j) values_[start + places[j]] += products[(i - first) * end + j];
    }
  });
}

bool BandMatrix::factor(const Progress& progress) {
  const SerialBlas serial;
  for (const Strip& strip : strips_) {
    progress.check();
    parallelFor(2, [&](std::size_t half) {
      const std::size_t top = strip.firstRow + half * (strip.rows() / 2);
      const std::size_t rows = half == 0 ? strip.rows() / 2 : strip.endRow - top;
      for (std::size_t column = strip.firstColumn; column < strip.firstRow && rows > 0; column += kStripRows) {
        const Strip& earlier = strips_[column / kStripRows];
        const std::size_t shared = std::max(strip.firstColumn, earlier.firstColumn);
        double* tile = &at(top, column);
        blas().dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, rows, kStripRows, column - shared, -1, &at(top, shared),
                     strip.width(), &at(column, shared), earlier.width(), 1, tile, strip.width());
        blas().dtrsm(CblasRowMajor, CblasRight, CblasLower, CblasTrans, CblasNonUnit, rows, kStripRows, 1,
                     &at(column, column), earlier.width(), tile, strip.width());
      }
    });
    double* corner = &at(strip.firstRow, strip.firstRow);
    blas().dsyrk(CblasRowMajor, CblasLower, CblasNoTrans, strip.rows(), strip.firstRow - strip.firstColumn, -1,
                 &values_[strip.offset], strip.width(), 1, corner, strip.width());
    // The lower triangle by rows is LAPACK's upper one.
    const auto size = static_cast<blasint>(strip.rows());
    const auto stride = static_cast<blasint>(strip.width());
    blasint failure = 0;
    blas().dpotrf("U", &size, corner, &stride, &failure);
    if (failure != 0) return false;
  }
  return true;
}

void BandMatrix::solve(std::span<double> values) const {
  for (std::size_t row = 0; row < values.size(); ++row) {
    const std::size_t first = strips_[row / kStripRows].firstColumn;
    const double* entries = &values_[placeOf(row, first)];
    values[row] = (values[row] - bandDot(entries, &values[first], row - first)) / entries[row - first];
  }
  for (std::size_t row = values.size(); row-- > 0;) {
    const std::size_t first = strips_[row / kStripRows].firstColumn;
    const double* entries = &values_[placeOf(row, first)];
    values[row] /= entries[row - first];
    bandSubtract(entries, values[row], &values[first], row - first);
  }
}

}  // namespace geoelectric
