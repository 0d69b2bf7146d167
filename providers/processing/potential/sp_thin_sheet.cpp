#include "providers/processing/potential/sp_thin_sheet.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "algorithms/potential/sheet/thin_sheet.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/potential/ground_inputs.h"
#include "providers/processing/potential/samples.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

struct LineSheet {
  const StationLine* line;
  SheetResult result;

  SpacePoint placeOf(SectionPoint edge) const {
    const PlanPoint p = line->path.pointAt(edge.x);
    return {p.x, p.y, edge.z};
  }
};

struct SheetQuantity {
  const char* field;
  QString label;
  Estimate SheetResult::*member;
};

std::array<SheetQuantity, 7> sheetQuantities() {
  return {{{"origin", QObject::tr("Origin (m along the line)"), &SheetResult::origin},
           {"top_depth", QObject::tr("Top depth (m)"), &SheetResult::topDepth},
           {"bottom_depth", QObject::tr("Bottom depth (m)"), &SheetResult::bottomDepth},
           {"dip", QObject::tr("Dip (° from rising distance)"), &SheetResult::dip},
           {"amplitude", QObject::tr("Amplitude M"), &SheetResult::amplitude},
           {"base_level", QObject::tr("Base level"), &SheetResult::baseLevel},
           {"regional", QObject::tr("Regional (per m)"), &SheetResult::regional}}};
}

/// The bearing towards which a sheet dips, from true north if the survey has a CRS and else from +y.
double dipDirection(const LineSheet& sheet, const MetricFrame& frame) {
  const double origin = sheet.result.origin.value;
  const PlanPoint from = sheet.line->path.pointAt(origin);
  const PlanPoint to = sheet.line->path.pointAt(origin + (sheet.result.dip.value <= 90 ? 1 : -1));
  return bearingAt(frame, from, std::atan2(to.y - from.y, to.x - from.x));
}

/// For a sheet that strikes across the line at its top edge.
std::vector<double> terrainEffectOnSheet(const Sheet& sheet, const Stations& stations, const StationLine& line,
                                         const GroundSurface& surface, const Progress& progress) {
  const PlanPoint top = line.path.pointAt(sheet.top.x), way = line.path.directionAt(sheet.top.x);
  const double ground = surface.elevationAt(top);
  const Body body{.model = BodyModel::Sheet,
                  .place = {top.x, top.y, std::min(sheet.top.z, ground - 1e-4 * line.path.length())},
                  .across = std::atan2(way.y, way.x),
                  .ground = ground,
                  .strength = sheet.amplitude,
                  .dip = radians(sheet.dip()),
                  .extent = std::max(std::hypot(sheet.top.x - sheet.bottom.x, sheet.top.z - sheet.bottom.z), 1e-9)};
  std::vector<SpacePoint> places;
  for (const std::size_t row : line.rows) places.push_back(stations.points.places[row]);
  bool emerges = false;
  return terrainEffect(body, surface, places, emerges, progress);
}

OutputLayer sheetsLayer(const Stations& stations, const std::vector<LineSheet>& sheets) {
  const auto each = [&](const auto& member) {
    std::vector<decltype(member(sheets.front()))> values(sheets.size());
    std::transform(sheets.begin(), sheets.end(), values.begin(), member);
    return values;
  };
  using Each = const LineSheet&;
  OutputLayer layer(each([](Each s) {
    return std::vector{s.placeOf(s.result.sheet.top), s.placeOf(s.result.sheet.bottom)};
  }));
  layer.setTexts("line", each([](Each s) { return s.line->name; }));
  for (const SheetQuantity& q : sheetQuantities()) {
    layer.setNumbers(q.field, each([&](Each s) { return (s.result.*q.member).value; }));
    layer.setNumbers(QString(q.field) + "_low", each([&](Each s) { return (s.result.*q.member).low; }));
    layer.setNumbers(QString(q.field) + "_high", each([&](Each s) { return (s.result.*q.member).high; }));
  }
  layer.setNumbers("rms", each([](Each s) { return s.result.rms; }));
  layer.setNumbers("dip_angle", each([](Each s) { return 90 - std::abs(90 - s.result.dip.value); }));
  layer.setNumbers("dip_direction", each([&](Each s) { return dipDirection(s, stations.points.frame); }));
  const auto belowGround = [&](SpacePoint p) { return demElevation(stations, {p.x, p.y}) - p.z; };
  layer.setNumbers("ground_depth", each([&](Each s) { return belowGround(s.placeOf(s.result.sheet.top)); }));
  layer.setNumbers("bottom_ground_depth", each([&](Each s) { return belowGround(s.placeOf(s.result.sheet.bottom)); }));
  layer.setTexts("warnings", each([](Each s) {
                   QStringList texts;
                   for (const Message& text : s.result.warnings) texts << inEnglish(text);
                   return texts.join(". ");
                 }));
  return layer;
}

