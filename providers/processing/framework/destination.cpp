#include "providers/processing/framework/destination.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <qgsdatasourceuri.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingutils.h>
#include <qgsproviderregistry.h>

#include "providers/layers/whole_file.h"

namespace geoelectric {
namespace {

using DestinationKind = Destination::Kind;

QgsProcessingOutputLayerDefinition definitionOf(const QVariant& value) {
  if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>())
    return value.value<QgsProcessingOutputLayerDefinition>();
  if (value.userType() == qMetaTypeId<QgsProperty>()) return {value.value<QgsProperty>()};
  return {value.toString()};
}

Destination wholeFile(const QString& path) {
  return {.kind = DestinationKind::File, .path = path, .locations = locationsOfFile(path)};
}

Destination tableOf(const QString& path, const QString& table) {
  return {.kind = DestinationKind::Table, .path = path, .table = table, .locations = {{path, table}}};
}

/// The name of a file's only table. A GeoPackage refuses one that starts with a sign, or as its own tables do.
QString tableNameFor(const QFileInfo& file) {
  static const QRegularExpression kRefused(R"(^([!-/:-@[-^`{-~]|gpkg|sqlite_))",
                                           QRegularExpression::CaseInsensitiveOption);
  const QString name = file.completeBaseName();
  return name.contains(kRefused) ? '_' + name : name;
}

/// The table that a file's path alone stands for, when rows are added to it.
QString firstTable(const QString& path) {
  const GDALDatasetUniquePtr dataset(GDALDataset::Open(path.toUtf8().constData(), GDAL_OF_VECTOR));
  return dataset && dataset->GetLayerCount() > 0 ? dataset->GetLayer(0)->GetName() : QString();
}

/// For `path`, `path|layername=table`, and with `isOgrUri` what follows "ogr:", which updates a file that exists.
Destination fileDestination(const QString& uri, bool isOgrUri, const QgsProcessingOutputLayerDefinition& definition) {
  QString path = uri;
  QString table;
  if (isOgrUri && uri.contains("dbname=")) {
    const QgsDataSourceUri parts(uri);
    path = parts.database();
    table = parts.table();
  } else if (uri.contains('|')) {
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri("ogr", uri);
    path = parts["path"].toString();
    table = parts["layerName"].toString();
  }
  if (!isOgrUri && table.isEmpty() && !definition.useRemapping()) return wholeFile(path);
  if (table.isEmpty()) table = definition.createOptions.value("layerName").toString();
  if (table.isEmpty() && definition.useRemapping()) table = firstTable(path);
  const QFileInfo file(path);
  if (table.isEmpty()) table = tableNameFor(file);
  if (QStringList{"gpkg", "sqlite", "sqlite3", "db", "gdb", "xlsx", "ods"}.contains(file.suffix().toLower()))
    return tableOf(path, table);
  // GDAL takes a folder for a store of shapefiles.
  return wholeFile(file.isDir() ? QDir(path).filePath(table + ".shp") : path);
}

Destination layerDestination(const QString& text, const QgsProcessingOutputLayerDefinition& definition) {
  if (text.startsWith("memory:")) return {.kind = DestinationKind::Memory, .path = text};
  if (text.startsWith("/vsi"))
    return {.kind = DestinationKind::Virtual, .path = text, .locations = locationsOfFile(text)};
  // One letter before the colon is a Windows drive.
  static const QRegularExpression kProvider("^(\\w{2,}):(?://)?(.*)$");
  const QRegularExpressionMatch match = kProvider.match(text);
  if (!match.hasMatch()) return fileDestination(text, false, definition);
  const QString provider = match.captured(1) == "postgis" ? "postgres" : match.captured(1);
  if (provider == "ogr") return fileDestination(match.captured(2), true, definition);
  const Location location = locationOfDatabaseTable(provider, match.captured(2));
  if (location.isFile && !location.table.isEmpty()) return tableOf(location.store, location.table);
  return {.kind = DestinationKind::Server,
          .path = text,
          .provider = provider,
          .uri = match.captured(2),
          .locations = {location}};
}

}  // namespace

Destination destinationOf(const QgsProcessingDestinationParameter& parameter, const QVariant& value,
                          QgsProcessingContext& context) {
  const QgsProcessingOutputLayerDefinition definition = definitionOf(value);
  const bool isLayer = parameter.type() == QgsProcessingParameterFeatureSink::typeName();
  const QString extension = '.' + parameter.defaultFileExtension();
  QString text = definition.sink.valueAsString(context.expressionContext());
  const bool isTemporary = text == QgsProcessing::TEMPORARY_OUTPUT || text.isEmpty();
  if (isTemporary)
    text = isLayer ? "memory:" + parameter.description()
                   : QgsProcessingUtils::generateTempFilename(parameter.name() + extension);
  Destination destination = isLayer ? layerDestination(text, definition) : wholeFile(text);
  if (destination.kind == DestinationKind::File && QFileInfo(destination.path).suffix().isEmpty())
    destination = wholeFile(destination.path + extension);
  if (destination.kind == DestinationKind::Virtual && QFileInfo(destination.path).suffix().isEmpty())
    destination.path += extension;
  destination.appends =
      definition.useRemapping() && (destination.kind == DestinationKind::Server || existsForGdal(destination.path));
  destination.isTemporary = isTemporary;
  destination.definition = definition;
  const QFileInfo file(destination.path);
  if (isLayer && destination.kind == DestinationKind::File && !definition.createOptions.contains("layerName") &&
      QStringList{"gpkg", "sqlite"}.contains(file.suffix().toLower()) && tableNameFor(file) != file.completeBaseName())
    destination.definition.createOptions["layerName"] = tableNameFor(file);
  return destination;
}

}  // namespace geoelectric
