#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace geoelectric {

enum class DecimalMark : std::uint8_t { Detect, Point, Comma };

std::string_view trimmed(std::string_view text, std::string_view blanks = " \t");
/// ASCII letters in lower case.
std::string lowerCase(std::string_view text);
/// The runs of text between any of `separators`.
std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators);
/// Whether a word is among those of `list`, which has blanks between them.
bool isListedWord(std::string_view word, std::string_view list);
/// Takes the first line off `text`.
std::string_view takeLine(std::string_view& text);
/// Text for a message: in quotes, and cut to a readable length.
std::string inQuotes(std::string_view text);

/// A finite number in any locale, such as -.00127, +3.46E0 or 1.5D-3. The other mark may group thousands.
/// With DecimalMark::Detect, either may be the decimal mark.
std::optional<double> parseNumber(std::string_view text, DecimalMark mark = DecimalMark::Point);

/// Whether the text stands for a value that is missing: nothing, NaN, N/A and the like.
bool isMissingValue(std::string_view text);

/// Whether a line's commas can only be decimal marks, between numbers set apart by blanks or semicolons.
bool hasDecimalCommas(std::string_view line);

/// The shortest text that keeps twelve digits, with a decimal point.
std::string numberText(double value);

}  // namespace geoelectric
