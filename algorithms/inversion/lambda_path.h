#pragma once

#include <memory>
#include <span>
#include <vector>

#include "algorithms/algebra/dense.h"
#include "algorithms/core/progress.h"
#include "algorithms/inversion/cell_contact.h"

namespace geoelectric {

/// The derivatives G of weighted readings by model parameters: G(i, c) = readingScale[i]·matrix(c, i)·cellScale[c].
struct ScaledJacobian {
  MatrixView matrix;
  std::vector<double> readingScale;
  std::vector<double> cellScale;

  std::vector<double> times(std::span<const double> model) const;
  std::vector<double> transposeTimes(std::span<const double> data) const;
};

/// The penalty mᵀRm = Σ weight·(difference across a contact)² + damping·Σ m².
struct Roughness {
  std::vector<CellContact> contacts;
  double damping = 0;

  double of(std::span<const double> model) const;
};

/// The models that minimise |d − Gm|² + λ·mᵀRm, for any λ at almost the cost of one.
///
/// They are m = R⁻¹Gᵀy with (GR⁻¹Gᵀ + λ)y = d. Lanczos's basis for that system does not depend on λ, so it is built
/// once, and only as far as the least λ asked for needs. No matrix larger than G is formed.
class LambdaPath {
 public:
  /// The Jacobian and the progress must outlive the path.
  LambdaPath(const ScaledJacobian& jacobian, const Roughness& roughness, std::span<const double> data,
             const Progress& progress);
  ~LambdaPath();

  static double bytesNeeded(std::size_t readings, std::size_t cells);

  /// d − Gm.
  std::vector<double> residual(double lambda);
  std::vector<double> model(double lambda);

 private:
  struct Basis;
  std::unique_ptr<Basis> basis_;
};

}  // namespace geoelectric
