#include "providers/processing/import/check_report.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/core/statistics.h"
#include "algorithms/section/ordinates.h"
#include "algorithms/survey/geometric_factor.h"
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

Plot flaggedReadingsPlot(const SurveyLayers& survey, const SurveyLine& line, const LineCheck& check) {
  Plot plot = pseudosectionPlot(line.survey, line.gather(survey.apparentResistivity()), "rhoa");
  plot.title = QObject::tr("Readings");
  Series& marks =
      plot.series.emplace_back(Series{.name = QObject::tr("Flagged"), .mark = Mark::Crosses, .colour = Qt::black});
  const std::vector<PlottingPoint> points = plottingPoints(line.survey, nominalLayout(line.survey).places, {});
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    if (check.flags[i].empty()) continue;
    marks.x.push_back(points[i].distance);
    marks.y.push_back(points[i].ordinate);
  }
  return plot;
}

/// For each electrode, the per cent of its readings that are flagged; kNoValue for one without any.
std::vector<double> flaggedShares(const SurveyLine& line, const LineCheck& check) {
  std::vector<double> shares(line.numbers.size());
  std::vector<double> uses = shares;
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    for (const int index : line.survey.readings[i].electrodes()) {
      if (index == kAtInfinity) continue;
      shares[index] += check.flags[i].empty() ? 0 : 100;
      ++uses[index];
    }
  }
  for (std::size_t i = 0; i < shares.size(); ++i) shares[i] = uses[i] > 0 ? shares[i] / uses[i] : kNoValue;
  return shares;
}

Series electrodesInPlan(const SurveyLine& line, Series series) {
  for (std::size_t i = 0; i < line.places.size(); ++i) {
    if (line.survey.electrodes[i].remote) continue;
    series.x.push_back(line.places[i].x);
    series.y.push_back(line.places[i].y);
  }
  return series;
}

/// An area has no pseudosection. Its readings are mapped in up to three ranges of median depth, with as many in each.
Figure readingMaps(const SurveyLayers& survey, const SurveyLine& line, const LineCheck& check) {
  const std::vector<double> rhoa = line.gather(survey.apparentResistivity());
  std::vector<double> depths;
  depths.reserve(rhoa.size());
  for (const Quadrupole& reading : line.survey.readings) depths.push_back(medianDepth(line.places, reading));
  Figure maps;
  double above = 0;
  for (const double share : {1.0 / 3, 2.0 / 3, 1.0}) {
    const double below = 1.001 * quantile(depths, share);
    Series dots{.mark = Mark::Dots};
    Series marks{.name = QObject::tr("Flagged"), .mark = Mark::Crosses, .colour = Qt::black};
    std::vector<double> own;
    for (std::size_t i = 0; i < depths.size(); ++i) {
      if (!(depths[i] > above && depths[i] <= below)) continue;
      own.push_back(depths[i]);
      Series& series = check.flags[i].empty() ? dots : marks;
      series.x.push_back(survey.plottingPoints[line.rows[i]].x);
      series.y.push_back(survey.plottingPoints[line.rows[i]].y);
      if (check.flags[i].empty()) dots.values.push_back(rhoa[i]);
    }
    above = below;
    if (own.empty()) continue;
    Plot& plot = maps.emplace_back(planPlot(QObject::tr("Readings with a median depth of %1 to %2 m")
                                                .arg(shortNumber(quantile(own, 0)), shortNumber(quantile(own, 1)))));
    plot.scale = ColourScale::forField("rhoa", rhoa);
    plot.scaleLabel = fieldCaption("rhoa");
    plot.series = {electrodesInPlan(line, {.mark = Mark::Dots, .colour = QColor(0xdddddd)}), std::move(dots)};
    if (!marks.x.empty()) plot.series.push_back(std::move(marks));
  }
  return maps;
}

/// Where the electrodes with many flagged readings stand, with the numbers of the worst.
Plot flagsInPlanPlot(const SurveyLine& line, const LineCheck& check) {
  const std::vector<double> shares = flaggedShares(line, check);
  const double worst = std::max(25.0, quantile(shares, 1 - std::min(1.0, 12.0 / static_cast<double>(shares.size()))));
  Series dots = electrodesInPlan(line, {.mark = Mark::Dots});
  for (std::size_t i = 0; i < shares.size(); ++i) {
    if (line.survey.electrodes[i].remote) continue;
    dots.values.push_back(shares[i]);
    dots.labels.push_back(shares[i] >= worst ? QString::number(line.numbers[i]) : QString());
  }
  Plot plot = planPlot(QObject::tr("Flagged readings by electrode"));
  plot.series = {std::move(dots)};
  plot.scale = ColourScale{.palette = Palette::Sequential, .low = 0, .high = 100};
  plot.scaleLabel = QObject::tr("Share (%)");
  return plot;
}

Plot flagsByElectrodePlot(const SurveyLine& line, const LineCheck& check) {
  const std::vector<double> own = flaggedShares(line, check);
  std::map<int, double> byNumber;
  for (std::size_t i = 0; i < own.size(); ++i) {
    if (std::isfinite(own[i])) byNumber[line.numbers[i]] = own[i];
  }
  Series shares{.mark = Mark::LineAndDots};
  for (const auto& [number, share] : byNumber) {
    shares.x.push_back(number);
    shares.y.push_back(share);
  }
  return {.title = QObject::tr("Flagged readings by electrode"),
          .x = {QObject::tr("Electrode")},
          .y = {.label = QObject::tr("Share (%)"), .low = -4, .high = 104},
          .series = {shares},
          .height = 200};
}

}  // namespace

void reportLayout(Report& report, const SurveyLayers& survey) {
  if (survey.lines.size() < 2) return;
  Plot plot = planPlot(QObject::tr("Electrodes"));
  for (const SurveyLine& line : survey.lines)
    plot.series.push_back(electrodesInPlan(line, {.name = line.name, .mark = Mark::Dots}));
  report.addFigure({plot});
}

void reportCheck(Report& report, const SurveyLayers& survey, const SurveyLine& line, const LineCheck& check) {
  std::vector<QStringList> rows{
      {QObject::tr("Readings"), QString::number(line.rows.size())},
      {QObject::tr("Flagged"),
       QString::number(std::ranges::count_if(check.flags, [](const auto& own) { return !own.empty(); }))},
      {QObject::tr("Reciprocal pairs"), QString::number(check.pairing.reciprocals.size())},
      {QObject::tr("Repeats"), QString::number(check.pairing.repeats.size())},
      {QObject::tr("Median reciprocal error (%)"), shortNumber(100 * median(check.pairing.reciprocalErrors))}};
  if (check.model)
    rows.push_back({QObject::tr("Error model"),
                    QString("σ = %1 Ω + %2 % · |R|")
                        .arg(shortNumber(check.model->absolute), shortNumber(100 * check.model->relative))});
  report.addHeading(QObject::tr("Line %1").arg(line.name));
  report.addTable({}, rows);
  const Plot errors = errorPlot(line.gather(survey.resistance), check);
  if (!line.isArea)
    return report.addFigure({errors, flaggedReadingsPlot(survey, line, check), flagsByElectrodePlot(line, check)});
  report.addFigure({errors});
  for (const Plot& map : readingMaps(survey, line, check)) report.addFigure({map});
  report.addFigure({flagsInPlanPlot(line, check)});
}

}  // namespace geoelectric
