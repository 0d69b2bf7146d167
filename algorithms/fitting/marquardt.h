#pragma once

#include <functional>
#include <span>
#include <vector>

namespace geoelectric {

/// A few parameters between bounds, and the residuals that they leave, in errors. Equal bounds fix a parameter.
struct SmallProblem {
  std::vector<double> low;
  std::vector<double> high;
  /// Writes the residuals, and their derivatives with a row for each residual.
  std::function<void(std::span<const double> parameters, std::vector<double>& residuals, std::vector<double>& jacobian)>
      evaluate;
};

struct SmallFit {
  std::vector<double> parameters;
  double cost = 0;  ///< The sum of the squared residuals
};

struct MarquardtOptions {
  double tolerance = 1e-5;   ///< It stops when a step promises to gain less than this share of the cost…
  double leastGain = 1e-9;   ///< …plus this
  double longestMove = 1.5;  ///< Of any parameter in one step
  int mostSteps = 150;
  /// The first damping, as a share of the normal matrix's greatest element. With 0 it follows the cost, which suits
  /// residuals that are counted in known errors.
  double startDamping = 0;
};

/// Levenberg–Marquardt, for parameters on like scales, such as logarithms.
SmallFit fitByMarquardt(const SmallProblem& problem, std::vector<double> start, const MarquardtOptions& options);

/// A function of the parameters, on their scale. It writes its gradient.
using SmallQuantity = std::function<double(std::span<const double> parameters, std::span<double> gradient)>;

struct ProfileEnd {
  double value = 0;
  bool open = false;               ///< A bound ended the search, and not the misfit
  std::vector<double> parameters;  ///< The last model on the way that fits
};

/// How far a quantity can go in a direction (±1), with all else refitted, before the cost has risen by `rise`. Unlike
/// a covariance, this follows the curved valleys in which equivalent models lie.
ProfileEnd followProfile(const SmallProblem& problem, const SmallFit& best, const SmallQuantity& quantity,
                         double direction, double rise);

}  // namespace geoelectric
