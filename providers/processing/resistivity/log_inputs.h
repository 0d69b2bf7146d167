#pragma once

#include <vector>

#include <qgsprocessingutils.h>

#include "providers/layers/boreholes.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// The boreholes of the parameter `name`.
inline std::vector<Borehole> boreholesOf(Run& run, const QString& name, const QString& role, const MetricFrame& frame) {
  const QString reference = run.origin().settings.value(name).toString();
  LogFile file = logFileOf(QgsProcessingUtils::mapLayerFromString(reference, run.context(), false));
  // Any other kind of value may limit the features.
  file.isWhole = file.isWhole && run.values().value(name).userType() == QMetaType::QString;
  return readBoreholes(run.layer(name, role), frame, run.notes(), file);
}

}  // namespace geoelectric