Figure sheetFigure(const Stations& stations, const StationLine& line, const SheetResult& result) {
  Plot curve = profilePlot({}, valueCaption(stations));
  Series marks{.name = QObject::tr("Characteristic points"), .mark = Mark::Crosses, .colour = Qt::red};
  for (const CurveMark& mark : result.marks) {
    marks.x.push_back(mark.x);
    marks.y.push_back(mark.value);
    // An extreme is plain to see, and its label would cover the origin's.
    marks.labels.push_back(mark.name == "extreme" ? QString() : QString::fromStdString(mark.name));
  }
  curve.series = {{.name = QObject::tr("Sheet"), .x = line.distances, .y = result.fitted, .mark = Mark::BoldLine},
                  readingDots(line)};
  if (!marks.x.empty()) curve.series.push_back(std::move(marks));
  const Sheet& sheet = result.sheet;
  Plot section = profilePlot({}, QObject::tr("Elevation (m)"));
  section.exaggeration = 0;
  section.series = {{.name = stations.atDatum ? QObject::tr("Datum") : QObject::tr("Ground"),
                     .x = line.distances,
                     .y = line.elevations,
                     .colour = Qt::black},
                    {.name = QObject::tr("Sheet"),
                     .x = {sheet.top.x, sheet.bottom.x},
                     .y = {sheet.top.z, sheet.bottom.z},
                     .mark = Mark::BoldLine,
                     .colour = Qt::red}};
  if (stations.atDatum) {
    Series ground{.name = QObject::tr("Ground"), .x = line.distances, .mark = Mark::Dashes, .colour = Qt::black};
    const std::vector<double> recorded = stations.layer.numbersIfPresent("ground");
    for (const std::size_t row : line.rows) ground.y.push_back(recorded[row]);
    section.series.push_back(std::move(ground));
  }
  section.y.low = sheet.bottom.z - 0.25 * result.bottomDepth.value;
  section.x.low = curve.x.low = std::min({line.distances.front(), sheet.top.x, sheet.bottom.x});
  section.x.high = curve.x.high = std::max({line.distances.back(), sheet.top.x, sheet.bottom.x});
  return {curve, section};
}

void reportSheet(Report& report, const Stations& stations, const LineSheet& sheet) {
  report.addHeading(QObject::tr("Line %1").arg(sheet.line->name));
  report.addFigure(sheetFigure(stations, *sheet.line, sheet.result));
  std::vector<QStringList> rows;
  for (const SheetQuantity& quantity : sheetQuantities())
    if (const Estimate e = sheet.result.*quantity.member; !std::isnan(e.value))
      rows.push_back({quantity.label, describeInterval(e.value, e.low, e.high)});
  rows.push_back({QObject::tr("Dip direction (°)"), shortNumber(dipDirection(sheet, stations.points.frame))});
  rows.push_back({QObject::tr("RMS misfit"), shortNumber(sheet.result.rms)});
  report.addTable({QObject::tr("Quantity"), QObject::tr("Value (95 % interval)")}, rows);
}

}  // namespace

