#pragma once

#include <string_view>

#include "providers/formats/electrode_table.h"

namespace geoelectric {

bool isGpx(std::string_view text);

/// The points of a GPX file, in degrees. Of its waypoints, routes and tracks, the one whose length is nearest to the
/// line's is taken. Waypoints whose names count from 1 to the number of electrodes are those electrodes.
ElectrodeTable readGpx(std::string_view text, const LineSize& line);

}  // namespace geoelectric
