#pragma once

#include "providers/figures/plot_frame.h"

class QPainter;

namespace geoelectric {

/// Paints a field and its contours in the frame, from samples `step` device-independent pixels apart.
void paintShading(QPainter& painter, const PlotFrame& frame, const Shading& shading, const ColourScale& scale,
                  double step);

/// The hatched grey of what is not resolved, for a legend.
void paintUnresolved(QPainter& painter, const QRectF& rect);

}  // namespace geoelectric
