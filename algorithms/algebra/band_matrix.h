#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/progress.h"

namespace geoelectric {

/// The lower triangle of a symmetric matrix whose rows start at different columns. LAPACK's band routines would give
/// every row the length of the longest, and cannot be cancelled.
class BandMatrix {
 public:
  /// All zeros, with room in each row from its first column to the diagonal.
  explicit BandMatrix(std::span<const int> firstColumns);

  static double bytesNeeded(std::span<const int> firstColumns);

  double& at(std::size_t row, std::size_t column) { return values_[placeOf(row, column)]; }
  /// Adds the products of some rows of equal length to the entries at their `places`, which rise.
  void addProducts(std::span<const int> places, std::span<const double> rows);

  /// Becomes its Cholesky factor. False if it is not positive definite.
  bool factor(const Progress& progress);
  /// Replaces b by A⁻¹b, once factored.
  void solve(std::span<double> values) const;

 private:
  static constexpr std::size_t kStripRows = 64;

  /// Rows that are stored as one dense matrix, from a column at which an earlier strip starts.
  struct Strip {
    std::size_t firstColumn = 0;
    std::size_t firstRow = 0;
    std::size_t endRow = 0;
    std::size_t offset = 0;

    std::size_t rows() const { return endRow - firstRow; }
    std::size_t width() const { return endRow - firstColumn; }
    std::size_t endOffset() const { return offset + rows() * width(); }
  };
  static std::vector<Strip> stripsFor(std::span<const int> firstColumns);

  std::size_t placeOf(std::size_t row, std::size_t column) const {
    const Strip& strip = strips_[row / kStripRows];
    return strip.offset + (row - strip.firstRow) * strip.width() + column - strip.firstColumn;
  }

  std::vector<Strip> strips_;
  std::vector<double> values_;
};

}  // namespace geoelectric
