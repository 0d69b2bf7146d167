#include "providers/processing/potential/invert_sources.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/core/statistics.h"
#include "providers/processing/potential/ground_inputs.h"
#include "providers/processing/potential/samples.h"
#include "providers/processing/potential/source_results.h"
#include "providers/processing/sections/slice_parameters.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// A peak's depth below the ground where the layer has it, as its Z may count from a datum in the air.
std::vector<SpacePoint> singularPoints(Run& run, const Stations& stations, const GroundSurface& surface) {
  if (!run.inputs().has("POINTS")) return {};
  const InputLayer layer = run.inputs().layer("POINTS", msg::tr("singular points"));
  const CrsLink link = stations.points.frame.link(layer.crs());
  const std::vector<PlanPoint> places = layer.mapPoints();
  const std::vector<double> belowGround = layer.numbersIfPresent("ground_depth"),
                            belowStations = layer.numbersIfPresent("depth");
  const std::vector<double> elevations = layer.zValues();
  const StationSpread spread(planPoints(mapSamples(stations)));
  std::vector<SpacePoint> points;
  for (std::size_t row = 0; row < layer.size(); ++row) {
    const PlanPoint place = link.toMetres(places[row]);
    const PlanPoint at = spread.axes.indexOf(place);
    if (!(std::hypot(at.x, at.y) < spread.length)) {
      run.notes().warn(
          msg::tr("%1 of the singular points lies far from the stations, and is not used", layer.label(row)));
      continue;
    }
    const double ground = surface.elevationAt(place);
    double depth = spread.length / 10;
    for (const double known : {belowStations[row], ground - elevations[row], belowGround[row]}) {
      if (known > 0 && known < spread.length) depth = known;
    }
    points.push_back({place.x, place.y, ground - depth});
  }
  return points;
}

/// The cells with their currents in amperes, for potentials in millivolts.
Volume volumeOfCurrents(Run& run, const FoundSources& found, double resistivity) {
  const SourceSummary& summary = found.summary;
  double perUnit = 1 / (1000 * resistivity);
  if (found.kind == SurveyKind::MiseALaMasse) {
    const double total = std::accumulate(summary.currents.begin(), summary.currents.end(), 0.0);
    perUnit = run.inputs().number("CURRENT") / std::abs(total);
    run.notes().inform(msg::tr("for readings in mV, a current of %1 A implies a host of %2 Ωm",
                               run.inputs().number("CURRENT"), shortNumber(1 / (1000 * perUnit))));
  }
  Volume volume{found.stations.points.frame, summary.cells, {{"current"}, {"density"}}};
  for (std::size_t c = 0; c < summary.cells.size(); ++c) {
    volume.fields[0].values.push_back(perUnit * summary.currents[c]);
    volume.fields[1].values.push_back(perUnit * summary.currents[c] /
                                      (square(summary.cells[c].width) * summary.cells[c].height));
  }
  return volume;
}

OutputLayer fittedStations(const Stations& stations, const SourceSummary& summary) {
  OutputLayer layer = stations.output();
  const auto inRows = [&](const std::vector<double>& values) {
    std::vector<double> rows(stations.layer.size(), kNoValue);
    if (!values.empty()) scatterToRows(values, stations.usable, rows);
    return rows;
  };
  std::vector<double> residuals = inRows(summary.fitted);
  layer.setNumbers("fitted", residuals);
  std::ranges::transform(stations.values, residuals, residuals.begin(), std::minus());
  layer.setNumbers("residual", std::move(residuals));
  layer.setNumbers("body_fitted", inRows(summary.bodyFits ? summary.body.fitted : std::vector<double>()));
  return layer;
}

void announceBody(Notes& notes, const FoundSources& found) {
  if (!found.summary.bodyFits) return;
  QStringList parts;
  for (const BodyQuantity& quantity : quantitiesOfBody(found)) {
    if (const Estimate& e = quantity.estimate; !std::isnan(e.value))
      parts << QString(quantity.field) + ' ' + describeInterval(e.value, e.low, e.high);
  }
  notes.inform(found.summary.body.isPlate ? msg::tr("a plate fits: %1", parts.join(", "))
                                          : msg::tr("a compact source fits: %1", parts.join(", ")));
}

}  // namespace

Description InvertSourcesAlgorithm::describe() const {
  return {
      .id = "invertsources",
      .title = QObject::tr("Invert for sources and the body"),
      .group = Group::Potential,
      .tags = QObject::tr("MALM,SP,inversion,current density,plate,strike,dip,ore,leak,3D"),
      .summary = QObject::tr("Finds where current leaves the ground's conductors, and the shape of the body."),
      .help = QObject::tr(
          "Use it on a mise-à-la-masse or self-potential map, or on a single line. Give it the readings as measured "
          "or reduced, not corrected for terrain: it models the terrain itself, with insulating air. The ground is "
          "uniform unless you give the cells of a resistivity inversion. Singular points from the NFG give it a "
          "start.\n\n"
          "The image has the current of each cell in amperes, for readings in mV, and its density. For "
          "mise-à-la-masse it sums to the current that was put in; for self-potential it sums to zero. It is the "
          "most compact image that fits the noise, which is estimated unless you give it. In a self-potential image, "
          "only the shallower pole is reliable.\n\n"
          "The body is a compact source or, if that fits significantly better, a plate: an equipotential one for "
          "mise-à-la-masse, and one polarised down its dip for self-potential. It has its centre, depths, strike, "
          "dip, length and extent, each with a 95 % interval. The bottom edge is always the least certain. If no "
          "simple body fits, you are told, and the layer is empty.\n\n"
          "The intervals hold for such a body in the ground that was assumed. Unknown layers or conductors move the "
          "depths by more.")};
}

