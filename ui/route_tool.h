#pragma once

#include <functional>
#include <optional>

#include <qgsmaptool.h>
#include <qgsrubberband.h>

#include "ui/canvas_item.h"

namespace geoelectric {

/// Draws a straight route by dragging, or by two clicks. Its ends and its middle can then be dragged; a right click
/// clears it.
class RouteTool : public QgsMapTool {
 public:
  explicit RouteTool(QgsMapCanvas* canvas);

  /// Its two ends in the canvas's CRS, or nothing.
  const QVector<QgsPointXY>& route() const { return route_; }
  void setRoute(const QgsPointXY& from, const QgsPointXY& to);
  void discard();
  std::function<void()> onChange;

 protected:
  void canvasPressEvent(QgsMapMouseEvent* event) override;
  void canvasMoveEvent(QgsMapMouseEvent* event) override;
  void canvasReleaseEvent(QgsMapMouseEvent* event) override;

 private:
  enum class Grip : std::uint8_t { Start, End, Whole };

  std::optional<Grip> gripAt(QPoint pixel) const;
  void show();

  CanvasItem<QgsRubberBand> band_;
  CanvasItem<QgsRubberBand> handles_;
  QVector<QgsPointXY> route_;
  std::optional<Grip> grip_;
  QgsPointXY last_;
};

}  // namespace geoelectric
