#include "ui/section_viewer.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <cmath>

#include <qgsmaplayercombobox.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include "algorithms/core/statistics.h"
#include "providers/figures/figure_file.h"
#include "providers/processing/framework/staging.h"
#include "ui/gui_compat.h"

namespace geoelectric {

SectionViewer::SectionViewer(QgsMapCanvas* canvas, QWidget* parent)
    : QgsDockWidget(QObject::tr("Section viewer"), parent),
      canvas_(canvas),
      marker_(canvas),
      layers_(new QgsMapLayerComboBox),
      fields_(new QComboBox),
      lines_(new QComboBox),
      exaggeration_(new QDoubleSpinBox),
      contours_(new QCheckBox(QObject::tr("Contours"))),
      fade_(new QCheckBox(QObject::tr("Fade unresolved"))),
      view_(new PlotView),
      readOut_(new QLabel) {
  setObjectName("GeoelectricSectionViewer");
  marker_->setIconType(QgsVertexMarker::ICON_CIRCLE);
  marker_->setColor(Qt::magenta);
  marker_->setPenWidth(3);
  marker_->setIconSize(14);
  marker_->hide();
  view_->setObjectName("view");
  readOut_->setObjectName("readOut");
  readOut_->setTextFormat(Qt::PlainText);
  readOut_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  setWidget(new QWidget);
  auto* column = new QVBoxLayout(widget());
  column->setContentsMargins(4, 2, 4, 2);
  column->setSpacing(2);
  column->addWidget(makeControls());
  column->addWidget(view_);
  column->addWidget(readOut_);

  view_->onHover = [this](std::optional<QPointF> at) { hoverOnPlot(at); };
  // Not layerChanged, which stays silent when the current layer leaves the project.
  connect(layers_, qOverload<int>(&QComboBox::currentIndexChanged), this, [this] { chooseLayer(); });
  connect(fields_, &QComboBox::currentTextChanged, this, [this] { load(); });
  connect(lines_, &QComboBox::currentTextChanged, this, [this] { draw(false); });
  connect(exaggeration_, &QDoubleSpinBox::textChanged, this, [this] { draw(false); });
  for (QCheckBox* box : {contours_, fade_}) connect(box, &QCheckBox::toggled, this, [this] { draw(true); });
  connect(canvas, &QgsMapCanvas::xyCoordinates, this, [this](const QgsPointXY& point) { hoverOnMap(point); });
  connect(canvas, &QgsMapCanvas::destinationCrsChanged, this, [this] { draw(true); });
  connect(QgsProject::instance(), &QgsProject::transformContextChanged, this, [this] { load(); });
  // A hidden viewer reads no layers.
  connect(this, &QgsDockWidget::opened, this, [this] { chooseLayer(); });
}

QWidget* SectionViewer::makeControls() {
  layers_->setFilters(compat::kPointLayers);
  layers_->setMinimumWidth(140);
  exaggeration_->setRange(0, 100);
  exaggeration_->setDecimals(1);
  exaggeration_->setSingleStep(0.5);
  exaggeration_->setPrefix("×");
  exaggeration_->setSpecialValueText(QObject::tr("Auto"));
  contours_->setChecked(true);
  fade_->setChecked(true);
  auto* save = new QPushButton(QObject::tr("Export…"));
  connect(save, &QPushButton::clicked, this, [this] { exportFigure(); });
  for (QComboBox* box : {fields_, lines_}) box->setSizeAdjustPolicy(QComboBox::AdjustToContents);

  auto* bar = new QWidget;
  auto* row = new QHBoxLayout(bar);
  row->setContentsMargins(0, 0, 0, 0);
  const auto add = [row](const char* name, const QString& label, QWidget* control) {
    control->setObjectName(name);
    if (!label.isEmpty()) row->addWidget(new QLabel(label));
    row->addWidget(control);
  };
  add("layer", QObject::tr("Layer"), layers_);
  row->setStretchFactor(layers_, 1);
  add("field", QObject::tr("Field"), fields_);
  add("line", QObject::tr("Line"), lines_);
  add("exaggeration", QObject::tr("Exaggeration"), exaggeration_);
  add("contours", {}, contours_);
  add("fade", {}, fade_);
  add("export", {}, save);
  return bar;
}

void SectionViewer::follow(QgsMapLayer* layer) {
  if (const auto* vectors = qobject_cast<QgsVectorLayer*>(layer); vectors && ViewedLayer::holdsCells(*vectors))
    layers_->setLayer(layer);
}

void SectionViewer::chooseLayer() {
  disconnect(onEdits_);
  auto* layer = qobject_cast<QgsVectorLayer*>(layers_->currentLayer());
  const QSignalBlocker quiet(fields_);
  fields_->clear();
  if (layer) {
    fields_->addItems(ViewedLayer::fieldsOf(*layer));
    onEdits_ = connect(layer, &QgsVectorLayer::dataChanged, this, [this] { load(); });
  }
  load();
}

void SectionViewer::load() {
  content_.reset();
  marker_->hide();
  readOut_->clear();
  const QSignalBlocker quiet(lines_);
  const QString line = lines_->currentText();
  lines_->clear();
  view_->setMessage(QObject::tr("Choose a layer of section cells, or of stations with a numeric field."));
  const auto* layer = qobject_cast<QgsVectorLayer*>(layers_->currentLayer());
  if (!layer || fields_->count() == 0 || isHidden()) return;
  try {
    lines_->addItems(content_.emplace(*layer, fields_->currentText(), *QgsProject::instance()).lineNames());
    lines_->setCurrentText(line);
    draw(false);
  } catch (const std::exception& error) {
    view_->setMessage(QString::fromUtf8(error.what()));
  }
}

void SectionViewer::draw(bool keepZoom) {
  if (!content_ || lines_->currentIndex() < 0) return;
  try {
    toCanvas_ = content_->frame().link(canvas_->mapSettings().destinationCrs());
    plot_ = content_->plot(lines_->currentIndex(), fade_->isChecked(), *QgsProject::instance());
  } catch (const std::exception& error) {
    return view_->setMessage(QString::fromUtf8(error.what()));
  }
  for (QWidget* control : std::initializer_list<QWidget*>{exaggeration_, contours_, fade_})
    control->setEnabled(plot_.shading.has_value());
  if (plot_.shading) {
    plot_.shading->contours = contours_->isChecked();
    plot_.exaggeration = exaggeration_->value();
  }
  view_->setPlot(plot_, keepZoom);
}

void SectionViewer::hoverOnPlot(std::optional<QPointF> at) {
  view_->setCursorAt(at ? at->x() : kNoValue);
  marker_->setVisible(at && content_);
  if (!at || !content_) return readOut_->clear();
  const PlanPoint point = toCanvas_.toMap(content_->path(lines_->currentIndex()).pointAt(at->x()));
  marker_->setCenter({point.x, point.y});
  readOut_->setText(content_->readOut(lines_->currentIndex(), plot_, *at));
}

void SectionViewer::hoverOnMap(const QgsPointXY& point) {
  if (!content_ || !isVisible() || lines_->currentIndex() < 0) return;
  const LinePath& path = content_->path(lines_->currentIndex());
  const LinePlace place = path.locate(toCanvas_.toMetres({point.x(), point.y()}));
  const double reach = 0.1 * path.length();
  const bool isNear = std::abs(place.offset) < 2 * reach && place.distance > path.start() - reach &&
                      place.distance < path.end() + reach;
  // The read-out is for just below the ground.
  const double top =
      plot_.shading ? interpolate(plot_.series.front().x, plot_.series.front().y, place.distance) - 1e-3 : 0;
  hoverOnPlot(isNear ? std::optional(QPointF(place.distance, top)) : std::nullopt);
}

void SectionViewer::exportFigure() {
  std::optional<Plot> plot = view_->shownPlot();
  if (!plot) return;
  QString filter;
  QString path = QFileDialog::getSaveFileName(this, QObject::tr("Export the figure"), {},
                                              "PNG (*.png);;SVG (*.svg);;PDF (*.pdf)", &filter);
  if (path.isEmpty()) return;
  if (QFileInfo(path).suffix().isEmpty()) path += '.' + filter.left(3).toLower();
  plot->title = QObject::tr("Line %1").arg(lines_->currentText());
  try {
    Staging staging;
    writeFigure({*plot}, staging.pathFor("the figure", path));
    staging.place();
    staging.keep();
    readOut_->setText(QObject::tr("Saved %1").arg(path));
  } catch (const std::exception& error) {
    readOut_->setText(QString::fromUtf8(error.what()));
  }
}

}  // namespace geoelectric
