#include "providers/formats/text/spaced_cells.h"

#include <algorithm>
#include <string>

#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

void joinWords(std::vector<std::string_view>& words, std::size_t first, std::size_t count) {
  const std::string_view last = words[first + count - 1];
  words[first] = {words[first].data(), static_cast<std::size_t>(last.data() - words[first].data()) + last.size()};
  const auto begin = words.begin() + static_cast<std::ptrdiff_t>(first);
  words.erase(begin + 1, begin + static_cast<std::ptrdiff_t>(count));
}

bool startsWithDigit(std::string_view word) {
  return !word.empty() && word.front() >= '0' && word.front() <= '9';
}

bool isClockWord(std::string_view word) {
  return startsWithDigit(word) && word.find(':') <= 2;
}

}  // namespace

void joinHeadingWords(std::vector<std::string_view>& words) {
  const bool isProsys = std::ranges::any_of(words, [](std::string_view word) {
    return word.size() <= 8 && isListedWord(lowerCase(word), "el-array spa.1 vmn");
  });
  for (std::size_t i = 1; i < words.size(); ++i) {
    const std::string before = lowerCase(words[i - 1]);
    const std::string own = lowerCase(words[i]);
    // Older exports have the columns "Dev." and "M", and newer ones a column "Dev. M" before "Dev. Rho".
    const bool isDeviation =
        before == "dev." && (own == "rho" || (own == "m" && i + 1 < words.size() && lowerCase(words[i + 1]) == "dev."));
    const bool leadsOn = isListedWord(before, "cole global coef. metal depth water tx rx continuous") ||
                         own == "electrode" || before.ends_with(" electrode") || own == "marker";
    const bool isOpen =
        before.find('(') != std::string::npos && before.find(')') == std::string::npos && own.find(')') < own.find('(');
    if (own.starts_with('(') || own.starts_with('[') || isOpen || (isProsys && (isDeviation || leadsOn)))
      joinWords(words, --i, 2);
  }
}

void joinCellWords(std::vector<std::string_view>& words, std::size_t width, bool startsWithName) {
  if (startsWithName) {
    const auto number = std::ranges::find_if(
        words, [](std::string_view word) { return parseNumber(word, DecimalMark::Detect).has_value(); });
    if (number != words.end() && number - words.begin() > 1)
      joinWords(words, 0, static_cast<std::size_t>(number - words.begin()));
  }
  // The free text of such a row may lack a word, so its width says nothing.
  const auto isWide = [&] { return startsWithName || words.size() > width; };
  for (std::size_t i = 0; i < words.size() && isWide(); ++i) {
    if (!isClockWord(words[i])) continue;
    if (i + 1 < words.size() && isListedWord(lowerCase(words[i + 1]), "am pm a.m. p.m.")) joinWords(words, i, 2);
    if (i > 0 && isWide() && startsWithDigit(words[i - 1]) && !isClockWord(words[i - 1]) &&
        !parseNumber(words[i - 1], DecimalMark::Detect))
      joinWords(words, --i, 2);
  }
}

void fitFreeText(std::vector<std::string_view>& words, std::size_t width, std::size_t column) {
  if (column >= width || column > words.size()) return;
  if (words.size() > width) joinWords(words, column, words.size() - width + 1);
  // Prosys III has a second text just before it, which may be blank too.
  if (words.size() + 2 == width && column > 0)
    words.insert(words.begin() + static_cast<std::ptrdiff_t>(column) - 1, "");
  if (words.size() + 1 == width) words.insert(words.begin() + static_cast<std::ptrdiff_t>(column), "");
}

}  // namespace geoelectric
