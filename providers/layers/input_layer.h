#pragma once

#include <QString>
#include <optional>
#include <span>
#include <vector>

#include <qgscoordinatereferencesystem.h>
#include <qgsfeature.h>
#include <qgsfields.h>

#include "algorithms/core/message.h"
#include "algorithms/core/numbers.h"
#include "algorithms/core/progress.h"

class QgsFeatureSource;
class QgsMapLayer;

namespace geoelectric {

/// A shapefile cuts the names of its fields to this length.
inline constexpr int kShapefileLetters = 10;

/// The rows of a vector layer, in memory. Field names ignore case, and a missing field is an error that lists the
/// others.
class InputLayer {
 public:
  InputLayer() = default;
  /// `role` names the layer in messages: "readings", "stations". `zUnit` is the fileVerticalUnit of the layer behind
  /// a source that is not itself one.
  InputLayer(const QgsFeatureSource& source, Message role, const Progress& progress = {}, double zUnit = kNoValue);

  std::size_t size() const { return features_.size(); }
  const Message& role() const { return role_; }
  const QgsFields& fields() const { return fields_; }
  const QgsCoordinateReferenceSystem& crs() const { return crs_; }
  /// Metres in one unit of Z, where the layer's CRS has a vertical part; else kNoValue.
  double zUnit() const { return zUnit_; }
  const QgsFeature& feature(std::size_t row) const { return features_[row]; }
  /// "feature 17", for messages.
  Message label(std::size_t row) const;

  bool has(const QString& field) const { return indexOf(field).has_value(); }
  /// NULL and empty text give kNoValue; other text that is not a number is an error.
  std::vector<double> numbers(const QString& field) const;
  /// As numbers(), or all kNoValue where the field is absent.
  std::vector<double> numbersIfPresent(const QString& field) const { return numbersIfPresent(field, allRows()); }
  std::vector<double> numbersIfPresent(const QString& field, std::span<const std::size_t> rows) const;
  /// Trimmed; empty for NULL, and where the field is absent.
  std::vector<QString> textsIfPresent(const QString& field) const { return textsIfPresent(field, allRows()); }
  std::vector<QString> textsIfPresent(const QString& field, std::span<const std::size_t> rows) const;
  /// `otherwise` for NULL, and where the field is absent.
  std::vector<bool> flagsIfPresent(const QString& field, bool otherwise) const;

  /// Each row's point in the layer's CRS; kNoValue where it has no geometry.
  std::vector<PlanPoint> mapPoints() const;
  /// Each row's Z in the layer's own unit; kNoValue where it has none.
  std::vector<double> zValues() const;
  void requireField(const QString& field) const;

 private:
  std::vector<std::size_t> allRows() const;
  std::optional<int> indexOf(const QString& field) const;

  Message role_;
  QString name_;
  QgsFields fields_;
  QgsCoordinateReferenceSystem crs_;
  double zUnit_ = kNoValue;
  std::vector<QgsFeature> features_;
};

/// Metres in one unit of Z as a layer's file states it, else kNoValue: QGIS may drop the vertical part of a CRS. Call
/// it on the layer's thread.
double fileVerticalUnit(const QgsMapLayer* layer);

/// The rows that share a name.
struct RowGroup {
  QString name;
  std::vector<std::size_t> rows;
};

/// Groups rows by line name, in order of first appearance. An empty name is line "1" where all are empty.
std::vector<RowGroup> groupRows(const std::vector<QString>& names);

}  // namespace geoelectric
