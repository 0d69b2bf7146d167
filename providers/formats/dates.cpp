#include "providers/formats/dates.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <map>
#include <set>

#include "algorithms/survey/quality.h"

namespace geoelectric {
namespace {

/// The likeliest first.
enum class DateStyle : std::uint8_t { YearFirst, DayFirst, MonthFirst, ShortYearFirst, ShortDayFirst, ShortMonthFirst };

struct FoundDate {
  DateStyle style = DateStyle::YearFirst;
  std::string time;
  int day = 0;  ///< Since 1970
  std::string rest;
};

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

/// From 1; 0 for any other word.
int monthNamed(std::string_view word) {
  constexpr std::array<std::string_view, 12> kMonths{"january",   "february", "march",    "april",
                                                     "may",       "june",     "july",     "august",
                                                     "september", "october",  "november", "december"};
  const auto found = std::ranges::find_if(kMonths, [&](std::string_view month) { return month.starts_with(word); });
  return word.size() < 3 || found == kMonths.end() ? 0 : static_cast<int>(found - kMonths.begin()) + 1;
}

std::string twoDigits(int value) {
  return (value < 10 ? "0" : "") + std::to_string(value);
}

class DateFinder {
 public:
  explicit DateFinder(std::string_view text) : text_(text.substr(0, 300)), lower_(lowerCase(text_)) {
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
    if (clock.size() != 4 && clock.size() != 6) return {};
    int hours = std::stoi(clock.substr(0, 2));
    if (hours > 23 || clock[2] > '5' || (clock.size() == 6 && clock[4] > '5')) return {};
    end = tokens_[i].end;
    if (const std::string_view after = trimmed(std::string_view{lower_}.substr(end)); after == "am" || after == "pm") {
      hours = hours % 12 + (after == "pm" ? 12 : 0);
      end = lower_.size();
    }
    return twoDigits(hours) + clock.substr(2);
  }

  void add(DateStyle style, int year, int month, int day, std::string clock, std::size_t begin, std::size_t end) {
    if (style >= DateStyle::ShortYearFirst) year += year < 50 ? 2000 : year >= 80 ? 1900 : 0;
    if (year < 1950 || year > 2099 || month > 12 || day > 31) return;
    const std::chrono::year_month_day date = std::chrono::year{year} / month / day;
    if (!date.ok()) return;
    std::string time = std::to_string(year) + '-' + twoDigits(month) + '-' + twoDigits(day);
    if (!clock.empty()) {
      clock.resize(6, '0');
      if (clock.substr(0, 2) > "23" || clock[2] > '5' || clock[4] > '5') return;
      time += 'T' + clock.insert(4, ":").insert(2, ":");
    }
    found_.push_back({style, time, static_cast<int>(std::chrono::sys_days{date}.time_since_epoch().count()),
                      std::string(text_.substr(0, begin)) + ' ' + std::string(text_.substr(end))});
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
      // Crews end a Syscal's eight characters with the day's count of files.
      add(ShortYearFirst, first, second, third, "", own.begin, own.end - 2);
    } else if (size <= 12) {
      add(ShortYearFirst, first, second, third, size > 6 ? own.digits.substr(6) : clock, own.begin, end);
    }
    if (size == 6) add(ShortDayFirst, third, second, first, clock, own.begin, end);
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
        (!isNamed && gap != "年" && (gap == " " || gap != gapBefore(i + 2))))
      return;
    std::size_t end = third.end;
    const std::string clock = clockAt(i + 3, end);
    const std::array sizes{first.digits.size(), third.digits.size()};
    if (sizes[0] == 4 && sizes[1] <= 2)
      add(YearFirst, first.part(), second.part(), third.part(), clock, first.begin, end);
    if (sizes[0] > 2) return;
    const bool isShort = sizes[1] == 2 && (gap == "/" || (sizes[0] == 2 && second.digits.size() == 2));
    if (isShort && !first.isMonth && !second.isMonth && gap != "/" && gap != ".")
      add(ShortYearFirst, first.part(), second.part(), third.part(), clock, first.begin, end);
    if (!isShort && sizes[1] != 4) return;
    // A clock with AM or PM goes with the American order.
    const bool isAmerican = end == lower_.size() && lower_.ends_with('m') && gap == "/" && first.part() <= 12;
    if (!first.isMonth && !isAmerican)
      add(isShort ? ShortDayFirst : DayFirst, third.part(), second.part(), first.part(), clock, first.begin, end);
    if (!second.isMonth && gap != ".")
      add(isShort ? ShortMonthFirst : MonthFirst, third.part(), first.part(), second.part(), clock, first.begin, end);
  }

  std::string_view text_;
  std::string lower_;
  std::vector<DateToken> tokens_;
  std::vector<FoundDate> found_;
};

using DateLists = std::vector<std::vector<FoundDate>>;

