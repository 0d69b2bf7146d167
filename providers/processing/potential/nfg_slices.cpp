#include "providers/processing/potential/nfg_slices.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <utility>

#include "algorithms/potential/nfg/slices.h"
#include "providers/processing/potential/nfg_common.h"
#include "providers/processing/potential/samples.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// The mean direction of the layer's lines, if it names several.
std::optional<double> directionOfLines(const Stations& stations) {
  const QString field = stations.fields.line.isEmpty() ? "line" : stations.fields.line;
  const std::vector<RowGroup> groups = groupRows(stations.layer.textsIfPresent(field));
  // Squaring doubles each angle, so that the two senses of a line agree.
  std::complex<double> sum;
  for (const RowGroup& group : groups) {
    const PlanPoint first = stations.points.plan(group.rows.front());
    for (const std::size_t row : group.rows) {
      const std::complex<double> step(stations.points.plan(row).x - first.x, stations.points.plan(row).y - first.y);
      if (std::isfinite(step.real())) sum += step * step;
    }
  }
  return groups.size() > 1 && std::abs(sum) > 0 ? std::optional(std::arg(sum) / 2) : std::nullopt;
}

QString describeSlice(const Stations& stations, double depth, bool belowGround) {
  return inEnglish(describeDepth(depth)) + (belowGround        ? " below the ground"
                                            : stations.atDatum ? " below the datum"
                                                               : "");
}

/// The readings, then the slice through the strongest peak and a few others, on one scale.
void reportSlices(Report& report, const Stations& stations, const NfgSlices& result, const NfgSliceOptions& options) {
  Plot readings = surveyMap(stations, result.grid, result.field, stations.fields.value);
  readings.title = QObject::tr("Gridded readings");
  if (const std::vector<Sample> samples = mapSamples(stations); samples.size() <= 1500)
    readings.series.push_back({.x = column(samples, &Sample::x),
                               .y = column(samples, &Sample::y),
                               .mark = Mark::Dots,
                               .colour = Qt::darkGray});
  Series peaks{.name = QObject::tr("Peak"), .mark = Mark::Crosses, .colour = Qt::blue};
  for (const SingularPoint& point : result.points) {
    peaks.x.push_back(point.place.x);
    peaks.y.push_back(point.place.y);
    peaks.labels.push_back(QString::number(peaks.x.size()));
  }
  std::vector<Series> marks;
  for (const LongBody& body : result.bodies)
    marks.push_back({marks.empty() ? QObject::tr("Long body") : QString(),
                     {body.from.x, body.to.x},
                     {body.from.y, body.to.y},
                     Mark::BoldLine,
                     Qt::darkGreen});
  marks.insert(marks.end(), {peaks, missedMarks(result, false)});
  readings.series.insert(readings.series.end(), marks.begin(), marks.end());
  report.addFigure({readings});
  double peakDepth = result.points.empty() ? 0 : result.points.front().depth;
  if (options.belowGround && options.nfg.airGap && !result.points.empty())
    peakDepth -= options.nfg.airGap(result.points.front().place);
  if (options.nfg.airGap && !options.belowGround)
    report.addText(QObject::tr("Slices are blank where they lie above the ground."));
  const auto nearest = std::ranges::min_element(result.depths, {}, [&](double d) { return std::abs(d - peakDepth); });
  const auto strongest = static_cast<std::size_t>(nearest - result.depths.begin());
  const std::size_t stride = (result.depths.size() + 4) / 5;
  for (std::size_t k = strongest % stride; k < result.depths.size(); k += stride) {
    Plot plot = surveyMap(stations, result.grid, result.slices[k], "nfg");
    plot.title = describeSlice(stations, result.depths[k], options.belowGround);
    plot.scale = ColourScale::forField("nfg", result.slices[strongest]);
    plot.series = marks;
    report.addFigure({plot});
  }
}

}  // namespace

