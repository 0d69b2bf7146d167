#include "providers/figures/plot_frame.h"

#include <QFontMetricsF>
#include <QMarginsF>
#include <QObject>
#include <algorithm>
#include <cmath>

namespace geoelectric {
namespace {

constexpr double kTallestFrame = 560;
constexpr double kFlattestFrame = 110;

double fractionAlong(const Axis& axis, double value) {
  const double fraction = ColourScale{{}, axis.logarithmic, axis.low, axis.high}.fractionOf(value);
  return axis.reversed ? 1 - fraction : fraction;
}

double valueAlong(const Axis& axis, double fraction) {
  return ColourScale{{}, axis.logarithmic, axis.low, axis.high}.valueAt(axis.reversed ? 1 - fraction : fraction);
}

/// The axis with its open limits set to hold the data.
Axis fitAxis(const Plot& plot, bool horizontal) {
  Axis axis = horizontal ? plot.x : plot.y;
  if (axis.low < axis.high) return axis;
  double low = kInfinity;
  double high = -kInfinity;
  const auto hold = [&](double value) {
    if (axis.logarithmic) value = std::log10(value);
    if (!std::isfinite(value)) return;
    low = std::min(low, value);
    high = std::max(high, value);
  };
  for (const Series& series : plot.series) std::ranges::for_each(horizontal ? series.x : series.y, hold);
  if (plot.shading) {
    hold(horizontal ? plot.shading->extent.left() : plot.shading->extent.top());
    hold(horizontal ? plot.shading->extent.right() : plot.shading->extent.bottom());
  }
  if (low > high) low = high = 0;
  const double share = horizontal ? 0.015 : 0.06;
  const double pad = high - low > 1e-9 * std::abs(high) ? share * (high - low)
                                                        : std::max(axis.logarithmic ? 0.1 : 1.0, 0.01 * std::abs(high));
  const auto limit = [&](double value) { return axis.logarithmic ? std::pow(10, value) : value; };
  if (std::isnan(axis.low)) axis.low = limit(low - pad);
  if (std::isnan(axis.high)) axis.high = limit(high + pad);
  if (!(axis.low < axis.high)) axis.high = axis.low + std::max(1.0, std::abs(axis.low));
  return axis;
}

/// Plots without a colour bar leave its room too, so that those of a figure align, unless they are narrow.
QMarginsF marginsOf(const Plot& plot, double width) {
  const auto legend = layOutLegend(plot, width);
  const double top = 8 + (plot.title.isEmpty() ? 0 : 20) +
                     (legend.empty() ? 0 : std::max(legend.back().second.y() + kTextRow, 0.0)) +
                     (plot.leftEnd.isEmpty() ? 0 : kTextRow);
  return {kLeftMargin, top, plot.scale || width > 600 ? kRightMargin : 12,
          (plot.x.label.isEmpty() ? 20 : 42) + (plot.footer.isEmpty() ? 0 : kTextRow)};
}

}  // namespace

QPointF PlotFrame::toDevice(double xValue, double yValue) const {
  return {rect.left() + rect.width() * fractionAlong(x, xValue),
          rect.bottom() - rect.height() * fractionAlong(y, yValue)};
}

QPointF PlotFrame::toData(QPointF point) const {
  return {valueAlong(x, (point.x() - rect.left()) / rect.width()),
          valueAlong(y, (rect.bottom() - point.y()) / rect.height())};
}

std::vector<std::pair<std::size_t, QPointF>> layOutLegend(const Plot& plot, double width) {
  std::vector<std::pair<std::size_t, QPointF>> entries;
  QFont font;
  font.setPixelSize(11);
  const QFontMetricsF metrics(font);
  QPointF at;
  const auto add = [&](std::size_t index, const QString& name) {
    const double length = 36 + metrics.horizontalAdvance(name);
    if (at.x() > 0 && at.x() + length > width - kLeftMargin) at = {0, at.y() + kTextRow};
    entries.emplace_back(index, at);
    at.rx() += length;
  };
  for (std::size_t i = 0; i < plot.series.size(); ++i) {
    if (!plot.series[i].name.isEmpty()) add(i, plot.series[i].name);
  }
  // A plot without a title continues the one above it.
  if (plot.title.isEmpty()) return entries;
  if (plot.shading && plot.shading->opacity) add(plot.series.size(), QObject::tr("Not resolved"));
  // Over a section, whose height is precious, a short legend goes beside the title.
  font.setPixelSize(13);
  font.setBold(true);
  const double heading = QFontMetricsF(font).horizontalAdvance(plot.title) + metrics.horizontalAdvance(plot.note) + 40;
  const bool fitsBeside = plot.shading && at.y() == 0 && kLeftMargin + heading + at.x() < width;
  for (auto& entry : entries) entry.second += fitsBeside ? QPointF(heading, -19) : QPointF();
  return entries;
}

PlotFrame layOutPlot(const Plot& plot, const QRectF& area) {
  PlotFrame frame{area.marginsRemoved(marginsOf(plot, area.width())), fitAxis(plot, true), fitAxis(plot, false),
                  plot.exaggeration};
  frame.rect.setSize(frame.rect.size().expandedTo({10, 10}));
  if (plot.frameWidth > 0) frame.rect.setWidth(plot.frameWidth);
  if (std::isnan(plot.exaggeration)) return frame;
  const double trueHeight = frame.rect.width() * (frame.y.high - frame.y.low) / (frame.x.high - frame.x.low);
  if (plot.exaggeration == 0) {
    frame.exaggeration = 1;
    for (const double next : {2, 3, 5, 10, 20, 50, 100}) {
      if (trueHeight * frame.exaggeration < kFlattestFrame && trueHeight * next <= frame.rect.height() + 0.5)
        frame.exaggeration = next;
    }
  }
  const double height = trueHeight * frame.exaggeration;
  if (height <= frame.rect.height() || plot.frameWidth > 0) {
    frame.rect.setHeight(std::max(height, 1.0));
  } else {
    frame.rect.setWidth(std::max(frame.rect.width() * frame.rect.height() / height, 1.0));
  }
  return frame;
}

double naturalHeight(const Plot& plot, double width) {
  if (std::isnan(plot.exaggeration)) return plot.height;
  const QMarginsF margins = marginsOf(plot, width);
  const double rim = margins.top() + margins.bottom();
  return std::ceil(layOutPlot(plot, {0, 0, width, kTallestFrame + rim}).rect.height() + rim);
}

std::vector<double> ticksBetween(double low, double high, bool logarithmic, double wanted) {
  std::vector<double> ticks;
  if (!(low < high) || !std::isfinite(high - low)) return ticks;
  wanted = std::clamp(wanted, 2.0, 50.0);
  if (logarithmic && low > 0 && high > 4 * low) {
    const double perDecade = wanted / std::log10(high / low);
    const auto leads = perDecade >= 2.4 ? std::vector{1, 2, 5} : perDecade >= 1.5 ? std::vector{1, 3} : std::vector{1};
    const int stride = std::max(1, static_cast<int>(std::round(1 / perDecade)));
    for (auto power = static_cast<int>(std::floor(std::log10(low))); power <= std::log10(high); power += stride) {
      for (const int lead : leads) ticks.push_back(lead * std::pow(10.0, power));
    }
    std::erase_if(ticks, [&](double tick) { return tick < low || tick > high; });
    return ticks;
  }
  const double rough = (high - low) / wanted;
  const double power = std::pow(10, std::floor(std::log10(rough)));
  const double step = power * (rough > 7 * power ? 10 : rough > 3 * power ? 5 : rough > 1.4 * power ? 2 : 1);
  const double first = std::ceil(low / step);
  for (int i = 0; i < 100 && (first + i) * step <= high; ++i) ticks.push_back((first + i) * step + 0.0);
  return ticks;
}

}  // namespace geoelectric
