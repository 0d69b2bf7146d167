#include "ui/plot_view.h"

#include <QPainter>
#include <QWheelEvent>
#include <algorithm>
#include <cmath>
#include <utility>

#include "providers/figures/plot_painter.h"
#include "providers/layers/compat.h"

namespace geoelectric {
namespace {

QRectF windowOf(const PlotFrame& frame) {
  return {QPointF(frame.x.low, frame.y.low), QPointF(frame.x.high, frame.y.high)};
}

}  // namespace

PlotView::PlotView(QWidget* parent) : QWidget(parent) {
  setMouseTracking(true);
  setMinimumSize(300, 150);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PlotView::setPlot(Plot plot, bool keepZoom) {
  plot_ = std::move(plot);
  zoomTo(keepZoom ? window_ : std::nullopt);
}

void PlotView::setMessage(const QString& text) {
  plot_.reset();
  message_ = text;
  zoomTo(std::nullopt);
}

std::optional<Plot> PlotView::shownPlot() const {
  std::optional<Plot> plot = plot_;
  if (plot && window_) {
    plot->x.low = window_->left();
    plot->x.high = window_->right();
    plot->y.low = window_->top();
    plot->y.high = window_->bottom();
    if (plot->exaggeration == 0) plot->exaggeration = layOutPlot(*plot_, rect()).exaggeration;
  }
  return plot;
}

void PlotView::setCursorAt(double x) {
  cursor_ = x;
  update();
}

void PlotView::zoomTo(std::optional<QRectF> window) {
  window_ = window;
  if (const std::optional<Plot> plot = shownPlot()) frame_ = layOutPlot(*plot, rect());
  picture_ = {};
  update();
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  if (!plot_) {
    painter.fillRect(rect(), Qt::white);
    painter.setPen(Qt::darkGray);
    painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
    return;
  }
  if (picture_.isNull()) {
    picture_ = QImage(size() * devicePixelRatioF(), QImage::Format_RGB32);
    picture_.setDevicePixelRatio(devicePixelRatioF());
    QPainter onPicture(&picture_);
    paintPlot(onPicture, shownPlot().value_or(Plot()), rect(), 2);
  }
  painter.drawImage(0, 0, picture_);
  const double x = frame_.toDevice(cursor_, frame_.y.high).x();
  if (!(x >= frame_.rect.left() && x <= frame_.rect.right())) return;
  painter.setPen(QPen(Qt::magenta, 1));
  painter.drawLine(QLineF(x, frame_.rect.top(), x, frame_.rect.bottom()));
}

void PlotView::resizeEvent(QResizeEvent* /*event*/) {
  zoomTo(window_);
}

void PlotView::wheelEvent(QWheelEvent* event) {
  if (!plot_) return;
  const QRectF whole = windowOf(layOutPlot(*plot_, rect()));
  const QRectF now = windowOf(frame_);
  const double factor = std::max(std::pow(0.8, event->angleDelta().y() / 120.0), 1e-4 * whole.width() / now.width());
  if (now.width() * factor >= whole.width() * (1 - 1e-9)) return zoomTo(std::nullopt);
  // A section that does not fill the height grows into it before it is cropped.
  Plot filling = *plot_;
  filling.exaggeration = kNoValue;
  const double room = layOutPlot(filling, rect()).rect.height() / frame_.rect.height();
  const double upright = std::isnan(plot_->exaggeration) ? 1 : std::min(factor * room, whole.height() / now.height());
  const QPointF pivot = frame_.toData(event->position());
  QRectF next(pivot.x() - (pivot.x() - now.left()) * factor, pivot.y() - (pivot.y() - now.top()) * upright,
              now.width() * factor, now.height() * upright);
  next.moveTop(std::clamp(next.top(), whole.top(), std::max(whole.top(), whole.bottom() - next.height())));
  zoomTo(next);
}

void PlotView::mousePressEvent(QMouseEvent* event) {
  grip_ = frame_.toData(compat::positionOf(*event));
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
  if (!plot_) return;
  const QPointF position = compat::positionOf(*event);
  if (event->buttons().testFlag(Qt::LeftButton) && window_)
    zoomTo(window_->translated(grip_ - frame_.toData(position)));
  if (onHover) onHover(frame_.rect.contains(position) ? std::optional(frame_.toData(position)) : std::nullopt);
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
  zoomTo(std::nullopt);
}

void PlotView::leaveEvent(QEvent* /*event*/) {
  if (onHover) onHover(std::nullopt);
}

}  // namespace geoelectric
