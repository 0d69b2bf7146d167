#include "ui/background_run.h"

#include <QPointer>
#include <QUrl>
#include <memory>

#include <qgsapplication.h>
#include <qgsmessagebar.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingalgrunnertask.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <qgsprocessingregistry.h>
#include <qgsproject.h>

namespace geoelectric {
namespace {

/// Written by the task's thread, and read once it has ended.
class KeptFeedback : public QgsProcessingFeedback {
 public:
  void pushWarning(const QString& text) override { problems << text; }
  void reportError(const QString& text, bool /*fatal*/) override { problems << text; }

  QStringList problems;
};

struct RunState {
  QgsProcessingContext context;
  KeptFeedback feedback;
  QMap<QString, QString> fileLabels;
};

void addResultLayers(RunState& state) {
  const auto layers = state.context.layersToLoadOnCompletion();
  // By the outputs' names, which puts electrodes above readings.
  QMap<QString, QString> identifiers;
  for (auto entry = layers.begin(); entry != layers.end(); ++entry) identifiers[entry->outputName] = entry.key();
  for (const QString& identifier : identifiers) {
    const auto entry = layers.find(identifier);
    QgsMapLayer* layer = state.context.takeResultLayer(entry.key());
    if (!layer) continue;
    layer->setName(entry->name);
    QgsProject::instance()->addMapLayer(layer);
    if (entry->postProcessor()) entry->postProcessor()->postProcessLayer(layer, state.context, &state.feedback);
  }
}

}  // namespace

void runInBackground(const QString& algorithmId, QVariantMap parameters, QgsMessageBar* messages) {
  const QgsProcessingAlgorithm* algorithm = QgsApplication::processingRegistry()->algorithmById(algorithmId);
  if (!algorithm) return;
  const auto state = std::make_shared<RunState>();
  state->context.setProject(QgsProject::instance());
  for (const QgsProcessingParameterDefinition* output : algorithm->destinationParameterDefinitions()) {
    const bool isFile = output->type() == QgsProcessingParameterFileDestination::typeName();
    parameters[output->name()] = QVariant::fromValue(
        QgsProcessingOutputLayerDefinition(QgsProcessing::TEMPORARY_OUTPUT, isFile ? nullptr : QgsProject::instance()));
    if (isFile) state->fileLabels[output->name()] = output->description();
  }
  auto* task = new QgsProcessingAlgRunnerTask(algorithm, parameters, state->context, &state->feedback);
  const auto finish = [state, title = algorithm->displayName(), bar = QPointer(messages)](bool succeeded,
                                                                                          const QVariantMap& results) {
    if (succeeded) addResultLayers(*state);
    if (!bar) return;
    for (const QString& problem : state->feedback.problems.mid(0, 5)) bar->pushWarning(title, problem.toHtmlEscaped());
    QStringList links;
    for (auto label = state->fileLabels.begin(); succeeded && label != state->fileLabels.end(); ++label) {
      if (results.contains(label.key()))
        links << QString("<a href=\"%1\">%2</a>")
                     .arg(QUrl::fromLocalFile(results[label.key()].toString()).toString(QUrl::FullyEncoded),
                          label.value());
    }
    if (succeeded)
      bar->pushMessage(title, QObject::tr("Done. These files are temporary: %1").arg(links.join(", ")),
                       Qgis::MessageLevel::Success, 0);
  };
  QObject::connect(task, &QgsProcessingAlgRunnerTask::executed, task, finish);
  QgsApplication::taskManager()->addTask(task);
}

}  // namespace geoelectric
