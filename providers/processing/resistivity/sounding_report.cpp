#include <QObject>
#include <algorithm>
#include <cmath>

#include "providers/figures/sounding_plots.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/resistivity/inverted_sounding.h"

namespace geoelectric {
namespace {

QString rangeText(const Estimate& estimate, double unit = 1) {
  QString value = shortNumber(estimate.value / unit);
  if (std::isnan(estimate.low) || estimate.low == estimate.high) return value;
  return QString("%1 (%2 – %3)")
      .arg(value, shortNumber(estimate.low / unit),
           std::isinf(estimate.high) ? "∞" : shortNumber(estimate.high / unit));
}

LayerColumn columnOfLayers(const std::vector<SoundingLayer>& layers, Estimate SoundingLayer::*member, double unit) {
  LayerColumn column;
  for (const SoundingLayer& layer : layers) {
    column.top.push_back(layer.top.value);
    column.value.push_back((layer.*member).value / unit);
    column.low.push_back((layer.*member).low / unit);
    column.high.push_back((layer.*member).high / unit);
  }
  return column;
}

Figure soundingFigure(const InvertedSounding& sounding, bool ofIp) {
  const SoundingSummary& summary = sounding.summary;
  const double unit = ofIp ? sounding.unit.scale : 1;
  SoundingPoints points;
  for (std::size_t i = 0; i < summary.readings.size(); ++i) {
    const SoundingReading& reading = summary.readings[i];
    points.spacing.push_back(reading.spread.spacing);
    points.halfMn.push_back(reading.spread.halfMn);
    points.observed.push_back((ofIp ? sounding.measured.chargeability[i] : reading.observed) / unit);
    points.predicted.push_back((ofIp ? reading.chargeability : reading.predicted) / unit);
  }
  const auto member = ofIp ? &SoundingLayer::chargeability : &SoundingLayer::resistivity;
  std::vector<LayerColumn> equivalents;
  equivalents.reserve(summary.equivalents.size());
  for (const std::vector<SoundingLayer>& layers : summary.equivalents)
    equivalents.push_back(columnOfLayers(layers, member, unit));
  const QString ip = QObject::tr("IP (%1)").arg(sounding.unit.name);
  return {soundingPlot(points, ofIp ? ip : fieldCaption("rhoa"), !ofIp),
          layersPlot(columnOfLayers(summary.layers, member, unit), equivalents, sounding.depth(),
                     ofIp ? ip : fieldCaption("rho"), !ofIp)};
}

void reportSounding(Report& report, const InvertedSounding& sounding, bool withFigures) {
  report.addHeading(QObject::tr("Sounding %1").arg(sounding.name));
  QStringList header{QObject::tr("Layer"), fieldCaption("rho"), QObject::tr("Top depth (m)"),
                     QObject::tr("Thickness (m)")};
  if (sounding.hasIp()) header << QObject::tr("IP (%1)").arg(sounding.unit.name);
  std::vector<QStringList> rows;
  for (const SoundingLayer& layer : sounding.summary.layers) {
    rows.push_back({QString::number(rows.size() + 1), rangeText(layer.resistivity), rangeText(layer.top),
                    rangeText(layer.thickness)});
    if (sounding.hasIp()) rows.back() << rangeText(layer.chargeability, sounding.unit.scale);
  }
  if (!sounding.summary.equivalents.empty()) report.addTable(header, rows);
  if (!withFigures) return;
  report.addFigure(soundingFigure(sounding, false));
  if (sounding.hasIp()) report.addFigure(soundingFigure(sounding, true));
}

}  // namespace

void reportSoundings(Report& report, std::span<const InvertedSounding> soundings,
                     std::span<const LineSection> sections) {
  constexpr std::size_t kMostDrawn = 60;
  std::vector<QStringList> rows;
  for (const InvertedSounding& sounding : soundings) {
    const SoundingSummary& summary = sounding.summary;
    QStringList shifts;
    for (const SoundingReading& reading : summary.readings) {
      const QString shift = QString("%1: %2").arg(shortNumber(reading.spread.halfMn), shortNumber(reading.shift));
      if (std::abs(reading.shift - 1) > 0.005 && !shifts.contains(shift)) shifts << shift;
    }
    rows.push_back({sounding.name, QString::number(summary.layers.size()), shortNumber(summary.rms) + " %",
                    shortNumber(summary.chiSquared), shifts.join("; "),
                    summary.doubtful ? QObject::tr("Doubtful") : ""});
  }
  report.addTable({QObject::tr("Sounding"), QObject::tr("Layers"), QObject::tr("RMS misfit"), "χ²",
                   QObject::tr("Shift of each MN/2"), ""},
                  rows);
  report.addText(
      QObject::tr("A shift is the factor by which the readings of one MN lie above those of the longest. The "
                  "ranges hold the models with as many layers that fit as well, at 95 %."));
  for (const LineSection& section : sections) {
    if (section.cells.front().distance == section.cells.back().distance) continue;
    Plot plot = sectionPlot(section.cells, section.values("rho"), "rho", section.values("confidence"));
    plot.title = QObject::tr("Line %1").arg(section.name);
    report.addFigure({plot});
  }
  for (std::size_t i = 0; i < soundings.size(); ++i) reportSounding(report, soundings[i], i < kMostDrawn);
  if (soundings.size() > kMostDrawn)
    report.addText(
        QObject::tr("Only the first %1 soundings are drawn. The section viewer shows the others.").arg(kMostDrawn));
}

}  // namespace geoelectric
