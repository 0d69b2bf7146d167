#include "providers/layers/output_layer.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <stdexcept>
#include <utility>

#include <qgsfeaturesink.h>
#include <qgsgeometry.h>
#include <qgslinestring.h>
#include <qgspolygon.h>

#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

/// A field that holds the values of both.
QgsField commonField(const QgsField& first, const QgsField& second) {
  if (first.type() != second.type())
    return compat::field(first.name(),
                         first.isNumeric() && second.isNumeric() ? QMetaType::Double : QMetaType::QString);
  QgsField field = first;
  if (first.length() != second.length() || first.precision() != second.precision()) {
    field.setLength(0);
    field.setPrecision(0);
  }
  return field;
}

/// The values are shared, so that a copy of a column costs nothing.
template <typename Value, typename Convert>
std::function<QVariant(std::size_t)> cellsOf(std::vector<Value> values, Convert convert) {
  return [shared = std::make_shared<const std::vector<Value>>(std::move(values)), convert](std::size_t row) {
    return convert((*shared)[row]);
  };
}

}  // namespace

QString inertText(const QString& text) {
  bool isNumber = false;
  text.toDouble(&isNumber);
  const QString start = text.trimmed().left(1);
  return !isNumber && !start.isEmpty() && QString("=+-@").contains(start) ? '\'' + text : text;
}

OutputLayer::OutputLayer(std::vector<SpacePoint> points, bool withZ)
    : points_(std::move(points)), type_(withZ ? compat::WkbType::PointZ : compat::WkbType::Point) {}

OutputLayer::OutputLayer(std::vector<std::vector<SpacePoint>> lines)
    : lines_(std::move(lines)), type_(compat::WkbType::LineStringZ) {}

OutputLayer OutputLayer::stacked(std::vector<OutputLayer> parts) {
  OutputLayer whole({}, false);
  std::vector<std::size_t> starts;
  for (OutputLayer& part : parts) {
    for (const OutputLayer& other : parts) part.mendCutNames(other);
    starts.push_back(whole.points_.size());
    whole.points_.insert(whole.points_.end(), part.points_.begin(), part.points_.end());
    if (part.type_ == compat::WkbType::PointZ) whole.type_ = part.type_;
    part.retireKey("fid");
    for (Column& column : part.columns_) {
      const Column* known = whole.find(column.field.name());
      if (!known) whole.columns_.push_back({column.field, {}, column.isKept});
      if (known) whole.columns_[known - whole.columns_.data()].field = commonField(known->field, column.field);
    }
  }
  const auto kept = std::make_shared<const std::vector<OutputLayer>>(std::move(parts));
  for (Column& column : whole.columns_) {
    std::vector<const Column*> sources;
    for (const OutputLayer& part : *kept) sources.push_back(part.find(column.field.name()));
    column.value = [kept, starts, sources, field = column.field](std::size_t row) {
      const auto part = std::ranges::upper_bound(starts, row) - starts.begin() - 1;
      if (!sources[part]) return QVariant();
      QVariant value = sources[part]->value(row - starts[part]);
      if (sources[part]->field.type() != field.type()) field.convertCompatible(value);
      return value;
    };
  }
  return whole;
}

void OutputLayer::keepRows(const std::vector<std::size_t>& rows) {
  const std::vector<SpacePoint> all = std::exchange(points_, {});
  for (const std::size_t row : rows) points_.push_back(all[row]);
  const auto kept = std::make_shared<const std::vector<std::size_t>>(rows);
  for (Column& column : columns_)
    column.value = [kept, value = std::move(column.value)](std::size_t row) { return value((*kept)[row]); };
}

void OutputLayer::move(const std::function<SpacePoint(const SpacePoint&)>& change) {
  std::ranges::transform(points_, points_.begin(), change);
}

void OutputLayer::moveRows(const std::vector<std::size_t>& rows,
                           const std::function<SpacePoint(const SpacePoint&)>& change) {
  for (const std::size_t row : rows) points_[row] = change(points_[row]);
}

OutputLayer OutputLayer::polygons(std::vector<std::vector<SpacePoint>> rings) {
  OutputLayer layer(std::move(rings));
  layer.type_ = compat::WkbType::PolygonZ;
  return layer;
}

const OutputLayer::Column* OutputLayer::find(const QString& name) const {
  const auto found = std::ranges::find_if(
      columns_, [&](const Column& column) { return column.field.name().compare(name, Qt::CaseInsensitive) == 0; });
  return found == columns_.end() ? nullptr : &*found;
}

const OutputLayer::Column* OutputLayer::findCut(const QString& name) const {
  const Column* cut = name.size() > kShapefileLetters ? find(name.left(kShapefileLetters)) : nullptr;
  return cut && cut->isKept ? cut : nullptr;
}

void OutputLayer::mendCutNames(const OutputLayer& other) {
  for (const Column& whole : other.columns_) {
    const QString name = whole.field.name();
    if (const Column* cut = findCut(name); cut && !find(name) && !other.findCut(name))
      columns_[cut - columns_.data()].field.setName(name);
  }
}

void OutputLayer::set(Column column, std::size_t rows) {
  if (rows != size())
    throw std::logic_error(concat("field ", column.field.name(), " has ", rows, " values for ", size(), " rows"));
  if (const Column* cut = column.isKept ? nullptr : findCut(column.field.name())) remove(cut->field.name());
  if (const Column* old = find(column.field.name())) {
    columns_[old - columns_.data()] = std::move(column);
  } else {
    columns_.push_back(std::move(column));
  }
}

void OutputLayer::remove(const QString& name) {
  if (const Column* old = find(name)) columns_.erase(columns_.begin() + (old - columns_.data()));
  if (const Column* cut = findCut(name)) remove(cut->field.name());
}

