#pragma once

#include <vector>

#include "providers/layers/survey.h"

namespace geoelectric {

/// The lines of an electrodes layer, with their terrain and no readings yet.
std::vector<SurveyLine> readElectrodeLines(const InputLayer& layer, const PlacedPoints& points,
                                           const SurveyOptions& options, Notes& notes);

/// The DEM's ground under electrodes, and on past each end for the line's own length. `fixed` are the electrodes.
/// A tolerance of 0 takes 0.5 % of their spacing.
Terrain terrainUnder(const QString& line, const LinePath& path, const Ground& ground,
                     const std::vector<SectionPoint>& fixed, double tolerance, Notes& notes);

/// The electrodes layer of some lines: `line`, `electrode`, `distance` (NULL in an area) and `remote`.
OutputLayer electrodeLayer(std::span<const SurveyLine> lines, bool hasElevation);

}  // namespace geoelectric
