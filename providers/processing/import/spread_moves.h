#pragma once

#include "algorithms/survey/joining.h"
#include "providers/processing/import/merged_layers.h"

namespace geoelectric {

/// Moves each spread along its line by its offset, in metres. One that lies on the first spread follows that.
void offsetSpreads(MergedLayers& merged, std::vector<double> offsets, Notes& notes);

/// Lays a joined line on the distances and elevations of a file, which describes the whole of it.
void levelJoinedLine(Notes& notes, const QString& path, MergedLayers& merged, JoinedSpreads& group);

}  // namespace geoelectric
