#include "tests/support/processing_test.h"

#include <cmath>
#include <memory>
#include <stdexcept>

#include <gdal_priv.h>
#include <qgsapplication.h>
#include <qgsprocessingregistry.h>
#include <qgsvectorlayer.h>

#include "providers/layers/compat.h"

namespace geoelectric::testing {

TestRaster::TestRaster(const QString& path) {
  const GDALDatasetUniquePtr dataset(GDALDataset::Open(path.toUtf8().constData(), GDAL_OF_RASTER));
  if (!dataset) throw std::runtime_error(concat("no raster at ", path));
  crs = QgsCoordinateReferenceSystem::fromWkt(dataset->GetProjectionRef()).authid();
  GDALGetGeoTransform(dataset.get(), geoTransform.data());
  columns = dataset->GetRasterXSize();
  rows = dataset->GetRasterYSize();
  for (CSLConstList item = dataset->GetMetadata(); item && *item; ++item)
    metadata[QString(*item).section('=', 0, 0)] = QString(*item).section('=', 1);
  for (GDALRasterBand* band : dataset->GetBands()) {
    descriptions << band->GetDescription();
    bands.emplace_back(static_cast<std::size_t>(columns) * rows);
    EXPECT_EQ(band->RasterIO(GF_Read, 0, 0, columns, rows, bands.back().data(), columns, rows, GDT_Float64, 0, 0),
              CE_None);
  }
}

PlanPoint TestRaster::centreOf(std::size_t pixel) const {
  const std::div_t place = std::div(static_cast<int>(pixel), columns);
  const auto& t = geoTransform;
  return {t[0] + (place.rem + 0.5) * t[1] + (place.quot + 0.5) * t[2],
          t[3] + (place.rem + 0.5) * t[4] + (place.quot + 0.5) * t[5]};
}

PlanPoint TestRaster::peakOf(std::size_t band) const {
  const std::vector<double>& values = bands.at(band);
  return centreOf(
      std::ranges::max_element(values, {}, [](double value) { return std::isnan(value) ? -kInfinity : value; }) -
      values.begin());
}

double TestRaster::at(std::size_t band, PlanPoint point) const {
  const auto& t = geoTransform;
  const double area = t[1] * t[5] - t[2] * t[4];
  const double column = ((point.x - t[0]) * t[5] - (point.y - t[3]) * t[2]) / area;
  const double row = ((point.y - t[3]) * t[1] - (point.x - t[0]) * t[4]) / area;
  if (!(column >= 0 && column < columns && row >= 0 && row < rows)) return kNoValue;
  return bands.at(band)[static_cast<std::size_t>(row) * columns + static_cast<std::size_t>(column)];
}

QVariantMap ProcessingTest::run(const QString& id, QVariantMap parameters) {
  const std::unique_ptr<QgsProcessingAlgorithm> algorithm(
      QgsApplication::processingRegistry()->createAlgorithmById("geoelectric:" + id));
  if (!algorithm) throw std::logic_error(concat("no algorithm ", id));
  for (const QString& name : parameters.keys()) {
    if (!algorithm->parameterDefinition(name)) throw std::logic_error(concat("no parameter ", name));
  }
  for (const QgsProcessingParameterDefinition* output : algorithm->destinationParameterDefinitions()) {
    if (!parameters.contains(output->name()) && output->type() != QgsProcessingParameterFileDestination::typeName())
      parameters[output->name()] = QgsProcessing::TEMPORARY_OUTPUT;
  }
  log.all.clear();
  log.warnings.clear();
  log.messages.clear();
  log.warned.clear();
  if (QString problem; !algorithm->checkParameterValues(parameters, context, &problem))
    throw std::runtime_error(problem.toStdString());
  bool succeeded = false;
  QVariantMap results = algorithm->run(parameters, context, &log, &succeeded);
  if (!succeeded) throw std::runtime_error(log.error);
  return results;
}

std::string ProcessingTest::failure(const QString& id, const QVariantMap& parameters) {
  try {
    run(id, parameters);
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return {};
}

QString ProcessingTest::keep(QgsVectorLayer* layer, const QString& crs, QgsFeatureList features) {
  layer->setCrs(QgsCoordinateReferenceSystem(crs));
  EXPECT_TRUE(layer->dataProvider()->addFeatures(features));
  context.temporaryLayerStore()->addMapLayer(layer);
  return layer->id();
}

QString ProcessingTest::points(const QString& crs, const QString& fields, const std::vector<TestPoint>& rows) {
  const bool withZ = std::ranges::any_of(rows, [](const TestPoint& row) { return std::isfinite(row.place.z); });
  QString uri = withZ ? "PointZ?index=no" : "Point?index=no";
  for (const QString& field : fields.split(',', Qt::SkipEmptyParts)) uri += "&field=" + field;
  auto* layer = new QgsVectorLayer(uri, "test points", "memory");
  QgsFeatureList features;
  for (const TestPoint& row : rows) {
    QgsFeature feature(layer->fields());
    const SpacePoint& p = row.place;
    if (std::isfinite(p.x))
      feature.setGeometry(
          std::make_unique<QgsPoint>(withZ ? compat::WkbType::PointZ : compat::WkbType::Point, p.x, p.y, p.z));
    feature.setAttributes(row.attributes.toVector());
    features << feature;
  }
  return keep(layer, crs, features);
}

QString ProcessingTest::shapes(const QString& crs, const QStringList& wkt) {
  QgsFeatureList features;
  for (const QString& text : wkt) {
    features << QgsFeature();
    features.last().setGeometry(QgsGeometry::fromWkt(text));
  }
  return keep(
      new QgsVectorLayer(QgsWkbTypes::displayString(features.first().geometry().wkbType()), "test shapes", "memory"),
      crs, features);
}

QString ProcessingTest::dem(const QString& crs, const QgsRectangle& extent, double cellSize,
                            const std::function<double(double, double)>& elevation) {
  QString file = path(QString("dem%1.tif").arg(++rasters_));
  const int columns = qRound(extent.width() / cellSize);
  const int rows = qRound(extent.height() / cellSize);
  std::vector<double> values;
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const double value =
          elevation(extent.xMinimum() + (column + 0.5) * cellSize, extent.yMaximum() - (row + 0.5) * cellSize);
      values.push_back(std::isnan(value) ? -500 : value);
    }
  }
  const GDALDatasetUniquePtr dataset(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
      file.toUtf8().constData(), columns, rows, 1, GDT_Float64, nullptr));
  std::array<double, 6> transform{extent.xMinimum(), cellSize, 0, extent.yMaximum(), 0, -cellSize};
  GDALSetGeoTransform(dataset.get(), transform.data());
  if (!crs.isEmpty()) dataset->SetProjection(compat::wktOf(QgsCoordinateReferenceSystem(crs)).toUtf8().constData());
  dataset->GetRasterBand(1)->SetNoDataValue(-500);
  EXPECT_EQ(dataset->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, columns, rows, values.data(), columns, rows,
                                                GDT_Float64, 0, 0),
            CE_None);
  return file;
}

QString ProcessingTest::writeFile(const QString& name, const QByteArray& content) const {
  QFile file(path(name));
  EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
  return path(name);
}

QByteArray ProcessingTest::readFile(const QString& path) {
  QFile file(path);
  EXPECT_TRUE(file.open(QIODevice::ReadOnly)) << path.toStdString();
  return file.readAll();
}

PlanPoint ProcessingTest::reproject(PlanPoint point, const QString& from, const QString& to) {
  const QgsPointXY result = QgsCoordinateTransform(QgsCoordinateReferenceSystem(from), QgsCoordinateReferenceSystem(to),
                                                   QgsCoordinateTransformContext())
                                .transform(point.x, point.y);
  return {result.x(), result.y()};
}

InputLayer ProcessingTest::read(const QVariant& output) {
  const auto* layer = qobject_cast<QgsVectorLayer*>(QgsProcessingUtils::mapLayerFromString(output.toString(), context));
  if (!layer) throw std::logic_error(concat("no layer at ", output.toString()));
  return {*layer, verbatim("results")};
}

}  // namespace geoelectric::testing
