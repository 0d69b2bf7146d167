// Finds a file's format. Each is chosen only on evidence of its own, and never as what is left over.
#include <algorithm>
#include <cmath>
#include <set>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/readers/other_formats.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/text/cells.h"
#include "providers/formats/text/headings.h"
#include "providers/formats/text/line_reader.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

constexpr std::size_t kShapedLines = 200;

/// The first lines with words, then empty ones, so that a test may look ahead freely.
std::vector<LineShape> shapesOf(std::string_view text) {
  std::vector<LineShape> shapes;
  for (LineReader reader(text, "#!", DecimalMark::Detect); shapes.size() < kShapedLines && reader.next();) {
    LineShape& shape = shapes.emplace_back(LineShape{.text = reader.line(), .words = reader.words().size()});
    while (shape.numbers.size() < shape.words && reader.isNumber(reader.words()[shape.numbers.size()]))
      shape.numbers.push_back(reader.number(shape.numbers.size(), {}));
  }
  shapes.resize(shapes.size() + 16);
  return shapes;
}

/// The first line that `matches` with any separator, among the first 60; empty if there is none.
template <typename Predicate>
std::string_view findCells(std::string_view text, const Predicate& matches) {
  for (int i = 0; i < 60 && !text.empty(); ++i) {
    const std::string_view line = takeLine(text).substr(0, 4000);
    if (std::ranges::any_of(std::string_view("\t;|, "),
                            [&](char separator) { return matches(splitCells(line, separator)); }))
      return line;
  }
  return {};
}

/// Whether the cells name both a current and a potential electrode, as the quantities from `forA` on.
bool namesElectrodes(const std::vector<std::string_view>& cells, Quantity forA) {
  std::set<Quantity> named;
  for (const std::string_view cell : cells) named.insert(parseHeading(cell).quantity);
  return named.contains(forA) && named.contains(ofElectrode(forA, 2));
}

/// A title, which may be missing or a number, then the spacing, the array type and a count or caption, each alone.
bool isRes2dinv(const std::vector<LineShape>& lines) {
  for (std::size_t start = 0; start < 4; ++start) {
    if (lines[start].numbers.size() == 1 && lines[start + 1].isCount() && lines[start + 1].numbers[0] <= 20 &&
        lines[start + 2].numbers.size() <= 1 && lines[start + 2].words > 0)
      return true;
  }
  return false;
}

/// A count, then rows that start with an index and four electrode numbers. One may be damaged.
bool isR2(std::span<const LineShape> lines) {
  const auto isRow = [](const LineShape& line) { return line.isAll(6, 16) && line.startsWhole(5); };
  const auto isOther = [&](const LineShape& line) { return line.isAll(6, 16) && !isRow(line); };
  return lines[0].isCount() && isRow(lines[1]) && std::ranges::count_if(lines, isOther) <= 1;
}

/// The number of sources, perhaps with two flags, then blocks that are as long as their first lines say.
bool isUbcInBlocks(std::span<const LineShape> lines) {
  const LineShape& head = lines[0];
  if (!head.isCount() && !(head.isAll(3, 3) && head.startsWhole(3) && head.numbers[1] <= 2 && head.numbers[2] <= 2))
    return false;
  const std::size_t width = lines[1].words;
  std::size_t at = 1;
  double blocks = 0;
  for (; at < lines.size() && lines[at].words > 0 && blocks < 3; ++blocks) {
    if ((width != 3 && width != 5) || !lines[at].isAll(width, width)) return false;
    const double count = lines[at].numbers.back();
    if (count < 0 || count > 1e4 || count != std::floor(count) || (count > 0 && !lines[at + 1].isAll(width, width + 1)))
      return false;
    at += static_cast<std::size_t>(count) + 1;
  }
  return blocks > 0 && blocks <= head.numbers[0];
}

/// Rows of four positions, a value and perhaps its deviation. Any table of five or six numbers has that shape, so the
/// readings must share their electrodes; and without the format's own "!", the values must behave as potentials.
bool isSimpleUbc(std::span<const LineShape> lines, bool hasComment) {
  FileSurvey survey;
  ElectrodeIndex index(survey);
  std::vector<double> values;
  std::vector<double> shares;
  for (const LineShape& line : lines) {
    if (!line.isAll(5, 6) || line.words != lines[0].words) break;
    const std::vector<double>& x = line.numbers;
    survey.readings.push_back({index.at(x[0]), x[1] == x[0] ? kAtInfinity : index.at(x[1]), index.at(x[2]),
                               x[3] == x[2] ? kAtInfinity : index.at(x[3])});
    values.push_back(x[4]);
    if (x.size() == 6) shares.push_back(x[5] / std::abs(x[4]));
  }
  const std::size_t count = values.size();
  if (count == 0 || 2 * survey.electrodes.size() > 3 * count + 9) return false;
  if (hasComment) return true;
  std::vector<double> positions;
  positions.reserve(survey.electrodes.size());
  for (const Electrode& electrode : survey.electrodes) positions.push_back(electrode.x);
  const bool mayBeNumbers =
      typicalStep(positions) == 1 &&
      std::ranges::all_of(lines.first(count), [](const LineShape& line) { return line.startsWhole(4); });
  const double fall = falloff(values, factorsAt(survey, filePlaces(survey)));
  const bool hasDeviations = quantile(shares, 0) > 0 && median(shares) < 0.5;
  return !mayBeNumbers && (std::isnan(fall) ? hasDeviations : fall < 0.5 && (shares.empty() || hasDeviations));
}

