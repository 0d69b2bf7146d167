#include "providers/formats/text/words.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#ifndef __cpp_lib_to_chars
#include <fast_float/fast_float.h>
#endif

namespace geoelectric {
namespace {

std::optional<double> parsePlain(std::string_view text) {
#ifdef __cpp_lib_to_chars
  using std::from_chars;
#else
  using fast_float::from_chars;  // Apple's library reads only integers
#endif
  double value = 0;
  const auto [end, error] = from_chars(text.data(), text.data() + text.size(), value);
  // Nothing measured is that large, and squares of such values overflow.
  if (error != std::errc() || end != text.data() + text.size() || !(std::abs(value) < 1e100)) return std::nullopt;
  return value;
}

/// Removes the marks between groups of three digits; false if they are not that.
bool ungroup(std::string& text, char separator) {
  const std::size_t first = text.find(separator);
  if (first == std::string::npos) return true;
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  const std::size_t end = std::min(text.find_first_not_of(std::string("0123456789") + separator, start), text.size());
  if (first <= start || first - start > 3 || first >= end || text[start] == '0' || (end - first) % 4 != 0) return false;
  for (std::size_t i = first; i < text.size(); ++i) {
    if ((text[i] == separator) != (i < end && (i - first) % 4 == 0)) return false;
  }
  std::erase(text, separator);
  return true;
}

}  // namespace

std::string_view trimmed(std::string_view text, std::string_view blanks) {
  const std::size_t first = text.find_first_not_of(blanks);
  return first == std::string_view::npos ? std::string_view()
                                         : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lowerCase(std::string_view text) {
  std::string result(text);
  for (char& letter : result) letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
  return result;
}

std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators) {
  // A table, because find_first_of searches the separators anew for every letter.
  std::array<bool, 256> separates{};
  for (const char letter : separators) separates[static_cast<unsigned char>(letter)] = true;
  std::vector<std::string_view> words;
  words.reserve(16);
  for (std::size_t start = 0, end = 0; end <= text.size(); ++end) {
    if (end < text.size() && !separates[static_cast<unsigned char>(text[end])]) continue;
    if (end > start) words.push_back(text.substr(start, end - start));
    start = end + 1;
  }
  return words;
}

bool isListedWord(std::string_view word, std::string_view list) {
  return std::ranges::count(splitWords(list, " "), word) > 0;
}

std::string_view takeLine(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

std::string inQuotes(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 60);
  while (length > 0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80) --length;
  return '"' + std::string(text.substr(0, length)) + (length < text.size() ? "…\"" : "\"");
}

std::optional<double> parseNumber(std::string_view text, DecimalMark mark) {
  if (mark == DecimalMark::Detect) {
    const std::optional<double> value = parseNumber(text, DecimalMark::Point);
    return value ? value : parseNumber(text, DecimalMark::Comma);
  }
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  if (mark == DecimalMark::Point) {
    if (const std::optional<double> value = parsePlain(text)) return value;
  }
  if (text.empty() || text.size() > 64 || text.find_first_not_of("0123456789+-.,eEdD '") != std::string_view::npos)
    return std::nullopt;
  std::string plain(text);
  if (!ungroup(plain, mark == DecimalMark::Point ? ',' : '.') || !ungroup(plain, ' ') || !ungroup(plain, '\''))
    return std::nullopt;
  for (char& letter : plain) letter = letter == ',' ? '.' : letter == 'd' || letter == 'D' ? 'e' : letter;
  return parsePlain(plain);
}

bool isMissingValue(std::string_view text) {
  constexpr std::array<std::string_view, 18> kMissing{"",        "-",       "--",    "*",     "?",      "na",
                                                      "n/a",     "#n/a",    "nan",   "-nan",  "null",   "none",
                                                      "#div/0!", "#value!", "#ref!", "#num!", "#name?", "—"};
  if (!text.empty() && text.back() >= '0' && text.back() <= '9') return false;
  return text.size() < 8 && std::ranges::find(kMissing, lowerCase(text)) != kMissing.end();
}

bool hasDecimalCommas(std::string_view line) {
  int numbers = 0;
  bool commas = false;
  for (const std::string_view word : splitWords(line, " \t;\"")) {
    const bool isNumber = !word.ends_with(',') && parseNumber(word, DecimalMark::Comma).has_value();
    const bool hasComma = word.find(',') != std::string_view::npos;
    if ((hasComma && !isNumber) ||
        (word.find('.') != std::string_view::npos && parseNumber(word) && !hasComma && !isNumber))
      return false;
    numbers += isNumber ? 1 : 0;
    commas = commas || hasComma;
  }
  return commas && numbers >= 2;
}

std::string numberText(double value) {
  std::array<char, 32> buffer{};
  return {buffer.data(),
          std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, std::chars_format::general, 12).ptr};
}

}  // namespace geoelectric
