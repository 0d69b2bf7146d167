#pragma once

#include <optional>

#include <qgsdockwidget.h>

#include "ui/plan_preview.h"
#include "ui/plot_view.h"
#include "ui/route_tool.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QSpinBox;
class QgsMapLayerComboBox;
class QgsMessageBar;

namespace geoelectric {

/// A dock with a map tool: draw a line, see its plan as you drag, and accept it to run the planning algorithm.
class PlanningPanel : public QgsDockWidget {
 public:
  PlanningPanel(QgsMapCanvas* canvas, QgsMessageBar* messages, QWidget* parent);

  /// Shows the dock, and gives the mouse to its map tool.
  void startDrawing();

 private:
  QFormLayout* makeForm();
  PlanRequest request() const;
  void chooseMethod();
  void chooseDem();
  void refresh();
  void accept();

  QgsMapCanvas* canvas_;
  QgsMessageBar* messages_;
  RouteTool* tool_;
  CanvasItem<QgsRubberBand> reach_;
  CanvasItem<QgsRubberBand> electrodes_;
  QComboBox* method_;
  QComboBox* kind_;
  QDoubleSpinBox* spacing_;
  QDoubleSpinBox* maxOffset_;
  QSpinBox* channels_;
  QgsMapLayerComboBox* demLayer_;
  QCheckBox* taped_;
  QLabel* summary_;
  PlotView* profile_;
  QPushButton* accept_;
  std::optional<Dem> dem_;
};

}  // namespace geoelectric
