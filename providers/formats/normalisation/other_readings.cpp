#include "providers/formats/normalisation/other_readings.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>

#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

/// How well a table's values agree with each other and with its electrodes, the worst first.
enum class Accord : std::uint8_t { None, Proportional, Exact };

struct OtherReading {
  std::string finding;
  std::function<void(FileSurvey&)> apply;
  bool reorders = false;
};

/// Enough rows to judge by, since each reading is tried on a copy.
FileSurvey sampleOfReadings(const FileSurvey& survey) {
  FileSurvey sample{.electrodes = survey.electrodes,
                    .numbersOnly = survey.numbersOnly,
                    .alongGround = survey.alongGround,
                    .kIgnoresRemotes = survey.kIgnoresRemotes};
  const std::size_t step = survey.readings.size() / 300 + 1;
  for (std::size_t row = 0; row < survey.readings.size(); row += step) sample.readings.push_back(survey.readings[row]);
  for (const FileSurvey::Column& column : survey.columns) {
    std::vector<double>& values = sample.columns.emplace_back(FileSurvey::Column{column.name}).values;
    for (std::size_t row = 0; row < column.values.size(); row += step) values.push_back(column.values[row]);
  }
  return sample;
}

/// Nothing where the table says nothing twice. A comparison holds if `share` of the rows agree.
std::optional<Accord> accordOf(const FileSurvey& survey, double share) {
  const Rounded signal = signalRatios(survey);
  const Rounded resistance = roundedColumn(survey, "resistance");
  const Rounded k = roundedColumn(survey, "k");
  const Rounded flat = Rounded::exact(factorsAt(survey, filePlaces(survey)));
  std::optional<Accord> worst;
  const auto compare = [&](const Rounded& ratios, bool restsOnPlaces, bool restsOnSignal) {
    const Agreement agreement = agreementOf(ratios);
    if (agreement.compared < 4) return;
    // The spacing of numbered electrodes, and the prefixes of U and I, are found later.
    const bool isPrefix = std::abs(std::remainder(std::log10(agreement.typical), 3)) < 0.01;
    const bool isOne = agreement.typical == 1 || (restsOnPlaces && survey.numbersOnly) || (restsOnSignal && isPrefix);
    const bool holds = static_cast<double>(agreement.agreeing) > share * static_cast<double>(agreement.compared);
    worst = std::min(worst.value_or(Accord::Exact), !holds  ? Accord::None
                                                    : isOne ? Accord::Exact
                                                            : Accord::Proportional);
  };
  compare(resistance / signal, false, true);
  compare(k / flat, true, false);
  compare(roundedColumn(survey, "rhoa") / ((k.empty() ? flat : k) * (resistance.empty() ? signal : resistance)),
          k.empty(), !signal.empty());
  return worst;
}

void renameColumn(FileSurvey& survey, const std::string& from, const std::string& to) {
  std::ranges::find(survey.columns, from, &FileSurvey::Column::name)->name = to;
}

std::vector<OtherReading> otherReadingsOf(const FileSurvey& survey) {
  const auto has = [&](const char* name) { return survey.find(name) != nullptr; };
  std::vector<OtherReading> readings;
  for (const std::array<const char*, 2>& pair :
       {std::array{"resistance", "rhoa"}, {"voltage", "current"}, {"k", "rhoa"}, {"k", "resistance"}}) {
    if (has(pair[0]) && has(pair[1]))
      readings.push_back({message("the columns read as ", pair[0], " and ", pair[1], " are swapped"),
                          [pair](FileSurvey& own) { std::swap(own.column(pair[0]), own.column(pair[1])); }});
  }
  for (const std::string name : {"rhoa", "resistance"}) {
    for (const FileSurvey::Column& column : survey.columns) {
      const bool isStandard = isListedWord(column.name, "resistance rhoa k voltage current ip error sp");
      if (!isStandard && has(name.c_str()))
        readings.push_back({message("the column ", inQuotes(column.name), " is the ", name,
                                    ", and the one headed so is only kept, as ", name, "_other"),
                            [name, other = column.name](FileSurvey& own) {
                              renameColumn(own, name, name + "_other");
                              renameColumn(own, other, name);
                            }});
    }
  }
  // What is left must still check itself.
  for (const std::string name : {"k", "resistance"}) {
    if (has(name.c_str()) && has("rhoa") && ((has("voltage") && has("current")) || (name == "k" && has("resistance"))))
      readings.push_back(
          {message("the column read as ", name, " is something else, and is only kept, as ", name, "_other"),
           [name](FileSurvey& own) { renameColumn(own, name, name + "_other"); }});
  }
  // Any other order is one of these, but for the sign.
  for (const auto& [names, order] :
       {std::pair("A, M, N, B", std::array{0, 3, 1, 2}), {"A, M, B, N", std::array{0, 2, 1, 3}}}) {
    if (survey.holdsSoundings) break;
    readings.push_back({message("the columns read as A, B, M, N are ", names),
                        [order = order](FileSurvey& own) {
                          for (Quadrupole& reading : own.readings) {
                            const std::array<int, 4> all = reading.electrodes();
                            reading = {all[order[0]], all[order[1]], all[order[2]], all[order[3]]};
                          }
                        },
                        true});
  }
  return readings;
}

/// PS is an apparent resistivity if it follows k·R, or if there is nothing to follow.
void settleSelfPotential(FileSurvey& survey) {
  const Rounded resistance = survey.find("resistance") ? roundedColumn(survey, "resistance") : signalRatios(survey);
  if (resistance.empty() || !survey.find("rhoa") || survey.find("sp")) return;
  const Rounded k =
      survey.find("k") ? roundedColumn(survey, "k") : Rounded::exact(factorsAt(survey, filePlaces(survey)));
  const Rounded ratios = roundedColumn(survey, "rhoa") / (k * resistance);
  const Agreement agreement = agreementOf(ratios);
  if (agreement.holdsForMost() && std::abs(std::remainder(std::log10(agreement.typical), 3)) < 0.01) return;
  // A wrong spacing gives another ratio, but the same in every row.
  if (10 * agreement.agreeing > 9 * agreement.compared) return;
  renameColumn(survey, "rhoa", "sp");
  survey.warn(
      "the column PS does not follow k·R, so it is read as self-potential; if it is the apparent resistivity, head it "
      "rhoa");
}

}  // namespace

void tryOtherReadings(FileSurvey& survey) {
  // An instrument knows its own columns.
  if (survey.format != "table" && !survey.holdsSoundings) return;
  if (survey.rhoaMayBeSp) settleSelfPotential(survey);
  const FileSurvey sample = sampleOfReadings(survey);
  const Accord present = accordOf(sample, 0.5).value_or(Accord::Exact);
  if (present == Accord::Exact) return;
  for (const OtherReading& reading : otherReadingsOf(sample)) {
    FileSurvey trial = sample;
    reading.apply(trial);
    if (accordOf(trial, 0.9) != Accord::Exact) continue;
    // In readings of one shape, another order of the electrodes cannot be told from another spacing.
    if (reading.reorders && present == Accord::Proportional)
      return survey.warn("the table's values would agree with its electrodes if ", reading.finding,
                         "; if that is so, name them in COLUMNS, and leave SCALE alone");
    reading.apply(survey);
    return survey.warn("the table contradicts itself as it is headed, and its own values show that ", reading.finding,
                       "; it is read so. Check its headings");
  }
}

}  // namespace geoelectric
