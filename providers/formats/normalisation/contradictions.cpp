#include "providers/formats/normalisation/contradictions.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "providers/formats/layout.h"
#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

/// Two values that each reading should have alike.
struct Comparison {
  const char* subject;  ///< As in "the file's rhoa is 100"
  Message source;       ///< As in "k·R gives 214"
  Rounded stated;
  Rounded computed;
  bool restsOnPlaces = false;
  std::vector<bool> wrongSign;
};

/// The factors on which `implied` most likely rests. Programs measure along the ground, in a straight line or
/// horizontally, leave out a remote electrode or not, and instruments know only their even spacing.
std::vector<double> likeliestFactors(FileSurvey& survey, const Rounded& implied, std::vector<double> best) {
  const auto agreement = [&](const std::vector<double>& factors) {
    return agreementOf(implied / Rounded::exact(factors));
  };
  Agreement most = agreement(best);
  if (most.agreeing == most.compared) return best;
  std::vector layouts(3, filePlaces(survey));
  for (std::size_t i = 0; i < survey.electrodes.size(); ++i) {
    layouts[1][i].z = 0;
    if (!survey.electrodes[i].remote) layouts[2][i] = {static_cast<double>(i), 0, 0};
  }
  const bool ignored = survey.kIgnoresRemotes;
  for (const bool ignores : {ignored, true}) {
    survey.kIgnoresRemotes = ignores;
    for (const std::vector<SpacePoint>& places : layouts) {
      std::vector<double> factors = factorsAt(survey, places);
      if (const Agreement own = agreement(factors); own.agreeing > most.agreeing && own.holdsForMost()) {
        most = own;
        best = std::move(factors);
      }
    }
  }
  survey.kIgnoresRemotes = ignored;
  return best;
}

/// Files give rhoa the sign of k·R, its opposite, that of k or R alone, or none. The readings that break their file's
/// rule are wrong.
std::vector<bool> wrongSigns(const Rounded& rhoa, const Rounded& k, const Rounded& resistance) {
  std::vector<std::vector<bool>> breaches(5, std::vector<bool>(rhoa.values.size()));
  for (std::size_t i = 0; i < rhoa.values.size(); ++i) {
    const double product = k.values[i] * resistance.values[i];
    const std::array rules{product, -product, k.values[i], resistance.values[i], 1.0};
    for (std::size_t rule = 0; rule < rules.size(); ++rule) breaches[rule][i] = rhoa.values[i] * rules[rule] < 0;
  }
  return *std::ranges::min_element(
      breaches, {}, [](const std::vector<bool>& breach) { return std::count(breach.begin(), breach.end(), true); });
}

std::string listOfReadings(const std::vector<std::size_t>& rows) {
  constexpr std::size_t kMostListed = 10;
  std::string list;
  for (std::size_t i = 0; i < std::min(rows.size(), kMostListed); ++i) list += concat(i > 0 ? ", " : "", rows[i] + 1);
  return rows.size() > kMostListed ? list + " …" : list;
}

