#pragma once

#include <optional>

#include <qgsdockwidget.h>
#include <qgsvertexmarker.h>

#include "ui/canvas_item.h"
#include "ui/plot_view.h"
#include "ui/viewed_layer.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QgsMapLayerComboBox;

namespace geoelectric {

/// A dock that shows a cells layer as a section, or a stations layer as a profile, with its cursor tied to the map.
class SectionViewer : public QgsDockWidget {
 public:
  SectionViewer(QgsMapCanvas* canvas, QWidget* parent);

  /// Turns to a layer that the user has picked elsewhere, if it holds cells.
  void follow(QgsMapLayer* layer);

 private:
  QWidget* makeControls();
  void chooseLayer();
  void load();
  void draw(bool keepZoom);
  void hoverOnPlot(std::optional<QPointF> at);
  void hoverOnMap(const QgsPointXY& point);
  void exportFigure();

  QgsMapCanvas* canvas_;
  CanvasItem<QgsVertexMarker> marker_;
  QgsMapLayerComboBox* layers_;
  QComboBox* fields_;
  QComboBox* lines_;
  QDoubleSpinBox* exaggeration_;
  QCheckBox* contours_;
  QCheckBox* fade_;
  PlotView* view_;
  QLabel* readOut_;
  QMetaObject::Connection onEdits_;
  std::optional<ViewedLayer> content_;
  Plot plot_;
  CrsLink toCanvas_;
};

}  // namespace geoelectric
