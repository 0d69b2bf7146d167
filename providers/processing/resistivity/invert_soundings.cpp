#include "providers/processing/resistivity/invert_soundings.h"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "algorithms/core/parallel.h"
#include "algorithms/resistivity/line/stretches.h"
#include "algorithms/survey/spacing.h"
#include "providers/layers/survey_times.h"
#include "providers/processing/resistivity/inversion_parameters.h"
#include "providers/processing/resistivity/inverted_sounding.h"
#include "providers/processing/sections/section_parameters.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

std::vector<FixedLayer> fixedLayers(const Inputs& inputs) {
  const std::vector<double> table = inputs.numbers("FIXED");
  if (table.size() % 4 != 0)
    throw InputError(msg::tr(
        "FIXED holds %1 numbers; give four for each layer: its number, Ωm, thickness and mV/V, with 0 for a free value",
        table.size()));
  std::vector<FixedLayer> fixed;
  for (std::size_t i = 0; i < table.size(); i += 4) {
    if (table[i] != std::floor(table[i]) || std::abs(table[i]) > 1000)
      throw InputError(msg::tr("FIXED names layer %1; count the layers from 1 at the top", table[i]));
    fixed.push_back({static_cast<int>(table[i]), table[i + 1], table[i + 2], table[i + 3]});
  }
  return fixed;
}

void warnOfRoughGround(const InvertedSounding& sounding, Notes& notes) {
  const Terrain& terrain = sounding.line->survey.terrain;
  const std::vector<double> distances = nearDistances(sounding.survey.electrodes);
  const auto [from, to] = std::ranges::minmax(distances);
  double worst = 0;
  for (const double x : distances) {
    const double even = std::lerp(terrain.elevationAt(from), terrain.elevationAt(to), (x - from) / (to - from));
    worst = std::max(worst, std::abs(terrain.elevationAt(x) - even));
  }
  if (worst > 0.02 * (to - from))
    notes.warn(
        msg::tr("sounding %1: the ground departs from an even slope by %2 m under the spread, which may change its "
                "long readings by about %3 %; layers cannot allow for that, but the 2.5D inversion can",
                sounding.name, shortNumber(worst), std::lround(200 * worst / (to - from))));
}

void addSoundings(Run& run, SurveyLayers& survey, const SurveyLine& line, std::vector<InvertedSounding>& soundings) {
  const InvertedLine whole =
      measuredLine(survey, line, run.inputs().number("ERROR_FLOOR"), run.inputs().flag("INVERT_IP"), run.notes());
  const std::vector<SoundingGroup> groups = findSoundings(line.survey);
  std::size_t taken = 0;
  for (const std::size_t row : line.rows) survey.mark(row, Reason::NoSounding);
  for (const SoundingGroup& group : groups) {
    const QString place = QString::number(std::round(1000 * group.distance) / 1000 + 0.0, 'g', 9);
    InvertedSounding& sounding = soundings.emplace_back(
        InvertedSounding{.name = groups.size() == 1 ? line.name : QString("%1 at %2 m").arg(line.name, place),
                         .line = &line,
                         .distance = group.distance,
                         .survey = resistivity::partOf(line.survey, group.readings),
                         .unit = whole.unit});
    for (const int i : group.readings) {
      sounding.rows.push_back(line.rows[i]);
      survey.mark(line.rows[i], Reason::None);
      for (const auto column : kMeasuredColumns) {
        if (!(whole.measured.*column).empty()) (sounding.measured.*column).push_back((whole.measured.*column)[i]);
      }
    }
    taken += group.readings.size();
    warnOfRoughGround(sounding, run.notes());
  }
  if (taken < line.rows.size())
    run.notes().warn(msg::tr(
        "line %1: %2 of %3 readings belong to no sounding of three spacings or more about one place, and are not used",
        line.name, line.rows.size() - taken, line.rows.size()));
}

/// One sounding that cannot be inverted does not stop the others.
void invertAllSoundings(Run& run, SurveyLayers& survey, const SoundingOptions& options,
                        std::vector<InvertedSounding>& soundings) {
  std::vector<Message> failures(soundings.size());
  std::atomic<int> done = 0;
  const Progress progress = run.progress();
  parallelFor(soundings.size(), [&](std::size_t i) {
    try {
      soundings[i].summary = invertSounding(soundings[i].survey, soundings[i].measured, options, progress.part(0, 0));
    } catch (const InputError& error) {
      failures[i] = msg::tr("sounding %1: %2", soundings[i].name, error.message());
    }
    progress.set(++done / static_cast<double>(soundings.size()));
  });
  if (std::ranges::none_of(failures, &Message::empty)) throw InputError(failures.front());
  for (std::size_t i = 0; i < soundings.size(); ++i) {
    if (failures[i].empty()) continue;
    run.notes().warn(failures[i]);
    for (const std::size_t row : soundings[i].rows) survey.mark(row, Reason::SoundingFailed);
  }
  std::erase_if(soundings, [](const InvertedSounding& sounding) { return sounding.summary.layers.empty(); });
}

void announceSounding(Notes& notes, const SurveyLayers& survey, const InvertedSounding& sounding) {
  const SoundingSummary& summary = sounding.summary;
  notes.inform(msg::tr("sounding %1: %2 layer(s) fit it to %3 % RMS", sounding.name, summary.layers.size(),
                       shortNumber(summary.rms)));
  for (std::size_t i = 0; i < sounding.rows.size(); ++i) {
    const SpreadSize& spread = summary.readings[i].spread;
    if (spread.inverted)
      notes.warn(
          msg::tr("sounding %1: %2 has MN/2 %3 m and AB/2 %4 m; MN must be shorter than AB, so check whether they are "
                  "exchanged",
                  sounding.name, survey.layer.label(sounding.rows[i]), spread.halfMn, spread.spacing));
  }
  for (const Message& warning : summary.warnings) notes.warn(msg::tr("sounding %1: %2", sounding.name, warning));
}

}  // namespace

