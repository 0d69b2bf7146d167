#include "ui/desktop.h"

#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QToolBar>

#include <qgisinterface.h>
#include <qgsprocessingmodelalgorithm.h>

#include "providers/figures/icons.h"
#include "ui/planning_panel.h"
#include "ui/processing_dialogs.h"
#include "ui/section_viewer.h"
#include "ui/survey_drop_handler.h"

namespace geoelectric {
namespace {

void addModels(QMenu& menu, const QString& folder) {
  for (const QFileInfo& file : QDir(folder + "/models").entryInfoList({"*.model3"})) {
    QgsProcessingModelAlgorithm model;
    if (model.fromFile(file.filePath()))
      QObject::connect(menu.addAction(model.name()), &QAction::triggered, &menu,
                       [file] { openModelBuilder(file.filePath()); });
  }
  menu.setEnabled(!menu.isEmpty());
}

}  // namespace

/// The window owns the widgets, and may have deleted them already when QGIS closes.
struct Desktop::Parts {
  QPointer<QgisInterface> qgis;
  QPointer<SectionViewer> viewer;
  QPointer<PlanningPanel> planner;
  QPointer<QMenu> menu;
  QPointer<QToolBar> toolbar;
  SurveyDropHandler drops;
};

Desktop::Desktop(QgisInterface& qgis, const QString& folder) : parts_(std::make_unique<Parts>()) {
  const QString title = QObject::tr("Geoelectric Toolbox");
  parts_->qgis = &qgis;
  SectionViewer* viewer = parts_->viewer = new SectionViewer(qgis.mapCanvas(), qgis.mainWindow());
  PlanningPanel* planner = parts_->planner = new PlanningPanel(qgis.mapCanvas(), qgis.messageBar(), qgis.mainWindow());
  qgis.addDockWidget(Qt::BottomDockWidgetArea, viewer);
  qgis.addDockWidget(Qt::RightDockWidgetArea, planner);
  viewer->hide();
  planner->hide();
  QObject::connect(&qgis, &QgisInterface::currentLayerChanged, viewer,
                   [viewer](QgsMapLayer* layer) { viewer->follow(layer); });

  QMenu* menu = parts_->menu = qgis.pluginMenu()->addMenu(toolboxIcon("toolbox"), title);
  parts_->toolbar = qgis.addToolBar(title);
  parts_->toolbar->setObjectName("GeoelectricToolbar");
  const auto addCommand = [&](const char* name, const char* icon, const QString& label,
                              const std::function<void()>& command) {
    QAction* action = menu->addAction(toolboxIcon(icon), label);
    action->setObjectName(name);
    parts_->toolbar->addAction(action);
    QObject::connect(action, &QAction::triggered, menu, command);
  };
  addCommand("GeoelectricPlan", "planning", QObject::tr("Plan a line"), [planner] { planner->startDrawing(); });
  addCommand("GeoelectricImportSurvey", "data", QObject::tr("Import resistivity survey"),
             [] { openAlgorithmDialog("geoelectric:importsurvey"); });
  addCommand("GeoelectricImportStations", "potential", QObject::tr("Import stations"),
             [] { openAlgorithmDialog("geoelectric:importstations"); });
  addCommand("GeoelectricView", "resistivity", QObject::tr("Section viewer"),
             [viewer] { viewer->setUserVisible(true); });
  QMenu* models = menu->addMenu(QObject::tr("Open a model"));
  models->setObjectName("GeoelectricModels");
  addModels(*models, folder);
  qgis.registerCustomDropHandler(&parts_->drops);
}

bool Desktop::isShownIn(QgisInterface& qgis) {
  return qgis.mainWindow()->findChild<QToolBar*>("GeoelectricToolbar") != nullptr;
}

Desktop::~Desktop() {
  if (parts_->qgis && parts_->toolbar) parts_->qgis->unregisterCustomDropHandler(&parts_->drops);
  delete parts_->toolbar;
  delete parts_->menu;
  delete parts_->planner;
  delete parts_->viewer;
}

}  // namespace geoelectric
