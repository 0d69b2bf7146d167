#include "algorithms/inversion/jacobian.h"

#include <algorithm>
#include <cmath>
#include <functional>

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
    if (rows > 0) body(part, first, MatrixView{matrix.row(first), rows, matrix.columns, matrix.stride});
  });
}

std::vector<double> scaledBy(std::span<const double> values, std::span<const double> scale) {
  std::vector<double> result(values.size());
  std::ranges::transform(values, scale, result.begin(), std::multiplies());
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

DerivativesCopy::DerivativesCopy(const Derivatives& derivatives)
    : shape_(derivatives),
      blocks_(derivatives.blocks.begin(), derivatives.blocks.end()),
      dense_(derivatives.dense.values, derivatives.dense.row(derivatives.dense.rows)) {}

Derivatives DerivativesCopy::view() const {
  return {{dense_.data(), shape_.dense.rows, shape_.dense.columns, shape_.dense.stride}, blocks_, shape_.rank};
}

std::vector<double> ScaledJacobian::times(std::span<const double> model) const {
  const std::vector<double> scaled = scaledBy(model, cellScale);
  std::vector<double> result(readingScale.size());
  if (!derivatives.blocks.empty()) {
    parallelFor(derivatives.blocks.size(), [&](std::size_t index) {
      const JacobianBlock& block = derivatives.blocks[index];
      std::vector<double> product(block.readings.size());
      addTransposedProduct(block.matrix(), entriesAt(scaled, block.cells).data(), product.data());
      for (std::size_t i = 0; i < product.size(); ++i)
        result[block.readings[i]] = readingScale[block.readings[i]] * product[i];
    });
    return result;
  }
  std::vector<double> parts(kJacobianParts * result.size());
  forEachPart(derivatives.dense, [&](std::size_t part, std::size_t first, const MatrixView& rows) {
    addTransposedProduct(rows, &scaled[first], &parts[part * result.size()]);
  });
  for (std::size_t part = 0; part < kJacobianParts; ++part) {
    for (std::size_t i = 0; i < result.size(); ++i) result[i] += readingScale[i] * parts[part * result.size() + i];
  }
  return result;
}

std::vector<double> ScaledJacobian::transposeTimes(std::span<const double> data) const {
  const std::vector<double> scaled = scaledBy(data, readingScale);
  std::vector<double> product(cellScale.size());
  std::vector<double> own;
  for (const JacobianBlock& block : derivatives.blocks) {
    own.resize(block.cells.size());
    multiply(block.matrix(), entriesAt(scaled, block.readings).data(), own.data());
    for (std::size_t i = 0; i < own.size(); ++i) product[block.cells[i]] += own[i];
  }
  forEachPart(derivatives.dense, [&](std::size_t, std::size_t first, const MatrixView& rows) {
    multiply(rows, scaled.data(), &product[first]);
  });
  return scaledBy(product, cellScale);
}

ScaledJacobian::ColumnSums ScaledJacobian::columnSums() const {
  ColumnSums sums{std::vector(cellScale.size(), 0.0), std::vector(cellScale.size(), 0.0)};
  const MatrixView& dense = derivatives.dense;
  parallelFor(dense.rows, [&](std::size_t cell) {
    addRowSums(dense.row(cell), readingScale, sums.sizes[cell], sums.squares[cell]);
  });
  for (const JacobianBlock& block : derivatives.blocks) {
    const std::vector<double> scale = entriesAt(readingScale, block.readings);
    for (std::size_t i = 0; i < block.cells.size(); ++i)
      addRowSums(&block.values[i * scale.size()], scale, sums.sizes[block.cells[i]], sums.squares[block.cells[i]]);
  }
  return sums;
}

}  // namespace geoelectric
