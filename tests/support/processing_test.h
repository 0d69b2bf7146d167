#pragma once

#include <QTemporaryDir>
#include <QVariantMap>
#include <array>
#include <functional>
#include <vector>

#include <gmock/gmock.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>

#include "providers/layers/input_layer.h"
#include "providers/processing/framework/feedback.h"
#include "tests/support/messages.h"
#include "tests/support/shared_data.h"

namespace geoelectric::testing {

using ::testing::HasSubstr;

/// A row of a layer made for a test. A z of kNoValue makes a 2D point, and an x of kNoValue no geometry.
struct TestPoint {
  SpacePoint place;
  QVariantList attributes;
};

/// A raster result, read back through GDAL.
struct TestRaster {
  QString crs;  ///< Such as EPSG:32633
  std::array<double, 6> geoTransform{};
  int columns = 0;
  int rows = 0;
  QMap<QString, QString> metadata;
  QStringList descriptions;
  std::vector<std::vector<double>> bands;

  explicit TestRaster(const QString& path);
  PlanPoint centreOf(std::size_t pixel) const;
  /// The map coordinates of a band's greatest value.
  PlanPoint peakOf(std::size_t band) const;
  /// The value at map coordinates; kNoValue outside.
  double at(std::size_t band, PlanPoint point) const;
};

/// Runs the provider's algorithms as Processing does, on layers that the test makes.
class ProcessingTest : public ::testing::Test {
 protected:
  class Log : public QgsProcessingFeedback, public MessageReceiver {
   public:
    void pushInfo(const QString& text) override { all += text.toStdString() + '\n'; }
    void pushWarning(const QString& text) override {
      pushInfo(text);
      warnings += text.toStdString() + '\n';
    }
    void reportError(const QString& text, bool /*fatal*/) override { error = text.toStdString(); }
    void receive(const Message& message, Severity severity) override {
      messages.push_back(message);
      if (severity == Severity::Warning) warned.push_back(message);
    }
    std::vector<Message> messages;  ///< Remarks, warnings and the error, for Says()
    std::vector<Message> warned;
    std::string error;
    std::string all;
    std::string warnings;
  };

  /// Runs geoelectric:`id`. Every layer and raster output that is not given goes to a temporary one. Throws on failure.
  QVariantMap run(const QString& id, QVariantMap parameters);
  /// The message with which the run fails; empty if it succeeds.
  std::string failure(const QString& id, const QVariantMap& parameters);
  /// The same, for Says().
  Message refusal(const QString& id, const QVariantMap& parameters) {
    return failure(id, parameters).empty() || log.messages.empty() ? Message() : log.messages.back();
  }

  /// A point layer in memory. `fields` is as "line:string,electrode:integer,value:double". An empty CRS is local
  /// metres.
  QString points(const QString& crs, const QString& fields, const std::vector<TestPoint>& rows);
  /// A layer in memory with one feature for each WKT geometry.
  QString shapes(const QString& crs, const QStringList& wkt);
  /// A GeoTIFF that covers `extent`, with the elevation at each cell's centre; kNoValue is no-data.
  QString dem(const QString& crs, const QgsRectangle& extent, double cellSize,
              const std::function<double(double x, double y)>& elevation);
  /// A file in the test's own folder.
  QString path(const QString& name) const { return folder.filePath(name); }
  QString writeFile(const QString& name, const QByteArray& content) const;
  static QByteArray readFile(const QString& path);
  static QString shared(const std::string& relative) { return QString::fromStdString(sharedFile(relative)); }
  /// One of the made-up inputs in tests/data/cases.
  static QString madeUp(const QString& name) { return GEOELECTRIC_SOURCE_DIR "/tests/data/cases/" + name; }
  /// One of the synthetic references in tests/data/reference.
  static QString synthetic(const std::string& name) { return QString::fromStdString(dataFile("reference/" + name)); }
  static PlanPoint reproject(PlanPoint point, const QString& from, const QString& to);
  /// The rows of a layer, by the value of an output.
  InputLayer read(const QVariant& output);

  QTemporaryDir folder;  ///< Outlives the context, which holds its files open
  QgsProcessingContext context;
  Log log;  ///< Of the last run

 private:
  QString keep(QgsVectorLayer* layer, const QString& crs, QgsFeatureList features);

  int rasters_ = 0;
};

}  // namespace geoelectric::testing
