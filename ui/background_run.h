#pragma once

#include <QVariantMap>
#include <functional>

class QgsMapLayer;
class QgsMessageBar;

namespace geoelectric {

/// Runs an algorithm as a task. If `parameters` give no destination, every output gets a temporary one. Its layers then
/// join the project, and the message bar links to its files and shows its warnings. `onEnd` gets the layers, or none if
/// it failed.
void runInBackground(const QString& algorithmId, QVariantMap parameters, QgsMessageBar* messages,
                     const std::function<void(const QList<QgsMapLayer*>&)>& onEnd = {});

}  // namespace geoelectric
