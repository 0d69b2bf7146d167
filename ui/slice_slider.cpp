#include "ui/slice_slider.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QRegularExpression>
#include <QSlider>

#include <qgsmapcanvas.h>

#include "providers/layers/notes.h"
#include "providers/layers/raster_style.h"

namespace geoelectric {
namespace {

/// A band's name is stored in English. Those of slices are shown in the user's language, and any other as it is.
QString stepForUser(const QString& step) {
  static const QRegularExpression kSlice(R"(^(depth|elevation) (\S+) m(?: below the (ground|datum))?$)");
  const QRegularExpressionMatch slice = kSlice.match(step);
  if (!slice.hasMatch()) return step;
  const QString metres = slice.captured(2);
  return translated(slice.captured(1) == "elevation" ? msg::tr("elevation %1 m", metres)
                    : slice.captured(3) == "ground"  ? msg::tr("depth %1 m below the ground", metres)
                    : slice.captured(3) == "datum"   ? msg::tr("depth %1 m below the datum", metres)
                                                     : msg::tr("depth %1 m", metres));
}

}  // namespace

SliceSlider::SliceSlider(QgsMapCanvas* canvas)
    : QFrame(canvas), canvas_(canvas), name_(new QLabel), slider_(new QSlider(Qt::Horizontal)), step_(new QLabel) {
  setObjectName("GeoelectricSliceSlider");
  setFrameShape(QFrame::StyledPanel);
  setAutoFillBackground(true);
  setCursor(Qt::ArrowCursor);
  // The canvas would take a click or a turn of the wheel here for its own.
  setAttribute(Qt::WA_NoMousePropagation);
  step_->setObjectName("step");
  for (QLabel* label : {name_, step_}) label->setTextFormat(Qt::PlainText);
  slider_->setPageStep(1);
  slider_->setFixedWidth(200);
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(6, 3, 6, 3);
  grid->setVerticalSpacing(0);
  grid->setSizeConstraint(QLayout::SetFixedSize);
  grid->addWidget(name_, 0, 0, 1, 2);
  grid->addWidget(slider_, 1, 0, Qt::AlignLeft);
  grid->addWidget(step_, 1, 1);
  grid->setColumnStretch(1, 1);
  canvas->installEventFilter(this);
  connect(slider_, &QSlider::valueChanged, this, [this](int band) {
    if (stack_) showBand(*stack_, band);
    showStep();
  });
  connect(canvas, &QgsMapCanvas::layersChanged, this, [this] { findStack(); });
  connect(canvas, &QgsMapCanvas::currentLayerChanged, this, [this] { findStack(); });
  findStack();
}

bool SliceSlider::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Resize) keepInCorner();
  return false;
}

void SliceSlider::keepInCorner() {
  // The message bar covers the top of the map.
  move(8, canvas_->height() - sizeHint().height() - 8);
}

void SliceSlider::findStack() {
  QList<QgsMapLayer*> layers = canvas_->layers();
  if (layers.removeOne(canvas_->currentLayer())) layers.prepend(canvas_->currentLayer());
  stack_.clear();
  for (QgsMapLayer* layer : layers) {
    auto* raster = qobject_cast<QgsRasterLayer*>(layer);
    if (stack_ || !raster || raster->bandCount() < 2) continue;
    if (const std::vector<BandLook> looks = bandLooks(*raster); !looks.empty() && !looks.front().step.isEmpty())
      stack_ = raster;
  }
  setVisible(stack_);
  if (!stack_) return;
  const QSignalBlocker quiet(slider_);
  slider_->setRange(1, stack_->bandCount());
  slider_->setValue(shownBand(*stack_));
  showStep();
  keepInCorner();
}

void SliceSlider::showStep() {
  const std::vector<BandLook> looks = stack_ ? bandLooks(*stack_) : std::vector<BandLook>();
  if (slider_->value() > static_cast<int>(looks.size())) return;
  name_->setText(stack_->name());
  step_->setText(stepForUser(looks[slider_->value() - 1].step));
}

}  // namespace geoelectric