void noteDisagreement(FileSurvey& survey, const Comparison& pair, Contradictions remedy) {
  const Rounded ratios = pair.stated / pair.computed;
  const Agreement agreement = agreementOf(ratios);
  if (agreement.compared == 0) return;
  // A factor common to the whole file is no defect of one reading, and has a warning of its own.
  const double expected = agreement.holdsForMost() ? agreement.typical : 1;
  // A factor modelled on the terrain, or taken from other positions than the surveyed ones, differs with good reason.
  const bool isLoose =
      pair.restsOnPlaces && (hasElevations(survey) || (survey.isArea ? survey.onMap : liesInPlan(survey)));
  const bool isUsuallyExact = 10 * agreement.agreeing >= 9 * agreement.compared;
  std::vector<std::size_t> rows;
  std::size_t excluded = 0;
  for (std::size_t row = 0; row < ratios.values.size(); ++row) {
    if (survey.failures.contains(row)) continue;
    const double stated = pair.stated.values[row];
    const double computed = pair.computed.values[row];
    const bool isTurned = !pair.wrongSign.empty() && pair.wrongSign[row];
    if (!std::isfinite(stated + computed) || stated == 0 || (ratios.isNear(row, expected) && !isTurned)) continue;
    // A voltage too small for the file's digits is written as 0.
    if (computed == 0 && !survey.find(Column::Resistance)) continue;
    const double misfit = std::abs(std::log(std::abs(stated / computed / agreement.typical)));
    const bool isExcusable = isLoose && !isTurned && misfit < 1;
    if (isExcusable && !isUsuallyExact) continue;
    // A sheet filled in by hand has slips in its last digits, which matter no more than the noise does.
    const bool isSlight = survey.holdsSoundings && !isTurned && misfit < 0.05;
    const bool excludes =
        remedy == Contradictions::MarkNotValid && agreement.holdsForMost() && !isExcusable && !isSlight;
    ReadingNote& note = survey.notes[row];
    const Message finding =
        msg::tr("the file's %1 is %2, but %3 gives %4", pair.subject, stated, pair.source, computed * expected);
    note.text = note.text.empty() ? noteOf(Reason::Contradiction, finding) : note.text.then(finding);
    note.reason = Reason::Contradiction;
    note.excludes = note.excludes || excludes;
    excluded += excludes ? 1 : 0;
    rows.push_back(row);
  }
  if (rows.empty()) return;
  const Message outcome =
      excluded > 0 ? msg::tr("Each has a note, and %1 are marked not valid", excluded) : msg::tr("Each has a note");
  survey.warn(
      msg::tr("the file's %1 contradicts %2 in %3 of %4 readings (%5). %6; check their electrodes and values, or say "
              "with CONTRADICTIONS which value holds",
              pair.subject, pair.source, rows.size(), ratios.values.size(), listOfReadings(rows), outcome)
          .as(FileIssue::Contradiction));
}

}  // namespace

Message adviceOnRatio(const Rounded& ratios) {
  const Agreement agreement = agreementOf(ratios);
  const auto isAbout = [&](double ratio) {
    return std::abs(std::abs(std::log(agreement.typical)) - std::log(ratio)) < 0.02;
  };
  // Factors that were modelled on the terrain scatter a little.
  if (!agreement.holdsForMost() && logSpread(ratios.values) > 0.15)
    return msg::tr(
        "The ratio differs from reading to reading, so no spacing explains it; check which column is which, and "
        "the remote electrodes");
  if (isAbout(1e3) || isAbout(1e6))
    return msg::
        tr("That is the prefix of a unit, such as mΩ or mV; state the units in the headings, or set VOLTAGE_UNIT and "
           "CURRENT_UNIT")
            .as(FileIssue::RatioOfPrefix);
  if (isAbout(1 / 0.3048))
    return msg::tr("That is the ratio of feet and metres; if the positions are in feet, set SCALE to 0.3048");
  return msg::tr("If the spacing or its unit is wrong, multiply SCALE by that").as(FileIssue::RatioOfSpacing);
}

void noteContradictions(FileSurvey& survey, const std::vector<double>& flat, Contradictions remedy) {
  const Rounded signal = signalRatios(survey);
  const Rounded rhoa = roundedColumn(survey, Column::Rhoa);
  Rounded resistance = roundedColumn(survey, Column::Resistance);
  Rounded k = roundedColumn(survey, Column::K);

  noteDisagreement(survey, {"R", verbatim("U/I"), resistance, signal}, remedy);
  if (const Agreement all = agreementOf(resistance / signal); all.holdsForMost() && all.typical != 1)
    survey.warn(
        msg::tr("the file's resistances, which are used, are typically %1 times its U/I; check their units, or set "
                "VOLTAGE_UNIT and CURRENT_UNIT",
                all.typical));

  const bool hasFactors = !k.empty();
  if (hasFactors)
    noteDisagreement(survey, {"k", msg::tr("the layout"), k, Rounded::exact(likeliestFactors(survey, k, flat)), true},
                     remedy);

  if (resistance.empty()) resistance = signal;
  if (rhoa.empty() || resistance.empty()) return;
  for (std::size_t i = 0; i < signal.values.size(); ++i) {
    if (!std::isnan(resistance.values[i])) continue;
    resistance.values[i] = signal.values[i];
    resistance.slack[i] = signal.slack[i];
  }
  if (!hasFactors) k = Rounded::exact(likeliestFactors(survey, rhoa / resistance, flat));
  for (std::size_t i = 0; i < flat.size(); ++i) k.values[i] = std::abs(k.values[i]) > 0 ? k.values[i] : flat[i];
  noteDisagreement(
      survey, {"rhoa", verbatim("k·R"), rhoa, k * resistance, !hasFactors, wrongSigns(rhoa, k, resistance)}, remedy);
}

}  // namespace geoelectric
