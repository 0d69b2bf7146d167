#include "providers/processing/planning/planned_line.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "algorithms/core/statistics.h"
#include "algorithms/section/ordinates.h"
#include "algorithms/survey/geometric_factor.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

constexpr std::size_t kMostMarks = 20000;
constexpr std::size_t kMostTableRows = 600;

QString stationText(double station) {
  return QString::number(station, 'g', 8);
}

/// Which electrodes each setup uses, down the page in field order.
Plot layoutDiagram(const FieldPlan& field) {
  Plot plot = profilePlot(QObject::tr("Layout, in field order"), QObject::tr("Setup"));
  plot.y.reversed = true;
  plot.height = 380;
  Series current{.name = QObject::tr("Current electrodes"), .mark = Mark::Dots, .colour = QColor(0xd62728)};
  Series potential{.name = QObject::tr("Potential electrodes"), .mark = Mark::Dots, .colour = QColor(0x1f77b4)};
  const auto stride = static_cast<int>(field.plan.readings.size() / kMostMarks + 1);
  std::set<std::pair<int, int>> drawn;
  for (const PlannedReading& reading : field.plan.readings) {
    for (std::size_t role = 0; role < 4 && reading.setup % stride == 0; ++role) {
      const int index = reading.electrodes.electrodes()[role];
      if (field.survey.electrodes[index].remote || !drawn.emplace(reading.setup, index).second) continue;
      (role < 2 ? current : potential).x.push_back(field.survey.electrodes[index].x);
      (role < 2 ? current : potential).y.push_back(reading.setup);
    }
  }
  plot.series = {potential, current};
  return plot;
}

Plot coveragePlot(const PlannedLine& line) {
  Plot plot = profilePlot(QObject::tr("Depth of investigation and expected voltage"), QObject::tr("Median depth (m)"));
  plot.y.reversed = true;
  plot.y.low = 0;
  plot.scale = ColourScale::forField("rho", line.voltages);
  plot.scale->palette = Palette::Sequential;
  plot.scaleLabel = QObject::tr("Voltage (mV)");
  Series readings{.mark = Mark::Dots};
  Series weak{.name = QObject::tr("Weak"), .mark = Mark::Crosses, .colour = QColor(0xd62728)};
  const std::vector<PlottingPoint> points =
      plottingPoints(line.field.survey, unrolledPlaces(line.field.survey), {.ordinate = Ordinate::Half});
  for (std::size_t i = 0; i < points.size(); i += points.size() / kMostMarks + 1) {
    Series& series = line.weak[i] ? weak : readings;
    series.x.push_back(points[i].distance);
    series.y.push_back(line.depths[i]);
    if (!line.weak[i]) series.values.push_back(line.voltages[i]);
  }
  plot.series = {readings, weak};
  return plot;
}

std::vector<QStringList> planSummary(const PlannedLine& line) {
  const Plan& plan = line.field.plan;
  std::vector<QStringList> rows{
      {QObject::tr("Electrodes"), QString::number(plan.electrodes.size())},
      {QObject::tr("Readings"), QString::number(plan.readings.size())},
      {QObject::tr("Moves of a current electrode"), QString::number(countMoves(plan))},
      {QObject::tr("Median depth of investigation (m)"),
       shortNumber(quantile(line.depths, 0)) + " – " + shortNumber(quantile(line.depths, 1))},
      {QObject::tr("Expected voltage (mV)"),
       shortNumber(quantile(line.voltages, 0)) + " – " + shortNumber(quantile(line.voltages, 1))},
      {QObject::tr("Weak readings"), QString::number(std::count(line.weak.begin(), line.weak.end(), true))}};
  if (!plan.points.empty()) {
    rows.insert(rows.begin() + 3, {QObject::tr("Moves in conventional soundings of the same points"),
                                   QString::number(countConventionalMoves(plan))});
    rows.insert(rows.begin(), {QObject::tr("Sounding points"), QString::number(plan.points.size())});
  }
  if (plan.electrodes.back().remote) {
    rows.push_back({QObject::tr("Distance of the remote electrode from the line (m)"),
                    shortNumber(std::abs(line.field.survey.electrodes.back().y))});
    rows.push_back({QObject::tr("Largest error if it is taken as infinitely far (%)"),
                    shortNumber(100 * quantile(line.field.remoteErrors, 1))});
  }
  return rows;
}

}  // namespace

Message PlannedLine::noteOn(std::size_t electrode) const {
  const PlannedElectrode& own = field.plan.electrodes[electrode];
  if (own.remote) return msg::tr("remote");
  return std::isnan(own.movedFrom) ? Message()
                                   : msg::tr("moved from station %1 m to %2 m, out of an obstacle",
                                             stationText(own.movedFrom), stationText(own.station));
}

void reportPlan(Report& report, const PlannedLine& line) {
  report.addHeading(QObject::tr("Line %1").arg(line.name));
  report.addTable({}, planSummary(line));
  report.addFigure({terrainPlot(line.field.survey), layoutDiagram(line.field)});
  report.addFigure({coveragePlot(line)});
  std::vector<QStringList> rows;
  for (const PlannedElectrode& electrode : line.field.leftOut)
    rows.push_back({line.name + '-' + QString::number(electrode.number), stationText(electrode.station), "", "",
                    QObject::tr("left out: in an obstacle")});
  for (std::size_t i = 0; i < line.field.plan.electrodes.size() && i < kMostTableRows; ++i) {
    const Electrode& electrode = line.field.survey.electrodes[i];
    rows.push_back({line.labelOf(i), electrode.remote ? "" : stationText(line.field.plan.electrodes[i].station),
                    QString::number(electrode.x, 'f', 2), QString::number(electrode.z, 'f', 2),
                    translated(line.noteOn(i))});
  }
  report.addTable({QObject::tr("Electrode"), QObject::tr("Station (m)"), QObject::tr("Distance (m)"),
                   QObject::tr("Elevation (m)"), QObject::tr("Note")},
                  rows);
  if (line.field.plan.electrodes.size() > kMostTableRows)
    report.addText(QObject::tr("The electrodes layer lists the rest."));
}

}  // namespace geoelectric
