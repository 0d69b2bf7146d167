#include "providers/processing/framework/overwrite_guard.h"

#include <QDir>
#include <QFileInfo>
#include <QMap>
#include <QRegularExpression>
#include <filesystem>

#include <qgsdatasourceuri.h>

#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
constexpr Qt::CaseSensitivity kPathCase = Qt::CaseInsensitive;
#else
constexpr Qt::CaseSensitivity kPathCase = Qt::CaseSensitive;
#endif

/// Where a file that does not exist would be made.
QString futurePath(QString path) {
  constexpr int kMostLinks = 40;
  for (int i = 0; i < kMostLinks && QFileInfo(path).isSymLink(); ++i) path = QFileInfo(path).symLinkTarget();
  std::error_code error;
  const std::filesystem::path resolved =
      std::filesystem::weakly_canonical(std::filesystem::absolute(path.toStdU16String(), error), error);
  return error ? QFileInfo(path).absoluteFilePath() : QString::fromStdU16String(resolved.u16string());
}

bool overlap(const Location& first, const Location& second) {
  // SQLite's table names ignore case; elsewhere this errs on the safe side.
  if (!first.table.isEmpty() && !second.table.isEmpty() && first.table.compare(second.table, Qt::CaseInsensitive) != 0)
    return false;
  if (first.isFile != second.isFile) return false;
  return first.isFile ? isSameFile(first.store, second.store) : first.store == second.store;
}

}  // namespace

bool isSameFile(const QString& first, const QString& second) {
  const bool exists = QFileInfo::exists(first);
  if (exists != QFileInfo::exists(second)) return false;
  std::error_code error;
  return exists ? std::filesystem::equivalent(first.toStdU16String(), second.toStdU16String(), error)
                : futurePath(first).compare(futurePath(second), kPathCase) == 0;
}

QStringList sideFilesOf(const QString& path) {
  static const QStringList kShapefile{"shp", "shx", "dbf", "prj", "qpj", "cpg", "qix", "sbn", "sbx"};
  static const QMap<QString, QStringList> kSiblings{
      {"shp", kShapefile}, {"dbf", kShapefile}, {"shx", kShapefile},    {"tab", {"dat", "map", "id", "ind"}},
      {"mif", {"mid"}},    {"csv", {"csvt"}},   {"gml", {"xsd", "gfs"}}};
  QStringList files;
  for (const char* ending : {".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal"}) files << path + ending;
  const QString suffix = QFileInfo(path).suffix();
  const QString stem = path.chopped(suffix.size());
  // GDAL looks for them in both cases.
  for (const QString& sibling : kSiblings.value(suffix.toLower())) files << stem + sibling << stem + sibling.toUpper();
  files.removeAll(path);
  return files;
}

std::vector<Location> locationsOfFile(const QString& path) {
  if (path.isEmpty()) return {};
  static const QRegularExpression kArchives("^(/vsi(zip|gzip|tar|7z|rar)/\\{?)+");
  if (path.contains(kArchives)) {
    QString archive = QString(path).remove(kArchives).remove('}');
    while (archive.contains('/') && !QFileInfo(archive).isFile()) archive = archive.section('/', 0, -2);
    return {{path}, {archive.isEmpty() ? path : archive}};
  }
  std::vector<Location> locations{{path}};
  for (const QString& file : sideFilesOf(path)) locations.push_back({file});
  if (const QFileInfo file(path); file.isSymLink()) {
    for (const QString& side : sideFilesOf(file.symLinkTarget())) locations.push_back({side});
  }
  return locations;
}

Location locationOfDatabaseTable(const QString& provider, const QString& uri) {
  const QgsDataSourceUri parts(uri);
  if (provider == "spatialite") return {parts.database(), parts.table()};
  // One server has many names (a service, an alias, an address), so only the database's own name is compared.
  const QString database = parts.database().isEmpty() ? parts.service() : parts.database();
  const QString schema = parts.schema().isEmpty() ? "public" : parts.schema();
  // PostgreSQL cuts a name to the whole letters in its first 63 bytes.
  const auto asStored = [&](QString name) {
    while (provider == "postgres" && name.toUtf8().size() > 63) name.chop(1);
    return name;
  };
  return {provider + ' ' + database, asStored(schema) + '.' + asStored(parts.table()), false};
}

void OverwriteGuard::read(const QString& name, const std::vector<Location>& locations) {
  for (const Location& location : locations) taken_.emplace_back(name, location);
}

void OverwriteGuard::write(const QString& name, const std::vector<Location>& locations) {
  for (const Location& location : locations) {
    for (const auto& [owner, taken] : taken_) {
      if (owner == name || !overlap(location, taken)) continue;
      const bool areTables = !location.table.isEmpty() && !taken.table.isEmpty();
      const QString table = location.table.isEmpty() ? taken.table : location.table;
      if (table.isEmpty())
        throw InputError(msg::tr("%1 would overwrite %2 (%3); give it a file of its own", name, owner, location.store));
      throw InputError(
          areTables ? msg::tr("%1 would overwrite %2 (table \"%3\" of %4); give it a table or a file of its own", name,
                              owner, table, location.store)
                    : msg::tr("%1 would overwrite %2 (table \"%3\" of %4); give each a table or a file of its own",
                              name, owner, table, location.store));
    }
  }
  read(name, locations);
}

}  // namespace geoelectric
