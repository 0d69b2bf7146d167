#pragma once

#include <string_view>
#include <vector>

// Where blanks separate the columns, a heading or a cell of several words falls apart. These put them together again.
// The words must lie in one line, in their order.

namespace geoelectric {

/// Joins a unit in brackets to its name, and the words of Prosys's headings, such as "Cole Tau".
void joinHeadingWords(std::vector<std::string_view>& words);

/// Joins a clock to its AM or PM and then to its date, while the row has more than `width` cells. With
/// `startsWithName`, the words before the first number are one cell.
void joinCellWords(std::vector<std::string_view>& words, std::size_t width, bool startsWithName);

/// Makes the row `width` cells wide, by giving the free text in `column` any number of words.
void fitFreeText(std::vector<std::string_view>& words, std::size_t width, std::size_t column);

}  // namespace geoelectric
