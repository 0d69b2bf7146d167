#pragma once

#include <functional>
#include <map>
#include <vector>

#include <qgsprocessingalgorithm.h>

#include "providers/figures/report.h"
#include "providers/layers/notes.h"
#include "providers/layers/rasters.h"
#include "providers/layers/styles.h"
#include "providers/processing/framework/inputs.h"
#include "providers/processing/framework/layer_writing.h"
#include "providers/processing/framework/presentation.h"
#include "providers/processing/framework/sources.h"

namespace geoelectric {

class Staging;
class TableStaging;

/// The results of a run, written as one transaction at its end. Files and tables are made aside and put in place once
/// all are known to be whole, so a run that fails or is cancelled leaves older ones as they were.
class Outputs {
 public:
  Outputs(const Inputs& inputs, Notes& notes) : inputs_(inputs), algorithm_(inputs.algorithm()), notes_(notes) {}

  /// Notes the settings, which the results remember, and the inputs, which none may overwrite. Call it on the layers'
  /// thread.
  void noteInputs();
  /// Finds every destination, and refuses those that cannot be written, before any work is done.
  void resolve();
  /// For a file that the parameter `name` led to, as a list leads to its files. Throws if an output would overwrite it.
  void protectFile(const QString& name, const QString& path) const;

  /// Results that the user did not ask for are dropped: test this to save the work.
  bool wants(const QString& name) const { return inputs_.has(name); }
  /// From the frame to TARGET_CRS.
  CrsLink target(const MetricFrame& frame);
  void setLayer(const QString& name, OutputLayer layer, const MetricFrame& frame, const Style& style = {});
  /// `field` picks the colours.
  void setRaster(const QString& name, OutputRaster raster, const QString& field);
  /// `write` is given a temporary path with the same extension.
  void setFile(const QString& name, std::function<void(const QString& path)> write);
  void setFile(const QString& name, QByteArray content);
  void setValue(const QString& name, const QVariant& value);
  /// The body of REPORT. The title, warnings and settings are added to it.
  Report& report() { return report_; }

  /// Notes the lines and units of an input, after which the results are named and labelled.
  void learnFrom(const InputLayer& layer);
  /// The lines of the input, or else of the results, in a few words; may be empty.
  QString subject() const { return nameOfLines(lines_); }
  /// What every result that is loaded will remember, and the group that it joins.
  Presentation& common() { return common_; }

  QVariantMap write(const Progress& progress);

 private:
  struct Look {
    Style style;
    ColourScale scale;
    QString role;  ///< By which the run's other results link to it
    QString line;  ///< Of a section's raster
  };

  void stageFile(const PendingLayer& pending, Staging& staging, QgsProcessingContext& context,
                 const Progress& progress);
  void stageTable(const PendingLayer& pending, TableStaging& tables, QgsProcessingContext& context,
                  const Progress& progress);
  void setReport();
  void learn(const std::vector<QString>& lines, const Units& units);
  Presentation presentationOf(const QString& name) const;
  void loadOnCompletion(const QString& name, QgsProcessingContext& context) const;

  const Inputs& inputs_;
  const QgsProcessingAlgorithm& algorithm_;
  Notes& notes_;
  std::vector<QStringList> settings_;
  Report report_;
  std::vector<InputSource> sources_;
  OverwriteGuard guard_;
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
