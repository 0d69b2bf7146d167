#include "providers/layers/input_layer.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include <gdal.h>
#include <qgsfeatureiterator.h>
#include <qgsgeometry.h>
#include <qgsproviderregistry.h>
#include <qgsvectorlayer.h>

#include "providers/layers/compat.h"
#include "providers/layers/crs_lifetime.h"
#include "providers/layers/metric_frame.h"
#include "providers/layers/notes.h"
#include "providers/layers/whole_file.h"

namespace geoelectric {

InputLayer::InputLayer(const QgsFeatureSource& source, Message role, const Progress& progress, double zUnit)
    : role_(std::move(role)),
      name_(source.sourceName()),
      fields_(source.fields()),
      crs_(revived(source.sourceCrs())),
      zUnit_(verticalUnit(crs_)) {
  if (std::isnan(zUnit_)) zUnit_ = zUnit;
  if (std::isnan(zUnit_)) zUnit_ = fileVerticalUnit(dynamic_cast<const QgsVectorLayer*>(&source));
  const auto* processing = dynamic_cast<const QgsProcessingFeatureSource*>(&source);
  QgsFeatureIterator iterator =
      processing ? processing->getFeatures(QgsFeatureRequest(), compat::kSkipValidityChecks) : source.getFeatures();
  for (QgsFeature feature; iterator.nextFeature(feature);) {
    if (features_.size() % 1024 == 0) progress.check();
    features_.push_back(feature);
  }
}

Message InputLayer::label(std::size_t row) const {
  return msg::tr("feature %1", features_[row].id());
}

std::optional<int> InputLayer::indexOf(const QString& field) const {
  if (const int exact = fields_.indexFromName(field); exact >= 0) return exact;
  for (const QString& name : {field, field.left(kShapefileLetters)}) {
    for (int i = 0; i < fields_.count(); ++i) {
      if (fields_.at(i).name().trimmed().compare(name, Qt::CaseInsensitive) == 0) return i;
    }
  }
  return std::nullopt;
}

void InputLayer::requireField(const QString& field) const {
  if (has(field)) return;
  throw InputError(
      msg::tr("the %1 layer \"%2\" has no field \"%3\"; its fields are: %4. Add or rename the field, or choose another",
              role_, name_, field, fields_.names().join(", ")));
}

std::vector<double> InputLayer::numbers(const QString& field) const {
  requireField(field);
  return numbersIfPresent(field);
}

std::vector<std::size_t> InputLayer::allRows() const {
  std::vector<std::size_t> rows(size());
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

std::vector<double> InputLayer::numbersIfPresent(const QString& field, std::span<const std::size_t> rows) const {
  static const QStringList kBlanks{"", "null", "na", "n/a", "none"};
  std::vector<double> values(rows.size(), kNoValue);
  const std::optional<int> index = indexOf(field);
  for (std::size_t i = 0; index && i < rows.size(); ++i) {
    const QVariant value = features_[rows[i]].attribute(*index);
    if (compat::isNull(value)) continue;
    bool isNumber = false;
    const double number = value.toDouble(&isNumber);
    if (isNumber) {
      values[i] = std::isfinite(number) ? number : kNoValue;
    } else if (!kBlanks.contains(value.toString().trimmed(), Qt::CaseInsensitive)) {
      throw InputError(
          msg::tr("%1 of the %2 has \"%3\" in field \"%4\", which is not a number; correct it (with a decimal point), "
                  "or set it to NULL",
                  label(rows[i]), role_, value.toString().left(40), field));
    }
  }
  return values;
}

std::vector<QString> InputLayer::textsIfPresent(const QString& field, std::span<const std::size_t> rows) const {
  std::vector<QString> texts(rows.size());
  const std::optional<int> index = indexOf(field);
  for (std::size_t i = 0; index && i < rows.size(); ++i) {
    const QVariant value = features_[rows[i]].attribute(*index);
    if (!compat::isNull(value)) texts[i] = value.toString().trimmed();
  }
  return texts;
}

std::vector<bool> InputLayer::flagsIfPresent(const QString& field, bool otherwise) const {
  static const QStringList kFalse{"0", "0.0", "false", "f", "no", "n"};
  std::vector<bool> flags;
  for (const QString& text : textsIfPresent(field))
    flags.push_back(text.isEmpty() ? otherwise : !kFalse.contains(text, Qt::CaseInsensitive));
  return flags;
}

std::vector<PlanPoint> InputLayer::mapPoints() const {
  std::vector<PlanPoint> points(size(), {kNoValue, kNoValue});
  for (std::size_t row = 0; row < size(); ++row) {
    const QgsGeometry geometry = features_[row].geometry();
    if (geometry.isEmpty()) continue;
    if (geometry.constGet()->nCoordinates() != 1)
      throw InputError(
          msg::tr("%1 of the %2 is not a single point; use \"Multipart to singleparts\" or \"Extract vertices\" first",
                  label(row), role_));
    const QgsPoint point = geometry.vertexAt(0);
    points[row] = {point.x(), point.y()};
  }
  return points;
}

std::vector<double> InputLayer::zValues() const {
  std::vector<double> values(size(), kNoValue);
  for (std::size_t row = 0; row < size(); ++row) {
    const QgsGeometry geometry = features_[row].geometry();
    if (!geometry.isEmpty() && geometry.constGet()->is3D()) values[row] = geometry.vertexAt(0).z();
  }
  return values;
}

double fileVerticalUnit(const QgsMapLayer* layer) {
  if (!layer || layer->providerType() != "ogr" || !layer->crs().isValid()) return kNoValue;
  const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri("ogr", layer->source());
  const QString path = parts["vsiPrefix"].toString() + parts["path"].toString() + parts["vsiSuffix"].toString();
  const GdalFailures unheard;
  GDALDatasetH dataset = GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr);
  if (!dataset) return kNoValue;
  const QByteArray name = parts["layerName"].toString().toUtf8();
  OGRLayerH table = name.isEmpty() ? GDALDatasetGetLayer(dataset, parts["layerId"].toInt())
                                   : GDALDatasetGetLayerByName(dataset, name.constData());
  const double unit = table ? verticalUnit(OGR_L_GetSpatialRef(table)) : kNoValue;
  GDALClose(dataset);
  return unit;
}

std::vector<RowGroup> groupRows(const std::vector<QString>& names) {
  std::vector<RowGroup> groups;
  std::map<QString, std::size_t> indices;
  for (std::size_t row = 0; row < names.size(); ++row) {
    const auto [entry, isNew] = indices.try_emplace(names[row], groups.size());
    if (isNew) groups.push_back({names[row], {}});
    groups[entry->second].rows.push_back(row);
  }
  for (RowGroup& group : groups) {
    if (group.name.isEmpty()) group.name = groups.size() == 1 ? "1" : "(unnamed)";
  }
  return groups;
}

}  // namespace geoelectric
