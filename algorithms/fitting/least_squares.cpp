#include "algorithms/fitting/least_squares.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <Eigen/Cholesky>
#include <boost/math/distributions/students_t.hpp>

#include "algorithms/fitting/marquardt.h"

namespace geoelectric {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Solves AᵀA x = b with A's columns scaled alike. A trace of damping keeps dependent columns solvable.
MatrixXd solveNormal(const MatrixXd& a, const MatrixXd& right) {
  MatrixXd normal = a.transpose() * a;
  const VectorXd scale = normal.diagonal().cwiseMax(1e-200).cwiseSqrt().cwiseInverse();
  normal = scale.asDiagonal() * normal * scale.asDiagonal();
  normal.diagonal().array() += 1e-14;
  const MatrixXd scaled = scale.asDiagonal() * right;
  return scale.asDiagonal() * MatrixXd(normal.ldlt().solve(scaled));
}

/// The best coefficients for one shape.
struct Projection {
  std::vector<double> shape;
  MatrixXd terms;
  VectorXd coefficients;
  VectorXd residuals;
  double cost = kInfinity;
};

void evaluateTerms(const SeparableModel& model, std::span<const double> shape, MatrixXd& terms) {
  model.evaluate(shape, {terms.data(), static_cast<std::size_t>(terms.size())});
}

Projection project(const SeparableModel& model, std::vector<double> shape, const VectorXd& observed) {
  Projection p{.shape = std::move(shape), .terms = MatrixXd(observed.size(), model.terms)};
  for (std::size_t k = 0; k < p.shape.size(); ++k)
    p.shape[k] = std::max(model.shape[k].low, std::min(p.shape[k], model.shape[k].high));
  evaluateTerms(model, p.shape, p.terms);
  p.coefficients = solveNormal(p.terms, p.terms.transpose() * observed);
  p.residuals = observed - p.terms * p.coefficients;
  if (const double cost = p.residuals.squaredNorm(); std::isfinite(cost)) p.cost = cost;
  return p;
}

/// The model's change for one `scale` of each shape parameter, at fixed coefficients.
MatrixXd shapeDerivatives(const SeparableModel& model, const Projection& p) {
  constexpr double kStep = 1e-6;
  MatrixXd derivatives(p.terms.rows(), p.shape.size());
  MatrixXd moved(p.terms.rows(), p.terms.cols());
  for (std::size_t k = 0; k < p.shape.size(); ++k) {
    std::vector<double> shape = p.shape;
    shape[k] += kStep * model.shape[k].scale;
    evaluateTerms(model, shape, moved);
    moved -= p.terms;
    derivatives.col(k) = moved * p.coefficients / kStep;
  }
  return derivatives;
}

/// The shape that leaves the least once the coefficients are projected out. It is sought in units of its scales.
std::vector<double> bestShape(const SeparableModel& model, const VectorXd& observed, int mostSteps) {
  SmallProblem problem;
  std::vector<double> start;
  for (const Unknown& unknown : model.shape) {
    start.push_back(unknown.start / unknown.scale);
    problem.low.push_back(unknown.low / unknown.scale);
    problem.high.push_back(unknown.high / unknown.scale);
  }
  const auto unscaled = [&](std::span<const double> scaled) {
    std::vector<double> shape(scaled.size());
    for (std::size_t k = 0; k < shape.size(); ++k) shape[k] = scaled[k] * model.shape[k].scale;
    return shape;
  };
  problem.evaluate = [&](std::span<const double> scaled, std::vector<double>& residuals,
                         std::vector<double>& jacobian) {
    const Projection p = project(model, unscaled(scaled), observed);
    const MatrixXd whole = shapeDerivatives(model, p);
    const MatrixXd byRows = (p.terms * solveNormal(p.terms, p.terms.transpose() * whole) - whole).transpose();
    residuals.assign(p.residuals.begin(), p.residuals.end());
    jacobian.assign(byRows.data(), byRows.data() + byRows.size());
  };
  return unscaled(
      fitByMarquardt(problem, start, {1e-8, 1e-24 * observed.squaredNorm(), 1, mostSteps, 1e-3}).parameters);
}

}  // namespace

