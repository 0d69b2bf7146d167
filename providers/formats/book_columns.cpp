#include "providers/formats/book_columns.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "algorithms/core/numbers.h"
#include "providers/formats/text/unit_names.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

constexpr std::string_view kBookNameBreaks = " _-./:#()[]";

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
         isListedWord(words.back(),
                      "m ft s sec min h hr hh mm ss hhmm utc local a ma ua µa amp amps hhmmss id no nr name number"))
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
  const std::optional<NamedUnit> unit = parseUnit(words.back());
  return unit && unit->dimension == Dimension::Current ? unit->factor : kNoValue;
}

bool namesABase(std::string_view station) {
  const std::string name = lowerCase(station);
  return name.starts_with("base") || name.starts_with("基点") ||
         isListedWord(trimmed(name, " _-0123456789"), "bs basis 总基点");
}

}  // namespace geoelectric
