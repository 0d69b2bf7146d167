#include "providers/processing/potential/simulate_stations.h"

#include <cmath>
#include <complex>
#include <utility>

#include "algorithms/core/noise.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/sources/models.h"
#include "providers/processing/potential/ground_inputs.h"
#include "providers/processing/potential/samples.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// The stations' middle, and the direction and length of their longer side.
struct SurveyAxis {
  PlanPoint centre;
  double angle = 0;
  double length = 0;
};

SurveyAxis surveyAxis(std::vector<Sample> samples) {
  std::complex<double> mean;
  for (const Sample& s : samples) mean += std::complex(s.x, s.y) / static_cast<double>(samples.size());
  std::complex<double> moment;
  double size = 0;
  for (const Sample& s : samples) {
    const std::complex<double> offset = std::complex(s.x, s.y) - mean;
    moment += offset * offset;
    size += std::norm(offset);
  }
  // A square survey has no longer side, and a line due north must not flip with the rounding.
  const double angle = std::abs(moment) < 0.02 * size ? 0 : std::arg(moment * std::polar(1.0, -0.02)) / 2 + 0.01;
  for (Sample& s : samples) s.x = s.x * std::cos(angle) + s.y * std::sin(angle);
  return {{mean.real(), mean.imag()}, angle, spread(samples, &Sample::x)};
}

Body chosenBody(Run& run, const Stations& stations) {
  const Inputs& inputs = run.inputs();
  const auto numberOr = [&](const char* name, double otherwise) {
    return inputs.has(name) ? inputs.number(name) : otherwise;
  };
  const SurveyAxis axis = surveyAxis(mapSamples(stations));
  const PlanPoint place = inputs.has("SOURCE") ? inputs.point("SOURCE", stations.points.frame) : axis.centre;
  const double depth = numberOr("SOURCE_DEPTH", axis.length > 0 ? axis.length / 15 : 10);
  const double ground = groundElevation(stations, place);
  const auto model = inputs.choice<BodyModel>("MODEL");
  const double typical = model == BodyModel::Sheet ? 50 : 100 * depth * (model == BodyModel::Cylinder ? 1 : 2 * kPi);
  const Body body{.model = model,
                  .place = {place.x, place.y, ground - depth},
                  .across = inputs.has("AZIMUTH") ? radians(90 - inputs.number("AZIMUTH")) : axis.angle,
                  .ground = ground,
                  .strength = numberOr("STRENGTH", typical),
                  .dip = radians(inputs.number("DIP")),
                  .extent = numberOr("EXTENT", 2 * depth),
                  .length = numberOr("STRIKE_LENGTH", 8 * depth),
                  .radius = numberOr("RADIUS", depth / 2),
                  .sourceOffset = numberOr("ELECTRODE_OFFSET", depth),
                  .contrast = inputs.number("CONTRAST"),
                  .hostChargeability = inputs.number("HOST_CHARGEABILITY") / 100,
                  .sphereChargeability = inputs.number("SPHERE_CHARGEABILITY") / 100,
                  .potential = inputs.choice<SpherePotential>("POTENTIAL")};
  run.notes().inform(msg::tr("the body is %1 m deep, with strength %2", depth, body.strength));
  run.outputs().setValue("DEPTH", depth);
  return body;
}

/// For each row.
std::vector<double> simulatedPotential(Run& run, const Stations& stations) {
  const Body body = chosenBody(run, stations);
  std::vector<double> values = bodyPotential(body, stations.points.places, run.progress().part(0, 0.1));
  const auto add = [&](const std::vector<double>& more) {
    for (std::size_t i = 0; i < more.size(); ++i) values[stations.usable[i]] += more[i];
  };
  const std::optional<GroundSurface> surface = modelledGround(run, stations, body.ground - body.place.z);
  if (surface) {
    std::vector<SpacePoint> places;
    for (const std::size_t row : stations.usable) places.push_back(stations.points.places[row]);
    bool emerges = false;
    add(terrainEffect(body, *surface, places, emerges, run.progress().part(0.1, 0.6)));
    if (emerges)
      run.notes().warn(
          msg::tr("part of the body would lie above the ground, and is left out; make it deeper or shorter"));
  }
  if (const std::optional<PlanPoint> place = returnElectrode(run.inputs(), stations)) {
    if (netCurrentOf(body) == 0)
      run.notes().warn(msg::tr("this model gives off no net current, so the return electrode has no effect"));
    const double ground = surface ? surface->elevationAt(*place) : groundElevation(stations, *place);
    add(potentialAtStations(stations, surface,
                            std::array{PointCurrent{{place->x, place->y, ground}, -netCurrentOf(body)}},
                            run.progress().part(0.6, 1)));
  }
  return values;
}

}  // namespace

