#include "providers/figures/plot_painter.h"

#include <QObject>
#include <QPainter>
#include <algorithm>
#include <array>
#include <cmath>

#include "providers/figures/shading_painter.h"

namespace geoelectric {
namespace {

constexpr QRgb kInk = 0x222222;

QColor colourOf(const Plot& plot, const Series& series) {
  constexpr std::array<QRgb, 8> kColours{0x1f77b4, 0xd62728, 0x2ca02c, 0xff7f0e,
                                         0x9467bd, 0x8c564b, 0x17becf, 0x7f7f7f};
  const auto rank =
      std::count_if(plot.series.data(), &series, [](const Series& other) { return !other.colour.isValid(); });
  return series.colour.isValid() ? series.colour : QColor(kColours[rank % kColours.size()]);
}

void setFontSize(QPainter& painter, int pixels, bool bold = false) {
  QFont font = painter.font();
  font.setPixelSize(pixels);
  font.setBold(bold);
  painter.setFont(font);
}

/// Draws text with the side that `alignment` names at `anchor`.
void drawLabel(QPainter& painter, QPointF anchor, Qt::Alignment alignment, const QString& text) {
  painter.drawText(QRectF(anchor, QSizeF(0, 0)), static_cast<int>(alignment) | Qt::TextDontClip, text);
}

void drawUpright(QPainter& painter, QPointF centre, const QString& text) {
  painter.save();
  painter.translate(centre);
  painter.rotate(-90);
  drawLabel(painter, {}, Qt::AlignCenter, text);
  painter.restore();
}

QString tickText(double value) {
  return QString::number(value, 'g', std::abs(value) < 1e8 ? 9 : 3);
}

void drawSymbol(QPainter& painter, QPointF at, Mark mark, const QColor& colour, double radius) {
  painter.setBrush(colour);
  painter.setPen(Qt::NoPen);
  if (mark == Mark::Crosses) {
    painter.setPen(QPen(colour, 1.4));
    painter.drawLine(at + QPointF(-3.5, -3.5), at + QPointF(3.5, 3.5));
    painter.drawLine(at + QPointF(-3.5, 3.5), at + QPointF(3.5, -3.5));
  } else if (mark == Mark::Triangles) {
    painter.drawPolygon(
        QPolygonF(QVector<QPointF>{at, at + radius * QPointF(-1.1, -2.7), at + radius * QPointF(1.1, -2.7)}));
  } else if (mark == Mark::Stars) {
    QPolygonF star;
    for (int i = 0; i < 10; ++i)
      star << at + (i % 2 == 0 ? 8 : 3.4) * QPointF(std::sin(i * kPi / 5), -std::cos(i * kPi / 5));
    painter.setPen(QPen(QColor(kInk), 0.9));
    painter.drawPolygon(star);
  } else if (mark == Mark::Dots || mark == Mark::LineAndDots || mark == Mark::Rings) {
    if (mark == Mark::Rings) painter.setPen(QPen(QColor(0, 0, 0, 110), 0.6));
    painter.drawEllipse(at, radius, radius);
  }
}

void drawCurve(QPainter& painter, const QPolygonF& points, Mark mark, const QColor& colour) {
  if (mark == Mark::Area) {
    painter.setPen(QPen(QColor(colour.rgb()).darker(150), 1.2));
    painter.setBrush(colour);
    painter.drawPolygon(points);
  }
  if (mark == Mark::Column) {
    for (const QPen& pen :
         {QPen(QColor(kInk), 10, Qt::SolidLine, Qt::FlatCap), QPen(colour, 8, Qt::SolidLine, Qt::FlatCap)}) {
      painter.setPen(pen);
      painter.drawPolyline(points);
    }
  }
  if (mark > Mark::LineAndDots) return;
  painter.setPen(QPen(colour, mark == Mark::BoldLine ? 3.5 : 1.4, mark == Mark::Dashes ? Qt::DashLine : Qt::SolidLine));
  painter.drawPolyline(points);
}

/// `labelled` holds the boxes of the labels so far.
void drawSeries(QPainter& painter, const Plot& plot, const PlotFrame& frame, const Series& series,
                std::vector<QRectF>& labelled) {
  const QColor colour = colourOf(plot, series);
  const std::size_t count = std::min(series.x.size(), series.y.size());
  double radius = count > 3000 ? 1.4 : series.values.empty() || series.mark == Mark::Rings ? 2.2 : 3.2;
  // Close electrodes would run together into a black band.
  if (series.mark == Mark::Triangles && count > 1) {
    const double span =
        frame.toDevice(series.x.back(), frame.y.high).x() - frame.toDevice(series.x.front(), frame.y.high).x();
    radius = std::clamp(std::fmax(std::abs(span) / static_cast<double>(count) / 3, 0.0), 1.1, 2.2);
  }
  const auto colourAt = [&](std::size_t i) {
    return plot.scale && i < series.values.size() ? plot.scale->colourAt(plot.scale->fractionOf(series.values[i]))
                                                  : colour;
  };
  QPolygonF curve;
  for (std::size_t i = 0; i <= count; ++i) {
    const QPointF at = i < count ? frame.toDevice(series.x[i], series.y[i]) : QPointF(kNoValue, 0);
    if (std::isfinite(at.x() + at.y())) {
      curve << at;
      continue;
    }
    if (!curve.isEmpty())
      drawCurve(painter, curve, series.mark, series.mark == Mark::Column ? colourAt(i - 1) : colour);
    curve.clear();
  }
  if (series.mark < Mark::LineAndDots && series.labels.empty()) return;
  for (std::size_t i = 0; i < count; ++i) {
    const QPointF at = frame.toDevice(series.x[i], series.y[i]);
    if (!std::isfinite(at.x() + at.y()) || !frame.rect.adjusted(-8, -8, 8, 8).contains(at)) continue;
    drawSymbol(painter, at, series.mark, colourAt(i), radius);
    if (i >= series.labels.size() || series.labels[i].isEmpty()) continue;
    const bool nearEdge = at.x() + 12 + painter.fontMetrics().horizontalAdvance(series.labels[i]) > frame.rect.right();
    QRectF box = QRectF(painter.fontMetrics().boundingRect(series.labels[i])).adjusted(-2, 0, 2, 0);
    box.moveCenter(at + QPointF((nearEdge ? -1 : 1) * (8 + box.width() / 2), at.y() < frame.rect.top() + 16 ? 8 : -8));
    const QRectF wanted = box;
    for (const int rows : {0, -1, 1, -2, 2}) {
      const QRectF moved = wanted.translated(0, rows * wanted.height());
      if ((rows != 0 && !frame.rect.contains(moved)) || labelled.size() > 200 ||
          std::ranges::any_of(labelled, [&](const QRectF& other) { return other.intersects(moved); }))
        continue;
      box = moved;
      break;
    }
    labelled.push_back(box);
    painter.fillRect(box, QColor(255, 255, 255, 170));
    painter.setPen(QColor(kInk));
    drawLabel(painter, box.center(), Qt::AlignCenter, series.labels[i]);
  }
}

void drawAxes(QPainter& painter, const PlotFrame& frame, bool withGrid) {
  const QRectF& rect = frame.rect;
  const QPen ink(QColor(kInk), 1);
  const QPen grid(QColor(0, 0, 0, 24), 1);
  for (const double tick : ticksBetween(frame.x.low, frame.x.high, frame.x.logarithmic, rect.width() / 85)) {
    const double x = frame.toDevice(tick, frame.y.high).x();
    painter.setPen(grid);
    if (withGrid) painter.drawLine(QLineF(x, rect.top(), x, rect.bottom()));
    painter.setPen(ink);
    painter.drawLine(QLineF(x, rect.bottom(), x, rect.bottom() + 4));
    drawLabel(painter, {x, rect.bottom() + 5}, Qt::AlignHCenter | Qt::AlignTop, tickText(tick));
  }
  for (const double tick : ticksBetween(frame.y.low, frame.y.high, frame.y.logarithmic, rect.height() / 38)) {
    const double y = frame.toDevice(frame.x.high, tick).y();
    painter.setPen(grid);
    if (withGrid) painter.drawLine(QLineF(rect.left(), y, rect.right(), y));
    painter.setPen(ink);
    painter.drawLine(QLineF(rect.left() - 4, y, rect.left(), y));
    drawLabel(painter, {rect.left() - 6, y}, Qt::AlignRight | Qt::AlignVCenter, tickText(tick));
  }
  painter.setPen(ink);
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(rect);
  QString caption = frame.x.label;
  if (std::abs(frame.exaggeration - 1) > 1e-3)
    caption += "   ·   " + QObject::tr("vertical exaggeration ×%1").arg(shortNumber(frame.exaggeration));
  drawLabel(painter, {rect.center().x(), rect.bottom() + 22}, Qt::AlignHCenter | Qt::AlignTop, caption);
  drawUpright(painter, {rect.left() - 61, rect.center().y()}, frame.y.label);
}

void drawColourBar(QPainter& painter, const QRectF& frame, const ColourScale& scale, const QString& label) {
  const QRectF bar(frame.right() + 12, frame.top(), 13, frame.height());
  QImage image(1, 256, QImage::Format_RGB32);
  for (int i = 0; i < image.height(); ++i) image.setPixelColor(0, i, scale.colourAt(1 - i / 255.0));
  painter.drawImage(bar, image);
  painter.setPen(QPen(QColor(kInk), 1));
  painter.drawRect(bar);
  for (const double tick : ticksBetween(scale.low, scale.high, scale.logarithmic, std::min(6.0, bar.height() / 22))) {
    const double y = bar.bottom() - bar.height() * scale.fractionOf(tick);
    painter.drawLine(QLineF(bar.right(), y, bar.right() + 3, y));
    drawLabel(painter, {bar.right() + 5, y}, Qt::AlignLeft | Qt::AlignVCenter, shortNumber(tick));
  }
  // A caption longer than a low bar would run into the next plot's.
  const bool wraps = painter.fontMetrics().horizontalAdvance(label) > bar.height() + 40;
  const auto space = label.lastIndexOf(' ', static_cast<int>(2 * label.size() / 3));
  drawUpright(painter, {bar.right() + 57, bar.center().y()},
              wraps && space > 0 ? QString(label).replace(space, 1, '\n') : label);
}

void drawLegend(QPainter& painter, const Plot& plot, const QRectF& area) {
  const QPointF corner = area.topLeft() + QPointF(kLeftMargin, plot.title.isEmpty() ? 14 : 34);
  for (const auto& [index, offset] : layOutLegend(plot, area.width())) {
    const QPointF at = corner + offset;
    const QRectF swatch(at.x(), at.y() - 5, 18, 10);
    const bool isSeries = index < plot.series.size();
    if (isSeries) {
      const Series& series = plot.series[index];
      const QColor colour = colourOf(plot, series);
      drawCurve(painter,
                series.mark == Mark::Area ? QPolygonF(swatch) : QPolygonF(QVector<QPointF>{at, at + QPointF(18, 0)}),
                series.mark, colour);
      drawSymbol(painter, at + QPointF(9, series.mark == Mark::Triangles ? 3 : 0), series.mark, colour, 2.6);
    } else {
      paintUnresolved(painter, swatch);
    }
    painter.setPen(QColor(kInk));
    drawLabel(painter, at + QPointF(22, 0), Qt::AlignLeft | Qt::AlignVCenter,
              isSeries ? plot.series[index].name : QObject::tr("Not resolved"));
  }
}

void drawEndsAndFooter(QPainter& painter, const Plot& plot, const QRectF& frame) {
  painter.setPen(QColor(kInk));
  const double both = painter.fontMetrics().horizontalAdvance(plot.leftEnd + plot.rightEnd) + 24;
  drawLabel(painter, frame.topLeft() - QPointF(0, 3), Qt::AlignLeft | Qt::AlignBottom, plot.leftEnd);
  drawLabel(painter, frame.topLeft() + QPointF(std::max(frame.width(), both), -3), Qt::AlignRight | Qt::AlignBottom,
            plot.rightEnd);
  drawLabel(painter, frame.bottomLeft() + QPointF(0, 40), Qt::AlignLeft | Qt::AlignTop, plot.footer);
}

}  // namespace

PlotFrame paintPlot(QPainter& painter, const Plot& plot, const QRectF& area, double shadingStep) {
  PlotFrame frame = layOutPlot(plot, area);
  painter.save();
  painter.fillRect(area, Qt::white);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QColor(kInk));
  setFontSize(painter, 13, true);
  drawLabel(painter, {frame.rect.left(), area.top() + 14}, Qt::AlignLeft | Qt::AlignVCenter, plot.title);
  const double titleEnd = frame.rect.left() + painter.fontMetrics().horizontalAdvance(plot.title);
  setFontSize(painter, 11);
  drawLabel(painter, {titleEnd + 14, area.top() + 15}, Qt::AlignLeft | Qt::AlignVCenter, plot.note);

  painter.save();
  painter.setClipRect(frame.rect, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
  if (plot.shading && plot.scale) paintShading(painter, frame, *plot.shading, *plot.scale, shadingStep);
  std::vector<QRectF> labelled;
  for (const Series& series : plot.series) drawSeries(painter, plot, frame, series, labelled);
  painter.restore();

  drawAxes(painter, frame, !plot.shading);
  if (plot.scale) drawColourBar(painter, frame.rect, *plot.scale, plot.scaleLabel);
  drawLegend(painter, plot, area);
  drawEndsAndFooter(painter, plot, frame.rect);
  painter.restore();
  return frame;
}

}  // namespace geoelectric
