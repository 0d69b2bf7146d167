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
  std::function<void(std::span<const double> parameters, std::vector<double>& residuals, std::vector<double>& slopes)>
      evaluate;
};

struct SmallFit {
  std::vector<double> parameters;
  double cost = 0;  ///< The sum of the squared residuals
};

/// Levenberg–Marquardt, for parameters on like scales, such as logarithms. It stops when a step gains less than the
/// share `tolerance`.
SmallFit fitByMarquardt(const SmallProblem& problem, std::vector<double> start, double tolerance);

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
