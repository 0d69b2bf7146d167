#include "providers/formats/time_column.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <tuple>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/text/date_finder.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

constexpr double kSecondsInDay = 86400;

/// The different cells of a column, in the order in which they first come.
struct DistinctCells {
  std::vector<std::string> texts;
  std::vector<std::size_t> indices;  ///< Into `texts`, for each cell

  explicit DistinctCells(std::span<const std::string> cells) {
    std::map<std::string_view, std::size_t> known;
    for (const std::string& cell : cells) {
      const auto [entry, isNew] = known.try_emplace(cell, texts.size());
      if (isNew) texts.push_back(cell);
      indices.push_back(entry->second);
    }
  }
};

/// A column read in one style. A cell that the style does not suit is read in its own likeliest.
struct StyledDates {
  std::vector<const FoundDate*> dates;
  int misses = 0;
  bool isUnlikely = false;
  bool falls = false;
  int span = 0;

  StyledDates(const std::vector<std::vector<FoundDate>>& lists, DateStyle style) {
    std::set<int> days;
    const FoundDate* last = nullptr;
    for (const std::vector<FoundDate>& list : lists) {
      const auto found = std::ranges::find(list, style, &FoundDate::style);
      const FoundDate* date = dates.emplace_back(found != list.end() ? &*found : list.empty() ? nullptr : list.data());
      if (!date) continue;
      misses += found == list.end() && date->style != DateStyle::YearFirst ? 1 : 0;
      isUnlikely = isUnlikely || date->isUnlikely;
      falls = falls || (last && date->day < last->day);
      days.insert(date->day);
      last = date;
    }
    if (!days.empty()) span = *days.rbegin() - *days.begin();
  }
};

template <typename Key>
std::vector<std::size_t> ranksBy(const std::vector<Key>& keys) {
  std::vector<std::size_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return keys[i]; });
  std::vector<std::size_t> ranks(keys.size());
  for (std::size_t k = 1; k < order.size(); ++k)
    ranks[order[k]] = ranks[order[k - 1]] + (keys[order[k]] == keys[order[k - 1]] ? 0 : 1);
  return ranks;
}

