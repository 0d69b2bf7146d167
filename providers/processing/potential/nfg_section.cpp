#include "providers/processing/potential/nfg_section.h"

#include <utility>

#include "algorithms/potential/nfg/findings.h"
#include "algorithms/potential/nfg/section.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/potential/nfg_common.h"
#include "providers/processing/potential/samples.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

LineSection nfgCells(const StationLine& line, const NfgSection& section) {
  LineSection result{line.name, line.path, {}, {{"nfg", section.values}}};
  const double width = section.distances[1] - section.distances[0];
  const double height = section.depths[1] - section.depths[0];
  for (const double depth : section.depths)
    for (std::size_t i = 0; i < section.distances.size(); ++i)
      result.cells.push_back({section.distances[i], depth, section.levels[i] - depth, width, height});
  return result;
}

Figure nfgSectionFigure(const Stations& stations, const StationLine& line, const NfgSection& section,
                        const LineSection& cells) {
  Plot readings = profilePlot({}, valueCaption(stations));
  readings.series = {readingDots(line), missedMarks(section, true)};
  readings.height = 180;
  Plot image = sectionPlot(cells.cells, section.values, "nfg");
  readings.x.low = image.x.low = image.shading->extent.left();
  readings.x.high = image.x.high = image.shading->extent.right();
  Series peaks{.name = QObject::tr("Peak"), .mark = Mark::Crosses, .colour = Qt::black};
  Series fitted{.name = QObject::tr("Fitted source"), .mark = Mark::Stars, .colour = Qt::cyan};
  for (const SingularPoint& point : section.points) {
    peaks.x.push_back(point.place.x);
    peaks.y.push_back(point.level - point.depth);
    peaks.labels.push_back(QString::number(peaks.x.size()));
    if (!point.fitted) continue;
    fitted.x.push_back(point.fitted->place.x);
    fitted.y.push_back(point.level - point.fitted->depth.value);
  }
  for (const LongBody& body : section.bodies)
    image.series.push_back(
        {QObject::tr("Long body"), {body.from.x, body.to.x}, {body.from.z, body.to.z}, Mark::BoldLine, Qt::darkGreen});
  image.series.insert(image.series.end(), {fitted, peaks});
  if (stations.atDatum && stations.points.ground) {
    Series ground{.name = QObject::tr("Ground"), .x = section.distances, .mark = Mark::Dashes, .colour = Qt::black};
    for (const double distance : ground.x) ground.y.push_back(demElevation(stations, line.path.pointAt(distance)));
    image.series.push_back(std::move(ground));
  }
  return {readings, image};
}

}  // namespace

Description NfgSectionAlgorithm::describe() const {
  return {
      .id = "nfgsection",
      .title = QObject::tr("NFG section from profiles"),
      .group = Group::Potential,
      .tags = QObject::tr("normalized full gradient,Berezkin,downward continuation,depth,MALM,SP,singular point"),
      .summary =
          QObject::tr("Images where the source of a mise-à-la-masse or SP anomaly lies under a line, and how deep."),
      .help = QObject::tr("Use it for a first depth to a charged or polarised body, with no starting model. The "
                          "profile is continued downwards, and the normalized full gradient (NFG) peaks at singular "
                          "points, such as a body's centre or a sheet's top edge.\n\n"
                          "Each singular point has two depths, in metres below the stations. The peak's is good to "
                          "about a tenth on clean data, and noise makes it too shallow. The fitted depth comes from "
                          "least squares on the readings and has a 95 % interval: prefer it.\n\n"
                          "The line should cross the body, be about ten times as long as the body is deep, and have at "
                          "least three stations in one depth. A body off to the side appears at its slant distance.\n\n"
                          "The stations should be level. On rough ground, run the SP terrain correction first and "
                          "choose its field \"corrected\"; with the DEM, the air is then blank and depths below the "
                          "ground are given too. "
                          "Where the current electrode stands beside the body, take the pure anomaly first.")};
}

void NfgSectionAlgorithm::define(Parameters& parameters) const {
  defineStations(parameters);
  defineStationLines(parameters);
  defineElevations(parameters, "INPUT");
  defineNfgSettings(parameters);
  defineLine(parameters);
  parameters.targetCrs();
  parameters.outputRaster("SECTION", QObject::tr("NFG section"));
  parameters.outputLayer("CELLS", QObject::tr("NFG cells"));
  defineNfgResults(parameters);
}

void NfgSectionAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  NfgOptions options = nfgOptions(inputs);
  checkNfgOptions(options);
  Stations stations = stationsOf(run);
  const std::vector<StationLine> lines = stations.lines(8, run.notes());
  chooseLine(lines, inputs.text("LINE"));
  std::vector<LineSection> sections;
  std::vector<PlacedPeak> peaks;
  int harmonics = 0;
  forEachLine(run, stations, lines, [&](const StationLine& line, const Progress& progress) {
    const ToSurvey alongLine = [&line](PlanPoint place) { return line.path.pointAt(place.x); };
    options.airGap = airGapOf(stations, line.rows, alongLine);
    const NfgSection section = nfgSection(profileSamples(line), options, progress);
    placeFindings(run, stations, section, line.name, alongLine, peaks);
    if (sections.empty()) harmonics = section.harmonics;
    sections.push_back(nfgCells(line, section));
    if (!outputs.wants("REPORT")) return;
    outputs.report().addHeading(QObject::tr("Line %1").arg(line.name));
    outputs.report().addFigure(nfgSectionFigure(stations, line, section, sections.back()));
    reportFindings(outputs.report(), stations, section, std::span(peaks).last(section.points.size()));
  });
  const MetricFrame& frame = stations.points.frame;
  if (outputs.wants("SECTION"))
    outputs.setRaster("SECTION",
                      sectionRaster(chooseLine(sections, inputs.text("LINE")), {"nfg"}, outputs.target(frame)), "nfg");
  if (inputs.has("CELLS")) outputs.setLayer("CELLS", cellsLayer(sections), frame, Style::values("nfg"));
  const bool firstHasPeak = peaks.empty() || peaks.front().line == sections.front().name;
  setNfgResults(run, stations, std::move(peaks), harmonics);
  if (!firstHasPeak)
    for (const char* name : {"DEPTH", "FITTED_DEPTH"}) outputs.setValue(name, kNoValue);
}

}  // namespace geoelectric
