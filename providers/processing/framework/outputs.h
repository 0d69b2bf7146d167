#pragma once

#include <functional>
#include <map>
#include <vector>

#include <qgsprocessingalgorithm.h>

#include "providers/layers/notes.h"
#include "providers/layers/rasters.h"
#include "providers/layers/styles.h"
#include "providers/processing/framework/layer_writing.h"
#include "providers/processing/framework/presentation.h"
#include "providers/processing/framework/sources.h"

namespace geoelectric {

class Staging;
class TableStaging;

/// The results of a run, written together at its end. Files and tables are made aside and put in place once all are
/// known to be whole, so a run that fails or is cancelled leaves older ones as they were.
class Outputs {
 public:
  Outputs(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values)
      : algorithm_(algorithm), values_(values) {}

  /// Notes the inputs, which no output may overwrite.
  void protect(std::vector<InputSource> sources) { sources_ = std::move(sources); }
  /// Finds every destination, and refuses those that cannot be written, before any work is done.
  void resolve(QgsProcessingContext& context);
  /// For an input that is found after that. Throws if an output would overwrite it.
  void protectFile(const QString& name, const QString& path) const;
  bool isEmpty() const { return destinations_.empty(); }

  void addLayer(const QString& name, OutputLayer layer, CrsLink target, const Style& style);
  void addRaster(const QString& name, OutputRaster raster, const QString& field);
  void addFile(const QString& name, std::function<void(const QString& path)> write);
  void addValue(const QString& name, const QVariant& value) { results_[name] = value; }

  /// Notes the lines and units of an input, after which the results are named and labelled.
  void learnFrom(const InputLayer& layer);
  /// The lines of the input, or else of the results, in a few words; may be empty.
  QString subject() const { return nameOfLines(lines_); }
  /// What every result that is loaded will remember, and the group that it joins.
  Presentation& common() { return common_; }

  QVariantMap write(QgsProcessingContext& context, const Progress& progress, Notes& notes);

 private:
  struct Look {
    Style style;
    ColourScale scale;
    QString role;  ///< By which the run's other results link to it
    QString line;  ///< Of a section's raster
  };

  void stageFile(const PendingLayer& pending, Staging& staging, QgsProcessingContext& context, const Progress& progress,
                 Notes& notes);
  void stageTable(const PendingLayer& pending, TableStaging& tables, QgsProcessingContext& context,
                  const Progress& progress, Notes& notes);
  void learn(const std::vector<QString>& lines, const Units& units);
  Presentation presentationOf(const QString& name) const;
  void loadOnCompletion(const QString& name, QgsProcessingContext& context) const;

  const QgsProcessingAlgorithm& algorithm_;
  const QVariantMap& values_;
  std::vector<InputSource> sources_;
  OverwriteGuard claims_;
  std::map<QString, Destination> destinations_;
  std::map<QString, Look> looks_;
  std::vector<PendingLayer> layers_;
  std::map<QString, std::function<void(const QString&)>> files_;
  QVariantMap results_;
  QStringList lines_;
  Units units_;
  Presentation common_;
};

}  // namespace geoelectric
