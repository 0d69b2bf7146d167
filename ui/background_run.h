#pragma once

#include <QVariantMap>

class QgsMessageBar;

namespace geoelectric {

/// Runs an algorithm as a task, with temporary outputs. Its layers then join the project, styled, and the message bar
/// links to its files and shows its warnings.
void runInBackground(const QString& algorithmId, QVariantMap parameters, QgsMessageBar* messages);

}  // namespace geoelectric
