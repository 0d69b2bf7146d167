#include "providers/processing/framework/source_locations.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>
#include <algorithm>
#include <array>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <qgsproviderregistry.h>

namespace geoelectric {
namespace {

void appendLocations(std::vector<Location>& locations, const std::vector<Location>& more) {
  locations.insert(locations.end(), more.begin(), more.end());
}

/// Null unless one of the drivers reads it. Opening just anything would parse large text files again.
GDALDatasetUniquePtr openWith(const QString& path, const char* driver, const char* other) {
  const std::array<const char*, 3> drivers{driver, other, nullptr};
  return GDALDatasetUniquePtr(
      GDALDataset::Open(path.toUtf8().constData(), GDAL_OF_VECTOR | GDAL_OF_RASTER, drivers.data()));
}

/// The first two columns of a query's rows.
QMap<QString, QString> queryPairs(GDALDataset& database, const char* sql) {
  QMap<QString, QString> pairs;
  if (OGRLayer* rows = database.ExecuteSQL(sql, nullptr, nullptr)) {
    for (const auto& row : *rows) pairs[row->GetFieldAsString(0)] = row->GetFieldAsString(1);
    database.ReleaseResultSet(rows);
  }
  return pairs;
}

/// `tables`, with those that `filter` mentions and those under any view among them.
QStringList withUnderlyingTables(GDALDataset& database, QStringList tables, const QString& filter) {
  const QMap<QString, QString> views = queryPairs(database,
                                                  "SELECT lower(name), CASE type WHEN 'view' THEN sql ELSE '' END FROM "
                                                  "sqlite_master WHERE type IN ('table', 'view')");
  const auto addMentioned = [&](const QString& sql) {
    for (auto entry = views.begin(); !sql.isEmpty() && entry != views.end(); ++entry) {
      const QRegularExpression word("(?<!\\w)" + QRegularExpression::escape(entry.key()) + "(?!\\w)",
                                    QRegularExpression::CaseInsensitiveOption);
      if (!tables.contains(entry.key(), Qt::CaseInsensitive) && sql.contains(word)) tables << entry.key();
    }
  };
  if (filter.contains("select", Qt::CaseInsensitive)) addMentioned(filter);
  for (int i = 0; i < tables.size(); ++i) addMentioned(views.value(tables[i].toLower()));
  return tables;
}

/// The tables of a GeoPackage or SQLite file that a layer reads.
QStringList tablesRead(GDALDataset& database, const QVariantMap& parts, bool isRaster) {
  QStringList tables{parts["layerName"].toString()};
  if (tables[0].isEmpty() && isRaster) {
    tables = queryPairs(database, "SELECT table_name, '' FROM gpkg_tile_matrix_set").keys();
  } else if (OGRLayer* layer = tables[0].isEmpty() ? database.GetLayer(parts["layerId"].toInt()) : nullptr) {
    tables[0] = layer->GetName();
  }
  return withUnderlyingTables(database, tables, parts["subset"].toString());
}

/// Adds the files of a dataset, and theirs in turn where they are VRTs.
void addListedFiles(GDALDataset& dataset, std::vector<Location>& locations) {
  const CPLStringList files(dataset.GetFileList());
  for (int i = 0; i < files.size(); ++i) {
    const QString file = files[i];
    if (std::ranges::any_of(locations, [&](const Location& location) { return location.store == file; })) continue;
    // A VRT may name itself in ever longer ways.
    const GDALDatasetUniquePtr inner = QFileInfo(file).isFile() ? openWith(file, "VRT", "OGR_VRT") : nullptr;
    if (inner &&
        std::ranges::any_of(locations, [&](const Location& location) { return isSameFile(location.store, file); }))
      continue;
    appendLocations(locations, locationsOfFile(file));
    if (inner) addListedFiles(*inner, locations);
  }
}

std::vector<Location> locationsOfDataset(const InputSource& source) {
  const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(source.provider, source.uri);
  const QString path = parts["path"].toString();
  if (!parts["vsiPrefix"].toString().isEmpty()) return locationsOfFile(parts["vsiPrefix"].toString() + path);
  const bool isRaster = source.provider == "gdal";
  const QString table = parts["layerName"].toString();
  std::vector<Location> locations;
  if (const GDALDatasetUniquePtr database = QFileInfo(path).isFile() ? openWith(path, "GPKG", "SQLite") : nullptr) {
    for (const QString& name : tablesRead(*database, parts, isRaster)) locations.push_back({path, name});
    return locations.empty() ? locationsOfFile(path) : locations;
  }
  if (!isRaster && QFileInfo(path).isDir()) {
    // A folder of shapefiles, or a file geodatabase.
    const QStringList pattern{(table.isEmpty() ? "*" : table) + ".*"};
    for (const QFileInfo& file : QDir(path).entryInfoList(pattern, QDir::Files))
      appendLocations(locations, locationsOfFile(file.filePath()));
    locations.push_back({path, table});
    return locations;
  }
  static const QStringList kWorkbooks{"xlsx", "ods"};
  if (kWorkbooks.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) return {{path, table}};
  locations = locationsOfFile(path);
  const GDALDatasetUniquePtr dataset =
      isRaster
          ? GDALDatasetUniquePtr(GDALDataset::Open(source.uri.section('|', 0, 0).toUtf8().constData(), GDAL_OF_RASTER))
          : openWith(path, "OGR_VRT", nullptr);
  if (dataset) addListedFiles(*dataset, locations);
  return locations;
}

}  // namespace

std::vector<Location> locationsOf(const InputSource& source) {
  const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
  if (source.provider.isEmpty()) return locationsOfFile(source.uri);
  if (source.provider == "memory" || source.provider == "virtual") return {};
  if (source.provider == "ogr" || source.provider == "gdal") return locationsOfDataset(source);
  if (source.uri.startsWith("file:")) return locationsOfFile(QUrl::fromEncoded(source.uri.toUtf8()).toLocalFile());
  if (source.uri.contains("table=")) return {locationOfDatabaseTable(source.provider, source.uri)};
  const QString path = QgsProviderRegistry::instance()->decodeUri(source.provider, source.uri).value("path").toString();
  return locationsOfFile(path.isEmpty() ? source.uri.section('?', 0, 0) : path);
}

}  // namespace geoelectric
