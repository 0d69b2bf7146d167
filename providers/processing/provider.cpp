#include "providers/processing/provider.h"

#include "providers/figures/icons.h"
#include "providers/processing/resistivity/terrain_correction.h"

namespace geoelectric {

QIcon Provider::icon() const {
  return toolboxIcon("toolbox");
}

void Provider::loadAlgorithms() {
  // Planning

  // Import, check and export

  // Resistivity and IP
  addAlgorithm(new TerrainCorrectionAlgorithm);

  // Self-potential and mise-à-la-masse

  // Sections and slices
}

}  // namespace geoelectric
