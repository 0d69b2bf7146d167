#include "providers/processing/resistivity/invert.h"

#include "providers/processing/resistivity/body_table.h"
#include "providers/processing/resistivity/inversion_parameters.h"
#include "providers/processing/resistivity/inverted_line.h"
#include "providers/processing/resistivity/relief_inputs.h"
#include "providers/processing/sections/section_parameters.h"

namespace geoelectric {
namespace {

OutputLayer invertedCells(const std::vector<InvertedLine>& lines) {
  std::vector<LineSection> sections;
  std::vector<QString> units;
  std::vector<double> chiSquared;
  std::vector<double> rms;
  for (const InvertedLine& inverted : lines) {
    sections.push_back(inverted.section());
    units.insert(units.end(), sections.back().cells.size(), inverted.hasIp() ? inverted.unit.name : QString());
    chiSquared.resize(units.size(), inverted.summary.resistivity.chiSquared());
    rms.resize(units.size(), inverted.summary.rms);
  }
  OutputLayer cells = cellsLayer(sections);
  cells.setTexts("ip_unit", std::move(units));
  cells.setNumbers("chi2", std::move(chiSquared));
  cells.setNumbers("rms", std::move(rms));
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
  defineKeptElevations(parameters);
  defineInversion(parameters, true);
  parameters.line();
  defineBlanking(parameters);
  parameters.terrainTolerance();
  parameters.targetCrs();
  parameters.outputLayer("CELLS", QObject::tr("Inverted cells"));
  parameters.outputRaster("SECTION", QObject::tr("Inverted section"));
  defineFitOutputs(parameters);
}

void InvertAlgorithm::compute(Run& run) const {
  Survey survey = run.survey();
  if (!survey.hasElevation) run.notes().inform("the electrodes have no elevations, so the ground is taken to be flat");
  const QString name = run.text("LINE");
  const SurveyLine& shown = chooseLine(survey.lines, name);
  InversionOptions options = inversionOptions(run);
  options.startBodies = readBodies(run, "BODIES", survey);
  std::vector<InvertedLine> lines;
  for (const SurveyLine& line : survey.lines) {
    const Progress progress = run.progress(lines.size(), survey.lines.size());
    onLine(line.name, [&] {
      lines.push_back(measuredLine(survey, line, run.number("ERROR_FLOOR"), run.flag("INVERT_IP"), run.notes()));
      const double split = survey.ground ? 0.3 : 0;
      lines.back().measured.uniform = terrain3dResistances(run, survey, line, progress.part(0, split));
      lines.back().summary = invertLine(line.survey, lines.back().measured, options, progress.part(split, 1));
    });
    announceFit(run.notes(), message("line ", line.name, ": "), lines.back().summary);
    if (run.has("REPORT")) reportInversion(run.report(), lines.back());
    if (&line != &shown || !run.has("SECTION")) continue;
    const QStringList fields = lines.back().hasIp() ? QStringList{"rho", "ip"} : QStringList{"rho"};
    run.setRaster("SECTION", blankedSection(run, lines.back().section(), fields, survey.frame), "rho");
  }
  run.setLayer("CELLS", invertedCells(lines), survey.frame, Style::values("rho"));
  run.setLayer("OUTPUT", fittedLayer(survey, lines), survey.frame, Style::values("misfit"));
  setFitValues(run, lines.front().summary);
}

}  // namespace geoelectric
