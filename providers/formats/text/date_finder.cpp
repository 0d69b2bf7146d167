#include "providers/formats/text/date_finder.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

#include "algorithms/core/numbers.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

/// A run of digits, or the name of a month.
struct DateToken {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string digits;
  bool isMonth = false;

  int part(std::size_t from = 0, std::size_t count = 4) const { return std::stoi(digits.substr(from, count)); }
};

bool isDigit(char letter) {
  return letter >= '0' && letter <= '9';
}

bool isSmallLetter(char letter) {
  return letter >= 'a' && letter <= 'z';
}

std::string twoDigits(int value) {
  return (value < 10 ? "0" : "") + std::to_string(value);
}

class DateFinder {
 public:
  DateFinder(std::string_view text, bool isCell)
      : text_(text.substr(0, 300)), lower_(lowerCase(text_)), isCell_(isCell) {
    for (std::size_t at = 0, end = 1; at < lower_.size(); at = end++) {
      const auto sameKind = isDigit(lower_[at]) ? isDigit : isSmallLetter;
      if (!sameKind(lower_[at])) continue;
      while (end < lower_.size() && sameKind(lower_[end])) ++end;
      const std::string word = lower_.substr(at, end - at);
      if (isDigit(word[0])) tokens_.push_back({at, end, word});
      if (const int month = monthNamed(word); month > 0) tokens_.push_back({at, end, twoDigits(month), true});
    }
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      readRunTogether(i);
      readSeparated(i);
    }
    if (isCell_ && found_.empty() && tokens_.size() == 2) readMonth();
    std::ranges::stable_sort(found_, {}, &FoundDate::style);
  }

  std::vector<FoundDate> dates() && { return std::move(found_); }

 private:
  std::string gapBefore(std::size_t i) const {
    return lower_.substr(tokens_[i - 1].end, tokens_[i].begin - tokens_[i - 1].end);
  }

  bool follows(std::size_t i, std::string_view marks) const {
    return i < tokens_.size() && gapBefore(i).size() <= 3 && gapBefore(i).find_first_not_of(marks) == std::string::npos;
  }

  /// The digits of hours, minutes and perhaps seconds from token `i` on; `end` moves past them.
  std::string clockAt(std::size_t i, std::size_t& end) const {
    if (!follows(i, "t_- ,\t日") || tokens_[i].isMonth) return {};
    std::string clock = tokens_[i].digits;
    if (clock.size() == 1) clock.insert(0, "0");
    if (clock.size() == 2) {
      while (clock.size() < 6 && follows(i + 1, ":-_.h") && tokens_[i + 1].digits.size() == 2)
        clock += tokens_[++i].digits;
    }
    // An hour alone could be any number, without its T or h.
    const std::string_view after = trimmed(std::string_view{lower_}.substr(tokens_[i].end));
    const bool isHour =
        after == "am" || after == "pm" || (after.starts_with('h') && (after.size() == 1 || !isSmallLetter(after[1])));
    const bool isAlone = clock.size() == 2 && (isHour || (isCell_ && gapBefore(i) == "t"));
    if (isAlone) clock += "00";
    if (clock.size() != 4 && clock.size() != 6) return {};
    int hours = std::stoi(clock.substr(0, 2));
    if (hours > 23 || clock[2] > '5' || (clock.size() == 6 && clock[4] > '5')) return {};
    end = tokens_[i].end + (isAlone && lower_[tokens_[i].end] == 'h' ? 1 : 0);
    if (after == "am" || after == "pm") {
      hours = hours % 12 + (after == "pm" ? 12 : 0);
      end = lower_.size();
    }
    return twoDigits(hours) + clock.substr(2);
  }

  /// False if there is no such time.
  bool add(DateStyle style, int year, int month, int day, std::string clock, std::size_t begin, std::size_t end) {
    if (style >= DateStyle::ShortYearFirst) year += year < 50 ? 2000 : year >= 80 ? 1900 : 0;
    if (year < 1950 || year > 2099 || month > 12 || day > 31) return false;
    const std::chrono::year_month_day date = std::chrono::year{year} / month / day;
    if (!date.ok()) return false;
    std::string time = std::to_string(year) + '-' + twoDigits(month) + '-' + twoDigits(day);
    if (!clock.empty()) {
      clock.resize(6, '0');
      if (clock.substr(0, 2) > "23" || clock[2] > '5' || clock[4] > '5') return false;
      time += 'T' + clock.insert(4, ":").insert(2, ":");
    }
    found_.push_back({style, time, static_cast<int>(std::chrono::sys_days{date}.time_since_epoch().count()),
                      std::string(text_.substr(0, begin)) + ' ' + std::string(text_.substr(end))});
    return true;
  }

  /// 2024-03, 03/2024 and March 2024, as their first day.
  void readMonth() {
    const bool isYearFirst = tokens_[0].digits.size() == 4;
    const DateToken& year = tokens_[isYearFirst ? 0 : 1];
    const DateToken& month = tokens_[isYearFirst ? 1 : 0];
    // 2024.5 is a number.
    if (year.digits.size() == 4 && month.digits.size() <= 2 && follows(1, isYearFirst ? "-_/ 年" : "-_./ ,"))
      add(DateStyle::YearFirst, year.part(), month.part(), 1, "", tokens_[0].begin, tokens_[1].end);
  }

  void readRunTogether(std::size_t i) {
    using enum DateStyle;
    const DateToken& own = tokens_[i];
    const std::size_t size = own.digits.size();
    if (size < 6 || size > 14 || size % 2 != 0) return;
    std::size_t end = own.end;
    const std::string clock = size <= 8 ? clockAt(i + 1, end) : "";
    const int first = own.part(0, 2);
    const int second = own.part(2, 2);
    const int third = own.part(4, 2);
    if (size >= 8)
      add(YearFirst, own.part(), third, own.part(6, 2), size > 8 ? own.digits.substr(8) : clock, own.begin, end);
    if (size == 8) {
      add(DayFirst, own.part(4), second, first, clock, own.begin, end);
      add(MonthFirst, own.part(4), first, second, clock, own.begin, end);
      // Crews end a Syscal's eight characters with the day's count of files, and loggers with the hour.
      if (add(ShortYearFirst, first, second, third, "", own.begin, own.end - 2)) {
        found_.back().ending = own.part(6, 2);
        found_.back().endingAt = own.begin + 1;
      }
    } else if (size <= 12) {
      add(ShortYearFirst, first, second, third, size > 6 ? own.digits.substr(6) : clock, own.begin, end);
    }
    if (size != 6) return;
    add(ShortDayFirst, third, second, first, clock, own.begin, end);
    add(ShortMonthFirst, third, first, second, clock, own.begin, end);
  }

  void readSeparated(std::size_t i) {
    using enum DateStyle;
    if (!follows(i + 1, "-_./ 年") || !follows(i + 2, "-_./ ,月")) return;
    const DateToken& first = tokens_[i];
    const DateToken& second = tokens_[i + 1];
    const DateToken& third = tokens_[i + 2];
    const std::string gap = gapBefore(i + 1);
    const bool isNamed = first.isMonth || second.isMonth;
    if (second.digits.size() > 2 || third.isMonth ||
        (!isNamed && gap != "年" && ((gap == " " && !isCell_) || gap != gapBefore(i + 2))))
      return;
    // In L1_Nov2023, the 1 belongs to the line.
    if (second.isMonth && !gap.empty() && first.begin > 0 && isSmallLetter(lower_[first.begin - 1])) return;
    std::size_t end = third.end;
    const std::string clock = clockAt(i + 3, end);
    const std::array sizes{first.digits.size(), third.digits.size()};
    if (sizes[0] == 4 && sizes[1] <= 2)
      add(YearFirst, first.part(), second.part(), third.part(), clock, first.begin, end);
    if (sizes[0] > 2) return;
    const bool isShort = sizes[1] == 2 && (gap == "/" || isCell_ || (sizes[0] == 2 && second.digits.size() == 2));
    if (isShort && sizes[0] == 2 && !first.isMonth && !second.isMonth && gap != "/" && gap != ".")
      add(ShortYearFirst, first.part(), second.part(), third.part(), clock, first.begin, end);
    if (!isShort && sizes[1] != 4) return;
    // A clock with AM or PM goes with the American order.
    const bool isAmerican = end == lower_.size() && lower_.ends_with('m') && gap == "/" && first.part() <= 12;
    if (!first.isMonth && (!isAmerican || isCell_) &&
        add(isShort ? ShortDayFirst : DayFirst, third.part(), second.part(), first.part(), clock, first.begin, end))
      found_.back().isUnlikely = isAmerican;
    if (!second.isMonth && gap != ".")
      add(isShort ? ShortMonthFirst : MonthFirst, third.part(), first.part(), second.part(), clock, first.begin, end);
  }

  std::string_view text_;
  std::string lower_;
  bool isCell_;
  std::vector<DateToken> tokens_;
  std::vector<FoundDate> found_;
};

}  // namespace

FoundDate FoundDate::withEndingAsHour() const {
  FoundDate timed = *this;
  timed.time += 'T' + twoDigits(ending) + ":00:00";
  timed.rest.erase(endingAt, 2);
  timed.ending = -1;
  return timed;
}

std::vector<FoundDate> findDates(std::string_view text, bool isCell) {
  return DateFinder(text, isCell).dates();
}

int monthNamed(std::string_view word) {
  constexpr std::array<std::string_view, 12> kMonths{"january",   "february", "march",    "april",
                                                     "may",       "june",     "july",     "august",
                                                     "september", "october",  "november", "december"};
  const auto found = std::ranges::find_if(kMonths, [&](std::string_view month) { return month.starts_with(word); });
  return word.size() < 3 || found == kMonths.end() ? 0 : static_cast<int>(found - kMonths.begin()) + 1;
}

std::optional<double> secondsOfClock(std::string_view text) {
  const std::size_t end = std::min(text.find_first_not_of("0123456789:.,h"), text.size());
  const std::vector<std::string_view> parts = splitWords(text.substr(0, end), ":h");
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

}  // namespace geoelectric
