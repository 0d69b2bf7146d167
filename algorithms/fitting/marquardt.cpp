#include "algorithms/fitting/marquardt.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <Eigen/Cholesky>

#include "algorithms/core/numbers.h"

namespace geoelectric {
namespace {

/// A problem at one point.
struct Tangent {
  std::vector<double> residuals;
  std::vector<double> jacobian;
  double cost = 0;

  void moveTo(const SmallProblem& problem, std::span<const double> parameters) {
    problem.evaluate(parameters, residuals, jacobian);
    cost = misses().squaredNorm();
  }
  Eigen::Map<const Eigen::VectorXd> misses() const { return {residuals.data(), std::ssize(residuals)}; }
  Eigen::Map<const Eigen::MatrixXd> transposed() const {
    return {jacobian.data(), std::ssize(jacobian) / std::ssize(residuals), std::ssize(residuals)};
  }
};

/// Takes a parameter out of the normal equations.
void holdParameter(Eigen::MatrixXd& normal, Eigen::VectorXd& load, Eigen::Index index) {
  normal.row(index).setZero();
  normal.col(index).setZero();
  normal(index, index) = 1;
  load[index] = 0;
}

/// The change of the parameters that raises a quantity by 1 at the least cost, and that cost, to first order.
std::pair<Eigen::VectorXd, double> valleyOf(const SmallProblem& problem, std::span<const double> parameters,
                                            const SmallQuantity& quantity) {
  Tangent tangent;
  tangent.moveTo(problem, parameters);
  Eigen::MatrixXd normal = tangent.transposed().lazyProduct(tangent.transposed().transpose());
  Eigen::VectorXd gradient = Eigen::VectorXd::Zero(normal.rows());
  quantity(parameters, {gradient.data(), parameters.size()});
  normal.diagonal().array() += 0.1;
  for (Eigen::Index i = 0; i < normal.rows(); ++i) {
    if (problem.low[i] == problem.high[i]) holdParameter(normal, gradient, i);
  }
  const Eigen::VectorXd way = normal.ldlt().solve(gradient);
  return {way / gradient.dot(way), 1 / gradient.dot(way)};
}

}  // namespace

SmallFit fitByMarquardt(const SmallProblem& problem, std::vector<double> start, const MarquardtOptions& options) {
  constexpr int kMostRefusals = 100;
  const auto count = std::ssize(start);
  for (Eigen::Index i = 0; i < count; ++i) start[i] = std::clamp(start[i], problem.low[i], problem.high[i]);
  Tangent here;
  Tangent there;
  here.moveTo(problem, start);
  double damping = options.startDamping > 0 && count > 0
                       ? options.startDamping * here.transposed().rowwise().squaredNorm().maxCoeff()
                       : 1e-2 * here.cost;
  std::vector<double> trial(start.size());
  Eigen::MatrixXd normal;
  Eigen::VectorXd load;
  bool moved = true;
  for (int taken = 0, refused = 0; taken < options.mostSteps && refused < kMostRefusals; ++(moved ? taken : refused)) {
    if (moved) {
      normal = here.transposed().lazyProduct(here.transposed().transpose());
      load = -here.transposed().lazyProduct(here.misses());
      for (Eigen::Index i = 0; i < count; ++i) {
        if (start[i] == (load[i] < 0 ? problem.low : problem.high)[i]) holdParameter(normal, load, i);
      }
    }
    Eigen::VectorXd step = (normal + damping * Eigen::MatrixXd::Identity(count, count)).ldlt().solve(load);
    step *= std::min(options.longestMove / step.cwiseAbs().maxCoeff(), 1.0);
    const double promised = step.dot(2 * load - normal.lazyProduct(step));
    if (!(promised > options.tolerance * here.cost + options.leastGain)) break;
    for (Eigen::Index i = 0; i < count; ++i) trial[i] = std::clamp(start[i] + step[i], problem.low[i], problem.high[i]);
    there.moveTo(problem, trial);
    const double kept = (here.cost - there.cost) / promised;
    moved = kept > 0;
    damping *= kept > 0.7 ? 0.15 : kept > 0.25 ? 0.8 : 5;
    if (!moved) continue;
    std::swap(start, trial);
    std::swap(here, there);
  }
  return {std::move(start), here.cost};
}

ProfileEnd followProfile(const SmallProblem& problem, const SmallFit& best, const SmallQuantity& quantity,
                         double direction, double rise) {
  constexpr double kLongestStride = 0.8;
  std::vector<double> gradient(best.parameters.size());
  const double origin = quantity(best.parameters, gradient);
  ProfileEnd end{origin, false, best.parameters};
  double target = origin;
  double stiffness = 0;
  SmallProblem tied{problem.low, problem.high};
  tied.evaluate = [&](std::span<const double> parameters, std::vector<double>& residuals,
                      std::vector<double>& jacobian) {
    problem.evaluate(parameters, residuals, jacobian);
    residuals.push_back(stiffness * (quantity(parameters, gradient) - target));
    for (const double slope : gradient) jacobian.push_back(stiffness * slope);
  };
  auto [way, curvature] = valleyOf(problem, best.parameters, quantity);
  if (!std::isfinite(curvature)) return end;
  // In the root of the cost's rise, over that allowed, the profile is close to a straight line.
  double reached = 0;
  double stride = std::sqrt(rise / curvature);
  for (int round = 0; round < 40; ++round) {
    stride = std::min(stride, kLongestStride);
    target = end.value + direction * stride;
    stiffness = 6 * std::sqrt(rise) / stride;
    std::vector<double> start = end.parameters;
    const double length = std::min(stride, 1 / way.cwiseAbs().maxCoeff());
    for (Eigen::Index i = 0; i < way.size(); ++i) start[i] += direction * length * way[i];
    SmallFit fit = fitByMarquardt(tied, std::move(start), {0.02 * rise / (best.cost + rise)});
    const double value = quantity(fit.parameters, gradient);
    const double level = std::sqrt(std::max(fit.cost - square(stiffness * (value - target)) - best.cost, 0.0) / rise);
    const double gone = direction * (value - end.value);
    if (level > 1.4 && stride > 1e-4) {
      stride *= std::max((1 - reached) / (level - reached), 0.25);
    } else if (level > 0.9) {
      end.value += direction * gone * std::min((1 - reached) / (level - reached), 1.3);
      end.parameters = std::move(fit.parameters);
      return end;
    } else if (gone < 0.3 * stride) {
      end.value = direction * std::max(direction * value, direction * end.value);
      break;
    } else {
      stride = std::clamp(gone * (1 - level) / std::max(level - reached, 1e-3), 0.2 * stride, 3 * stride);
      reached = level;
      end = {value, false, std::move(fit.parameters)};
      way = valleyOf(problem, end.parameters, quantity).first;
    }
  }
  end.open = true;
  return end;
}

}  // namespace geoelectric
