#include "providers/processing/resistivity/simulate_readings.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "algorithms/fem/electrode_nodes.h"
#include "algorithms/resistivity/line/electrode_nodes.h"
#include "algorithms/resistivity/line/simulation.h"
#include "algorithms/resistivity/volume/volume_simulation.h"
#include "providers/processing/resistivity/body_layer.h"
#include "providers/processing/resistivity/body_table.h"
#include "providers/processing/resistivity/terrain_inputs.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

OutputLayer simulatedLayer(const SurveyLayers& survey, const std::vector<double>& chargeability,
                           const SimulationOptions& options) {
  OutputLayer output = survey.output();
  const std::size_t rows = output.size();
  output.setNumbers("rhoa", survey.apparentResistivity());
  output.setNumbers("ip", chargeability);
  output.setTexts("ip_unit", std::vector<QString>(rows, "mV/V"));
  // These describe the values that the layer held before.
  for (const char* field : {"error", "ip_error", "rhoa_corrected", "predicted", "rhoa_predicted", "ip_predicted",
                            "misfit", "ip_misfit", "voltage", "current", "weight", "error_used"}) {
    if (survey.layer.has(field)) output.setNumbers(field, std::vector(rows, kNoValue));
  }
  if (options.noise > 0) output.setNumbers("error", std::vector(rows, options.noise));
  if (options.chargeabilityNoise > 0) output.setNumbers("ip_error", std::vector(rows, options.chargeabilityNoise));
  return output;
}

/// Puts simulated values, from the `first` on, in a line's rows.
void recordLine(Notes& notes, SurveyLayers& survey, const SurveyLine& line, const SimulatedReadings& readings,
                std::size_t first, const std::function<Reason(const Quadrupole&)>& obstacleOf,
                std::vector<double>& chargeability) {
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    survey.resistance[line.rows[i]] = readings.resistance[first + i];
    if (const Reason obstacle = obstacleOf(line.survey.readings[i]); obstacle != Reason::None) {
      survey.mark(line.rows[i], obstacle);
      notes.warn(msg::tr("line %1: readings are marked not valid where %2", line.name, noteOf(obstacle)));
    } else {
      chargeability[line.rows[i]] = readings.chargeability.empty() ? 0 : readings.chargeability[first + i];
    }
  }
}

void simulateLines(Run& run, SurveyLayers& survey, SimulationOptions options, std::vector<double>& chargeability) {
  for (std::size_t index = 0; index < survey.lines.size(); ++index) {
    const SurveyLine& line = survey.lines[index];
    options.seed = (index << 32U) + run.inputs().integer("SEED");
    const Progress progress = run.progress(index, survey.lines.size());
    const SimulatedReadings readings = onLine(line.name, [&] {
      const double split = survey.ground ? 0.5 : 0;
      const std::vector<double> uniform = terrain3dResistances(run, survey, line, progress.part(0, split));
      return simulateReadings(line.survey, options, progress.part(split, 1), uniform);
    });
    run.notes().warnAbout(line.name, steepGroundWarnings(line.survey));
    const auto obstacleOf = [&line](const Quadrupole& reading) {
      return resistivity::modellingObstacle(line.survey, reading);
    };
    recordLine(run.notes(), survey, line, readings, 0, obstacleOf, chargeability);
  }
}

void simulateInThreeD(Run& run, SurveyLayers& survey, SimulationOptions options, std::vector<double>& chargeability) {
  const std::vector<VolumeBody> bodies = readVolumeBodies(run, survey, options.bodies);
  const Survey whole = wholeArea(survey, run.notes());
  options.seed = run.inputs().integer("SEED");
  const SimulatedReadings readings =
      simulateVolume(whole, surfaceAround(survey, whole), bodies, options, run.progress());
  for (const Message& warning : readings.warnings) run.notes().warn(warning);
  std::size_t first = 0;
  for (const SurveyLine& line : survey.lines) {
    const auto obstacleOf = [area = line.area()](const Quadrupole& reading) {
      return modellingObstacle(area, reading);
    };
    recordLine(run.notes(), survey, line, readings, first, obstacleOf, chargeability);
    first += line.rows.size();
  }
}

}  // namespace

Description SimulateReadingsAlgorithm::describe() const {
  return {.id = "simulatereadings",
          .title = QObject::tr("Simulate resistivity and IP readings"),
          .group = Group::Simulation,
          .tags = QObject::tr("forward model,synthetic,finite element,ERT,chargeability,survey design"),
          .summary = QObject::tr("Computes what a survey would read over bodies in uniform ground, with its terrain."),
          .help = QObject::tr(
              "Use it on a planned survey to learn whether a target would be seen, or on a measured one to test an "
              "interpretation. The result can go straight to a pseudosection or an inversion.\n\n"
              "A body in the table is a block between two distances along the line and two depths below the ground, so "
              "it follows the terrain. It has no end across the line, and lies under every line. For a layer, let it "
              "run far past both ends. This model is 2.5D, and accurate to about 0.2 %.\n\n"
              "For a compact body, draw polygons with a top and a bottom. All lines are then modelled together in 3D, "
              "as electrodes over an area always are, to better than 1 %.\n\n"
              "It writes resistance (Ω), rhoa (Ωm) and ip (mV/V) in place of any that the readings had. Noise is "
              "Gaussian, is repeated by the same seed, and is recorded in error and ip_error.")};
}

void SimulateReadingsAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  defineElevations(parameters, "ELECTRODES");
  defineTerrain3d(parameters);
  defineKeptElevations(parameters);
  defineMemoryLimit(parameters).optional();
  parameters.number("BACKGROUND", QObject::tr("Background resistivity (Ωm)"), 100, 0);
  parameters.number("BACKGROUND_IP", QObject::tr("Background chargeability (mV/V)"), 0, 0, 999);
  defineBodies(parameters, "BODIES", QObject::tr("Bodies"));
  defineBodyLayer(parameters);
  parameters.number("NOISE", QObject::tr("Noise on resistance (fraction; 0.02 is 2 %)"), 0, 0);
  parameters.number("IP_NOISE", QObject::tr("Noise on chargeability (mV/V)"), 0, 0);
  parameters.integer("SEED", QObject::tr("Seed of the noise"), 1, 0, std::numeric_limits<int>::max()).advanced();
  defineTerrainTolerance(parameters);
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Simulated readings"));
}

void SimulateReadingsAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  SurveyLayers survey = surveyOf(
      run, {.needsValues = false, .keepsInvalid = true, .inThreeD = inputs.has("BODY_LAYER"), .takesAreas = true});
  const bool inThreeD = inputs.has("BODY_LAYER") || std::ranges::any_of(survey.lines, &SurveyLine::isArea);
  SimulationOptions options{.resistivity = inputs.number("BACKGROUND"),
                            .chargeability = inputs.number("BACKGROUND_IP"),
                            .bodies = readBodies(run, "BODIES", survey),
                            .noise = inputs.number("NOISE"),
                            .chargeabilityNoise = inputs.number("IP_NOISE"),
                            .memoryLimit = memoryLimitOf(inputs)};
  survey.resistance.assign(survey.layer.size(), kNoValue);
  std::vector<double> chargeability = survey.resistance;
  if (inThreeD)
    simulateInThreeD(run, survey, options, chargeability);
  else
    simulateLines(run, survey, options, chargeability);
  run.outputs().setLayer("OUTPUT", simulatedLayer(survey, chargeability, options), survey.frame, Style::values("rhoa"));
}

}  // namespace geoelectric
