#include "providers/formats/text/cells.h"

#include <algorithm>

#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

bool isAnyNumber(std::string_view cell) {
  return parseNumber(cell, DecimalMark::Detect).has_value();
}

bool separatesNumbers(std::string_view line, char separator) {
  if (separator == ',' && line.find('"') == std::string_view::npos && hasDecimalCommas(line)) return false;
  const std::vector<std::string_view> cells = splitCells(line, separator);
  const auto holdsSeveral = [](std::string_view cell) {
    const std::vector<std::string_view> words = splitWords(cell, " ");
    return words.size() > 1 && std::ranges::all_of(words, isAnyNumber) && !isAnyNumber(cell);
  };
  return std::ranges::count_if(cells, isAnyNumber) >= 2 && std::ranges::none_of(cells, holdsSeveral);
}

}  // namespace

std::vector<std::string_view> splitCells(std::string_view line, char separator) {
  const std::string_view padding = separator == '\t' ? " " : " \t";
  const std::string_view stops = separator == ' ' ? padding : std::string_view(&separator, 1);
  std::vector<std::string_view> cells;
  for (std::size_t start = line.find_first_not_of(padding); start < line.size();) {
    if (line[start] == '#' && !cells.empty() &&
        !isMissingValue(trimmed(line.substr(start, line.find_first_of(stops, start) - start))))
      break;
    std::size_t close = start;
    if (line[start] == '"') {
      close = line.find('"', start + 1);
      while (close < line.size() - 1 && line[close + 1] == '"') close = line.find('"', close + 2);
    }
    const bool isQuoted = close != start && close != std::string_view::npos;
    const std::size_t end = std::min(line.find_first_of(stops, isQuoted ? close : start), line.size());
    cells.push_back(trimmed(isQuoted ? line.substr(start + 1, close - start - 1) : line.substr(start, end - start)));
    start = line.find_first_not_of(padding, end + 1);
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

char detectSeparator(std::span<const std::string_view> lines) {
  constexpr std::string_view kSeparators = "\t;|, ";
  std::vector<std::ptrdiff_t> votes;
  for (const char separator : kSeparators)
    votes.push_back(
        std::ranges::count_if(lines, [&](std::string_view line) { return separatesNumbers(line, separator); }));
  const std::ptrdiff_t most = std::ranges::max(votes);
  return kSeparators[std::ranges::find_if(votes, [&](std::ptrdiff_t count) { return 2 * count > most || most == 0; }) -
                     votes.begin()];
}

}  // namespace geoelectric
