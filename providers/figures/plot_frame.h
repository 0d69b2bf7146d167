#pragma once

#include <QRectF>
#include <utility>
#include <vector>

#include "providers/figures/plot.h"

namespace geoelectric {

/// The room beside a frame, for its axis and its colour bar, and the height of a row of text, in pixels.
inline constexpr double kLeftMargin = 72;
inline constexpr double kRightMargin = 96;
inline constexpr double kTextRow = 17;

/// Where a plot's data lie on the device.
struct PlotFrame {
  QRectF rect;
  Axis x;  ///< With both limits set
  Axis y;
  double exaggeration = kNoValue;

  QPointF toDevice(double xValue, double yValue) const;
  QPointF toData(QPointF point) const;
};

/// Fits a plot into `area`, leaving margins for its title, legend, axes and colour bar.
PlotFrame layOutPlot(const Plot& plot, const QRectF& area);

/// The legend's entries, by their index in the plot's series and their place from the legend's top left corner. A
/// last index beyond the series stands for what is not resolved.
std::vector<std::pair<std::size_t, QPointF>> layOutLegend(const Plot& plot, double width);

/// The height that suits a plot of this width.
double naturalHeight(const Plot& plot, double width);

/// Round values between two limits, about `wanted` of them.
std::vector<double> ticksBetween(double low, double high, bool logarithmic, double wanted);

}  // namespace geoelectric
