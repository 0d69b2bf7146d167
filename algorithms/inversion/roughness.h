#pragma once

#include <span>
#include <vector>

#include "algorithms/inversion/face.h"

namespace geoelectric {

/// Pulls a cell's value towards a value that is known.
struct ReferenceConstraint {
  int cell = 0;
  double value = 0;
  double weight = 0;  ///< On the scale of a face's
};

/// First-order Tikhonov penalty mᵀRm = Σ weight·(difference across a face)² + damping·Σ m² + Σ weight·m² over the
/// constraints.
struct Roughness {
  std::vector<Face> faces;
  double damping = 0;
  std::vector<ReferenceConstraint> constraints;

  double of(std::span<const double> model) const;
  /// Rm.
  std::vector<double> times(std::span<const double> model) const;

  /// Calls visit(p, q, entry) for the terms of R on one side of its diagonal and on it. Terms at one place add up.
  template <typename Visitor>
  void forEachTerm(int cells, Visitor visit) const {
    for (int cell = 0; cell < cells; ++cell) visit(cell, cell, damping);
    for (const ReferenceConstraint& own : constraints) visit(own.cell, own.cell, own.weight);
    for (const Face& face : faces) {
      visit(face.first, face.first, face.weight);
      visit(face.second, face.second, face.weight);
      visit(face.second, face.first, -face.weight);
    }
  }
};

}  // namespace geoelectric
