#pragma once

#include <QRectF>
#include <vector>

#include "providers/figures/plot.h"

namespace geoelectric {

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

/// The height that suits a plot of this width.
double naturalHeight(const Plot& plot, double width);

/// Round values between two limits, about `wanted` of them.
std::vector<double> ticksBetween(double low, double high, bool logarithmic, double wanted);

}  // namespace geoelectric
