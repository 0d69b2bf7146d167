#include "providers/processing/workflows/invert_again.h"

#include <QDir>
#include <QRegularExpression>
#include <algorithm>
#include <array>

#include <qgsapplication.h>
#include <qgslayertree.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingregistry.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include "algorithms/resistivity/sounding/spreads.h"
#include "providers/layers/companions.h"
#include "providers/layers/layer_links.h"
#include "providers/layers/notes.h"
#include "providers/layers/result_folder.h"
#include "providers/layers/survey_times.h"
#include "providers/views/edits.h"

namespace geoelectric {

QString suitableInversion(const SurveyLayers& survey) {
  const auto isSounding = [](const SurveyLine& line) { return std::isfinite(middleOfSounding(line.survey)); };
  const auto isRepeated = [&](const SurveyLine& line) { return splitByTime(survey, line).size() > 1; };
  if (std::ranges::any_of(survey.lines, &SurveyLine::isArea)) return "invertvolume";
  if (std::ranges::all_of(survey.lines, isSounding)) return "invertsoundings";
  return std::ranges::all_of(survey.lines, isRepeated) ? "inverttimelapse" : "invert";
}

Job invertAgain(const QgsVectorLayer& readings, const SurveyLayers& survey, const QgsVectorLayer& viewed,
                const QString& line) {
  QgsProject* project = readings.project();
  QgsProcessingContext context;
  context.setProject(project);
  const QgsVectorLayer* electrodes = findElectrodes(readings, context);
  Origin origin = originOf(viewed);
  if (!origin.algorithm.startsWith("invert"))
    origin = {suitableInversion(survey), {{"DEM", originOf(readings).settings.value("DEM")}}};
  Job job{"geoelectric:" + origin.algorithm, origin.settings};
  const QgsProcessingAlgorithm* algorithm = QgsApplication::processingRegistry()->algorithmById(job.algorithm);
  if (!project || !electrodes || !algorithm)
    throw InputError(msg::tr("The electrodes of these readings are not known."));
  job.parameters.insert({{"INPUT", readings.id()}, {"ELECTRODES", referenceTo(*electrodes)}});
  const bool hasRaster = origin.algorithm != "invertsoundings" && origin.algorithm != "invertvolume";
  if (hasRaster && std::ranges::count(survey.lines, line, &SurveyLine::name) > 0) job.parameters["LINE"] = line;

  if (const QgsVectorLayer* drawn = findDrawings(*project, Drawing::Boundary, isOnEarth(electrodes->crs()))) {
    const QgsLayerTreeLayer* node = project->layerTreeRoot()->findLayer(drawn->id());
    QStringList interfaces = job.parameters.value("INTERFACES").toStringList();
    interfaces.removeAll(drawn->id());
    if (node && node->isVisible() && drawn->featureCount() > 0) interfaces << drawn->id();
    job.parameters.remove("INTERFACES");
    if (!interfaces.isEmpty() && algorithm->parameterDefinition("INTERFACES"))
      job.parameters["INTERFACES"] = QVariant(interfaces).toList();
  }

  const QFileInfo file(fileOf(readings));
  const QString stem = file.completeBaseName().remove(QRegularExpression(R"( readings( \(\d+\))?$)"));
  const bool isKept = file.exists() && QFileInfo(file.path()).isWritable();
  for (const auto& [output, kind, suffix] : {std::array{"OUTPUT", " readings", ".gpkg"},
                                             {"CELLS", " cells", ".gpkg"},
                                             {"LAYERS", " layers", ".gpkg"},
                                             {"SECTION", " section", ".tif"},
                                             {"RATIO_SECTION", " ratio", ".tif"},
                                             {"SLICES", " slices", ".tif"},
                                             {"REPORT", " report", ".html"}}) {
    if (!algorithm->parameterDefinition(output) || (output == QString("SECTION") && !hasRaster)) continue;
    const QString path = isKept ? unusedPath(file.path(), stem + kind, suffix) : QgsProcessing::TEMPORARY_OUTPUT;
    job.parameters[output] =
        QVariant::fromValue(QgsProcessingOutputLayerDefinition(path, output == QString("REPORT") ? nullptr : project));
  }
  return job;
}

}  // namespace geoelectric
