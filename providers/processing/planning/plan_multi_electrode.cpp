#include "providers/processing/planning/plan_multi_electrode.h"

#include "algorithms/planning/multi_electrode.h"
#include "providers/processing/planning/line_planning.h"

namespace geoelectric {

Description PlanMultiElectrodeAlgorithm::describe() const {
  return {
      .id = "planmultielectrode",
      .title = QObject::tr("Plan multi-electrode line"),
      .group = Group::Planning,
      .tags = QObject::tr("ERT,Wenner,Schlumberger,dipole-dipole,pole-dipole,gradient,sequence,GPX"),
      .summary = QObject::tr("Lays out evenly spaced electrodes along a line, and the readings of a standard array."),
      .help = QObject::tr(
          "Use it for resistivity imaging with a multi-core cable, to about a sixth of the line's length in depth. "
          "Wenner has the strongest signal, dipole-dipole the best lateral detail, "
          "and multiple gradient suits a receiver with many channels. Reciprocals double the readings, and let the "
          "check estimate their errors.\n\n"
          "The first electrode stands at the route's start. With a DEM, the spacing (m) is taped along the ground "
          "unless you choose otherwise. An electrode in an obstacle is left out, and the others keep their numbers.\n\n"
          "You get labelled electrodes, the readings in field order, a CSV sequence, GPX waypoints and a printable "
          "report. Depths and voltages are those of uniform flat ground.")};
}

void PlanMultiElectrodeAlgorithm::define(Parameters& parameters) const {
  const MultiElectrodeOptions standard;
  defineRoute(parameters);
  parameters.choice("ARRAY", QObject::tr("Array"), arrayNames());
  parameters.number("SPACING", QObject::tr("Electrode spacing (m)"), standard.spacing, 0);
  parameters.integer("COUNT", QObject::tr("Electrodes (0 fills the route)"), 0, 0, 100000);
  parameters.flag("RECIPROCALS", QObject::tr("Add reciprocals"), false);
  parameters.integer("LEVELS", QObject::tr("Largest separation n"), standard.levels, 1, 10000).advanced();
  parameters.integer("WIDEST_DIPOLE", QObject::tr("Widest dipole (spacings; 0 for no limit)"), 0, 0, 100000).advanced();
  parameters.integer("CHANNELS", QObject::tr("Receiver channels"), standard.channels, 0, 10000).advanced();
  defineLinePlanning(parameters, 0.2);
}

void PlanMultiElectrodeAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  const MultiElectrodeOptions options{.array = inputs.choice<ArrayKind>("ARRAY"),
                                      .spacing = inputs.number("SPACING"),
                                      .count = inputs.integer("COUNT"),
                                      .levels = inputs.integer("LEVELS"),
                                      .widestDipole = inputs.integer("WIDEST_DIPOLE"),
                                      .channels = inputs.integer("CHANNELS"),
                                      .reciprocals = inputs.flag("RECIPROCALS")};
  planLines(run, [&](double length) { return planMultiElectrode(length, options); });
}

QStringList arrayNames() {
  return {QObject::tr("Wenner"),      QObject::tr("Wenner-Schlumberger"), QObject::tr("Dipole-dipole"),
          QObject::tr("Pole-dipole"), QObject::tr("Pole-pole"),           QObject::tr("Multiple gradient")};
}

}  // namespace geoelectric
