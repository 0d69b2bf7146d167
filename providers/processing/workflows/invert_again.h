#pragma once

#include <QVariantMap>

#include "providers/layers/survey.h"

class QgsVectorLayer;

namespace geoelectric {

struct Job {
  QString algorithm;  ///< With its provider
  QVariantMap parameters;
};

/// The id of the inversion that suits a survey: in 3D for an area, for layers for soundings, of the changes for
/// repeats.
QString suitableInversion(const SurveyLayers& survey);

/// The inversion of a project's readings as they now stand, with the settings of the run that made `viewed`, which may
/// be the readings too, and with the ticked boundaries that were drawn on sections. Its results lie beside the
/// readings' file under new names, or are temporary as the readings are. `line` gets the raster. Throws InputError if
/// the electrodes are not known.
Job invertAgain(const QgsVectorLayer& readings, const SurveyLayers& survey, const QgsVectorLayer& viewed,
                const QString& line);

}  // namespace geoelectric
