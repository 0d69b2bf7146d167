#pragma once

#include <cmath>
#include <vector>

#include <Eigen/Dense>

#include "algorithms/core/noise.h"
#include "algorithms/inversion/model_fit.h"

namespace geoelectric::testing {

inline Eigen::VectorXd asEigen(std::span<const double> values) {
  return Eigen::Map<const Eigen::VectorXd>(values.data(), std::ssize(values));
}

/// A chain of cells seen through a blur, with noise that lies just within errors of 1. It is small enough to solve
/// densely.
class BlurProblem : public InverseProblem {
 public:
  static constexpr int kCells = 30;
  static constexpr int kReadings = 200;

  /// The truth is `step` in the cells from `edge` on, and else 0.
  explicit BlurProblem(double step = 1, int edge = 12) {
    Noise noise(3);
    for (int cell = 0; cell < kCells; ++cell) {
      prior.reference.push_back(0);
      if (cell > 0) prior.faces.push_back({cell - 1, cell, 1});
      truth.push_back(cell < edge ? 0 : step);
      for (int i = 0; i < kReadings; ++i) {
        values_.push_back(static_cast<float>(4 * std::exp(-square(cell - 0.15 * i) / 8)));
        matrix(i, cell) = values_.back();
      }
    }
    data.resize(kReadings);
    for (double& value : data) value = noise.normal();
    data = matrix * asEigen(truth) + data * std::sqrt(0.94 * kReadings) / data.norm();
  }

  std::vector<double> residuals(std::span<const double> model, const Progress& /*progress*/) override {
    const Eigen::VectorXd left = data - matrix.lazyProduct(asEigen(model));
    return {left.begin(), left.end()};
  }
  ScaledJacobian jacobian(const Progress& /*progress*/) override {
    return {{{values_.data(), kCells, kReadings, kReadings}}, std::vector(kReadings, 1.0), std::vector(kCells, 1.0)};
  }

  /// Σ weight·(difference across a face)², with the damping that makes it definite.
  Eigen::MatrixXd penalty() const {
    Eigen::MatrixXd result = Eigen::MatrixXd::Identity(kCells, kCells) * 0.1 / kCells;
    for (int cell = 1; cell < kCells; ++cell)
      result.block(cell - 1, cell - 1, 2, 2) += Eigen::Matrix2d{{1, -1}, {-1, 1}};
    return result;
  }
  Eigen::MatrixXd normalMatrix(double lambda) const { return matrix.transpose() * matrix + lambda * penalty(); }
  Eigen::VectorXd denseSolution(double lambda) const { return solved(normalMatrix(lambda), matrix.transpose() * data); }
  double denseMisfit(double lambda) const { return (data - matrix * denseSolution(lambda)).squaredNorm() / kReadings; }
  double denseFreedom(double lambda) const { return solved(normalMatrix(lambda), matrix.transpose() * matrix).trace(); }

  static Eigen::MatrixXd solved(const Eigen::MatrixXd& system, const Eigen::MatrixXd& load) {
    return system.llt().solve(load);
  }

  Eigen::MatrixXd matrix{kReadings, kCells};
  Eigen::VectorXd data;
  std::vector<double> truth;
  Prior prior;

 private:
  std::vector<float> values_;
};

}  // namespace geoelectric::testing
