#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>
#include <vector>

namespace geoelectric {

/// A line near the start of a file, by the numbers that it begins with.
struct LineShape {
  std::string_view text;
  std::vector<double> numbers;
  std::size_t words = 0;

  bool isAll(std::size_t least, std::size_t most) const {
    return numbers.size() == words && words >= least && words <= most;
  }
  /// Whether it starts with `count` whole numbers, none below 0.
  bool startsWhole(std::size_t count) const {
    return numbers.size() >= count &&
           std::all_of(numbers.begin(), numbers.begin() + static_cast<std::ptrdiff_t>(count),
                       [](double number) { return number >= 0 && number == std::floor(number); });
  }
  bool isCount() const { return numbers.size() == 1 && numbers[0] >= 1 && startsWhole(1); }
};

/// What a format is recognised by.
struct FileStart {
  std::string head;              ///< In lower case
  std::vector<LineShape> lines;  ///< Those with words, then empty ones, so that a test may look ahead freely

  bool has(std::string_view word) const { return head.find(word) != std::string::npos; }
};

}  // namespace geoelectric
