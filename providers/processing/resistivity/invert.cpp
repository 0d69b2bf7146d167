#include "providers/processing/resistivity/invert.h"

#include "providers/layers/survey_times.h"
#include "providers/processing/resistivity/body_table.h"
#include "providers/processing/resistivity/defect_notes.h"
#include "providers/processing/resistivity/inversion_parameters.h"
#include "providers/processing/resistivity/inverted_line.h"
#include "providers/processing/resistivity/known_inputs.h"
#include "providers/processing/resistivity/sounding_route.h"
#include "providers/processing/resistivity/terrain_inputs.h"
#include "providers/processing/sections/section_parameters.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

OutputLayer invertedCells(const std::vector<InvertedLine>& lines) {
  std::vector<LineSection> sections;
  std::vector<QString> units;
  std::vector<double> chiSquared;
  std::vector<double> rms;
  std::vector<double> ipChiSquared;
  std::vector<double> ipRms;
  for (const InvertedLine& inverted : lines) {
    sections.push_back(inverted.section());
    units.insert(units.end(), sections.back().cells.size(), inverted.hasIp() ? inverted.unit.name : QString());
    chiSquared.resize(units.size(), inverted.summary.resistivity.chiSquared());
    rms.resize(units.size(), inverted.summary.rms);
    ipChiSquared.resize(units.size(), inverted.hasIp() ? inverted.summary.chargeability->chiSquared() : kNoValue);
    ipRms.resize(units.size(), inverted.summary.chargeabilityRms / inverted.unit.scale);
  }
  OutputLayer cells = cellsLayer(sections);
  cells.setTexts("ip_unit", std::move(units));
  cells.setNumbers("chi2", std::move(chiSquared));
  cells.setNumbers("rms", std::move(rms));
  cells.setNumbers("ip_chi2", std::move(ipChiSquared));
  cells.setNumbers("ip_rms", std::move(ipRms));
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
          "χ² near 1 means that the section explains the readings to their errors. If some readings prevent that, "
          "the fit goes on with the robust norm, leaves out the worst, and names the cause where there is one: an "
          "electrode that is swapped, misplaced or in poor contact, or a signal that is too weak. The fields weight "
          "and blame mark the readings. With IP, the resistivity may be fitted more closely than its errors, as the "
          "chargeability rests on its details.\n\n"
          "Known interfaces and resistivity logs sharpen the section, and the log says whether the readings support "
          "each interface. Soundings along a route are inverted as one "
          "line.\n\n"
          "The result is the smoothest section that fits, so bodies look larger and weaker than they are, more so "
          "with depth. The ground is taken not to change across the line: a body beside the line appears below "
          "it. Electrodes must be on dry ground, not in boreholes or under water.")};
}

void InvertAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  defineElevations(parameters, "ELECTRODES");
  defineTerrain3d(parameters);
  defineKeptElevations(parameters);
  defineErrors(parameters);
  defineModel(parameters, InvertedGround::Line);
  defineKnownGround(parameters);
  defineSurveyTime(parameters);
  defineLine(parameters);
  defineBlanking(parameters);
  defineTerrainTolerance(parameters);
  parameters.targetCrs();
  parameters.outputLayer("CELLS", QObject::tr("Inverted cells"));
  parameters.outputRaster("SECTION", QObject::tr("Inverted section"));
  defineFitOutputs(parameters);
  defineCorrectedElectrodes(parameters);
}

void InvertAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  SurveyLayers survey = surveyOf(run, {.keepsSwappable = true});
  if (!survey.hasElevation)
    run.notes().inform(msg::tr("the electrodes have no elevations, so the ground is taken to be flat"));
  for (SurveyLine& line : survey.lines) line = chooseTime(survey, line, inputs.text("TIME"), run.notes());
  std::erase_if(survey.lines, [&](const SurveyLine& line) {
    return std::ranges::none_of(line.rows, [&](std::size_t row) { return survey.isValid(row); });
  });
  if (survey.lines.empty()) throw InputError(msg::tr("no reading of that TIME is valid; choose another"));
  InversionOptions options = inversionOptions(inputs);
  const bool joined = joinSoundings(run, survey);
  if (joined) {
    // The electrodes of soundings have too few readings each to be judged.
    options.electrodeDefects = ElectrodeDefects::kIgnore;
    // Little is sensed between soundings, where even smoothing would break layers into lumps.
    options.fit.verticalWeight *= 0.1;
  }
  const QString lineName = inputs.text("LINE");
  const SurveyLine& shown = joined ? survey.lines.front() : chooseLine(survey.lines, lineName);
  KnownInputs known(run, survey);
  options.startBodies = readBodies(run, "BODIES", survey);
  std::vector<InvertedLine> lines;
  for (const SurveyLine& line : survey.lines) {
    const Progress progress = run.progress(lines.size(), survey.lines.size());
    onLine(line.name, [&] {
      lines.push_back(measuredLine(survey, line, inputs.number("ERROR_FLOOR"), inputs.flag("INVERT_IP"), run.notes()));
      const double split = survey.ground ? 0.3 : 0;
      lines.back().measured.uniform = terrain3dResistances(run, survey, line, progress.part(0, split));
      options.known = known.alongLine(line);
      lines.back().summary = invertLine(line.survey, lines.back().measured, options, progress.part(split, 1),
                                        movedTerrain3d(inputs, survey, line));
    });
    announceFit(speakerFor(run.notes(), line.name), lines.back().summary);
    known.announceSupport(speakerFor(run.notes(), line.name), lines.back().summary);
    announceDefects(run.notes(), lines.back(), options.electrodeDefects == ElectrodeDefects::kCorrect);
    known.compareLogs(lines.back());
    if (outputs.wants("REPORT")) reportInversion(outputs.report(), lines.back());
    if (&line != &shown || !outputs.wants("SECTION")) continue;
    const QStringList fields = lines.back().hasIp() ? QStringList{"rho", "ip"} : QStringList{"rho"};
    outputs.setRaster("SECTION", blankedSection(run, lines.back().section(), fields, survey.frame), "rho");
  }
  known.warnOfUnused();
  outputs.setLayer("CELLS", invertedCells(lines), survey.frame, Style::values("rho"));
  outputs.setLayer("OUTPUT", fittedLayer(survey, lines), survey.frame, Style::values("misfit"));
  outputs.setLayer("OUTPUT_ELECTRODES", correctedElectrodes(lines, survey.hasElevation), survey.frame,
                   Style::electrodes());
  setFitValues(outputs, lines.front().summary);
}

}  // namespace geoelectric
