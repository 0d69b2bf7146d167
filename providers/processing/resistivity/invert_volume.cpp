#include "providers/processing/resistivity/invert_volume.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "providers/formats/writers/vtk_writer.h"
#include "providers/layers/survey_times.h"
#include "providers/processing/resistivity/inversion_parameters.h"
#include "providers/processing/resistivity/known_inputs.h"
#include "providers/processing/resistivity/terrain_inputs.h"
#include "providers/processing/sections/section_parameters.h"
#include "providers/processing/sections/slice_parameters.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// The lines' measurements, one after the other.
Measurements joinMeasurements(InvertedVolume& inverted) {
  Measurements all;
  const InvertedLine* withIp = nullptr;
  for (InvertedLine& line : inverted.lines) {
    Measurements& own = line.measured;
    // An instrument that measures no IP writes zeros.
    if (!(rootMeanSquare(own.chargeability) > 0)) {
      own.chargeability.clear();
    } else if (withIp == nullptr) {
      withIp = &line;
      inverted.unit = line.unit;
    } else if (line.unit.name.compare(inverted.unit.name, Qt::CaseInsensitive) != 0) {
      throw InputError(
          msg::tr("line %1 has IP in %2 and line %3 in %4; convert them to one unit, or turn INVERT_IP off",
                  withIp->line.name, inverted.unit.name, line.line.name, line.unit.name));
    }
    all.withheld += own.withheld;
    for (const auto column : kMeasuredColumns) {
      (own.*column).resize(own.resistance.size(), kNoValue);
      std::ranges::copy(own.*column, std::back_inserter(all.*column));
    }
  }
  return all;
}

void warnOfOneLine(const SurveyLayers& survey, Notes& notes) {
  if (survey.lines.size() > 1 || survey.lines.front().isArea) return;
  notes.warn(
      msg::tr("the electrodes lie on one line, which cannot tell its left from its right, so the volume shows a body "
              "on both sides; add parallel or crossing lines, or use the 2.5D inversion"));
}

void shareOutResults(InvertedVolume& inverted) {
  auto next = inverted.summary.readings.begin();
  for (InvertedLine& line : inverted.lines) {
    line.summary.readings.assign(next, next + std::ssize(line.line.rows));
    line.summary.chargeability = inverted.summary.chargeability;
    next += std::ssize(line.line.rows);
  }
  Volume& volume = inverted.volume;
  volume.fields = {{"rho"}, {"ip"}, {"coverage"}, {"confidence"}};
  if (inverted.summary.chargeability) volume.ipUnit = inverted.unit.name;
  for (const InvertedBlock& block : inverted.summary.blocks) {
    volume.cells.push_back(block.cell);
    volume.fields[0].values.push_back(block.resistivity);
    volume.fields[1].values.push_back(block.chargeability / inverted.unit.scale);
    volume.fields[2].values.push_back(block.coverage);
    volume.fields[3].values.push_back(block.confidence);
  }
}

void setVtkVolume(Run& run, const InvertedVolume& inverted) {
  const CrsLink target = run.outputs().target(inverted.volume.frame);
  if (target.crs().isGeographic())
    run.notes().warn(msg::tr(
        "VOLUME is in degrees across and metres down, so it will look like a needle; set a projected TARGET_CRS"));
  const double unit = horizontalUnit(target.crs());
  if (unit != 1)
    run.notes().inform(msg::tr("the elevations in VOLUME are in the unit of its CRS, so that it is true to scale"));
  BlockModel model;
  std::vector<double> depths;
  for (const InvertedBlock& block : inverted.summary.blocks) {
    for (SpacePoint& corner : model.blocks.emplace_back(block.corners)) {
      const PlanPoint place = target.resultOnMap({corner.x, corner.y});
      corner = {place.x, place.y, corner.z / unit};
    }
    depths.push_back(block.cell.depth);
  }
  for (const NamedValues& field : inverted.volume.fields) {
    if (std::isfinite(field.values.front())) model.fields.emplace_back(field.name.toStdString(), field.values);
  }
  model.fields.emplace_back("depth", std::move(depths));
  const bool asXml = run.inputs().text("VOLUME").endsWith(".vtu", Qt::CaseInsensitive);
  run.outputs().setFile("VOLUME", QByteArray::fromStdString(writeVtk(model, asXml)));
}

}  // namespace

