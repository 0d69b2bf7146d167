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

constexpr QRectF kWholeWindow(0, 0, 1, 1);

/// The height that a plot needs besides its frame.
double rimOf(Plot plot, double width) {
  plot.exaggeration = kNoValue;
  return 1000 - layOutPlot(plot, {0, 0, width, 1000}).rect.height();
}

Plot zoomedPlot(Plot plot, const PlotFrame& whole, const QRectF& window) {
  if (window == kWholeWindow) return plot;
  const auto at = [&](QPointF share) {
    return whole.toData(whole.rect.topLeft() +
                        QPointF(share.x() * whole.rect.width(), share.y() * whole.rect.height()));
  };
  const QRectF data = QRectF(at(window.topLeft()), at(window.bottomRight())).normalized();
  plot.x.low = data.left();
  plot.x.high = data.right();
  plot.y.low = data.top();
  plot.y.high = data.bottom();
  plot.exaggeration = whole.exaggeration;
  return plot;
}

/// A plot's share of the height. A true section needs height to be wide, so in a long figure it gets more, and the
/// figure scrolls.
double weightOf(const Plot& plot, const Figure& figure) {
  return figure.size() > 2 && !std::isnan(plot.exaggeration) ? 1.9 : 1;
}

bool standSideBySide(const Figure& figure) {
  return figure.size() == 2 && figure.back().standsBeside;
}

/// Whether a plot's x axis is repeated by the next one.
bool sharesAxis(const Plot& upper, const Plot& lower) {
  return upper.x.label == lower.x.label && upper.x.low == lower.x.low && upper.x.high == lower.x.high;
}

}  // namespace

PlotView::PlotView(QWidget* parent) : QWidget(parent) {
  setMouseTracking(true);
  setFocusPolicy(Qt::ClickFocus);
  // A right click ends a drawing.
  setContextMenuPolicy(Qt::PreventContextMenu);
  setMinimumSize(300, 150);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PlotView::setFigure(Figure figure, bool keepZoom) {
  if (!keepZoom || figure.size() != figure_.size()) gesture_.clear();
  figure_ = std::move(figure);
  double least = 0;
  for (const Plot& plot : figure_)
    least += rimOf(plot, width()) + (figure_.size() > 2 ? 100 : 70) * weightOf(plot, figure_);
  setMinimumHeight(standSideBySide(figure_) ? 150 : std::max(150, static_cast<int>(least)));
  zoomTo(keepZoom ? window_ : kWholeWindow);
}

void PlotView::setMessage(const QString& text) {
  message_ = text;
  setFigure({});
}

void PlotView::setTool(Tool tool) {
  tool_ = tool;
  gesture_.clear();
  setCursor(tool == Tool::Pan ? Qt::ArrowCursor : Qt::CrossCursor);
  update();
}

Figure PlotView::shownFigure() const {
  Figure figure;
  for (std::size_t i = 0; i < figure_.size(); ++i) figure.push_back(zoomedPlot(figure_[i], wholes_[i], window_));
  return figure;
}

void PlotView::setCursorAt(double x, std::vector<std::size_t> plots) {
  cursor_ = x;
  cursorPlots_ = std::move(plots);
  update();
}

void PlotView::zoomTo(QRectF window) {
  window.moveTo(std::clamp(window.left(), 0.0, std::max(0.0, 1 - window.width())),
                std::clamp(window.top(), 0.0, std::max(0.0, 1 - window.height())));
  window_ = window;
  placed_ = figure_;
  double room = height();
  double weights = 0;
  for (std::size_t i = 0; i < placed_.size(); ++i) {
    placed_[i].footer.clear();
    if (i + 1 < placed_.size() && sharesAxis(figure_[i], figure_[i + 1]) &&
        std::isnan(figure_[i].exaggeration) == std::isnan(figure_[i + 1].exaggeration))
      placed_[i].x.label.clear();
    weights += weightOf(figure_[i], figure_);
    room -= rimOf(placed_[i], width());
  }
  areas_.clear();
  wholes_.clear();
  frames_.clear();
  for (Plot& plot : placed_) {
    const double top = areas_.empty() ? 0 : areas_.back().bottom();
    areas_.emplace_back(0, top, width(),
                        rimOf(plot, width()) + std::max(room * weightOf(plot, figure_) / weights, 20.0));
    if (standSideBySide(figure_))
      areas_.back() = {areas_.size() == 1 ? 0 : width() / 2.0, 0, width() / 2.0, 1.0 * height()};
    wholes_.push_back(layOutPlot(plot, areas_.back()));
    plot = zoomedPlot(plot, wholes_.back(), window_);
    // Readings stay under their section where that cannot fill the width.
    if (!frames_.empty() && std::isnan(plot.exaggeration) && sharesAxis(figure_.front(), figure_[frames_.size()]))
      plot.frameWidth = frames_.front().rect.width();
    frames_.push_back(layOutPlot(plot, areas_.back()));
  }
  picture_ = {};
  update();
}

std::optional<std::size_t> PlotView::plotAt(QPointF point) const {
  for (std::size_t i = 0; i < frames_.size(); ++i) {
    if (frames_[i].rect.contains(point)) return i;
  }
  return std::nullopt;
}

QPolygonF PlotView::gestureOnDevice() const {
  QPolygonF points;
  for (const QPointF& point : gesture_) points << frames_.at(heldPlot_).toDevice(point.x(), point.y());
  return points;
}

void PlotView::endGesture() {
  const QPolygonF points = gestureOnDevice();
  gesture_.clear();
  update();
  if (!points.isEmpty() && onGesture) onGesture(heldPlot_, points);
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  if (figure_.empty()) {
    painter.fillRect(rect(), Qt::white);
    painter.setPen(Qt::darkGray);
    painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
    return;
  }
  if (picture_.isNull()) {
    picture_ = QImage(size() * devicePixelRatioF(), QImage::Format_RGB32);
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(Qt::white);
    QPainter onPicture(&picture_);
    for (std::size_t i = 0; i < placed_.size(); ++i) paintPlot(onPicture, placed_[i], areas_[i], 2);
  }
  painter.drawImage(0, 0, picture_);
  painter.setPen(QPen(Qt::magenta, 1));
  for (std::size_t i = 0; i < frames_.size(); ++i) {
    const QRectF& box = frames_[i].rect;
    const double x = frames_[i].toDevice(cursor_, frames_[i].y.high).x();
    if (std::ranges::count(cursorPlots_, i) > 0 && x >= box.left() && x <= box.right())
      painter.drawLine(QLineF(x, box.top(), x, box.bottom()));
  }
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(Qt::magenta, 2));
  if (!gesture_.isEmpty()) painter.drawPolyline(gestureOnDevice() << mouse_);
}