void InvertSourcesAlgorithm::define(Parameters& parameters) const {
  defineStations(parameters);
  defineElevations(parameters, "INPUT");
  parameters.choice("KIND", QObject::tr("Survey"), {QObject::tr("Mise-à-la-masse"), QObject::tr("Self-potential")});
  parameters.layer("POINTS", QObject::tr("Singular points"), compat::kPoints).optional();
  parameters.layer("RESISTIVITY", QObject::tr("Cells of a resistivity inversion"), compat::kPoints).optional();
  defineReturnElectrode(parameters);
  parameters.number("NOISE_LEVEL", QObject::tr("Noise (in the readings' unit; 0 estimates it)"), 0, 0);
  defineSliceLevels(parameters);
  parameters.number("MAX_DEPTH", QObject::tr("Maximum depth (m; 0 chooses)"), 0, 0).advanced();
  parameters.number("CURRENT", QObject::tr("Current of a mise-à-la-masse survey (A)"), 1, 1e-9).advanced();
  parameters.number("BACKGROUND", QObject::tr("Resistivity of uniform ground, for self-potential (Ωm)"), 100, 1e-9)
      .advanced();
  parameters.number("STRIKE_LENGTH", QObject::tr("Length of the sources across a single line (m)"), kNoValue, 0)
      .advanced()
      .help(QObject::tr("Left empty, they are compact for mise-à-la-masse and endless for self-potential."));
  parameters.flag("FIT_BASE_LEVEL", QObject::tr("Fit a base level"), true)
      .advanced()
      .help(QObject::tr("Allows for a reference electrode that is not truly remote."));
  parameters.targetCrs();
  parameters.outputLayer("CELLS", QObject::tr("Source cells"));
  parameters.outputRaster("SLICES", QObject::tr("Slices of current density"));
  parameters.outputLayer("BODY", QObject::tr("Body"), compat::kPolygons);
  parameters.outputLayer("FIT", QObject::tr("Fitted stations"));
  parameters.outputReport();
  parameters.outputNumber("RMS", QObject::tr("RMS misfit of the image"));
  parameters.outputNumber("NOISE_USED", QObject::tr("Noise"));
  parameters.outputNumber("CENTRE_DEPTH", QObject::tr("Depth of the centre (m below the ground)"));
}

void InvertSourcesAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  const Stations stations = stationsOf(run);
  if (stations.atDatum)
    throw InputError(
        msg::tr("these stations are corrected for terrain, and lie on a datum; give those from before the correction, "
                "as the terrain is modelled here"));
  const std::vector<Sample> samples = mapSamples(stations);
  requireSamples(samples, 12, msg::tr("the inversion of sources"));
  const std::vector<SliceLevel> levels = readSliceLevels(run);
  const GroundSurface surface = groundUnder(stations);
  const KnownResistivity resistivity =
      inputs.has("RESISTIVITY") ? readResistivity(run, inputs.layer("RESISTIVITY", msg::tr("cells")), stations)
                                : KnownResistivity{inputs.number("BACKGROUND")};
  SourceOptions options{.kind = inputs.choice<SurveyKind>("KIND"),
                        .noise = inputs.number("NOISE_LEVEL"),
                        .depth = inputs.number("MAX_DEPTH"),
                        .fitsBaseLevel = inputs.flag("FIT_BASE_LEVEL"),
                        .returnElectrode = returnElectrode(inputs, stations),
                        .starts = singularPoints(run, stations, surface)};
  if (inputs.has("STRIKE_LENGTH")) options.strikeLength = inputs.number("STRIKE_LENGTH");
  FoundSources found{stations, surface, options.kind,
                     invertSources(samples, {surface, resistivity.relative}, options, run.progress().part(0, 0.95))};
  const SourceSummary& summary = found.summary;
  run.notes().inform(msg::tr("the image misses the readings by %1 RMS, where their noise is %2",
                             shortNumber(summary.rms), shortNumber(summary.noise)));
  for (const Message& warning : summary.warnings) run.notes().warn(warning);
  announceBody(run.notes(), found);

  const MetricFrame& frame = stations.points.frame;
  found.volume = volumeOfCurrents(run, found, resistivity.host);
  const Progress last = run.progress().part(0.95, 1);
  found.slices = blankedSlices(run, found.volume, VolumeField(summary.cells), "density", levels, last);
  if (outputs.wants("SLICES")) outputs.setRaster("SLICES", found.slices.raster(outputs.target(frame), last), "density");
  if (outputs.wants("REPORT")) reportSources(outputs.report(), found);
  outputs.setLayer("CELLS",
                   summary.spread.isLine() ? cellsLayer(std::array{found.section()}) : volumeLayer(found.volume), frame,
                   Style::values("density"));
  outputs.setLayer("BODY", bodyLayer(found, outputs.target(frame)), frame,
                   Style::markers("shape || ', centre ' || round(centre_depth, 1) || ' m below the ground'"));
  outputs.setLayer("FIT", fittedStations(stations, summary), frame, Style::values("residual"));
  outputs.setValue("RMS", summary.rms);
  outputs.setValue("NOISE_USED", summary.noise);
  outputs.setValue("CENTRE_DEPTH", summary.bodyFits ? summary.body.centreDepth.value : kNoValue);
}

}  // namespace geoelectric
