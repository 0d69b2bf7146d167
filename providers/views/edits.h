#pragma once

#include <QPolygonF>
#include <QUndoCommand>
#include <cstdint>
#include <memory>
#include <vector>

#include <qgsfeatureid.h>
#include <qgsgeometry.h>

#include "algorithms/survey/line_path.h"
#include "providers/layers/metric_frame.h"

class QgsProject;
class QgsVectorLayer;

namespace geoelectric {

// What the viewer changes in layers. A change is saved at once, unless the user has the layer open for editing. The
// functions make the change, or throw InputError, and return what undoes it.

/// Marks readings not valid, with a note, or valid again. Null if none changes.
std::unique_ptr<QUndoCommand> flagReadings(QgsVectorLayer& readings, const std::vector<QgsFeatureId>& ids,
                                           bool flagged);

enum class Drawing : std::uint8_t { Boundary, Body };

/// Points by distance and elevation as a LineStringZ or a PolygonZ, which follows the bends of the line.
QgsGeometry liftDrawing(Drawing kind, QPolygonF points, const LinePath& path, const CrsLink& target);

/// The project's layer for such drawings, with a CRS or without; null if it has none.
QgsVectorLayer* findDrawings(const QgsProject& project, Drawing kind, bool hasCrs);
/// The same, made in `crs` if need be: as a file in `folder`, or in memory if that is empty.
QgsVectorLayer& drawingLayer(QgsProject& project, Drawing kind, const QgsCoordinateReferenceSystem& crs,
                             const QString& folder);

std::unique_ptr<QUndoCommand> addDrawing(QgsVectorLayer& layer, const QgsGeometry& geometry, const QString& line);

}  // namespace geoelectric
