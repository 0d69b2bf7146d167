#include <QObject>
#include <algorithm>
#include <cmath>

#include "providers/figures/standard_plots.h"
#include "providers/processing/resistivity/defect_notes.h"

namespace geoelectric {
namespace {

Plot modelPlot(const InvertedLine& inverted, const LineSection& section, const QString& field, const QString& title) {
  const std::vector<double> unfaded;
  Plot plot = sectionPlot(section.cells, section.values(field), field,
                          field == "coverage" ? unfaded : section.values("confidence"));
  plot.title = title;
  std::vector<Electrode> shown = inverted.summary.electrodes;
  const double margin = section.cells.front().width / 100;
  std::erase_if(shown, [&](const Electrode& electrode) {
    return electrode.x < inverted.summary.cells.front().from - margin ||
           electrode.x > inverted.summary.cells.back().to + margin;
  });
  plot.series.push_back(electrodeMarks(shown));
  return plot;
}

/// Observed and predicted readings on one colour scale, then their misfit.
Figure comparisonFigure(const LineSurvey& survey, const QString& field, const QString& caption,
                        const std::vector<double>& observed, const std::vector<double>& predicted,
                        const std::vector<double>& misfits, const QString& misfitUnit) {
  Figure figure{pseudosectionPlot(survey, observed, field), pseudosectionPlot(survey, predicted, field),
                pseudosectionPlot(survey, misfits, "misfit")};
  figure[0].title = QObject::tr("Observed");
  figure[1].title = QObject::tr("Predicted");
  figure[2].title = QObject::tr("Observed less predicted");
  figure[1].scale = figure[0].scale;
  figure[0].scaleLabel = figure[1].scaleLabel = caption;
  figure[2].scaleLabel = QObject::tr("Misfit (%1)").arg(misfitUnit);
  return figure;
}

Series convergenceSeries(const QString& name, const FitSummary& fit) {
  Series series{.name = name, .mark = Mark::LineAndDots};
  for (const FitIteration& iteration : fit.history) {
    series.x.push_back(static_cast<double>(series.x.size()));
    series.y.push_back(std::max(iteration.chiSquared, 1e-3));
  }
  return series;
}

}  // namespace

void tabulateFit(Report& report, const SurveyFitSummary& summary, const IpUnit& unit) {
  const auto row = [](const QString& name, const FitSummary& fit, const QStringList& misfits) {
    return QStringList{name, shortNumber(fit.chiSquared())} + misfits +
           QStringList{QString::number(fit.iterations()), shortNumber(fit.history.back().regularisation),
                       translated(describe(fit.stop))};
  };
  std::vector<QStringList> rows{row(QObject::tr("Resistivity"), summary.resistivity,
                                    {shortNumber(summary.rms) + " %", shortNumber(summary.medianMisfit) + " %",
                                     shortNumber(summary.meanMisfit) + " %"})};
  if (summary.chargeability)
    rows.push_back(row(QObject::tr("IP"), *summary.chargeability,
                       {shortNumber(summary.chargeabilityRms / unit.scale) + " " + unit.name, "", ""}));
  report.addTable(
      {"", "χ²", QObject::tr("RMS misfit"), QObject::tr("Median log misfit"), QObject::tr("Mean log misfit"),
       QObject::tr("Iterations"), QObject::tr("Regularisation"), QObject::tr("Stopped because")},
      rows);
  report.addText(
      QObject::tr("%1 of %2 readings were fitted with %3 cells. χ² is 1 where the misfit matches the errors. "
                  "Colours fade where the readings say little.")
          .arg(std::ranges::count_if(summary.readings, &FittedReading::isUsed))
          .arg(summary.readings.size())
          .arg(summary.unknowns));
}

Figure fitFigure(const SurveyFitSummary& summary, std::span<const InvertedLine> lines) {
  Plot convergence{.title = QObject::tr("Convergence"),
                   .x = {QObject::tr("Iteration")},
                   .y = {.label = "χ²", .logarithmic = true},
                   .series = {convergenceSeries(QObject::tr("Resistivity"), summary.resistivity)},
                   .height = 200};
  int last = std::max(summary.resistivity.iterations(), 1);
  if (summary.chargeability) {
    convergence.series.push_back(convergenceSeries(QObject::tr("IP"), *summary.chargeability));
    last = std::max(last, summary.chargeability->iterations());
  }
  convergence.series.push_back({QObject::tr("Target"), {0, static_cast<double>(last)}, {1, 1}, Mark::Dashes, Qt::gray});
  Series misfits{.mark = Mark::Dots};
  for (const InvertedLine& inverted : lines) {
    std::ranges::copy(inverted.misfits(), std::back_inserter(misfits.y));
    for (const std::size_t row : inverted.line.rows) misfits.x.push_back(static_cast<double>(row + 1));
  }
  return {convergence, Plot{.title = QObject::tr("Misfit of each resistance"),
                            .x = {QObject::tr("Row of the readings")},
                            .y = {QObject::tr("Misfit (%)")},
                            .series = {misfits},
                            .height = 200}};
}

void reportInversion(Report& report, const InvertedLine& inverted) {
  const InversionSummary& summary = inverted.summary;
  const LineSection section = inverted.section();
  const QString ipCaption = QObject::tr("IP (%1)").arg(inverted.unit.name);
  report.addHeading(QObject::tr("Line %1").arg(inverted.line.name));
  tabulateFit(report, summary, inverted.unit);

  Figure sections{modelPlot(inverted, section, "rho", QObject::tr("Resistivity"))};
  if (summary.chargeability) {
    sections.push_back(modelPlot(inverted, section, "ip", QObject::tr("Chargeability")));
    sections.back().scaleLabel = ipCaption;
  }
  sections.push_back(modelPlot(inverted, section, "coverage", QObject::tr("Coverage")));
  report.addFigure(sections);

  std::vector<double> observed = inverted.measured.resistance;
  std::vector<double> predicted = inverted.fitted(&FittedReading::resistance);
  for (std::size_t i = 0; i < observed.size(); ++i) {
    observed[i] *= summary.readings[i].terrainK;
    predicted[i] *= summary.readings[i].terrainK;
  }
  report.addFigure(comparisonFigure(inverted.line.survey, "rhoa_corrected", fieldCaption("rhoa_corrected"), observed,
                                    predicted, inverted.misfits(), "%"));
  if (summary.chargeability)
    report.addFigure(comparisonFigure(
        inverted.line.survey, "ip", ipCaption, inverted.asRead(inverted.measured.chargeability),
        inverted.asRead(inverted.fitted(&FittedReading::chargeability)), inverted.ipMisfits(), inverted.unit.name));
  report.addFigure(fitFigure(summary, {&inverted, 1}));
  reportDefects(report, inverted);
}

}  // namespace geoelectric
