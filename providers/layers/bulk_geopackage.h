#pragma once

#include "providers/layers/output_layer.h"

namespace geoelectric {

/// Whether a layer is large enough to gain from fillGeoPackage, and is of points with plain fields. Never with
/// GDAL 3.8 or later, which loads the spatial index in bulk itself.
bool suitsBulkFill(const OutputLayer& layer);

/// Writes the rows into a GeoPackage whose only table is their empty one. QGIS converts each row twice and grows the
/// spatial index point by point, which takes most of the time; here the index is packed once, at the end.
void fillGeoPackage(const QString& path, const OutputLayer& layer, const CrsLink& target, const Progress& progress);

}  // namespace geoelectric
