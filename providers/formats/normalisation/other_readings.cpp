#include "providers/formats/normalisation/other_readings.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

/// How well a table's values agree with each other and with its electrodes, the worst first.
enum class Accord : std::uint8_t { None, Proportional, Exact };

struct OtherReading {
  Message finding;
  std::vector<ColumnMove> moves;
  std::optional<std::array<int, 4>> order;  ///< Of the electrodes of a reading
};

void reorderRoles(Survey& survey, const std::array<int, 4>& order) {
  for (Quadrupole& reading : survey.readings) {
    const std::array<int, 4> all = reading.electrodes();
    reading = {all[order[0]], all[order[1]], all[order[2]], all[order[3]]};
  }
}

/// Enough rows to judge by, since each reading is tried on a copy.
FileSurvey sampleOfReadings(const FileSurvey& survey) {
  FileSurvey sample{.numbersOnly = survey.numbersOnly, .kIgnoresRemotes = survey.kIgnoresRemotes};
  sample.electrodes = survey.electrodes;
  sample.alongGround = survey.alongGround;
  const std::size_t step = survey.readings.size() / 300 + 1;
  for (std::size_t row = 0; row < survey.readings.size(); row += step) sample.readings.push_back(survey.readings[row]);
  for (const ColumnValues& column : survey.columns) {
    std::vector<double>& values = sample.columns.emplace_back(ColumnValues{column.id}).values;
    for (std::size_t row = 0; row < column.values.size(); row += step) values.push_back(column.values[row]);
  }
  return sample;
}

/// Nothing where the table says nothing twice. A comparison holds if `share` of the rows agree.
std::optional<Accord> accordOf(const FileSurvey& survey, double share) {
  const Rounded signal = signalRatios(survey);
  const Rounded resistance = roundedColumn(survey, Column::Resistance);
  const Rounded k = roundedColumn(survey, Column::K);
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
  compare(roundedColumn(survey, Column::Rhoa) / ((k.empty() ? flat : k) * (resistance.empty() ? signal : resistance)),
          k.empty(), !signal.empty());
  return worst;
}

std::vector<OtherReading> otherReadingsOf(const FileSurvey& survey) {
  using enum Column;
  const auto has = [&](const ColumnId& id) { return survey.find(id) != nullptr; };
  const auto setAside = [](const ColumnId& id) { return ColumnMove{id, ColumnId::named(id.name() + "_other")}; };
  std::vector<OtherReading> readings;
  for (const ColumnMove& swap :
       {ColumnMove{Resistance, Rhoa, true}, {Voltage, Current, true}, {K, Rhoa, true}, {K, Resistance, true}}) {
    if (has(swap.from) && has(swap.to))
      readings.push_back(
          {msg::tr("the columns read as %1 and %2 are swapped", swap.from.name(), swap.to.name()), {swap}});
  }
  constexpr std::array kStandard{Resistance, Rhoa, K, Voltage, Current, Ip, Error, SelfPotential};
  for (const ColumnId id : {Rhoa, Resistance}) {
    for (const ColumnValues& other : survey.columns) {
      if (has(id) && std::ranges::count(kStandard, other.id.kind()) == 0)
        readings.push_back({msg::tr("the column %1 is the %2, and the one headed so is only kept, as %2_other",
                                    inQuotes(other.id.name()), id.name()),
                            {setAside(id), {other.id, id}}});
    }
  }
  // What is left must still check itself.
  for (const ColumnId id : {K, Resistance}) {
    if (has(id) && has(Rhoa) && ((has(Voltage) && has(Current)) || (id == K && has(Resistance))))
      readings.push_back({msg::tr("the column read as %1 is something else, and is only kept, as %1_other", id.name()),
                          {setAside(id)}});
  }
  // Any other order is one of these, but for the sign.
  for (const auto& [names, order] :
       {std::pair("A, M, N, B", std::array{0, 3, 1, 2}), {"A, M, B, N", std::array{0, 2, 1, 3}}}) {
    if (!survey.holdsSoundings)
      readings.push_back({msg::tr("the columns read as A, B, M, N are %1", names), {}, order});
  }
  return readings;
}

}  // namespace

bool psIsSelfPotential(const FileSurvey& survey, ImportLog& log) {
  const Rounded resistance =
      survey.find(Column::Resistance) ? roundedColumn(survey, Column::Resistance) : signalRatios(survey);
  if (resistance.empty() || !survey.find(Column::Rhoa) || survey.find(Column::SelfPotential)) return false;
  const Rounded k =
      survey.find(Column::K) ? roundedColumn(survey, Column::K) : Rounded::exact(factorsAt(survey, filePlaces(survey)));
  const Rounded ratios = roundedColumn(survey, Column::Rhoa) / (k * resistance);
  const Agreement agreement = agreementOf(ratios);
  if (agreement.holdsForMost() && std::abs(std::remainder(std::log10(agreement.typical), 3)) < 0.01) return false;
  // A wrong spacing gives another ratio, but the same in every row.
  if (10 * agreement.agreeing > 9 * agreement.compared) return false;
  log.warn(
      msg::tr("the column PS does not follow k·R, so it is read as self-potential; if it is the apparent resistivity, "
              "head it rhoa")
          .as(FileIssue::PsIsSelfPotential));
  return true;
}

std::vector<ColumnMove> tryOtherReadings(FileSurvey& survey) {
  const FileSurvey sample = sampleOfReadings(survey);
  const Accord present = accordOf(sample, 0.5).value_or(Accord::Exact);
  if (present == Accord::Exact) return {};
  for (const OtherReading& reading : otherReadingsOf(sample)) {
    FileSurvey trial = sample;
    moveColumns(trial, reading.moves);
    if (reading.order) reorderRoles(trial, *reading.order);
    if (accordOf(trial, 0.9) != Accord::Exact) continue;
    // In readings of one shape, another order of the electrodes cannot be told from another spacing.
    if (reading.order && present == Accord::Proportional) {
      survey.warn(
          msg::tr("the table's values would agree with its electrodes if %1; if that is so, name them in COLUMNS, and "
                  "leave SCALE alone",
                  reading.finding));
      return {};
    }
    if (reading.order) reorderRoles(survey, *reading.order);
    survey.warn(
        msg::tr("the table contradicts itself as it is headed, and its own values show that %1; it is read so. Check "
                "its headings",
                reading.finding));
    return reading.moves;
  }
  return {};
}

}  // namespace geoelectric
