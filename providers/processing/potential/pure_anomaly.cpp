#include "providers/processing/potential/pure_anomaly.h"

#include <utility>

#include "algorithms/potential/sources/pure_anomaly.h"
#include "providers/processing/potential/ground_inputs.h"
#include "providers/processing/potential/samples.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {

Description PureAnomalyAlgorithm::describe() const {
  return {.id = "pureanomaly",
          .title = QObject::tr("Pure anomaly of a mise-à-la-masse survey"),
          .group = Group::Potential,
          .tags = QObject::tr("MALM,normal field,current electrode,residual,indirect charging"),
          .summary = QObject::tr("Subtracts the current electrode's own field, to leave that of the body beside it."),
          .help = QObject::tr(
              "Use it where the current enters the rock near a body, not the body itself. The electrode is then the "
              "strongest singular point, and would hide the body in an NFG section.\n\n"
              "The field of a point electrode in uniform ground is written to \"normal\" with the base level, "
              "and the rest to \"anomaly\", both in the unit of the readings. Pass \"anomaly\" on to the NFG.\n\n"
              "ρI is fitted robustly unless you give it, in the readings' unit times metres: for readings in mV, Ωm × "
              "mA.\n\n"
              "With a DEM, that field follows the terrain, unless you choose free space; without one it is ρI/(2πR). "
              "Give the place of a return electrode that is not far away. The distortion by layering is not modelled, "
              "and stays in the anomaly.")};
}

void PureAnomalyAlgorithm::define(Parameters& parameters) const {
  defineStations(parameters);
  parameters.add(new QgsProcessingParameterPoint("SOURCE", QObject::tr("Current electrode")));
  parameters.number("SOURCE_DEPTH", QObject::tr("Its depth below the ground (m)"), 0, 0);
  defineElevations(parameters, "INPUT");
  defineAir(parameters);
  defineReturnElectrode(parameters);
  parameters.number("STRENGTH", QObject::tr("Resistivity × current, ρI (empty fits it)"), kNoValue).advanced();
  parameters.flag("FIT_BASE_LEVEL", QObject::tr("Fit a base level"), true)
      .advanced()
      .help(QObject::tr("Allows for a reference electrode that is not truly remote."));
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Pure anomaly"));
  parameters.outputNumber("STRENGTH_USED", QObject::tr("ρI"));
  parameters.outputNumber("BASE_LEVEL", QObject::tr("Base level"));
}

void PureAnomalyAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Stations stations = stationsOf(run);
  const PlanPoint source = inputs.point("SOURCE", stations.points.frame);
  PureAnomalyOptions options{
      .source = {source.x, source.y, groundElevation(stations, source) - inputs.number("SOURCE_DEPTH")},
      .fitBaseLevel = inputs.flag("FIT_BASE_LEVEL")};
  if (inputs.has("STRENGTH")) options.strength = inputs.number("STRENGTH");
  const std::vector<Sample> samples = mapSamples(stations);
  const std::optional<GroundSurface> surface =
      modelledGround(run, stations, std::max(inputs.number("SOURCE_DEPTH"), spread(samples, &Sample::x) / 20));
  std::vector<PointCurrent> electrodes{{options.source, 1}};
  if (const std::optional<PlanPoint> place = returnElectrode(inputs, stations))
    electrodes.push_back(
        {{place->x, place->y, surface ? surface->elevationAt(*place) : groundElevation(stations, *place)}, -1});
  if (surface) electrodes.front().place.z = surface->elevationAt(source) - inputs.number("SOURCE_DEPTH");
  options.unitField = potentialAtStations(stations, surface, electrodes, run.progress().part(0, 0.6));
  const PureAnomaly result = pureAnomaly(samples, options, run.progress().part(0.6, 1));
  for (const Message& warning : result.warnings) run.notes().warn(warning);
  run.notes().inform(msg::tr("ρI is %1, and the base level %2", result.strength, result.baseLevel));

  std::vector<double> normal(stations.layer.size(), kNoValue);
  std::vector<double> anomaly = normal;
  scatterToRows(result.normal, stations.usable, normal);
  scatterToRows(result.anomaly, stations.usable, anomaly);
  for (const std::size_t row : stations.usable)
    if (std::isnan(normal[row])) stations.notes[row] = "on the current electrode";
  OutputLayer output = stations.output();
  output.setNumbers("normal", std::move(normal));
  output.setNumbers("anomaly", std::move(anomaly));
  run.outputs().setLayer("OUTPUT", std::move(output), stations.points.frame, Style::values("anomaly"));
  run.outputs().setValue("STRENGTH_USED", result.strength);
  run.outputs().setValue("BASE_LEVEL", result.baseLevel);
}

}  // namespace geoelectric
