#include "providers/processing/import/spread_overlap.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/dates.h"
#include "providers/formats/time_column.h"

namespace geoelectric {
namespace {

/// The same for a reading and its reciprocal, whichever way round their dipoles are. 0 is at infinity.
using SharedKey = std::array<int, 4>;

struct SpreadReading {
  std::size_t row = 0;
  std::array<int, 4> numbers{};
  double resistivity = 0;

  SharedKey key(int shift = 0) const {
    const auto pair = [&](std::size_t i) {
      const auto at = [&](std::size_t role) { return numbers[role] == 0 ? 0 : numbers[role] + shift; };
      return std::pair(std::min(at(i), at(i + 1)), std::max(at(i), at(i + 1)));
    };
    const auto low = std::min(pair(0), pair(2));
    const auto high = std::max(pair(0), pair(2));
    return {low.first, low.second, high.first, high.second};
  }
};

/// For each reading, its ratio to the known one that it would be if moved on by `shift` electrodes; else kNoValue.
std::vector<double> overlapRatios(const std::vector<SpreadReading>& readings, const std::map<SharedKey, double>& known,
                                  int shift) {
  std::vector<double> ratios;
  ratios.reserve(readings.size());
  for (const SpreadReading& reading : readings) {
    const auto found = known.find(reading.key(shift));
    ratios.push_back(found == known.end() ? kNoValue : reading.resistivity / found->second);
  }
  return ratios;
}

std::ptrdiff_t countShared(const std::vector<double>& ratios) {
  return std::ranges::count_if(ratios, [](double ratio) { return std::isfinite(ratio); });
}

double typicalDifference(std::vector<double> ratios) {
  for (double& ratio : ratios) ratio = std::abs(ratio - 1);
  return median(std::move(ratios));
}

/// For a spread that lies wholly on the earlier ones and disagrees with them.
void suggestOffset(const Spread& spread, const std::vector<SpreadReading>& readings,
                   const std::map<SharedKey, double>& known, double misfit, Notes& notes) {
  int best = 0;
  double least = misfit / 3;
  for (int shift = 1; shift < std::min(static_cast<int>(spread.line.numbers.size()), 400) && readings.size() < 50000;
       ++shift) {
    const std::vector<double> ratios = overlapRatios(readings, known, shift);
    if (countShared(ratios) < 10 || !(typicalDifference(ratios) < least)) continue;
    best = shift;
    least = typicalDifference(ratios);
  }
  notes.warn(
      "line ", spread.line.name,
      " lies wholly on the line before it. If the instrument began again from 0, give its true start in OFFSETS");
  if (best > 0)
    notes.warn("line ", spread.line.name, " would agree within ", std::round(1000 * least) / 10,
               " % if it were moved on by ", best * typicalStep(nearDistances(spread.line.survey.electrodes)), " m");
}

}  // namespace

void compareOverlap(const MergedLayers& merged, const JoinedSpreads& group, std::vector<double>& differences,
                    Notes& notes) {
  std::array<std::vector<double>, 4> roles;
  for (std::size_t role = 0; role < 4; ++role) roles[role] = merged.readings.numbers(QString(QChar("abmn"[role])));
  const std::vector<double> rhoa = merged.readings.numbers("rhoa");
  const std::vector<double> valid = merged.readings.numbers("valid");
  std::map<SharedKey, double> known;
  for (const std::size_t index : group.spreads) {
    const Spread& spread = merged.spreads[index];
    std::vector<SpreadReading> readings;
    for (const std::size_t row : spread.readingRows) {
      if (valid[row] == 0 || !(std::abs(rhoa[row]) > 0)) continue;
      SpreadReading& reading = readings.emplace_back(SpreadReading{row, {}, rhoa[row]});
      for (std::size_t role = 0; role < 4; ++role)
        reading.numbers[role] = roles[role][row] > 0 ? static_cast<int>(roles[role][row]) : 0;
    }
    std::size_t shared = 0;
    double step = 0;
    for (const std::vector<SpreadElectrode>& same : group.electrodes) {
      const auto own = std::ranges::find(same.begin() + 1, same.end(), index, &SpreadElectrode::spread);
      if (own == same.end()) continue;
      ++shared;
      step = std::max(step, std::abs(spread.line.places[own->index].z -
                                     merged.spreads[same.front().spread].line.places[same.front().index].z));
    }
    if (!spread.line.isArea && step > 0.1 * typicalStep(nearDistances(spread.line.survey.electrodes)))
      notes.warn("line ", spread.line.name, ": the electrodes that it shares differ by up to ", step,
                 " m in elevation from the earlier ones, which are kept; give the whole line's as ELEVATION_FILE");
    const std::vector<double> ratios = overlapRatios(readings, known, 0);
    const double misfit = typicalDifference(ratios);
    if (std::isfinite(misfit)) {
      const std::string text =
          message("line ", spread.line.name, ": the overlap repeats ", countShared(ratios),
                  " earlier reading(s). They differ by a median of ", std::round(1000 * misfit) / 10,
                  " %, and are typically ", std::round(1000 * median(ratios)) / 1000, " times the earlier ones");
      misfit > 0.05 ? notes.warn(text, "; check OFFSETS, the spacing and the direction of each spread")
                    : notes.inform(text);
      if (misfit > 0.05 && shared == spread.line.numbers.size()) suggestOffset(spread, readings, known, misfit, notes);
    } else if (!known.empty()) {
      notes.inform("line ", spread.line.name, " repeats no earlier reading, so its overlap cannot be compared");
    }
    for (std::size_t i = 0; i < readings.size(); ++i) differences[readings[i].row] = ratios[i] - 1;
    for (const SpreadReading& reading : readings) known.emplace(reading.key(), reading.resistivity);
  }
}

bool uniteTimes(MergedLayers& merged, const JoinedSpreads& group, Notes& notes) {
  std::vector<QString>& times = merged.readingTimes;
  std::set<QString> distinct;
  for (const std::size_t index : group.spreads) {
    const std::vector<std::size_t>& rows = merged.spreads[index].readingRows;
    if (std::ranges::any_of(rows, [&](std::size_t row) { return times[row] != times[rows.front()]; })) return false;
    if (!rows.empty()) distinct.insert(times[rows.front()]);
  }
  if (distinct.size() < 2) return false;
  distinct.erase(QString());
  if (!holdsDate(distinct.begin()->toStdString())) return false;
  std::vector<std::string> cells;
  cells.reserve(distinct.size());
  for (const QString& time : distinct) cells.push_back(time.toStdString());
  const std::vector<std::string> read = readDateColumn(cells, true).times;
  const QString earliest = QString::fromStdString(cells[std::ranges::min_element(read) - read.begin()]);
  std::map<QString, std::string> dayOf;
  for (std::size_t i = 0; i < cells.size(); ++i) dayOf[QString::fromStdString(cells[i])] = read[i].substr(0, 10);
  std::array<std::vector<double>, 4> roles;
  for (std::size_t role = 0; role < 4; ++role) roles[role] = merged.readings.numbers(QString(QChar("abmn"[role])));
  std::map<std::array<double, 4>, std::string> days;
  for (const std::size_t index : group.spreads) {
    const std::vector<std::size_t>& rows = merged.spreads[index].readingRows;
    std::size_t repeated = 0;
    for (const std::size_t row : rows) {
      std::array<double, 4> key{};
      for (std::size_t role = 0; role < 4; ++role) key[role] = std::fmax(roles[role][row], 0);
      repeated += days.try_emplace(key, dayOf[times[row]]).first->second != dayOf[times[row]] ? 1 : 0;
    }
    // The spreads of a roll-along share up to three quarters of their electrodes, and fewer of their readings.
    if (4 * repeated > 3 * rows.size()) return false;
  }
  for (const std::size_t index : group.spreads) {
    for (const std::size_t row : merged.spreads[index].readingRows) times[row] = earliest;
  }
  notes.inform("the spreads of line ", merged.spreads[group.spreads.front()].line.name,
               " are one survey, so all get the time ", earliest, "; source_time keeps their own");
  return true;
}

}  // namespace geoelectric
