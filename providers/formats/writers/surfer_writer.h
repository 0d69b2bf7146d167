#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// Nodes in rows. The steps may have either sign.
struct NodeLattice {
  PlanPoint first;
  PlanPoint step;
  std::size_t columns = 0;
  std::size_t rows = 0;
};

/// A Surfer 6 text grid (DSAA), which every version of Surfer reads. kNoValue is blanked.
std::string writeSurferGrid(const NodeLattice& lattice, std::span<const float> values);

}  // namespace geoelectric
