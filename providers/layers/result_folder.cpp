#include "providers/layers/result_folder.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

#include <qgsproject.h>

namespace geoelectric {

QString usualResultFolder(const QgsProject* project) {
  if (project && !project->absolutePath().isEmpty())
    return QDir(project->absolutePath()).filePath(fileNameFor(project->baseName()) + " results");
  return QDir(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)).filePath("Geoelectric results");
}

QString unusedName(const QString& name, const std::function<bool(const QString&)>& isTaken) {
  QString result = name;
  for (int number = 2; isTaken(result); ++number) result = name + QString(" (%1)").arg(number);
  return result;
}

QString unusedPath(const QString& folder, const QString& stem, const QString& suffix) {
  const auto pathOf = [&](const QString& name) { return QDir(folder).absoluteFilePath(name + suffix); };
  return pathOf(unusedName(stem, [&](const QString& name) { return QFileInfo::exists(pathOf(name)); }));
}

QString fileNameFor(QString name) {
  static const QRegularExpression kRefused(R"([\x00-\x1f\\/:*?"<>|]|^[. ]+|[. ]+$)");
  return name.replace(" … ", " - ").left(90).replace(kRefused, "_");
}

}  // namespace geoelectric
