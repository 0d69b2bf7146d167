#include "algorithms/potential/reduction/drift.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/reduction/base_defects.h"

namespace geoelectric {
namespace {

constexpr double kDay = 86400;
/// Seconds without a reading after which the electrodes have probably been packed away.
constexpr double kLongestPause = 6 * 3600;

/// A station and the reference against which it is read.
using ElectrodePair = std::pair<std::size_t, std::size_t>;

void splitSessions(const FieldBook& book, Drift& drift) {
  std::vector<std::size_t> backwards;
  std::vector<std::size_t> restarts;
  std::size_t session = 0;
  std::size_t timed = 0;  // The last row with a time
  double midnights = 0;
  for (std::size_t i = 0; i < book.rows.size(); ++i) {
    const BookRow& row = book.rows[i];
    double& time = drift.times.emplace_back(row.time + midnights);
    double pause = time - drift.times[timed];
    if (book.clock && row.day.empty() && pause < 0 && pause + kDay < kLongestPause / 2) {
      midnights += kDay;
      time += kDay;
      pause += kDay;
    }
    const bool newDay = i > 0 && row.day != book.rows[i - 1].day;
    if (book.clock && !std::isnan(pause) ? pause > kLongestPause : newDay) {
      ++session;
    } else if (pause < 0 && row.line != book.rows[timed].line) {
      ++session;
      restarts.push_back(i);
    } else if (pause < 0) {
      if (backwards.empty() || backwards.back() != timed) backwards.push_back(timed);
      backwards.push_back(i);
    }
    drift.sessions.push_back(session);
    if (!std::isnan(time)) timed = i;
  }
  if (!backwards.empty())
    throw InputError(
        msg::tr("the times run backwards at %1; correct them, add the dates if the survey took several days, or turn "
                "SORT_BY_TIME on if the rows are not in the order of reading",
                book.describe(backwards))
            .as(BookIssue::TimesBackwards));
  if (!restarts.empty())
    drift.warnings.push_back(
        msg::tr("the times run backwards where a line starts, at %1; each such line is taken as another day or crew, "
                "with a drift of its own",
                book.describe(restarts)));
}

/// A row without a time is put evenly between those around it. Returns such rows.
std::vector<std::size_t> fillTimes(Drift& drift) {
  std::vector<double> positions;
  std::vector<double> times;
  std::vector<std::size_t> untimed;
  for (std::size_t i = 0; i < drift.times.size(); ++i) {
    if (std::isnan(drift.times[i])) {
      untimed.push_back(i);
      continue;
    }
    positions.push_back(static_cast<double>(i));
    times.push_back(drift.times[i]);
  }
  for (const std::size_t i : untimed)
    drift.times[i] = times.empty() ? static_cast<double>(i) : interpolate(positions, times, static_cast<double>(i));
  return untimed;
}

/// Adds the first station of each set-up, or of each line in one, if the crew kept coming back to it or ended there.
void addUnmarkedBases(const FieldBook& book, const Ties& ties, const Drift& drift, bool byLine,
                      std::set<std::size_t>& bases) {
  const std::size_t count = book.rows.size();
  for (std::size_t first = 0, end = 0; first < count; first = end) {
    int visits = 0;
    bool hasBase = false;
    for (; end < count && drift.sessions[end] == drift.sessions[first] &&
           ties.references[end] == ties.references[first] && (!byLine || book.rows[end].line == book.rows[first].line);
         ++end) {
      hasBase = hasBase || bases.contains(ties.stations[end]);
      if (ties.stations[end] == ties.stations[first] && (end == first || ties.stations[end - 1] != ties.stations[end]))
        ++visits;
    }
    if (!hasBase && visits >= (ties.stations[end - 1] == ties.stations[first] ? 2 : 3))
      bases.insert(ties.stations[first]);
  }
}

/// The base readings of each pair of electrode places, in the order of first use. Readings with both electrodes at one
/// place all measure the drift alone, and come first, as one list.
std::vector<std::vector<std::size_t>> baseVisits(const FieldBook& book, const Ties& ties, Drift& drift) {
  std::set<std::size_t> bases;
  if (book.layout == BookLayout::References) {
    for (std::size_t i = 0; i < book.rows.size(); ++i)
      if (book.rows[i].base) bases.insert(ties.stations[i]);
    for (const bool byLine : {false, true}) addUnmarkedBases(book, ties, drift, byLine, bases);
  }
  std::vector<std::vector<std::size_t>> visits(1);
  std::map<ElectrodePair, std::size_t> lists;
  std::vector<std::size_t> lost;
  for (std::size_t i = 0; i < book.rows.size(); ++i) {
    const ElectrodePair pair{ties.stations[i], ties.references[i]};
    if (pair.first != pair.second && !bases.contains(pair.first)) continue;
    if (std::isnan(book.rows[i].value)) {
      lost.push_back(i);
      continue;
    }
    const std::size_t list = pair.first == pair.second ? 0 : lists.try_emplace(pair, visits.size()).first->second;
    if (list == visits.size()) visits.emplace_back();
    visits[list].push_back(i);
  }
  // A base that a traverse only passes, under another reference, shows no drift.
  for (std::size_t list = 0; list < visits.size(); ++list)
    for (const std::size_t i : visits[list])
      drift.isBase[i] = list == 0 || visits[list].size() > 1 || book.rows[i].base;
  if (!lost.empty())
    drift.warnings.push_back(
        msg::tr("the base reading is missing or not valid in %1, so the drift there comes from the other base "
                "readings; fill it in if you can",
                book.describe(lost))
            .as(BookIssue::BaseInvalid));
  return visits;
}

/// The last digit to which some rows' values are written.
double resolutionOf(const FieldBook& book, std::span<const std::size_t> rows) {
  for (int decimals = 0; decimals < 6; ++decimals) {
    const double unit = std::pow(10, -decimals);
    const auto isRound = [&](std::size_t i) {
      return std::abs(std::remainder(book.rows[i].value, unit)) < 1e-3 * unit;
    };
    if (std::ranges::all_of(rows, isRound)) return unit;
  }
  return 0;
}

/// The base readings `rows` of one session, less what a change of current does to them.
BaseSeries seriesOfBase(const FieldBook& book, const Drift& drift, std::span<const std::size_t> rows,
                        bool hasPotential) {
  std::vector<double> potentials;
  std::vector<double> errors;
  for (const std::size_t i : rows) {
    potentials.push_back(hasPotential ? book.rows[i].value / book.rows[i].current : 0);
    errors.push_back(book.hasErrors ? book.rows[i].error : 0);
  }
  BaseSeries series;
  const double potential = median(potentials);
  for (const std::size_t i : rows) {
    series.times.push_back(drift.times[i]);
    series.values.push_back(book.rows[i].value - potential * book.rows[i].current);
  }
  std::vector<double>& stations = series.stationValues;
  for (std::size_t i = rows.front(); i < rows.back(); ++i) {
    if (drift.isBase[i] || std::isnan(book.rows[i].value)) continue;
    series.stationTimes.push_back(drift.times[i]);
    stations.push_back(book.rows[i].value);
  }
  // Each gap must have stations, to show what happened in it.
  const bool isCovered = stations.size() >= std::max<std::size_t>(rows.size() - 1, 3);
  const double range = stations.empty() ? 0 : quantile(stations, 1) - quantile(stations, 0);
  series.stationRange = isCovered ? range : kInfinity;
  // A defect is at least six times this, so none is under a hundredth of the anomaly.
  series.noise = std::max({resolutionOf(book, rows), median(errors), range / 600, 1e-9 * std::abs(potential)});
  return series;
}

/// Takes the blunders out of the lists of base readings, and warns of them and of jumps.
void screenBases(const FieldBook& book, bool keepsBases, std::vector<std::vector<std::size_t>>& visits, Drift& drift) {
  std::vector<std::size_t> jumps;
  double largest = 0;
  for (std::size_t list = 0; list < visits.size(); ++list) {
    std::map<std::size_t, std::vector<std::size_t>> sessions;
    for (const std::size_t i : std::exchange(visits[list], {})) sessions[drift.sessions[i]].push_back(i);
    for (const auto& [session, rows] : sessions) {
      const BaseSeries series = seriesOfBase(book, drift, rows, list > 0);
      const BaseDefects defects = findBaseDefects(series, keepsBases);
      for (std::size_t k = 0; k < rows.size(); ++k)
        (std::ranges::binary_search(defects.blunders, k) ? drift.blunders : visits[list]).push_back(rows[k]);
      for (const auto& [from, to] : defects.jumps) {
        if (rows[to] == rows[from] + 1) continue;
        jumps.insert(jumps.end(), {rows[from], rows[to]});
        largest = std::max(largest, std::abs(series.values[to] - series.values[from]));
      }
    }
  }
  std::ranges::sort(drift.blunders);
  for (const std::size_t i : drift.blunders) {
    drift.isBase[i] = false;
    drift.isSpent[i] = true;
  }
  if (!drift.blunders.empty())
    drift.warnings.push_back(
        msg::tr("the base reading in %1 is far off the course of the others, and is left out as a blunder; correct it, "
                "or turn KEEP_BASES on if the drift really did that",
                book.describe(drift.blunders))
            .as(BookIssue::BaseBlunder));
  std::ranges::sort(jumps);
  jumps.erase(std::unique(jumps.begin(), jumps.end()), jumps.end());
  if (!jumps.empty())
    drift.warnings.push_back(
        msg::tr("the base jumps by up to %1 between %2. That is spread as drift, so the stations between may be out by "
                "as much; check these base readings, or read the stations again",
                largest, book.describe(jumps))
            .as(BookIssue::BaseJump));
}

/// The drift at a row, from its values at the base readings of the row's session.
double driftAt(const std::map<std::size_t, double>& knots, const Drift& drift, std::size_t row) {
  const auto after = knots.lower_bound(row);
  const auto before = after == knots.begin() ? knots.end() : std::prev(after);
  const auto inSession = [&](auto knot) {
    return knot != knots.end() && drift.sessions[knot->first] == drift.sessions[row];
  };
  if (!inSession(after)) return inSession(before) ? before->second : 0;
  if (!inSession(before) || after->first == row) return after->second;
  const double span = drift.times[after->first] - drift.times[before->first];
  const double share =
      span > 0 ? (drift.times[row] - drift.times[before->first]) / span
               : static_cast<double>(row - before->first) / static_cast<double>(after->first - before->first);
  return std::lerp(before->second, after->second, share);
}

void warnOfOpenEnds(const FieldBook& book, const std::vector<std::vector<std::size_t>>& visits, Drift& drift) {
  std::vector<int> brackets(book.rows.size());
  double fastest = 0;
  for (const std::vector<std::size_t>& list : visits) {
    for (std::size_t k = 1; k < list.size(); ++k) {
      const std::size_t from = list[k - 1];
      if (drift.sessions[from] != drift.sessions[list[k]]) continue;
      ++brackets[from];
      --brackets[list[k]];
      if (list[k] > from + 1) fastest = std::max(fastest, std::abs(drift.values[list[k]] - drift.values[from]));
    }
  }
  std::partial_sum(brackets.begin(), brackets.end(), brackets.begin());
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < book.rows.size(); ++i)
    if (brackets[i] == 0 && !drift.isBase[i] && !drift.isSpent[i] && !std::isnan(book.rows[i].value)) open.push_back(i);
  if (open.empty()) return;
  drift.warnings.push_back(msg::tr("a base reading is missing before or after %1, so the drift there is not known and "
                                   "is held at that of the nearest base reading",
                                   book.describe(open))
                               .as(BookIssue::BaseMissing)
                               .then(fastest > 0 ? msg::tr("elsewhere it changes by up to %1 between base readings. "
                                                           "Add the reading, or read some of these stations again",
                                                           fastest)
                                                 : msg::tr("add the reading, or read some of these stations again")));
}

}  // namespace

