#include <QObject>
#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_pattern.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/resistivity/inverted_volume.h"
#include "providers/processing/resistivity/terrain_report.h"

namespace geoelectric {
namespace {

constexpr std::size_t kMostFigures = 12;

struct ShownField {
  QString name;
  QString caption;
  ColourScale scale;

  void dress(Plot& plot, const QString& title) const {
    plot.title = title;
    plot.scale = scale;
    plot.scaleLabel = caption;
  }
};

/// All figures of a field share the scale of its resolved cells.
ShownField shownField(const Volume& volume, const QString& name, const QString& caption) {
  std::vector<double> values = volume.values(name);
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (volume.values("confidence")[i] == 0) values[i] = kNoValue;
  }
  return {name, caption, ColourScale::forField(name, values)};
}

void tabulateLines(Report& report, const std::vector<InvertedLine>& lines) {
  std::vector<QStringList> rows;
  for (const InvertedLine& inverted : lines) {
    std::vector<double> misfits = inverted.misfits();
    std::vector<double> residuals;
    for (std::size_t i = 0; i < misfits.size(); ++i)
      residuals.push_back(std::log(std::abs(1 - misfits[i] / 100)) / inverted.summary.readings[i].error);
    const double bias = median(misfits);
    for (double& misfit : misfits) misfit = std::abs(misfit);
    rows.push_back({inverted.line.name, QString::number(misfits.size()),
                    QString::number(std::ranges::count_if(inverted.summary.readings, &FittedReading::isUsed)),
                    shortNumber(square(rootMeanSquare(residuals))), shortNumber(rootMeanSquare(misfits)),
                    shortNumber(median(misfits)), shortNumber(bias)});
  }
  report.addTable({QObject::tr("Line"), QObject::tr("Readings"), QObject::tr("Fitted"), "χ²",
                   QObject::tr("RMS misfit (%)"), QObject::tr("Median misfit (%)"), QObject::tr("Bias (%)")},
                  rows);
}

/// The lines' own courses, and for an area its two axes.
std::vector<std::pair<QString, LinePath>> coursesOf(const std::vector<InvertedLine>& lines) {
  std::vector<std::pair<QString, LinePath>> courses;
  for (const InvertedLine& inverted : lines) {
    const SurveyLine& line = inverted.line;
    if (!line.isArea) {
      courses.emplace_back(QObject::tr("Line %1").arg(line.name), line.path);
      continue;
    }
    const Series marks = planMarks(line.area());
    std::vector<PlanPoint> places;
    for (std::size_t i = 0; i < marks.x.size(); ++i) places.push_back({marks.x[i], marks.y[i]});
    const Grid axes{{}, patternOf(places, 1e-3).angle};
    for (PlanPoint& place : places) place = axes.indexOf(place);
    const auto [west, east] = std::ranges::minmax(places, {}, &PlanPoint::x);
    const auto [south, north] = std::ranges::minmax(places, {}, &PlanPoint::y);
    const PlanPoint middle{(west.x + east.x) / 2, (south.y + north.y) / 2};
    if (east.x - west.x > 1e-3)
      courses.emplace_back(QObject::tr("Through the middle of %1, eastwards").arg(line.name),
                           LinePath({axes.pointAt(west.x, middle.y), axes.pointAt(east.x, middle.y)}));
    if (north.y - south.y > 1e-3)
      courses.emplace_back(QObject::tr("Through the middle of %1, northwards").arg(line.name),
                           LinePath({axes.pointAt(middle.x, south.y), axes.pointAt(middle.x, north.y)}));
  }
  return courses;
}

}  // namespace

void reportVolume(Report& report, const InvertedVolume& inverted, const VolumeField& field,
                  const GroundSurface& surface) {
  report.addHeading(QObject::tr("Fit"));
  tabulateFit(report, inverted.summary, inverted.unit);
  tabulateLines(report, inverted.lines);
  report.addFigure(fitFigure(inverted.summary, inverted.lines));
  if (std::ranges::any_of(inverted.area.electrodes,
                          [&](const Electrode& p) { return p.z != inverted.area.electrodes[0].z; }))
    report.addFigure({reliefPlot(surface, inverted.area)});

  const auto courses = coursesOf(inverted.lines);
  std::vector<LineSection> sections;
  for (std::size_t i = 0; i < courses.size(); i += (courses.size() - 1) / kMostFigures + 1)
    sections.push_back(cutVolume(inverted.volume, field, courses[i].first, courses[i].second));
  std::erase_if(sections, [](const LineSection& section) { return section.cells.empty(); });
  for (std::size_t k = 0; k < inverted.slices.size(); ++k) {
    const ShownField shown = k == 0 ? shownField(inverted.volume, "rho", fieldCaption("rho"))
                                    : shownField(inverted.volume, "ip", QObject::tr("IP (%1)").arg(inverted.unit.name));
    const VolumeSlices& slices = inverted.slices[k];
    report.addHeading(k == 0 ? QObject::tr("Resistivity") : QObject::tr("Chargeability"));
    report.addText(QObject::tr("The slices are blank where the readings say little."));
    for (std::size_t i = 0; i < slices.maps.size(); i += (slices.maps.size() - 1) / kMostFigures + 1) {
      Plot plot = mapPlot(slices.grid, slices.maps[i], shown.name);
      shown.dress(plot, sliceTitle(slices.levels[i]));
      plot.series.push_back(planMarks(inverted.area));
      report.addFigure({plot});
    }
    for (const LineSection& section : sections) {
      Plot plot = sectionPlot(section.cells, section.values(shown.name), shown.name, section.values("confidence"));
      shown.dress(plot, section.name);
      report.addFigure({plot});
    }
  }
}

}  // namespace geoelectric
