#pragma once

#include "providers/figures/plot_frame.h"

class QPainter;

namespace geoelectric {

/// Paints a plot in `area`, on a white ground. Shaded fields are sampled every `shadingStep` pixels.
PlotFrame paintPlot(QPainter& painter, const Plot& plot, const QRectF& area, double shadingStep = 1);

}  // namespace geoelectric
