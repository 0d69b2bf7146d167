#include "providers/layers/rasters.h"

#include <algorithm>
#include <cmath>

#include <gdal_priv.h>

#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "algorithms/section/section_field.h"
#include "providers/figures/colour_scale.h"
#include "providers/layers/notes.h"
#include "providers/layers/whole_file.h"

namespace geoelectric {
namespace {

QString exactText(double value) {
  return QString::number(value, 'g', 15);
}

/// Pixels along one axis: as fine as the smaller cells, so that an even grid of cells is copied as it is.
int pixelsAlong(double length, const std::vector<Cell>& cells, double Cell::*size, int fewest) {
  std::vector<double> sizes;
  std::ranges::transform(cells, std::back_inserter(sizes), size);
  const double count = std::max(1.0, std::round(length / quantile(sizes, 0.1)));
  // An odd factor keeps a pixel on each cell's centre.
  const double factor = 2 * std::ceil((fewest / count - 1) / 2) + 1;
  return static_cast<int>(std::min(count * std::max(factor, 1.0), 4000.0));
}

/// A raster's longitudes run on past 180°, where those of points start again at −180°.
PlanPoint unbrokenOnMap(const CrsLink& target, PlanPoint metres) {
  PlanPoint point = target.resultOnMap(metres);
  if (target.crs().isGeographic()) point.x -= 360 * std::round((point.x - target.resultOnMap({}).x) / 360);
  return point;
}

/// From one end of a section to the other. A route that turns back would be squeezed between its ends, to nothing if it
/// is closed, so it is unrolled at its true length, the way that it sets out.
LinePath hingeOf(const LinePath& path, const SectionExtent& extent) {
  const PlanPoint start = path.pointAt(extent.left);
  const PlanPoint end = path.pointAt(extent.right);
  const double length = extent.right - extent.left;
  if (planDistance(start, end) > length / 2) return LinePath({start, end});
  const PlanPoint way = path.directionAt(extent.left);
  return LinePath({start, {start.x + length * way.x, start.y + length * way.y}});
}

/// Sets a north-up extent that holds the grid's cells, with pixels about as large as its steps.
void frameGrid(OutputRaster& raster, const Grid& grid, const CrsLink& target) {
  const auto columns = static_cast<double>(grid.columns);
  const auto rows = static_cast<double>(grid.rows);
  QgsRectangle extent(kInfinity, kInfinity, -kInfinity, -kInfinity, false);
  for (const double column : {-0.5, columns / 2, columns - 0.5}) {
    for (const double row : {-0.5, rows / 2, rows - 0.5}) {
      const PlanPoint p = unbrokenOnMap(target, grid.pointAt(column, row));
      extent = QgsRectangle(std::min(extent.xMinimum(), p.x), std::min(extent.yMinimum(), p.y),
                            std::max(extent.xMaximum(), p.x), std::max(extent.yMaximum(), p.y), false);
    }
  }
  const auto metresBetween = [&](PlanPoint from, PlanPoint to) {
    return planDistance(target.toMetres(from), target.toMetres(to));
  };
  const QgsPointXY centre = extent.center();
  const double step = std::min(grid.columnStep, grid.rowStep);
  const double width =
      std::max(1.0, std::round(metresBetween({extent.xMinimum(), centre.y()}, {extent.xMaximum(), centre.y()}) / step));
  const double height =
      std::max(1.0, std::round(metresBetween({centre.x(), extent.yMinimum()}, {centre.x(), extent.yMaximum()}) / step));
  requireWithin(width * height * static_cast<double>(raster.bands.size()), kMostRasterCells, msg::tr("raster cells"),
                msg::tr("ask for fewer depths or a coarser grid"));
  raster.columns = static_cast<int>(width);
  raster.rows = static_cast<int>(height);
  raster.geoTransform = {extent.xMinimum(), extent.width() / width, 0, extent.yMaximum(), 0, -extent.height() / height};
}

}  // namespace

OutputRaster sectionRaster(const LineSection& section, const QStringList& fields, const CrsLink& target) {
  OutputRaster raster{.crs = target.crs()};
  for (const QString& name : fields) {
    const std::vector<double>& values = section.values(name);
    const SectionField field(section.cells, values,
                             ColourScale::forField(name, values).logarithmic && quantile(values, 0) > 0);
    const SectionExtent& extent = field.extent();
    raster.columns = pixelsAlong(extent.right - extent.left, section.cells, &Cell::width, 200);
    raster.rows = pixelsAlong(extent.top - extent.bottom, section.cells, &Cell::height, 100);
    const double across = (extent.right - extent.left) / raster.columns;
    const double down = (extent.top - extent.bottom) / raster.rows;
    OutputRaster::Band& band = raster.bands.emplace_back(OutputRaster::Band{
        .description = name, .field = name, .cells = resolvedValues(values, section.values("confidence"))});
    for (int row = 0; row < raster.rows; ++row) {
      for (int column = 0; column < raster.columns; ++column)
        band.values.push_back(static_cast<float>(
            field.atElevation(extent.left + (column + 0.5) * across, extent.top - (row + 0.5) * down)));
    }

    const LinePath hinge = hingeOf(section.path, extent);
    const PlanPoint origin = unbrokenOnMap(target, hinge.pointAt(0));
    const PlanPoint along = unbrokenOnMap(target, hinge.pointAt(hinge.length()));
    const PlanPoint aside = unbrokenOnMap(target, hinge.pointAt(0, extent.bottom - extent.top));
    raster.geoTransform = {origin.x, (along.x - origin.x) / raster.columns, (aside.x - origin.x) / raster.rows,
                           origin.y, (along.y - origin.y) / raster.columns, (aside.y - origin.y) / raster.rows};
    raster.metadata = {{"LINE", section.name},
                       {"DISTANCE_START", exactText(extent.left)},
                       {"DISTANCE_STEP", exactText(across)},
                       {"ELEVATION_TOP", exactText(extent.top)},
                       {"ELEVATION_STEP", exactText(down)}};
    if (!section.ordinate.isEmpty()) raster.metadata["ORDINATE"] = section.ordinate;
  }
  return raster;
}

Message describeDepth(double depth) {
  return msg::tr("depth %1 m", depth);
}

OutputRaster mapRaster(const Grid& grid, std::span<const Slice> slices, const CrsLink& target,
                       const Progress& progress) {
  OutputRaster raster{.crs = target.crs()};
  for (const Slice& slice : slices) {
    raster.bands.push_back({slice.description});
    if (std::isfinite(slice.depth)) raster.bands.back().metadata["DEPTH"] = exactText(slice.depth);
  }
  frameGrid(raster, grid, target);
  for (OutputRaster::Band& band : raster.bands)
    band.values.reserve(static_cast<std::size_t>(raster.columns) * raster.rows);
  const std::array<double, 6>& t = raster.geoTransform;
  for (int row = 0; row < raster.rows; ++row) {
    progress.set(static_cast<double>(row) / raster.rows);
    for (int column = 0; column < raster.columns; ++column) {
      const PlanPoint index = grid.indexOf(target.toMetres({t[0] + (column + 0.5) * t[1], t[3] + (row + 0.5) * t[5]}));
      for (std::size_t i = 0; i < slices.size(); ++i)
        raster.bands[i].values.push_back(static_cast<float>(sampleGrid(grid, slices[i].values, index)));
    }
  }
  return raster;
}

void writeGeoTiff(const OutputRaster& raster, const QString& path) {
  const MemoryFolder folder;
  const GdalFailures failures;
  const std::array<const char*, 4> options{"COMPRESS=DEFLATE", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", nullptr};
  GDALDriver* driver = GetGDALDriverManager()->GetDriverByName("GTiff");
  GDALDatasetUniquePtr dataset(driver ? driver->Create(folder.pathLike(path).toUtf8().constData(), raster.columns,
                                                       raster.rows, static_cast<int>(raster.bands.size()), GDT_Float32,
                                                       const_cast<char**>(options.data()))
                                      : nullptr);
  if (!dataset) throw InputError(msg::tr("the raster could not be created: %1", CPLGetLastErrorMsg()));
  std::array<double, 6> transform = raster.geoTransform;
  GDALSetGeoTransform(dataset.get(), transform.data());
  if (raster.crs.isValid()) dataset->SetProjection(compat::wktOf(raster.crs).toUtf8().constData());
  const auto describe = [](GDALMajorObject& object, const QMap<QString, QString>& metadata) {
    for (auto item = metadata.begin(); item != metadata.end(); ++item)
      object.SetMetadataItem(item.key().toUtf8().constData(), item.value().toUtf8().constData());
  };
  describe(*dataset, raster.metadata);
  bool written = true;
  for (std::size_t i = 0; i < raster.bands.size(); ++i) {
    GDALRasterBand* band = dataset->GetRasterBand(static_cast<int>(i) + 1);
    band->SetDescription(raster.bands[i].description.toUtf8().constData());
    band->SetNoDataValue(kNoValue);
    band->SetUnitType(raster.bands[i].metadata.value("UNIT").toUtf8().constData());
    describe(*band, raster.bands[i].metadata);
  }
  for (std::size_t i = 0; i < raster.bands.size(); ++i) {
    written = written && dataset->GetRasterBand(static_cast<int>(i) + 1)
                                 ->RasterIO(GF_Write, 0, 0, raster.columns, raster.rows,
                                            const_cast<float*>(raster.bands[i].values.data()), raster.columns,
                                            raster.rows, GDT_Float32, 0, 0) == CE_None;
  }
  dataset.reset();
  failures.require(written);
  folder.saveBeside(path);
}

}  // namespace geoelectric
