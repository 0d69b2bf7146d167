#include "algorithms/inversion/lambda_path.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <Eigen/SparseCholesky>

#include "algorithms/core/noise.h"
#include "algorithms/core/numbers.h"
#include "algorithms/inversion/normal_equations.h"

namespace geoelectric {

class LambdaPath::Basis {
 public:
  virtual ~Basis() = default;
  virtual void restart(std::span<const double> data) = 0;
  virtual std::vector<double> residual(double lambda) = 0;
  virtual std::vector<double> model(double lambda) = 0;

  double tolerance = 0;
};

namespace {

constexpr std::size_t kLargestBasis = 1000;

using VectorView = Eigen::Map<const Eigen::VectorXd>;
using Vectors = std::vector<std::vector<double>>;
using RoughnessFactor = Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>;

VectorView asVector(std::span<const double> values) {
  return {values.data(), static_cast<Eigen::Index>(values.size())};
}

GEOELECTRIC_VECTOR_CLONES void addMultiple(std::vector<double>& sum, double factor, const std::vector<double>& term) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * term[i];
}

/// start + factor·Σ zᵢ·vectorsᵢ.
std::vector<double> combined(std::vector<double> start, double factor, std::span<const double> z,
                             const Vectors& vectors) {
  for (std::size_t i = 0; i < z.size(); ++i) addMultiple(start, factor * z[i], vectors[i]);
  return start;
}

Eigen::SparseMatrix<double> lowerTriangleOf(const Roughness& roughness, std::size_t size) {
  const int cells = static_cast<int>(size);
  std::vector<Eigen::Triplet<double>> entries;
  entries.reserve(size + 3 * roughness.faces.size());
  roughness.forEachTerm(cells, [&](int p, int q, double entry) { entries.emplace_back(p, q, entry); });
  Eigen::SparseMatrix<double> matrix(cells, cells);
  matrix.setFromTriplets(entries.begin(), entries.end());
  return matrix;
}

/// Lanczos's matrix T.
struct Tridiagonal {
  std::vector<double> diagonal;
  std::vector<double> lengths;  ///< That of the first vector, then the off-diagonal

  /// Solves (scale·T + shift)z = lengths[0]·e₁.
  std::vector<double> solve(double scale, double shift) const {
    std::vector<double> z(diagonal.size());
    std::vector<double> ratios(z.size());
    for (std::size_t i = 0; i < z.size(); ++i) {
      const double pivot = scale * (diagonal[i] - (i > 0 ? lengths[i] * ratios[i - 1] : 0)) + shift;
      ratios[i] = scale * lengths[i + 1] / pivot;
      z[i] = (i > 0 ? -scale * lengths[i] * z[i - 1] : lengths[0]) / pivot;
    }
    for (std::size_t i = z.size(); i > 1; --i) z[i - 2] -= ratios[i - 2] * z[i - 1];
    return z;
  }

  /// What such a z leaves of the whole system.
  double errorOf(std::span<const double> z, double scale) const {
    return lengths.back() * (z.empty() ? 1 : std::abs(scale * z.back()));
  }
};

/// T = QᵀGR⁻¹GᵀQ.
class DataSpaceLanczos : public LambdaPath::Basis {
 public:
  DataSpaceLanczos(const ScaledJacobian& jacobian, const Roughness& roughness, const Progress& progress)
      : jacobian_(jacobian), progress_(progress), roughness_(lowerTriangleOf(roughness, jacobian.cellScale.size())) {}

  void restart(std::span<const double> data) override {
    data_.clear();
    models_.clear();
    next_.assign(data.begin(), data.end());
    matrix_ = {{}, {asVector(data).norm()}};
  }

  std::vector<double> residual(double lambda) override {
    return combined(std::vector<double>(next_.size()), lambda, converge(lambda), data_);
  }

  std::vector<double> model(double lambda) override {
    return combined(std::vector<double>(jacobian_.cellScale.size()), 1, converge(lambda), models_);
  }

 private:
  void extend() {
    progress_.check();
    for (double& value : next_) value /= matrix_.lengths.back();
    data_.push_back(next_);
    const std::vector<double> gradient = jacobian_.transposeTimes(next_);
    const Eigen::VectorXd model = roughness_.solve(asVector(gradient));
    models_.emplace_back(model.begin(), model.end());
    matrix_.diagonal.push_back(model.dot(asVector(gradient)));
    next_ = jacobian_.times(models_.back());
    for (auto q = data_.rbegin(); q != data_.rend(); ++q) addMultiple(next_, -asVector(*q).dot(asVector(next_)), *q);
    matrix_.lengths.push_back(asVector(next_).norm());
  }

  std::vector<double> converge(double lambda) {
    for (;; extend()) {
      std::vector<double> z = matrix_.solve(1, lambda);
      if (!(matrix_.errorOf(z, 1) > tolerance * lambda * asVector(z).norm())) return z;
      if (z.size() == std::min(next_.size(), kLargestBasis)) return z;
    }
  }

