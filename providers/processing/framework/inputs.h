#pragma once

#include <QVariantMap>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include <qgsprocessingalgorithm.h>

#include "providers/layers/boreholes.h"
#include "providers/layers/dem.h"
#include "providers/layers/input_layer.h"

namespace geoelectric {

/// The parameters of one run, as plain values and as layers that any thread may read.
class Inputs {
 public:
  Inputs(const QgsProcessingAlgorithm& algorithm, QVariantMap values, QgsProcessingContext& context);

  /// Gives a value to a parameter that was left empty, before takeLayers().
  void supply(const QString& name, const QVariant& value) { values_[name] = value; }
  /// Call it on the layers' thread. `onMainInput` is shown the layer INPUT whenever that is read.
  void takeLayers(Notes& notes, std::function<void(const InputLayer&)> onMainInput);
  /// Moves to the context of the thread that computes. Reading a layer can then be cancelled.
  void start(QgsProcessingContext& context, Progress progress);

  /// Whether the algorithm has such a parameter.
  bool defines(const QString& name) const { return algorithm_.parameterDefinition(name) != nullptr; }
  /// Whether a parameter has a value, or an output a destination.
  bool has(const QString& name) const;
  /// kNoValue for an optional one left empty.
  double number(const QString& name) const;
  int integer(const QString& name) const;
  bool flag(const QString& name) const;
  /// Text, a field's name, or a file's path.
  QString text(const QString& name) const;
  /// The same, but empty if the algorithm has no such parameter.
  QString textIfDefined(const QString& name) const;
  /// From text with commas, semicolons or spaces between numbers, or from a matrix, row after row.
  std::vector<double> numbers(const QString& name) const;
  QgsCoordinateReferenceSystem crs(const QString& name) const;
  /// A point given with no CRS is in that of the frame.
  PlanPoint point(const QString& name, const MetricFrame& frame) const;
  template <typename Enum = int>
  Enum choice(const QString& name) const {
    return static_cast<Enum>(choiceIndex(name));
  }

  /// `role` names the layer in messages.
  InputLayer layer(const QString& name, const Message& role) const;
  /// The text file that the layer of `name` was opened from, if any.
  const LogFile& fileOf(const QString& name) const { return sources_.at(name).file; }
  /// From a parameter that takes several layers.
  std::vector<InputLayer> layers(const QString& name, const Message& role) const;
  /// The rasters among them, where it takes any kind of layer.
  std::vector<Dem> surfaces(const QString& name) const;
  /// From a parameter that takes several files.
  QStringList files(const QString& name) const;
  /// From Parameters::dem.
  const std::optional<Dem>& dem() const { return dem_; }
  /// From Parameters::targetCrs, or else the project's.
  const QgsCoordinateReferenceSystem& targetCrs() const { return targetCrs_; }
  const ProjectTransforms& transforms() const { return transforms_; }

  const QgsProcessingAlgorithm& algorithm() const { return algorithm_; }
  /// As they were given or supplied.
  const QVariantMap& values() const { return values_; }
  QgsProcessingContext& context() const { return *context_; }

 private:
  struct Source {
    std::unique_ptr<QgsProcessingFeatureSource> rows;
    double zUnit = kNoValue;
    LogFile file;
  };

  const QgsProcessingParameterDefinition* definition(const QString& name) const;
  int choiceIndex(const QString& name) const;

  const QgsProcessingAlgorithm& algorithm_;
  QVariantMap values_;
  QgsProcessingContext* context_;
  Progress progress_;
  std::function<void(const InputLayer&)> onMainInput_;
  QgsCoordinateReferenceSystem targetCrs_;
  ProjectTransforms transforms_;
  std::optional<Dem> dem_;
  std::map<QString, Source> sources_;
  std::multimap<QString, Source> sourceLists_;
  std::multimap<QString, Dem> surfaces_;
};

}  // namespace geoelectric