Description NfgSlicesAlgorithm::describe() const {
  return {.id = "nfgslices",
          .title = QObject::tr("NFG depth slices from a map"),
          .group = Group::Potential,
          .tags = QObject::tr("normalized full gradient,Berezkin,downward continuation,depth,MALM,SP,3D,slices"),
          .summary = QObject::tr("Maps the sources of a mise-à-la-masse or SP survey at a series of depths."),
          .help = QObject::tr(
              "Use it where stations cover an area: on a grid of any direction, on lines, or scattered. They are "
              "gridded and continued downwards, and the normalized full gradient (NFG) peaks over each source. The "
              "raster has one band for each depth, in metres below the stations, and no data outside the survey.\n\n"
              "The double series treats the map as a whole, and outlines a body best; its peaks lie 10 to 25 % too "
              "deep. Profiles continues each row of the grid along the lines on its own, which suits a long body "
              "crossed by widely spaced lines; rows to the side of a body show it at its slant distance.\n\n"
              "Take depths from the singular points' fitted_depth, which has a 95 % interval, and places from fitted_x "
              "and fitted_y. The survey should be about ten times as wide as the source is deep.\n\n"
              "The stations should be level. On rough ground, run the SP terrain correction first and choose its field "
              "\"corrected\"; with the DEM, the air is then blank, depths below the ground are given too, and the "
              "slices can follow the ground.")};
}

void NfgSlicesAlgorithm::define(Parameters& parameters) const {
  defineStations(parameters);
  defineElevations(parameters, "INPUT");
  parameters.choice("METHOD", QObject::tr("Method"), {QObject::tr("Double series"), QObject::tr("Profiles")});
  parameters.text("DEPTHS", QObject::tr("Depths (m, separated by commas; empty chooses)"));
  parameters
      .choice("DEPTHS_FROM", QObject::tr("Depths of the slices count from"),
              {QObject::tr("The stations, or their datum"), QObject::tr("The ground")})
      .optional()
      .help(QObject::tr(
          "After a terrain correction the stations lie on a level datum. Slices below the ground follow the DEM."));
  defineNfgSettings(parameters);
  parameters.field("LINE_FIELD", QObject::tr("Line field"))
      .optional()
      .advanced()
      .help(QObject::tr("Gives the profiles their direction. Left empty, a field called line is used, or else the "
                        "direction in which stations are closest."));
  parameters.targetCrs();
  parameters.outputRaster("OUTPUT", QObject::tr("NFG slices"));
  defineNfgResults(parameters);
}

void NfgSlicesAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  const Stations stations = stationsOf(run);
  NfgSliceOptions options{nfgOptions(inputs), inputs.choice<SliceMethod>("METHOD"), inputs.numbers("DEPTHS"),
                          inputs.choice("DEPTHS_FROM") == 1, directionOfLines(stations)};
  if (options.belowGround && stations.atDatum && !stations.points.ground)
    throw InputError(
        msg::tr("the stations lie on a datum, so slices below the ground need the DEM; give it, or count DEPTHS_FROM "
                "the stations"));
  const ToSurvey inPlace = std::identity();
  options.nfg.airGap = airGapOf(stations, stations.usable, inPlace);
  const NfgSlices result = nfgSlices(mapSamples(stations), options, run.progress().part(0, 0.9));
  std::vector<PlacedPeak> peaks;
  placeFindings(run, stations, result, {}, inPlace, peaks);
  if (outputs.wants("REPORT")) {
    reportFindings(outputs.report(), stations, result, peaks);
    reportSlices(outputs.report(), stations, result, options);
  }
  setNfgResults(run, stations, std::move(peaks), result.harmonics);
  if (!outputs.wants("OUTPUT")) return;
  std::vector<Slice> slices;
  for (std::size_t k = 0; k < result.depths.size(); ++k)
    slices.push_back(
        {describeSlice(stations, result.depths[k], options.belowGround), result.depths[k], result.slices[k]});
  outputs.setRaster("OUTPUT",
                    mapRaster(result.grid, slices, outputs.target(stations.points.frame), run.progress().part(0.9, 1)),
                    "nfg");
}

}  // namespace geoelectric
