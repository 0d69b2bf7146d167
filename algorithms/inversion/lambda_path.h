#pragma once

#include <memory>
#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/inversion/jacobian.h"
#include "algorithms/inversion/roughness.h"

namespace geoelectric {

/// The models that minimise |d − Gm|² + λ·mᵀRm, for any λ at almost the cost of one.
///
/// Lanczos's basis does not depend on λ, so it is built once, and only as far as the λs asked for need. For a dense G
/// the models are m = R⁻¹Gᵀy with (GR⁻¹Gᵀ + λ)y = d, and no matrix larger than G is formed. That basis grows with the
/// size of the survey, so for a G in blocks the banded GᵀG + λ₀R is factored instead, and serves the λs around λ₀.
class LambdaPath {
 public:
  /// The Jacobian and the progress must outlive the path. A residual is found to the share `tolerance` of its length.
  LambdaPath(const ScaledJacobian& jacobian, const Roughness& roughness, std::span<const double> data,
             const Progress& progress, double tolerance = 0.05);
  ~LambdaPath();

  /// For a dense G.
  static double bytesNeeded(std::size_t readings, std::size_t cells);

  /// d − Gm.
  std::vector<double> residual(double lambda);
  std::vector<double> model(double lambda);
  /// Starts again with other data, and keeps what does not depend on them.
  void restart(std::span<const double> data);

  class Basis;

 private:
  std::unique_ptr<Basis> basis_;
};

/// ±1 for each reading, drawn by the rank of its key, so that their order does not matter; 0 where the key is kNoValue.
std::vector<double> randomSigns(std::span<const double> keys);

/// The trace of the influence matrix, as zᵀ(z − Pz) on a path of random signs z (Hutchinson, 1990).
double degreesOfFreedom(LambdaPath& path, std::span<const double> signs, double lambda);

/// R⁻¹b.
std::vector<double> solveRoughness(const Roughness& roughness, std::span<const double> load);

}  // namespace geoelectric
