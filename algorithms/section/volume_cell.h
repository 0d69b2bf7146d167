#pragma once

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// One cell of a volume, by its centre and size in metres. It is square in plan, and its top follows the ground.
struct VolumeCell {
  PlanPoint place;
  double depth = 0;  ///< Below the ground, which is at elevation + depth
  double elevation = 0;
  double width = 0;
  double height = 0;
};

}  // namespace geoelectric
