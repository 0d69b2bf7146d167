#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace geoelectric {

/// Whole-number coordinates: two across the ground, and one down from it.
using LatticePoint = std::array<int, 3>;

/// A cube of side 2^level, whose corner is a multiple of that.
struct Cube {
  LatticePoint corner{};
  int level = 0;

  int side() const { return 1 << level; }
  /// The cube of some level that holds a point.
  static Cube around(const LatticePoint& point, int level);
  /// Bit a of `index` picks the far half along axis a.
  Cube child(int index) const;
};

/// Cubes that fill the half-space box |x|, |y|, depth ≤ 2^rootLevel. Two that share a face or an edge differ by one
/// level at most.
class Octree {
 public:
  explicit Octree(int rootLevel);

  int rootLevel() const { return rootLevel_; }
  std::size_t leafCount() const { return 4 + (firstChild_.size() - 4) / 8 * 7; }
  bool contains(const LatticePoint& point) const;

  /// Divides a cube in eight, with its ancestors and as many neighbours as keep the levels close.
  void split(const Cube& cube);
  /// The undivided cube that holds a point inside the box, and a number below idCount() that is its alone.
  std::pair<Cube, int> leafAt(const LatticePoint& point) const { return descend(point, 0); }
  std::size_t idCount() const { return firstChild_.size(); }
  /// Whether a cube inside the box is part of a larger undivided one.
  bool liesInCoarser(const Cube& cube) const { return descend(cube.corner, cube.level).first.level > cube.level; }
  /// Depth first, so that cubes close in the list are close in space.
  std::vector<Cube> leaves() const;

 private:
  std::pair<Cube, int> descend(const LatticePoint& point, int level) const;
  void collect(const Cube& cube, int id, std::vector<Cube>& found) const;

  int rootLevel_;
  std::vector<int> firstChild_;  ///< 0 for a leaf. The first four are the roots
};

}  // namespace geoelectric
