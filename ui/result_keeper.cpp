#include "ui/result_keeper.h"

#include <QApplication>
#include <QDesktopServices>
#include <QFileInfo>
#include <QLineEdit>
#include <QUrl>
#include <algorithm>
#include <utility>

#include <qgisinterface.h>
#include <qgsapplication.h>
#include <qgslayertree.h>
#include <qgslayertreeview.h>
#include <qgslayertreeviewindicator.h>
#include <qgsmapcanvas.h>
#include <qgsmessagebar.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>

#include "providers/layers/raster_style.h"
#include "providers/processing/framework/presentation.h"
#include "ui/processing_dialogs.h"

namespace geoelectric {
namespace {

/// Takes itself off its layer, as the view would go on painting it.
class ReportIndicator : public QgsLayerTreeViewIndicator {
 public:
  ReportIndicator(QgsLayerTreeView* view, QgsLayerTreeLayer* node, const QString& report, QObject* parent)
      : QgsLayerTreeViewIndicator(parent), view_(view), node_(node) {
    setIcon(QgsApplication::getThemeIcon("mActionNewReport.svg"));
    setToolTip(QObject::tr("Open the report"));
    connect(this, &QgsLayerTreeViewIndicator::clicked, this,
            [report] { QDesktopServices::openUrl(QUrl::fromLocalFile(report)); });
    connect(node, &QObject::destroyed, this, [this] { delete this; });
    view->addIndicator(node, this);
  }
  ~ReportIndicator() override {
    if (view_) view_->removeIndicator(node_, this);
  }

 private:
  QPointer<QgsLayerTreeView> view_;
  QgsLayerTreeNode* node_;
};

/// Layer Styling lists the values that it gave the colours. It is rebuilt to list the true ones, but not under the
/// hands of someone who is typing in it.
void refreshStylingPanel(const QPointer<QgsRasterLayer>& raster, QObject* owner) {
  if (!raster) return;
  const bool isInUse = qobject_cast<QLineEdit*>(QApplication::focusWidget()) || QApplication::activePopupWidget() ||
                       QApplication::activeModalWidget() || QApplication::mouseButtons() != Qt::NoButton;
  isInUse ? QTimer::singleShot(500, owner, [raster, owner] { refreshStylingPanel(raster, owner); })
          : raster->emitStyleChanged();
}

}  // namespace

ResultKeeper::ResultKeeper(QgisInterface& qgis) : qgis_(qgis) {
  QgsProject* project = QgsProject::instance();
  soon_.setSingleShot(true);
  soon_.setInterval(100);
  connect(&soon_, &QTimer::timeout, this, [this] {
    markReports();
    welcome();
  });
  connect(project, &QgsProject::layerWasAdded, this, [this](QgsMapLayer* layer) { watch(layer); });
  connect(project->layerTreeRoot(), &QgsLayerTreeNode::addedChildren, this, [this] { soon_.start(); });
  connect(project->layerTreeRoot(), &QgsLayerTreeNode::customPropertyChanged, this,
          [this](QgsLayerTreeNode* node, const QString& key) {
            const auto* entry = qobject_cast<QgsLayerTreeLayer*>(node);
            if (key != kPresentedProperty || !entry || !node->customProperty(key).isValid()) return;
            arrivals_ << entry->layer();
            if (node->customProperty(key).toBool()) wanted_ = entry->layer();
            soon_.start();
          });
  for (QgsMapLayer* layer : project->mapLayers()) watch(layer);
  soon_.start();
}

void ResultKeeper::watch(QgsMapLayer* layer) {
  auto* raster = qobject_cast<QgsRasterLayer*>(layer);
  if (!raster) return;
  // Once the layer is in the tree, and whoever is changing it has finished.
  const auto mendSoon = [this, raster = QPointer(raster)] {
    QTimer::singleShot(0, this, [this, raster] {
      if (!raster) return;
      // A result of qgis_process that is added by hand has its colours in its file.
      if (!hasBandLooks(*raster)) {
        if (const std::vector<BandLook> looks = bandLooks(*raster); looks.empty() || looks.front().field.isEmpty())
          return;
        showBand(*raster, firstBand(*raster));
      }
      if (mendRasterStyle(*raster)) refreshStylingPanel(raster, this);
      if (onRestyle) onRestyle();
    });
  };
  connect(raster, &QgsMapLayer::rendererChanged, this, mendSoon);
  mendSoon();
}

void ResultKeeper::markReports() {
  QgsLayerTreeView* view = qgis_.layerTreeView();
  for (QgsLayerTreeLayer* node : QgsProject::instance()->layerTreeRoot()->findLayers()) {
    const auto isOurs = [this](const QgsLayerTreeViewIndicator* indicator) { return indicator->parent() == this; };
    if (!node->layer() || std::ranges::any_of(view->indicators(node), isOurs)) continue;
    if (const QString report = originOf(*node->layer()).report; QFileInfo(report).isFile())
      new ReportIndicator(view, node, report, this);
  }
}

void ResultKeeper::welcome() {
  QgsMapCanvas* canvas = qgis_.mapCanvas();
  QPolygonF corners;
  bool isUnplaced = false;
  for (const QPointer<QgsMapLayer>& layer : std::exchange(arrivals_, {})) {
    if (!layer) continue;
    const QgsLayerTreeLayer* node = QgsProject::instance()->layerTreeRoot()->findLayer(layer);
    const QgsRectangle own = canvas->mapSettings().layerExtentToOutputExtent(layer, layer->extent());
    if (node && node->isVisible() && own.isFinite() && !own.isNull() && own.width() >= 0)
      corners << QPointF(own.xMinimum(), own.yMinimum()) << QPointF(own.xMaximum(), own.yMaximum());
    const Origin origin = originOf(*layer);
    isUnplaced = isUnplaced || (!layer->crs().isValid() && origin.algorithm.startsWith("import"));
    if (!origin.report.isEmpty()) nameReport(QFileInfo(origin.report).completeBaseName(), origin.report);
  }
  QgsMapLayer* wanted = std::exchange(wanted_, nullptr);
  if (wanted && onResult) onResult(wanted);
  QgsRectangle extent(corners.boundingRect());
  if (!corners.isEmpty() && (wanted || isUnplaced || !canvas->extent().intersects(extent))) {
    // A line on the x axis has no height, to which the canvas cannot zoom.
    extent.grow(std::max(0.1 * std::max(extent.width(), extent.height()), 1e-6));
    // The message bar lies over the top of the map.
    extent.setYMaximum(extent.yMaximum() + 0.12 * extent.height());
    // After the viewer has taken its room.
    QTimer::singleShot(50, canvas, [canvas, extent] {
      canvas->setExtent(extent);
      canvas->refresh();
    });
  }
  if (isUnplaced)
    qgis_.messageBar()->pushMessage(
        QObject::tr("Not on the map"),
        QObject::tr("With no CRS, it is shown in its own metres. To place it, import it with a route or a CRS."),
        Qgis::MessageLevel::Info, 20);
}

}  // namespace geoelectric
