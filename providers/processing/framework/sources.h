#pragma once

#include <QList>
#include <QVariantMap>
#include <vector>

#include "providers/processing/framework/overwrite_guard.h"

class QgsMapLayer;
class QgsProcessingAlgorithm;
class QgsProcessingContext;
class QgsProcessingParameterDefinition;

namespace geoelectric {

/// The layers that a parameter names, in any of the ways that Processing allows. Empty if it takes no layers.
QList<QgsMapLayer*> layersOf(const QgsProcessingParameterDefinition& parameter, const QVariantMap& values,
                             QgsProcessingContext& context);
/// The paths that a parameter names. Empty if it takes no files.
QStringList filesOf(const QgsProcessingParameterDefinition& parameter, const QVariantMap& values,
                    QgsProcessingContext& context);

/// Where an input's data are kept.
struct InputSource {
  QString name;      ///< The parameter's
  QString provider;  ///< Empty for a plain file
  QString uri;
};

/// Every layer and file that a run is given, with the layers that those are joined to or built from. In a model, also
/// the model's own layers. Call it on the layers' thread.
std::vector<InputSource> inputSources(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values,
                                      QgsProcessingContext& context);

}  // namespace geoelectric
