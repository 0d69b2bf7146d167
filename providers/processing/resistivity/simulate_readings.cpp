#include "providers/processing/resistivity/simulate_readings.h"

#include <cmath>
#include <limits>

#include "algorithms/resistivity/line/poles.h"
#include "algorithms/resistivity/line/simulation.h"
#include "providers/processing/resistivity/body_table.h"
#include "providers/processing/resistivity/relief_inputs.h"

namespace geoelectric {
namespace {

OutputLayer simulatedLayer(const Survey& survey, const std::vector<double>& chargeability,
                           const SimulationOptions& options) {
  OutputLayer output = survey.output();
  const std::size_t rows = output.size();
  output.setNumbers("rhoa", survey.apparentResistivity());
  output.setNumbers("ip", chargeability);
  output.setTexts("ip_unit", std::vector<QString>(rows, "mV/V"));
  // These describe the values that the layer held before.
  for (const char* field :
       {"error", "ip_error", "rhoa_corrected", "predicted", "rhoa_predicted", "ip_predicted", "misfit", "ip_misfit"}) {
    if (survey.layer.has(field)) output.setNumbers(field, std::vector(rows, kNoValue));
  }
  if (options.noise > 0) output.setNumbers("error", std::vector(rows, options.noise));
  if (options.chargeabilityNoise > 0) output.setNumbers("ip_error", std::vector(rows, options.chargeabilityNoise));
  return output;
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
              "Each body is a block between two distances along the line and two depths below the ground, so it "
              "follows the terrain. For a layer, let it run far past both ends. The same bodies lie under every "
              "line.\n\n"
              "It writes resistance (Ω), rhoa (Ωm) and ip (mV/V) in place of any that the readings had. Noise is "
              "Gaussian, is repeated by the same seed, and is recorded in error and ip_error.\n\n"
              "The model is 2.5D: neither the bodies nor the terrain change across the line, so a compact body "
              "gives a weaker anomaly than is shown here. Readings are accurate to about 0.2 %.")};
}

void SimulateReadingsAlgorithm::define(Parameters& parameters) const {
  parameters.survey();
  parameters.elevations("ELECTRODES");
  defineTerrain3d(parameters);
  defineRelief(parameters);
  parameters.number("BACKGROUND", QObject::tr("Background resistivity (Ωm)"), 100, 0);
  parameters.number("BACKGROUND_IP", QObject::tr("Background chargeability (mV/V)"), 0, 0, 999);
  defineBodies(parameters, "BODIES", QObject::tr("Bodies"));
  parameters.number("NOISE", QObject::tr("Noise on resistance (fraction; 0.02 is 2 %)"), 0, 0);
  parameters.number("IP_NOISE", QObject::tr("Noise on chargeability (mV/V)"), 0, 0);
  parameters.integer("SEED", QObject::tr("Seed of the noise"), 1, 0, std::numeric_limits<int>::max()).advanced();
  parameters.terrainTolerance();
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Simulated readings"));
}

void SimulateReadingsAlgorithm::compute(Run& run) const {
  Survey survey = run.survey({.needsValues = false, .keepsInvalid = true});
  SimulationOptions options{.resistivity = run.number("BACKGROUND"),
                            .chargeability = run.number("BACKGROUND_IP"),
                            .bodies = readBodies(run, "BODIES", survey),
                            .noise = run.number("NOISE"),
                            .chargeabilityNoise = run.number("IP_NOISE"),
                            .memoryLimit = memoryLimitOf(run)};
  survey.resistance.assign(survey.layer.size(), kNoValue);
  std::vector<double> chargeability = survey.resistance;
  for (std::size_t index = 0; index < survey.lines.size(); ++index) {
    const SurveyLine& line = survey.lines[index];
    options.seed = (index << 32U) + run.integer("SEED");
    const Progress progress = run.progress(index, survey.lines.size());
    const SimulatedReadings readings = onLine(line.name, [&] {
      const double split = survey.ground ? 0.5 : 0;
      const std::vector<double> uniform = terrain3dResistances(run, survey, line, progress.part(0, split));
      return simulateReadings(line.survey, options, progress.part(split, 1), uniform);
    });
    run.notes().warnAbout(line.name, steepGroundWarnings(line.survey));
    line.scatter(readings.resistance, survey.resistance);
    for (std::size_t i = 0; i < line.rows.size(); ++i) {
      if (const char* obstacle = resistivity::modellingObstacle(line.survey, line.survey.readings[i])) {
        survey.notes[line.rows[i]] = obstacle;
        run.notes().warn("line ", line.name, ": readings are marked not valid where ", obstacle);
      } else {
        chargeability[line.rows[i]] = readings.chargeability.empty() ? 0 : readings.chargeability[i];
      }
    }
  }
  run.setLayer("OUTPUT", simulatedLayer(survey, chargeability, options), survey.frame, Style::values("rhoa"));
}

}  // namespace geoelectric
