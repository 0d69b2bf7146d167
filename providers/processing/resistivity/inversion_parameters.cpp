#include "providers/processing/resistivity/inversion_parameters.h"

#include <cmath>

#include "providers/processing/resistivity/body_table.h"
#include "providers/processing/resistivity/terrain_inputs.h"

namespace geoelectric {

void defineErrors(Parameters& parameters, bool withIp) {
  parameters.number("RELATIVE_ERROR", QObject::tr("Relative error (fraction; 0.03 is 3 %)"), 0.03, 0)
      .help(QObject::tr("Used for readings without a value in the field error. Smaller errors give a sharper section, "
                        "and more false detail if they are too small."));
  parameters.number("ERROR_FLOOR", QObject::tr("Least error taken from the readings (fraction)"), 0.005, 0, 1)
      .advanced()
      .help(QObject::tr("Repeated readings can agree more closely than any 2.5D model can fit them."));
  parameters.number("VOLTAGE_ERROR", QObject::tr("Error of a voltage (mV)"), 0.01, 0)
      .advanced()
      .optional()
      .help(QObject::tr("Raises the error of a weak reading, where the field voltage (V) or current (A) tells its "
                        "strength. A robust fit finds any greater noise by itself."));
  if (!withIp) return;
  parameters.flag("INVERT_IP", QObject::tr("Invert IP where the readings have it"), true).advanced();
  parameters.number("IP_RELATIVE_ERROR", QObject::tr("Relative error of IP (fraction)"), 0.03, 0).advanced();
  parameters.number("IP_ABSOLUTE_ERROR", QObject::tr("Absolute error of IP (mV/V, mrad or ms)"), 1, 0)
      .advanced()
      .help(QObject::tr("Added to the relative error, for readings without a value in the field ip_error."));
}

void defineModel(Parameters& parameters, InvertedGround ground) {
  parameters.flag("ROBUST", QObject::tr("Robust data norm (for readings with outliers)"), false);
  parameters.flag("AUTO_ROBUST", QObject::tr("Take the robust norm if outliers stall the fit"), true)
      .advanced()
      .optional();
  parameters.flag("REJECT_OUTLIERS", QObject::tr("Leave out gross outliers"), true)
      .advanced()
      .help(QObject::tr("Readings that no plausible model comes near, or that are mostly noise, are marked not valid, "
                        "and the fit goes on without them. As a rule four fifths of all readings are kept. With this "
                        "off, every reading counts in full unless you tick the robust norm."));
  if (ground != InvertedGround::Volume) {
    parameters.flag("MEND_ELECTRODES", QObject::tr("Fit with the true places of swapped or misplaced electrodes"), true)
        .advanced()
        .optional()
        .help(QObject::tr("They are named in any case, and your layer of electrodes is never changed."));
  }
  parameters.flag("BLOCKY", QObject::tr("Blocky model (for sharp boundaries)"), false);
  parameters.number("VERTICAL_WEIGHT", QObject::tr("Vertical weight (below 1 favours layers)"), 1, 0.01, 100)
      .advanced();
  parameters.number("REGULARISATION", QObject::tr("Regularisation (0 finds it from the errors)"), 0, 0)
      .advanced()
      .help(
          QObject::tr("The weight of smoothness against misfit. 5 to 50 is usual; fix it to compare lines or dates."));
  if (ground != InvertedGround::Dates)
    parameters.number("IP_REGULARISATION", QObject::tr("Regularisation of IP (0 finds it from the errors)"), 0, 0)
        .advanced();
  parameters.number("MIN_RESISTIVITY", QObject::tr("Lowest resistivity (Ωm)"), kNoValue, 0).advanced();
  parameters.number("MAX_RESISTIVITY", QObject::tr("Highest resistivity (Ωm)"), kNoValue, 0).advanced();
  parameters.number("START_RESISTIVITY", QObject::tr("Starting resistivity (Ωm; 0 chooses)"), 0, 0).advanced();
  if (ground == InvertedGround::Line) defineBodies(parameters, "BODIES", QObject::tr("Starting bodies")).advanced();
  parameters
      .number("MAX_DEPTH",
              ground != InvertedGround::Volume ? QObject::tr("Depth of the section (m; 0 chooses)")
                                               : QObject::tr("Depth of the volume (m; 0 chooses)"),
              0, 0)
      .advanced();
  parameters.integer("CELLS_PER_SPACING", QObject::tr("Cells per electrode spacing"), 2, 1, 8).advanced();
  parameters.integer("MAX_ITERATIONS", QObject::tr("Most iterations"), 20, 1, 200).advanced();
  defineMemoryLimit(parameters);
}

void defineSurveyTime(Parameters& parameters) {
  parameters.text("TIME", QObject::tr("Date, of a line that was surveyed several times")).advanced();
}

void defineCorrectedElectrodes(Parameters& parameters) {
  parameters.outputLayer("OUTPUT_ELECTRODES", QObject::tr("Electrodes as the readings place them")).skippedByDefault();
}

void defineFitOutputs(Parameters& parameters) {
  parameters.outputLayer("OUTPUT", QObject::tr("Fitted readings"));
  parameters.outputReport();
  parameters.outputNumber("CHI2", QObject::tr("Chi-squared"));
  parameters.outputNumber("RMS", QObject::tr("RMS misfit (%)"));
  parameters.outputNumber("ITERATIONS", QObject::tr("Iterations"));
  parameters.outputNumber("IP_CHI2", QObject::tr("Chi-squared of IP"));
  parameters.outputText("STOP_REASON", QObject::tr("Why it stopped"));
  parameters.outputNumber("MEDIAN_MISFIT", QObject::tr("Median absolute log misfit (%)"));
  parameters.outputNumber("MEAN_MISFIT", QObject::tr("Mean absolute log misfit (%)"));
}

InversionOptions errorOptions(const Run& run) {
  InversionOptions options{.relativeError = run.number("RELATIVE_ERROR"),
                           .voltageError = run.number("VOLTAGE_ERROR") / 1000};
  if (!run.has("INVERT_IP")) return options;
  options.chargeabilityRelativeError = run.number("IP_RELATIVE_ERROR");
  options.chargeabilityAbsoluteError = run.number("IP_ABSOLUTE_ERROR");
  return options;
}

InversionOptions inversionOptions(const Run& run) {
  InversionOptions options = errorOptions(run);
  options.fit = {.regularisation = run.number("REGULARISATION"),
                 .verticalWeight = run.number("VERTICAL_WEIGHT"),
                 .robust = run.flag("ROBUST"),
                 .blocky = run.flag("BLOCKY"),
                 .rejectOutliers = run.flag("REJECT_OUTLIERS"),
                 .maxIterations = run.integer("MAX_ITERATIONS"),
                 .turnsRobust = run.flag("AUTO_ROBUST") && run.flag("REJECT_OUTLIERS")};
  if (run.has("IP_REGULARISATION")) options.chargeabilityRegularisation = run.number("IP_REGULARISATION");
  options.lowestResistivity = std::fmax(run.number("MIN_RESISTIVITY"), 0);
  if (const double highest = run.number("MAX_RESISTIVITY"); highest > 0) options.highestResistivity = highest;
  options.startResistivity = run.number("START_RESISTIVITY");
  options.depth = run.number("MAX_DEPTH");
  options.cellsPerSpacing = run.integer("CELLS_PER_SPACING");
  options.memoryLimit = memoryLimitOf(run);
  if (run.has("MEND_ELECTRODES") && !run.flag("MEND_ELECTRODES")) options.electrodeDefects = ElectrodeDefects::kName;
  return options;
}

void announceFit(Notes& notes, const std::string& place, const SurveyFitSummary& summary) {
  const auto announce = [&](const char* quantity, const FitSummary& fit) {
    notes.inform(place, quantity, " reached χ² ", shortNumber(fit.chiSquared()), " in ", fit.iterations(),
                 " iteration(s), and stopped because ", describe(fit.stop));
  };
  announce("resistivity", summary.resistivity);
  notes.inform(place, "the log misfit has a median of ", shortNumber(summary.medianMisfit), " % and a mean of ",
               shortNumber(summary.meanMisfit), " %, and the RMS misfit is ", shortNumber(summary.rms), " %");
  const ExcessErrors& excess = summary.resistivity.excess;
  if (excess.noise > 0) {
    notes.warn(place, "the readings carry about ", shortNumber(1000 * excess.noise),
               summary.noiseInVolts ? " mV" : " mΩ",
               " of noise beyond their errors, so the weak ones were given less weight; χ² does not allow for that");
  }
  if (excess.common > 0.005)
    notes.inform(place, "a further ", shortNumber(100 * excess.common),
                 " % of misfit is beyond any model of this kind, and was allowed for in the weights");
  if (summary.chargeability) announce("IP", *summary.chargeability);
  for (const std::string& warning : summary.warnings) notes.warn(place, warning);
}

void setFitValues(Run& run, const SurveyFitSummary& summary) {
  run.setValue("CHI2", summary.resistivity.chiSquared());
  run.setValue("RMS", summary.rms);
  run.setValue("MEDIAN_MISFIT", summary.medianMisfit);
  run.setValue("MEAN_MISFIT", summary.meanMisfit);
  run.setValue("ITERATIONS", summary.resistivity.iterations());
  run.setValue("IP_CHI2", summary.chargeability ? summary.chargeability->chiSquared() : kNoValue);
  run.setValue("STOP_REASON", QString(describe(summary.resistivity.stop)));
}

}  // namespace geoelectric