Description SpThinSheetAlgorithm::describe() const {
  return {.id = "spthinsheet",
          .title = QObject::tr("Interpret an SP profile as a thin sheet"),
          .group = Group::Potential,
          .tags = QObject::tr("self-potential,dyke,vein,ore,dip,depth,characteristic points,least squares"),
          .summary = QObject::tr("Finds the place, depth, extent and dip of a sheet-like body from its SP anomaly."),
          .help = QObject::tr(
              "Use it on a line that crosses a vein or a graphite or sulphide layer at right angles and runs well past "
              "the anomaly. Each line gives one sheet; set a window to pick one anomaly out of a long line.\n\n"
              "Least squares fits every reading at its true elevation, and gives a 95 % interval for each quantity. "
              "With a DEM it allows for the bending of the current by the terrain. "
              "Characteristic points is the classical construction from the curve's extremes and widths: it needs "
              "level stations, and is about twice as sensitive to noise.\n\n"
              "The sheet is a 3D line from its top edge to its bottom edge. Depths are in metres below the stations "
              "over the top edge. \"dip\" runs from 0° to 180° from the direction of rising distance; \"dip_angle\" "
              "and \"dip_direction\" say the same as a geologist would. The amplitude and base level are in the unit "
              "of the readings.\n\n"
              "The bottom edge is always less certain than the top, and you are warned where it is unresolved. On a "
              "line oblique to the strike, depths come out too great.")};
}

void SpThinSheetAlgorithm::define(Parameters& parameters) const {
  defineStations(parameters);
  defineStationLines(parameters);
  defineElevations(parameters, "INPUT");
  parameters.choice("METHOD", QObject::tr("Method"),
                    {QObject::tr("Least squares"), QObject::tr("Characteristic points")});
  parameters.flag("REGIONAL", QObject::tr("Fit a linear regional field"), false);
  defineAir(parameters);
  parameters.number("FROM_DISTANCE", QObject::tr("Window from (m along the line)"), kNoValue);
  parameters.number("TO_DISTANCE", QObject::tr("Window to (m along the line)"), kNoValue);
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Sheets"), compat::kLines);
  parameters.outputLayer("FIT", QObject::tr("Fitted stations"));
  parameters.outputReport();
  parameters.outputNumber("TOP_DEPTH", QObject::tr("Top depth (m)"));
  parameters.outputNumber("BOTTOM_DEPTH", QObject::tr("Bottom depth (m)"));
  parameters.outputNumber("DIP", QObject::tr("Dip (°)"));
  parameters.outputNumber("RMS", QObject::tr("RMS misfit"));
}

void SpThinSheetAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  SheetOptions options{inputs.choice<SheetMethod>("METHOD"), inputs.flag("REGIONAL")};
  if (inputs.has("FROM_DISTANCE")) options.from = inputs.number("FROM_DISTANCE");
  if (inputs.has("TO_DISTANCE")) options.to = inputs.number("TO_DISTANCE");
  Stations stations = stationsOf(run);
  const std::vector<StationLine> lines = stations.lines(9, run.notes());
  std::vector<LineSheet> sheets;
  std::vector<double> fitted(stations.layer.size(), kNoValue);
  const std::optional<GroundSurface> surface = options.method == SheetMethod::LeastSquares
                                                   ? modelledGround(run, stations, lines.front().path.length() / 15)
                                                   : std::nullopt;
  forEachLine(run, stations, lines, [&](const StationLine& line, const Progress& progress) {
    if (surface) {
      options.terrainEffect = [&](const Sheet& sheet, const Progress& part) {
        return terrainEffectOnSheet(sheet, stations, line, *surface, part);
      };
    }
    sheets.push_back({&line, interpretSheet(profileSamples(line), options, progress)});
    run.notes().warnAbout(line.name, sheets.back().result.warnings);
    scatterToRows(sheets.back().result.fitted, line.rows, fitted);
    if (outputs.wants("REPORT")) reportSheet(outputs.report(), stations, sheets.back());
  });
  const MetricFrame& frame = stations.points.frame;
  outputs.setLayer("OUTPUT", sheetsLayer(stations, sheets), frame,
                   Style::markers("round(top_depth, 1) || ' m, ' || round(dip_angle) || '°'"));
  std::vector<double> residuals = stations.values;
  for (std::size_t row = 0; row < residuals.size(); ++row) residuals[row] -= fitted[row];
  OutputLayer fit = stations.output();
  fit.setNumbers("fitted", std::move(fitted));
  fit.setNumbers("residual", std::move(residuals));
  outputs.setLayer("FIT", std::move(fit), frame, Style::values("residual"));
  const SheetResult& first = sheets.front().result;
  outputs.setValue("TOP_DEPTH", first.topDepth.value);
  outputs.setValue("BOTTOM_DEPTH", first.bottomDepth.value);
  outputs.setValue("DIP", first.dip.value);
  outputs.setValue("RMS", first.rms);
}

}  // namespace geoelectric
