#include <QObject>
#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/potential/samples.h"
#include "providers/processing/potential/source_results.h"

namespace geoelectric {
namespace {

void dressAsCurrent(Plot& plot, const FoundSources& found, const QString& title) {
  plot.title = title;
  plot.scale = ColourScale::forField("density", found.volume.values("density"));
  plot.scaleLabel = fieldCaption("density");
  if (plot.shading) plot.shading->contours = false;
}

/// The body's outline as a plot sees it.
void addOutline(Plot& plot, const FoundSources& found, const std::function<PlanPoint(const SpacePoint&)>& view) {
  if (!found.summary.bodyFits) return;
  Series outline{.name = QObject::tr("Body"), .mark = Mark::BoldLine, .colour = Qt::black};
  for (const SpacePoint& point : found.outline()) {
    outline.x.push_back(view(point).x);
    outline.y.push_back(view(point).y);
  }
  plot.series.push_back(std::move(outline));
}

Plot currentSection(const FoundSources& found, const LineSection& section, const QString& title) {
  Plot plot = sectionPlot(section.cells, section.values("density"), "density");
  dressAsCurrent(plot, found, title);
  addOutline(plot, found, [&](const SpacePoint& p) {
    return PlanPoint{section.path.locate({p.x, p.y}).distance, p.z};
  });
  return plot;
}

void reportLineOfSources(Report& report, const FoundSources& found) {
  const LineSection section = found.section();
  std::vector<Sample> samples = mapSamples(found.stations);
  Plot curve = profilePlot({}, valueCaption(found.stations));
  const auto add = [&](const QString& name, const std::vector<double>& values, Mark mark, const QColor& colour) {
    std::vector<Sample> points;
    for (std::size_t i = 0; i < values.size(); ++i)
      points.push_back({section.path.locate(samples[i].plan()).distance, 0, 0, values[i]});
    std::ranges::stable_sort(points, {}, &Sample::x);
    if (!points.empty())
      curve.series.push_back({name, column(points, &Sample::x), column(points, &Sample::value), mark, colour});
  };
  add(QObject::tr("Image"), found.summary.fitted, Mark::BoldLine, {});
  if (found.summary.bodyFits) add(QObject::tr("Body"), found.summary.body.fitted, Mark::Dashes, Qt::red);
  add(QObject::tr("Readings"), column(samples, &Sample::value), Mark::Dots, Qt::black);
  Plot image = currentSection(found, section, {});
  curve.x.low = image.x.low = -0.03 * section.path.length();
  curve.x.high = image.x.high = 1.03 * section.path.length();
  report.addFigure({curve, image});
}

void reportMapOfSources(Report& report, const FoundSources& found) {
  const std::vector<Sample> samples = mapSamples(found.stations);
  const auto inPlan = [](const SpacePoint& p) { return PlanPoint{p.x, p.y}; };
  const auto addDots = [&](const QString& title, const std::vector<double>& values, const QString& field) {
    Plot plot = surveyMap(found.stations, found.slices.grid, {}, field);
    plot.shading.reset();
    plot.title = title;
    plot.scale = ColourScale::forField(field, values);
    plot.scaleLabel = valueCaption(found.stations);
    plot.series = {
        {.x = column(samples, &Sample::x), .y = column(samples, &Sample::y), .mark = Mark::Dots, .values = values}};
    addOutline(plot, found, inPlan);
    report.addFigure({plot});
  };
  std::vector<double> values = column(samples, &Sample::value);
  addDots(QObject::tr("Readings"), values, "value");
  std::ranges::transform(values, found.summary.fitted, values.begin(), std::minus());
  addDots(QObject::tr("Readings less the image's potential"), values, "residual");

  const VolumeSlices& slices = found.slices;
  for (std::size_t i = 0; i < slices.maps.size(); i += (slices.maps.size() - 1) / 12 + 1) {
    Plot plot = surveyMap(found.stations, slices.grid, slices.maps[i], "density");
    dressAsCurrent(plot, found, sliceTitle(slices.levels[i]));
    // The sources of a survey differ in depth, so each slice has its own scale, but none makes much of a trace.
    std::vector<double> scaled = slices.maps[i];
    for (const double end : {0, 1}) scaled.push_back(quantile(found.volume.values("density"), end) / 30);
    plot.scale = ColourScale::forField("density", scaled);
    addOutline(plot, found, inPlan);
    report.addFigure({plot});
  }
  if (!found.summary.bodyFits) return;
  const PlateShape& shape = found.summary.body.shape;
  const VolumeField field(found.volume.cells);
  const double reach = std::max(2.5 * shape.depth, shape.length);
  for (const double turn : {0.0, kPi / 2}) {
    const Grid axes{shape.centre, shape.across + turn};
    const LineSection cut =
        cutVolume(found.volume, field, {}, LinePath({axes.pointAt(-reach, 0), axes.pointAt(reach, 0)}, -reach));
    if (cut.cells.empty()) continue;
    report.addFigure(
        {currentSection(found, cut, turn == 0 ? QObject::tr("Across the body") : QObject::tr("Along the body"))});
  }
}

}  // namespace

void reportSources(Report& report, const FoundSources& found) {
  const SourceSummary& summary = found.summary;
  report.addHeading(QObject::tr("Body"));
  if (summary.bodyFits) {
    std::vector<QStringList> rows{
        {QObject::tr("Shape"), summary.body.isPlate ? QObject::tr("Plate") : QObject::tr("Compact source")}};
    const CrsLink link = found.stations.points.frame.link(found.stations.points.frame.crs());
    const PlanPoint centre = link.toMap(summary.body.shape.centre);
    const double within =
        std::max(summary.body.x.high - summary.body.x.value, summary.body.y.high - summary.body.y.value);
    rows.push_back(
        {QObject::tr("Centre, in the stations' CRS"),
         QString("%1, %2 (± %3 m)").arg(centre.x, 0, 'g', 8).arg(centre.y, 0, 'g', 8).arg(shortNumber(within))});
    for (const BodyQuantity& quantity : quantitiesOfBody(found)) {
      if (const Estimate& e = quantity.estimate; !std::isnan(e.value))
        rows.push_back({quantity.label, describeInterval(e.value, e.low, e.high)});
    }
    report.addTable({QObject::tr("Quantity"), QObject::tr("Value (95 % interval)")}, rows);
  } else {
    report.addText(QObject::tr("No simple body fits the readings."));
  }
  report.addHeading(QObject::tr("Image"));
  report.addTable({}, {{QObject::tr("Noise"), shortNumber(summary.noise)},
                       {QObject::tr("RMS misfit of the image"), shortNumber(summary.rms)},
                       {QObject::tr("RMS misfit of the best body"), shortNumber(summary.body.rms)},
                       {QObject::tr("Base level"), shortNumber(summary.baseLevel)}});
  report.addText(
      QObject::tr("The image is the most compact that fits. It shows where the current is centred; a smooth "
                  "body may appear as a few spots."));
  if (summary.spread.isLine())
    reportLineOfSources(report, found);
  else
    reportMapOfSources(report, found);
}

}  // namespace geoelectric
