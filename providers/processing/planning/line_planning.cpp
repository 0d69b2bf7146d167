#include "providers/processing/planning/line_planning.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"
#include "providers/layers/placing.h"
#include "providers/processing/planning/plan_outputs.h"
#include "providers/processing/planning/site_inputs.h"

namespace geoelectric {
namespace {

/// From a field called line or name where those are distinct, else L1, L2 …
std::vector<QString> routeNames(const InputLayer& layer, const Routes& routes) {
  const std::vector<QString> given = layer.textsIfPresent(layer.has("line") ? "line" : "name");
  std::vector<QString> names;
  for (const std::size_t row : routes.rows) names.push_back(given[row]);
  if (std::ranges::none_of(names, &QString::isEmpty) && groupRows(names).size() == names.size()) return names;
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = QString("L%1").arg(i + 1);
  return names;
}

void predictSignals(Run& run, PlannedLine& line) {
  const double signal = 1000 * run.inputs().number("CURRENT") * run.inputs().number("RESISTIVITY");
  const double least = run.inputs().number("MIN_VOLTAGE");
  const std::vector<SpacePoint> flat = unrolledPlaces(line.field.survey);
  for (std::size_t i = 0; i < line.field.k.size(); ++i) {
    line.depths.push_back(medianDepth(flat, line.field.survey.readings[i]));
    line.voltages.push_back(signal / std::abs(line.field.k[i]));
    line.weak.push_back(line.voltages.back() < least);
  }
  if (const auto weak = std::count(line.weak.begin(), line.weak.end(), true); weak > 0)
    run.notes().warn(
        msg::tr("line %1: %2 reading(s) will be weaker than %3 mV; raise the current, or widen the potential dipole",
                line.name, weak, least));
}

void tellOfPlan(const PlannedLine& line, Notes& notes) {
  const FieldPlan& field = line.field;
  notes.warnAbout(line.name, field.warnings);
  QStringList numbers;
  for (const PlannedElectrode& electrode : field.leftOut) numbers << QString::number(electrode.number);
  if (!numbers.isEmpty())
    notes.warn(
        numbers.size() > 100
            ? msg::tr("line %1: electrode(s) %2 and more lie in an obstacle and are left out, with %3 reading(s)",
                      line.name, numbers.mid(0, 100).join(", "), field.lostReadings)
            : msg::tr("line %1: electrode(s) %2 lie in an obstacle and are left out, with %3 reading(s)", line.name,
                      numbers.mid(0, 100).join(", "), field.lostReadings));
  for (std::size_t i = 0; i < field.plan.electrodes.size(); ++i) {
    if (std::isfinite(field.plan.electrodes[i].movedFrom))
      notes.warn(msg::tr("line %1: electrode %2 is %3", line.name, field.plan.electrodes[i].number, line.noteOn(i)));
  }
  if (const double error = quantile(field.remoteErrors, 1); error >= 0.01)
    notes.warn(
        msg::tr("line %1: taking the remote electrode as infinitely far would be wrong by up to %2 %; the k given here "
                "allows for its place",
                line.name, shortNumber(100 * error)));
  const double overrun =
      std::ranges::max(field.survey.electrodes, {},
                       [](const Electrode& electrode) { return electrode.remote ? -kInfinity : electrode.x; })
          .x -
      field.path.end();
  if (field.plan.points.empty() && overrun > 0.1 * field.plan.spacing)
    notes.warn(
        msg::tr("line %1: the electrodes run %2 m past the route's end; lower COUNT or SPACING, or lengthen the route",
                line.name, overrun));
}

}  // namespace

void defineRoute(Parameters& parameters) {
  parameters.layer("ROUTE", QObject::tr("Route"), compat::kLines)
      .help(QObject::tr("Each feature is a line, named by a field line or name."));
}

void defineLinePlanning(Parameters& parameters, double current) {
  defineSite(parameters);
  parameters.number("CURRENT", QObject::tr("Current (A)"), current, 1e-6);
  parameters.number("RESISTIVITY", QObject::tr("Expected resistivity (Ωm)"), 100, 1e-6);
  parameters.number("MIN_VOLTAGE", QObject::tr("Flag readings weaker than (mV)"), 1, 0).advanced();
  parameters
      .choice("OBSTACLE_RULE", QObject::tr("An electrode in an obstacle"),
              {QObject::tr("Moves if it can, else is left out"), QObject::tr("Is left out")})
      .advanced();
  parameters.add(new QgsProcessingParameterPoint("REMOTE", QObject::tr("Place of the remote electrode"), {}, true))
      .advanced();
  parameters.number("REMOTE_DISTANCE", QObject::tr("Or its distance from the line (m; 0 chooses)"), 0, 0, 2e5)
      .advanced();
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Planned readings"));
  parameters.outputLayer("OUTPUT_ELECTRODES", QObject::tr("Electrodes"));
  parameters.outputFile("SEQUENCE", QObject::tr("Sequence"), "CSV (*.csv)");
  parameters.outputFile("GPX", QObject::tr("Waypoints"), "GPX (*.gpx)");
  parameters.outputReport();
  parameters.outputNumber("READINGS", QObject::tr("Readings"));
  parameters.outputNumber("MOVES", QObject::tr("Moves of a current electrode"));
}

void planLines(Run& run, const std::function<Plan(double routeLength)>& makePlan) {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  const InputLayer layer = inputs.layer("ROUTE", msg::tr("route"));
  const Routes routes = readRoutes(layer, inputs.transforms());
  const std::vector<QString> names = routeNames(layer, routes);
  const PlanningSite planning = readSite(run, routes.frame);
  const FieldOptions options{
      .remote = inputs.has("REMOTE") ? std::optional(inputs.point("REMOTE", routes.frame)) : std::nullopt,
      .remoteDistance = inputs.number("REMOTE_DISTANCE"),
      .moveElectrodes = inputs.choice("OBSTACLE_RULE") == 0};
  std::vector<PlannedLine> lines;
  for (std::size_t i = 0; i < routes.paths.size(); ++i) {
    run.progress(i, routes.paths.size()).set(0);
    const LinePath& path = routes.paths[i];
    PlannedLine& line = lines.emplace_back(PlannedLine{.name = names[i]});
    line.field = onLine(line.name, [&] {
      return layOutPlan(makePlan(Tape(path, planning.site).length()), path, planning.site, options);
    });
    for (std::size_t e = 0; planning.ground && e < line.field.survey.electrodes.size(); ++e) {
      const Electrode& electrode = line.field.survey.electrodes[e];
      if (electrode.remote && std::isnan(planning.ground->elevationAt(path.pointAt(electrode.x, electrode.y))))
        run.notes().warn(msg::tr(
            "line %1: the remote electrode is outside the DEM, and is given the elevation of the line", line.name));
      if (std::isnan(electrode.z))
        planning.ground->require(path.pointAt(electrode.x),
                                 msg::tr("line %1: electrode %2", line.name, line.field.plan.electrodes[e].number));
    }
    predictSignals(run, line);
    tellOfPlan(line, run.notes());
    if (outputs.wants("REPORT")) reportPlan(outputs.report(), line);
  }
  const Plan& first = lines.front().field.plan;
  outputs.setValue("READINGS", static_cast<int>(first.readings.size()));
  outputs.setValue("MOVES", countMoves(first));
  if (!first.points.empty()) outputs.setValue("CONVENTIONAL_MOVES", countConventionalMoves(first));
  setPlanOutputs(run, routes.frame, planning.site, lines);
}

}  // namespace geoelectric
