#include "providers/processing/potential/ground_inputs.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/potential/currents/source_data.h"
#include "algorithms/potential/currents/source_grid.h"
#include "algorithms/section/section_field.h"
#include "providers/layers/volumes.h"
#include "providers/processing/potential/samples.h"

namespace geoelectric {
namespace {

using CellResistivity = std::function<double(PlanPoint, double)>;

CellResistivity resistivityOfVolume(const Inputs& inputs, const InputLayer& cells, const MetricFrame& frame) {
  const Volume volume = readVolume(cells, inputs.transforms(), &frame);
  return [field = std::make_shared<VolumeField>(volume.cells), values = cells.numbers("rho")](
             PlanPoint place, double depth) { return blendValues(field->columnAt(place).at(depth), values, true); };
}

CellResistivity resistivityOfSections(const Inputs& inputs, const InputLayer& cells, const MetricFrame& frame) {
  const Sections sections = readSections(cells, "rho", inputs.transforms());
  const CrsLink from = sections.frame.link(cells.crs());
  const CrsLink to = frame.link(cells.crs());
  std::vector<std::pair<LinePath, SectionField>> lines;
  for (const LineSection& section : sections.lines) {
    const auto moved = [&](double distance) { return to.toMetres(from.toMap(section.path.pointAt(distance))); };
    lines.emplace_back(LinePath({moved(section.path.start()), moved(section.path.end())}, section.path.start()),
                       SectionField(section.cells, section.values("rho"), true));
  }
  return [lines](PlanPoint place, double depth) {
    const auto& [path, field] = *std::ranges::min_element(
        lines, {}, [place](const auto& line) { return std::abs(line.first.locate(place).offset); });
    return field.atDepth(path.locate(place).distance, depth);
  };
}

}  // namespace

void defineAir(Parameters& parameters) {
  parameters.choice("AIR", QObject::tr("Above the ground"), {QObject::tr("Insulating air"), QObject::tr("Free space")})
      .optional()
      .help(
          QObject::tr("With a DEM, insulating air models how the terrain bends the current, as real ground does. Free "
                      "space leaves that out, as most published models do."));
}

void defineReturnElectrode(Parameters& parameters) {
  parameters.add(new QgsProcessingParameterPoint("RETURN_ELECTRODE",
                                                 QObject::tr("Return electrode (empty is far away)"), {}, true));
}

std::optional<GroundSurface> modelledGround(Run& run, const Stations& stations, double depth) {
  if (run.inputs().choice("AIR") != 0 || stations.atDatum) return std::nullopt;
  if (stations.points.ground) return groundUnder(stations);
  if (const double relief = spread(mapSamples(stations), &Sample::z); relief > 0.2 * depth)
    run.notes().warn(
        msg::tr("the stations' elevations span %1 m, but without a DEM the bending of the current by the terrain is "
                "not modelled; give a DEM",
                relief));
  return std::nullopt;
}

GroundSurface groundUnder(const Stations& stations) {
  std::vector<SpacePoint> places;
  const std::vector<Sample> samples = mapSamples(stations);
  for (const Sample& sample : stations.points.ground ? samples : binStations(samples, 2000))
    places.push_back(sample.place());
  if (stations.points.ground) return stations.points.ground->around(places);
  const StationSpread area(planPoints(samples));
  if (!area.isLine()) return GroundSurface::through(places);
  std::vector<SectionPoint> profile;
  profile.reserve(places.size());
  for (const SpacePoint& place : places) profile.push_back({area.axes.indexOf({place.x, place.y}).x, place.z});
  return GroundSurface([axes = area.axes, terrain = Terrain(profile)](PlanPoint place, double) {
    return terrain.elevationAt(axes.indexOf(place).x);
  });
}

std::optional<PlanPoint> returnElectrode(const Inputs& inputs, const Stations& stations) {
  if (!inputs.has("RETURN_ELECTRODE")) return std::nullopt;
  return inputs.point("RETURN_ELECTRODE", stations.points.frame);
}

std::vector<double> potentialAtStations(const Stations& stations, const std::optional<GroundSurface>& surface,
                                        std::span<const PointCurrent> currents, const Progress& progress) {
  const std::vector<Sample> samples = mapSamples(stations);
  if (surface) return groundPotential({*surface}, currents, planPoints(samples), progress);
  std::vector<double> potentials(samples.size());
  for (std::size_t i = 0; i < samples.size(); ++i) {
    for (const auto& [place, current] : currents)
      potentials[i] +=
          current / (2 * kPi * std::hypot(samples[i].x - place.x, samples[i].y - place.y, samples[i].z - place.z));
    if (std::isinf(potentials[i])) potentials[i] = kNoValue;
  }
  return potentials;
}

KnownResistivity readResistivity(Run& run, const InputLayer& cells, const Stations& stations) {
  const double host = median(cells.numbers("rho"));
  if (!(host > 0))
    throw InputError(
        msg::tr("the RESISTIVITY cells have no values above 0 in field \"rho\"; choose an inversion's cells"));
  const MetricFrame& frame = stations.points.frame;
  const CellResistivity known = holdsVolume(cells.fields()) ? resistivityOfVolume(run.inputs(), cells, frame)
                                                            : resistivityOfSections(run.inputs(), cells, frame);
  const double depth = median(cells.numbers("depth"));
  const std::vector<Sample> samples = mapSamples(stations);
  const auto covered = std::ranges::count_if(samples, [&](const Sample& s) { return known(s.plan(), depth) > 0; });
  if (covered == 0)
    throw InputError(msg::tr("the RESISTIVITY cells lie under none of the stations; check both layers' CRSs"));
  run.notes().inform(msg::tr(
      "the resistivity is known under %1 of %2 stations; beyond and below its cells it is taken as their median, %3 Ωm",
      covered, samples.size(), host));
  return {host, [known, host](PlanPoint place, double below) {
            const double value = known(place, below);
            return value > 0 ? value / host : 1;
          }};
}

}  // namespace geoelectric
