#include "providers/processing/import/check_report.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/core/statistics.h"
#include "algorithms/section/ordinates.h"
#include "algorithms/survey/spacing.h"
#include "providers/figures/standard_plots.h"

namespace geoelectric {
namespace {

Plot errorPlot(const std::vector<double>& resistances, const LineCheck& check) {
  Plot plot{.title = QObject::tr("Errors"),
            .x = {QObject::tr("Size of the resistance (Ω)"), true},
            .y = {QObject::tr("Error (%)"), true},
            .height = 340};
  const auto addErrors = [&](const QString& name, const std::vector<double>& errors, Mark mark, const QColor& colour) {
    std::vector<std::pair<double, double>> points;
    for (std::size_t i = 0; i < errors.size(); ++i) {
      if (errors[i] > 1e-6 && resistances[i] != 0) points.emplace_back(std::abs(resistances[i]), 100 * errors[i]);
    }
    if (points.empty()) return;
    std::ranges::sort(points);
    Series& series = plot.series.emplace_back(Series{.name = name, .mark = mark, .colour = colour});
    for (const auto& [size, error] : points) {
      series.x.push_back(size);
      series.y.push_back(error);
    }
  };
  addErrors(QObject::tr("Stacking"), check.stacking, Mark::Dots, QColor(0xbbbbbb));
  addErrors(QObject::tr("Repeat"), check.pairing.repeatErrors, Mark::Dots, QColor(0x2ca02c));
  addErrors(QObject::tr("Reciprocal"), check.pairing.reciprocalErrors, Mark::Dots, QColor(0x1f77b4));
  if (check.model) {
    std::vector<double> modelled = resistances;
    for (double& value : modelled) value = check.model->deviation(value) / std::abs(value);
    addErrors(QObject::tr("Error model"), modelled, Mark::Dashes, Qt::black);
  }
  addErrors(QObject::tr("Error assigned"), check.errors, check.model ? Mark::Line : Mark::Dots, QColor(0xd62728));
  return plot;
}

Plot flaggedReadingsPlot(const Survey& survey, const SurveyLine& line, const LineCheck& check) {
  Plot plot = pseudosectionPlot(line.survey, line.gather(survey.apparentResistivity()), "rhoa");
  plot.title = QObject::tr("Readings");
  Series& marks =
      plot.series.emplace_back(Series{.name = QObject::tr("Flagged"), .mark = Mark::Crosses, .colour = Qt::black});
  const std::vector<PlottingPoint> points = plottingPoints(line.survey, nominalLayout(line.survey).places, {});
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    if (check.flags[i].isEmpty()) continue;
    marks.x.push_back(points[i].distance);
    marks.y.push_back(points[i].ordinate);
  }
  return plot;
}

Plot flagsByElectrodePlot(const SurveyLine& line, const LineCheck& check) {
  std::map<int, std::pair<double, double>> counts;
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    for (const int index : line.survey.readings[i].electrodes()) {
      if (index == kAtInfinity) continue;
      auto& [flagged, all] = counts[line.numbers[index]];
      flagged += check.flags[i].isEmpty() ? 0 : 1;
      ++all;
    }
  }
  Series shares{.mark = Mark::LineAndDots};
  for (const auto& [number, count] : counts) {
    shares.x.push_back(number);
    shares.y.push_back(100 * count.first / count.second);
  }
  return {.title = QObject::tr("Flagged readings by electrode"),
          .x = {QObject::tr("Electrode")},
          .y = {.label = QObject::tr("Share (%)"), .low = -4, .high = 104},
          .series = {shares},
          .height = 200};
}

}  // namespace

void reportCheck(Report& report, const Survey& survey, const SurveyLine& line, const LineCheck& check) {
  std::vector<QStringList> rows{
      {QObject::tr("Readings"), QString::number(line.rows.size())},
      {QObject::tr("Flagged"),
       QString::number(std::ssize(check.flags) - std::ranges::count(check.flags, QStringList()))},
      {QObject::tr("Reciprocal pairs"), QString::number(check.pairing.reciprocals.size())},
      {QObject::tr("Repeats"), QString::number(check.pairing.repeats.size())},
      {QObject::tr("Median reciprocal error (%)"), shortNumber(100 * median(check.pairing.reciprocalErrors))}};
  if (check.model)
    rows.push_back({QObject::tr("Error model"),
                    QString("σ = %1 Ω + %2 % · |R|")
                        .arg(shortNumber(check.model->absolute), shortNumber(100 * check.model->relative))});
  report.addHeading(QObject::tr("Line %1").arg(line.name));
  report.addTable({}, rows);
  report.addFigure({errorPlot(line.gather(survey.resistance), check), flaggedReadingsPlot(survey, line, check),
                    flagsByElectrodePlot(line, check)});
}

}  // namespace geoelectric
