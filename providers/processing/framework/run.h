#pragma once

#include <QVariantMap>

#include "providers/processing/framework/inputs.h"
#include "providers/processing/framework/outputs.h"
// OLD STYLE
#include "providers/layers/stations.h"
#include "providers/layers/survey.h"

namespace geoelectric {

/// One run of an algorithm: its parameter values, its results until they are written, its log and its progress.
/// A function that needs only one of these takes only that.
class Run {
 public:
  /// Takes what it needs from the layers and the project; call it on their thread.
  Run(const QgsProcessingAlgorithm& algorithm, QVariantMap values, QgsProcessingContext& context,
      QgsProcessingFeedback* feedback);
  /// Moves to the context of the thread that computes.
  void start(QgsProcessingContext& context, QgsProcessingFeedback* feedback);
  /// Writes every result, and returns the algorithm's outputs.
  QVariantMap finish();

  const Inputs& inputs() const { return inputs_; }
  Outputs& outputs() { return outputs_; }
  Notes& notes() { return notes_; }
  /// For the computation; writing takes the rest of the bar.
  Progress progress() const { return progress_.part(0, kComputeShare); }
  /// The `index`th of `count` equal parts of that.
  Progress progress(std::size_t index, std::size_t count) const;
  QgsProcessingFeedback* feedback() { return feedback_; }

  // OLD STYLE BEGIN
  bool has(const QString& name) const { return inputs_.has(name); }
  double number(const QString& name) const { return inputs_.number(name); }
  int integer(const QString& name) const { return inputs_.integer(name); }
  bool flag(const QString& name) const { return inputs_.flag(name); }
  QString text(const QString& name) const { return inputs_.text(name); }
  std::vector<double> numbers(const QString& name) const { return inputs_.numbers(name); }
  QgsCoordinateReferenceSystem crs(const QString& name) const { return inputs_.crs(name); }
  PlanPoint point(const QString& name, const MetricFrame& frame) const { return inputs_.point(name, frame); }
  template <typename Enum = int>
  Enum choice(const QString& name) const {
    return inputs_.choice<Enum>(name);
  }
  InputLayer layer(const QString& name, const Message& role) const { return inputs_.layer(name, role); }
  std::vector<InputLayer> layers(const QString& name, const Message& role) const { return inputs_.layers(name, role); }
  QStringList files(const QString& name) const { return inputs_.files(name); }
  std::vector<Borehole> boreholes(const QString& name, const Message& role, const MetricFrame& frame);
  std::vector<Ground> surfaces(const QString& name, const MetricFrame& frame);
  void protect(const QString& name, const QString& path) { outputs_.protectFile(name, path); }
  const Placing& placing() const { return placing_; }
  SurveyLayers survey(SurveyOptions options = {});
  Stations stations();
  QgsProcessingContext& context() { return inputs_.context(); }
  CrsLink target(const MetricFrame& frame) { return outputs_.target(frame); }
  void setLayer(const QString& name, OutputLayer layer, const MetricFrame& frame, const Style& style = {}) {
    outputs_.setLayer(name, std::move(layer), frame, style);
  }
  void setRaster(const QString& name, OutputRaster raster, const QString& field) {
    outputs_.setRaster(name, std::move(raster), field);
  }
  void setFile(const QString& name, std::function<void(const QString& path)> write) {
    outputs_.setFile(name, std::move(write));
  }
  void setFile(const QString& name, QByteArray content) { outputs_.setFile(name, std::move(content)); }
  void setValue(const QString& name, const QVariant& value) { outputs_.setValue(name, value); }
  Report& report() { return outputs_.report(); }
  Placing placing_;
  // OLD STYLE END

 private:
  static constexpr double kComputeShare = 0.9;

  QgsProcessingFeedback* feedback_;
  Notes notes_;
  Inputs inputs_;
  Outputs outputs_;
  Progress progress_;
};

}  // namespace geoelectric
