#include "providers/figures/figure_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <cmath>

#include "algorithms/core/error.h"
#include "providers/figures/plot_painter.h"
#include "providers/layers/whole_file.h"

namespace geoelectric {
namespace {

constexpr int kDotsPerInch = 96;
constexpr double kPixelsPerMetre = kDotsPerInch / 0.0254;

double widthOf(const Figure& figure) {
  double width = kFigureWidth;
  for (const Plot& plot : figure) width = std::fmax(width, std::ceil(plot.frameWidth + kLeftMargin + kRightMargin));
  return width;
}

QSizeF sizeOf(const Figure& figure) {
  double height = 0;
  for (const Plot& plot : figure) height += naturalHeight(plot, widthOf(figure));
  return {widthOf(figure), std::max(height, 1.0)};
}

double nextRoundScale(double least) {
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double lead : {1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.5}) {
    if (lead * power >= least) return lead * power;
  }
  return 10 * power;
}

bool paintFigure(const Figure& figure, QPaintDevice& device, double zoom) {
  QPainter painter;
  if (!painter.begin(&device)) return false;
  painter.scale(zoom, zoom);
  double top = 0;
  for (const Plot& plot : figure) {
    const double height = naturalHeight(plot, widthOf(figure));
    paintPlot(painter, plot, {0, top, widthOf(figure), height});
    top += height;
  }
  return painter.end();
}

QByteArray encodeFigure(const Figure& figure, const QString& format) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  const QSizeF size = sizeOf(figure);
  bool written = false;
  if (format == "png") {
    // The resolution keeps the stated scale true in a document.
    QImage image = renderFigure(figure, 2);
    image.setDotsPerMeterX(qRound(2 * kPixelsPerMetre));
    image.setDotsPerMeterY(qRound(2 * kPixelsPerMetre));
    written = image.save(&buffer, "PNG");
  } else if (format == "svg") {
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(kDotsPerInch);
    svg.setSize(size.toSize());
    svg.setViewBox(QRectF({}, size));
    written = paintFigure(figure, svg, 1);
  } else if (format == "pdf") {
    QPdfWriter pdf(&buffer);
    pdf.setResolution(kDotsPerInch);
    pdf.setPageSize(QPageSize(size * 72 / kDotsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    written = paintFigure(figure, pdf, 1);
  } else {
    throw InputError(msg::tr("a figure cannot be saved as \".%1\"; end its name with .png, .svg or .pdf", format));
  }
  if (!written) throw InputError(msg::tr("the figure is too large to draw"));
  return buffer.data();
}

}  // namespace

Figure atPrintScale(Figure figure, double denominator) {
  if (figure.empty() || std::isnan(figure.front().exaggeration)) return figure;
  const auto frameOf = [](const Plot& plot) {
    return layOutPlot(plot, {0, 0, kFigureWidth, naturalHeight(plot, kFigureWidth)});
  };
  const auto spanOf = [](const PlotFrame& frame) { return (frame.x.high - frame.x.low) * kPixelsPerMetre; };
  if (denominator == 0) {
    for (const Plot& plot : figure)
      denominator = std::max(denominator, spanOf(frameOf(plot)) / frameOf(plot).rect.width());
    denominator = nextRoundScale(denominator);
  }
  const double exaggeration = frameOf(figure.front()).exaggeration;
  for (Plot& plot : figure) {
    plot.frameWidth = spanOf(frameOf(plot)) / denominator;
    if (!std::isnan(plot.exaggeration)) plot.exaggeration = exaggeration;
  }
  const QSizeF metres = sizeOf(figure) / kPixelsPerMetre;
  if (std::max(metres.width(), metres.height()) > 3 || figure.front().frameWidth < 40)
    throw InputError(
        msg::tr("at a scale of 1:%1 the section would be %2 mm long, and a figure may measure from 10 mm to 3 m; "
                "choose another scale",
                denominator, shortNumber(1000 * figure.front().frameWidth / kPixelsPerMetre)));
  QString scale = QObject::tr("Scale 1:%1").arg(denominator, 0, 'g', 9);
  if (exaggeration != 1) scale = QObject::tr("%1, vertical 1:%2").arg(scale).arg(denominator / exaggeration, 0, 'g', 6);
  scale = QObject::tr("%1, when the figure is %2 mm wide").arg(scale).arg(qRound(1000 * metres.width()));
  QString& footer = figure.back().footer;
  footer = footer.isEmpty() ? scale : scale + "   ·   " + footer;
  return figure;
}

QImage renderFigure(const Figure& figure, double zoom) {
  QImage image((sizeOf(figure) * zoom).toSize(), QImage::Format_RGB32);
  image.fill(Qt::white);
  if (!paintFigure(figure, image, zoom)) throw InputError(msg::tr("the figure is too large to draw"));
  return image;
}

void writeFigure(const Figure& figure, const QString& path) {
  writeWholeFile(path, encodeFigure(figure, QFileInfo(path).suffix().toLower()));
}

}  // namespace geoelectric
