#pragma once

#include <QString>

namespace geoelectric {

// Processing's dialogs are written in Python, so these go through QGIS's interpreter.

void openAlgorithmDialog(const QString& algorithmId);
/// Renames a report in Processing's Results Viewer, where it would be one more "Report".
void nameReport(const QString& name, const QString& path);
void openModelBuilder(const QString& modelFile);

/// Whether a window is running a model with the toolbox's algorithms, or could start one.
bool isModelInUse();

}  // namespace geoelectric
