#pragma once

#include <QImage>
#include <QPolygonF>
#include <QWidget>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "providers/figures/plot_frame.h"

namespace geoelectric {

/// Shows a figure, or a message in its place. The wheel zooms all its plots, dragging pans, and a double click shows
/// the whole again. While a tool has the left button, the middle one pans.
class PlotView : public QWidget {
 public:
  enum class Tool : std::uint8_t {
    Pan,
    Lasso,     ///< A click, or a loop drawn with the button held
    Polyline,  ///< A click for each point; a right or double click ends it, and Escape drops it
  };

  explicit PlotView(QWidget* parent = nullptr);

  void setFigure(Figure figure, bool keepZoom = false);
  void setPlot(Plot plot) { setFigure({std::move(plot)}); }
  void setMessage(const QString& text);
  void setTool(Tool tool);
  /// The figure as it is zoomed.
  Figure shownFigure() const;
  const PlotFrame& frame(std::size_t plot) const { return frames_.at(plot); }
  /// A vertical line at this x in each of these plots.
  void setCursorAt(double x, std::vector<std::size_t> plots);

  /// Called with the plot under the mouse, if any, and the mouse's place on the device.
  std::function<void(std::optional<std::size_t> plot, QPointF point)> onHover;
  /// Called with a finished lasso or polyline, on the device.
  std::function<void(std::size_t plot, const QPolygonF& points)> onGesture;

  QSize sizeHint() const override { return {640, 300}; }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void leaveEvent(QEvent* event) override;

 private:
  void zoomTo(QRectF window);
  std::optional<std::size_t> plotAt(QPointF point) const;
  QPolygonF gestureOnDevice() const;
  void endGesture();

  Figure figure_;
  QString message_;
  QRectF window_{0, 0, 1, 1};  ///< The share of each whole frame that is shown, from its top left corner
  Figure placed_;              ///< Zoomed, and trimmed for the screen
  std::vector<QRectF> areas_;
  std::vector<PlotFrame> wholes_;
  std::vector<PlotFrame> frames_;
  QImage picture_;  ///< Kept, so that moving the cursor costs nothing
  Tool tool_ = Tool::Pan;
  QPointF mouse_;
  std::size_t heldPlot_ = 0;
  QPolygonF gesture_;  ///< In the held plot's coordinates, so that it outlasts a zoom
  double cursor_ = kNoValue;
  std::vector<std::size_t> cursorPlots_;
};

}  // namespace geoelectric
