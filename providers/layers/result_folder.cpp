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

QString unusedPath(const QString& folder, const QString& stem, const QString& suffix) {
  QString path = QDir(folder).absoluteFilePath(stem + suffix);
  for (int number = 2; QFileInfo::exists(path); ++number)
    path = QDir(folder).absoluteFilePath(stem + QString(" (%1)").arg(number) + suffix);
  return path;
}

QString fileNameFor(QString name) {
  static const QRegularExpression kRefused(R"([\x00-\x1f\\/:*?"<>|]|^[. ]+|[. ]+$)");
  return name.replace(" … ", " - ").left(90).replace(kRefused, "_");
}

}  // namespace geoelectric
