#include "providers/processing/resistivity/body_table.h"

#include <algorithm>

#include "algorithms/survey/spacing.h"

namespace geoelectric {

Parameters::Entry defineBodies(Parameters& parameters, const QString& name, const QString& label) {
  const QStringList headers{QObject::tr("From (m)"),         QObject::tr("To (m)"),
                            QObject::tr("Top depth (m)"),    QObject::tr("Bottom depth (m)"),
                            QObject::tr("Resistivity (Ωm)"), QObject::tr("IP (mV/V)")};
  return parameters.add(new QgsProcessingParameterMatrix(name, label, 1, false, headers, {}, true))
      .help(
          QObject::tr("Six numbers for each body: from and to (horizontal distance along the line), top and bottom "
                      "(depth below the ground), resistivity and chargeability. A later body covers an earlier one."));
}

std::vector<SectionBody> readBodies(Run& run, const QString& name, const SurveyLayers& survey) {
  const std::vector<double> table = run.inputs().numbers(name);
  if (table.size() % 6 != 0)
    throw InputError(msg::tr(
        "%1 holds %2 numbers; give six for each body: from, to, top depth, bottom depth, Ωm and mV/V (0 for none)",
        name, table.size()));
  std::vector<SectionBody> bodies;
  for (std::size_t i = 0; i < table.size(); i += 6)
    bodies.push_back({table[i], table[i + 1], table[i + 2], table[i + 3], table[i + 4], table[i + 5]});
  validateBodies(bodies);
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    const auto crosses = [&](const SurveyLine& line) {
      if (line.isArea) return true;
      const auto [first, last] = std::ranges::minmax(nearDistances(line.survey.electrodes));
      return bodies[i].from < last && bodies[i].to > first;
    };
    if (std::ranges::none_of(survey.lines, crosses))
      run.notes().warn(
          msg::tr("body %1 of %2 lies beyond the electrodes; its distances count along the line", i + 1, name));
  }
  return bodies;
}

}  // namespace geoelectric
