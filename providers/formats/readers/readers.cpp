#include "providers/formats/readers/readers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "providers/formats/text/cells.h"
#include "providers/formats/text/headings.h"
#include "providers/formats/text/line_reader.h"

namespace geoelectric {
namespace {

/// A line near the start of a file, by the numbers that it begins with.
struct LineShape {
  std::vector<double> numbers;
  std::size_t words = 0;

  bool isAll(std::size_t least, std::size_t most) const {
    return numbers.size() == words && words >= least && words <= most;
  }
  bool isCount() const { return numbers.size() == 1 && numbers[0] >= 1 && numbers[0] == std::floor(numbers[0]); }
};

std::vector<LineShape> shapesOf(std::string_view text) {
  std::vector<LineShape> shapes;
  for (LineReader reader(text, "#!", DecimalMark::Detect); shapes.size() < 12 && reader.next();) {
    LineShape& shape = shapes.emplace_back(LineShape{.words = reader.words().size()});
    while (shape.numbers.size() < shape.words && reader.isNumber(reader.words()[shape.numbers.size()]))
      shape.numbers.push_back(reader.number(shape.numbers.size(), {}));
  }
  shapes.resize(16);
  return shapes;
}

/// Whether a line names both a current and a potential electrode, and has no numbers.
bool namesElectrodes(std::string_view line) {
  return std::ranges::any_of(std::string_view("\t;|, "), [&](char separator) {
    std::set<Quantity> named;
    for (const std::string_view cell : splitCells(line.substr(0, 4000), separator))
      named.insert(parseHeading(cell).quantity);
    return (named.contains(Quantity::A) && named.contains(Quantity::M)) ||
           (named.contains(Quantity::Ax) && named.contains(Quantity::Mx));
  });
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

SurveyFormat formatOfNumbers(const std::vector<LineShape>& lines) {
  if (isRes2dinv(lines)) return SurveyFormat::Res2dinv;
  const std::size_t start = std::ranges::find_if(lines.begin(), lines.begin() + 8,
                                                 [](const LineShape& line) { return !line.numbers.empty(); }) -
                            lines.begin();
  const LineShape& first = lines[start];
  const LineShape& second = lines[start + 1];
  if (first.isCount() && second.isAll(6, 16)) return SurveyFormat::R2;
  if (first.isCount() && second.isAll(1, 4) && lines[start + 2].words == second.words) return SurveyFormat::Unified;
  if ((first.isAll(3, 3) || first.isCount()) && (second.isAll(3, 3) || second.isAll(5, 5)) &&
      lines[start + 2].isAll(3, 6) && (lines[start + 2].words != 3 || start > 0))
    return SurveyFormat::Ubc;
  return first.isAll(5, 6) && second.words == first.words && start > 0 ? SurveyFormat::Ubc : SurveyFormat::Detect;
}

}  // namespace

SurveyFormat detectFormat(std::string_view text) {
  text = text.substr(0, 1 << 17);
  const std::string head = lowerCase(text);
  const auto mentions = [&](std::string_view word, std::size_t within = std::string::npos) {
    return head.find(word) < within;
  };
  if (mentions("rows header/data/topography"))
    throw InputError(
        "this is an ABEM SAS .amp file, which is not supported; convert it to RES2DINV with ABEM's utilities");
  if (mentions("measid") && mentions("a(x)")) return SurveyFormat::Terrameter;
  if ((mentions("sting", 400) || mentions("records:", 400) || mentions("earthimager", 400) || mentions("unit:", 400)) &&
      mentions("user", 1000) &&
      std::ranges::count_if(head.substr(0, 1000), [](char c) { return c == ',' || c == ';' || c == '\t'; }) >= 20)
    return SurveyFormat::SuperSting;
  if (mentions("spa.1", 4000) || (mentions("xa", 4000) && mentions("vmn", 4000) && mentions("iab", 4000)))
    return SurveyFormat::Syscal;
  if (mentions("common_current", 2000) || mentions("iptype", 2000)) return SurveyFormat::Ubc;

  const std::vector<LineShape> lines = shapesOf(text);
  SurveyFormat format = formatOfNumbers(lines);
  // A table's headings come before any number but a title's; the unified format names its electrodes further down.
  if (format != SurveyFormat::Unified && format != SurveyFormat::R2) {
    for (int i = 0; i < 60 && !text.empty(); ++i) {
      if (namesElectrodes(takeLine(text))) return SurveyFormat::Table;
    }
  }
  if (format == SurveyFormat::Detect && lines[0].isAll(5, 6) && mentions("!", 200)) format = SurveyFormat::Ubc;
  if (mentions("{", 300) && mentions("}", 400) && format != SurveyFormat::Unified && format != SurveyFormat::Res2dinv)
    throw InputError(
        "this looks like an ABEM Lund .ohm file, which is not the unified format and is not supported; convert it to "
        "RES2DINV");
  if (format != SurveyFormat::Detect) return format;
  if (lines[1].numbers.size() == 1 && lines[2].isCount() && lines[3].numbers.size() == 1) return SurveyFormat::Res2dinv;
  throw InputError(
      "the layout is unknown from line 1 on. The formats read are unified, RES2DINV, Syscal, SuperSting, Terrameter "
      "LS, R2, UBC DCIP2D, and tables with the "
      "headings A, B, M, N. Set FORMAT to see where it departs from one; for potentials along a line or on a map, use "
      "Import stations");
}

FileSurvey readSurveyText(std::string_view text, SurveyFormat format, const ReadOptions& options) {
  constexpr std::array kReaders{readUnified,    readRes2dinv, readSyscal, readSuperSting,
                                readTerrameter, readR2,       readUbc,    readPlainTable};
  FileSurvey survey = kReaders.at(
      static_cast<std::size_t>(format == SurveyFormat::Detect ? detectFormat(text) : format) - 1)(text, options);
  if (survey.readings.empty()) throw InputError("the file holds no readings; export it again with its data");
  survey.dropEmptyColumns();
  return survey;
}

}  // namespace geoelectric
