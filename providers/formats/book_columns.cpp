#include "providers/formats/book_columns.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <optional>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

constexpr std::string_view kBookNameBreaks = " _-./:#()[]";

/// Seconds since midnight, from hours:minutes[:seconds] and what follows them.
std::optional<double> secondsOfClock(std::string_view text) {
  const std::size_t end = std::min(text.find_first_not_of("0123456789:.,"), text.size());
  const std::vector<std::string_view> parts = splitWords(text.substr(0, end), ":");
  const std::string suffix = lowerCase(trimmed(text.substr(end)));
  if (parts.size() < 2 || parts.size() > 3) return std::nullopt;
  std::array<double, 3> numbers{};
  for (std::size_t k = 0; k < parts.size(); ++k) {
    numbers[k] =
        parseNumber(parts[k], parts[k].find(',') == std::string_view::npos ? DecimalMark::Point : DecimalMark::Comma)
            .value_or(kInfinity);
    if (numbers[k] > (k == 0 ? 24 : 60)) return std::nullopt;
  }
  if (isListedWord(suffix, "am pm a.m. p.m."))
    numbers[0] = std::fmod(numbers[0], 12) + (suffix.front() == 'p' ? 12 : 0);
  else if (!suffix.empty() && !isListedWord(suffix, "z utc gmt h") && suffix.front() != '+' && suffix.front() != '-')
    return std::nullopt;
  return 3600 * numbers[0] + 60 * numbers[1] + numbers[2];
}

/// Days since 1970; kNoValue for what is not a date. One with its year last is read as `dayFirst` says.
double dayNumberOf(std::string_view text, bool dayFirst) {
  std::string digits(text);
  if (digits.size() == 8 && digits.find_first_not_of("0123456789") == std::string::npos)
    digits.insert(6, "-").insert(4, "-");
  std::ranges::replace_if(
      digits, [](char letter) { return letter < '0' || letter > '9'; }, ' ');
  std::vector<int> parts;
  for (const std::string_view word : splitWords(digits, " "))
    parts.push_back(static_cast<int>(std::min(parseNumber(word).value_or(0), 9999.0)));
  if (parts.size() != 3) return kNoValue;
  if (parts[0] <= 31) parts = {parts[2], parts[dayFirst ? 1 : 0], parts[dayFirst ? 0 : 1]};
  if (parts[1] > 12 || parts[2] > 31) return kNoValue;
  const std::chrono::year_month_day date = std::chrono::year{parts[0]} / parts[1] / parts[2];
  return date.ok() ? static_cast<double>(std::chrono::sys_days{date}.time_since_epoch().count()) : kNoValue;
}

/// 01/02/2024 is read in the way that makes the survey shorter. Days with other names are counted as they come.
std::vector<double> dayNumbersOf(const std::vector<std::string>& days) {
  std::vector<double> best;
  double shortest = kInfinity;
  for (const bool dayFirst : {true, false}) {
    std::vector<double> numbers;
    numbers.reserve(days.size());
    for (const std::string& day : days) numbers.push_back(dayNumberOf(day, dayFirst));
    const double span = quantile(numbers, 1) - quantile(numbers, 0);
    if (std::ranges::any_of(numbers, [](double number) { return std::isnan(number); }) || !(span < shortest)) continue;
    shortest = span;
    best = std::move(numbers);
  }
  for (std::size_t i = best.size(); i < days.size(); ++i)
    best.push_back(i == 0 ? 0 : best.back() + (days[i] != days[i - 1] ? 1 : 0));
  return best;
}

/// Whether plain numbers are clock times without the colon, as in 850, 910, 1005.
bool areHoursAndMinutes(const std::vector<double>& numbers) {
  const auto fits = [](double n) {
    return std::isnan(n) || (n == std::floor(n) && n < 2400 && std::fmod(n, 100) < 60);
  };
  return quantile(numbers, 0) >= 400 && std::ranges::all_of(numbers, fits);
}

}  // namespace

