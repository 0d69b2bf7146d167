#include "providers/figures/figure_file.h"

#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "algorithms/core/error.h"
#include "providers/figures/plot_painter.h"

namespace geoelectric {
namespace {

QSizeF sizeOf(const Figure& figure) {
  double height = 0;
  for (const Plot& plot : figure) height += naturalHeight(plot, kFigureWidth);
  return {kFigureWidth, std::max(height, 1.0)};
}

bool paintFigure(const Figure& figure, QPaintDevice& device, double zoom) {
  QPainter painter;
  if (!painter.begin(&device)) return false;
  painter.scale(zoom, zoom);
  double top = 0;
  for (const Plot& plot : figure) {
    const double height = naturalHeight(plot, kFigureWidth);
    paintPlot(painter, plot, {0, top, kFigureWidth, height});
    top += height;
  }
  return painter.end();
}

}  // namespace

QImage renderFigure(const Figure& figure, double zoom) {
  QImage image((sizeOf(figure) * zoom).toSize(), QImage::Format_RGB32);
  image.fill(Qt::white);
  if (!paintFigure(figure, image, zoom)) throw InputError("the figure is too large to draw");
  return image;
}

void writeFigure(const Figure& figure, const QString& path) {
  constexpr int kDotsPerInch = 96;
  const QString format = QFileInfo(path).suffix().toLower();
  const QSizeF size = sizeOf(figure);
  bool written = false;
  if (format == "png") {
    written = renderFigure(figure, 2).save(path, "PNG");
  } else if (format == "svg") {
    QSvgGenerator svg;
    svg.setFileName(path);
    svg.setResolution(kDotsPerInch);
    svg.setSize(size.toSize());
    svg.setViewBox(QRectF({}, size));
    written = paintFigure(figure, svg, 1);
  } else if (format == "pdf") {
    QPdfWriter pdf(path);
    pdf.setResolution(kDotsPerInch);
    pdf.setPageSize(QPageSize(size * 72 / kDotsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    written = paintFigure(figure, pdf, 1);
  } else {
    throw InputError("a figure cannot be saved as \".", format.toStdString(),
                     "\"; end its name with .png, .svg or .pdf");
  }
  if (!written) throw InputError("the figure could not be written; check the folder and the free space");
}

}  // namespace geoelectric