Description InvertSoundingsAlgorithm::describe() const {
  return {.id = "invertsoundings",
          .title = QObject::tr("Invert soundings"),
          .group = Group::Resistivity,
          .tags = QObject::tr(
              "VES,1D,Schlumberger,Wenner,three-electrode,gradient sounding,layers,equivalence,groundwater"),
          .summary = QObject::tr("Finds the level layers that explain each sounding, and how far they can vary."),
          .help = QObject::tr(
              "Use it on Schlumberger, Wenner and three-electrode soundings, with or without IP, where the ground is "
              "layered. A line with several middles, such as a gradient sounding, gives a sounding at each. It finds "
              "the fewest layers that fit, or the number that you give, or a smooth model, and fits the shift of each "
              "MN with them.\n\n"
              "The layers hold rho (Ωm), ip, top and thickness (m), each with the low and high end of the models that "
              "fit as well. An end that the readings do not bound is 0 or NULL. A thin layer has a wide range; fix a "
              "value that a borehole gives, and the others narrow. Soundings along a route make a section.\n\n"
              "A sounding is called doubtful if its shifts are implausible, or if no layers come near its curve. The "
              "ranges hold only for level layers of that number: ground that changes sideways gives false layers.")};
}

void InvertSoundingsAlgorithm::define(Parameters& parameters) const {
  defineSurvey(parameters);
  defineElevations(parameters, "ELECTRODES");
  defineErrors(parameters);
  parameters.integer("LAYER_COUNT", QObject::tr("Number of layers (0 finds the fewest that fit)"), 0, 0, 12);
  parameters.flag("SMOOTH", QObject::tr("Smooth model of many thin layers"), false);
  const QStringList headers{QObject::tr("Layer"), QObject::tr("Resistivity (Ωm)"), QObject::tr("Thickness (m)"),
                            QObject::tr("IP (mV/V)")};
  parameters.add(new QgsProcessingParameterMatrix("FIXED", QObject::tr("Fixed values"), 1, false, headers, {}, true))
      .help(QObject::tr("Four numbers for each layer that is known: its number from 1 at the top, its resistivity, "
                        "thickness and chargeability. 0 leaves a value free. They hold for every sounding."));
  parameters.flag("FIT_SHIFTS", QObject::tr("Fit the shifts between MN segments"), true).advanced();
  parameters.flag("REJECT_OUTLIERS", QObject::tr("Leave out gross outliers"), true).advanced();
  defineSurveyTime(parameters);
  defineLine(parameters);
  defineBlanking(parameters);
  parameters.targetCrs();
  parameters.outputLayer("LAYERS", QObject::tr("Layers"));
  parameters.outputLayer("CELLS", QObject::tr("Inverted cells"));
  parameters.outputRaster("SECTION", QObject::tr("Inverted section")).skippedByDefault();
  parameters.outputLayer("OUTPUT", QObject::tr("Fitted readings"));
  parameters.outputReport();
  parameters.outputNumber("RMS", QObject::tr("RMS misfit (%)"));
  parameters.outputNumber("CHI2", QObject::tr("Chi-squared"));
}

void InvertSoundingsAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  Outputs& outputs = run.outputs();
  SoundingOptions options{errorOptions(inputs), inputs.integer("LAYER_COUNT"), inputs.flag("SMOOTH"),
                          inputs.flag("FIT_SHIFTS"), fixedLayers(inputs)};
  options.inversion.fit.rejectOutliers = inputs.flag("REJECT_OUTLIERS");
  validateSounding(options);
  SurveyLayers survey = surveyOf(run);
  std::vector<InvertedSounding> soundings;
  for (SurveyLine& line : survey.lines) {
    line = chooseTime(survey, line, inputs.text("TIME"), run.notes());
    onLine(line.name, [&] { addSoundings(run, survey, line, soundings); });
  }
  if (soundings.empty())
    throw InputError(
        msg::tr("the readings hold no sounding, which takes three spacings or more about one place; use \"Invert "
                "resistivity and IP\" for a profile"));
  invertAllSoundings(run, survey, options, soundings);
  for (const InvertedSounding& sounding : soundings) announceSounding(run.notes(), survey, sounding);

  const std::vector<LineSection> sections = soundingSections(soundings);
  if (outputs.wants("REPORT")) reportSoundings(outputs.report(), soundings, sections);
  if (outputs.wants("SECTION"))
    outputs.setRaster("SECTION", blankedSection(run, chooseLine(sections, inputs.text("LINE")), {"rho"}, survey.frame),
                      "rho");
  outputs.setLayer("LAYERS", soundingLayers(soundings), survey.frame, Style::markers("line"));
  OutputLayer cells = cellsLayer(sections);
  const auto withIp = std::ranges::find_if(soundings, &InvertedSounding::hasIp);
  cells.setTexts("ip_unit", std::vector(cells.size(), withIp == soundings.end() ? QString() : withIp->unit.name));
  outputs.setLayer("CELLS", std::move(cells), survey.frame, Style::values("rho"));
  outputs.setLayer("OUTPUT", soundingReadings(survey, soundings), survey.frame, Style::values("misfit"));
  outputs.setValue("RMS", soundings.front().summary.rms);
  outputs.setValue("CHI2", soundings.front().summary.chiSquared);
}

}  // namespace geoelectric
