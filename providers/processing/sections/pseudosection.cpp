#include "providers/processing/sections/pseudosection.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/section/ordinates.h"
#include "algorithms/survey/spacing.h"
#include "providers/figures/standard_plots.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

QStringList ordinateNames() {
  return {QObject::tr("Median depth of investigation"),
          "AO/lg AO, (AB/2)/lg(AB/2)",
          "λ√AO, λ√(AB/2)",
          "AO/2, AB/4",
          "AO/3, AB/6",
          "lg AO, lg(AB/2)"};
}

/// The electrodes' places as the crew measured them: a plan's stations, unless the electrodes have since been moved.
std::vector<SpacePoint> measuredPlaces(const SurveyLine& line) {
  std::vector<SpacePoint> places = nominalLayout(line.survey).places;
  std::vector<SpacePoint> planned = places;
  const std::size_t first =
      std::ranges::find(line.survey.electrodes, false, &Electrode::remote) - line.survey.electrodes.begin();
  const double slack = 0.2 * typicalStep(nearDistances(line.survey.electrodes));
  for (std::size_t i = 0; i < places.size(); ++i) {
    const double run = line.stations[i] - line.stations[first];
    if (line.survey.electrodes[i].remote) continue;
    if (!(std::abs(places[i].x - places[first].x - run) < 0.1 * std::abs(run) + slack)) return places;
    planned[i].x = places[first].x + run;
  }
  return planned;
}

/// A-MN and MN-B see a body from opposite sides, and one picture of both would be a chequerboard. So a line with many
/// of each becomes two.
std::vector<SurveyLine> splitByDirection(const SurveyLine& line, const std::vector<SpacePoint>& places) {
  std::vector<SurveyLine> parts(2, line);
  for (SurveyLine& part : parts) {
    part.name += &part == parts.data() ? " A-MN" : " MN-B";
    part.rows.clear();
    part.survey.readings.clear();
  }
  std::size_t before = 0;
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    const ArrayShape shape = arrayGeometry(line.survey.electrodes, places, line.survey.readings[i]).shape;
    before += shape == ArrayShape::PoleBefore ? 1 : 0;
    SurveyLine& part = parts[shape == ArrayShape::PoleAfter ? 1 : 0];
    part.rows.push_back(line.rows[i]);
    part.survey.readings.push_back(line.survey.readings[i]);
  }
  return 10 * std::min(before, parts[1].rows.size()) > line.rows.size() ? parts : std::vector{line};
}

LineSection pseudosectionOf(const SurveyLine& line, const std::vector<SpacePoint>& places,
                            const std::vector<NamedValues>& fields, const PseudosectionOptions& options) {
  const std::vector<PlottingPoint> points = plottingPoints(line.survey, places, options);
  std::vector<double> stations;
  double top = -kInfinity;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (!line.survey.electrodes[i].remote) stations.push_back(places[i].x);
  }
  for (const PlottingPoint& point : points) top = std::fmax(top, line.survey.terrain.elevationAt(point.distance));
  if (!std::isfinite(top))
    throw InputError(msg::tr("no reading has both its current and its potential electrodes on the line"));
  // Surveyed positions scatter the levels a little; planned ones do not.
  PseudoCells cells = pseudoCells(points, Terrain({{0, top}}), onRegularSteps(stations, 1e-6) ? 1e-4 : 0.03);
  LineSection section{line.name, line.path, cells.cells};
  for (const NamedValues& field : fields)
    section.fields.push_back({field.name, cells.medians(line.gather(field.values))});
  NamedValues& counts = section.fields.emplace_back(NamedValues{"readings"});
  for (const std::vector<std::size_t>& members : cells.members)
    counts.values.push_back(static_cast<double>(members.size()));
  return section;
}

void reportSoundings(Report& report, const std::vector<ApparentCurve>& curves, const NamedValues& field,
                     const Units& units) {
  constexpr std::size_t kPerPlot = 6;
  constexpr std::size_t kMostCurves = 60;
  const std::size_t stride = curves.size() / (kMostCurves + 1) + 1;
  Figure figure;
  for (std::size_t i = 0; i < curves.size(); i += stride) {
    if (figure.empty() || figure.back().series.size() == kPerPlot)
      figure.push_back(
          {.title = QObject::tr("Sounding curves"),
           .x = {QObject::tr("AO or AB/2 (m)"), true},
           .y = {fieldCaption(field.name, units), ColourScale::forField(field.name, field.values).logarithmic}});
    const ApparentCurve& curve = curves[i];
    const char* shape = curve.shape == ArrayShape::PoleBefore  ? "A-MN"
                        : curve.shape == ArrayShape::PoleAfter ? "MN-B"
                                                               : "A-MN-B";
    Series& series = figure.back().series.emplace_back(
        Series{.name = QString("%1 m, %2").arg(std::round(curve.centre * 10) / 10).arg(shape),
               .x = curve.offsets,
               .mark = Mark::LineAndDots});
    for (const std::size_t reading : curve.readings) series.y.push_back(field.values[reading]);
  }
  if (stride > 1) report.addText(QObject::tr("One sounding curve in %1 is drawn.").arg(stride));
  for (const Plot& plot : figure) report.addFigure({plot});
}

}  // namespace

