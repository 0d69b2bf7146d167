#include "providers/processing/framework/staging.h"

#include <QDir>
#include <QFileInfo>
#include <filesystem>

#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

std::error_code renameFile(const QString& from, const QString& to) {
  std::error_code error;
  std::filesystem::rename(from.toStdU16String(), to.toStdU16String(), error);
  return error;
}

}  // namespace

Staging::~Staging() {
  for (auto move = moves_.rbegin(); move != moves_.rend(); ++move) {
    if (!renameFile(move->second, move->first)) continue;
    // The folders may now hold the only copy of an older file.
    for (const Entry& entry : entries_) entry.folder->setAutoRemove(false);
  }
}

std::vector<std::pair<QString, QString>> Staging::Entry::files() const {
  std::vector<std::pair<QString, QString>> result;
  for (const QFileInfo& file :
       QDir(folder->filePath("new")).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot))
    result.emplace_back(file.filePath(), QFileInfo(destination).path() + '/' + file.fileName());
  return result;
}

QString Staging::pathFor(const QString& name, const QString& destination) {
  const QFileInfo file(destination);
  auto folder = std::make_unique<QTemporaryDir>(QDir::current().filePath(file.path()) + "/.geoelectric-XXXXXX");
  if (!folder->isValid() || !QDir(folder->path()).mkdir("new") || !QDir(folder->path()).mkdir("old"))
    throw InputError("nothing can be written in ", file.absolutePath(), ": ", folder->errorString());
  QString path = folder->filePath("new/" + file.fileName());
  entries_.push_back({name, destination, std::move(folder)});
  return path;
}

QString Staging::copyOf(const QString& name, const QString& destination) {
  QString path = pathFor(name, destination);
  for (const QString& file : sideFilesOf(destination) + QStringList(destination)) {
    const QString copy = QFileInfo(path).dir().filePath(QFileInfo(file).fileName());
    if (QFileInfo(file).isFile() && !QFileInfo::exists(copy) && !QFile::copy(file, copy))
      throw InputError(name, " cannot be added to ", file, ", which could not be copied; check the free space");
  }
  return path;
}

void Staging::claim(Claims& claims) const {
  for (const Entry& entry : entries_) {
    for (const auto& [staged, target] : entry.files()) {
      if (QFileInfo(target).fileName() != QFileInfo(entry.destination).fileName()) claims.write(entry.name, {{target}});
    }
  }
}

void Staging::move(const QString& from, const QString& to, const QString& shownAs) {
  if (const std::error_code error = renameFile(from, to))
    throw InputError(shownAs, " could not be replaced (", error.default_error_condition().message(),
                     "); close it in other programs, or choose another name");
  moves_.emplace_back(from, to);
}

void Staging::place() {
  for (const Entry& entry : entries_) {
    const std::vector<std::pair<QString, QString>> files = entry.files();
    // What described the older file would be taken to describe the new one.
    QStringList older = sideFilesOf(entry.destination);
    for (const auto& [staged, target] : files) older.prepend(target);
    for (const QString& path : older) {
      // A folder in the way is never ours to remove: the move onto it fails.
      if (const QFileInfo file(path); file.isFile() || file.isSymLink())
        move(path, entry.folder->filePath("old/" + file.fileName()), path);
    }
    for (const auto& [staged, target] : files) move(staged, target, target);
  }
}

}  // namespace geoelectric
