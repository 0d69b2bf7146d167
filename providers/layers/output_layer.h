#pragma once

#include <QString>
#include <functional>
#include <vector>

#include <qgsfields.h>

#include "providers/layers/compat.h"
#include "providers/layers/input_layer.h"
#include "providers/layers/metric_frame.h"

class QgsFeatureSink;

namespace geoelectric {

/// Text that a spreadsheet will not run: one that starts as a formula does gets an apostrophe before it.
QString inertText(const QString& text);

/// A vector result, by columns, with its geometry in the metres of a frame. kNoValue and empty text are written as
/// NULL.
class OutputLayer {
 public:
  /// One point a row. A row whose place is not finite has no geometry.
  OutputLayer(std::vector<SpacePoint> points, bool withZ);
  /// One LineStringZ a row.
  explicit OutputLayer(std::vector<std::vector<SpacePoint>> lines);
  /// One PolygonZ a row, from its closed ring.
  static OutputLayer polygons(std::vector<std::vector<SpacePoint>> rings);

  /// The rows of several point layers, one below another, with every field. One whose types differ holds numbers if
  /// all do, and else text. A GeoPackage's keys, which would clash, become `source_fid`.
  static OutputLayer stacked(std::vector<OutputLayer> parts);

  std::size_t size() const { return lines_.empty() ? points_.size() : lines_.size(); }

  /// Starts with the fields and values of a layer that has the same rows.
  void keepAttributesOf(const InputLayer& layer);
  // Each of these adds a field, or replaces the one of that name: in any case, or as a shapefile has cut it.
  void setNumbers(const QString& name, std::vector<double> values);
  void setIntegers(const QString& name, std::vector<double> values);
  void setTexts(const QString& name, std::vector<QString> values);
  void setFlags(const QString& name, std::vector<bool> values);
  /// Sets `valid` and `note`: a row with a note is not valid. The others keep any note that they came with.
  void setValidity(const std::vector<QString>& notes);
  void remove(const QString& name);
  /// Makes a field that was a table's key an ordinary one, `source_` and its name, unless there is such a one already.
  void retireKey(const QString& name);
  /// Of a point layer: keeps these rows, in this order.
  void keepRows(const std::vector<std::size_t>& rows);
  /// Of a point layer: moves each place, as into another frame.
  void move(const std::function<SpacePoint(const SpacePoint&)>& change);
  void moveRows(const std::vector<std::size_t>& rows, const std::function<SpacePoint(const SpacePoint&)>& change);
  /// Of a point layer: writes its z from now on.
  void addElevations() { type_ = compat::WkbType::PointZ; }

  /// The values of a field as numbers; empty if there is no such field.
  std::vector<double> numbers(const QString& name) const;
  std::vector<QString> texts(const QString& name) const;
  /// The first that is not empty, if any.
  QString firstText(const QString& name) const;
  QgsFields fields() const;
  compat::WkbType wkbType() const;
  /// Throws if a point has no place in the target CRS.
  void requireOnMap(const CrsLink& target) const;
  /// Throws if the sink refuses a feature. `forSpreadsheet` keeps text from being read as a formula.
  void writeTo(QgsFeatureSink& sink, const CrsLink& target, const Progress& progress, bool forSpreadsheet) const;

 private:
  struct Column {
    QgsField field;
    std::function<QVariant(std::size_t row)> value;
    bool isKept = false;  ///< From an input
  };

  void set(Column column, std::size_t rows);
  const Column* find(const QString& name) const;
  /// The field of an input that a shapefile has cut from this longer name.
  const Column* findCut(const QString& name) const;
  /// Gives such fields the whole names that they have in another layer.
  void mendCutNames(const OutputLayer& other);

  std::vector<SpacePoint> points_;
  std::vector<std::vector<SpacePoint>> lines_;
  compat::WkbType type_;
  std::vector<Column> columns_;
};

}  // namespace geoelectric
