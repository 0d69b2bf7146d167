#include "ui/section_viewer.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QDesktopServices>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QMainWindow>
#include <QPushButton>
#include <QShortcut>
#include <QSlider>
#include <algorithm>
#include <cmath>

#include <qgslayertree.h>
#include <qgsmaplayercombobox.h>
#include <qgsproject.h>

#include "algorithms/core/statistics.h"
#include "providers/layers/layer_links.h"
#include "providers/views/section_marks.h"
#include "ui/plot_view.h"

namespace geoelectric {

SectionViewer::SectionViewer(QgsMapCanvas* canvas, QgsMessageBar* messages, QWidget* parent)
    : QgsDockWidget(QObject::tr("Section viewer"), parent),
      canvas_(canvas),
      messages_(messages),
      marker_(canvas),
      cutTool_(new RouteTool(canvas)) {
  setObjectName("GeoelectricSectionViewer");
  setWidget(controls_.root);
  cutTool_->setParent(this);
  marker_->setIconType(QgsVertexMarker::ICON_CIRCLE);
  marker_->setColor(Qt::magenta);
  marker_->setPenWidth(3);
  marker_->setIconSize(14);
  marker_->hide();
  // Changes come in bursts, and from inside the layers' own calls.
  for (QTimer* timer : {&loadSoon_, &refreshSoon_, &cutSoon_}) timer->setSingleShot(true);
  connect(&loadSoon_, &QTimer::timeout, this, [this] { load(true); });
  connect(&refreshSoon_, &QTimer::timeout, this, [this] { refresh(); });
  connect(&cutSoon_, &QTimer::timeout, this, [this] { moveCut(); });
  connectControls();
  connectProject();
}

void SectionViewer::connectControls() {
  const ViewerControls& c = controls_;
  const auto onPick = [this](QComboBox* box, const std::function<void()>& work) {
    connect(box, qOverload<int>(&QComboBox::currentIndexChanged), this, work);
  };
  const auto onClick = [this](QAbstractButton* button, const std::function<void()>& work) {
    connect(button, &QAbstractButton::clicked, this, work);
  };
  // Not layerChanged, which stays silent when the current layer leaves the project.
  onPick(c.layers, [this] { chooseLayer(); });
  for (QComboBox* box : {c.kinds, c.fields}) {
    onPick(box, [this, box] {
      colours_.reset();
      chooseView(box == controls_.fields);
    });
  }
  onPick(c.lines, [this] { chooseView(false); });
  onPick(c.contours, [this] { draw(true); });
  onPick(c.boreholes, [this] { refreshSoon_.start(); });
  onPick(c.palette, [this] { editColours(); });
  connect(c.steps, &QSlider::valueChanged, this, [this] { draw(true); });
  connect(c.exaggeration, &QDoubleSpinBox::textChanged, this, [this] { draw(false); });
  for (QCheckBox* box : {c.fade, c.second}) connect(box, &QCheckBox::toggled, this, [this] { draw(true); });
  for (QLineEdit* edit : {c.low, c.high}) {
    connect(edit, &QLineEdit::editingFinished, this, [this, edit] {
      if (edit->isModified()) editColours();
    });
  }
  onClick(c.logarithmic, [this] { editColours(); });
  onClick(c.usualColours, [this] { resetColours(); });
  onClick(c.save, [this] { exportFigure(); });
  onClick(c.invert, [this] { invertReadings(); });
  onClick(c.report, [this] {
    if (currentLayer()) QDesktopServices::openUrl(QUrl::fromLocalFile(originOf(*currentLayer()).report));
  });
  onClick(c.undo, [this] { history_.undo(); });
  onClick(c.redo, [this] { history_.redo(); });
  connect(new QShortcut(QKeySequence::Undo, this, nullptr, nullptr, Qt::WidgetWithChildrenShortcut),
          &QShortcut::activated, &history_, &QUndoStack::undo);
  connect(&history_, &QUndoStack::indexChanged, &refreshSoon_, qOverload<>(&QTimer::start));
  for (QAbstractButton* button : c.tools->buttons()) onClick(button, [this] { chooseTool(); });
  c.view->onHover = [this](std::optional<std::size_t> plot, QPointF point) { hoverOnPlot(plot, point); };
  c.view->onGesture = [this](std::size_t plot, const QPolygonF& points) { guarded([&] { useTool(plot, points); }); };
  cutTool_->onChange = [this] {
    if (canvas_->mapTool() == cutTool_ && !cutSoon_.isActive()) cutSoon_.start();
  };
}

void SectionViewer::connectProject() {
  QgsProject* project = QgsProject::instance();
  const auto soon = qOverload<>(&QTimer::start);
  connect(canvas_, &QgsMapCanvas::xyCoordinates, this, [this](const QgsPointXY& point) { hoverOnMap(point); });
  connect(canvas_, &QgsMapCanvas::destinationCrsChanged, &loadSoon_, soon);
  connect(canvas_, &QgsMapCanvas::mapToolSet, this, [this](const QgsMapTool* tool) {
    if (tool != cutTool_ && controls_.tool() == ViewerTool::Cut) controls_.tools->button(0)->click();
  });
  connect(project, &QgsProject::transformContextChanged, &loadSoon_, soon);
  connect(project, &QgsProject::layersRemoved, &loadSoon_, soon);
  connect(project, &QgsProject::cleared, &history_, &QUndoStack::clear);
  connect(project, &QgsProject::layersAdded, this, [this](const QList<QgsMapLayer*>& layers) {
    for (QgsMapLayer* layer : layers) {
      const auto* vectors = qobject_cast<QgsVectorLayer*>(layer);
      if (vectors && !controls_.boreholes->currentLayer() && holdsBoreholes(*vectors))
        controls_.boreholes->setLayer(layer);
    }
    (content_ ? refreshSoon_ : loadSoon_).start();
  });
  connect(project->layerTreeRoot(), &QgsLayerTreeNode::visibilityChanged, &refreshSoon_, soon);
  // A hidden viewer reads no layers.
  connect(this, &QgsDockWidget::opened, this, [this] { chooseLayer(); });
  connect(this, &QgsDockWidget::closed, this, [this] {
    controls_.tools->button(0)->click();
    cutTool_->discard();
    marker_->hide();
  });
}

QgsVectorLayer* SectionViewer::currentLayer() const {
  return qobject_cast<QgsVectorLayer*>(controls_.layers->currentLayer());
}

ViewChoice SectionViewer::choice() const {
  ViewChoice result = controls_.choice();
  if (content_) content_->chooseStep(result, controls_.steps->value());
  if (colours_) result.colours = {colours_->palette, colours_->logarithmic, colours_->low, colours_->high};
  return result;
}

void SectionViewer::guarded(const std::function<void()>& work) {
  try {
    work();
  } catch (const std::exception& error) {
    controls_.notice->setText(translated(error));
    controls_.notice->show();
  }
}

void SectionViewer::follow(QgsMapLayer* layer) {
  if (QgsVectorLayer* shown = LayerView::layerFor(layer)) controls_.layers->setLayer(shown);
  if (const QString line = LayerView::lineOf(layer); !line.isEmpty()) controls_.lines->setCurrentText(line);
}

void SectionViewer::present(QgsMapLayer* layer) {
  const bool wasHidden = isHidden();
  follow(layer);
  setUserVisible(true);
  // Its links and marks may have come after the layer did.
  if (!wasHidden) load(false);
  if (auto* window = qobject_cast<QMainWindow*>(parentWidget()); window && height() < window->height() / 3 + 100)
    window->resizeDocks(
        {this}, {window->height() / (picture_.figure.size() > 1 ? 2 : 3) + (picture_.figure.size() > 1 ? 0 : 100)},
        Qt::Vertical);
}

void SectionViewer::chooseLayer() {
  colours_.reset();
  for (QComboBox* box : {controls_.kinds, controls_.fields}) refill(*box, {});
  content_.reset();
  load(false);
}

void SectionViewer::load(bool keepZoom) {
  const std::optional<LinePath> cut = content_ ? content_->cut() : std::nullopt;
  content_.reset();
  picture_ = {};
  watcher_ = std::make_unique<QObject>();
  marker_->hide();
  controls_.readOut->clear();
  controls_.notice->hide();
  QString problem = QObject::tr("Choose a layer of cells, of readings, or of stations with a numeric field.");
  QgsVectorLayer* layer = currentLayer();
  try {
    if (layer && !isHidden()) content_ = std::make_unique<LayerView>(*layer, *QgsProject::instance());
    if (content_ && cut) content_->cutAlong(*cut);
  } catch (const std::exception& error) {
    problem = translated(error);
  }
  if (!content_) controls_.view->setMessage(problem);
  for (QgsVectorLayer* watched : QgsProject::instance()->layers<QgsVectorLayer*>()) {
    QTimer* timer = watched == layer && !(content_ && content_->readingsLayer() == layer) ? &loadSoon_ : &refreshSoon_;
    const auto start = [timer] { timer->start(); };
    connect(watched, &QgsMapLayer::layerModified, watcher_.get(), start);
    connect(watched, &QgsVectorLayer::afterRollBack, watcher_.get(), start);
    connect(watched, &QgsVectorLayer::subsetStringChanged, watcher_.get(), start);
  }
  QStringList titles;
  const std::vector<ViewKind> kinds = content_ ? content_->kinds() : std::vector<ViewKind>();
  for (const ViewKind kind : kinds) titles << viewTitle(kind);
  refill(*controls_.kinds, titles);
  for (std::size_t i = 0; i < kinds.size(); ++i)
    controls_.kinds->setItemData(static_cast<int>(i), static_cast<int>(kinds[i]));
  showCut();
  Notes notes;
  if (content_) content_->reloadMarks(qobject_cast<QgsVectorLayer*>(controls_.boreholes->currentLayer()), notes);
  markWarnings_ = notes.warnings();
  chooseView(keepZoom);
}

void SectionViewer::refresh() {
  if (!content_ || isHidden()) return;
  guarded([this] {
    Notes notes;
    content_->reloadReadings();
    content_->reloadMarks(qobject_cast<QgsVectorLayer*>(controls_.boreholes->currentLayer()), notes);
    markWarnings_ = notes.warnings();
    draw(true);
  });
}

void SectionViewer::chooseView(bool keepZoom) {
  const ViewKind kind = controls_.choice().kind;
  refill(*controls_.lines, content_ ? content_->lines(kind) : QStringList());
  refill(*controls_.fields, content_ ? content_->fields(kind) : QStringList());
  const auto steps = static_cast<int>(content_ ? content_->steps(controls_.choice()).size() : 0);
  const QSignalBlocker quiet(controls_.steps);
  controls_.steps->setRange(0, std::max(steps - 1, 0));
  draw(keepZoom);
}

void SectionViewer::draw(bool keepZoom) {
  picture_ = {};
  Notes notes;
  try {
    if (content_) {
      const ViewChoice wanted = choice();
      toCanvas_ = content_->frame(wanted.kind).link(canvas_->mapSettings().destinationCrs());
      if (colours_) content_->giveColoursToMap(wanted, *colours_);
      content_->takeColoursFromMap(wanted);
      picture_ = content_->picture(wanted, notes);
      controls_.stepName->setText(content_->steps(wanted).value(controls_.steps->value()));
      controls_.view->setFigure(picture_.figure, keepZoom);
    }
  } catch (const std::exception& error) {
    controls_.view->setMessage(translated(error));
  }
  QStringList warnings;
  for (const Message& warning : markWarnings_) warnings << translated(warning);
  for (const Message& warning : notes.warnings()) warnings << translated(warning);
  controls_.notice->setText(warnings.mid(0, 3).join('\n') + (warnings.size() > 3 ? " …" : ""));
  controls_.notice->setToolTip(warnings.join('\n').toHtmlEscaped());
  controls_.notice->setVisible(!warnings.isEmpty());
  enableControls();
}

void SectionViewer::enableControls() {
  const ViewerControls& c = controls_;
  const bool hasGround = std::ranges::count(picture_.panels, Panel::Kind::Ground, &Panel::kind) > 0;
  const bool isShaded = !picture_.figure.empty() && picture_.figure.front().shading;
  const bool hasReadings = content_ && content_->readingsLayer() && content_->readings();
  c.showColours(isShaded ? picture_.figure.front().scale : std::nullopt);
  for (QWidget* control : std::initializer_list<QWidget*>{c.exaggeration, c.fade, c.boreholes})
    control->setEnabled(hasGround);
  c.contours->setEnabled(isShaded && c.choice().kind <= ViewKind::EverySection);
  c.second->setEnabled(isShaded && c.choice().kind == ViewKind::Section);
  c.steps->setVisible(c.steps->maximum() > 0);
  c.stepName->setVisible(c.steps->maximum() > 0);
  c.save->setEnabled(!picture_.figure.empty());
  c.report->setEnabled(currentLayer() && QFileInfo::exists(originOf(*currentLayer()).report));
  c.undo->setEnabled(history_.canUndo());
  c.redo->setEnabled(history_.canRedo());
  c.invert->setEnabled(hasReadings && !isInverting_);
  c.invert->setText(isInverting_                                       ? QObject::tr("Inverting…")
                    : hasReadings && !content_->readings()->isFitted() ? QObject::tr("Invert")
                                                                       : QObject::tr("Invert again"));
  const auto button = [&](ViewerTool tool) { return c.tools->button(static_cast<int>(tool)); };
  for (const ViewerTool tool : {ViewerTool::Flag, ViewerTool::Restore}) button(tool)->setEnabled(hasReadings);
  for (const ViewerTool tool : {ViewerTool::Boundary, ViewerTool::Body}) button(tool)->setEnabled(hasGround);
  button(ViewerTool::Cut)->setVisible(content_ && content_->cut());
  if (!button(c.tool())->isEnabled() || button(c.tool())->isHidden()) button(ViewerTool::Pan)->click();
}

void SectionViewer::editColours() {
  guarded([this] {
    colours_ = controls_.colours();
    draw(true);
  });
}

void SectionViewer::resetColours() {
  colours_.reset();
  guarded([this] {
    if (!content_) return;
    Notes unheard;
    content_->takeUsualColours();
    const Figure usual = content_->picture(choice(), unheard).figure;
    if (!usual.empty()) content_->giveColoursToMap(choice(), usual.front().scale.value_or(ColourScale()));
    draw(true);
  });
}

void SectionViewer::followMapColours() {
  if (!content_ || isHidden()) return;
  if (content_->takeColoursFromMap(controls_.choice())) colours_.reset();
  draw(true);
}

void SectionViewer::hoverOnPlot(std::optional<std::size_t> plot, QPointF point) {
  const bool isOver = content_ && plot && *plot < picture_.panels.size();
  marker_->hide();
  controls_.view->setCursorAt(kNoValue, {});
  if (!isOver)
    return controls_.readOut->setText(controls_.tool() == ViewerTool::Pan ? QString() : toolHint(controls_.tool()));
  const Panel& panel = picture_.panels[*plot];
  const PlotFrame& frame = controls_.view->frame(*plot);
  const ViewChoice shown = controls_.choice();
  controls_.readOut->setText(content_->readOut(shown, picture_.figure[*plot], panel, frame, point));
  if (panel.kind == Panel::Kind::Other) return;
  std::vector<std::size_t> sameLine;
  for (std::size_t i = 0; i < picture_.panels.size(); ++i) {
    if (picture_.panels[i].line == panel.line) sameLine.push_back(i);
  }
  controls_.view->setCursorAt(frame.toData(point).x(), sameLine);
  const LinePath* path = content_->path(shown.kind, panel.line);
  if (!path || panel.kind == Panel::Kind::Histogram) return;
  const PlanPoint place = toCanvas_.toMap(path->pointAt(frame.toData(point).x()));
  marker_->setCenter({place.x, place.y});
  marker_->show();
}

void SectionViewer::hoverOnMap(const QgsPointXY& point) {
  if (!content_ || !isVisible() || picture_.panels.empty()) return;
  const Panel& panel = picture_.panels.front();
  const LinePath* path = content_->path(controls_.choice().kind, panel.line);
  if (!path || (panel.kind != Panel::Kind::Ground && panel.kind != Panel::Kind::AlongLine)) return;
  const LinePlace place = path->locate(toCanvas_.toMetres({point.x(), point.y()}));
  const double reach = 0.1 * path->length();
  const bool isNear = std::abs(place.offset) < 2 * reach && place.distance > path->start() - reach &&
                      place.distance < path->end() + reach;
  // The read-out is for just below the ground.
  const PlotFrame& frame = controls_.view->frame(0);
  const Plot& plot = picture_.figure.front();
  const double y = panel.kind == Panel::Kind::Ground
                       ? interpolate(plot.series.front().x, plot.series.front().y, place.distance) - 1e-3
                       : frame.y.high;
  hoverOnPlot(isNear ? std::optional<std::size_t>(0) : std::nullopt, frame.toDevice(place.distance, y));
}

}  // namespace geoelectric
