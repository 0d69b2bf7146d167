#pragma once

#include <span>
#include <vector>

#include "algorithms/algebra/dense.h"

namespace geoelectric {

/// The derivatives of some readings by the cells that they sense.
struct JacobianBlock {
  std::vector<int> cells;  ///< By rising Derivatives::rank
  std::vector<int> readings;
  std::vector<float> values;  ///< A row for each cell

  MatrixView matrix() const { return {values.data(), cells.size(), readings.size(), readings.size()}; }
};

/// The derivatives of readings by cells: one matrix with a row for each cell, or, where a reading senses only the cells
/// near it, blocks. Each reading is in one block.
struct Derivatives {
  MatrixView dense{};
  std::span<const JacobianBlock> blocks;
  std::span<const int> rank;  ///< Each cell's place in an order that keeps the cells of a block close together
};

/// Derivatives that outlive those they were copied from, but for their ranks.
class DerivativesCopy {
 public:
  explicit DerivativesCopy(const Derivatives& derivatives);
  Derivatives view() const;

 private:
  Derivatives shape_;
  std::vector<JacobianBlock> blocks_;
  std::vector<float> dense_;
};

/// The derivatives G of weighted readings by model parameters: G(i, c) = readingScale[i]·derivative(c, i)·cellScale[c].
struct ScaledJacobian {
  Derivatives derivatives;
  std::vector<double> readingScale;
  std::vector<double> cellScale;

  std::vector<double> times(std::span<const double> model) const;
  std::vector<double> transposeTimes(std::span<const double> data) const;

  /// For each cell, the sums over the readings of |G| and of G², both without cellScale.
  struct ColumnSums {
    std::vector<double> sizes;
    std::vector<double> squares;
  };
  ColumnSums columnSums() const;
};

}  // namespace geoelectric
