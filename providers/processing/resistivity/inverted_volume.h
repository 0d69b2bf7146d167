#pragma once

#include <vector>

#include "algorithms/resistivity/volume/volume_inversion.h"
#include "providers/layers/volumes.h"
#include "providers/processing/resistivity/inverted_line.h"

namespace geoelectric {

/// The input and the result of a 3D inversion.
struct InvertedVolume {
  std::vector<InvertedLine> lines;  ///< With their shares of the fitted readings, and no cells
  IpUnit unit;
  Survey area;  ///< All lines, one after the other
  VolumeSummary summary;
  Volume volume;
  std::vector<VolumeSlices> slices;  ///< Of resistivity, then of IP where there is any
};

/// Adds the fit, the terrain, the slices, the sections and the misfit of each line.
void reportVolume(Report& report, const InvertedVolume& inverted, const VolumeField& field,
                  const GroundSurface& surface);

}  // namespace geoelectric