/// The number in each label, if the labels are clock times, numbers, or one text around a number. Else none.
std::vector<double> numbersOfLabels(const std::vector<std::string>& labels) {
  std::vector<double> numbers;
  std::set<std::string> frames;
  for (const std::string& label : labels) {
    const std::size_t first = std::min(label.find_first_of("0123456789"), label.size());
    const std::size_t end = std::max(first, label.find_last_of("0123456789") + 1);
    std::optional<double> number = label.empty() ? -kInfinity : parseNumber(label);
    if (!number && (number = secondsOfClock(label))) {
      frames.insert(":");
    } else if (!number) {
      number = parseNumber(label.substr(first, end - first), DecimalMark::Detect);
      frames.insert(lowerCase(label.substr(0, first) + '0' + label.substr(end)));
    } else if (!label.empty()) {
      frames.insert("0");
    }
    if (!number || frames.size() > 1) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

/// How unevenly times advance: the mean distance of the logarithms of their steps from the median.
double unevennessOf(const std::vector<double>& times) {
  std::vector<double> steps;
  for (std::size_t i = 1; i < times.size(); ++i) {
    if (times[i] > times[i - 1]) steps.push_back(std::log(times[i] - times[i - 1]));
  }
  const double usual = median(steps);
  double sum = 0;
  for (const double step : steps) sum += std::abs(step - usual);
  return steps.empty() ? 0 : sum / static_cast<double>(steps.size());
}

/// The seconds of numbers written as HHMMSS once they are multiplied by `scale`; none unless all are such.
std::vector<double> secondsOfDigits(const std::vector<double>& numbers, double scale) {
  std::vector<double> seconds;
  for (const double number : numbers) {
    const double digits = std::round(number * scale * 1e3) / 1e3;
    const double minutes = std::fmod(std::floor(digits / 100), 100);
    const double rest = std::fmod(digits, 100);
    if (digits < 0 || digits >= 240000 || minutes >= 60 || rest >= 60 || (scale > 1 && rest > 0)) return {};
    seconds.push_back(3600 * std::floor(digits / 1e4) + 60 * minutes + rest);
  }
  return seconds;
}

/// Takes plain numbers for a clock without its colons where they can be one: 0950, 095030 or 9.50.
void readPlainClock(std::span<const std::string> cells, BookTimes& times) {
  const auto isPaddedTo = [&](std::size_t digits) {
    return std::ranges::all_of(cells, [&](const std::string& cell) { return cell.empty() || cell.size() == digits; }) &&
           std::ranges::any_of(cells, [](const std::string& cell) { return cell.starts_with('0'); });
  };
  // Elapsed times start near 0, and field work after four in the morning.
  const double least = quantile(times.values, 0);
  for (const auto& [form, scale] : {std::pair("HHMM", 100.0), {"HHMMSS", 1.0}, {"HH.MM", 1e4}}) {
    std::vector<double> seconds = secondsOfDigits(times.values, scale);
    const bool hasPoint = scale == 1e4;
    if (seconds.empty() || !(least * scale >= 4e4 || (!hasPoint && isPaddedTo(scale == 1 ? 6 : 4)))) continue;
    // 9.50 may also be half past nine, so the pace decides.
    if (hasPoint && unevennessOf(seconds) >= unevennessOf(times.values) - 1e-9) continue;
    times.values = std::move(seconds);
    times.clock = true;
    times.remark = msg::tr("the times are read as %1; if they are plain numbers, count them from 0", form);
    return;
  }
}

/// Splits a cell into its date, which may be empty, and its clock. Nothing if it has no clock.
std::optional<std::pair<std::string, std::string>> splitClock(std::string_view cell) {
  std::size_t colon = cell.find(':');
  if (const std::size_t h = cell.find('h'); colon == std::string_view::npos && h <= 2 && h + 1 < cell.size()) colon = h;
  if (colon != std::string_view::npos && colon > 0) {
    const std::size_t start = cell.find_last_not_of("0123456789", colon - 1) + 1;
    return std::pair(std::string(trimmed(cell.substr(0, start), " T,")), std::string(cell.substr(start)));
  }
  // As in 20240501093000, which a field of numbers may hold.
  const double number = parseNumber(cell).value_or(0);
  if (cell.size() < 9 || (number > 0 && number < 1e11) || number > 1e15) return std::nullopt;
  const std::vector<FoundDate> dates =
      findDates(number > 0 ? std::to_string(static_cast<std::int64_t>(number)) : std::string(cell), true);
  if (dates.empty() || dates.front().style != DateStyle::YearFirst || dates.front().time.size() < 19)
    return std::nullopt;
  return std::pair(dates.front().time.substr(0, 10), dates.front().time.substr(11));
}

/// Adds the days since the first to the times. Days with other names than dates are counted as they come.
void addBookDays(BookTimes& times) {
  const DateColumn dates = readDateColumn(times.days, true);
  std::vector<double> days = dates.days;
  if (std::ranges::any_of(days, [](double day) { return std::isnan(day); })) {
    for (std::size_t i = 0; i < days.size(); ++i)
      days[i] = i == 0 ? 0 : days[i - 1] + (times.days[i] != times.days[i - 1] ? 1 : 0);
  } else if (!dates.rivals.empty() && ranksBy(dates.rivals) != ranksBy(dates.times)) {
    times.warning = dates.ambiguity;
  }
  for (std::size_t i = 0; i < days.size(); ++i) times.values[i] += kSecondsInDay * (days[i] - days.front());
}

}  // namespace

DateColumn readDateColumn(std::span<const std::string> cells, bool areClose) {
  const DistinctCells distinct(cells);
  std::vector<std::vector<FoundDate>> lists;
  std::set<DateStyle> styles{DateStyle::YearFirst};
  for (const std::string& text : distinct.texts) {
    for (const FoundDate& date : lists.emplace_back(findDates(text, true))) styles.insert(date.style);
  }
  std::vector<StyledDates> readings;
  readings.reserve(styles.size());
  for (const DateStyle style : styles) readings.emplace_back(lists, style);
  // With a short year, the wrong order spreads the dates over decades.
  const auto merit = [](const StyledDates& own) { return std::pair(own.misses, own.span / 1500); };
  std::ranges::stable_sort(readings, {}, [&](const StyledDates& own) {
    return std::tuple(merit(own), areClose ? own.span : 0, own.falls, own.isUnlikely);
  });
  const StyledDates& best = readings.front();

  DateColumn column;
  for (const std::size_t index : distinct.indices) {
    column.times.push_back(best.dates[index] ? best.dates[index]->time : "");
    column.days.push_back(best.dates[index] ? best.dates[index]->day : kNoValue);
  }
  for (const StyledDates& rival : readings) {
    // A column that mixes two orders settles neither.
    const bool isMixed = best.misses > 0 && rival.misses < std::ssize(lists);
    if ((merit(rival) != merit(best) && !isMixed) || (rival.isUnlikely && !rival.falls && best.span < 2)) continue;
    const auto differs = std::ranges::mismatch(
        best.dates, rival.dates,
        [](const FoundDate* left, const FoundDate* right) { return !left || left->day == right->day; });
    if (differs.in1 == best.dates.end()) continue;
    for (const std::size_t index : distinct.indices)
      column.rivals.push_back(rival.dates[index] ? rival.dates[index]->time : "");
    column.ambiguity = msg::tr(
        "the date %1 is read as %2, but could be %3, and the other dates do not settle that; write them with the year "
        "first, as 2024-05-01",
        inQuotes(distinct.texts[differs.in1 - best.dates.begin()]), (*differs.in1)->time, (*differs.in2)->time);
    break;
  }
  return column;
}

TimeOrder orderTimes(std::span<const std::string> cells) {
  const DistinctCells distinct(cells);
  const std::vector<std::string>& texts = distinct.texts;
  const DateColumn dates = readDateColumn(texts);
  const auto blanks = std::ranges::count(texts, "");
  TimeOrder order;
  std::vector<std::size_t> ranks;
  if (std::ranges::count(dates.times, "") == blanks) {
    // Labels of one time, such as a date and "a" or "b", stay apart.
    const auto ranksOf = [&](const std::vector<std::string>& times) {
      std::vector<std::pair<std::string, std::string>> keys;
      for (std::size_t i = 0; i < texts.size(); ++i) keys.emplace_back(times[i], texts[i]);
      return ranksBy(keys);
    };
    ranks = ranksOf(dates.times);
    if (!dates.rivals.empty() && ranksOf(dates.rivals) != ranks) order.ambiguity = dates.ambiguity;
  } else {
    const std::vector<double> numbers = numbersOfLabels(texts);
    std::vector<std::pair<double, std::size_t>> keys;
    for (std::size_t i = 0; i < texts.size(); ++i)
      keys.emplace_back(!numbers.empty() ? numbers[i] : texts[i].empty() ? -1 : 0, i);
    ranks = ranksBy(keys);
    // A clock starts again at midnight, and 25.01 may be a day and a month.
    const auto mayWrap = [](const std::string& text) { return text.find_first_of(":.") != std::string::npos; };
    if (!numbers.empty() && std::ranges::all_of(texts, mayWrap) && !std::ranges::is_sorted(ranks))
      order.ambiguity = msg::tr(
          "the times are put in the order of their values, with %1 first, which is not that of the rows; if that is "
          "wrong, write them as 2024-05-01 14:05",
          inQuotes(texts[std::ranges::min_element(ranks) - ranks.begin()]));
    if (numbers.empty() && std::ssize(texts) > blanks + 1)
      order.ambiguity = msg::tr(
          "the times are not all dates or numbers, so they are taken in the order of their rows, with %1 first; if "
          "that is wrong, write them as 2024-05-01",
          inQuotes(texts[texts.front().empty() ? 1 : 0]));
  }
  for (const std::size_t index : distinct.indices) order.ranks.push_back(ranks[index]);
  return order;
}

BookTimes readBookTimes(std::span<const std::string> times, std::span<const std::string> dates,
                        std::span<const std::int64_t> rows) {
  BookTimes result;
  std::optional<std::size_t> plain;
  for (std::size_t i = 0; i < times.size(); ++i) {
    const std::string_view cell = trimmed(times[i]);
    std::string day(trimmed(std::string_view{dates[i]}.substr(0, dates[i].find("T00:00"))));
    std::optional<double> time = kNoValue;
    if (const auto parts = splitClock(cell)) {
      time = secondsOfClock(parts->second);
      if (day.empty()) day = parts->first;
      result.clock = true;
    } else if (!isMissingValue(cell)) {
      time = parseNumber(cell, DecimalMark::Detect);
      plain = i;
    }
    if (!time || (plain && result.clock))
      throw InputError(
          msg::tr("row %1: %2 is not a time; write all as 14:05, all as 2024-05-01 14:05, or all as plain numbers",
                  rows[time ? *plain : i], inQuotes(times[time ? *plain : i])));
    result.values.push_back(*time);
    result.days.push_back(day.empty() && i > 0 ? result.days[i - 1] : day);
  }
  if (plain) readPlainClock(times, result);
  if (result.clock) addBookDays(result);
  return result;
}

}  // namespace geoelectric
