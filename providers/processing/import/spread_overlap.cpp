#include "providers/processing/import/spread_overlap.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/overlap.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/dates.h"
#include "providers/formats/time_column.h"
#include "providers/processing/import/import_issue.h"

namespace geoelectric {
namespace {

/// For a spread that lies wholly on the earlier ones and disagrees with them.
void suggestOffset(const Spread& spread, const std::optional<Overlap>& better, Notes& notes) {
  notes.warn(msg::tr(
      "line %1 lies wholly on the line before it. If the instrument began again from 0, give its true start in OFFSETS",
      spread.line.name));
  if (better)
    notes.warn(msg::tr("line %1 would agree within %2 % if it were moved on by %3 m", spread.line.name,
                       std::round(1000 * better->difference) / 10,
                       better->shift * typicalStep(nearDistances(spread.line.survey.electrodes)))
                   .as(ImportIssue::BetterOffset));
}

}  // namespace

void compareOverlap(const MergedLayers& merged, const JoinedSpreads& group, std::vector<double>& differences,
                    Notes& notes) {
  std::array<std::vector<double>, 4> roles;
  for (std::size_t role = 0; role < 4; ++role) roles[role] = merged.readings.numbers(QString(QChar("abmn"[role])));
  const std::vector<double> rhoa = merged.readings.numbers("rhoa");
  const std::vector<double> valid = merged.readings.numbers("valid");
  EarlierSpreads known;
  for (const std::size_t index : group.spreads) {
    const Spread& spread = merged.spreads[index];
    std::vector<SpreadReading> readings;
    std::vector<std::size_t> rows;
    for (const std::size_t row : spread.readingRows) {
      if (valid[row] == 0 || !(std::abs(rhoa[row]) > 0)) continue;
      rows.push_back(row);
      SpreadReading& reading = readings.emplace_back(SpreadReading{{}, rhoa[row]});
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
      notes.warn(
          msg::tr("line %1: the electrodes that it shares differ by up to %2 m in elevation from the earlier ones, "
                  "which are kept; give the whole line's as ELEVATION_FILE",
                  spread.line.name, step));
    const Overlap overlap = known.compare(readings);
    const double misfit = overlap.difference;
    if (std::isfinite(misfit)) {
      const Message text = msg::tr(
                               "line %1: the overlap repeats %2 earlier reading(s). They differ by a median of %3 %, "
                               "and are typically %4 "
                               "times the earlier ones",
                               spread.line.name, overlap.shared, std::round(1000 * misfit) / 10,
                               std::round(1000 * median(overlap.ratios)) / 1000)
                               .as(ImportIssue::OverlapCompared);
      misfit > 0.05 ? notes.warn(msg::tr("%1; check OFFSETS, the spacing and the direction of each spread", text))
                    : notes.inform(text);
      if (misfit > 0.05 && shared == spread.line.numbers.size())
        suggestOffset(spread, known.findShift(readings, static_cast<int>(shared), misfit), notes);
    } else if (!known.empty()) {
      notes.inform(msg::tr("line %1 repeats no earlier reading, so its overlap cannot be compared", spread.line.name));
    }
    for (std::size_t i = 0; i < readings.size(); ++i) differences[rows[i]] = overlap.ratios[i] - 1;
    known.add(readings);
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
  notes.inform(msg::tr("the spreads of line %1 are one survey, so all get the time %2; source_time keeps their own",
                       merged.spreads[group.spreads.front()].line.name, earliest));
  return true;
}

}  // namespace geoelectric
