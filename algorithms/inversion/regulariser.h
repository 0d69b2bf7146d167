#pragma once

#include <span>
#include <vector>

#include "algorithms/inversion/fit.h"
#include "algorithms/inversion/interfaces.h"
#include "algorithms/inversion/roughness.h"

namespace geoelectric {

/// What is believed of a model before the readings are heard.
struct Prior {
  std::vector<double> reference;  ///< For each cell. Departures from it are what is smoothed
  std::vector<Face> faces;
  std::vector<ReferenceConstraint> constraints;
  std::vector<Interface> interfaces;
  std::vector<int> fixed;     ///< Cells that keep their reference values
  std::vector<double> start;  ///< For each cell; empty starts from the reference
};

/// Smoothness, or total variation by iteratively reweighted least squares (IRLS) for a blocky model.
class Regulariser {
 public:
  /// Both must outlive it.
  Regulariser(const Prior& prior, const FitOptions& options);

  /// The quadratic penalty that touches the norm at these departures from the reference.
  Roughness at(std::span<const double> parameters) const;

 private:
  const FitOptions& options_;
  Roughness smooth_;
};

}  // namespace geoelectric
