// Near-geometric spacing of offsets, on the grid of the electrodes.
#pragma once

#include <vector>

namespace geoelectric {

/// The step at an offset, in metres: the largest of 1, 2, 4, 8, 12, 16, 24, 32, 48 … spacings that is at most
/// `growth` times the offset, and never less than one.
double thinnedStep(double offset, double spacing, double growth);

/// Offsets from `first` outwards by thinned steps. The last is the farthest grid position within `last`.
std::vector<double> thinnedOffsets(double first, double last, double spacing, double growth);

}  // namespace geoelectric