Description PseudosectionAlgorithm::describe() const {
  return {.id = "pseudosection",
          .title = QObject::tr("Pseudosection"),
          .group = Group::Sections,
          .tags = QObject::tr("apparent resistivity,IP,sounding curve,gradient sounding"),
          .summary = QObject::tr("Draws readings by position and offset, with the sounding curve of each point."),
          .help = QObject::tr(
              "Use it to look over the data before inversion. It is not a true section: its top is level, its ordinate "
              "(m) is a convention, and its shapes depend on the array.\n\n"
              "The median depth of investigation suits any array. The other ordinates are those of gradient sounding, "
              "by AO for three electrodes and AB/2 for four, so that a mixture is spliced where their offsets meet. "
              "Readings that fall on one place give their median. IP is drawn too where there is any.\n\n"
              "Three-electrode and symmetric readings give sounding curves in the report; mid-gradient and dipole "
              "readings do not.")};
}

void PseudosectionAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  parameters.field("FIELD", QObject::tr("Value field"), "rhoa");
  parameters.choice("ORDINATE", QObject::tr("Ordinate"), ordinateNames());
  defineLine(parameters);
  parameters.number("LAMBDA", QObject::tr("λ of the square-root ordinate"), PseudosectionOptions().lambda, 1e-3)
      .advanced();
  parameters
      .choice("POSITION", QObject::tr("Plotting position"),
              {QObject::tr("As suits the array"), QObject::tr("Middle of MN"), QObject::tr("Midway from A to O")})
      .advanced();
  defineElevations(parameters, "ELECTRODES");
  parameters.targetCrs();
  parameters.outputLayer("CELLS", QObject::tr("Pseudosection cells"));
  parameters.outputRaster("SECTION", QObject::tr("Pseudosection"));
  parameters.outputReport();
}

void PseudosectionAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  const QString field = inputs.text("FIELD").toLower();
  const SurveyLayers survey = surveyOf(run, {.needsValues = field == "rhoa"});
  if (!holdsValues(field))
    throw InputError(
        msg::tr("FIELD cannot be \"%1\", which cells use for their geometry; copy it under another name", field));
  std::vector<NamedValues> fields{
      {field, field == "rhoa" ? survey.apparentResistivity() : survey.layer.numbers(field)}};
  if (std::isnan(median(fields.front().values)))
    throw InputError(msg::tr("the field \"%1\" is NULL in every reading; choose another FIELD", field));
  if (std::vector<double> ip = survey.layer.numbersIfPresent("ip"); field != "ip" && std::isfinite(median(ip)))
    fields.push_back({"ip", std::move(ip)});
  const PseudosectionOptions options{inputs.choice<Ordinate>("ORDINATE"), inputs.choice<Abscissa>("POSITION"),
                                     inputs.number("LAMBDA")};

  const QString ordinate = options.ordinate == Ordinate::MedianDepth ? QObject::tr("Median depth (m)")
                                                                     : ordinateNames().value(inputs.choice("ORDINATE"));
  const Units units = unitsOf(survey.layer);

  std::vector<LineSection> sections;
  std::vector<SurveyLine> lines;
  QString shown = inputs.text("LINE").trimmed();
  for (const SurveyLine& whole : survey.lines) {
    const std::vector<SurveyLine> parts = splitByDirection(whole, measuredPlaces(whole));
    if (parts.size() > 1)
      run.notes().inform(msg::tr("line %1 was read both ways, and is drawn as the lines \"%2\" and \"%3\"", whole.name,
                                 parts[0].name, parts[1].name));
    if (shown == whole.name) shown = parts[0].name;
    lines.insert(lines.end(), parts.begin(), parts.end());
  }
  for (const SurveyLine& line : lines) {
    run.progress(sections.size(), lines.size()).set(0);
    const std::vector<SpacePoint> places = measuredPlaces(line);
    sections.push_back(onLine(line.name, [&] { return pseudosectionOf(line, places, fields, options); }));
    sections.back().ordinate = ordinate;
    const std::vector<double>& values = sections.back().values(field);
    if (const auto negative = std::ranges::count_if(values, [](double value) { return value <= 0; });
        negative > 0 && field.startsWith("rho"))
      run.notes().warn(msg::tr("line %1: %2 cell(s) are not positive, and are blank on the logarithmic colour scale",
                               line.name, negative));
    if (!outputs.wants("REPORT")) continue;
    outputs.report().addHeading(QObject::tr("Line %1").arg(line.name));
    Figure figure;
    for (const NamedValues& own : fields) {
      figure.push_back(levelSectionPlot(sections.back().cells, sections.back().values(own.name), own.name, ordinate));
      figure.back().title = figure.back().scaleLabel = fieldCaption(own.name, units);
    }
    outputs.report().addFigure(figure);
    const std::vector<ApparentCurve> curves = soundingCurves(line.survey, places);
    if (curves.empty()) outputs.report().addText(QObject::tr("These readings give no sounding curves."));
    for (const NamedValues& own : fields)
      reportSoundings(outputs.report(), curves, {own.name, line.gather(own.values)}, units);
  }
  if (outputs.wants("SECTION"))
    outputs.setRaster("SECTION", sectionRaster(chooseLine(sections, shown), {field}, outputs.target(survey.frame)),
                      field);
  OutputLayer cells = cellsLayer(sections);
  cells.setTexts("ordinate", std::vector(cells.size(), ordinate));
  cells.setTexts("ip_unit", std::vector(cells.size(), units.ip));
  outputs.setLayer("CELLS", std::move(cells), survey.frame, Style::values(field));
}

}  // namespace geoelectric
