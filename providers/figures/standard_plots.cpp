#include "providers/figures/standard_plots.h"

#include <QObject>
#include <QPolygonF>
#include <algorithm>
#include <memory>
#include <utility>

#include "algorithms/section/ordinates.h"
#include "algorithms/section/section_field.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/spacing.h"

namespace geoelectric {

Plot profilePlot(const QString& title, const QString& valueLabel) {
  return {.title = title, .x = {QObject::tr("Distance (m)")}, .y = {valueLabel}};
}

Plot sectionPlot(std::span<const Cell> cells, const std::vector<double>& values, const QString& field,
                 std::span<const double> confidence) {
  Plot plot = profilePlot({}, QObject::tr("Elevation (m)"));
  const ColourScale scale = ColourScale::forField(field, resolvedValues(values, confidence));
  plot.scale = scale;
  plot.scaleLabel = fieldCaption(field);
  plot.exaggeration = 0;
  const auto section = std::make_shared<SectionField>(cells, values, scale.logarithmic);
  const SectionExtent& extent = section->extent();
  Shading shading{.value = [section](double x, double z) { return section->atElevation(x, z); },
                  .extent = QRectF(QPointF(extent.left, extent.bottom), QPointF(extent.right, extent.top))};
  if (std::ranges::any_of(confidence, [](double share) { return !(share >= 1); }))
    shading.opacity = [fade = std::make_shared<SectionField>(cells, confidence, false)](double x, double z) {
      return fade->atElevation(x, z);
    };
  plot.shading = std::move(shading);
  Series top{.x = section->top().distances(), .colour = Qt::black};
  top.x.insert(top.x.begin(), extent.left);
  top.x.push_back(extent.right);
  for (const double x : top.x) top.y.push_back(section->top().elevationAt(x));
  plot.series.push_back(std::move(top));
  return plot;
}

Plot levelSectionPlot(std::vector<Cell> cells, const std::vector<double>& values, const QString& field,
                      const QString& ordinate) {
  for (Cell& cell : cells) cell.elevation = -cell.depth;
  Plot plot = sectionPlot(cells, values, field);
  plot.y = {.label = ordinate, .reversed = true, .low = 0};
  plot.exaggeration = kNoValue;
  plot.height = 330;
  plot.series.clear();
  if (!plot.shading) return plot;
  Shading& shading = *plot.shading;
  shading.value = [byElevation = shading.value](double x, double depth) { return byElevation(x, -depth); };
  shading.extent.moveTop(-shading.extent.bottom());
  return plot;
}

Plot pseudosectionPlot(const LineSurvey& survey, const std::vector<double>& values, const QString& field) {
  Plot plot = profilePlot({}, QObject::tr("Median depth (m)"));
  const ColourScale scale = ColourScale::forField(field, values);
  plot.scale = scale;
  plot.scaleLabel = fieldCaption(field);
  plot.height = 250;
  plot.y.reversed = true;
  plot.y.low = 0;
  const auto [first, last] = std::ranges::minmax(nearDistances(survey.electrodes));
  plot.x.low = first - 0.015 * (last - first);
  plot.x.high = last + 0.015 * (last - first);

  const std::vector<PlottingPoint> points = plottingPoints(survey, nominalLayout(survey).places, {});
  Series dots{.mark = Mark::Dots, .values = values};
  std::ranges::transform(points, std::back_inserter(dots.x), &PlottingPoint::distance);
  std::ranges::transform(points, std::back_inserter(dots.y), &PlottingPoint::ordinate);
  const PseudoCells section = pseudoCells(points, Terrain(), 0.08);
  if (section.cells.size() < 20) {
    plot.series.push_back(std::move(dots));
    return plot;
  }
  const auto shaded = std::make_shared<SectionField>(section.cells, section.medians(values), scale.logarithmic);
  const SectionExtent& extent = shaded->extent();
  plot.shading = Shading{.value = [shaded](double x, double depth) { return shaded->atDepth(x, depth); },
                         .extent = QRectF(QPointF(extent.left, -extent.top), QPointF(extent.right, -extent.bottom)),
                         .contours = false};
  return plot;
}

Series electrodeMarks(std::span<const Electrode> electrodes) {
  Series marks{.mark = Mark::Triangles, .colour = Qt::black};
  for (const Electrode& electrode : electrodes) {
    if (electrode.remote) continue;
    marks.x.push_back(electrode.x);
    marks.y.push_back(electrode.z);
  }
  return marks;
}

Plot terrainPlot(const LineSurvey& survey) {
  Plot plot = profilePlot(QObject::tr("Terrain and electrodes"), QObject::tr("Elevation (m)"));
  plot.height = 200;
  const auto [first, last] = std::ranges::minmax(nearDistances(survey.electrodes));
  Series ground{.x = {first}, .colour = QColor(0x8c564b)};
  for (const double x : survey.terrain.distances()) {
    if (x > first && x < last) ground.x.push_back(x);
  }
  ground.x.push_back(last);
  for (const double x : ground.x) ground.y.push_back(survey.terrain.elevationAt(x));
  plot.series = {ground, electrodeMarks(survey.electrodes)};
  return plot;
}

Plot planPlot(const QString& title) {
  return {.title = title,
          .x = {QObject::tr("East of the survey's centre (m)")},
          .y = {QObject::tr("North (m)")},
          .exaggeration = 1};
}

Plot mapPlot(const Grid& grid, std::vector<double> values, const QString& field) {
  Plot plot = planPlot({});
  plot.scale = ColourScale::forField(field, values);
  plot.scaleLabel = fieldCaption(field);
  QPolygonF corners;
  for (const double column : {-0.5, static_cast<double>(grid.columns) - 0.5}) {
    for (const double row : {-0.5, static_cast<double>(grid.rows) - 0.5})
      corners << QPointF(grid.pointAt(column, row).x, grid.pointAt(column, row).y);
  }
  plot.shading =
      Shading{.value =
                  [grid, nodes = std::make_shared<std::vector<double>>(std::move(values))](double x, double y) {
                    return sampleGrid(grid, *nodes, grid.indexOf({x, y}));
                  },
              .extent = corners.boundingRect()};
  return plot;
}

}  // namespace geoelectric
