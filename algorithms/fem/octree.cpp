#include "algorithms/fem/octree.h"

namespace geoelectric {

Cube Cube::around(const LatticePoint& point, int level) {
  const int mask = -(1 << level);
  return {{point[0] & mask, point[1] & mask, point[2] & mask}, level};
}

Cube Cube::child(int index) const {
  Cube result{corner, level - 1};
  for (int axis = 0; axis < 3; ++axis) result.corner[axis] += (index >> axis & 1) * result.side();
  return result;
}

Octree::Octree(int rootLevel) : rootLevel_(rootLevel), firstChild_(4) {}

bool Octree::contains(const LatticePoint& point) const {
  const int side = 1 << rootLevel_;
  return -side <= point[0] && point[0] < side && -side <= point[1] && point[1] < side && 0 <= point[2] &&
         point[2] < side;
}

std::pair<Cube, int> Octree::descend(const LatticePoint& point, int level) const {
  int id = (point[0] >= 0 ? 1 : 0) + (point[1] >= 0 ? 2 : 0);
  int at = rootLevel_;
  while (at > level && firstChild_[id] != 0) {
    --at;
    id = firstChild_[id] + (point[0] >> at & 1) + 2 * (point[1] >> at & 1) + 4 * (point[2] >> at & 1);
  }
  return {Cube::around(point, at), id};
}

void Octree::split(const Cube& cube) {
  if (!contains(cube.corner)) return;
  const auto [found, known] = descend(cube.corner, cube.level);
  if (found.level == cube.level && firstChild_[known] != 0) return;
  // The cube and its neighbours exist once the parent, and the parent's neighbours on this side, are divided.
  for (int sides = 0; sides < 7 && cube.level < rootLevel_; ++sides) {
    LatticePoint beside = cube.corner;
    for (int axis = 0; axis < 3; ++axis) {
      if ((sides >> axis & 1) != 0) beside[axis] += (beside[axis] & cube.side()) != 0 ? cube.side() : -cube.side();
    }
    split(Cube::around(beside, cube.level + 1));
  }
  const int id = descend(cube.corner, cube.level).second;
  firstChild_[id] = static_cast<int>(firstChild_.size());
  firstChild_.resize(firstChild_.size() + 8);
}

void Octree::collect(const Cube& cube, int id, std::vector<Cube>& found) const {
  if (firstChild_[id] == 0) found.push_back(cube);
  for (int index = 0; index < 8 && firstChild_[id] != 0; ++index)
    collect(cube.child(index), firstChild_[id] + index, found);
}

std::vector<Cube> Octree::leaves() const {
  std::vector<Cube> found;
  const int side = 1 << rootLevel_;
  for (int id = 0; id < 4; ++id) collect({{(id % 2 - 1) * side, (id / 2 - 1) * side, 0}, rootLevel_}, id, found);
  return found;
}

}  // namespace geoelectric
