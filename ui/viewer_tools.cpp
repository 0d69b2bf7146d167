// The section viewer's commands: flagging, drawing, cutting a volume, inverting again and exporting.
#include <QButtonGroup>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <algorithm>

#include <qgsproject.h>

#include "providers/figures/figure_file.h"
#include "providers/layers/layer_links.h"
#include "providers/layers/result_folder.h"
#include "providers/processing/framework/staging.h"
#include "providers/processing/workflows/invert_again.h"
#include "providers/views/edits.h"
#include "ui/background_run.h"
#include "ui/plot_view.h"
#include "ui/section_viewer.h"

namespace geoelectric {
namespace {

/// Beside a saved project, else beside the layer's own file; empty if there is neither.
QString folderForDrawings(const QgsVectorLayer& layer) {
  if (!layer.project()->absolutePath().isEmpty()) return usualResultFolder(layer.project());
  return fileOf(layer).isEmpty() ? QString() : QFileInfo(fileOf(layer)).path();
}

}  // namespace

void SectionViewer::chooseTool() {
  const ViewerTool tool = controls_.tool();
  const bool picks = tool == ViewerTool::Flag || tool == ViewerTool::Restore;
  const bool draws = tool == ViewerTool::Boundary || tool == ViewerTool::Body;
  controls_.view->setTool(picks ? PlotView::Tool::Lasso : draws ? PlotView::Tool::Polyline : PlotView::Tool::Pan);
  tool == ViewerTool::Cut ? canvas_->setMapTool(cutTool_) : canvas_->unsetMapTool(cutTool_);
  if (picks && std::ranges::all_of(picture_.panels, [](const Panel& panel) { return panel.targets.empty(); }))
    controls_.kinds->setCurrentIndex(std::max(controls_.kinds->findData(static_cast<int>(ViewKind::Pseudosection)),
                                              controls_.kinds->findData(static_cast<int>(ViewKind::Sounding))));
  controls_.readOut->setText(toolHint(tool));
}

void SectionViewer::useTool(std::size_t plot, const QPolygonF& points) {
  if (!content_ || !currentLayer() || plot >= picture_.panels.size()) return;
  const Panel& panel = picture_.panels[plot];
  const PlotFrame& frame = controls_.view->frame(plot);
  const ViewerTool tool = controls_.tool();
  std::unique_ptr<QUndoCommand> change;
  if (tool == ViewerTool::Boundary || tool == ViewerTool::Body) {
    const LinePath* path = content_->path(ViewKind::Section, panel.line);
    if (panel.kind != Panel::Kind::Ground || !path)
      throw InputError(msg::tr("Draw on the section: the depths of readings are not true."));
    const Drawing kind = tool == ViewerTool::Body ? Drawing::Body : Drawing::Boundary;
    QPolygonF onSection;
    for (const QPointF& point : points) onSection << frame.toData(point);
    const CrsLink toProject = content_->frame(ViewKind::Section).link(QgsProject::instance()->crs());
    // This refuses too few points before a layer is made for them.
    liftDrawing(kind, onSection, *path, toProject);
    const QString line = panel.line;
    const QgsVectorLayer* known = findDrawings(*QgsProject::instance(), kind, isOnEarth(toProject.crs()));
    const QgsGeometry shape =
        liftDrawing(kind, onSection, *path, known ? content_->frame(ViewKind::Section).link(known->crs()) : toProject);
    change = addDrawing(
        drawingLayer(*QgsProject::instance(), kind, toProject.crs(), folderForDrawings(*currentLayer())), shape, line);
  } else if (content_->readings() && content_->readingsLayer()) {
    std::vector<QgsFeatureId> ids;
    for (const std::size_t row : pickRows(panel, frame, points, tool == ViewerTool::Restore))
      ids.push_back(content_->readings()->survey().layer.feature(row).id());
    change = flagReadings(*content_->readingsLayer(), ids, tool == ViewerTool::Flag);
  }
  controls_.readOut->setText(change ? change->text() : toolHint(tool));
  if (change) history_.push(change.release());
}

void SectionViewer::showCut() {
  const std::optional<LinePath> cut = content_ ? content_->cut() : std::nullopt;
  if (!cut) return cutTool_->discard();
  const CrsLink link = content_->frame(ViewKind::Section).link(canvas_->mapSettings().destinationCrs());
  const PlanPoint from = link.toMap(cut->vertices().front());
  const PlanPoint to = link.toMap(cut->vertices().back());
  cutTool_->setRoute({from.x, from.y}, {to.x, to.y});
}

void SectionViewer::moveCut() {
  const QVector<QgsPointXY>& route = cutTool_->route();
  if (!content_ || route.isEmpty() || route[0].distance(route[1]) < 2 * canvas_->mapUnitsPerPixel()) return;
  guarded([&] {
    const CrsLink link = content_->frame(ViewKind::Section).link(canvas_->mapSettings().destinationCrs());
    content_->cutAlong(
        LinePath({link.toMetres({route[0].x(), route[0].y()}), link.toMetres({route[1].x(), route[1].y()})}));
    draw(false);
  });
}

void SectionViewer::invertReadings() {
  if (!content_ || !content_->readings() || !content_->readingsLayer() || !currentLayer()) return;
  guarded([this] {
    const Job job = invertAgain(*content_->readingsLayer(), content_->readings()->survey(), *currentLayer(),
                                controls_.choice().line);
    isInverting_ = true;
    enableControls();
    runInBackground(job.algorithm, job.parameters, messages_,
                    [viewer = QPointer(this)](const QList<QgsMapLayer*>& layers) {
                      if (!viewer) return;
                      viewer->isInverting_ = false;
                      viewer->enableControls();
                      if (layers.isEmpty()) return;
                      viewer->controls_.tools->button(0)->click();
                      for (const char* role : {kLayersLink, kCellsLink}) {
                        for (QgsMapLayer* layer : layers) {
                          if (QgsMapLayer* shown = linkedLayer(*layer, role); layers.contains(shown))
                            return viewer->present(shown);
                        }
                      }
                    });
  });
}

void SectionViewer::exportFigure() {
  const Figure figure = controls_.view->shownFigure();
  if (figure.empty()) return;
  QString filter;
  const QString folder = currentLayer() && !fileOf(*currentLayer()).isEmpty()
                             ? QFileInfo(fileOf(*currentLayer())).path()
                             : QgsProject::instance()->homePath();
  QString path = QFileDialog::getSaveFileName(this, QObject::tr("Export the figure"),
                                              QDir(folder).filePath(fileNameFor(controls_.choice().line)),
                                              "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)", &filter);
  if (path.isEmpty()) return;
  if (!QStringList{"png", "svg", "pdf"}.contains(QFileInfo(path).suffix().toLower()))
    path += '.' + filter.left(3).toLower();
  guarded([&] {
    Staging staging;
    writeFigure(atPrintScale(figure, 0), staging.pathFor(QObject::tr("the figure"), path));
    staging.place();
    staging.keep();
    controls_.readOut->setText(QObject::tr("Saved %1").arg(path));
  });
}

}  // namespace geoelectric