void PlotView::resizeEvent(QResizeEvent* /*event*/) {
  zoomTo(window_);
}

void PlotView::wheelEvent(QWheelEvent* event) {
  const std::optional<std::size_t> index = plotAt(event->position());
  // Beside the frames the wheel scrolls a tall figure.
  if (!index) return event->ignore();
  const double factor = std::max(std::pow(0.8, event->angleDelta().y() / 120.0), 1e-4 / window_.width());
  if (window_.width() * factor >= 1 - 1e-9) return zoomTo(kWholeWindow);
  const Plot& plot = placed_[*index];
  const QRectF& box = frames_[*index].rect;
  // A section that does not fill its room grows into it before it is cropped.
  Plot filling = plot;
  filling.exaggeration = kNoValue;
  const QRectF room = layOutPlot(filling, areas_[*index]).rect;
  const double across = std::min(factor * room.width() / box.width(), 1 / window_.width());
  const double upright = plot.scale ? std::min(factor * room.height() / box.height(), 1 / window_.height()) : 1;
  const QPointF share = event->position() - box.topLeft();
  zoomTo({window_.left() + share.x() / box.width() * window_.width() * (1 - factor),
          window_.top() + share.y() / box.height() * window_.height() * (plot.scale ? 1 - factor : 0),
          window_.width() * across, window_.height() * upright});
}

void PlotView::mousePressEvent(QMouseEvent* event) {
  mouse_ = compat::positionOf(*event);
  if (event->button() == Qt::RightButton) return endGesture();
  if (gesture_.isEmpty())
    heldPlot_ =
        std::ranges::find_if(areas_, [&](const QRectF& area) { return area.contains(mouse_); }) - areas_.begin();
  if (heldPlot_ < frames_.size() && event->button() == Qt::LeftButton && tool_ != Tool::Pan)
    gesture_ << frames_[heldPlot_].toData(mouse_);
  update();
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
  const QPointF from = std::exchange(mouse_, compat::positionOf(*event));
  const bool isHeld = event->buttons().testFlag(Qt::LeftButton);
  if (heldPlot_ < frames_.size() && (event->buttons().testFlag(Qt::MiddleButton) || (isHeld && tool_ == Tool::Pan))) {
    const QRectF& box = frames_[heldPlot_].rect;
    zoomTo(window_.translated((from - mouse_).x() / box.width() * window_.width(),
                              (from - mouse_).y() / box.height() * window_.height()));
  }
  if (isHeld && tool_ == Tool::Lasso && !gesture_.isEmpty()) gesture_ << frames_[heldPlot_].toData(mouse_);
  if (onHover) onHover(plotAt(mouse_), mouse_);
  update();
}

void PlotView::mouseReleaseEvent(QMouseEvent* event) {
  if (tool_ == Tool::Lasso && event->button() == Qt::LeftButton) endGesture();
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
  if (tool_ == Tool::Polyline) endGesture();
  if (tool_ == Tool::Pan) zoomTo(kWholeWindow);
}

void PlotView::keyPressEvent(QKeyEvent* event) {
  event->key() == Qt::Key_Escape ? setTool(tool_) : event->ignore();
}

void PlotView::leaveEvent(QEvent* /*event*/) {
  if (onHover) onHover(std::nullopt, {});
}

}  // namespace geoelectric
