#pragma once

#include <QTimer>
#include <QUndoStack>
#include <functional>
#include <memory>
#include <optional>

#include <qgsdockwidget.h>
#include <qgsvertexmarker.h>

#include "providers/views/layer_view.h"
#include "ui/canvas_item.h"
#include "ui/route_tool.h"
#include "ui/viewer_controls.h"

class QgsMessageBar;

namespace geoelectric {

/// A dock that shows cells as a section, readings for editing, or stations as a profile, with its cursor tied to the
/// map. What it draws and changes is decided in providers/views.
class SectionViewer : public QgsDockWidget {
 public:
  SectionViewer(QgsMapCanvas* canvas, QgsMessageBar* messages, QWidget* parent);

  /// Turns to a layer that the user has picked elsewhere, if there is something to show of it.
  void follow(QgsMapLayer* layer);
  /// The same, and comes forward.
  void present(QgsMapLayer* layer);
  /// Takes the colours of the map again.
  void followMapColours();

 private:
  void connectControls();
  void connectProject();
  QgsVectorLayer* currentLayer() const;
  ViewChoice choice() const;
  /// Runs `work`, and says what went wrong in it.
  void guarded(const std::function<void()>& work);

  void chooseLayer();
  void load(bool keepZoom);
  void refresh();
  void chooseView(bool keepZoom);
  void draw(bool keepZoom);
  void enableControls();
  void editColours();
  void resetColours();
  void hoverOnPlot(std::optional<std::size_t> plot, QPointF point);
  void hoverOnMap(const QgsPointXY& point);

  // In viewer_tools.cpp.
  void chooseTool();
  void useTool(std::size_t plot, const QPolygonF& points);
  void showCut();
  void moveCut();
  void invertReadings();
  void exportFigure();

  QgsMapCanvas* canvas_;
  QgsMessageBar* messages_;
  ViewerControls controls_;
  CanvasItem<QgsVertexMarker> marker_;
  RouteTool* cutTool_;
  QUndoStack history_;
  QTimer loadSoon_;
  QTimer refreshSoon_;
  QTimer cutSoon_;
  std::unique_ptr<QObject> watcher_;  ///< Holds the connections to the layers that are shown
  std::unique_ptr<LayerView> content_;
  Picture picture_;
  std::optional<ColourScale> colours_;  ///< As the user set them here
  std::vector<Message> markWarnings_;
  CrsLink toCanvas_;
  bool isInverting_ = false;
};

}  // namespace geoelectric
