#pragma once

#include <QString>

#include "providers/layers/metric_frame.h"

class QgsFields;
class QgsProcessingContext;
class QgsVectorLayer;

namespace geoelectric {

// Finds the layers that belong with one. A link is followed if there is one. Otherwise the layers of the project, then
// those in the layer's own file and beside it, are tried against its geometry, and a doubtful match is no match.
// Layers that have to be opened are kept by `context`. Call these on the layers' thread.

/// The link by which other results would refer to a layer of these fields; empty if none does.
QString roleOfFields(const QgsFields& fields);
bool holdsReadings(const QgsVectorLayer& layer);
bool holdsElectrodes(const QgsVectorLayer& layer);

/// The electrodes of readings, or of a section's cells; null if they cannot be told.
QgsVectorLayer* findElectrodes(const QgsVectorLayer& layer, QgsProcessingContext& context);

/// The readings that a section's cells were made from, or null.
QgsVectorLayer* findReadings(const QgsVectorLayer& cells, QgsProcessingContext& context);

/// Those of the context's project.
ProjectTransforms transformsOf(const QgsProcessingContext& context);

}  // namespace geoelectric
