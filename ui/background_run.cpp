#include "ui/background_run.h"

#include <QLayout>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>
#include <QUrl>
#include <algorithm>
#include <memory>

#include <qgsapplication.h>
#include <qgsmessagebar.h>
#include <qgsmessagebaritem.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingalgrunnertask.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <qgsprocessingregistry.h>
#include <qgsproject.h>

#include "providers/processing/framework/presentation.h"

namespace geoelectric {
namespace {

/// Written by the task's thread, and read once it has ended.
class KeptFeedback : public QgsProcessingFeedback {
 public:
  void pushWarning(const QString& text) override { warnings << text.toHtmlEscaped(); }
  void reportError(const QString& text, bool /*fatal*/) override { errors << text.toHtmlEscaped(); }

  QStringList warnings;
  QStringList errors;
};

struct RunState {
  QgsProcessingContext context;
  KeptFeedback feedback;
  QString title;
  QMap<QString, QString> fileLabels;
  bool isTemporary = false;
  bool wasCancelled = false;
  QPointer<QgsMessageBarItem> busy;
};

void tellOutcome(const RunState& state, bool succeeded, const QVariantMap& results, QgsMessageBar& bar) {
  const QStringList& warnings = state.feedback.warnings;
  const QString details = "<ul><li>" + (state.feedback.errors + warnings).join("</li><li>") + "</li></ul>";
  if (!succeeded && state.wasCancelled)
    return bar.pushInfo(state.title, QObject::tr("Cancelled; nothing was written."));
  if (!succeeded)
    return bar.pushMessage(state.title, state.feedback.errors.value(0), details, Qgis::MessageLevel::Critical, 0);
  QStringList links;
  for (auto label = state.fileLabels.begin(); label != state.fileLabels.end(); ++label) {
    if (results.contains(label.key()))
      links << QString("<a href=\"%1\">%2</a>")
                   .arg(QUrl::fromLocalFile(results[label.key()].toString()).toString(QUrl::FullyEncoded),
                        label.value());
  }
  const QString done =
      (state.isTemporary ? QObject::tr("Done. These files are temporary: %1") : QObject::tr("Done: %1"))
          .arg(links.join(", "));
  if (warnings.isEmpty())
    return bar.pushMessage(state.title, done, Qgis::MessageLevel::Success, state.isTemporary ? 0 : 20);
  bar.pushMessage(state.title, done + ". " + QObject::tr("Read its %1 warning(s).").arg(warnings.size()), details,
                  Qgis::MessageLevel::Warning, 0);
}

/// A bar with the progress and a button that cancels.
QgsMessageBarItem* showBusy(const QString& title, QgsTask* task, QgsMessageBar& bar) {
  QgsMessageBarItem* item = QgsMessageBar::createMessage(title, QObject::tr("Running in the background…"));
  auto* progress = new QProgressBar;
  auto* cancel = new QPushButton(QObject::tr("Cancel"));
  QObject::connect(task, &QgsTask::progressChanged, progress,
                   [progress](double percent) { progress->setValue(static_cast<int>(percent)); });
  QObject::connect(cancel, &QPushButton::clicked, task, &QgsTask::cancel);
  item->layout()->addWidget(progress);
  item->layout()->addWidget(cancel);
  return bar.pushWidget(item, Qgis::MessageLevel::Info, 0);
}

}  // namespace

void runInBackground(const QString& algorithmId, QVariantMap parameters, QgsMessageBar* messages,
                     const std::function<void(const QList<QgsMapLayer*>&)>& onEnd) {
  const QgsProcessingAlgorithm* algorithm = QgsApplication::processingRegistry()->algorithmById(algorithmId);
  if (!algorithm) return;
  const auto state = std::make_shared<RunState>();
  state->title = algorithm->displayName();
  state->context.setProject(QgsProject::instance());
  const QgsProcessingParameterDefinitions outputs = algorithm->destinationParameterDefinitions();
  const bool hasNone =
      std::ranges::none_of(outputs, [&](const auto* output) { return parameters.contains(output->name()); });
  state->isTemporary = hasNone && !outputs.isEmpty();
  for (const QgsProcessingParameterDefinition* output : hasNone ? outputs : QgsProcessingParameterDefinitions()) {
    const bool isFile = output->type() == QgsProcessingParameterFileDestination::typeName();
    parameters[output->name()] = QVariant::fromValue(
        QgsProcessingOutputLayerDefinition(QgsProcessing::TEMPORARY_OUTPUT, isFile ? nullptr : QgsProject::instance()));
  }
  for (const QgsProcessingOutputDefinition* output : algorithm->outputDefinitions()) {
    if (QStringList{"outputFile", "outputHtml", "outputFolder"}.contains(output->type()))
      state->fileLabels[output->name()] = output->description();
  }
  auto* task = new QgsProcessingAlgRunnerTask(algorithm, parameters, state->context, &state->feedback);
  const auto finish = [state, onEnd, bar = QPointer(messages)](bool succeeded, const QVariantMap& results) {
    if (bar && state->busy) bar->popWidget(state->busy);
    const QList<QgsMapLayer*> layers = succeeded ? loadResults(state->context) : QList<QgsMapLayer*>();
    // Later, or QGIS's own "Task complete" would cover it.
    if (bar) QTimer::singleShot(30, bar, [=] { tellOutcome(*state, succeeded, results, *bar); });
    if (onEnd) onEnd(layers);
  };
  // A task whose inputs could not be taken has cancelled itself, and may never signal its end.
  if (!state->feedback.errors.isEmpty()) {
    delete task;
    return finish(false, {});
  }
  QObject::connect(&state->feedback, &QgsFeedback::canceled, task, [state] { state->wasCancelled = true; });
  state->busy = showBusy(state->title, task, *messages);
  QObject::connect(task, &QgsProcessingAlgRunnerTask::executed, task, finish);
  QgsApplication::taskManager()->addTask(task);
}

}  // namespace geoelectric
