#pragma once

#include <span>
#include <vector>

#include "algorithms/resistivity/common/survey_fit.h"
#include "algorithms/resistivity/volume/volume_inversion.h"
#include "algorithms/resistivity/volume/volume_model.h"

namespace geoelectric::resistivity {

struct ShownDepths {
  double seen = 0;     ///< The deepest readings' depth of investigation, m
  double deepest = 0;  ///< Of the result, m
  bool trims = true;   ///< Leave out the layers at its bottom of which nothing is resolved
};

/// The model's cells that lie among the electrodes, or beside them and within their sight, with their places, values,
/// coverage and confidence.
std::vector<InvertedBlock> describeBlocks(const VolumeModel& model, std::span<const ElectrodeNode> electrodeNodes,
                                          const GroundSurface& surface, const FittedCells& fitted,
                                          const ShownDepths& depths);

}  // namespace geoelectric::resistivity
