#include "providers/processing/framework/layer_writing.h"

#include <array>
#include <memory>
#include <optional>
#include <unordered_set>

#include <gdal.h>
#include <qgsprocessingcontext.h>

#include "providers/layers/bulk_geopackage.h"
#include "providers/layers/notes.h"
#include "providers/layers/whole_file.h"

namespace geoelectric {
namespace {

std::unique_ptr<QgsFeatureSink> openSink(const PendingLayer& pending, const QString& sink,
                                         QgsProcessingContext& context, QString& identifier) {
  const Destination& destination = *pending.destination;
  QgsProcessingOutputLayerDefinition definition(sink);
  definition.createOptions = destination.definition.createOptions;
  if (destination.appends) {
    QgsRemappingSinkDefinition remapping = destination.definition.remappingDefinition();
    remapping.setSourceCrs(pending.target.crs());
    definition.setRemappingDefinition(remapping);
  }
  // Merged layers repeat their fid, which a GeoPackage refuses.
  const std::vector<double> keys = pending.layer.numbers("fid");
  const bool keysRepeat = std::unordered_set(keys.begin(), keys.end()).size() < keys.size();
  const auto flags = keysRepeat ? QgsFeatureSink::RegeneratePrimaryKey : QgsFeatureSink::SinkFlags();
  std::unique_ptr<QgsFeatureSink> writer(QgsProcessingParameters::parameterAsSink(
      pending.parameter, QVariant::fromValue(definition), pending.layer.fields(), pending.layer.wkbType(),
      pending.target.crs(), context, identifier, flags));
  if (!writer) throw InputError(msg::tr("QGIS could not create such a layer"));
  return writer;
}

/// In all the layers of a file; nothing for a format that GDAL only writes.
std::optional<std::size_t> rowsInFile(const QString& path) {
  const GdalFailures unheard;
  const std::array<const char*, 2> options{"@WRITE_GFS=NO", nullptr};
  GDALDatasetH dataset = GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, options.data(), nullptr);
  if (!dataset) return std::nullopt;
  std::size_t rows = 0;
  for (int i = 0; i < GDALDatasetGetLayerCount(dataset); ++i)
    rows += std::max<GIntBig>(OGR_L_GetFeatureCount(GDALDatasetGetLayer(dataset, i), TRUE), 0);
  GDALClose(dataset);
  return rows;
}

}  // namespace

QString writeMemoryLayer(const PendingLayer& pending, QgsProcessingContext& context, const Progress& progress) {
  QString identifier;
  pending.layer.writeTo(*openSink(pending, pending.destination->path, context, identifier), pending.target, progress,
                        false);
  // A layer in memory that is given no CRS takes WGS 84.
  if (QgsMapLayer* layer = context.temporaryLayerStore()->mapLayer(identifier);
      layer && !pending.target.crs().isValid())
    layer->setCrs(QgsCoordinateReferenceSystem());
  return identifier;
}

void writeLayerFile(const PendingLayer& pending, const QString& path, const QString& older,
                    QgsProcessingContext& context, const Progress& progress) {
  const bool appends = pending.destination->appends;
  const MemoryFolder folder;
  const QString draft = folder.pathLike(path);
  if (appends) folder.load(QStringList(older) + sideFilesOf(older));
  const std::size_t before = appends ? rowsInFile(draft).value_or(0) : 0;
  // SQLite checks its own writes, so a large layer need not be held in memory twice.
  const bool isBulk = path.endsWith(".gpkg") && !path.startsWith("/vsi") && !appends && suitsBulkFill(pending.layer);

  QString identifier;
  std::unique_ptr<QgsFeatureSink> writer = openSink(pending, draft, context, identifier);
  if (!isBulk) pending.layer.writeTo(*writer, pending.target, progress, path.endsWith(".csv", Qt::CaseInsensitive));
  {
    const GdalFailures failures;
    writer.reset();
    // QGIS may add rows through a layer that it keeps open.
    if (appends) context.temporaryLayerStore()->removeMapLayer(identifier);
    failures.check();
  }
  const std::size_t due = before + pending.layer.size();
  if (const std::size_t found = isBulk ? due : rowsInFile(draft).value_or(due); found < due)
    throw InputError(
        msg::tr("this format would keep only %1 of the %2 rows, as some formats need a CRS, or a place for every row; "
                "use a GeoPackage",
                found, due));
  folder.saveBeside(path);
  if (isBulk) fillGeoPackage(path, pending.layer, pending.target, progress);
}

}  // namespace geoelectric
