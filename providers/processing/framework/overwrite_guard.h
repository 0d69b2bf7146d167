#pragma once

#include <QString>
#include <QStringList>
#include <utility>
#include <vector>

namespace geoelectric {

/// Something that an input is read from or an output is written to.
struct Location {
  QString store;  ///< A file's path, in any spelling, or the name of a database on a server
  QString table;  ///< Empty for the whole store
  bool isFile = true;
};

/// Whether two paths lead to one file, present or yet to be made, through any links.
bool isSameFile(const QString& first, const QString& second);

/// The files that would be taken to describe the one at `path`, such as a shapefile's .dbf, whether they exist or not.
QStringList sideFilesOf(const QString& path);

/// A whole file with its side files. For a path in an archive (/vsizip/…), the archive.
std::vector<Location> locationsOfFile(const QString& path);

/// The table that a database provider's URI names.
Location locationOfDatabaseTable(const QString& provider, const QString& uri);

/// What a run reads and writes. This alone decides whether an output would destroy an input or another output.
class OverwriteGuard {
 public:
  void read(const QString& name, const std::vector<Location>& locations);
  /// Throws InputError if any overlaps what an input or another output uses.
  void write(const QString& name, const std::vector<Location>& locations);

 private:
  std::vector<std::pair<QString, Location>> taken_;
};

}  // namespace geoelectric
