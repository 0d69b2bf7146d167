#include "providers/processing/framework/staging.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <algorithm>
#include <filesystem>

#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

std::error_code renameFile(const QString& from, const QString& to) {
  std::error_code error;
  std::filesystem::rename(from.toStdU16String(), to.toStdU16String(), error);
  return error;
}

constexpr const char* kStagingPrefix = ".geoelectric-";

QFileInfoList everythingIn(const QString& folder) {
  return QDir(folder).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot);
}

std::unique_ptr<QLockFile> stagingLock(const QString& folder) {
  auto lock = std::make_unique<QLockFile>(folder + "/lock");
  // A process on this computer is known to be alive or not. One on another is given a day.
  lock->setStaleLockTime(24 * 3600 * 1000);
  return lock;
}

/// False if a file that is still needed stays in the staging folder.
bool undoOrFinishMoves(const QString& staging, const QDir& folder) {
  const QFileInfoList older = everythingIn(staging + "/old");
  const QFileInfoList newer = everythingIn(staging + "/new");
  if (older.isEmpty() || newer.isEmpty()) return true;
  const auto isVacant = [&](const QFileInfo& file) { return !folder.exists(file.fileName()); };
  return std::ranges::all_of(std::ranges::all_of(older, isVacant) ? older : newer, [&](const QFileInfo& file) {
    return !isVacant(file) || !renameFile(file.filePath(), folder.filePath(file.fileName()));
  });
}

}  // namespace

void clearAbandonedStaging(const QString& folder) {
  const QStringList pattern(kStagingPrefix + QString("??????"));
  for (const QFileInfo& found : QDir(folder).entryInfoList(pattern, QDir::Dirs | QDir::Hidden | QDir::NoSymLinks)) {
    const QString staging = found.filePath();
    // A folder with no lock may be about to get one, or be in use by release 0.2.0, which takes none.
    if (!QFileInfo::exists(staging + "/lock") && found.lastModified().secsTo(QDateTime::currentDateTime()) < 600)
      continue;
    const std::unique_ptr<QLockFile> lock = stagingLock(staging);
    if (!lock->tryLock() || !undoOrFinishMoves(staging, folder)) continue;
    for (const char* part : {"/old", "/new"}) QDir(staging + part).removeRecursively();
    lock->unlock();
    QDir().rmdir(staging);
  }
}

Staging::~Staging() {
  for (auto move = moves_.rbegin(); move != moves_.rend(); ++move) {
    if (!renameFile(move->second, move->first)) continue;
    // The folders may now hold the only copy of an older file.
    for (const Entry& entry : entries_) entry.folder->setAutoRemove(false);
  }
}

std::vector<std::pair<QString, QString>> Staging::Entry::files() const {
  std::vector<std::pair<QString, QString>> result;
  for (const QFileInfo& file : everythingIn(folder->filePath("new")))
    result.emplace_back(file.filePath(), QFileInfo(destination).path() + '/' + file.fileName());
  return result;
}

QString Staging::pathFor(const QString& name, const QString& destination, bool isCopy) {
  const QFileInfo file(destination);
  clearAbandonedStaging(file.path());
  auto folder =
      std::make_unique<QTemporaryDir>(QDir::current().filePath(file.path()) + '/' + kStagingPrefix + "XXXXXX");
  std::error_code error;
  for (const char* part : {"new", "old"}) {
    if (folder->isValid() && !error) std::filesystem::create_directory(folder->filePath(part).toStdU16String(), error);
  }
  if (!folder->isValid() || error)
    throw InputError(msg::tr("nothing can be written in %1: %2", file.absolutePath(),
                             error ? error.default_error_condition().message() : folder->errorString().toStdString()));
  std::unique_ptr<QLockFile> lock = stagingLock(folder->path());
  lock->tryLock();
  QString path = folder->filePath("new/" + file.fileName());
  entries_.push_back({name, destination, isCopy, std::move(folder), std::move(lock)});
  return path;
}

void Staging::checkSideFiles(OverwriteGuard& guard) const {
  for (const Entry& entry : entries_) {
    for (const auto& [staged, target] : entry.files()) {
      if (QFileInfo(target).fileName() != QFileInfo(entry.destination).fileName()) guard.write(entry.name, {{target}});
    }
  }
}

void Staging::move(const QString& from, const QString& to, const QString& shownAs) {
  if (const std::error_code error = renameFile(from, to))
    throw InputError(msg::tr("%1 could not be replaced (%2); close it in other programs, or choose another name",
                             shownAs, error.default_error_condition().message()));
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
      if (const QFileInfo file(path);
          file.isFile() || file.isSymLink() ||
          (entry.isCopy && file.isDir() && file.fileName() == QFileInfo(entry.destination).fileName()))
        move(path, entry.folder->filePath("old/" + file.fileName()), path);
    }
    for (const auto& [staged, target] : files) move(staged, target, target);
  }
}

}  // namespace geoelectric
