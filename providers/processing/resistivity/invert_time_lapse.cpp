#include "providers/processing/resistivity/invert_time_lapse.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/line/time_lapse.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/survey_times.h"
#include "providers/processing/resistivity/defect_notes.h"
#include "providers/processing/resistivity/inversion_parameters.h"
#include "providers/processing/resistivity/known_inputs.h"
#include "providers/processing/resistivity/terrain_inputs.h"
#include "providers/processing/sections/section_parameters.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// One date of one line. Only the first date of a line has cells in its summary.
struct InvertedDate {
  QString time;
  InvertedLine inverted;
  LineSection section;  ///< Without cells if the date could not be inverted
  double error = kNoValue;
};

LineSection changedSection(LineSection section, const std::vector<double>& ratio) {
  std::erase_if(section.fields, [](const NamedValues& field) { return field.name == "ip"; });
  std::vector<double>& rho = section.fields.front().values;
  std::ranges::transform(rho, ratio, rho.begin(), std::multiplies());
  section.fields.insert(section.fields.begin() + 1, {"ratio", ratio});
  return section;
}

void announceDate(const Speaker& say, const DateSummary& found, const QString& firstTime) {
  const auto warn = [&](const Message& text) { say(text, Severity::Warning); };
  const std::size_t count = found.readings.size();
  const auto reversed = std::ranges::count(found.readings, Reason::SignChanged, &FittedReading::unused);
  if (found.ratio.empty() && reversed > 0) {
    warn(
        msg::tr("%1 of %2 readings are zero or have the other sign than on %3, so this date has no section; check the "
                "polarity of its cables",
                reversed, count, firstTime));
    return;
  }
  if (found.ratio.empty()) {
    warn((found.matched == 0
              ? msg::tr("no reading in common with %1, so this date has no section; check its electrode numbers",
                        firstTime)
              : msg::tr("only %1 readings in common with %2, so this date has no section; check its electrode numbers",
                        found.matched, firstTime)));
    return;
  }
  say(msg::tr("the change reached χ² %1 with an error of %2 % on the ratios of %3 readings",
              shortNumber(found.fit.chiSquared()), shortNumber(100 * found.error), found.matched),
      Severity::Remark);
  if (found.matched < count)
    warn(msg::tr("%1 of %2 readings have no match on %3, and are not used", count - found.matched, count, firstTime));
  for (const Message& warning : found.warnings) warn(warning);
}

/// `lines` keeps the line of each date, to which the results refer.
void invertDates(Run& run, const SurveyLayers& survey, const SurveyLine& whole, const InversionOptions& options,
                 const Progress& progress, std::deque<SurveyLine>& lines, std::vector<InvertedDate>& dates) {
  const Inputs& inputs = run.inputs();
  Message uncertainty;
  std::vector<DatedLine> dated = splitByField(survey, whole, inputs.text("TIME_FIELD"), &uncertainty);
  if (!uncertainty.empty()) run.notes().warn(msg::tr("line %1: %2", whole.name, uncertainty));
  if (dated.front().time.isEmpty())
    throw InputError(
        msg::tr("%1 of the readings has no value in the field \"%2\"; give every reading the date of its survey",
                survey.layer.label(dated.front().line.rows.front()), inputs.text("TIME_FIELD")));
  if (dated.size() < 2)
    throw InputError(msg::tr("its readings are all of %1; import the files of all dates together", dated.front().time));
  const std::size_t first = dates.size();
  std::vector<LaterSurvey> later;
  for (DatedLine& own : dated) {
    const SurveyLine& line = lines.emplace_back(std::move(own.line));
    dates.push_back({own.time, measuredLine(survey, line, inputs.number("ERROR_FLOOR"), false, run.notes())});
    if (dates.size() > first + 1) later.push_back({line.survey.readings, dates.back().inverted.measured.resistance});
  }
  InvertedLine& base = dates[first].inverted;
  if (base.line.rows.size() < 4)
    throw InputError(
        msg::tr("its first date, %1, has only %2 readings; the field \"%3\" must hold one value for each survey",
                dates[first].time, base.line.rows.size(), inputs.text("TIME_FIELD")));
  const double split = survey.ground ? 0.2 : 0;
  base.measured.uniform = terrain3dResistances(run, survey, base.line, progress.part(0, split));
  TimeLapseSummary found =
      invertTimeLapse(base.line.survey, base.measured, later, options, inputs.number("CHANGE_ERROR"),
                      progress.part(split, 1), movedTerrain3d(inputs, survey, base.line));
  base.summary = std::move(found.first);
  announceFit(speakerFor(run.notes(), whole.name, dates[first].time), base.summary);
  announceDefects(run.notes(), base, options.electrodeDefects == ElectrodeDefects::kCorrect);
  const LineSection section = base.section();
  dates[first].section = changedSection(section, std::vector(section.cells.size(), 1.0));
  for (std::size_t i = 0; i < later.size(); ++i) {
    InvertedDate& date = dates[first + 1 + i];
    DateSummary& own = found.dates[i];
    announceDate(speakerFor(run.notes(), whole.name, date.time), own, dates[first].time);
    for (FittedReading& reading : own.readings) {
      if (own.ratio.empty() && reading.isUsed()) reading.unused = Reason::TooFewMatches;
    }
    date.error = own.error;
    date.inverted.summary.readings = std::move(own.readings);
    date.inverted.summary.resistivity = std::move(own.fit);
    date.inverted.summary.rms = own.rms;
    if (!own.ratio.empty()) date.section = changedSection(section, own.ratio);
  }
  if (std::ranges::all_of(found.dates, [](const DateSummary& own) { return own.ratio.empty(); }))
    throw InputError(
        msg::tr("no later date, such as %1, has enough readings in common with %2; check that the electrodes have the "
                "same numbers on all dates",
                dates.back().time, dates[first].time));
}

