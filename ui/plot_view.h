#pragma once

#include <QImage>
#include <QWidget>
#include <functional>
#include <optional>

#include "providers/figures/plot_frame.h"

namespace geoelectric {

/// Shows a plot, or a message in its place. The wheel zooms, dragging pans, and a double click shows the whole again.
class PlotView : public QWidget {
 public:
  explicit PlotView(QWidget* parent = nullptr);

  void setPlot(Plot plot, bool keepZoom = false);
  void setMessage(const QString& text);
  /// The plot as it is zoomed.
  std::optional<Plot> shownPlot() const;
  /// A vertical line at this x; kNoValue hides it.
  void setCursorAt(double x);

  /// Called with the data coordinates under the mouse, or with none once it has left the frame.
  std::function<void(std::optional<QPointF>)> onHover;

  QSize sizeHint() const override { return {640, 300}; }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void leaveEvent(QEvent* event) override;

 private:
  void zoomTo(std::optional<QRectF> window);

  std::optional<Plot> plot_;
  QString message_;
  std::optional<QRectF> window_;  ///< In data coordinates
  PlotFrame frame_;
  QImage picture_;  ///< Kept, so that moving the cursor costs nothing
  QPointF grip_;
  double cursor_ = kNoValue;
};

}  // namespace geoelectric
