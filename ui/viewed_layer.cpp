#include "ui/viewed_layer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include "algorithms/core/statistics.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/volumes.h"

namespace geoelectric {
namespace {

/// The distances of the electrodes of that line's name that also stand on its path.
std::vector<double> electrodesOn(const LineSection& section, const MetricFrame& frame, const QgsProject& project) {
  std::vector<double> distances;
  for (const QgsVectorLayer* layer : project.layers<QgsVectorLayer*>()) {
    if (layer->fields().lookupField("electrode") < 0 || layer->geometryType() != compat::kPointGeometry) continue;
    try {
      const InputLayer electrodes(*layer, "electrodes");
      const CrsLink link = frame.link(layer->crs());
      const std::vector<PlanPoint> points = electrodes.mapPoints();
      for (const RowGroup& group : groupRows(electrodes.textsIfPresent("line"))) {
        for (std::size_t i = 0; group.name == section.name && i < group.rows.size(); ++i) {
          const LinePlace place = section.path.locate(link.toMetres(points[group.rows[i]]));
          if (std::abs(place.offset) < 0.05 * section.path.length()) distances.push_back(place.distance);
        }
      }
    } catch (const InputError&) {
      continue;  // Someone else's layer, which only shares a field's name
    }
    if (!distances.empty()) break;
  }
  return distances;
}

}  // namespace

bool ViewedLayer::holdsCells(const QgsVectorLayer& layer) {
  return std::ranges::all_of(std::array{"distance", "depth", "elevation", "width", "height"},
                             [&](const char* name) { return layer.fields().lookupField(name) >= 0; });
}

QStringList ViewedLayer::fieldsOf(const QgsVectorLayer& layer) {
  QStringList names = valueFieldsOf(layer.fields());
  for (const char* favourite : {"value", "reduced", "anomaly", "corrected", "nfg", "rhoa", "rho"}) {
    if (names.removeOne(favourite)) names.prepend(favourite);
  }
  return names;
}

ViewedLayer::ViewedLayer(const QgsVectorLayer& layer, QString field, const QgsProject& project)
    : field_(std::move(field)) {
  const ProjectTransforms transforms{project.transformContext(), project.crs()};
  if (holdsCells(layer)) {
    Sections sections = readSections(InputLayer(layer, "cells"), field_, transforms);
    frame_ = sections.frame;
    sections_ = std::move(sections.lines);
    return;
  }
  if (holdsVolume(layer.fields()))
    throw InputError(QObject::tr(
        "This is a volume. Draw a line, run Section through a volume, and choose the cells that it makes."));
  if (layer.fields().lookupField("a") >= 0 && layer.fields().lookupField("m") >= 0)
    throw InputError(QObject::tr(
        "These are readings. Run Pseudosection or the inversion on them, and choose the cells that it makes."));
  Notes unheard;
  Stations stations =
      readStations(InputLayer(layer, "stations"), {.value = field_}, {.transformContext = transforms}, unheard);
  frame_ = stations.points.frame;
  profiles_ = stations.lines(2, unheard);
}

QStringList ViewedLayer::lineNames() const {
  QStringList names;
  for (const LineSection& section : sections_) names << section.name;
  for (const StationLine& profile : profiles_) names << profile.name;
  return names;
}

Plot ViewedLayer::plot(std::size_t line, bool fade, const QgsProject& project) const {
  if (sections_.empty()) {
    Plot plot = profilePlot({}, fieldCaption(field_));
    plot.series.push_back(
        {.x = profiles_.at(line).distances, .y = profiles_.at(line).values, .mark = Mark::LineAndDots});
    return plot;
  }
  const LineSection& section = sections_.at(line);
  Plot plot = sectionPlot(section.cells, section.values(field_), field_,
                          fade ? std::span<const double>(section.values("confidence")) : std::span<const double>());
  const Series ground = plot.series.front();
  Series& marks = plot.series.emplace_back(electrodeMarks({}));
  for (const double distance : electrodesOn(section, frame_, project)) {
    const double slack = 0.01 * (ground.x.back() - ground.x.front());
    if (distance < ground.x.front() - slack || distance > ground.x.back() + slack) continue;
    marks.x.push_back(distance);
    marks.y.push_back(interpolate(ground.x, ground.y, distance));
  }
  return plot;
}

QString ViewedLayer::readOut(std::size_t line, const Plot& plot, QPointF at) const {
  QString text = QObject::tr("Distance %1 m").arg(at.x(), 0, 'f', 1);
  double value = kNoValue;
  if (plot.shading) {
    value = plot.shading->value(at.x(), at.y());
    const double depth = interpolate(plot.series.front().x, plot.series.front().y, at.x()) - at.y();
    text += "   " + QObject::tr("Elevation %1 m").arg(at.y(), 0, 'f', 1);
    if (depth >= 0) text += "   " + QObject::tr("Depth %1 m").arg(depth, 0, 'f', 1);
  } else if (const StationLine& profile = profiles_.at(line);
             at.x() >= profile.distances.front() && at.x() <= profile.distances.back()) {
    value = interpolate(profile.distances, profile.values, at.x());
  }
  return std::isnan(value) ? text : text + "   " + fieldCaption(field_) + ": " + shortNumber(value);
}

}  // namespace geoelectric
