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
  parameters.outputText("STOP_CODE",
                        QObject::tr("Why it stopped: fitted, start_fits, converged, stalled or iteration_limit"));
}

InversionOptions errorOptions(const Inputs& inputs) {
  InversionOptions options{.relativeError = inputs.number("RELATIVE_ERROR"),
                           .voltageError = inputs.number("VOLTAGE_ERROR") / 1000};
  if (!inputs.has("INVERT_IP")) return options;
  options.chargeabilityRelativeError = inputs.number("IP_RELATIVE_ERROR");
  options.chargeabilityAbsoluteError = inputs.number("IP_ABSOLUTE_ERROR");
  return options;
}

InversionOptions inversionOptions(const Inputs& inputs) {
  InversionOptions options = errorOptions(inputs);
  options.fit = {.regularisation = inputs.number("REGULARISATION"),
                 .verticalWeight = inputs.number("VERTICAL_WEIGHT"),
                 .robust = inputs.flag("ROBUST"),
                 .blocky = inputs.flag("BLOCKY"),
                 .rejectOutliers = inputs.flag("REJECT_OUTLIERS"),
                 .maxIterations = inputs.integer("MAX_ITERATIONS"),
                 .turnsRobust = inputs.flag("AUTO_ROBUST") && inputs.flag("REJECT_OUTLIERS")};
  if (inputs.has("IP_REGULARISATION")) options.chargeabilityRegularisation = inputs.number("IP_REGULARISATION");
  options.lowestResistivity = std::fmax(inputs.number("MIN_RESISTIVITY"), 0);
  if (const double highest = inputs.number("MAX_RESISTIVITY"); highest > 0) options.highestResistivity = highest;
  options.startResistivity = inputs.number("START_RESISTIVITY");
  options.depth = inputs.number("MAX_DEPTH");
  options.cellsPerSpacing = inputs.integer("CELLS_PER_SPACING");
  options.memoryLimit = memoryLimitOf(inputs);
  if (inputs.has("MEND_ELECTRODES") && !inputs.flag("MEND_ELECTRODES"))
    options.electrodeDefects = ElectrodeDefects::kName;
  return options;
}

void announceFit(const Speaker& say, const SurveyFitSummary& summary) {
  const auto announce = [&](const Message& quantity, const FitSummary& fit) {
    say(msg::tr("%1 reached χ² %2 in %3 iteration(s), and stopped because %4", quantity, shortNumber(fit.chiSquared()),
                fit.iterations(), describe(fit.stop)),
        Severity::Remark);
  };
  announce(msg::tr("resistivity"), summary.resistivity);
  say(msg::tr("the log misfit has a median of %1 % and a mean of %2 %, and the RMS misfit is %3 %",
              shortNumber(summary.medianMisfit), shortNumber(summary.meanMisfit), shortNumber(summary.rms)),
      Severity::Remark);
  const ExcessErrors& excess = summary.resistivity.excess;
  if (excess.noise > 0)
    say(msg::tr("the readings carry about %1 %2 of noise beyond their errors, so the weak ones were given less weight; "
                "χ² does not allow for that",
                shortNumber(1000 * excess.noise), summary.noiseInVolts ? "mV" : "mΩ"),
        Severity::Warning);
  if (excess.common > 0.005)
    say(msg::tr("a further %1 % of misfit is beyond any model of this kind, and was allowed for in the weights",
                shortNumber(100 * excess.common)),
        Severity::Remark);
  if (summary.chargeability) announce(msg::tr("IP"), *summary.chargeability);
  for (const Message& warning : summary.warnings) say(warning, Severity::Warning);
}

Speaker speakerFor(Notes& notes, const QString& line, const QString& time) {
  return [&notes, line, time](const Message& text, Severity severity) {
    notes.add(line.isEmpty()   ? text
              : time.isEmpty() ? aboutLine(line, text)
                               : msg::tr("line %1, %2: %3", line, time, text),
              severity);
  };
}

void setFitValues(Outputs& outputs, const SurveyFitSummary& summary) {
  outputs.setValue("CHI2", summary.resistivity.chiSquared());
  outputs.setValue("RMS", summary.rms);
  outputs.setValue("MEDIAN_MISFIT", summary.medianMisfit);
  outputs.setValue("MEAN_MISFIT", summary.meanMisfit);
  outputs.setValue("ITERATIONS", summary.resistivity.iterations());
  outputs.setValue("IP_CHI2", summary.chargeability ? summary.chargeability->chiSquared() : kNoValue);
  outputs.setValue("STOP_REASON", inEnglish(describe(summary.resistivity.stop)));
  outputs.setValue("STOP_CODE", QString(codeOf(summary.resistivity.stop)));
}

}  // namespace geoelectric
