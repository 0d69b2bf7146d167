#pragma once

#include <QImage>
#include <QString>

#include "providers/figures/plot.h"

namespace geoelectric {

/// The width of a figure, in pixels at 96 to the inch, unless its scale needs more.
inline constexpr double kFigureWidth = 960;

/// Draws the distances of a figure at 1:`denominator` on paper, and says so under it. 0 takes the largest round scale
/// that fits the usual width. A figure whose first plot has no true proportions is returned as it is.
Figure atPrintScale(Figure figure, double denominator);

/// `zoom` image pixels to each of the figure's.
QImage renderFigure(const Figure& figure, double zoom);

/// Writes PNG, SVG or PDF, by the extension of `path`.
void writeFigure(const Figure& figure, const QString& path);

}  // namespace geoelectric
