#include "providers/processing/resistivity/terrain_correction.h"

#include <algorithm>
#include <cmath>

#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/terrain/ratio_method.h"
#include "algorithms/terrain/wedges/angular_domain.h"
#include "providers/processing/resistivity/terrain_inputs.h"
#include "providers/processing/resistivity/terrain_report.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

struct CorrectionColumns {
  std::vector<double> terrainK;
  std::vector<double> factor;
  std::vector<double> resistivity;
};

enum class TerrainMethod : std::uint8_t { AngularDomain, FiniteElement, Relief };

/// The resistance of each reading over uniform 1 Ωm ground that does not change across the line.
std::vector<double> ridgeResistances(Run& run, const SurveyLayers& survey, const SurveyLine& line,
                                     const Progress& progress) {
  run.notes().warnAbout(line.name, steepGroundWarnings(line.survey));
  warnOfSideRelief(run.notes(), survey, line, msg::tr("choose the method \"3D from the DEM\""), progress.part(0, 0.5));
  if (run.inputs().choice<TerrainMethod>("METHOD") == TerrainMethod::AngularDomain)
    return angularDomainResistances(line.survey, progress.part(0.5, 1));
  return uniformGroundResistances(line.survey, progress.part(0.5, 1), memoryLimitOf(run.inputs()));
}

void correctLine(Run& run, SurveyLayers& survey, const SurveyLine& line, CorrectionColumns& columns,
                 const Progress& progress) {
  std::optional<GroundSurface> surface;
  if (run.inputs().choice<TerrainMethod>("METHOD") == TerrainMethod::Relief) {
    if (!survey.ground && !line.isArea)
      throw InputError(msg::tr(
          "the method \"3D from the DEM\" needs the ground beside the line; give a DEM, or choose a 2D method"));
    if (!survey.ground)
      run.notes().inform(msg::tr("there is no DEM, so the ground is interpolated between the electrodes"));
    surface = surfaceAround(survey, line.area());
  }
  const std::vector<double> unit = surface ? terrainResistances(run, line, *surface, progress.part(0, 0.9))
                                           : ridgeResistances(run, survey, line, progress);
  const std::vector<SpacePoint> flat = surface ? line.places : unrolledPlaces(line.survey);
  int unstable = 0;
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    const std::size_t row = line.rows[i];
    const TerrainCorrection correction =
        correctByRatio(survey.resistance[row], unit[i], survey.k[row], geometricFactor(flat, line.survey.readings[i]));
    columns.terrainK[row] = correction.terrainK;
    columns.factor[row] = correction.factor;
    if (correction.stable) {
      columns.resistivity[row] = correction.resistivity;
      continue;
    }
    survey.mark(row, Reason::UnstableTerrainFactor);
    ++unstable;
  }
  if (unstable > 0)
    run.notes().warn(
        msg::tr("line %1: the terrain all but cancels %2 reading(s), which are marked not valid", line.name, unstable));
  if (!run.outputs().wants("REPORT")) return;
  CorrectedValues values{line.gather(survey.apparentResistivity()), line.gather(columns.resistivity),
                         line.gather(columns.factor)};
  if (surface && !line.isArea) {
    values.ridgeFactors = uniformGroundResistances(line.survey, progress.part(0.9, 1));
    for (std::size_t i = 0; i < line.rows.size(); ++i) values.ridgeFactors[i] *= survey.k[line.rows[i]];
  }
  reportCorrection(run.outputs().report(), line, surface ? &*surface : nullptr, values);
}

}  // namespace

Description TerrainCorrectionAlgorithm::describe() const {
  return {.id = "terraincorrection",
          .title = QObject::tr("Correct resistivity for terrain"),
          .group = Group::Resistivity,
          .tags = QObject::tr("topography,wedge,angular domain,finite element,geometric factor,ERT,3D,DEM"),
          .summary = QObject::tr("Removes the false anomalies that ridges and valleys put into apparent resistivity."),
          .help = QObject::tr(
              "Use it before reading a pseudosection or a profile from rough ground, or before passing data to a "
              "program that assumes flat ground. "
              "Inversion here needs no correction first: it models the terrain itself.\n\n"
              "Each reading is divided by what uniform ground with the same terrain would give. It adds k_terrain (m), "
              "terrain_factor and rhoa_corrected (Ωm); "
              "the measured resistance is kept. Any array of two, three or four electrodes will do.\n\n"
              "With a DEM, choose 3D from the DEM. It models the real surface all around the electrodes, serves "
              "crooked lines, areas and remote electrodes, and is exact to about 0.2 %. It warns if the DEM is too "
              "small or too coarse, or has holes or cliffs.\n\n"
              "The other two methods take the terrain to run on unchanged across the line, and with a DEM they warn "
              "where it does not. On such terrain the angular-domain method, which multiplies exact wedge solutions, "
              "leaves 1 to 2 % RMS, and the finite elements remove that too. Without a DEM, the ground is level beyond "
              "the line's ends. "
              "A reading whose signal the terrain all but cancels is marked not valid.")};
}

void TerrainCorrectionAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  defineElevations(parameters, "ELECTRODES");
  parameters.choice("METHOD", QObject::tr("Method"),
                    {QObject::tr("Angular domain"), QObject::tr("Finite element"), QObject::tr("3D from the DEM")});
  defineKeptElevations(parameters);
  defineMemoryLimit(parameters).optional();
  defineTerrainTolerance(parameters);
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Corrected readings"));
  parameters.outputReport();
}

void TerrainCorrectionAlgorithm::compute(Run& run) const {
  SurveyLayers survey =
      surveyOf(run, {.inThreeD = run.inputs().choice<TerrainMethod>("METHOD") == TerrainMethod::Relief});
  if (!survey.hasElevation)
    run.notes().warn(
        msg::tr("the electrodes have no elevations, so the ground is flat and nothing is corrected; give a DEM, Z "
                "values or an ELEVATION_FIELD"));
  const std::vector<double> none(survey.layer.size(), kNoValue);
  CorrectionColumns columns{none, none, none};
  for (std::size_t index = 0; index < survey.lines.size(); ++index) {
    const SurveyLine& line = survey.lines[index];
    onLine(line.name, [&] { correctLine(run, survey, line, columns, run.progress(index, survey.lines.size())); });
  }
  OutputLayer output = survey.output();
  output.setNumbers("k_terrain", columns.terrainK);
  output.setNumbers("terrain_factor", columns.factor);
  output.setNumbers("rhoa_corrected", columns.resistivity);
  run.outputs().setLayer("OUTPUT", std::move(output), survey.frame, Style::values("rhoa_corrected"));
}

}  // namespace geoelectric
