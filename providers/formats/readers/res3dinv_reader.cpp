#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/counted_rows.h"
#include "providers/formats/readers/geotomo_parser.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

constexpr int kGeneralArray = 11;

bool mentions(std::string_view line, std::string_view word) {
  return lowerCase(line).find(word) != std::string::npos;
}

/// Whether the next lines are nx and ny, then either a kind of grid, or dx, dy, the array, the count and what may
/// follow that. RES2DINV has fewer lone numbers in a row, or more.
bool startsGrid(LineReader ahead) {
  const auto lone = [&] {
    const bool isLone = ahead.next() && ahead.isNumber(ahead.words()[0]) &&
                        (ahead.words().size() == 1 || !ahead.isNumber(ahead.words()[1]));
    return isLone ? ahead.number(0, {}) : kNoValue;
  };
  const auto isCount = [](double value) { return value >= 1 && value == std::floor(value); };
  if (const double columns = lone(); !isCount(columns) || !isCount(lone())) return false;
  const double step = lone();
  if (std::isnan(step)) return mentions(ahead.line(), "grid");
  if (!(step > 0 && lone() > 0)) return false;
  const double type = lone();
  if (!isCount(type) || type > 20) return false;
  const double count = lone();
  if (std::isnan(count)) return mentions(ahead.line(), "remote") || mentions(ahead.line(), "geometric");
  if (!std::isnan(lone()) || ahead.words().empty()) return false;
  if (type == kGeneralArray) return !ahead.isNumber(ahead.words()[0]);
  return isCount(count) &&
         (ahead.isNumber(ahead.words()[0]) ? ahead.words().size() >= 5 : mentions(ahead.line(), "present"));
}

/// Moves past the title, which may be any text, a number, blank, or several lines.
bool findGrid(LineReader& reader) {
  LineReader ahead = reader;
  for (int titles = 0; titles < 4; ++titles, ahead.next()) {
    if (!startsGrid(ahead)) continue;
    reader = ahead;
    return true;
  }
  return false;
}

/// Reads a RES3DINV file from top to bottom.
class Res3dinvParser : GeotomoParser {
 public:
  Res3dinvParser(std::string_view text, const ReadOptions& options) : GeotomoParser(text, options) {}

  FileSurvey read() {
    if (!findGrid(reader_)) reader_.expect(msg::tr("the title"));
    readGrid();
    readReadings();
    fitGrid();
    readClosing();
    survey_.hasPoleNotation = true;
    sortElectrodes(survey_);
    return std::move(survey_);
  }

 private:
  /// The rows of a block of `count` numbers, which may be broken anywhere.
  std::vector<std::vector<double>> readBlock(std::size_t count, const Message& what) {
    std::vector<std::vector<double>> rows;
    for (std::size_t read = 0; read < count; read += rows.back().size()) {
      reader_.expect(msg::tr("%1 %2 of %3", what, read + 1, count));
      reader_.requireWords(1, count - read, msg::tr("the last row of %1s", what));
      std::vector<double>& row = rows.emplace_back();
      for (std::size_t i = 0; i < reader_.words().size(); ++i)
        row.push_back(reader_.number(i, msg::tr("the %1", what)));
    }
    return rows;
  }

  std::vector<double> readGridLines(int count, char axis) {
    std::vector<double> lines;
    if (isUniform_) {
      const Message what = msg::tr("the spacing in %1", axis);
      reader_.expect(what);
      const double step = reader_.number(0, what);
      if (!(step > 0)) reader_.fail(msg::tr("%1 is %2; it must be positive", what, step));
      for (int i = 0; i < count; ++i) lines.push_back(i * step);
      return lines;
    }
    if (nextIsText()) reader_.next();
    for (const std::vector<double>& row : readBlock(count, msg::tr("%1 grid line", axis)))
      lines.insert(lines.end(), row.begin(), row.end());
    if (std::ranges::adjacent_find(lines, std::greater_equal()) != lines.end())
      reader_.fail(msg::tr("the %1 grid lines do not rise; correct them", axis));
    return lines;
  }

  void readGrid() {
    const int columns = reader_.nextInteger(msg::tr("the number of grid lines in x"), 1, kMostElectrodes);
    const int rows = reader_.nextInteger(msg::tr("the number of grid lines in y"), 1, kMostElectrodes);
    requireWithin(static_cast<double>(columns) * rows, kMostReadings, msg::tr("grid nodes"),
                  msg::tr("check the file's first lines"));
    isUniform_ = !nextIsText();
    if (!isUniform_) {
      reader_.next();
      if (!mentions(reader_.line(), "uniform")) refuseOption();
    }
    survey_.surface.xLines = readGridLines(columns, 'x');
    survey_.surface.yLines = readGridLines(rows, 'y');
  }

  [[noreturn]] void refuseOption() const {
    const std::string line = inQuotes(trimmed(reader_.line()));
    if (mentions(line, "borehole"))
      reader_.fail(msg::tr("%1 marks a borehole layout; only electrodes on the ground are supported", line));
    if (mentions(line, "water"))
      reader_.fail(msg::tr("%1 marks an underwater survey; only electrodes on dry ground are supported", line));
    reader_.fail(msg::tr(
        "the option %1 is not supported; save the survey on a rectangular grid, or in the unified format", line));
  }

