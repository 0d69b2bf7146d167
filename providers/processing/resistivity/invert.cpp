#include "providers/processing/resistivity/invert.h"

#include <algorithm>
#include <cmath>

#include "providers/processing/resistivity/body_table.h"
#include "providers/processing/resistivity/inverted_line.h"
#include "providers/processing/resistivity/relief_inputs.h"
#include "providers/processing/sections/section_parameters.h"

namespace geoelectric {
namespace {

void defineErrors(Parameters& parameters) {
  parameters.number("RELATIVE_ERROR", QObject::tr("Relative error (fraction; 0.03 is 3 %)"), 0.03, 0)
      .help(QObject::tr("Used for readings without a value in the field error. Smaller errors give a sharper section, "
                        "and more false detail if they are too small."));
  parameters.number("ERROR_FLOOR", QObject::tr("Least error taken from the readings (fraction)"), 0.005, 0, 1)
      .advanced()
      .help(QObject::tr("Repeated readings can agree more closely than any 2.5D model can fit them."));
  parameters.flag("INVERT_IP", QObject::tr("Invert IP where the readings have it"), true).advanced();
  parameters.number("IP_RELATIVE_ERROR", QObject::tr("Relative error of IP (fraction)"), 0.03, 0).advanced();
  parameters.number("IP_ABSOLUTE_ERROR", QObject::tr("Absolute error of IP (mV/V, mrad or ms)"), 1, 0)
      .advanced()
      .help(QObject::tr("Added to the relative error, for readings without a value in the field ip_error."));
}

void defineModel(Parameters& parameters) {
  parameters.flag("ROBUST", QObject::tr("Robust data norm (for readings with outliers)"), false);
  parameters.flag("REJECT_OUTLIERS", QObject::tr("Leave out a few gross outliers"), true)
      .advanced()
      .help(QObject::tr("If the fit stalls because of a few readings that miss by over five errors, up to 1 % of the "
                        "readings are marked not valid, and the fit goes on without them."));
  parameters.flag("BLOCKY", QObject::tr("Blocky model (for sharp boundaries)"), false);
  parameters.number("VERTICAL_WEIGHT", QObject::tr("Vertical weight (below 1 favours layers)"), 1, 0.01, 100)
      .advanced();
  parameters.number("REGULARISATION", QObject::tr("Regularisation (0 finds it from the errors)"), 0, 0)
      .advanced()
      .help(
          QObject::tr("The weight of smoothness against misfit. 5 to 50 is usual; fix it to compare lines or dates."));
  parameters.number("IP_REGULARISATION", QObject::tr("Regularisation of IP (0 finds it from the errors)"), 0, 0)
      .advanced();
  parameters.number("MIN_RESISTIVITY", QObject::tr("Lowest resistivity (Ωm)"), kNoValue, 0).advanced();
  parameters.number("MAX_RESISTIVITY", QObject::tr("Highest resistivity (Ωm)"), kNoValue, 0).advanced();
  parameters.number("START_RESISTIVITY", QObject::tr("Starting resistivity (Ωm; 0 chooses)"), 0, 0).advanced();
  defineBodies(parameters, "BODIES", QObject::tr("Starting bodies")).advanced();
  parameters.number("MAX_DEPTH", QObject::tr("Depth of the section (m; 0 chooses)"), 0, 0).advanced();
  parameters.integer("CELLS_PER_SPACING", QObject::tr("Cells per electrode spacing"), 2, 1, 8).advanced();
  parameters.integer("MAX_ITERATIONS", QObject::tr("Most iterations"), 20, 1, 200).advanced();
}

InversionOptions inversionOptions(Run& run, const Survey& survey) {
  const double highest = run.number("MAX_RESISTIVITY");
  return {.relativeError = run.number("RELATIVE_ERROR"),
          .chargeabilityRelativeError = run.number("IP_RELATIVE_ERROR"),
          .chargeabilityAbsoluteError = run.number("IP_ABSOLUTE_ERROR"),
          .fit = {.regularisation = run.number("REGULARISATION"),
                  .verticalWeight = run.number("VERTICAL_WEIGHT"),
                  .robust = run.flag("ROBUST"),
                  .blocky = run.flag("BLOCKY"),
                  .rejectOutliers = run.flag("REJECT_OUTLIERS"),
                  .maxIterations = run.integer("MAX_ITERATIONS")},
          .chargeabilityRegularisation = run.number("IP_REGULARISATION"),
          .lowestResistivity = std::fmax(run.number("MIN_RESISTIVITY"), 0),
          .highestResistivity = highest > 0 ? highest : kInfinity,
          .startResistivity = run.number("START_RESISTIVITY"),
          .startBodies = readBodies(run, "BODIES", survey),
          .depth = run.number("MAX_DEPTH"),
          .cellsPerSpacing = run.integer("CELLS_PER_SPACING"),
          .memoryLimit = memoryLimitOf(run)};
}

void announceFit(Notes& notes, const InvertedLine& inverted) {
  const InversionSummary& summary = inverted.summary;
  const auto announce = [&](const char* quantity, const FitSummary& fit) {
    notes.inform("line ", inverted.line.name, ": ", quantity, " reached χ² ", shortNumber(fit.chiSquared()), " in ",
                 fit.iterations(), " iteration(s), and stopped because ", describe(fit.stop));
  };
  announce("resistivity", summary.resistivity);
  if (summary.chargeability) announce("IP", *summary.chargeability);
  notes.warnAbout(inverted.line.name, summary.warnings);
}

bool hasIp(const InvertedLine& inverted) {
  return inverted.summary.chargeability.has_value();
}

OutputLayer fittedLayer(Survey& survey, const std::vector<InvertedLine>& lines) {
  const auto column = [&](const auto& valuesOf) {
    std::vector<double> values(survey.layer.size(), kNoValue);
    for (const InvertedLine& inverted : lines) inverted.line.scatter(valuesOf(inverted), values);
    return values;
  };
  for (const InvertedLine& inverted : lines) {
    for (std::size_t i = 0; i < inverted.line.rows.size(); ++i) {
      if (const char* reason = inverted.summary.readings[i].unused) survey.notes[inverted.line.rows[i]] = reason;
    }
  }
  OutputLayer output = survey.output();
  std::vector<double> predicted = column([](const InvertedLine& l) { return l.fitted(&FittedReading::resistance); });
  output.setNumbers("predicted", predicted);
  std::ranges::transform(predicted, survey.k, predicted.begin(), std::multiplies());
  output.setNumbers("rhoa_predicted", std::move(predicted));
  output.setNumbers("misfit", column([](const InvertedLine& l) { return l.misfits(); }));
  if (std::ranges::none_of(lines, hasIp) && !survey.layer.has("ip_predicted")) return output;
  output.setNumbers("ip_predicted",
                    column([](const InvertedLine& l) { return l.asRead(l.fitted(&FittedReading::chargeability)); }));
  output.setNumbers("ip_misfit", column([](const InvertedLine& l) { return l.ipMisfits(); }));
  return output;
}

OutputLayer invertedCells(const std::vector<InvertedLine>& lines) {
  std::vector<LineSection> sections;
  std::vector<QString> units;
  for (const InvertedLine& inverted : lines) {
    sections.push_back(inverted.section());
    units.insert(units.end(), sections.back().cells.size(), hasIp(inverted) ? inverted.unit.name : QString());
  }
  OutputLayer cells = cellsLayer(sections);
  cells.setTexts("ip_unit", std::move(units));
  return cells;
}

}  // namespace

Description InvertAlgorithm::describe() const {
  return {
      .id = "invert",
      .title = QObject::tr("Invert resistivity and IP"),
      .group = Group::Resistivity,
      .tags = QObject::tr("inversion,tomography,ERT,2.5D,chargeability,induced polarisation,gradient sounding,section"),
      .summary = QObject::tr("Finds the sections of resistivity and chargeability that explain a line's readings."),
      .help = QObject::tr(
          "Use it on any array along a line, with or without terrain, remote electrodes or uneven spacing. The "
          "grid, the depth and the smoothing come from the readings and their errors, so start with the defaults. "
          "It fits the measured resistances and models the terrain itself: no terrain correction is needed, and one "
          "already made is not applied twice. With a DEM it allows for the relief beside the line too.\n\n"
          "The cells hold rho (Ωm), ip (in the readings' unit), coverage (a share of the best-covered cell's) and "
          "confidence (0 to 1). The readings gain predicted (Ω), rhoa_predicted (Ωm) and misfit (% of the "
          "observed value). A reading with a negative apparent resistivity is marked not valid and counted; "
          "negative IP is used.\n\n"
          "χ² near 1 means that the section explains the readings to their errors. If a few gross outliers prevent "
          "that, up to 1 % of the readings are left out, marked and counted; for more, tick the robust data norm. With "
          "IP, the resistivity may be fitted more closely than its errors, as the chargeability rests on its "
          "details.\n\n"
          "The result is the smoothest section that fits, so bodies look larger and weaker than they are, more so "
          "with depth. The ground is taken not to change across the line: a body beside the line appears below "
          "it. Electrodes must be on dry ground, not in boreholes or under water.")};
}

void InvertAlgorithm::define(Parameters& parameters) const {
  parameters.survey();
  parameters.elevations("ELECTRODES");
  defineTerrain3d(parameters);
  defineRelief(parameters);
  defineErrors(parameters);
  defineModel(parameters);
  parameters.line();
  defineBlanking(parameters);
  parameters.terrainTolerance();
  parameters.targetCrs();
  parameters.outputLayer("CELLS", QObject::tr("Inverted cells"));
  parameters.outputRaster("SECTION", QObject::tr("Inverted section"));
  parameters.outputLayer("OUTPUT", QObject::tr("Fitted readings"));
  parameters.outputReport();
  parameters.outputNumber("CHI2", QObject::tr("Chi-squared"));
  parameters.outputNumber("RMS", QObject::tr("RMS misfit (%)"));
  parameters.outputNumber("ITERATIONS", QObject::tr("Iterations"));
  parameters.outputNumber("IP_CHI2", QObject::tr("Chi-squared of IP"));
  parameters.outputText("STOP_REASON", QObject::tr("Why it stopped"));
}

void InvertAlgorithm::compute(Run& run) const {
  Survey survey = run.survey();
  if (!survey.hasElevation) run.notes().inform("the electrodes have no elevations, so the ground is taken to be flat");
  const QString name = run.text("LINE");
  const SurveyLine& shown = chooseLine(survey.lines, name);
  const InversionOptions options = inversionOptions(run, survey);
  std::vector<InvertedLine> lines;
  for (const SurveyLine& line : survey.lines) {
    const Progress progress = run.progress(lines.size(), survey.lines.size());
    onLine(line.name, [&] {
      lines.push_back(measuredLine(survey, line, run.number("ERROR_FLOOR"), run.flag("INVERT_IP"), run.notes()));
      const double split = survey.ground ? 0.3 : 0;
      lines.back().measured.uniform = terrain3dResistances(run, survey, line, progress.part(0, split));
      lines.back().summary = invertLine(line.survey, lines.back().measured, options, progress.part(split, 1));
    });
    announceFit(run.notes(), lines.back());
    if (run.has("REPORT")) reportInversion(run.report(), lines.back());
    if (&line != &shown || !run.has("SECTION")) continue;
    const QStringList fields = hasIp(lines.back()) ? QStringList{"rho", "ip"} : QStringList{"rho"};
    run.setRaster("SECTION", blankedSection(run, lines.back().section(), fields, survey.frame), "rho");
  }
  run.setLayer("CELLS", invertedCells(lines), survey.frame, Style::values("rho"));
  run.setLayer("OUTPUT", fittedLayer(survey, lines), survey.frame, Style::values("misfit"));
  const InversionSummary& first = lines.front().summary;
  run.setValue("CHI2", first.resistivity.chiSquared());
  run.setValue("RMS", first.rms);
  run.setValue("ITERATIONS", first.resistivity.iterations());
  run.setValue("IP_CHI2", first.chargeability ? first.chargeability->chiSquared() : kNoValue);
  run.setValue("STOP_REASON", QString(geoelectric::describe(first.resistivity.stop)));
}

}  // namespace geoelectric
