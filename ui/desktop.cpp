#include "ui/desktop.h"

#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QToolBar>

#include <qgisinterface.h>
#include <qgsprocessingmodelalgorithm.h>

#include "providers/figures/icons.h"
#include "ui/files_dialog.h"
#include "ui/help_button.h"
#include "ui/planning_panel.h"
#include "ui/processing_dialogs.h"
#include "ui/result_keeper.h"
#include "ui/section_viewer.h"
#include "ui/slice_slider.h"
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
  QPointer<FilesDialog> dialog;
  QPointer<SliceSlider> slider;
  std::unique_ptr<ResultKeeper> keeper;
  SurveyDropHandler drops;
};

Desktop::Desktop(QgisInterface& qgis, const QString& folder) : parts_(std::make_unique<Parts>()) {
  const QString title = QObject::tr("Geoelectric Toolbox");
  parts_->qgis = &qgis;
  SectionViewer* viewer = parts_->viewer = new SectionViewer(qgis.mapCanvas(), qgis.messageBar(), qgis.mainWindow());
  PlanningPanel* planner = parts_->planner = new PlanningPanel(qgis.mapCanvas(), qgis.messageBar(), qgis.mainWindow());
  qgis.addDockWidget(Qt::BottomDockWidgetArea, viewer);
  qgis.addDockWidget(Qt::RightDockWidgetArea, planner);
  viewer->hide();
  planner->hide();
  QObject::connect(&qgis, &QgisInterface::currentLayerChanged, viewer,
                   [viewer](QgsMapLayer* layer) { viewer->follow(layer); });
  Parts& parts = *parts_;
  parts.dialog = new FilesDialog(qgis);
  parts.slider = new SliceSlider(qgis.mapCanvas());
  parts.keeper = std::make_unique<ResultKeeper>(qgis);
  parts.keeper->onResult = [&parts](QgsMapLayer* layer) {
    if (parts.viewer && qobject_cast<QgsVectorLayer*>(layer)) parts.viewer->present(layer);
  };
  parts.keeper->onRestyle = [&parts] {
    if (parts.slider) parts.slider->findStack();
    if (parts.viewer) parts.viewer->followMapColours();
  };
  parts.drops.onFiles = [&parts](const QStringList& paths) {
    if (parts.dialog) parts.dialog->offer(paths);
  };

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
  addCommand("GeoelectricProcess", "toolbox", QObject::tr("From field files to a section"),
             [&parts] { parts.drops.onFiles({}); });
  addCommand("GeoelectricPlan", "planning", QObject::tr("Plan a line"), [planner] { planner->startDrawing(); });
  addCommand("GeoelectricImportSurvey", "data", QObject::tr("Import resistivity survey"),
             [] { openAlgorithmDialog("geoelectric:importsurvey"); });
  addCommand("GeoelectricImportStations", "potential", QObject::tr("Import stations"),
             [] { openAlgorithmDialog("geoelectric:importstations"); });
  addCommand("GeoelectricView", "resistivity", QObject::tr("Section viewer"), [viewer] { viewer->present(nullptr); });
  QMenu* models = menu->addMenu(QObject::tr("Open a model"));
  models->setObjectName("GeoelectricModels");
  addModels(*models, folder);
  QAction* help = menu->addAction(QObject::tr("Help"));
  help->setObjectName("GeoelectricHelp");
  QObject::connect(help, &QAction::triggered, menu, [] { openHelpPage("index"); });
  qgis.registerCustomDropHandler(&parts_->drops);
}

bool Desktop::isShownIn(QgisInterface& qgis) {
  return qgis.mainWindow()->findChild<QToolBar*>("GeoelectricToolbar") != nullptr;
}

Desktop::~Desktop() {
  if (parts_->qgis && parts_->toolbar) parts_->qgis->unregisterCustomDropHandler(&parts_->drops);
  parts_->keeper.reset();
  delete parts_->slider;
  delete parts_->dialog;
  delete parts_->toolbar;
  delete parts_->menu;
  delete parts_->planner;
  delete parts_->viewer;
}

}  // namespace geoelectric