  void readReadings() {
    const int type = reader_.nextInteger(msg::tr("the array type"), 1, 1e6);
    if (type == 12 || type == 13)
      reader_.fail(msg::tr("array type %1 is a borehole layout; only electrodes on the ground are supported", type));
    if (type > 8 && type != kGeneralArray)
      reader_.fail(msg::tr("array type %1 is unknown; the types read are 1 to 8 and 11", type));
    survey_.format = concat("RES3DINV, type ", type);
    Column kind = Column::Rhoa;
    if (type == kGeneralArray) reader_.nextInteger(msg::tr("the sub-type"), 0, 1e6);
    readRemotes(type == 2);
    skipFactorType();
    if (type == kGeneralArray) {
      if (nextIsText()) reader_.next();
      if (reader_.nextInteger(msg::tr("the type of measurement"), 0, 1) == 1) kind = Column::Resistance;
      skipFactorType();
    }
    if (nextIsText() && reader_.next()) refuseOption();
    const int count = reader_.nextInteger(msg::tr("the number of readings"), 1, kMostReadings);
    if (nextIsText() && (nextMentions("ip") || nextMentions("i.p")) && reader_.next()) readIpHeader(false);
    readErrorHeader();
    if (nextIsText() && reader_.next()) refuseOption();

    ElectrodeIndex index(survey_);
    const std::size_t first = type == kGeneralArray ? 1 : 0;
    for (int i = 0; i < count; ++i) {
      expectCountedReading(reader_, i, count);
      const std::size_t used = type == kGeneralArray
                                   ? reader_.integer(0, msg::tr("the reading's number of electrodes"), 2, 4)
                               : type == 2 ? 2
                               : type == 6 ? 3
                                           : 4;
      readValues(first + 2 * used, kind);
      std::vector<int> own;
      for (std::size_t j = 0; j < used; ++j)
        own.push_back(
            index.at(reader_.number(first + 2 * j, verbatim("x")), reader_.number(first + 2 * j + 1, verbatim("y"))));
      addReading(own);
    }
    finishReadings();
  }

  /// A uniform grid starts at 0, unless its electrodes do not fit on it there.
  void fitGrid() {
    for (const auto& [lines, member] :
         {std::pair(&survey_.surface.xLines, &Electrode::x), {&survey_.surface.yLines, &Electrode::y}}) {
      double least = kInfinity;
      double most = -kInfinity;
      for (const Electrode& electrode : survey_.electrodes) {
        if (electrode.remote) continue;
        least = std::min(least, electrode.*member);
        most = std::max(most, electrode.*member);
      }
      if (!isUniform_ || (least > -1e-3 && most < lines->back() + 1e-3)) continue;
      for (double& line : *lines) line += least;
    }
  }

  void readListedElevations() {
    while (nextIsText()) reader_.next();
    const int count = reader_.nextInteger(msg::tr("the number of topography points"), 1, kMostReadings);
    for (int i = 0; i < count; ++i) {
      reader_.expect(msg::tr("topography point %1 of %2", i + 1, count));
      reader_.requireWords(3, 4, msg::tr("the topography point"));
      const std::size_t x = reader_.words().size() - 3;
      survey_.surface.points.push_back({reader_.number(x, verbatim("x")), reader_.number(x + 1, verbatim("y")),
                                        reader_.number(x + 2, msg::tr("the elevation"))});
    }
  }

  void readGridElevations() {
    AreaTopography& surface = survey_.surface;
    const std::size_t columns = surface.xLines.size();
    const std::size_t rows = surface.yLines.size();
    const std::vector<std::vector<double>> block = readBlock(columns * rows, msg::tr("elevation"));
    const bool runsAlongY =
        rows != columns && rows > 1 && std::ranges::all_of(block, [&](const auto& row) { return row.size() == rows; });
    for (const std::vector<double>& row : block) {
      for (const double z : row) {
        const std::size_t i = surface.points.size();
        surface.points.push_back({surface.xLines[runsAlongY ? i / rows : i % columns],
                                  surface.yLines[runsAlongY ? i % rows : i / columns], z});
      }
    }
    survey_.remark(runsAlongY ? msg::tr("the elevations are read as running along y, for one x after another")
                              : msg::tr("the elevations are read as running along x, for one y after another"));
  }

  void readClosing() {
    for (int i = 0; i < 12 && reader_.next(); ++i) {
      if (mentions(reader_.words()[0], "topo") && survey_.surface.points.empty()) {
        const int flag = reader_.nextInteger(msg::tr("the topography flag"), 0, 2);
        survey_.surface.alongGround = flag == 2;
        if (flag > 0) nextIsText() ? readListedElevations() : readGridElevations();
        continue;
      }
      const auto isZero = [&](std::string_view word) { return parseNumber(word, DecimalMark::Detect) == 0; };
      if (std::ranges::all_of(reader_.words(), isZero) || (reader_.words().size() < 5 && isZero(reader_.words()[0])))
        continue;
      if (mentions(reader_.line(), "borehole") || mentions(reader_.line(), "water")) refuseOption();
      if (i == 0 && reader_.words().size() >= 5 && reader_.isNumber(reader_.words()[0]))
        reader_.fail(msg::tr("more rows follow than the %1 readings that the file announces; correct the count",
                             survey_.readings.size())
                         .as(ReadIssue::MoreRows));
      // Text after the closing zeros is a remark.
      if (i < 4)
        survey_.warn(
            msg::tr("line %1 and those after it hold options that are not read, such as fixed regions, or elevations "
                    "without the heading \"Topography\"",
                    reader_.lineNumber()));
      return;
    }
  }

  bool isUniform_ = true;
};

}  // namespace

bool isRes3dinv(std::string_view text) {
  LineReader reader(text, "", DecimalMark::Detect);
  return findGrid(reader);
}

FileSurvey readRes3dinv(std::string_view text, const ReadOptions& options) {
  return Res3dinvParser(text, options).read();
}

SurveyReader formatRes3dinv() {
  return {"RES3DINV", readRes3dinv};
}

}  // namespace geoelectric
