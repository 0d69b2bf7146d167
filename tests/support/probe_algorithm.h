#pragma once

#include <QDir>

#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include "providers/processing/framework/algorithm.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {

/// Takes every kind of input, and writes `rows` points to each layer.
class Probe final : public AlgorithmOf<Probe> {
 public:
  static inline int rows = 0;

 private:
  Description describe() const override { return {.id = "probe"}; }
  void define(Parameters& parameters) const override {
    parameters.layer("INPUT", {}, compat::kAnyTable).optional();
    parameters.file("FILE", {}).optional();
    parameters.add(new QgsProcessingParameterMultipleLayers("LAYERS", {}, compat::kAnyTable)).optional();
    parameters.add(new QgsProcessingParameterMultipleLayers("FILES", {}, compat::kFiles)).optional();
    parameters.dem();
    parameters.outputLayer("OUTPUT", {});
    parameters.outputLayer("SECOND", {});
    parameters.outputFile("TEXT", {}, "Text (*.txt)");
  }
  void compute(Run& run) const override {
    const std::vector<PlanPoint> site{{500'000, 4'000'000}};
    OutputLayer layer(std::vector<SpacePoint>(rows, {1, 2, 3}), true);
    layer.setNumbers("Value", std::vector<double>(rows, rows));
    for (const char* name : {"OUTPUT", "SECOND"})
      run.outputs().setLayer(name, layer, MetricFrame(QgsCoordinateReferenceSystem("EPSG:32633"), site, {}));
    run.outputs().setFile("TEXT", QByteArray("new"));
  }
};

class ProbeTest : public ProcessingTest {
 protected:
  ProbeTest() { context.setProject(&project); }

  /// The error, or nothing.
  std::string probe(const QVariantMap& parameters, int rows = 2) {
    Probe::rows = rows;
    bool succeeded = false;
    results = Probe().run(parameters, context, &log, &succeeded);
    return succeeded ? "" : log.error;
  }
  /// Makes a layer of five rows.
  QString made(const QString& destination) {
    EXPECT_EQ(probe({{"OUTPUT", destination}}, 5), "");
    return results["OUTPUT"].toString();
  }
  QString table(const QString& name, const QString& file = "data.gpkg") const {
    return QString("ogr:dbname='%1' table=\"%2\" (geom)").arg(path(file), name);
  }
  static long long rowsOf(const QVariant& uri) { return QgsVectorLayer(uri.toString()).featureCount(); }

  QMap<QString, QByteArray> contents() const {
    QMap<QString, QByteArray> files;
    for (const QFileInfo& file : QDir(path("")).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
      if (!file.fileName().endsWith("-shm") && !file.fileName().endsWith("-wal"))
        files[file.fileName()] = file.isFile() ? readFile(file.filePath()) : QByteArray();
    }
    return files;
  }
  static QVariant appendingTo(const QString& destination) {
    QgsProcessingOutputLayerDefinition definition(destination);
    QgsRemappingSinkDefinition remapping;
    remapping.addMappedField("Value", QgsProperty::fromField("Value"));
    definition.setRemappingDefinition(remapping);
    return QVariant::fromValue(definition);
  }

  QgsProject project;
  QVariantMap results;
};

}  // namespace geoelectric::testing
