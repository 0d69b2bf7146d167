#pragma once

#include <QVariantMap>

class QgsVectorLayer;

namespace geoelectric {

struct Job {
  QString algorithm;  ///< With its provider
  QVariantMap parameters;
};

/// The inversion of a project's readings as they now stand, with the settings of the run that made `viewed`, which may
/// be the readings too, and with the ticked boundaries that were drawn on sections. Its results lie beside the
/// readings' file under new names, or are temporary as the readings are. `line` gets the raster. Throws InputError if
/// the electrodes are not known.
Job invertAgain(const QgsVectorLayer& readings, const QgsVectorLayer& viewed, const QString& line, bool isArea);

}  // namespace geoelectric
