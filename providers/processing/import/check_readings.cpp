#include "providers/processing/import/check_readings.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/spacing.h"
#include "providers/layers/crossing_notes.h"
#include "providers/layers/survey_times.h"
#include "providers/processing/import/check_decays.h"
#include "providers/processing/import/check_report.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// Leaves out of a line the readings that are not valid for some other cause than an earlier check.
void dropForeignInvalid(SurveyLayers& survey, SurveyLine& line) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    if (!survey.isValid(line.rows[i]) && !isCheckFlag(survey.reasons[line.rows[i]])) continue;
    survey.mark(line.rows[i], Reason::None);
    line.rows[kept] = line.rows[i];
    line.survey.readings[kept++] = line.survey.readings[i];
  }
  line.rows.resize(kept);
  line.survey.readings.resize(kept);
}

void flagReadings(Run& run, const SurveyLayers& survey, const SurveyLine& line, LineCheck& check) {
  const Inputs& inputs = run.inputs();
  const double reciprocalLimit = inputs.number("MAX_RECIPROCAL_ERROR");
  const double stackingLimit = inputs.number("MAX_STACKING_ERROR");
  const double spacing = line.isArea ? typicalSpacing(inPlan(nearPlaces(line.area())))
                                     : typicalStep(nearDistances(line.survey.electrodes));
  const double kLimit = inputs.number("MAX_K") > 0 ? inputs.number("MAX_K") : 1e5 * spacing;
  const bool flagsSign = inputs.flag("FLAG_NEGATIVE");
  std::vector<bool> failed;
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    std::vector<ReadingNote>& flags = check.flags.emplace_back();
    const double k = survey.k[line.rows[i]];
    const auto flagAbove = [&](Reason reason, double error, double limit) {
      if (error > limit) flags.emplace_back(reason, noteOf(reason, shortNumber(100 * error)));
    };
    flagAbove(Reason::ReciprocalError, check.pairing.reciprocalErrors[i], reciprocalLimit);
    flagAbove(Reason::RepeatError, check.pairing.repeatErrors[i], reciprocalLimit);
    flagAbove(Reason::StackingError, check.stacking[i], stackingLimit);
    if (flagsSign && !(k * survey.resistance[line.rows[i]] > 0)) flags.emplace_back(Reason::WrongSign);
    // A large k is the array's doing, not an electrode's.
    failed.push_back(!flags.empty());
    if (std::abs(k) > kLimit) flags.emplace_back(Reason::LargeFactor, noteOf(Reason::LargeFactor, shortNumber(k)));
  }

  const std::vector<int> found = findBadElectrodes(line.survey.readings, line.gather(survey.k), failed,
                                                   line.numbers.size(), inputs.number("BAD_ELECTRODE_SHARE"));
  std::set<double> bad;
  for (const double number : inputs.numbers("BAD_ELECTRODES")) {
    if (std::ranges::count(line.numbers, number) == 0)
      run.notes().warn(msg::tr("line %1 has no electrode %2, which BAD_ELECTRODES names", line.name, number));
    bad.insert(number);
  }
  for (const int index : found) {
    run.notes().warn(msg::tr("line %1: most readings of electrode %2 fail, so all of them are flagged", line.name,
                             line.numbers[index]));
    bad.insert(line.numbers[index]);
  }
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    for (const int index : line.survey.readings[i].electrodes()) {
      if (index != kAtInfinity && bad.contains(line.numbers[index]))
        check.flags[i].emplace_back(Reason::BadElectrode, noteOf(Reason::BadElectrode, line.numbers[index]));
    }
  }
}

void assignErrors(Run& run, const SurveyLine& line, const std::vector<double>& resistances, LineCheck& check) {
  check.model = fitErrorModel(check.pairing.reciprocals);
  if (!check.model) {
    // A row that was merely copied says nothing about the error.
    std::vector<ResistancePair> repeats = check.pairing.repeats;
    std::erase_if(repeats, [](const ResistancePair& pair) { return pair.first == pair.second; });
    check.model = fitErrorModel(repeats);
    run.notes().warn(check.model ? msg::tr("line %1 has too few reciprocal pairs for an error model; its repeats are "
                                           "used, which understate the error",
                                           line.name)
                                 : msg::tr("line %1 has too few reciprocal pairs for an error model; readings without "
                                           "an error get RELATIVE_ERROR, or their stacking error if that is larger",
                                           line.name));
  }
  const double least = run.inputs().number("MIN_ERROR");
  const double standard = run.inputs().number("RELATIVE_ERROR");
  for (std::size_t i = 0; i < resistances.size(); ++i) {
    double& error = check.errors[i];
    if (check.model && resistances[i] != 0) error = check.model->deviation(resistances[i]) / std::abs(resistances[i]);
    if (std::isnan(error)) error = std::fmax(standard, check.stacking[i]);
    error = std::max(error, least);
  }
}

}  // namespace

Description CheckReadingsAlgorithm::describe() const {
  return {.id = "checkreadings",
          .title = QObject::tr("Check readings"),
          .group = Group::Data,
          .tags = QObject::tr("quality,reciprocal,repeat,error model,filter,QC"),
          .summary = QObject::tr("Flags doubtful readings and estimates their errors, before inversion."),
          .help = QObject::tr(
              "Reciprocals and repeats are paired, and the model σ = a + b·|R| is fitted to their "
              "differences. It fills the field error, a fraction, which inversion uses as its weights. "
              "With fewer than ten pairs, readings keep their error or get the assumed one.\n\n"
              "A reading is flagged for a large reciprocal, repeat or stacking error, a large geometric "
              "factor, a negative apparent resistivity, or an electrode most of whose readings fail where those of "
              "other electrodes pass. "
              "Thresholds are fractions: 0.1 is 10 %. Each time of a repeated line is checked on its own.\n\n"
              "Where the readings have IP windows, a decay that is not smooth or changes sign is flagged too, and the "
              "report "
              "draws the decays. If over a fifth are bad, only their IP is set aside, with ip_valid false.\n\n"
              "Nothing is deleted: a flagged reading gets valid false and a note, and later steps pass "
              "over it. Checking again with other thresholds lifts earlier flags.\n\n"
              "It takes lines and areas, and names the lines whose elevations disagree where they cross.")};
}

void CheckReadingsAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  parameters.number("MAX_RECIPROCAL_ERROR", QObject::tr("Largest reciprocal or repeat error (fraction)"), 0.1, 0, 2);
  parameters.number("MAX_STACKING_ERROR", QObject::tr("Largest stacking error (fraction)"), 0.1, 0);
  parameters.number("MAX_K", QObject::tr("Largest geometric factor (m; 0 takes 100,000 spacings)"), 0, 0);
  parameters.flag("FLAG_NEGATIVE", QObject::tr("Flag negative apparent resistivity"), true);
  parameters.text("BAD_ELECTRODES", QObject::tr("Electrodes known to be bad (numbers, with commas)"));
  parameters
      .number("BAD_ELECTRODE_SHARE", QObject::tr("Share of failed readings that makes an electrode bad"), 0.5, 0, 1)
      .advanced();
  parameters.number("MIN_ERROR", QObject::tr("Least error (fraction)"), 0.01, 0, 1)
      .advanced()
      .help(QObject::tr("Reciprocals do not show errors of position or of the 2D model."));
  parameters.number("RELATIVE_ERROR", QObject::tr("Error assumed without a model (fraction)"), 0.03, 1e-4, 1)
      .advanced();
  defineDecayCheck(parameters);
  parameters.targetCrs();
  parameters.outputLayer("OUTPUT", QObject::tr("Checked readings"));
  parameters.outputReport();
  parameters.outputNumber("RECIPROCAL_PAIRS", QObject::tr("Reciprocal pairs"));
  parameters.outputNumber("FLAGGED", QObject::tr("Flagged readings"));
}

void CheckReadingsAlgorithm::compute(Run& run) const {
  Outputs& outputs = run.outputs();
  SurveyLayers survey = surveyOf(run, {.keepsInvalid = true, .takesAreas = true});
  warnOfCrossings(survey, run.notes());
  if (outputs.wants("REPORT")) reportLayout(outputs.report(), survey);
  const std::vector<double> stacking = survey.layer.numbersIfPresent("stacking_error");
  std::vector<double> errors = survey.layer.numbersIfPresent("error");
  std::vector<double> reciprocalErrors(survey.layer.size(), kNoValue);
  std::vector<double> repeatErrors = reciprocalErrors;
  // Each date is a survey of its own: the ground changes between them, and so do the contacts.
  std::vector<SurveyLine> lines;
  std::size_t datesOfFirst = 0;
  for (SurveyLine& whole : survey.lines) {
    dropForeignInvalid(survey, whole);
    for (auto& [time, line] : splitByTime(survey, whole)) {
      if (!time.isEmpty()) line.name += " (" + time + ')';
      lines.push_back(std::move(line));
    }
    if (datesOfFirst == 0) datesOfFirst = lines.size();
  }
  DecayCheck decays(run, survey);
  int pairsOfFirst = 0;
  int flaggedOfFirst = 0;
  for (const SurveyLine& line : lines) {
    run.progress().check();
    const std::vector<double> resistances = line.gather(survey.resistance);
    LineCheck check{.pairing = pairReadings(line.survey.readings, resistances),
                    .stacking = line.gather(stacking),
                    .errors = line.gather(errors)};
    flagReadings(run, survey, line, check);
    decays.check(line, check.flags);
    assignErrors(run, line, resistances, check);
    line.scatter(check.errors, errors);
    line.scatter(check.pairing.reciprocalErrors, reciprocalErrors);
    line.scatter(check.pairing.repeatErrors, repeatErrors);
    int flagged = 0;
    for (std::size_t i = 0; i < line.rows.size(); ++i) {
      if (check.flags[i].empty()) continue;
      survey.mark(line.rows[i], joinFlags(check.flags[i]));
      ++flagged;
    }
    run.notes().inform(msg::tr("line %1: %2 reciprocal pairs and %3 repeats; %4 of %5 readings are flagged", line.name,
                               check.pairing.reciprocals.size(), check.pairing.repeats.size(), flagged,
                               line.rows.size()));
    if (&line < lines.data() + datesOfFirst) {
      outputs.setValue("RECIPROCAL_PAIRS", pairsOfFirst += static_cast<int>(check.pairing.reciprocals.size()));
      outputs.setValue("FLAGGED", flaggedOfFirst += flagged);
    }
    if (!outputs.wants("REPORT")) continue;
    reportCheck(outputs.report(), survey, line, check);
    decays.report(line);
  }
  std::erase_if(survey.remarks, [](const auto& remark) { return isCheckFlag(remark.second.reason); });
  for (const auto& [row, defect] : decays.defects())
    survey.remarks.try_emplace(row, defect.reason, noteOf(Reason::Flagged, defect.text), false);
  OutputLayer output = survey.output();
  output.setNumbers("error", std::move(errors));
  output.setNumbers("reciprocal_error", std::move(reciprocalErrors));
  output.setNumbers("repeat_error", std::move(repeatErrors));
  decays.addFields(output);
  outputs.setLayer("OUTPUT", std::move(output), survey.frame, Style::values("rhoa"));
}

}  // namespace geoelectric
