#pragma once

#include <QString>

namespace geoelectric {

// Processing's dialogs are written in Python, so these go through QGIS's interpreter.

/// With INPUT filled in, unless `input` is empty.
void openAlgorithmDialog(const QString& algorithmId, const QString& input = {});
void openModelBuilder(const QString& modelFile);

/// Whether a window is running a model with the toolbox's algorithms, or could start one.
bool isModelInUse();

}  // namespace geoelectric
