#include "providers/formats/dates.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <set>

#include "algorithms/survey/quality.h"
#include "providers/formats/text/date_finder.h"
#include "providers/formats/time_column.h"

namespace geoelectric {
namespace {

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
    const auto spread = [&](const FoundDate& date) {
      const std::set<int>& own = days[date.style];
      return date.style < DateStyle::ShortYearFirst ? -1 : (*own.rbegin() - *own.begin()) / 730;
    };
    std::ranges::stable_sort(lists[i], {}, [&](const FoundDate& date) { return std::pair(merit(date), spread(date)); });
    const std::vector<FoundDate>& own = lists[i];
    if (own.size() > 1 && own[0].style != DateStyle::YearFirst && own[0].style != own[1].style &&
        own[0].day != own[1].day && merit(own[0]) == merit(own[1]) && spread(own[1]) <= std::max(spread(own[0]), 0))
      rivals[i] = own[1].time;
  }
  return rivals;
}

/// Whether the two digits after YYMMDD in the names are hours, and not each day's count of files.
bool namesEndInHours(const DateLists& names, const DateLists& contents) {
  std::map<int, std::set<int>> endings;
  int confirmed = 0;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i].empty() || names[i].front().ending < 0) continue;
    const FoundDate& date = names[i].front();
    if (date.ending > 23) return false;
    endings[date.day].insert(date.ending);
    if (contents[i].empty() || contents[i].front().day != date.day || contents[i].front().time.size() < 13) continue;
    if (std::abs(std::stoi(contents[i].front().time.substr(11, 2)) - date.ending) > 1) return false;
    ++confirmed;
  }
  if (names.size() < 2 || endings.empty()) return false;
  if (confirmed > 1 || std::ranges::any_of(endings, [](const auto& day) { return day.second.contains(0); }))
    return true;
  // A count starts low, and rises by one.
  return std::ranges::all_of(endings, [](const auto& day) {
    const std::set<int>& own = day.second;
    return *own.begin() > 5 && (own.size() == 1 || *own.rbegin() - *own.begin() >= std::ssize(own));
  });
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
  const std::vector<FoundDate> dates = findDates(text);
  return !dates.empty() && dates.front().style < DateStyle::ShortYearFirst;
}

std::string timeIn(std::string_view text) {
  const std::vector<FoundDate> dates = findDates(text);
  return dates.empty() ? "" : dates.front().time;
}

std::vector<SurveyDate> dateSurveys(std::span<const DateSources> files) {
  DateLists names;
  DateLists contents;
  DateLists folders;
  std::set<std::string> folderNames;
  for (const DateSources& file : files) folderNames.insert(file.folder);
  for (const DateSources& file : files) {
    names.push_back(findDates(file.name));
    contents.push_back(findDates(file.content));
    // A folder that holds them all dates the project, or its export.
    folders.push_back(findDates(folderNames.size() > 1 ? file.folder : ""));
  }
  const std::vector<std::string> ofNames = rankDates(names, contents);
  const std::vector<std::string> ofContents = rankDates(contents, names);
  const std::vector<std::string> ofFolders = rankDates(folders, contents);
  if (namesEndInHours(names, contents)) {
    for (std::vector<FoundDate>& own : names) {
      if (!own.empty() && own.front().ending >= 0) own.front() = own.front().withEndingAsHour();
    }
  }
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

std::vector<std::string> timesOfRepeats(const Survey& survey, const std::vector<std::string>& readingDates,
                                        ImportLog& log) {
  if (readingDates.empty()) return {};
  std::set<std::array<int, 4>> distinct;
  for (const Quadrupole& reading : survey.readings) distinct.insert(reading.electrodes());
  if (10 * distinct.size() > 7 * survey.readings.size()) return {};
  const DateColumn dates = readDateColumn(readingDates);
  if (std::ranges::any_of(dates.times, &std::string::empty)) return {};
  // Where each reading has its own clock time, the days tell the surveys apart.
  for (const std::size_t length : {std::string::npos, std::size_t{10}}) {
    std::vector<std::string> times;
    times.reserve(survey.readings.size());
    for (const std::string& time : dates.times) times.push_back(time.substr(0, length));
    if (!labelsSurveys(survey.readings, times)) continue;
    if (!dates.rivals.empty()) log.warn(dates.ambiguity);
    return times;
  }
  return {};
}

}  // namespace geoelectric
