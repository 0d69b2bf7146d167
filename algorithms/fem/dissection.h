#pragma once

#include <span>
#include <vector>

#include "algorithms/algebra/front_tree.h"
#include "algorithms/fem/octree.h"

namespace geoelectric {

/// An ElementSplitter for the leaves of an octree. The tree's own halves would cut a line of electrodes lengthwise, so
/// it sweeps along each axis, and through the sizes, and takes the cut that shares the fewest nodes for its balance.
class CubeSplitter {
 public:
  /// Both must outlive it.
  CubeSplitter(const std::vector<Cube>& cubes, const ElementNodes& nodes)
      : cubes_(cubes), nodes_(nodes), uses_(nodes.nodeCount) {}

  std::size_t operator()(std::span<int> elements);

 private:
  struct Uses {
    unsigned char all = 0;
    unsigned char passed = 0;
  };

  const std::vector<Cube>& cubes_;
  const ElementNodes& nodes_;
  std::vector<Uses> uses_;
  std::vector<unsigned long long> sorted_;
};

}  // namespace geoelectric
