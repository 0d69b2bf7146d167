#include "providers/processing/resistivity/inversion_parameters.h"

#include <cmath>

#include "providers/processing/resistivity/body_table.h"
#include "providers/processing/resistivity/relief_inputs.h"

namespace geoelectric {
namespace {

void defineErrors(Parameters& parameters) {
  parameters.number("RELATIVE_ERROR", QObject::tr("Relative error (fraction; 0.03 is 3 %)"), 0.03, 0)
      .help(QObject::tr("Used for readings without a value in the field error. Smaller errors give a sharper section, "
                        "and more false detail if they are too small."));
  parameters.number("ERROR_FLOOR", QObject::tr("Least error taken from the readings (fraction)"), 0.005, 0, 1)
      .advanced()
      .help(QObject::tr("Repeated readings can agree more closely than any 2.5D model can fit them."));
  parameters.flag("INVERT_IP", QObject::tr("Invert IP where the readings have it"), true).advanced();
  parameters.number("IP_RELATIVE_ERROR", QObject::tr("Relative error of IP (fraction)"), 0.03, 0).advanced();
  parameters.number("IP_ABSOLUTE_ERROR", QObject::tr("Absolute error of IP (mV/V, mrad or ms)"), 1, 0)
      .advanced()
      .help(QObject::tr("Added to the relative error, for readings without a value in the field ip_error."));
}

void defineModel(Parameters& parameters, bool hasBodies) {
  parameters.flag("ROBUST", QObject::tr("Robust data norm (for readings with outliers)"), false);
  parameters.flag("REJECT_OUTLIERS", QObject::tr("Leave out a few gross outliers"), true)
      .advanced()
      .help(QObject::tr("If the fit stalls because of a few readings that miss by over five errors, up to 1 % of the "
                        "readings are marked not valid, and the fit goes on without them."));
  parameters.flag("BLOCKY", QObject::tr("Blocky model (for sharp boundaries)"), false);
  parameters.number("VERTICAL_WEIGHT", QObject::tr("Vertical weight (below 1 favours layers)"), 1, 0.01, 100)
      .advanced();
  parameters.number("REGULARISATION", QObject::tr("Regularisation (0 finds it from the errors)"), 0, 0)
      .advanced()
      .help(
          QObject::tr("The weight of smoothness against misfit. 5 to 50 is usual; fix it to compare lines or dates."));
  parameters.number("IP_REGULARISATION", QObject::tr("Regularisation of IP (0 finds it from the errors)"), 0, 0)
      .advanced();
  parameters.number("MIN_RESISTIVITY", QObject::tr("Lowest resistivity (Ωm)"), kNoValue, 0).advanced();
  parameters.number("MAX_RESISTIVITY", QObject::tr("Highest resistivity (Ωm)"), kNoValue, 0).advanced();
  parameters.number("START_RESISTIVITY", QObject::tr("Starting resistivity (Ωm; 0 chooses)"), 0, 0).advanced();
  if (hasBodies) defineBodies(parameters, "BODIES", QObject::tr("Starting bodies")).advanced();
  parameters
      .number("MAX_DEPTH",
              hasBodies ? QObject::tr("Depth of the section (m; 0 chooses)")
                        : QObject::tr("Depth of the volume (m; 0 chooses)"),
              0, 0)
      .advanced();
  parameters.integer("CELLS_PER_SPACING", QObject::tr("Cells per electrode spacing"), 2, 1, 8).advanced();
  parameters.integer("MAX_ITERATIONS", QObject::tr("Most iterations"), 20, 1, 200).advanced();
}

}  // namespace

void defineInversion(Parameters& parameters, bool hasBodies) {
  defineErrors(parameters);
  defineModel(parameters, hasBodies);
  defineMemoryLimit(parameters);
}

void defineFitOutputs(Parameters& parameters) {
  parameters.outputLayer("OUTPUT", QObject::tr("Fitted readings"));
  parameters.outputReport();
  parameters.outputNumber("CHI2", QObject::tr("Chi-squared"));
  parameters.outputNumber("RMS", QObject::tr("RMS misfit (%)"));
  parameters.outputNumber("ITERATIONS", QObject::tr("Iterations"));
  parameters.outputNumber("IP_CHI2", QObject::tr("Chi-squared of IP"));
  parameters.outputText("STOP_REASON", QObject::tr("Why it stopped"));
}

InversionOptions inversionOptions(const Run& run) {
  const double highest = run.number("MAX_RESISTIVITY");
  return {.relativeError = run.number("RELATIVE_ERROR"),
          .chargeabilityRelativeError = run.number("IP_RELATIVE_ERROR"),
          .chargeabilityAbsoluteError = run.number("IP_ABSOLUTE_ERROR"),
          .fit = {.regularisation = run.number("REGULARISATION"),
                  .verticalWeight = run.number("VERTICAL_WEIGHT"),
                  .robust = run.flag("ROBUST"),
                  .blocky = run.flag("BLOCKY"),
                  .rejectOutliers = run.flag("REJECT_OUTLIERS"),
                  .maxIterations = run.integer("MAX_ITERATIONS")},
          .chargeabilityRegularisation = run.number("IP_REGULARISATION"),
          .lowestResistivity = std::fmax(run.number("MIN_RESISTIVITY"), 0),
          .highestResistivity = highest > 0 ? highest : kInfinity,
          .startResistivity = run.number("START_RESISTIVITY"),
          .depth = run.number("MAX_DEPTH"),
          .cellsPerSpacing = run.integer("CELLS_PER_SPACING"),
          .memoryLimit = memoryLimitOf(run)};
}

void announceFit(Notes& notes, const std::string& place, const SurveyFitSummary& summary) {
  const auto announce = [&](const char* quantity, const FitSummary& fit) {
    notes.inform(place, quantity, " reached χ² ", shortNumber(fit.chiSquared()), " in ", fit.iterations(),
                 " iteration(s), and stopped because ", describe(fit.stop));
  };
  announce("resistivity", summary.resistivity);
  if (summary.chargeability) announce("IP", *summary.chargeability);
  for (const std::string& warning : summary.warnings) notes.warn(place, warning);
}

void setFitValues(Run& run, const SurveyFitSummary& summary) {
  run.setValue("CHI2", summary.resistivity.chiSquared());
  run.setValue("RMS", summary.rms);
  run.setValue("ITERATIONS", summary.resistivity.iterations());
  run.setValue("IP_CHI2", summary.chargeability ? summary.chargeability->chiSquared() : kNoValue);
  run.setValue("STOP_REASON", QString(describe(summary.resistivity.stop)));
}

}  // namespace geoelectric
