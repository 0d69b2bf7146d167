#include "providers/processing/resistivity/terrain_correction.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/terrain/ratio_method.h"
#include "algorithms/terrain/wedges/angular_domain.h"
#include "providers/figures/standard_plots.h"

namespace geoelectric {
namespace {

struct CorrectionColumns {
  std::vector<double> terrainK;
  std::vector<double> factor;
  std::vector<double> resistivity;
};

/// The resistance of each reading over uniform 1 Ωm ground.
std::vector<double> unitResistances(Run& run, const SurveyLine& line, const Progress& progress) {
  enum class Method : std::uint8_t { AngularDomain, FiniteElement };
  run.notes().warnAbout(line.name, steepGroundWarnings(line.survey));
  if (run.choice<Method>("METHOD") == Method::AngularDomain) return angularDomainResistances(line.survey, progress);

  return uniformGroundResistances(line.survey, progress);
}

void reportCorrection(Report& report, const SurveyLine& line, const std::vector<double>& raw,
                      const CorrectionColumns& columns) {
  const std::vector<double> factors = line.gather(columns.factor);
  std::vector<double> distortions = factors;
  for (double& value : distortions) value = 100 * (value - 1);
  report.addHeading(QObject::tr("Line %1").arg(line.name));
  report.addTable({}, {{QObject::tr("Readings"), QString::number(line.rows.size())},
                       {QObject::tr("Terrain corners"), QString::number(line.survey.terrain.size())},
                       {QObject::tr("Distortion by terrain, RMS (%)"), shortNumber(rootMeanSquare(distortions))},
                       {QObject::tr("Terrain factor"),
                        shortNumber(quantile(factors, 0)) + " – " + shortNumber(quantile(factors, 1))}});
  Figure figure{terrainPlot(line.survey), pseudosectionPlot(line.survey, line.gather(raw), "rhoa"),
                pseudosectionPlot(line.survey, factors, "terrain_factor"),
                pseudosectionPlot(line.survey, line.gather(columns.resistivity), "rhoa_corrected")};
  figure[1].title = QObject::tr("Raw");
  figure[2].title = QObject::tr("Terrain alone");
  figure[3].title = QObject::tr("Corrected");
  std::vector<double> both = line.gather(raw);
  std::ranges::copy(line.gather(columns.resistivity), std::back_inserter(both));
  figure[1].scale = figure[3].scale = ColourScale::forField("rhoa", both);
  report.addFigure(figure);
}

}  // namespace

Description TerrainCorrectionAlgorithm::describe() const {
  return {.id = "terraincorrection",
          .title = QObject::tr("Correct resistivity for terrain"),
          .group = Group::Resistivity,
          .tags = QObject::tr("topography,wedge,angular domain,finite element,geometric factor,ERT"),
          .summary = QObject::tr("Removes the false anomalies that ridges and valleys put into apparent resistivity."),
          .help = QObject::tr(
              "Use it before reading a pseudosection or a profile from rough ground, or before passing data to a "
              "program that assumes flat ground. "
              "Inversion here needs no correction first: it models the terrain itself.\n\n"
              "Each reading is divided by what uniform ground with the same terrain would give. It adds k_terrain (m), "
              "terrain_factor and rhoa_corrected (Ωm); "
              "the measured resistance is kept. Any array of two, three or four electrodes will do.\n\n"
              "The angular-domain method multiplies exact wedge solutions, one for each corner of the terrain, and "
              "leaves 1 to 2 % RMS. The finite-element method is slower and removes that too.\n\n"
              "Both take the terrain to run on unchanged across the line. Give a DEM that reaches past the line's "
              "ends; without one, the ground is level beyond them. "
              "A reading whose signal the terrain all but cancels is marked not valid.")};
}

void TerrainCorrectionAlgorithm::define(Parameters& parameters) const {
  parameters.survey();
  parameters.elevations("ELECTRODES");
  parameters.choice("METHOD", QObject::tr("Method"), {QObject::tr("Angular domain"), QObject::tr("Finite element")});
  parameters.terrainTolerance();
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Corrected readings"));
  parameters.outputReport();
}

void TerrainCorrectionAlgorithm::compute(Run& run) const {
  Survey survey = run.survey();
  if (!survey.hasElevation)
    run.notes().warn(
        "the electrodes have no elevations, so the ground is flat and nothing is corrected; give a DEM, Z values or an "
        "ELEVATION_FIELD");
  const std::vector<double> none(survey.layer.size(), kNoValue);
  CorrectionColumns columns{none, none, none};
  const std::vector<double> raw = survey.apparentResistivity();
  for (std::size_t index = 0; index < survey.lines.size(); ++index) {
    const SurveyLine& line = survey.lines[index];
    const std::vector<double> unit =
        onLine(line.name, [&] { return unitResistances(run, line, run.progress(index, survey.lines.size())); });
    const std::vector<SpacePoint> flat = unrolledPlaces(line.survey);
    int unstable = 0;
    for (std::size_t i = 0; i < line.rows.size(); ++i) {
      const std::size_t row = line.rows[i];
      const TerrainCorrection correction = correctByRatio(survey.resistance[row], unit[i], survey.k[row],
                                                          geometricFactor(flat, line.survey.readings[i]));
      columns.terrainK[row] = correction.terrainK;
      columns.factor[row] = correction.factor;
      if (correction.stable) {
        columns.resistivity[row] = correction.resistivity;
        continue;
      }
      survey.notes[row] = "unstable terrain factor: the terrain all but cancels this reading";
      ++unstable;
    }
    if (unstable > 0)
      run.notes().warn("line ", line.name, ": the terrain all but cancels ", unstable,
                       " reading(s), which are marked not valid");
    if (run.has("REPORT")) reportCorrection(run.report(), line, raw, columns);
  }
  OutputLayer output = survey.output();
  output.setNumbers("k_terrain", columns.terrainK);
  output.setNumbers("terrain_factor", columns.factor);
  output.setNumbers("rhoa_corrected", columns.resistivity);
  run.setLayer("OUTPUT", std::move(output), survey.frame, Style::values("rhoa_corrected"));
}

}  // namespace geoelectric
