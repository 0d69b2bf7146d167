// Agglomerative clustering of the terrain's corners.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "algorithms/survey/terrain.h"

namespace geoelectric {

/// A corner of the terrain, or two neighbouring bends seen from so far that they are one.
struct Bend {
  double angle = 0;   ///< The opening less π, in radians
  double place = 0;   ///< Along the ground, in metres
  double weight = 0;  ///< The sum of the sizes of its corners' angles, by which `place` is their mean
  std::optional<std::array<std::size_t, 2>> parts;
};

/// The terrain's corners, then the bends made by joining the two nearest neighbours again and again until one is left.
std::vector<Bend> bendTree(const Terrain& terrain);

}  // namespace geoelectric
