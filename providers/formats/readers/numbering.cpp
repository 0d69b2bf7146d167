#include "providers/formats/readers/numbering.h"

#include <algorithm>

#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

void countFrom(int first, const ElectrodeNumbers& numbers, FileSurvey& survey) {
  const auto index = [first](int number) { return std::max(number - first, kAtInfinity); };
  survey.readings.clear();
  for (const auto& [a, b, m, n] : numbers) survey.readings.push_back({index(a), index(b), index(m), index(n)});
  if (survey.numbersOnly) numberElectrodes(survey);
}

/// Whether 0 takes part in readings as any electrode does.
bool zeroIsOrdinary(const ElectrodeNumbers& numbers, bool leavesLastUnused) {
  std::vector<std::array<double, 4>> places;
  std::vector<bool> hasZero;
  bool leads = false;
  for (const std::array<int, 4>& row : numbers) {
    std::ranges::transform(row, places.emplace_back().begin(),
                           [](int number) { return number < 0 ? kNoValue : number; });
    hasZero.push_back(std::ranges::count(row, 0) > 0);
    leads = leads || row[0] == 0 || row[2] == 0;
  }
  return (leads && leavesLastUnused) || shapesRecur(places, hasZero);
}

}  // namespace

void setNumberedReadings(FileSurvey& survey, const ElectrodeNumbers& numbers, FirstNumber first) {
  const auto listed = static_cast<int>(survey.electrodes.size());
  survey.numbersOnly = listed == 0;
  survey.listsElectrodes = survey.hasPoleNotation = true;
  int highest = 0;
  bool hasZero = false;
  for (const std::array<int, 4>& row : numbers) {
    highest = std::max(highest, std::ranges::max(row));
    hasZero = hasZero || std::ranges::count(row, 0) > 0;
  }
  const bool mayCountFromZero = survey.numbersOnly || highest < listed;
  if (first == FirstNumber::Zero && !mayCountFromZero)
    throw InputError(
        msg::tr("a reading names electrode %1, but the %2 that the file lists end before it if they count from 0; "
                "change FIRST_NUMBER",
                highest, listed));
  countFrom(first == FirstNumber::Zero ? 0 : 1, numbers, survey);
  if (first != FirstNumber::Detect || !mayCountFromZero || !hasZero) return;

  const Agreement fromOne = agreementWithPlaces(survey);
  countFrom(0, numbers, survey);
  const Agreement fromZero = agreementWithPlaces(survey);
  const bool isShown = fromOne.agreeing != fromZero.agreeing && (fromOne.holdsForMost() || fromZero.holdsForMost());
  const bool countsFromZero =
      isShown ? fromZero.agreeing > fromOne.agreeing : zeroIsOrdinary(numbers, highest == listed - 1);
  if (!countsFromZero) return countFrom(1, numbers, survey);
  survey.warn(isShown ? msg::tr("the electrodes are taken to be numbered from 0, as the file's own values show, so "
                                "each is numbered one higher here; if 0 is a remote electrode, set FIRST_NUMBER")
                      : msg::tr("the electrodes are taken to be numbered from 0, as 0 is used like any other, so each "
                                "is numbered one higher here; if 0 is a remote electrode, set FIRST_NUMBER"));
}

}  // namespace geoelectric