Description SimulateStationsAlgorithm::describe() const {
  return {.id = "simulatestations",
          .title = QObject::tr("Simulate SP or mise-à-la-masse readings"),
          .group = Group::Simulation,
          .tags = QObject::tr("forward model,synthetic,MALM,SP,sphere,plate,cylinder,sheet"),
          .summary = QObject::tr("Gives stations the potential of a simple buried body."),
          .help = QObject::tr(
              "Use it to see whether a planned survey would detect a target, or to try a method on a known answer. The "
              "potential goes into the field \"value\".\n\n"
              "The point source, the sphere beside a current electrode and the charged plate are mise-à-la-masse "
              "models; their strength is ρI, so Ωm × mA gives mV. The cylinder and the sheet are SP models of endless "
              "strike; their strength is M, in mV·m and mV, and a positive one gives a negative anomaly.\n\n"
              "The depth is that of the centre, or of a plate's or sheet's top edge. Whatever is left empty is scaled "
              "to the survey: the body lies under its middle, a fifteenth of its length deep, striking across it, with "
              "a peak near 100 mV.\n\n"
              "With a DEM, the bending of the current by the terrain is modelled, unless you choose free space. A "
              "charged model can have its return electrode at a known place.")};
}

void SimulateStationsAlgorithm::define(Parameters& parameters) const {
  defineStations(parameters, false);
  defineElevations(parameters, "INPUT");
  parameters.choice("MODEL", QObject::tr("Model"),
                    {QObject::tr("Point source"), QObject::tr("Sphere beside a source"), QObject::tr("Charged plate"),
                     QObject::tr("Cylinder"), QObject::tr("Sheet")});
  parameters.add(new QgsProcessingParameterPoint("SOURCE", QObject::tr("Place of the body"), {}, true));
  parameters.number("SOURCE_DEPTH", QObject::tr("Depth below the ground (m)"), kNoValue, 0);
  parameters.number("STRENGTH", QObject::tr("Strength (ρI, or M)"), kNoValue);
  parameters.number("NOISE", QObject::tr("Noise (fraction of the peak)"), 0, 0, 1);
  defineAir(parameters);
  defineReturnElectrode(parameters);
  parameters.number("DIP", QObject::tr("Dip of a plate or sheet, or of a cylinder's polarisation (°)"), 90, 0, 180)
      .advanced();
  parameters.number("AZIMUTH", QObject::tr("Direction across the strike (° from grid north)"), kNoValue, -360, 360)
      .advanced()
      .help(QObject::tr("The dip counts down from it, and the sphere's electrode lies along it."));
  parameters.number("EXTENT", QObject::tr("Extent down the dip (m; empty is 2 depths)"), kNoValue, 0).advanced();
  parameters.number("STRIKE_LENGTH", QObject::tr("Length of the plate (m; empty is 8 depths)"), kNoValue, 0).advanced();
  parameters.number("RADIUS", QObject::tr("Radius of the sphere (m; empty is half its depth)"), kNoValue, 0).advanced();
  parameters
      .number("ELECTRODE_OFFSET", QObject::tr("From the sphere's centre to the electrode (m; empty is 1 depth)"),
              kNoValue)
      .advanced();
  parameters.number("CONTRAST", QObject::tr("Resistivity of the sphere over the host's"), 0.2, 0).advanced();
  parameters
      .choice("POTENTIAL", QObject::tr("Potential of the sphere"),
              {QObject::tr("Total"), QObject::tr("Pure anomaly"), QObject::tr("Secondary (IP)")})
      .advanced();
  parameters.number("HOST_CHARGEABILITY", QObject::tr("Chargeability of the host (%)"), 1, 0, 99).advanced();
  parameters.number("SPHERE_CHARGEABILITY", QObject::tr("Chargeability of the sphere (%)"), 30, 0, 99).advanced();
  parameters.integer("SEED", QObject::tr("Seed of the noise"), 1, 0, 1000000000).advanced();
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Simulated stations"));
  parameters.outputNumber("DEPTH", QObject::tr("Depth of the body (m)"));
}

void SimulateStationsAlgorithm::compute(Run& run) const {
  Stations stations = stationsOf(run);
  std::vector<double> values = simulatedPotential(run, stations);
  const double deviation = run.inputs().number("NOISE") * std::max(quantile(values, 1), -quantile(values, 0));
  Noise noise(static_cast<std::uint64_t>(run.inputs().integer("SEED")));
  for (const std::size_t row : stations.usable) {
    values[row] += deviation * noise.normal();
    if (!std::isnan(values[row])) continue;
    stations.notes[row] = "inside the body";
    run.notes().warn(
        msg::tr("some stations lie inside the body or on an electrode, and have no value; make the body deeper"));
  }
  OutputLayer output = stations.output();
  // Results of the old values would be mistaken for results of the new.
  for (const char* stale : {"reduced", "corrected", "normal", "anomaly"}) output.remove(stale);
  output.setNumbers("value", std::move(values));
  run.outputs().setLayer("OUTPUT", std::move(output), stations.points.frame, Style::values("value"));
}

}  // namespace geoelectric
