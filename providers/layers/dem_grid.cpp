#include "providers/layers/dem_grid.h"

#include <cmath>
#include <memory>

#include <gdal.h>
#include <qgsrasterblock.h>
#include <qgsrasterdataprovider.h>
#include <qgsrasterlayer.h>

#include "providers/layers/metric_frame.h"
#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

/// Metres per value as the file states it, else kNoValue.
double statedUnit(GDALDatasetH dataset) {
  const QString unit = QString(GDALGetRasterUnitType(GDALGetRasterBand(dataset, 1))).trimmed().toLower();
  if (unit.contains("ft") || unit.contains("foot") || unit.contains("feet"))
    return unit.contains("us") ? 1200.0 / 3937 : 0.3048;
  if (unit == "m" || unit.startsWith("met")) return 1;
  if (unit == "cm" || unit.startsWith("centimet")) return 0.01;
  if (unit == "mm" || unit.startsWith("millimet")) return 0.001;
  return verticalUnit(GDALGetSpatialRef(dataset));
}

DemGrid gridOfProvider(const QgsRasterDataProvider& shared) {
  const std::shared_ptr<QgsRasterDataProvider> provider(shared.clone());
  provider->enableProviderResampling(false);
  const QgsRectangle extent = provider->extent();
  const auto read = [provider, extent](const DemGrid::Window& window) {
    const PlanPoint cell{extent.width() / window.across, extent.height() / window.down};
    const double left = extent.xMinimum() + window.column * cell.x;
    const double top = extent.yMaximum() - window.row * cell.y;
    const std::unique_ptr<QgsRasterBlock> block(
        provider->block(1, QgsRectangle(left, top - window.height * cell.y, left + window.width * cell.x, top),
                        window.width, window.height));
    std::vector<double> values(static_cast<std::size_t>(window.width) * window.height, kNoValue);
    for (qgssize i = 0; block && block->isValid() && i < values.size(); ++i) {
      if (!block->isNoData(i)) values[i] = block->value(i);
    }
    return values;
  };
  return {provider->xSize(),
          provider->ySize(),
          {extent.xMinimum(), extent.width() / provider->xSize(), 0, extent.yMaximum(), 0,
           -extent.height() / provider->ySize()},
          read};
}

/// QGIS shows a raster that is not north-up through one that is, of its nearest cells, which makes steps of slopes.
DemGrid gridOfTurnedFile(const std::shared_ptr<void>& dataset, const std::array<double, 6>& geoTransform,
                         const QgsRasterDataProvider& provider) {
  const int columns = GDALGetRasterXSize(dataset.get());
  const int rows = GDALGetRasterYSize(dataset.get());
  const auto read = [dataset, columns, rows, hidden = provider.userNoDataValues(1)](const DemGrid::Window& window) {
    GDALRasterBandH band = GDALGetRasterBand(dataset.get(), 1);
    GDALRasterIOExtraArg exact;
    INIT_RASTERIO_EXTRA_ARG(exact);
    exact.bFloatingPointWindowValidity = TRUE;
    exact.dfXOff = 1.0 * window.column * columns / window.across;
    exact.dfYOff = 1.0 * window.row * rows / window.down;
    exact.dfXSize = 1.0 * window.width * columns / window.across;
    exact.dfYSize = 1.0 * window.height * rows / window.down;
    const auto fill = [&](GDALRasterBandH from, void* buffer, GDALDataType type) {
      return GDALRasterIOEx(from, GF_Read, static_cast<int>(exact.dfXOff), static_cast<int>(exact.dfYOff),
                            static_cast<int>(exact.dfXSize), static_cast<int>(exact.dfYSize), buffer, window.width,
                            window.height, type, 0, 0, &exact) == CE_None;
    };
    std::vector<double> values(static_cast<std::size_t>(window.width) * window.height);
    std::vector<GByte> mask(values.size());
    const bool isRead = fill(band, values.data(), GDT_Float64) && fill(GDALGetMaskBand(band), mask.data(), GDT_Byte);
    const double scale = GDALGetRasterScale(band, nullptr);
    const double offset = GDALGetRasterOffset(band, nullptr);
    for (std::size_t i = 0; i < values.size(); ++i) {
      values[i] = values[i] * scale + offset;
      if (!isRead || mask[i] == 0 || QgsRasterRange::contains(values[i], hidden)) values[i] = kNoValue;
    }
    return values;
  };
  return {columns, rows, geoTransform, read};
}

}  // namespace

PlanPoint DemGrid::indexOf(PlanPoint mapPoint) const {
  const std::array<double, 6>& t = geoTransform;
  const PlanPoint p{mapPoint.x - t[0], mapPoint.y - t[3]};
  const double area = t[1] * t[5] - t[2] * t[4];
  return {(p.x * t[5] - p.y * t[2]) / area, (p.y * t[1] - p.x * t[4]) / area};
}

DemGrid openDemGrid(const QgsRasterLayer& layer) {
  const QgsRasterDataProvider* provider = layer.dataProvider();
  if (!provider || provider->bandCount() < 1 || provider->xSize() < 1 || provider->ySize() < 1)
    throw InputError(
        msg::tr("the DEM \"%1\" is not a grid of elevations; choose a raster file, not a web map", layer.name()));
  std::shared_ptr<void> dataset;
  if (GDALDatasetH opened =
          layer.providerType() == "gdal" ? GDALOpen(layer.source().toUtf8().constData(), GA_ReadOnly) : nullptr)
    dataset.reset(opened, GDALClose);
  const bool isFile = dataset && GDALGetRasterCount(dataset.get()) > 0;
  std::array<double, 6> t{};
  const bool isTurned = isFile && GDALGetGeoTransform(dataset.get(), t.data()) == CE_None &&
                        (t[1] < 0 || t[2] != 0 || t[4] != 0 || t[5] > 0);
  DemGrid grid = isTurned ? gridOfTurnedFile(dataset, t, *provider) : gridOfProvider(*provider);
  if (isFile) grid.unit = statedUnit(dataset.get());
  if (std::isnan(grid.unit)) grid.unit = verticalUnit(layer.crs());
  return grid;
}

}  // namespace geoelectric
