#include "providers/formats/line_list.h"

#include <algorithm>

#include "providers/formats/text/line_reader.h"

namespace geoelectric {

std::vector<ListedLine> readLineList(std::string_view text, DecimalMark mark) {
  // The reader finds decimal commas only in rows of numbers alone, so it is shown the rows without their names.
  for (std::string_view rest = text; mark == DecimalMark::Detect && !rest.empty();) {
    const std::string_view line = takeLine(rest);
    const std::size_t name = line.find_last_not_of("0123456789+-.,; \t\"");
    if (name != std::string_view::npos && hasDecimalCommas(line.substr(name + 1))) mark = DecimalMark::Comma;
  }
  std::vector<ListedLine> lines;
  for (LineReader reader(text, "#", mark); reader.next();) {
    const std::vector<std::string_view>& words = reader.words();
    std::size_t first = words.size();
    while (first > 1 && reader.isNumber(words[first - 1])) --first;
    const std::size_t count = words.size() - first;
    if (count < 2 && lines.empty() && reader.lineNumber() <= 5) continue;
    if (count < 4 || count % 2 != 0)
      reader.fail(
          msg::tr("the row ends with %1 number(s); give a file's name, then x and y of two or more points", count));
    ListedLine& line = lines.emplace_back(
        ListedLine{std::string(words.front().data(), words[first - 1].data() + words[first - 1].size())});
    for (std::size_t i = first; i < words.size(); i += 2)
      line.points.push_back({reader.number(i, verbatim("x")), reader.number(i + 1, verbatim("y"))});
    const PlanPoint start = line.points.front();
    if (std::ranges::all_of(line.points, [&](PlanPoint point) { return point.x == start.x && point.y == start.y; }))
      reader.fail(msg::tr("the points are at one place, which gives the line no direction; correct them"));
  }
  if (lines.empty()) throw InputError(msg::tr("the list has no rows of a file's name and two points"));
  return lines;
}

}  // namespace geoelectric
