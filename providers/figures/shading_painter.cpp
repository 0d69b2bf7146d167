#include "providers/figures/shading_painter.h"

#include <QImage>
#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/parallel.h"

namespace geoelectric {
namespace {

/// White, or any plain tone, would be read as a value of some palette.
int unresolvedGrey(double x, double y) {
  return static_cast<int>(x + y) % 10 < 2 ? 150 : 196;
}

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

/// Marching squares, with a list for each level.
std::vector<QVector<QLineF>> contourSegments(const ShadedNodes& lattice, const std::vector<double>& levels) {
  constexpr std::array<std::array<int, 2>, 5> kRound{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}};
  std::vector<QVector<QLineF>> segments(levels.size());
  // Most squares lie between two levels, which their corners' ranks show at once.
  std::vector<std::uint8_t> ranks(lattice.fractions.size());
  for (const double level : levels) {
    for (std::size_t i = 0; i < ranks.size(); ++i) ranks[i] += lattice.fractions[i] >= level ? 1 : 0;
  }
  for (int row = 0; row + 1 < lattice.rows; ++row) {
    const std::uint8_t* upper = &ranks[static_cast<std::size_t>(row) * lattice.columns];
    const std::uint8_t* lower = upper + lattice.columns;
    for (int column = 0; column + 1 < lattice.columns; ++column) {
      if (upper[column] == upper[column + 1] && upper[column] == lower[column] && upper[column] == lower[column + 1])
        continue;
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
          if (open) segments[level - levels.begin()] << QLineF(*open, crossing);
          open = open ? std::nullopt : std::optional(crossing);
        }
      }
    }
  }
  return segments;
}

/// Labels stand where a contour is nearly level and runs on to both sides, well apart. `taken` holds their boxes.
void labelContour(QPainter& painter, const QVector<QLineF>& segments, const QString& text, const QRectF& within,
                  std::vector<QRectF>& taken) {
  QFont font = painter.font();
  font.setPixelSize(10);
  QPainterPath glyphs;
  glyphs.addText(0, 0, font, text);
  glyphs.translate(-glyphs.boundingRect().center());
  std::vector<QPointF> own;
  const auto stride = segments.size() / 300 + 1;
  for (auto i = stride / 2; i < segments.size(); i += stride) {
    const QPointF at = segments[i].center();
    const QRectF box = glyphs.boundingRect().translated(at).adjusted(-5, -4, 5, 4);
    if (std::abs(segments[i].dy()) > 0.6 * std::abs(segments[i].dx()) || !within.contains(box)) continue;
    if (std::ranges::any_of(own, [&](QPointF other) { return QLineF(at, other).length() < 200; }) ||
        std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
      continue;
    const auto reaches = [&](double x) {
      const QRectF side(x - 2, at.y() - 12, 4, 24);
      return std::ranges::any_of(segments, [&](const QLineF& segment) { return side.contains(segment.p1()); });
    };
    if (!reaches(box.left()) || !reaches(box.right())) continue;
    painter.strokePath(glyphs.translated(at),
                       QPen(QColor(255, 255, 255, 200), 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.fillPath(glyphs.translated(at), QColor(0x222222));
    own.push_back(at);
    taken.push_back(box);
  }
}

}  // namespace

void paintUnresolved(QPainter& painter, const QRectF& rect) {
  QImage image(rect.size().toSize(), QImage::Format_RGB32);
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) image.setPixel(x, y, 0xff000000 + 0x010101 * unresolvedGrey(x, y));
  }
  painter.drawImage(rect, image);
}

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
  std::vector<double> abscissae(lattice.columns);
  for (int column = 0; column < lattice.columns; ++column)
    abscissae[column] = frame.toData(lattice.centre(column, 0)).x();
  parallelFor(lattice.rows, [&](std::size_t row) {
    const double ordinate = frame.toData(lattice.centre(0, static_cast<int>(row))).y();
    double share = 1;
    for (int column = 0; column < lattice.columns; ++column) {
      const std::size_t index = row * lattice.columns + column;
      const QPointF place = {abscissae[column], ordinate};
      const double fraction = scale.fractionOf(shading.value(place.x(), place.y()));
      // The confidence is smooth, so one sample serves two pixels.
      if (shading.opacity && !std::isnan(fraction) && (column % 2 == 0 || pixels[index - 1] == 0))
        share = shading.opacity(place.x(), place.y());
      share = std::isnan(share) ? 0 : std::clamp(share, 0.0, 1.0);
      // No contours where the colours have mostly faded.
      lattice.fractions[index] = static_cast<float>(share < kLeastResolved ? kNoValue : fraction);
      if (std::isnan(fraction)) {
        pixels[index] = 0;
        continue;
      }
      const QRgb colour = colours[qRound(255 * std::clamp(fraction, 0.0, 1.0))];
      const int grey = share < kLeastResolved ? unresolvedGrey(column * step, static_cast<double>(row) * step) : 196;
      const auto mix = [&](int channel) { return qRound(grey + share * (channel - grey)); };
      pixels[index] = qRgb(mix(qRed(colour)), mix(qGreen(colour)), mix(qBlue(colour)));
    }
  });
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.drawImage(lattice.rect, image);

  if (!shading.contours) return;
  const std::vector<double> values = ticksBetween(scale.low, scale.high, scale.logarithmic, 6);
  std::vector<double> levels = values;
  // A level through the middle of a uniform field would trace its noise.
  for (double& level : levels) level = scale.fractionOf(level) + 1e-4;
  const std::vector<QVector<QLineF>> contours = contourSegments(lattice, levels);
  painter.setPen(QPen(QColor(0, 0, 0, shading.labelled ? 120 : 80), 0.6, Qt::SolidLine, Qt::FlatCap));
  for (const QVector<QLineF>& segments : contours) painter.drawLines(segments);
  std::vector<QRectF> taken;
  for (std::size_t i = 0; shading.labelled && i < contours.size(); ++i)
    labelContour(painter, contours[i], shortNumber(values[i]), lattice.rect, taken);
}

}  // namespace geoelectric
