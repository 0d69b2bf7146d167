#pragma once

#include <cstdint>
#include <memory>

#include <qgsprocessingalgorithm.h>

#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

enum class Group : std::uint8_t { Planning, Data, Resistivity, Potential, Sections, Simulation };

struct Description {
  QString id;
  QString title;
  Group group = Group::Data;
  QString tags;     ///< Separated by commas
  QString summary;  ///< One sentence
  QString help;     ///< When to use it, its units and its limits; paragraphs apart by blank lines
};

/// The base of every algorithm. It takes the layers on the caller's thread, honours the thread limit and cancelling,
/// turns every exception into a Processing error, and writes the outputs only once all are computed.
class Algorithm : public QgsProcessingAlgorithm {
 public:
  QString name() const final { return describe().id; }
  QString displayName() const final { return describe().title; }
  QString shortDescription() const final { return describe().summary; }
  QString shortHelpString() const final;
  QString helpUrl() const final;
  QStringList tags() const final;
  QString group() const final;
  QString groupId() const final;
  QIcon icon() const final;

 protected:
  virtual Description describe() const = 0;
  virtual void define(Parameters& parameters) const = 0;
  /// For what else must be taken from the layers, on their thread.
  virtual void prepareRun(Run& /*run*/, QgsProcessingContext& /*context*/) {}
  virtual void compute(Run& run) const = 0;

 private:
  void initAlgorithm(const QVariantMap& configuration) final;
  bool prepareAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                        QgsProcessingFeedback* feedback) final;
  QVariantMap processAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                               QgsProcessingFeedback* feedback) final;

  std::unique_ptr<Run> run_;
};

/// Derive an algorithm from AlgorithmOf<itself>.
template <typename Derived, typename Base = Algorithm>
class AlgorithmOf : public Base {
  QgsProcessingAlgorithm* createInstance() const final { return new Derived; }
};

}  // namespace geoelectric
