#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/numbers.h"
#include "providers/formats/text/words.h"

namespace geoelectric {

/// A survey file, and the points of its line. The file's distance 0 is at the first.
struct ListedLine {
  std::string file;
  std::vector<PlanPoint> points;
};

/// Reads a list such as DC3DInvRes's .pro: in each row a file's name, then x and y of two or more points. It may have a
/// row of headings, and comments after #.
std::vector<ListedLine> readLineList(std::string_view text, DecimalMark mark);

}  // namespace geoelectric
