#pragma once

#include <QObject>
#include <QPointer>
#include <QTimer>
#include <functional>

#include <qgsmaplayer.h>

class QgisInterface;
class QgsLayerTreeLayer;

namespace geoelectric {

/// Looks after the toolbox's results in the project: brings new ones into view, marks those that have a report, and
/// keeps the colours of rasters true while the user restyles them.
class ResultKeeper : public QObject {
 public:
  explicit ResultKeeper(QgisInterface& qgis);

  /// Called with a new result that should be opened in the viewer.
  std::function<void(QgsMapLayer*)> onResult;
  std::function<void()> onRestyle;

 private:
  void watch(QgsMapLayer* layer);
  void markReports();
  void welcome();

  QgisInterface& qgis_;
  QTimer soon_;
  QList<QPointer<QgsMapLayer>> arrivals_;
  QPointer<QgsMapLayer> wanted_;
};

}  // namespace geoelectric
