#include "providers/figures/sounding_plots.h"

#include <QObject>
#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

void addSteps(const LayerColumn& model, double shallowest, double deepest, Series& series) {
  for (std::size_t i = 0; i < model.top.size(); ++i) {
    for (const double depth : {model.top[i], i + 1 < model.top.size() ? model.top[i + 1] : deepest}) {
      series.x.push_back(model.value[i]);
      series.y.push_back(std::clamp(depth, shallowest, deepest));
    }
  }
  series.x.push_back(kNoValue);
  series.y.push_back(kNoValue);
}

}  // namespace

Plot soundingPlot(const SoundingPoints& points, const QString& caption, bool logarithmic) {
  Series used{.name = QObject::tr("Observed"), .mark = Mark::Dots, .colour = Qt::black};
  Series unused{.name = QObject::tr("Left out"), .mark = Mark::Crosses, .colour = Qt::gray};
  std::map<long, std::multimap<double, double>> segments;
  for (std::size_t i = 0; i < points.spacing.size(); ++i) {
    const bool fitted = std::isfinite(points.predicted[i]);
    (fitted ? used : unused).x.push_back(points.spacing[i]);
    (fitted ? used : unused).y.push_back(points.observed[i]);
    if (fitted) segments[std::lround(1000 * points.halfMn[i])].emplace(points.spacing[i], points.predicted[i]);
  }
  // Where MN grows with the spacing, as in a Wenner sounding, the curve is one piece.
  const bool isWhole = 5 * segments.size() > 2 * used.x.size();
  Series fit{.name = QObject::tr("Fitted"), .mark = Mark::BoldLine, .colour = QColor(0xd53e4f)};
  for (const auto& [halfMn, segment] : segments) {
    for (const auto& [spacing, value] : segment) {
      fit.x.push_back(spacing);
      fit.y.push_back(value);
    }
    if (isWhole) continue;
    fit.x.push_back(kNoValue);
    fit.y.push_back(kNoValue);
  }
  Plot plot{.x = {QObject::tr("AB/2 or AO (m)"), true}, .y = {caption, logarithmic}, .series = {fit, used}};
  if (!unused.x.empty()) plot.series.push_back(unused);
  return plot;
}

Plot layersPlot(const LayerColumn& model, const std::vector<LayerColumn>& equivalents, double depth,
                const QString& caption, bool logarithmic) {
  const double deepest = std::max(depth, 1.3 * model.top.back());
  const double shallowest = std::min(model.top.size() > 1 ? model.top[1] / 3 : kInfinity, deepest / 100);
  Plot plot{.x = {caption, logarithmic}, .y = {QObject::tr("Depth (m)"), true, true, shallowest, deepest}};
  // A range that nothing bounds runs off the plot.
  const auto [least, most] = std::ranges::minmax(model.value);
  plot.x.low = logarithmic ? least / 5 : 0;
  plot.x.high = logarithmic ? most * 5 : std::max(most * 2, 1e-3);
  Series others{.name = QObject::tr("Equivalent models"), .colour = QColor(0xc8c8c8)};
  for (const LayerColumn& other : equivalents) addSteps(other, shallowest, deepest, others);
  if (!others.x.empty()) plot.series.push_back(others);
  Series ranges{.name = QObject::tr("Range"), .mark = Mark::Dashes, .colour = QColor(0x3288bd)};
  for (std::size_t i = 0; i < model.low.size(); ++i) {
    const double middle =
        std::sqrt(std::max(model.top[i], shallowest) * (i + 1 < model.top.size() ? model.top[i + 1] : deepest));
    // std::fmax and std::fmin take a missing end for an open one.
    ranges.x.insert(ranges.x.end(),
                    {std::fmax(model.low[i], plot.x.low), std::fmin(model.high[i], plot.x.high), kNoValue});
    ranges.y.insert(ranges.y.end(), {middle, middle, kNoValue});
  }
  if (std::isfinite(median(model.low))) plot.series.push_back(ranges);
  plot.series.push_back({.name = QObject::tr("Model"), .mark = Mark::BoldLine, .colour = Qt::black});
  addSteps(model, shallowest, deepest, plot.series.back());
  return plot;
}

}  // namespace geoelectric
