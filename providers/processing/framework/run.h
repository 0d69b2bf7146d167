#pragma once

#include <QVariantMap>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "providers/figures/report.h"
#include "providers/layers/boreholes.h"
#include "providers/layers/rasters.h"
#include "providers/layers/stations.h"
#include "providers/layers/styles.h"
#include "providers/layers/survey.h"
#include "providers/processing/framework/outputs.h"

namespace geoelectric {

/// One run of an algorithm: its parameters as plain values, and its results until they are written.
class Run {
 public:
  /// Takes what it needs from the layers and the project; call it on their thread.
  Run(const QgsProcessingAlgorithm& algorithm, QVariantMap values, QgsProcessingContext& context,
      QgsProcessingFeedback* feedback);
  /// Moves to the context of the thread that computes.
  void start(QgsProcessingContext& context, QgsProcessingFeedback* feedback);
  /// Writes every result, and returns the algorithm's outputs.
  QVariantMap finish();

  /// Whether a parameter has a value, or an output a destination.
  bool has(const QString& name) const;
  /// kNoValue for an optional one left empty.
  double number(const QString& name) const;
  int integer(const QString& name) const;
  bool flag(const QString& name) const;
  /// Text, a field's name, or a file's path.
  QString text(const QString& name) const;
  /// From text with commas, semicolons or spaces between numbers, or from a matrix, row after row.
  std::vector<double> numbers(const QString& name) const;
  QgsCoordinateReferenceSystem crs(const QString& name) const;
  /// A point given with no CRS is in that of the survey.
  PlanPoint point(const QString& name, const MetricFrame& frame) const;
  template <typename Enum = int>
  Enum choice(const QString& name) const {
    return static_cast<Enum>(choiceIndex(name));
  }

  InputLayer layer(const QString& name, const QString& role) const;
  /// The same for a table of borehole logs.
  std::vector<Borehole> boreholes(const QString& name, const QString& role, const MetricFrame& frame);
  /// From a parameter that takes several layers.
  std::vector<InputLayer> layers(const QString& name, const QString& role) const;
  /// The rasters among them, where it takes any kind of layer.
  std::vector<Ground> surfaces(const QString& name, const MetricFrame& frame);
  /// From a parameter that takes several files.
  QStringList files(const QString& name) const;
  /// Throws if an output would overwrite a file that the parameter `name` led to, as a list leads to its files.
  void protect(const QString& name, const QString& path) { outputs_.protectFile(name, path); }
  /// From the parameters of Parameters::elevations, as far as the algorithm has them.
  const Placing& placing() const { return placing_; }
  /// From the parameters of Parameters::survey and terrainTolerance.
  SurveyLayers survey(SurveyOptions options = {});
  /// From the parameters of Parameters::stations and stationLines.
  Stations stations();

  /// The parameters as they were given, with the layers that were found for them.
  const QVariantMap& values() const { return values_; }
  const Origin& origin() const { return outputs_.common().origin; }
  QgsProcessingContext& context() { return *context_; }
  QgsProcessingFeedback* feedback() { return feedback_; }

  Notes& notes() { return notes_; }
  /// For the computation; writing takes the rest of the bar.
  Progress progress() const { return progress_.part(0, kComputeShare); }
  /// The `index`th of `count` equal parts of that.
  Progress progress(std::size_t index, std::size_t count) const;

  /// From the frame to TARGET_CRS.
  CrsLink target(const MetricFrame& frame);
  // Results are kept until finish(). Those that the user did not ask for are dropped: test has() to save the work.
  void setLayer(const QString& name, OutputLayer layer, const MetricFrame& frame, const Style& style = {});
  /// `field` picks the colours.
  void setRaster(const QString& name, OutputRaster raster, const QString& field);
  /// `write` is given a temporary path with the same extension.
  void setFile(const QString& name, std::function<void(const QString& path)> write);
  void setFile(const QString& name, QByteArray content);
  void setValue(const QString& name, const QVariant& value);
  /// The body of REPORT. The title, warnings and settings are added to it.
  Report& report() { return report_; }

 private:
  static constexpr double kComputeShare = 0.9;
  struct Source {
    std::unique_ptr<QgsProcessingFeatureSource> rows;
    double zUnit = kNoValue;
    LogFile file;
  };

  const QgsProcessingParameterDefinition* definition(const QString& name) const;
  int choiceIndex(const QString& name) const;
  void findCompanions();
  void noteOrigin();
  void takeLayers();
  QString textIfDefined(const QString& name) const;

  const QgsProcessingAlgorithm& algorithm_;
  QVariantMap values_;
  QgsProcessingContext* context_;
  QgsProcessingFeedback* feedback_;
  Notes notes_;
  Progress progress_;
  Placing placing_;
  QgsCoordinateReferenceSystem targetCrs_;
  std::map<QString, Source> sources_;
  std::multimap<QString, Source> sourceLists_;
  std::multimap<QString, Dem> surfaces_;
  std::vector<QStringList> settings_;
  Report report_;
  mutable Outputs outputs_;  ///< It learns the lines' names as they are read
};

}  // namespace geoelectric
