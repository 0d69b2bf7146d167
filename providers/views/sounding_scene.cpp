#include "providers/views/sounding_scene.h"

#include <QObject>
#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "providers/figures/sounding_plots.h"

namespace geoelectric {
namespace {

std::vector<double> valuesAt(const InputLayer& layer, const QString& field, const std::vector<std::size_t>& rows) {
  const std::vector<double> column = layer.numbersIfPresent(field);
  std::vector<double> values(rows.size());
  std::ranges::transform(rows, values.begin(), [&](std::size_t row) { return column[row]; });
  return values;
}

std::vector<std::size_t> rowsNamed(const InputLayer& layer, const QString& field, const QString& name) {
  const std::vector<RowGroup> groups = groupRows(layer.textsIfPresent(field));
  const auto found = std::ranges::find(groups, name, &RowGroup::name);
  return found == groups.end() ? std::vector<std::size_t>() : found->rows;
}

/// The range of each boundary's depth, as an upright stroke between the layers that it parts.
Series depthRanges(const LayerColumn& model, const std::vector<double>& least, const std::vector<double>& most,
                   const Axis& depths) {
  Series ranges{.mark = Mark::Dashes, .colour = QColor(0x3288bd)};
  for (std::size_t i = 1; i < model.top.size() && std::isfinite(median(least)); ++i) {
    const double x = std::sqrt(std::abs(model.value[i - 1] * model.value[i]));
    ranges.x.insert(ranges.x.end(), {x, x, kNoValue});
    ranges.y.insert(ranges.y.end(), {std::fmax(least[i], depths.low), std::fmin(most[i], depths.high), kNoValue});
  }
  return ranges;
}

}  // namespace

QStringList SoundingScene::names() const {
  QStringList result;
  for (const RowGroup& group : groupRows(layers_.textsIfPresent("line"))) result << group.name;
  return result;
}

QStringList SoundingScene::fields() const {
  return std::isfinite(median(layers_.numbersIfPresent("ip"))) ? QStringList{"rho", "ip"} : QStringList("rho");
}

Picture SoundingScene::picture(const ViewChoice& choice, const InputLayer* readings) const {
  const QString name = names().value(static_cast<int>(chooseLine(names(), choice.line)));
  const bool isIp = choice.field == "ip";
  const Units units = unitsOf(layers_);
  Picture result;
  double depth = 0;
  if (const auto rows = readings ? rowsNamed(*readings, readings->has("sounding") ? "sounding" : "line", name)
                                 : std::vector<std::size_t>();
      !rows.empty()) {
    const QString field = isIp ? "ip" : "rhoa";
    SoundingPoints points{valuesAt(*readings, "ab2", rows), valuesAt(*readings, "mn2", rows),
                          valuesAt(*readings, field, rows), valuesAt(*readings, field + "_predicted", rows)};
    const std::vector<bool> valid = readings->flagsIfPresent("valid", true);
    Panel panel{.line = name};
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (!valid[rows[i]]) points.predicted[i] = kNoValue;
      panel.targets.push_back({{points.spacing[i], points.observed[i]}, rows[i]});
    }
    depth = std::fmax(quantile(points.spacing, 1) / 2, 0);
    result.add(soundingPlot(points, fieldCaption(field, units), !isIp), panel);
  }
  std::vector<std::size_t> rows = rowsNamed(layers_, "line", name);
  const std::vector<double> tops = layers_.numbers("top");
  std::erase_if(rows, [&](std::size_t row) { return std::isnan(tops[row]); });
  std::ranges::sort(rows, {}, [&](std::size_t row) { return tops[row]; });
  if (rows.empty()) return result;
  const QString field = isIp ? "ip" : "rho";
  const LayerColumn model{valuesAt(layers_, "top", rows), valuesAt(layers_, field, rows),
                          valuesAt(layers_, field + "_low", rows), valuesAt(layers_, field + "_high", rows)};
  Plot plot = layersPlot(model, {}, std::max(depth, 1.0), fieldCaption(field, units), !isIp);
  plot.series.push_back(
      depthRanges(model, valuesAt(layers_, "top_low", rows), valuesAt(layers_, "top_high", rows), plot.y));
  plot.title = QObject::tr("%1 layer(s)").arg(rows.size());
  plot.standsBeside = !result.figure.empty();
  result.add(std::move(plot), {});
  result.figure.front().title = QObject::tr("Sounding %1").arg(name);
  QStringList remarks;
  if (const double rms = valuesAt(layers_, isIp ? "ip_rms" : "rms", rows).front(); std::isfinite(rms))
    remarks << (isIp ? QObject::tr("RMS misfit of the IP %1 %2").arg(shortNumber(rms), units.ip)
                     : QObject::tr("RMS misfit %1 %").arg(shortNumber(rms)));
  if (layers_.flagsIfPresent("doubtful", false)[rows.front()]) remarks << QObject::tr("doubtful: see the report");
  result.figure.back().note = remarks.join(", ");
  return result;
}

}  // namespace geoelectric
