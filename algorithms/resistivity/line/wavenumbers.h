#pragma once

#include <vector>

namespace geoelectric::resistivity {

/// One term of the transform along strike.
struct Wavenumber {
  double k = 0;       ///< 1/m
  double weight = 0;  ///< 1/m, positive
};

/// The fewest wavenumbers for which Σ weight·K₀(k·r) gives 1/r, and its slope, within the relative `tolerance` for
/// all r from `nearest` to `farthest` metres. The slope counts because readings are differences of potentials.
std::vector<Wavenumber> fitWavenumbers(double nearest, double farthest, double tolerance);

/// K₁(x)/K₀(x), also where both underflow.
double besselRatio(double x);

}  // namespace geoelectric::resistivity
