#include "providers/figures/shading_painter.h"

#include <QImage>
#include <QPainter>
#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

/// A field's fractions of the colour scale, at the centres of a lattice of device cells.
struct ShadedNodes {
  QRectF rect;
  int columns = 0;
  int rows = 0;
  std::vector<float> fractions;

  QPointF centre(int column, int row) const {
    return {rect.left() + (column + 0.5) * rect.width() / columns, rect.top() + (row + 0.5) * rect.height() / rows};
  }
  float at(int column, int row) const { return fractions[static_cast<std::size_t>(row) * columns + column]; }
};

/// Marching squares.
QVector<QLineF> contourSegments(const ShadedNodes& lattice, const std::vector<double>& levels) {
  constexpr std::array<std::array<int, 2>, 5> kRound{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}};
  QVector<QLineF> segments;
  for (int row = 0; row + 1 < lattice.rows; ++row) {
    for (int column = 0; column + 1 < lattice.columns; ++column) {
      std::array<float, 5> v{};
      for (std::size_t i = 0; i < v.size(); ++i) v[i] = lattice.at(column + kRound[i][0], row + kRound[i][1]);
      if (std::isnan(v[0] + v[1] + v[2] + v[3])) continue;
      const auto [least, most] = std::ranges::minmax(v);
      for (auto level = std::ranges::upper_bound(levels, least); level != levels.end() && *level <= most; ++level) {
        std::optional<QPointF> open;
        for (std::size_t i = 0; i < 4; ++i) {
          if ((v[i] < *level) == (v[i + 1] < *level)) continue;
          const QPointF from = lattice.centre(column + kRound[i][0], row + kRound[i][1]);
          const QPointF to = lattice.centre(column + kRound[i + 1][0], row + kRound[i + 1][1]);
          const QPointF crossing = from + (to - from) * (*level - v[i]) / (v[i + 1] - v[i]);
          if (open) segments << QLineF(*open, crossing);
          open = open ? std::nullopt : std::optional(crossing);
        }
      }
    }
  }
  return segments;
}

}  // namespace

void paintShading(QPainter& painter, const PlotFrame& frame, const Shading& shading, const ColourScale& scale,
                  double step) {
  const QRectF& extent = shading.extent;
  ShadedNodes lattice{
      QRectF(frame.toDevice(extent.left(), extent.top()), frame.toDevice(extent.right(), extent.bottom()))
          .normalized() &
      frame.rect};
  if (!lattice.rect.isValid()) return;
  lattice.columns = static_cast<int>(std::clamp(std::ceil(lattice.rect.width() / step), 1.0, 4000.0));
  lattice.rows = static_cast<int>(std::clamp(std::ceil(lattice.rect.height() / step), 1.0, 4000.0));
  lattice.fractions.resize(static_cast<std::size_t>(lattice.columns) * lattice.rows);

  std::array<QRgb, 256> colours{};
  for (std::size_t i = 0; i < colours.size(); ++i) colours[i] = scale.colourAt(static_cast<double>(i) / 255).rgb();
  QImage image(lattice.columns, lattice.rows, QImage::Format_ARGB32);
  auto* pixels = reinterpret_cast<QRgb*>(image.bits());
  parallelFor(lattice.rows, [&](std::size_t row) {
    for (int column = 0; column < lattice.columns; ++column) {
      const std::size_t index = row * lattice.columns + column;
      const QPointF place = frame.toData(lattice.centre(column, static_cast<int>(row)));
      const double fraction = scale.fractionOf(shading.value(place.x(), place.y()));
      double opacity = std::isnan(fraction) ? 0 : shading.opacity ? shading.opacity(place.x(), place.y()) : 1;
      opacity = std::isnan(opacity) ? 0 : std::clamp(opacity, 0.0, 1.0);
      // No contours where the colours have mostly faded.
      lattice.fractions[index] = static_cast<float>(opacity < 0.35 ? kNoValue : fraction);
      pixels[index] = opacity == 0 ? 0
                                   : (colours[qRound(255 * std::clamp(fraction, 0.0, 1.0))] & RGB_MASK) |
                                         static_cast<QRgb>(qRound(255 * opacity)) << 24;
    }
  });
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.drawImage(lattice.rect, image);

  if (!shading.contours) return;
  std::vector<double> levels = ticksBetween(scale.low, scale.high, scale.logarithmic, 6);
  // A level through the middle of a uniform field would trace its noise.
  for (double& level : levels) level = scale.fractionOf(level) + 1e-4;
  painter.setPen(QPen(QColor(0, 0, 0, 80), 0.6, Qt::SolidLine, Qt::FlatCap));
  painter.drawLines(contourSegments(lattice, levels));
}

}  // namespace geoelectric
