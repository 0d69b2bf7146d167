#pragma once

#include <QImage>
#include <QString>

#include "providers/figures/plot.h"

namespace geoelectric {

/// The width of every figure, in pixels at 96 to the inch.
inline constexpr double kFigureWidth = 960;

/// `zoom` image pixels to each of the figure's.
QImage renderFigure(const Figure& figure, double zoom);

/// Writes PNG, SVG or PDF, by the extension of `path`.
void writeFigure(const Figure& figure, const QString& path);

}  // namespace geoelectric
