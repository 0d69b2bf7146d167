#include "providers/processing/framework/feedback.h"

#include <QRegularExpression>

#include <qgsexception.h>
#include <qgsprocessingalgorithm.h>
#include <qgsprocessingfeedback.h>

namespace geoelectric {

QString messageForUser(const Message& message, const QgsProcessingAlgorithm& algorithm) {
  static const QRegularExpression kId(R"((?<![\w"/.-])[A-Z][A-Z0-9_]{2,}(?![\w"/-]|\.\w))");
  static const QRegularExpression kRemark(R"(\s*[(（].*$)");
  QStringList labels;
  for (auto matches = kId.globalMatch(QString::fromStdString(message.english())); matches.hasNext();) {
    const QString id = matches.next().captured();
    const QgsProcessingParameterDefinition* parameter = algorithm.parameterDefinition(id);
    if (!parameter || parameter->name() != id || parameter->description() == id) continue;
    labels << QObject::tr("%1 is \"%2\"").arg(id, parameter->description().remove(kRemark));
  }
  labels.removeDuplicates();
  const QString text = translated(message);
  return labels.isEmpty() ? text : QObject::tr("%1 [in the dialog, %2]").arg(text, labels.join("; "));
}

void tell(QgsProcessingFeedback* feedback, const QgsProcessingAlgorithm& algorithm, const Message& message,
          Severity severity) {
  if (auto* receiver = dynamic_cast<MessageReceiver*>(feedback)) receiver->receive(message, severity);
  const QString text = messageForUser(message, algorithm);
  if (severity == Severity::Error) throw QgsProcessingException(text);
  if (feedback) severity == Severity::Warning ? feedback->pushWarning(text) : feedback->pushInfo(text);
}

}  // namespace geoelectric
