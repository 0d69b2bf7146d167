#include "ui/route_tool.h"

#include <qgsmapmouseevent.h>

#include "providers/layers/compat.h"

namespace geoelectric {
namespace {

constexpr int kGripPixels = 10;

}  // namespace

RouteTool::RouteTool(QgsMapCanvas* canvas)
    : QgsMapTool(canvas), band_(canvas, compat::kLineGeometry), handles_(canvas, compat::kPointGeometry) {
  setCursor(Qt::CrossCursor);
  band_->setColor(QColor(0x1f77b4));
  band_->setWidth(2);
  handles_->setColor(QColor(0x1f77b4));
  handles_->setIcon(QgsRubberBand::ICON_BOX);
  handles_->setIconSize(14);
  handles_->setWidth(2);
}

void RouteTool::setRoute(const QgsPointXY& from, const QgsPointXY& to) {
  route_ = {from, to};
  show();
}

void RouteTool::discard() {
  route_.clear();
  grip_.reset();
  show();
}

std::optional<RouteTool::Grip> RouteTool::gripAt(QPoint pixel) const {
  if (route_.isEmpty()) return std::nullopt;
  const QgsPointXY point = mCanvas->getCoordinateTransform()->toMapCoordinates(pixel);
  const double reach = kGripPixels * mCanvas->mapUnitsPerPixel();
  if (point.distance(route_[1]) < reach) return Grip::End;
  if (point.distance(route_[0]) < reach) return Grip::Start;
  return QgsGeometry::fromPolylineXY(route_).distance(QgsGeometry::fromPointXY(point)) < reach
             ? std::optional(Grip::Whole)
             : std::nullopt;
}

void RouteTool::canvasPressEvent(QgsMapMouseEvent* event) {
  if (event->button() != Qt::LeftButton) return discard();
  last_ = event->mapPoint();
  // The second of two clicks finds the end still held.
  if (!grip_) grip_ = gripAt(event->pixelPoint());
  if (grip_) return;
  route_ = {event->snapPoint(), event->snapPoint()};
  grip_ = Grip::End;
  show();
}

void RouteTool::canvasMoveEvent(QgsMapMouseEvent* event) {
  if (!grip_) return;
  if (*grip_ == Grip::Whole) {
    for (QgsPointXY& end : route_) end += event->mapPoint() - last_;
    last_ = event->mapPoint();
  } else {
    route_[*grip_ == Grip::Start ? 0 : 1] = event->snapPoint();
  }
  show();
}

void RouteTool::canvasReleaseEvent(QgsMapMouseEvent* event) {
  canvasMoveEvent(event);
  if (grip_ && route_[0].distance(route_[1]) > kGripPixels * mCanvas->mapUnitsPerPixel()) grip_.reset();
}

void RouteTool::show() {
  band_->reset(compat::kLineGeometry);
  handles_->reset(compat::kPointGeometry);
  for (const QgsPointXY& end : route_) {
    band_->addPoint(end);
    handles_->addPoint(end);
  }
  if (onChange) onChange();
}

}  // namespace geoelectric
