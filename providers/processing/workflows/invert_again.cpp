#include "providers/processing/workflows/invert_again.h"

#include <QDir>
#include <QRegularExpression>

#include <qgsapplication.h>
#include <qgslayertree.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingregistry.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include "providers/layers/companions.h"
#include "providers/layers/layer_links.h"
#include "providers/layers/notes.h"
#include "providers/layers/result_folder.h"
#include "providers/views/edits.h"

namespace geoelectric {

Job invertAgain(const QgsVectorLayer& readings, const QgsVectorLayer& viewed, const QString& line, bool isArea) {
  QgsProject* project = readings.project();
  QgsProcessingContext context;
  context.setProject(project);
  const QgsVectorLayer* electrodes = findElectrodes(readings, context);
  Origin origin = originOf(viewed);
  if (!origin.algorithm.startsWith("invert"))
    origin = {isArea ? "invertvolume" : "invert", {{"DEM", originOf(readings).settings.value("DEM")}}};
  Job job{"geoelectric:" + origin.algorithm, origin.settings};
  const QgsProcessingAlgorithm* algorithm = QgsApplication::processingRegistry()->algorithmById(job.algorithm);
  if (!project || !electrodes || !algorithm)
    throw InputError(QObject::tr("The electrodes of these readings are not known."));
  job.parameters.insert(
      {{"INPUT", readings.id()}, {"ELECTRODES", electrodes->project() ? electrodes->id() : electrodes->source()}});
  if (algorithm->parameterDefinition("LINE")) job.parameters["LINE"] = line;

  if (const QgsVectorLayer* drawn = findDrawings(*project, Drawing::Boundary, isOnEarth(electrodes->crs()))) {
    const QgsLayerTreeLayer* node = project->layerTreeRoot()->findLayer(drawn->id());
    if (job.parameters.value("INTERFACES") == drawn->id()) job.parameters.remove("INTERFACES");
    if (node && node->isVisible() && drawn->featureCount() > 0 && algorithm->parameterDefinition("INTERFACES"))
      job.parameters["INTERFACES"] = drawn->id();
  }

  const QFileInfo file(fileOf(readings));
  const QString stem = file.completeBaseName().remove(QRegularExpression(R"( readings( \(\d+\))?$)"));
  const bool isKept = file.exists() && QFileInfo(file.path()).isWritable();
  for (const auto& [output, kind, suffix] : {std::array{"OUTPUT", " readings", ".gpkg"},
                                             {"CELLS", " cells", ".gpkg"},
                                             {"LAYERS", " layers", ".gpkg"},
                                             {"SECTION", " section", ".tif"},
                                             {"SLICES", " slices", ".tif"},
                                             {"REPORT", " report", ".html"}}) {
    if (!algorithm->parameterDefinition(output)) continue;
    const QString path = isKept ? unusedPath(file.path(), stem + kind, suffix) : QgsProcessing::TEMPORARY_OUTPUT;
    job.parameters[output] =
        QVariant::fromValue(QgsProcessingOutputLayerDefinition(path, output == QString("REPORT") ? nullptr : project));
  }
  return job;
}

}  // namespace geoelectric
