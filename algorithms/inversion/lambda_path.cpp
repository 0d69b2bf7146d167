#include "algorithms/inversion/lambda_path.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <Eigen/SparseCholesky>

#include "algorithms/core/numbers.h"
#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

constexpr std::size_t kLargestBasis = 1000;
/// The predicted residual is found to this share of its length.
constexpr double kResidualTolerance = 0.05;
/// The products are split into a fixed number of blocks, so that their rounding does not depend on the threads.
constexpr std::size_t kJacobianBlocks = 8;

using VectorView = Eigen::Map<const Eigen::VectorXd>;

VectorView asVector(std::span<const double> values) {
  return {values.data(), static_cast<Eigen::Index>(values.size())};
}

/// Calls body(block, its first row, its rows) for each block of a matrix.
template <typename SectionBody>
void forEachBlock(const MatrixView& matrix, SectionBody body) {
  const SerialBlas serial;
  parallelFor(kJacobianBlocks, [&](std::size_t block) {
    const std::size_t first = matrix.rows * block / kJacobianBlocks;
    const std::size_t rows = matrix.rows * (block + 1) / kJacobianBlocks - first;
    if (rows > 0)
      body(block, first, MatrixView{matrix.values + first * matrix.stride, rows, matrix.columns, matrix.stride});
  });
}

std::vector<float> scaledToFloat(std::span<const double> values, std::span<const double> scale) {
  std::vector<float> result(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) result[i] = static_cast<float>(values[i] * scale[i]);
  return result;
}

GEOELECTRIC_VECTOR_CLONES void addMultiple(std::vector<double>& sum, double factor, const std::vector<double>& term) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * term[i];
}

Eigen::SparseMatrix<double> lowerTriangleOf(const Roughness& roughness, int cells) {
  std::vector<Eigen::Triplet<double>> entries;
  entries.reserve(cells + 3 * roughness.contacts.size());
  for (int cell = 0; cell < cells; ++cell) entries.emplace_back(cell, cell, roughness.damping);
  for (const CellContact& contact : roughness.contacts) {
    entries.emplace_back(contact.first, contact.first, contact.weight);
    entries.emplace_back(contact.second, contact.second, contact.weight);
    entries.emplace_back(contact.second, contact.first, -contact.weight);
  }
  Eigen::SparseMatrix<double> matrix(cells, cells);
  matrix.setFromTriplets(entries.begin(), entries.end());
  return matrix;
}

}  // namespace

std::vector<double> ScaledJacobian::times(std::span<const double> model) const {
  const std::vector<float> scaled = scaledToFloat(model, cellScale);
  std::vector<float> parts(kJacobianBlocks * matrix.columns);
  forEachBlock(matrix, [&](std::size_t block, std::size_t first, const MatrixView& rows) {
    multiplyTransposed(rows, &scaled[first], &parts[block * matrix.columns]);
  });
  std::vector<double> result(matrix.columns);
  for (std::size_t block = 0; block < kJacobianBlocks; ++block) {
    for (std::size_t i = 0; i < result.size(); ++i) result[i] += readingScale[i] * parts[block * matrix.columns + i];
  }
  return result;
}

std::vector<double> ScaledJacobian::transposeTimes(std::span<const double> data) const {
  const std::vector<float> scaled = scaledToFloat(data, readingScale);
  std::vector<float> product(matrix.rows);
  forEachBlock(matrix, [&](std::size_t, std::size_t first, const MatrixView& rows) {
    multiply(rows, scaled.data(), &product[first]);
  });
  std::vector<double> result(matrix.rows);
  for (std::size_t cell = 0; cell < result.size(); ++cell) result[cell] = cellScale[cell] * product[cell];
  return result;
}

double Roughness::of(std::span<const double> model) const {
  double sum = damping * asVector(model).squaredNorm();
  for (const CellContact& contact : contacts)
    sum += contact.weight * square(model[contact.first] - model[contact.second]);
  return sum;
}

struct LambdaPath::Basis {
  const ScaledJacobian& jacobian;
  const Progress& progress;
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> roughness;
  std::vector<std::vector<double>> data;    ///< Orthonormal vectors q
  std::vector<std::vector<double>> models;  ///< R⁻¹Gᵀq for each
  std::vector<double> next;                 ///< The next q, times the last of `lengths`
  std::vector<double> diagonal;             ///< Of the tridiagonal matrix T = QᵀGR⁻¹GᵀQ
  std::vector<double> lengths;              ///< |d|, then T's off-diagonal

  Basis(const ScaledJacobian& g, const Roughness& r, std::span<const double> d, const Progress& p)
      : jacobian(g),
        progress(p),
        roughness(lowerTriangleOf(r, static_cast<int>(g.matrix.rows))),
        next(d.begin(), d.end()),
        lengths{asVector(d).norm()} {}

  void extend() {
    progress.check();
    for (double& value : next) value /= lengths.back();
    data.push_back(next);
    const std::vector<double> gradient = jacobian.transposeTimes(next);
    const Eigen::VectorXd model = roughness.solve(asVector(gradient));
    models.emplace_back(model.begin(), model.end());
    diagonal.push_back(model.dot(asVector(gradient)));
    next = jacobian.times(models.back());
    for (auto q = data.rbegin(); q != data.rend(); ++q) addMultiple(next, -asVector(*q).dot(asVector(next)), *q);
    lengths.push_back(asVector(next).norm());
  }

  /// Solves (T + λ)z = |d|·e₁.
  std::vector<double> project(double lambda) const {
    std::vector<double> z(diagonal.size());
    std::vector<double> ratios(z.size());
    for (std::size_t i = 0; i < z.size(); ++i) {
      const double pivot = diagonal[i] + lambda - (i > 0 ? lengths[i] * ratios[i - 1] : 0);
      ratios[i] = lengths[i + 1] / pivot;
      z[i] = (i > 0 ? -lengths[i] * z[i - 1] : lengths[0]) / pivot;
    }
    for (std::size_t i = z.size(); i > 1; --i) z[i - 2] -= ratios[i - 2] * z[i - 1];
    return z;
  }

  std::vector<double> converge(double lambda) {
    for (;; extend()) {
      std::vector<double> z = project(lambda);
      const double error = lengths.back() * (z.empty() ? 1 : std::abs(z.back()));
      if (!(error > kResidualTolerance * lambda * asVector(z).norm())) return z;
      if (z.size() == std::min(next.size(), kLargestBasis)) return z;
    }
  }
};

LambdaPath::LambdaPath(const ScaledJacobian& jacobian, const Roughness& roughness, std::span<const double> data,
                       const Progress& progress)
    : basis_(std::make_unique<Basis>(jacobian, roughness, data, progress)) {}

LambdaPath::~LambdaPath() = default;

double LambdaPath::bytesNeeded(std::size_t readings, std::size_t cells) {
  return 8 * static_cast<double>(std::min(readings, kLargestBasis) * (readings + cells));
}

std::vector<double> LambdaPath::residual(double lambda) {
  const std::vector<double> z = basis_->converge(lambda);
  std::vector<double> result(basis_->next.size());
  for (std::size_t i = 0; i < z.size(); ++i) addMultiple(result, lambda * z[i], basis_->data[i]);
  return result;
}

std::vector<double> LambdaPath::model(double lambda) {
  const std::vector<double> z = basis_->converge(lambda);
  std::vector<double> result(basis_->jacobian.matrix.rows);
  for (std::size_t i = 0; i < z.size(); ++i) addMultiple(result, z[i], basis_->models[i]);
  return result;
}

}  // namespace geoelectric
