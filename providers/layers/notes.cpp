#include "providers/layers/notes.h"

#include <QCoreApplication>

namespace geoelectric {

void Notes::add(const Message& message, Severity severity) {
  if (message.empty() || !said_.emplace(severity, message.english()).second) return;
  (severity == Severity::Remark ? remarks_ : warnings_).push_back(message);
  if (listener_) listener_(message, severity);
}

void Notes::warnAbout(const QString& line, const std::vector<Message>& warnings) {
  for (const Message& warning : warnings) warn(aboutLine(line, warning));
}

Message aboutLine(const QString& line, const Message& message) {
  return msg::tr("line %1: %2", line, message);
}

QString inEnglish(const Message& message) {
  return QString::fromStdString(message.english());
}

QString translated(const Message& message) {
  return QString::fromStdString(
      message.text([](const char* source) { return QCoreApplication::translate("msg", source).toStdString(); }));
}

QString translated(const std::exception& error) {
  const auto* ours = dynamic_cast<const InputError*>(&error);
  return ours ? translated(ours->message()) : QString::fromUtf8(error.what());
}

}  // namespace geoelectric