  const ScaledJacobian& jacobian_;
  const Progress& progress_;
  RoughnessFactor roughness_;
  Vectors data_;              ///< Orthonormal vectors q
  Vectors models_;            ///< R⁻¹Gᵀq for each
  std::vector<double> next_;  ///< The next q, times the last of the lengths
  Tridiagonal matrix_;
};

/// With A = GᵀG + λ₀R and VᵀAV = I, T = VᵀRV. The model is Vz with (I + (λ − λ₀)T)z = VᵀGᵀd.
class ModelSpaceLanczos : public LambdaPath::Basis {
 public:
  ModelSpaceLanczos(const ScaledJacobian& jacobian, Roughness roughness, const Progress& progress)
      : jacobian_(jacobian), roughness_(std::move(roughness)), progress_(progress) {}

  void restart(std::span<const double> data) override {
    data_.assign(data.begin(), data.end());
    matrix_ = {};
  }

  std::vector<double> residual(double lambda) override { return combined(data_, -1, converge(lambda), responses_); }

  std::vector<double> model(double lambda) override {
    return combined(std::vector<double>(jacobian_.cellScale.size()), 1, converge(lambda), models_);
  }

 private:
  void propose(std::vector<double> load) {
    nextLoad_ = std::move(load);
    next_ = equations_->solve(nextLoad_);
    matrix_.lengths.push_back(std::sqrt(std::max(asVector(next_).dot(asVector(nextLoad_)), 0.0)));
  }

  void extend() {
    progress_.check();
    for (double& value : next_) value /= matrix_.lengths.back();
    for (double& value : nextLoad_) value /= matrix_.lengths.back();
    models_.push_back(next_);
    loads_.push_back(nextLoad_);
    responses_.push_back(jacobian_.times(next_));
    std::vector<double> load = roughness_.times(next_);
    matrix_.diagonal.push_back(asVector(next_).dot(asVector(load)));
    for (std::size_t i = models_.size(); i-- > 0;)
      addMultiple(load, -asVector(models_[i]).dot(asVector(load)), loads_[i]);
    propose(std::move(load));
  }

  void prepare(double lambda) {
    // The steps needed go as √(λ/λ₀), or its inverse. A search for λ comes from above.
    if (!(lambda >= base_ / 16 && lambda <= 64 * base_)) {
      base_ = lambda / 16;
      equations_.reset();
      equations_ = std::make_unique<NormalEquations>(jacobian_, roughness_, base_, progress_);
      matrix_ = {};
    }
    if (!matrix_.lengths.empty()) return;
    models_.clear();
    loads_.clear();
    responses_.clear();
    propose(jacobian_.transposeTimes(data_));
  }

  std::vector<double> converge(double lambda) {
    prepare(lambda);
    for (;; extend()) {
      std::vector<double> z = matrix_.solve(lambda - base_, 1);
      const double error = matrix_.errorOf(z, lambda - base_) * std::sqrt(std::max(base_ / lambda, 1.0));
      if (!(error > tolerance * asVector(combined(data_, -1, z, responses_)).norm())) return z;
      if (z.size() == kLargestBasis / 10) return z;
    }
  }

  const ScaledJacobian& jacobian_;
  Roughness roughness_;
  const Progress& progress_;
  std::vector<double> data_;
  double base_ = kNoValue;  ///< λ₀
  std::unique_ptr<NormalEquations> equations_;
  Vectors models_;     ///< The columns v of V
  Vectors loads_;      ///< Av for each
  Vectors responses_;  ///< Gv for each
  std::vector<double> next_;
  std::vector<double> nextLoad_;
  Tridiagonal matrix_;
};

}  // namespace

LambdaPath::LambdaPath(const ScaledJacobian& jacobian, const Roughness& roughness, std::span<const double> data,
                       const Progress& progress, double tolerance) {
  if (jacobian.derivatives.blocks.empty())
    basis_ = std::make_unique<DataSpaceLanczos>(jacobian, roughness, progress);
  else
    basis_ = std::make_unique<ModelSpaceLanczos>(jacobian, roughness, progress);
  basis_->tolerance = tolerance;
  restart(data);
}

LambdaPath::~LambdaPath() = default;

double LambdaPath::bytesNeeded(std::size_t readings, std::size_t cells) {
  return 8 * static_cast<double>(std::min(readings, kLargestBasis) * (readings + cells));
}

std::vector<double> LambdaPath::residual(double lambda) {
  return basis_->residual(lambda);
}

std::vector<double> LambdaPath::model(double lambda) {
  return basis_->model(lambda);
}

void LambdaPath::restart(std::span<const double> data) {
  basis_->restart(data);
}

std::vector<double> randomSigns(std::span<const double> keys) {
  std::vector<std::size_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](std::size_t i) { return std::isnan(keys[i]); });
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return keys[i]; });
  std::vector<double> signs(keys.size());
  Noise noise(1);
  for (const std::size_t i : order) signs[i] = std::copysign(1.0, noise.normal());
  return signs;
}

double degreesOfFreedom(LambdaPath& path, std::span<const double> signs, double lambda) {
  return asVector(signs).dot(asVector(signs) - asVector(path.residual(lambda)));
}

std::vector<double> solveRoughness(const Roughness& roughness, std::span<const double> load) {
  const Eigen::VectorXd solution = RoughnessFactor(lowerTriangleOf(roughness, load.size())).solve(asVector(load));
  return {solution.begin(), solution.end()};
}

}  // namespace geoelectric
