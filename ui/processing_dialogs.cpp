#include "ui/processing_dialogs.h"

#include <QApplication>
#include <QObject>
#include <QTimer>
#include <QWidget>
#include <algorithm>

#include <qgsprocessingutils.h>
#include <qgspythonrunner.h>

namespace geoelectric {
namespace {

/// Later, so that a drop or a menu ends before the dialog opens.
void runPythonSoon(const QString& code) {
  QTimer::singleShot(0, [code] {
    QgsPythonRunner::run(code, QObject::tr("This needs the Processing plugin; enable it in the plugin manager."));
  });
}

QString pythonText(const QString& text) {
  return QgsProcessingUtils::stringToPythonLiteral(text);
}

/// Asked through Python, since QGIS's packages lack a header that the dialogs' class needs. A batch goes on after its
/// window is closed, and a step may be another model.
bool dialogHasToolboxModel() {
  QString answer;
  return QgsPythonRunner::eval(
             "str(any(step.algorithmId().startswith(('geoelectric:', 'model:', 'project:')) "
             "for window in __import__('qgis.core').core.QgsApplication.topLevelWidgets() "
             "if window.inherits('QgsProcessingAlgorithmDialogBase') and hasattr(window, 'algorithm') "
             "and (window.isVisible() or window.cancelButton().isEnabled()) "
             "for step in getattr(window.algorithm(), 'childAlgorithms', dict)().values()))",
             answer) &&
         answer == "True";
}

}  // namespace

bool isModelInUse() {
  if (!qobject_cast<QApplication*>(QCoreApplication::instance())) return false;
  return std::ranges::any_of(QApplication::topLevelWidgets(), [](const QWidget* window) {
    if (window->inherits("QgsModelDesignerDialog")) return window->isVisible();
    return window->inherits("QgsProcessingAlgorithmDialogBase") && dialogHasToolboxModel();
  });
}

void openAlgorithmDialog(const QString& algorithmId) {
  runPythonSoon(QString("import processing\nprocessing.execAlgorithmDialog(%1, {})").arg(pythonText(algorithmId)));
}

void nameReport(const QString& name, const QString& path) {
  runPythonSoon(
      QString(
          "(lambda module: module and [setattr(entry, 'name', %1) for entry in module.resultsList.results if "
          "entry.filename == %2 and entry.name != %1] "
          "and "
          "module.resultsList.resultAdded.emit())(__import__('sys').modules.get('processing.core.ProcessingResults'))")
          .arg(pythonText(name), pythonText(path)));
}

void openModelBuilder(const QString& modelFile) {
  runPythonSoon(QString("from processing.modeler.ModelerDialog import ModelerDialog\n"
                        "(lambda dialog: (dialog.loadModel(%1), dialog.show()))(ModelerDialog.create())")
                    .arg(pythonText(modelFile)));
}

}  // namespace geoelectric
