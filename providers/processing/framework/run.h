#pragma once

#include <QVariantMap>

#include "providers/processing/framework/inputs.h"
#include "providers/processing/framework/outputs.h"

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

 private:
  static constexpr double kComputeShare = 0.9;

  QgsProcessingFeedback* feedback_;
  Notes notes_;
  Inputs inputs_;
  Outputs outputs_;
  Progress progress_;
};

}  // namespace geoelectric