LeastSquaresFit fitLeastSquares(const SeparableModel& model, std::span<const double> observed, int maxIterations) {
  const VectorXd data = Eigen::Map<const VectorXd>(observed.data(), std::ssize(observed));
  std::vector<double> start(model.shape.size());
  std::transform(model.shape.begin(), model.shape.end(), start.begin(), [](const Unknown& u) { return u.start; });
  const Projection p =
      project(model, maxIterations > 0 && !start.empty() ? bestShape(model, data, maxIterations) : start, data);

  LeastSquaresFit fit{.parameters = p.shape, .residuals = {p.residuals.begin(), p.residuals.end()}};
  fit.parameters.insert(fit.parameters.end(), p.coefficients.begin(), p.coefficients.end());
  const auto count = std::ssize(fit.parameters);
  fit.sumOfSquares = p.cost;
  fit.freedom = std::max(1.0, static_cast<double>(data.size() - count));
  MatrixXd jacobian(data.size(), count);
  jacobian.leftCols(start.size()) = shapeDerivatives(model, p);
  jacobian.rightCols(model.terms) = p.terms;
  for (std::size_t k = 0; k < start.size(); ++k) jacobian.col(k) /= model.shape[k].scale;
  const MatrixXd covariance = solveNormal(jacobian, MatrixXd::Identity(count, count)) * (p.cost / fit.freedom);
  fit.covariance.assign(covariance.data(), covariance.data() + covariance.size());
  return fit;
}

double LeastSquaresFit::coverageFactor() const {
  return boost::math::quantile(boost::math::students_t(freedom), 0.975);
}

Estimate LeastSquaresFit::estimate(const std::function<double(std::span<const double>)>& quantity) const {
  const std::size_t count = parameters.size();
  const double value = quantity(parameters);
  std::vector<double> gradient(count);
  for (std::size_t k = 0; k < count; ++k) {
    const double size = std::abs(parameters[k]);
    const double step =
        std::max(1e-9 * size, 1e-6 * std::min(std::sqrt(std::abs(covariance[k * count + k])), size + 1));
    std::vector<double> moved = parameters;
    moved[k] += step;
    if (step > 0) gradient[k] = (quantity(moved) - value) / step;
  }
  double variance = 0;
  for (std::size_t i = 0; i < count; ++i)
    for (std::size_t j = 0; j < count; ++j) variance += gradient[i] * covariance[i * count + j] * gradient[j];
  const double half = coverageFactor() * std::sqrt(std::abs(variance) * inflation);
  return {value, value - half, value + half};
}

Estimate LeastSquaresFit::estimateScale(const std::function<double(std::span<const double>)>& quantity) const {
  const Estimate linear = estimate(quantity);
  if (linear.value == 0) return linear;
  // A millionfold range already says "unknown", and stays finite for storage.
  const double factor = std::min(std::exp((linear.high - linear.value) / std::abs(linear.value)), 1e3);
  return {linear.value, std::min(linear.value / factor, linear.value * factor),
          std::max(linear.value / factor, linear.value * factor)};
}

void LeastSquaresFit::allowForCorrelation(std::span<const std::size_t> neighbours) {
  double product = 0;
  for (std::size_t i = 1; i < residuals.size(); ++i)
    product += residuals[i] * residuals[neighbours.empty() ? i - 1 : neighbours[i]];
  const double correlation = std::min(product / sumOfSquares, 0.9);
  const bool significant = correlation > 2 / std::sqrt(static_cast<double>(residuals.size()));
  inflation = significant ? (1 + correlation) / (1 - correlation) : 1;
}

}  // namespace geoelectric