/// All dates share one scale for the resistivity, and one for the ratio.
void reportDates(Report& report, const std::vector<const InvertedDate*>& dates) {
  const InvertedLine& first = dates.front()->inverted;
  report.addHeading(QObject::tr("Line %1").arg(first.line.name));
  std::vector<QStringList> rows;
  std::map<QString, std::vector<double>> all;
  for (const InvertedDate* date : dates) {
    const InversionSummary& summary = date->inverted.summary;
    std::vector<double> seen = date->section.values("ratio");
    for (std::size_t i = 0; i < seen.size(); ++i)
      seen[i] = date->section.values("confidence")[i] > 0.5 ? seen[i] : kNoValue;
    rows.push_back({date->time, QString::number(std::ranges::count_if(summary.readings, &FittedReading::isUsed)),
                    shortNumber(100 * date->error), shortNumber(summary.resistivity.chiSquared()),
                    shortNumber(summary.rms) + " %",
                    shortNumber(quantile(seen, 0)) + " – " + shortNumber(quantile(seen, 1))});
    std::ranges::copy(date->section.values("rho"), std::back_inserter(all["rho"]));
    if (date != dates.front()) std::ranges::copy(seen, std::back_inserter(all["ratio"]));
  }
  report.addTable({QObject::tr("Date"), QObject::tr("Readings"), QObject::tr("Error of the ratios (%)"), "χ²",
                   QObject::tr("RMS misfit"), QObject::tr("Ratio to the first date")},
                  rows);
  for (const InvertedDate* date : dates) {
    Figure figure;
    for (const QString field : {"rho", "ratio"}) {
      if (field == "ratio" && date == dates.front()) continue;
      const LineSection& section = date->section;
      figure.push_back(sectionPlot(section.cells, section.values(field), field, section.values("confidence")));
      figure.back().scale = ColourScale::forField(field, all[field]);
    }
    figure.front().title = date->time;
    report.addFigure(figure);
  }
  reportDefects(report, first);
}

void setDateRasters(Run& run, const std::vector<const InvertedDate*>& dates, const MetricFrame& frame) {
  for (const auto& [output, field] : {std::pair{"SECTION", "rho"}, {"RATIO_SECTION", "ratio"}}) {
    if (!run.inputs().has(output)) continue;
    LineSection stack = dates.front()->section;
    stack.fields = {{"confidence", stack.values("confidence")}};
    QStringList times;
    for (const InvertedDate* date : dates) {
      stack.fields.push_back({date->time, date->section.values(field)});
      times << date->time;
    }
    OutputRaster raster = blankedSection(run, stack, times, frame);
    for (OutputRaster::Band& band : raster.bands) band.metadata["TIME"] = band.description;
    run.outputs().setRaster(output, std::move(raster), field);
  }
}

}  // namespace

Description InvertTimeLapseAlgorithm::describe() const {
  return {
      .id = "inverttimelapse",
      .title = QObject::tr("Invert repeated surveys"),
      .group = Group::Resistivity,
      .tags = QObject::tr("time-lapse,monitoring,difference,ratio,change,dates,ERT"),
      .summary = QObject::tr("Finds how the resistivity under a line has changed since its first survey."),
      .help = QObject::tr(
          "Use it on a line that was read on several dates with the same electrodes. Import the files together, "
          "which gives each reading its time. The first date is inverted as any line. For each later one the ratios "
          "of its readings to the first date's are fitted, so the errors that the dates share cancel. Readings are "
          "matched by their electrodes, and some may be missing.\n\n"
          "The cells hold time, rho (Ωm) and ratio, which is rho over the first date's. The rasters have a band "
          "for each date. The error of the ratios is estimated for each date unless you give it.\n\n"
          "The change is the most compact that fits. A small or deep one looks weaker than it is. Temperature "
          "changes resistivity by about 2 % a degree, and is not corrected. IP is not inverted.")};
}

void InvertTimeLapseAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  parameters.field("TIME_FIELD", QObject::tr("Field of dates"), "time");
  defineElevations(parameters, "ELECTRODES");
  defineTerrain3d(parameters);
  defineKeptElevations(parameters);
  parameters.number("CHANGE_ERROR", QObject::tr("Error of a ratio of readings (fraction; 0 estimates it)"), 0, 0, 1);
  defineErrors(parameters, false);
  defineModel(parameters, InvertedGround::Dates);
  defineKnownGround(parameters);
  defineLine(parameters);
  defineBlanking(parameters);
  defineTerrainTolerance(parameters);
  parameters.targetCrs();
  parameters.outputLayer("CELLS", QObject::tr("Cells of all dates"));
  parameters.outputRaster("SECTION", QObject::tr("Resistivity at each date"));
  parameters.outputRaster("RATIO_SECTION", QObject::tr("Ratio to the first date"));
  parameters.outputLayer("OUTPUT", QObject::tr("Fitted readings"));
  defineCorrectedElectrodes(parameters);
  parameters.outputReport();
  parameters.outputNumber("CHI2", QObject::tr("Chi-squared, averaged over the dates"));
  parameters.outputNumber("RMS", QObject::tr("RMS misfit (%)"));
}

void InvertTimeLapseAlgorithm::compute(Run& run) const {
  Outputs& outputs = run.outputs();
  SurveyLayers survey = surveyOf(run);
  survey.layer.requireField(run.inputs().text("TIME_FIELD"));
  const QString lineName = run.inputs().text("LINE");
  const SurveyLine& shown = chooseLine(survey.lines, lineName);
  InversionOptions options = inversionOptions(run.inputs());
  KnownInputs known(run, survey);
  std::deque<SurveyLine> lines;
  std::vector<InvertedDate> dates;
  std::vector<InvertedLine> firsts;
  for (const SurveyLine& line : survey.lines) {
    const std::size_t first = dates.size();
    options.known = known.alongLine(line);
    onLine(line.name, [&] {
      invertDates(run, survey, line, options, run.progress(firsts.size(), survey.lines.size()), lines, dates);
    });
    firsts.push_back(dates[first].inverted);
    known.compareLogs(firsts.back());
    known.announceSupport(speakerFor(run.notes(), line.name), firsts.back().summary);
    std::vector<const InvertedDate*> own;
    std::vector<double> chis;
    std::vector<double> misfits;
    for (std::size_t i = first; i < dates.size(); ++i) {
      if (dates[i].section.cells.empty()) continue;
      own.push_back(&dates[i]);
      chis.push_back(std::sqrt(dates[i].inverted.summary.resistivity.chiSquared()));
      misfits.push_back(dates[i].inverted.summary.rms);
    }
    if (outputs.wants("REPORT")) reportDates(outputs.report(), own);
    if (&line == &shown) setDateRasters(run, own, survey.frame);
    if (first > 0) continue;
    outputs.setValue("CHI2", square(rootMeanSquare(chis)));
    outputs.setValue("RMS", rootMeanSquare(misfits));
  }
  known.warnOfUnused();

  std::vector<LineSection> sections;
  std::vector<QString> times;
  std::vector<double> chiSquared;
  std::vector<double> rms;
  std::vector<InvertedLine> fitted;
  for (InvertedDate& date : dates) {
    times.insert(times.end(), date.section.cells.size(), date.time);
    chiSquared.resize(times.size(), date.inverted.summary.resistivity.chiSquared());
    rms.resize(times.size(), date.inverted.summary.rms);
    if (!date.section.cells.empty()) sections.push_back(std::move(date.section));
    fitted.push_back(std::move(date.inverted));
  }
  OutputLayer cells = cellsLayer(sections);
  cells.setTexts("time", std::move(times));
  cells.setNumbers("chi2", std::move(chiSquared));
  cells.setNumbers("rms", std::move(rms));
  outputs.setLayer("CELLS", std::move(cells), survey.frame, Style::values("ratio"));
  outputs.setLayer("OUTPUT", fittedLayer(survey, fitted), survey.frame, Style::values("misfit"));
  outputs.setLayer("OUTPUT_ELECTRODES", correctedElectrodes(firsts, survey.hasElevation), survey.frame,
                   Style::electrodes());
}

}  // namespace geoelectric
