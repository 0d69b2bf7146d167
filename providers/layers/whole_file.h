#pragma once

#include <QString>
#include <QStringList>
#include <string>
#include <string_view>

#include "algorithms/core/error.h"

namespace geoelectric {

// Many of GDAL's drivers and Qt's painters ignore a write that the disk refuses. So a result is made in memory, and
// reaches the disk only through this file, which checks every byte.

/// Puts all of `content` at `path`, or throws InputError with the system's reason and leaves the path as it was.
void writeWholeFile(const QString& path, std::string_view content);
inline void writeWholeFile(const QString& path, const QByteArray& content) {
  writeWholeFile(path, std::string_view(content.constData(), static_cast<std::size_t>(content.size())));
}

/// The error for a write that has just failed. SQLite reports only "disk I/O error" where the system knows more.
InputError refusedWrite(const std::string& reported);

/// Whether there is such a file or folder, on a disk or in one of GDAL's virtual file systems.
bool existsForGdal(const QString& path);

/// A folder in GDAL's memory file system, which goes with this object.
class MemoryFolder {
 public:
  MemoryFolder();
  ~MemoryFolder();
  MemoryFolder(const MemoryFolder&) = delete;
  MemoryFolder& operator=(const MemoryFolder&) = delete;

  /// The path in here that has the same file name as `path`.
  QString pathLike(const QString& path) const;
  /// Copies in those of the files and folders that exist.
  void load(const QStringList& paths) const;
  /// Writes all that it holds into the folder of `path`, which may be one of GDAL's virtual ones.
  void saveBeside(const QString& path) const;

 private:
  QString path_;
};

/// Keeps the first failure that GDAL reports on this thread during its life: some calls, such as closing a file, have
/// no other way to report one.
class GdalFailures {
 public:
  GdalFailures();
  ~GdalFailures();
  GdalFailures(const GdalFailures&) = delete;
  GdalFailures& operator=(const GdalFailures&) = delete;

  /// Throws it as an InputError, if there has been one.
  void check() const;
  /// The same, and also if a call says that it has not `succeeded`. The first failure is the cause of any later one.
  void require(bool succeeded) const;

 private:
  Message first_;
};

}  // namespace geoelectric