Description InvertVolumeAlgorithm::describe() const {
  return {
      .id = "invertvolume",
      .title = QObject::tr("Invert in 3D"),
      .group = Group::Resistivity,
      .tags = QObject::tr("inversion,tomography,ERT,3D,volume,grid,chargeability,depth slices,VTK,ParaView"),
      .summary = QObject::tr("Finds the volume of resistivity and chargeability that explains many lines at once."),
      .help = QObject::tr(
          "Use it on any mix of parallel, crossing and crooked lines and grids of electrodes, with or without remote "
          "electrodes. The terrain comes from the DEM, or else is interpolated between the electrodes. The mesh, the "
          "depth and the smoothing come from the readings, so start with the defaults. It states its memory before "
          "it starts.\n\n"
          "The cells hold rho (Ωm), ip (in the readings' unit), coverage and confidence (0 to 1), with their depth "
          "below the ground, elevation, width and height. The slices have a band for each depth or elevation, and "
          "are blank where the readings say little. The VTK file opens in ParaView. Cut the cells along any line "
          "with Section through a volume.\n\n"
          "χ² near 1 means that the volume explains the readings to their errors. The options work as in the "
          "2.5D inversion, and the report gives the misfit of each line.\n\n"
          "The result is the smoothest volume that fits, so bodies look larger and weaker than they are. Between "
          "lines more than about two electrode spacings apart, shallow bodies can be missed. Electrodes must be on "
          "dry ground, not in boreholes or under water.")};
}

void InvertVolumeAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  defineElevations(parameters, "ELECTRODES");
  defineKeptElevations(parameters);
  defineErrors(parameters);
  defineModel(parameters, InvertedGround::Volume);
  defineKnownGround(parameters);
  defineSurveyTime(parameters);
  defineSliceLevels(parameters);
  defineBlanking(parameters);
  parameters.targetCrs();
  parameters.outputLayer("CELLS", QObject::tr("Inverted cells"));
  parameters.outputRaster("SLICES", QObject::tr("Slices of resistivity"));
  parameters.outputRaster("IP_SLICES", QObject::tr("Slices of IP")).skippedByDefault();
  parameters.outputFile("VOLUME", QObject::tr("Volume for ParaView"), "VTK (*.vtk);;VTK XML (*.vtu)")
      .skippedByDefault();
  defineFitOutputs(parameters);
}

void InvertVolumeAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  SurveyLayers survey = surveyOf(run, {.inThreeD = true});
  Notes& notes = run.notes();
  for (SurveyLine& line : survey.lines) line = chooseTime(survey, line, inputs.text("TIME"), notes);
  const std::vector<SliceLevel> levels = readSliceLevels(run);
  warnOfOneLine(survey, notes);
  InvertedVolume inverted{.area = wholeArea(survey, notes), .volume = {survey.frame}};
  for (const SurveyLine& line : survey.lines) {
    inverted.lines.push_back(onLine(line.name, [&] {
      return measuredLine(survey, line, inputs.number("ERROR_FLOOR"), inputs.flag("INVERT_IP"), notes);
    }));
  }
  const GroundSurface surface = surfaceAround(survey, inverted.area);
  const auto announce = [&](std::size_t cells, double bytes) {
    notes.inform(msg::tr("inverting %1 readings for %2 cells needs about %3 GB of memory",
                         inverted.area.readings.size(), cells, shortNumber(bytes / 1e9)));
  };
  InversionOptions options = inversionOptions(inputs);
  KnownInputs known(run, survey);
  options.known = known.underArea(inverted.area, surface);
  known.warnOfUnused();
  inverted.summary =
      invertVolume(inverted.area, surface, joinMeasurements(inverted), options, run.progress().part(0, 0.97), announce);
  announceFit(speakerFor(notes), inverted.summary);
  known.announceSupport(speakerFor(notes), inverted.summary);
  known.compareLogs(inverted.summary);
  shareOutResults(inverted);

  const VolumeField field(inverted.volume.cells);
  const Progress last = run.progress().part(0.97, 1);
  for (const auto& [output, name] : {std::pair{"SLICES", "rho"}, {"IP_SLICES", "ip"}}) {
    if (name == QString("ip") && !inverted.summary.chargeability) {
      if (inputs.has(output)) notes.warn(msg::tr("no IP was inverted, so IP_SLICES is not written"));
    } else if (inputs.has(output) || outputs.wants("REPORT")) {
      inverted.slices.push_back(blankedSlices(run, inverted.volume, field, name, levels, last));
      if (inputs.has(output))
        outputs.setRaster(output, inverted.slices.back().raster(outputs.target(survey.frame), last), name);
    }
  }
  if (inputs.has("VOLUME")) setVtkVolume(run, inverted);
  if (outputs.wants("REPORT")) reportVolume(outputs.report(), inverted, field, surface);
  outputs.setLayer("CELLS", volumeLayer(inverted.volume), survey.frame, Style::values("rho"));
  outputs.setLayer("OUTPUT", fittedLayer(survey, inverted.lines), survey.frame, Style::values("misfit"));
  setFitValues(outputs, inverted.summary);
}

}  // namespace geoelectric