void OutputLayer::retireKey(const QString& name) {
  const QString retired = "source_" + name.toLower();
  if (find(retired)) return remove(name);
  if (const Column* key = find(name))
    columns_[key - columns_.data()].field =
        compat::field(retired, key->field.isNumeric() ? QMetaType::LongLong : QMetaType::QString);
}

void OutputLayer::keepAttributesOf(const InputLayer& layer) {
  // Rows that follow the layer's own are NULL.
  const auto source = std::make_shared<InputLayer>(layer);
  for (int i = 0; i < layer.fields().count(); ++i)
    set({layer.fields().at(i),
         [source, i](std::size_t row) { return row < source->size() ? source->feature(row).attribute(i) : QVariant(); },
         true},
        std::max(layer.size(), size()));
}

void OutputLayer::setNumbers(const QString& name, std::vector<double> values) {
  const std::size_t rows = values.size();
  set({compat::field(name, QMetaType::Double),
       cellsOf(std::move(values), [](double value) { return std::isfinite(value) ? QVariant(value) : QVariant(); })},
      rows);
}

void OutputLayer::setIntegers(const QString& name, std::vector<double> values) {
  const std::size_t rows = values.size();
  set({compat::field(name, QMetaType::Int),
       cellsOf(std::move(values),
               [](double value) { return std::isfinite(value) ? QVariant(static_cast<int>(value)) : QVariant(); })},
      rows);
}

void OutputLayer::setTexts(const QString& name, std::vector<QString> values) {
  const std::size_t rows = values.size();
  set({compat::field(name, QMetaType::QString),
       cellsOf(std::move(values), [](const QString& text) { return text.isEmpty() ? QVariant() : QVariant(text); })},
      rows);
}

void OutputLayer::setFlags(const QString& name, std::vector<bool> values) {
  const std::size_t rows = values.size();
  set({compat::field(name, QMetaType::Bool), cellsOf(std::move(values), [](bool flag) { return QVariant(flag); })},
      rows);
}

void OutputLayer::setValidity(const std::vector<QString>& notes) {
  const Column* old = find("note");
  std::vector<QString> texts = notes;
  std::vector<bool> valid(notes.size());
  for (std::size_t row = 0; row < notes.size(); ++row) {
    valid[row] = notes[row].isEmpty();
    if (valid[row] && old) texts[row] = old->value(row).toString();
  }
  setFlags("valid", std::move(valid));
  setTexts("note", std::move(texts));
}

std::vector<QString> OutputLayer::texts(const QString& name) const {
  const Column* column = find(name);
  std::vector<QString> values;
  for (std::size_t row = 0; column && row < size(); ++row) values.push_back(column->value(row).toString());
  return values;
}

QString OutputLayer::firstText(const QString& name) const {
  const Column* column = find(name);
  QString text;
  for (std::size_t row = 0; column && row < size() && text.isEmpty(); ++row) text = column->value(row).toString();
  return text;
}

std::vector<double> OutputLayer::numbers(const QString& name) const {
  const Column* column = find(name);
  std::vector<double> values;
  for (std::size_t row = 0; column && row < size(); ++row) {
    const QVariant value = column->value(row);
    values.push_back(compat::isNull(value) ? kNoValue : value.toDouble());
  }
  return values;
}

QgsFields OutputLayer::fields() const {
  QgsFields result;
  for (const Column& column : columns_) result.append(column.field);
  return result;
}

compat::WkbType OutputLayer::wkbType() const {
  return type_;
}

void OutputLayer::requireOnMap(const CrsLink& target) const {
  for (const SpacePoint& place : points_) {
    if (std::isfinite(place.x + place.y)) target.resultOnMap({place.x, place.y});
  }
  for (const std::vector<SpacePoint>& line : lines_) {
    for (const SpacePoint& place : line) target.resultOnMap({place.x, place.y});
  }
}

void OutputLayer::writeTo(QgsFeatureSink& sink, const CrsLink& target, const Progress& progress,
                          bool forSpreadsheet) const {
  const double unit = std::isnan(verticalUnit(target.crs())) ? 1 : verticalUnit(target.crs());
  const auto onMap = [&](const SpacePoint& place) {
    const PlanPoint point = target.resultOnMap({place.x, place.y});
    return type_ == compat::WkbType::Point ? QgsPoint(point.x, point.y)
                                           : QgsPoint(compat::WkbType::PointZ, point.x, point.y, place.z / unit);
  };
  for (std::size_t row = 0; row < size(); ++row) {
    if (row % 1024 == 0) progress.set(static_cast<double>(row) / static_cast<double>(size()));
    QgsFeature feature;
    if (!lines_.empty()) {
      QVector<QgsPoint> vertices;
      for (const SpacePoint& place : lines_[row]) vertices << onMap(place);
      auto line = std::make_unique<QgsLineString>(vertices);
      if (type_ == compat::WkbType::PolygonZ)
        feature.setGeometry(std::make_unique<QgsPolygon>(line.release()));
      else
        feature.setGeometry(std::move(line));
    } else if (std::isfinite(points_[row].x + points_[row].y)) {
      feature.setGeometry(std::make_unique<QgsPoint>(onMap(points_[row])));
    }
    QgsAttributes attributes;
    attributes.reserve(static_cast<int>(columns_.size()));
    for (const Column& column : columns_) {
      const QVariant value = column.value(row);
      attributes << (forSpreadsheet && value.userType() == QMetaType::QString ? QVariant(inertText(value.toString()))
                                                                              : value);
    }
    feature.setAttributes(attributes);
    if (!sink.addFeature(feature, QgsFeatureSink::FastInsert))
      throw InputError(msg::tr("row %1 could not be written: %2", row + 1, sink.lastError()));
  }
}

}  // namespace geoelectric
