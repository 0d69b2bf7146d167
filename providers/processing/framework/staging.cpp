#include "providers/processing/framework/staging.h"

#include <QDir>
#include <QFileInfo>
#include <filesystem>

#include "providers/layers/notes.h"

namespace geoelectric {

QString Staging::pathFor(const QString& destination) {
  const QFileInfo file(destination);
  auto folder = std::make_unique<QTemporaryDir>(file.absolutePath() + "/.geoelectric-XXXXXX");
  if (!folder->isValid())
    throw InputError("nothing can be written in ", file.absolutePath(), ": ", folder->errorString());
  QString path = folder->filePath(file.fileName());
  folders_.emplace_back(file.absoluteFilePath(), std::move(folder));
  return path;
}

void Staging::commit() {
  for (const auto& [destination, folder] : folders_) {
    // What described the older file would be taken to describe the new one.
    for (const char* sidecar : {".aux.xml", ".ovr", "-wal", "-shm"}) QFile::remove(destination + sidecar);
    const QFileInfo old(destination);
    if (old.suffix().compare("shp", Qt::CaseInsensitive) == 0) {
      for (const char* sidecar : {".prj", ".qix", ".qpj"})
        QFile::remove(old.dir().filePath(old.completeBaseName() + sidecar));
    }
    for (const QFileInfo& file :
         QDir(folder->path()).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
      const QString target = old.dir().filePath(file.fileName());
      std::error_code error;
      std::filesystem::rename(file.absoluteFilePath().toStdU16String(), target.toStdU16String(), error);
      if (error)
        throw InputError(target, " could not be replaced (", error.message(),
                         "); close it in other programs, or choose another name");
    }
  }
  folders_.clear();
}

}  // namespace geoelectric
