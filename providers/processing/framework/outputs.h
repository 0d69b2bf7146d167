#pragma once

#include <functional>
#include <map>
#include <vector>

#include <qgsprocessingalgorithm.h>

#include "providers/layers/notes.h"
#include "providers/layers/rasters.h"
#include "providers/layers/styles.h"

namespace geoelectric {

/// The results of a run, written together at its end. Files are made in a temporary folder beside their destination and
/// moved into place once all are whole, so a run that fails or is cancelled leaves older files as they were.
class Outputs {
 public:
  Outputs(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values)
      : algorithm_(algorithm), values_(values) {}

  /// Notes the source of an input, which no output may overwrite.
  void protect(const QString& name, const QString& source);
  /// Finds every destination, and refuses those that cannot be written, before any work is done.
  void resolve(QgsProcessingContext& context);
  bool isEmpty() const { return destinations_.empty(); }

  void addLayer(const QString& name, OutputLayer layer, CrsLink target, const Style& style);
  void addRaster(const QString& name, OutputRaster raster, const QString& field);
  void addFile(const QString& name, std::function<void(const QString& path)> write);
  void addValue(const QString& name, const QVariant& value) { results_[name] = value; }

  QVariantMap write(QgsProcessingContext& context, const Progress& progress, Notes& notes);

 private:
  struct Look {
    Style style;
    ColourScale scale;
  };
  struct PendingLayer {
    QString name;
    OutputLayer layer;
    CrsLink target;
  };

  void writeLayer(const PendingLayer& pending, const QVariant& destination, QgsProcessingContext& context,
                  const Progress& progress);
  void loadOnCompletion(const QString& name, QgsProcessingContext& context) const;

  const QgsProcessingAlgorithm& algorithm_;
  const QVariantMap& values_;
  std::map<QString, QString> inputs_;
  std::map<QString, QString> destinations_;
  std::map<QString, Look> looks_;
  std::vector<PendingLayer> layers_;
  std::map<QString, std::function<void(const QString&)>> files_;
  QVariantMap results_;
};

}  // namespace geoelectric