/// The instruments' exports, by their own headings and keywords. `head` is in lower case.
SurveyFormat formatOfKeywords(std::string_view head) {
  const auto has = [](std::string_view text, std::string_view word) { return text.find(word) != std::string::npos; };
  if (has(head, "measid") && has(head, "a(x)")) return SurveyFormat::Terrameter;
  if (!findCells(head, [](const std::vector<std::string_view>& cells) {
         return cells.size() > 8 && cells[1] == "user" && parseNumber(cells[0]) && parseNumber(cells[2]);
       }).empty())
    return SurveyFormat::SuperSting;
  const std::string_view headings =
      findCells(head, [](const std::vector<std::string_view>& cells) { return namesElectrodes(cells, Quantity::Ax); });
  if (has(headings, "spa.1") || (has(headings, "xa") && has(headings, "vmn") && has(headings, "iab")))
    return SurveyFormat::Syscal;
  return has(head.substr(0, 2000), "common_current") || has(head.substr(0, 2000), "iptype") ? SurveyFormat::Ubc
                                                                                            : SurveyFormat::Detect;
}

}  // namespace

SurveyFormat detectFormat(std::string_view text) {
  const std::span<const SurveyReader> readers = surveyReaders();
  for (std::size_t i = 0; i < readers.size(); ++i) {
    if (readers[i].recognisesBytes && readers[i].recognisesBytes(text)) return static_cast<SurveyFormat>(i + 1);
  }
  text = text.substr(0, 1 << 17);
  const FileStart opening{lowerCase(text), shapesOf(text)};
  const std::string& head = opening.head;
  const std::vector<LineShape>& lines = opening.lines;
  for (std::size_t i = 0; i < readers.size(); ++i) {
    if (readers[i].recognises && readers[i].recognises(opening)) return static_cast<SurveyFormat>(i + 1);
  }
  refuseOtherFormats(opening);
  if (const SurveyFormat format = formatOfKeywords(head); format != SurveyFormat::Detect) return format;
  if (isRes3dinv(text)) return SurveyFormat::Res3dinv;

  const auto start =
      std::find_if(lines.begin(), lines.begin() + 8, [](const LineShape& line) { return !line.numbers.empty(); });
  const std::span<const LineShape> body(start, lines.end());
  const bool hasRes2dinvHeader = isRes2dinv(lines);
  if (!hasRes2dinvHeader && isR2(body)) return SurveyFormat::R2;
  // The unified format names its electrodes too, but further down.
  if (!hasRes2dinvHeader && body[0].isCount() && body[1].isAll(1, 4) && body[2].words == body[1].words)
    return SurveyFormat::Unified;
  if (!findCells(text, [](const std::vector<std::string_view>& cells) {
         return namesElectrodes(cells, Quantity::A) || namesElectrodes(cells, Quantity::Ax);
       }).empty())
    return SurveyFormat::Table;
  if (hasRes2dinvHeader) return SurveyFormat::Res2dinv;
  if (head.find('{') < 300 && head.find('}') < 400)
    throw InputError(
        msg::tr("this looks like an ABEM Lund .ohm file, which is not the unified format and is not supported; convert "
                "it to RES2DINV"));
  std::string_view rest = text;
  for (int i = 0; i < 60 && !rest.empty(); ++i) {
    if (headsSoundings(takeLine(rest))) return SurveyFormat::Soundings;
  }

  const bool hasTitle = start != lines.begin();
  const bool hasComment = trimmed(head, " \t\n").starts_with('!');
  // A word over each column is a heading, not a title.
  const bool hasHeadings = hasTitle && start[-1].words == start->words &&
                           (start->text.find_first_of(",;\t") != std::string::npos ||
                            std::ranges::any_of(splitWords(start[-1].text, " \t"), [](std::string_view word) {
                              return columnFor(parseHeading(word).quantity).has_value();
                            }));
  if (!hasHeadings && (hasTitle || hasComment) && (isUbcInBlocks(body) || isSimpleUbc(body, hasComment)))
    return SurveyFormat::Ubc;
  if (!hasTitle && isUbcInBlocks(body)) return SurveyFormat::Ubc;
  if (body[0].isAll(5, 12) && body[1].words == body[0].words)
    throw InputError(
        msg::tr("this is a table of %1 columns without headings that say which is which; name them in COLUMNS, as \"A, "
                "B, M, N, R\" or \"AB/2, MN/2, rhoa\". If it is a UBC DCIP2D file, set FORMAT",
                body[0].words));
  std::string names;
  for (const SurveyReader& reader : readers) names += concat(names.empty() ? "" : ", ", reader.name);
  throw InputError(
      msg::tr("the layout is unknown from line 1 on. The formats read are: %1. Set FORMAT to see where it departs from "
              "one, or "
              "name the columns of a table in COLUMNS; for potentials along a line or on a map, use Import stations",
              names)
          .as(ReadIssue::UnknownLayout));
}

}  // namespace geoelectric
