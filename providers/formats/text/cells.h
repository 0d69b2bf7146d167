#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace geoelectric {

/// The cells of a line, without quotes and padding, and without the empty ones at its end. With a blank for
/// `separator`, any run of blanks separates. A cell that starts with # begins a comment.
std::vector<std::string_view> splitCells(std::string_view line, char separator);

/// The separator that sets the numbers of most lines apart: a tab, semicolon, bar, comma or blank.
char detectSeparator(std::span<const std::string_view> lines);

}  // namespace geoelectric
