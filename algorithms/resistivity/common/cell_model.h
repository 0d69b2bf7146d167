#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/algebra/frontal_solver.h"

namespace geoelectric::resistivity {

/// A finite-element model of the ground whose elements are gathered into cells, each of one resistivity.
class CellModel {
 public:
  virtual ~CellModel() = default;

  virtual std::size_t electrodeCount() const = 0;
  /// The cell of each element. Elements that are close in this list should be close in the ground.
  virtual const std::vector<int>& cellOfElements() const = 0;

  /// The potential in volts at each electrode for one ampere at each electrode, by rows, for a conductivity in S/m in
  /// each element. The electrodes' fields are kept for weigh().
  virtual std::vector<double> potentials(std::span<const double> conductivity, const Progress& progress) = 0;

  /// Frees those fields.
  virtual void release() = 0;

  /// Writes a matrix W of weighedRows() rows, with a column for each electrode and whole lanes in a row, for which
  /// WᵀW/lengthUnit() = −∂potentials/∂(the element's conductivity). It is called from several threads.
  virtual void weigh(std::size_t element, float* rows) const = 0;
  virtual std::size_t weighedRows() const = 0;
  /// In metres. It keeps W near 1, so that single precision serves a survey of any size.
  virtual double lengthUnit() const = 0;
};

/// Replaces an element's packed matrix A by its Cholesky factor, and writes L with LLᵀ = weight·A. Products of Lᵀu keep
/// their accuracy in single precision, where uᵀAv would lose it in thin elements.
void storeRoot(std::span<double> matrix, int nodes, double weight, float* root);

/// Writes Lᵀu for every field, as a row for each of the element's nodes.
void applyRoot(const float* root, std::span<const int> nodes, const PointSourceFields& fields, float* rows);

}  // namespace geoelectric::resistivity
