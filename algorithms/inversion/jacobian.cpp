#include "algorithms/inversion/jacobian.h"

#include <cmath>

#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

/// Dense products are split into a fixed number of parts, so that their rounding does not depend on the threads.
constexpr std::size_t kJacobianParts = 8;

/// Calls body(part, its first row, its rows) for each part of a matrix.
template <typename PartBody>
void forEachPart(const MatrixView& matrix, PartBody body) {
  parallelFor(kJacobianParts, [&](std::size_t part) {
    const std::size_t first = matrix.rows * part / kJacobianParts;
    const std::size_t rows = matrix.rows * (part + 1) / kJacobianParts - first;
    if (rows > 0)
      body(part, first, MatrixView{matrix.values + first * matrix.stride, rows, matrix.columns, matrix.stride});
  });
}

std::vector<float> scaledToFloat(std::span<const double> values, std::span<const double> scale) {
  std::vector<float> result(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) result[i] = static_cast<float>(values[i] * scale[i]);
  return result;
}

template <typename T>
std::vector<T> entriesAt(const std::vector<T>& values, const std::vector<int>& indices) {
  std::vector<T> some(indices.size());
  for (std::size_t i = 0; i < some.size(); ++i) some[i] = values[indices[i]];
  return some;
}

void addRowSums(const float* row, std::span<const double> scale, double& sizes, double& squares) {
  double sum = 0;
  double sumOfSquares = 0;
#pragma omp simd reduction(+ : sum, sumOfSquares)
  for (std::size_t i = 0; i < scale.size(); ++i) {
    const double value = scale[i] * row[i];
    sum += std::abs(value);
    sumOfSquares += value * value;
  }
  sizes += sum;
  squares += sumOfSquares;
}

}  // namespace

std::vector<double> ScaledJacobian::times(std::span<const double> model) const {
  const SerialBlas serial;
  const std::vector<float> scaled = scaledToFloat(model, cellScale);
  std::vector<double> result(readingScale.size());
  if (!derivatives.blocks.empty()) {
    parallelFor(derivatives.blocks.size(), [&](std::size_t index) {
      const JacobianBlock& block = derivatives.blocks[index];
      std::vector<float> product(block.readings.size());
      multiplyTransposed(block.matrix(), entriesAt(scaled, block.cells).data(), product.data());
      for (std::size_t i = 0; i < product.size(); ++i)
        result[block.readings[i]] = readingScale[block.readings[i]] * product[i];
    });
    return result;
  }
  std::vector<float> parts(kJacobianParts * result.size());
  forEachPart(derivatives.dense, [&](std::size_t part, std::size_t first, const MatrixView& rows) {
    multiplyTransposed(rows, &scaled[first], &parts[part * result.size()]);
  });
  for (std::size_t part = 0; part < kJacobianParts; ++part) {
    for (std::size_t i = 0; i < result.size(); ++i) result[i] += readingScale[i] * parts[part * result.size() + i];
  }
  return result;
}

std::vector<double> ScaledJacobian::transposeTimes(std::span<const double> data) const {
  const SerialBlas serial;
  const std::vector<float> scaled = scaledToFloat(data, readingScale);
  std::vector<float> product(cellScale.size());
  std::vector<float> own;
  for (const JacobianBlock& block : derivatives.blocks) {
    own.resize(block.cells.size());
    multiply(block.matrix(), entriesAt(scaled, block.readings).data(), own.data());
    for (std::size_t i = 0; i < own.size(); ++i) product[block.cells[i]] += own[i];
  }
  forEachPart(derivatives.dense, [&](std::size_t, std::size_t first, const MatrixView& rows) {
    multiply(rows, scaled.data(), &product[first]);
  });
  std::vector<double> result(cellScale.size());
  for (std::size_t cell = 0; cell < result.size(); ++cell) result[cell] = cellScale[cell] * product[cell];
  return result;
}

ScaledJacobian::ColumnSums ScaledJacobian::columnSums() const {
  ColumnSums sums{std::vector(cellScale.size(), 0.0), std::vector(cellScale.size(), 0.0)};
  const MatrixView& dense = derivatives.dense;
  parallelFor(dense.rows, [&](std::size_t cell) {
    addRowSums(dense.values + cell * dense.stride, readingScale, sums.sizes[cell], sums.squares[cell]);
  });
  for (const JacobianBlock& block : derivatives.blocks) {
    const std::vector<double> scale = entriesAt(readingScale, block.readings);
    for (std::size_t i = 0; i < block.cells.size(); ++i)
      addRowSums(&block.values[i * scale.size()], scale, sums.sizes[block.cells[i]], sums.squares[block.cells[i]]);
  }
  return sums;
}

}  // namespace geoelectric
