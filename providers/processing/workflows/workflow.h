#pragma once

#include <QDir>
#include <memory>
#include <vector>

#include <qgsrasterlayer.h>

#include "providers/processing/framework/algorithm.h"

namespace geoelectric {

/// An algorithm that runs several of the others, and keeps their results in a new folder.
class WorkflowAlgorithm : public Algorithm {
 protected:
  /// Declares the parameters `names` of a step, as the step does. Without names, all that are not declared yet, and as
  /// advanced ones.
  void borrow(Parameters& parameters, const QgsProcessingAlgorithm& step, const QStringList& names = {}) const;
  /// FOLDER, and the outputs RESULTS and REPORT.
  static void defineResults(Parameters& parameters);
  /// A copy of DEM for this thread, or null.
  QgsRasterLayer* dem() const;

 private:
  void prepareRun(Run& run, QgsProcessingContext& context) override;

  std::unique_ptr<QgsRasterLayer> dem_;
};

/// The steps of one run. Unless finish() is reached, their folder goes again.
class Workflow {
 public:
  /// `subject` names the folder, the files and the group. Every step gets `dem`, which may be null.
  Workflow(Run& run, const QString& subject, QgsRasterLayer* dem);
  ~Workflow();
  Workflow(const Workflow&) = delete;
  Workflow& operator=(const Workflow&) = delete;

  /// Runs a step, with `values` and else the run's own parameters of the same names, until the fraction `until` of the
  /// progress bar. A step that has a report adds it to the run's.
  QVariantMap step(const QgsProcessingAlgorithm& prototype, QVariantMap values, double until);
  /// A destination in the folder, for a result that is kept and loaded. `kind` ends the file's name: "cells.gpkg".
  QVariant kept(const QString& kind, const QString& line = {});
  /// A copy of the layer of ROUTE, with a field `line`. If it has one feature, that is repeated for each of `names`.
  QString routes(const QStringList& names);
  /// The rows of a step's result.
  InputLayer read(const QVariant& result);
  /// Saves the styles and the report, and has the results loaded, with `shown` in the viewer. `links` are by role.
  void finish(const QString& title, const QString& shown, const std::map<QString, QString>& links,
              const QStringList& hidden);

 private:
  Run& run_;
  QString subject_;
  QgsRasterLayer* dem_;
  QDir folder_;
  bool madeParent_ = false;
  bool isFinished_ = false;
  std::unique_ptr<QgsProcessingContext> context_;
  double done_ = 0;
  QStringList warnings_;
  QStringList remarks_;
  Report report_;
};

}  // namespace geoelectric
