#pragma once

#include <string_view>
#include <vector>

namespace geoelectric {

// Formats that are known and not read. Each is refused by name, so that no other reader takes it.

/// A line near the start of a file, by the numbers that it begins with.
struct LineShape {
  std::string_view text;
  std::vector<double> numbers;
  std::size_t words = 0;

  bool isAll(std::size_t least, std::size_t most) const {
    return numbers.size() == words && words >= least && words <= most;
  }
  /// Whether it starts with `count` whole numbers, none below 0.
  bool startsWhole(std::size_t count) const;
  bool isCount() const { return numbers.size() == 1 && numbers[0] >= 1 && startsWhole(1); }
};

/// Throws for a file with the keywords or the layout of such a format. `head` is its start, in lower case.
void refuseOtherFormats(std::string_view head, const std::vector<LineShape>& lines);

/// Throws if a line holds the headings of a sounding table.
void refuseSoundings(std::string_view head);

}  // namespace geoelectric
