// First-order propagation of a DEM's uncertainty into the readings.
#pragma once

#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/fem/hex_mesh.h"

namespace geoelectric {

/// The size of a change to some readings, in per cent.
struct ReadingChange {
  double rms = 0;
  double worst = 0;

  /// From each reading's change as a fraction. The worst 1 % are passed over, as they lie near a null of their array.
  explicit ReadingChange(std::vector<double> fractions);
  /// "about 2.1 % RMS, and 7 % where it is greatest".
  Message inWords() const;
};

/// Warnings of a DEM that ends near the electrodes, has holes, is too coarse for them or shows a cliff, with what each
/// may cost. `plane` has the ground's mean slope.
std::vector<Message> demUncertainties(const NodeLayout& layout, const GroundSurface& surface, const HexMesh& mesh,
                                      const Plane& plane);

}  // namespace geoelectric
