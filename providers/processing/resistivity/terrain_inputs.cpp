#include "providers/processing/resistivity/terrain_inputs.h"

#include <cmath>
#include <numeric>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/terrain/terrain_response.h"
#include "providers/layers/crossing_notes.h"

namespace geoelectric {

void defineKeptElevations(Parameters& parameters) {
  parameters
      .flag("KEEP_ELEVATIONS", QObject::tr("Keep the electrodes' elevations, and bend the DEM to meet them"), false)
      .optional()
      .help(
          QObject::tr("For electrodes that were levelled, or surveyed with precise GPS, on a DEM that is coarser than "
                      "their spacing. Heights from a hand-held GPS are worse than most DEMs."));
}

Parameters::Entry defineMemoryLimit(Parameters& parameters) {
  return parameters
      .number("MEMORY_LIMIT", QObject::tr("Memory limit (GB; 0 takes three quarters of the computer's)"), 0, 0)
      .advanced();
}

void defineTerrain3d(Parameters& parameters) {
  parameters.flag("TERRAIN_3D", QObject::tr("Allow for the terrain beside the line (needs a DEM)"), true)
      .optional()
      .help(QObject::tr("Scales each reading so that uniform ground gives what it would under the DEM's real surface. "
                        "Without it, the terrain is taken to run on unchanged across the line."));
}

double memoryLimitOf(const Inputs& inputs) {
  return inputs.has("MEMORY_LIMIT") ? 1e9 * inputs.number("MEMORY_LIMIT") : 0;
}

Survey wholeArea(const SurveyLayers& survey, Notes& notes) {
  if (!survey.ground)
    notes.inform(survey.hasElevation ? msg::tr("there is no DEM, so the ground is interpolated between the electrodes")
                                     : msg::tr("the electrodes have no elevations, so the ground is taken to be flat"));
  const std::vector<double> shifts = warnOfCrossings(survey, notes);
  std::vector<Message> shifted;
  Survey whole;
  for (std::size_t i = 0; i < survey.lines.size(); ++i) {
    const Survey own = survey.lines[i].area();
    std::vector<int> indices(own.electrodes.size());
    std::iota(indices.begin(), indices.end(), static_cast<int>(whole.electrodes.size()));
    for (const Electrode& electrode : own.electrodes) whole.electrodes.emplace_back(electrode).z += shifts[i];
    for (const Quadrupole& reading : own.readings) whole.readings.push_back(reading.renumbered(indices));
    if (std::abs(shifts[i]) >= 0.005 && shifted.size() < 50)
      shifted.push_back(msg::tr("line %1 by %2 m", survey.lines[i].name, QString::number(shifts[i], 'f', 2)));
  }
  if (!shifted.empty())
    notes.warn(
        msg::tr("to make one ground, the elevations were shifted: %1. The results' elevations are that uncertain, but "
                "their depths below the ground are not",
                listOf(shifted)));
  return whole;
}

GroundSurface surfaceAround(const SurveyLayers& survey, const Survey& area) {
  if (survey.ground) return survey.ground->around(placesOf(area.electrodes));
  return GroundSurface::through(nearPlaces(area));
}

std::vector<double> terrainResistances(Run& run, const SurveyLine& line, const GroundSurface& surface,
                                       const Progress& progress) {
  TerrainResponse response =
      terrainResponse(line.area(), surface, {.memoryLimit = memoryLimitOf(run.inputs())}, progress);
  run.notes().warnAbout(line.name, response.warnings);
  return std::move(response.resistances);
}

void warnOfSideRelief(Notes& notes, const SurveyLayers& survey, const SurveyLine& line, const Message& remedy,
                      const Progress& progress) {
  if (!survey.ground) return;
  const Survey area = line.area();
  try {
    notes.warnAbout(line.name, sideReliefWarnings(area, surfaceAround(survey, area), line.path, line.survey.terrain,
                                                  remedy, progress));
  } catch (const InputError& error) {
    notes.warn(
        msg::tr("line %1: the effect of the relief beside the line is unknown, as %2", line.name, error.message()));
  }
}

std::vector<double> terrain3dResistances(Run& run, const SurveyLayers& survey, const SurveyLine& line,
                                         const Progress& progress) {
  if (survey.ground && run.inputs().flag("TERRAIN_3D"))
    return terrainResistances(run, line, surfaceAround(survey, line.area()), progress);
  warnOfSideRelief(run.notes(), survey, line, msg::tr("turn TERRAIN_3D on"), progress);
  return {};
}

UniformResistances movedTerrain3d(const Inputs& inputs, const SurveyLayers& survey, const SurveyLine& line) {
  return [&survey, &line, memoryLimit = memoryLimitOf(inputs)](const LineSurvey& moved, const Progress& progress) {
    Survey area = line.area();
    for (std::size_t i = 0; i < area.electrodes.size(); ++i) {
      const Electrode& electrode = moved.electrodes[i];
      if (electrode.x == line.survey.electrodes[i].x) continue;
      const PlanPoint place = line.path.pointAt(electrode.x);
      area.electrodes[i].moveTo({place.x, place.y, electrode.z});
    }
    return terrainResponse(area, surfaceAround(survey, area), {.memoryLimit = memoryLimit}, progress).resistances;
  };
}

}  // namespace geoelectric
