#include "ui/processing_dialogs.h"

#include <QObject>
#include <QTimer>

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

}  // namespace

void openAlgorithmDialog(const QString& algorithmId, const QString& input) {
  runPythonSoon(QString("import processing\nprocessing.execAlgorithmDialog(%1, {%2})")
                    .arg(pythonText(algorithmId), input.isEmpty() ? QString() : "'INPUT': " + pythonText(input)));
}

void openModelBuilder(const QString& modelFile) {
  runPythonSoon(QString("from processing.modeler.ModelerDialog import ModelerDialog\n"
                        "(lambda dialog: (dialog.loadModel(%1), dialog.show()))(ModelerDialog.create())")
                    .arg(pythonText(modelFile)));
}

}  // namespace geoelectric