BookRole bookRoleOf(std::string_view heading) {
  using enum BookRole;
  constexpr std::array<std::pair<BookRole, std::string_view>, 10> kNames{{
      {Station, "station stn sta point peg name 点号 测点 测点号 点名"},
      {Time, "time t datetime timestamp clock elapsed elapsedtime minutes zeit uhrzeit heure hora 时间 时刻 观测时间"},
      {Date, "date day fecha 日期 观测日期"},
      {Base, "base isbase basestation basereading baseflag 基点"},
      {Reference,
       "reference ref refstation referencestation refelectrode referenceelectrode setup 参考 参考点 参考电极"},
      {From, "from fromstation stationfrom rear back 起点 后点"},
      {To, "to tostation stationto front fore 终点 前点"},
      {Current, "current i iab 电流 供电电流"},
      {Error, "error err sd std stdev stddev sigma 误差"},
      {Loop, "loop circuit traverse 闭合环"},
  }};
  const std::string lower = lowerCase(heading.substr(0, heading.find_first_of("([")));
  std::vector<std::string_view> words = splitWords(lower, kBookNameBreaks);
  while (words.size() > 1 &&
         isListedWord(words.back(), "m ft s sec min h hr hh mm ss hhmm utc local a ma id no nr name number"))
    words.pop_back();
  // A base or a reference in millivolts is a reading, not a name.
  const bool isVoltage = lowerCase(heading).find("mv") != std::string::npos;
  if (words.size() > 1 && words.back() == "mv") words.pop_back();
  std::string name;
  for (const std::string_view word : words) name += word;
  const auto found = std::ranges::find_if(kNames, [&](const auto& entry) { return isListedWord(name, entry.second); });
  return found == kNames.end() || (isVoltage && found->first != Error) ? None : found->first;
}

double amperesIn(std::string_view heading) {
  const std::string lower = lowerCase(heading);
  const std::vector<std::string_view> words = splitWords(lower, kBookNameBreaks);
  if (words.size() < 2) return kNoValue;
  return words.back() == "ma" ? 1e-3 : words.back() == "a" ? 1 : kNoValue;
}

bool namesABase(std::string_view station) {
  const std::string name = lowerCase(station);
  return name.starts_with("base") || name.starts_with("基点") ||
         isListedWord(trimmed(name, " _-0123456789"), "bs basis 总基点");
}

BookTimes readBookTimes(std::span<const std::string> times, std::span<const std::string> dates,
                        std::span<const std::int64_t> rows) {
  BookTimes result;
  std::optional<std::size_t> plain;
  for (std::size_t i = 0; i < times.size(); ++i) {
    const std::string_view cell = trimmed(times[i]);
    std::string_view day = trimmed(std::string_view{dates[i]}.substr(0, dates[i].find("T00:00")));
    std::optional<double> time = kNoValue;
    if (const std::size_t colon = cell.find(':'); colon != std::string_view::npos) {
      const std::size_t start = cell.find_last_not_of("0123456789", colon - 1) + 1;
      time = secondsOfClock(cell.substr(start));
      if (day.empty()) day = trimmed(cell.substr(0, start), " T,");
      result.clock = true;
    } else if (!isMissingValue(cell)) {
      time = parseNumber(cell, DecimalMark::Detect);
      plain = i;
    }
    if (!time || (plain && result.clock))
      throw InputError("row ", rows[time ? *plain : i], ": ", inQuotes(times[time ? *plain : i]),
                       " is not a time; write all as 14:05, all as 2024-05-01 14:05, or all as plain numbers");
    result.values.push_back(*time);
    result.days.emplace_back(day);
    if (day.empty() && i > 0) result.days[i] = result.days[i - 1];
  }
  if (plain && areHoursAndMinutes(result.values)) {
    for (double& time : result.values) time = 3600 * std::floor(time / 100) + 60 * std::fmod(time, 100);
    result.clock = true;
  }
  if (!result.clock) return result;
  const std::vector<double> days = dayNumbersOf(result.days);
  for (std::size_t i = 0; i < days.size(); ++i) result.values[i] += 86400 * (days[i] - days.front());
  return result;
}

}  // namespace geoelectric
