#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "algorithms/algebra/front_tree.h"
#include "algorithms/algebra/lanes.h"
#include "algorithms/core/progress.h"

namespace geoelectric {

/// The place of entry (p, q), q ≤ p, of a symmetric matrix that is packed by rows.
constexpr int packedIndex(int p, int q) {
  return p * (p + 1) / 2 + q;
}

/// Writes an element's packed matrix. It is called from several threads.
using ElementAssembler = std::function<void(std::size_t element, double* matrix)>;

/// The solutions for unit sources at some point sources, at every node. Single precision halves the largest arrays.
struct PointSourceFields {
  std::size_t stride = 0;    ///< The point sources, rounded up to whole lanes
  LaneBuffer<float> values;  ///< By node, in the tree's numbering, then by point source

  const float* at(std::size_t node) const { return values.data() + node * stride; }
};

/// Solves Au = b for point sources b, where A is a positive definite sum of element matrices.
///
/// The point sources ride along as unknowns that are never eliminated, so the root of the tree ends as −BᵀA⁻¹B: the
/// response of every point source to every other takes no substitution and no stored factor, and is symmetric. A
/// general sparse library offers neither that, nor a cancel, nor a limit on its threads.
class FrontalSolver {
 public:
  /// The tree must outlive the solver. `keepsFactor` allows fields(), and costs 4·factorSize bytes.
  FrontalSolver(const FrontTree& tree, bool keepsFactor) : tree_(tree), keepsFactor_(keepsFactor) {}

  /// BᵀA⁻¹B by rows. Throws InputError if A is not positive definite to rounding.
  std::vector<double> responses(const ElementAssembler& assemble, const Progress& progress);

  /// A⁻¹B for `count` point sources from `first` on, with the matrix last given to responses().
  void fields(std::size_t first, std::size_t count, PointSourceFields& result, const Progress& progress) const;

 private:
  const FrontTree& tree_;
  bool keepsFactor_;
  LaneBuffer<float> factor_;
};

}  // namespace geoelectric
