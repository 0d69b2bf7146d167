// Least-squares network adjustment, as for levelling, with union-find for its loops.
#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// Items that are joined into ever larger groups. A group is known by its first item.
class JoinedGroups {
 public:
  explicit JoinedGroups(std::size_t count) : parent_(count) {
    std::iota(parent_.begin(), parent_.end(), std::size_t{0});
  }
  std::size_t groupOf(std::size_t item);
  /// False if they were in one group already.
  bool join(std::size_t a, std::size_t b);

 private:
  std::vector<std::size_t> parent_;
};

/// A measurement of U(to) − U(from).
struct Difference {
  std::size_t from = 0;
  std::size_t to = 0;
  double value = 0;
  double variance = 1;
};

/// A difference between two nodes that earlier differences already join.
struct Closure {
  std::size_t difference = 0;
  double misclosure = 0;   ///< Its value, less the sum along those earlier ones
  std::size_t length = 0;  ///< The differences around the loop
  double variance = 0;     ///< The sum of theirs
};

struct AdjustedNetwork {
  std::vector<double> potentials;  ///< The first node of each part is at 0; kNoValue for a node with no difference
  std::vector<std::size_t> parts;  ///< For each node, the first node of its connected part
  std::vector<Closure> closures;   ///< One for each independent loop
};

/// Minimises Σ (U(to) − U(from) − value)²/variance, by a sparse Cholesky factorisation of the network's Laplacian.
AdjustedNetwork adjustNetwork(std::size_t nodes, std::span<const Difference> differences);

}  // namespace geoelectric