/// Puts first, for each file, the reading that its `others` confirm, else that of the style which suits the most
/// files. Returns, for each, a reading that does just as well.
std::vector<std::string> rankDates(DateLists& lists, const DateLists& others) {
  const auto isConfirmed = [&](std::size_t i, const FoundDate& date) {
    return std::ranges::count(others[i], date.day, &FoundDate::day) > 0;
  };
  std::map<DateStyle, int> votes;
  std::map<DateStyle, std::set<int>> days;
  for (std::size_t i = 0; i < lists.size(); ++i) {
    for (const FoundDate& date : lists[i]) {
      votes[date.style] += isConfirmed(i, date) ? 2 : 1;
      days[date.style].insert(date.day);
    }
  }
  std::vector<std::string> rivals(lists.size());
  for (std::size_t i = 0; i < lists.size(); ++i) {
    const auto merit = [&](const FoundDate& date) { return std::pair(!isConfirmed(i, date), -votes[date.style]); };
    // With a short year, the wrong order spreads the files over decades.
    std::ranges::stable_sort(lists[i], {}, [&](const FoundDate& date) {
      const std::set<int>& own = days[date.style];
      return std::pair(merit(date), date.style < DateStyle::ShortYearFirst ? -1 : (*own.rbegin() - *own.begin()) / 730);
    });
    const std::vector<FoundDate>& own = lists[i];
    if (own.size() > 1 && own[0].style != DateStyle::YearFirst && own[0].style != own[1].style &&
        own[0].day != own[1].day && merit(own[0]) == merit(own[1]))
      rivals[i] = own[1].time;
  }
  return rivals;
}

bool namesAStage(std::string_view word) {
  const std::string lower = lowerCase(word);
  const std::string_view stem = trimmed(lower, "0123456789");
  const std::string_view stages = stem.size() < lower.size()
                                      ? "t tl time day week month step rep repeat epoch"
                                      : "before after pre post baseline background repeat spring summer autumn winter";
  return isListedWord(stem, stages) || monthNamed(stem) > 0;
}

std::string seriesOf(std::string_view rest) {
  std::string series;
  for (const std::string_view word : splitWords(rest, " _-()[]")) {
    if (namesAStage(word) || word == "日") continue;
    const char before = word.data() > rest.data() ? word.data()[-1] : '_';
    if (!series.empty()) series += before == '-' || before == ' ' ? before : '_';
    series += word;
  }
  return std::string(trimmed(series, ". "));
}

}  // namespace

bool holdsDate(std::string_view text) {
  const std::vector<FoundDate> dates = DateFinder(text).dates();
  return !dates.empty() && dates.front().style < DateStyle::ShortYearFirst;
}

std::string timeIn(std::string_view text) {
  const std::vector<FoundDate> dates = DateFinder(text).dates();
  return dates.empty() ? "" : dates.front().time;
}

std::vector<SurveyDate> dateSurveys(std::span<const DateSources> files) {
  DateLists names;
  DateLists contents;
  DateLists folders;
  std::set<std::string> folderNames;
  for (const DateSources& file : files) folderNames.insert(file.folder);
  for (const DateSources& file : files) {
    names.push_back(DateFinder(file.name).dates());
    contents.push_back(DateFinder(file.content).dates());
    // A folder that holds them all dates the project, or its export.
    folders.push_back(DateFinder(folderNames.size() > 1 ? file.folder : "").dates());
  }
  const std::vector<std::string> ofNames = rankDates(names, contents);
  const std::vector<std::string> ofContents = rankDates(contents, names);
  const std::vector<std::string> ofFolders = rankDates(folders, contents);
  std::vector<SurveyDate> dates;
  for (std::size_t i = 0; i < files.size(); ++i) {
    SurveyDate& date = dates.emplace_back();
    date.series = seriesOf(names[i].empty() ? files[i].name : names[i].front().rest);
    date.isVague = date.series.find_first_not_of("0123456789 _-.") == std::string::npos;
    if (!contents[i].empty()) date.recorded = contents[i].front().time;
    if (!names[i].empty()) {
      date.time = names[i].front().time;
      date.otherwise = ofNames[i];
      date.isVague = date.isVague || names[i].front().style >= DateStyle::ShortYearFirst;
    } else if (!contents[i].empty()) {
      date.time = date.recorded;
      date.otherwise = ofContents[i];
    } else if (!folders[i].empty()) {
      date.time = folders[i].front().time;
      date.otherwise = ofFolders[i];
    }
  }
  return dates;
}

std::vector<std::string> timesOfRepeats(const FileSurvey& survey) {
  if (survey.readingDates.empty()) return {};
  std::set<std::array<int, 4>> distinct;
  for (const Quadrupole& reading : survey.readings) distinct.insert(reading.electrodes());
  if (10 * distinct.size() > 7 * survey.readings.size()) return {};
  std::map<std::string, std::size_t> cells;
  DateLists lists;
  for (const std::string& cell : survey.readingDates) {
    if (cells.try_emplace(cell, lists.size()).second) lists.push_back(DateFinder(cell).dates());
  }
  if (std::ranges::any_of(lists, &DateLists::value_type::empty)) return {};
  rankDates(lists, DateLists(lists.size()));
  // Where each reading has its own clock time, the days tell the surveys apart.
  for (const std::size_t length : {std::string::npos, std::size_t{10}}) {
    std::vector<std::string> times;
    times.reserve(survey.readings.size());
    for (const std::string& cell : survey.readingDates)
      times.push_back(lists[cells[cell]].front().time.substr(0, length));
    if (labelsSurveys(survey.readings, times)) return times;
  }
  return {};
}

}  // namespace geoelectric