Drift findDrift(const FieldBook& book, const Ties& ties, bool keepsBases) {
  const std::vector<BookRow>& rows = book.rows;
  Drift drift{.isBase = std::vector<bool>(rows.size()), .isSpent = std::vector<bool>(rows.size())};
  splitSessions(book, drift);
  const std::vector<std::size_t> untimed = fillTimes(drift);
  std::vector<std::vector<std::size_t>> visits = baseVisits(book, ties, drift);
  screenBases(book, keepsBases, visits, drift);

  std::map<std::size_t, double> knots;
  for (std::size_t list = 0; list < visits.size(); ++list) {
    // A base's own potential comes from its first reading, less the drift that earlier bases show by then.
    double potential = 0;
    for (const std::size_t i : visits[list]) {
      drift.isSpent[i] = list == 0 || i != visits[list].front();
      if (!drift.isSpent[i]) potential = (rows[i].value - driftAt(knots, drift, i)) / rows[i].current;
      if (list == 0 || visits[list].size() > 1) knots[i] = rows[i].value - potential * rows[i].current;
    }
  }
  for (std::size_t i = 0; i < rows.size(); ++i) drift.values.push_back(driftAt(knots, drift, i));
  drift.range = std::ranges::max(drift.values) - std::ranges::min(drift.values);

  if (std::ranges::count(drift.isBase, true) > 0) warnOfOpenEnds(book, visits, drift);
  if (drift.range > 0 && !untimed.empty())
    drift.warnings.push_back(
        untimed.size() == rows.size()
            ? msg::tr("the readings have no times, so the drift is spread as if they were taken at an even pace")
            : msg::tr("there is no time in %1, so the drift is spread as if they were taken at an even pace",
                      book.describe(untimed)));
  return drift;
}

}  // namespace geoelectric
