#include "providers/processing/resistivity/terrain_report.h"

#include <QObject>
#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "providers/figures/standard_plots.h"

namespace geoelectric {
namespace {

QString rmsDistortion(std::vector<double> factors) {
  for (double& value : factors) value = 100 * (value - 1);
  return shortNumber(rootMeanSquare(factors));
}

/// Gives two plots one scale.
void shareScale(Plot& first, Plot& second, const QString& field, std::vector<double> values,
                const std::vector<double>& others) {
  std::ranges::copy(others, std::back_inserter(values));
  first.scale = second.scale = ColourScale::forField(field, values);
}

Figure sectionsOfCorrection(const LineSurvey& survey, const CorrectedValues& values,
                            const std::vector<double>& beside) {
  const auto titled = [&](const std::vector<double>& shown, const QString& field, const QString& title) {
    Plot plot = pseudosectionPlot(survey, shown, field);
    plot.title = title;
    return plot;
  };
  Figure figure{terrainPlot(survey), titled(values.raw, "rhoa", QObject::tr("Raw"))};
  if (beside.empty()) {
    figure.push_back(titled(values.factors, "terrain_factor", QObject::tr("Terrain alone")));
  } else {
    figure.push_back(titled(values.factors, "terrain_factor", QObject::tr("Terrain alone, in 3D")));
    figure.push_back(titled(values.ridgeFactors, "terrain_factor", QObject::tr("Terrain alone, in 2D")));
    shareScale(figure[2], figure[3], "terrain_factor", values.factors, values.ridgeFactors);
    figure.push_back(
        titled(beside, "terrain_factor", QObject::tr("What 2D would leave: the 3D factor over the 2D one")));
  }
  figure.push_back(titled(values.corrected, "rhoa_corrected", QObject::tr("Corrected")));
  shareScale(figure[1], figure.back(), "rhoa", values.raw, values.corrected);
  return figure;
}

Figure readingsOfCorrection(const SurveyLine& line, const CorrectedValues& values) {
  const std::vector<double> rows(line.rows.begin(), line.rows.end());
  const Axis axis{QObject::tr("Row of the readings")};
  return {{.title = QObject::tr("Terrain alone, in 3D"),
           .x = axis,
           .y = {fieldCaption("terrain_factor")},
           .series = {{.x = rows, .y = values.factors, .mark = Mark::Dots}}},
          {.x = axis,
           .y = {.label = fieldCaption("rhoa"), .logarithmic = true},
           .series = {{QObject::tr("Raw"), rows, values.raw, Mark::Dots},
                      {QObject::tr("Corrected"), rows, values.corrected, Mark::Dots}}}};
}

}  // namespace

Series planMarks(const Survey& area) {
  Series marks{.mark = Mark::Dots, .colour = Qt::black};
  for (const Electrode& electrode : area.electrodes) {
    if (electrode.remote) continue;
    marks.x.push_back(electrode.x);
    marks.y.push_back(electrode.y);
  }
  return marks;
}

Plot reliefPlot(const GroundSurface& surface, const Survey& area) {
  const Series marks = planMarks(area);
  const auto [west, east] = std::ranges::minmax(marks.x);
  const auto [south, north] = std::ranges::minmax(marks.y);
  const double margin = 0.4 * std::hypot(east - west, north - south);
  const double step = (std::max(east - west, north - south) + 2 * margin) / 200;
  const Grid grid{{west - margin, south - margin},
                  0,
                  step,
                  step,
                  static_cast<std::size_t>((east - west + 2 * margin) / step) + 1,
                  static_cast<std::size_t>((north - south + 2 * margin) / step) + 1};
  std::vector<double> elevations;
  for (std::size_t row = 0; row < grid.rows; ++row) {
    for (std::size_t column = 0; column < grid.columns; ++column)
      elevations.push_back(surface.knownAt(grid.pointAt(static_cast<double>(column), static_cast<double>(row)), step));
  }
  Plot plot = mapPlot(grid, elevations, "elevation");
  plot.title = QObject::tr("The terrain around the electrodes");
  plot.scale = {Palette::Sequential, false, quantile(elevations, 0) - 0.01, quantile(elevations, 1) + 0.01};
  plot.scaleLabel = QObject::tr("Elevation (m)");
  plot.series.push_back(marks);
  return plot;
}

void reportCorrection(Report& report, const SurveyLine& line, const GroundSurface* surface,
                      const CorrectedValues& values) {
  std::vector<double> beside = values.ridgeFactors;
  for (std::size_t i = 0; i < beside.size(); ++i) beside[i] = values.factors[i] / beside[i];
  std::vector<QStringList> rows{{QObject::tr("Readings"), QString::number(line.rows.size())},
                                {QObject::tr("Distortion by terrain, RMS (%)"), rmsDistortion(values.factors)},
                                {QObject::tr("Terrain factor"), shortNumber(quantile(values.factors, 0)) + " – " +
                                                                    shortNumber(quantile(values.factors, 1))}};
  if (surface == nullptr) rows.push_back({QObject::tr("Terrain corners"), QString::number(line.survey.terrain.size())});
  if (!beside.empty()) rows.push_back({QObject::tr("Left by a 2D correction, RMS (%)"), rmsDistortion(beside)});
  report.addHeading(QObject::tr("Line %1").arg(line.name));
  report.addTable({}, rows);
  if (surface != nullptr) report.addFigure({reliefPlot(*surface, line.area())});
  report.addFigure(line.isArea ? readingsOfCorrection(line, values)
                               : sectionsOfCorrection(line.survey, values, beside));
}

}  // namespace geoelectric
