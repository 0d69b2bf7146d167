#include "providers/formats/text/table.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/limits.h"
#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/book_columns.h"
#include "providers/formats/text/cells.h"
#include "providers/formats/text/read_issue.h"
#include "providers/formats/text/spaced_cells.h"
#include "providers/formats/text/stated_units.h"

namespace geoelectric {
namespace {

constexpr std::size_t kSampleLines = 400;
constexpr std::size_t kMostColumns = 2000;

bool isCommentLine(std::string_view line) {
  line = trimmed(line, " \t\"");
  // A spreadsheet's #N/A in the first cell starts a row, not a comment.
  if (line.starts_with('#') && isMissingValue(line.substr(0, line.find_first_of(" \t,;|\"")))) return false;
  return line.starts_with('#') || line.starts_with('%') || line.starts_with('!') || line.starts_with('/');
}

std::size_t countNumbers(const std::vector<std::string_view>& cells) {
  return std::ranges::count_if(
      cells, [](std::string_view cell) { return parseNumber(cell, DecimalMark::Detect).has_value(); });
}

std::vector<Heading> headingsOf(std::string_view line, char separator) {
  if (isCommentLine(line)) line.remove_prefix(std::min(line.find_first_not_of(" #%!/"), line.size()));
  std::vector<std::string_view> cells = splitCells(line, separator);
  cells.resize(std::min(cells.size(), kMostColumns));
  if (separator == ' ') joinHeadingWords(cells);
  std::vector<Heading> headings;
  headings.reserve(cells.size());
  for (const std::string_view cell : cells) headings.push_back(parseHeading(cell));
  return headings;
}

std::size_t countKnown(const std::vector<Heading>& headings) {
  return std::ranges::count_if(headings, [](const Heading& heading) {
    return heading.quantity != Quantity::Unknown || bookRoleOf(heading.text) != BookRole::None;
  });
}

bool isSummaryRow(const std::vector<std::string_view>& cells) {
  constexpr std::array<std::string_view, 9> kLabels{"total", "totals", "sum",  "mean", "average",
                                                    "summe", "合计",   "总计", "平均"};
  return std::ranges::any_of(cells, [&](std::string_view cell) {
    return std::ranges::find(kLabels, lowerCase(trimmed(cell, ":"))) != kLabels.end();
  });
}

/// Prosys begins each row with the name of its array.
bool startsWithArrayName(const std::vector<Heading>& headings) {
  return !headings.empty() && headings.front().name == "elarray";
}

/// Where the quoted cell that is still open at the end of `line` began; npos if none is.
std::size_t openQuoteOf(std::string_view line) {
  std::size_t open = std::string_view::npos;
  for (std::size_t at = line.find('"'); at != std::string_view::npos; at = line.find('"', at + 1)) {
    if (open == std::string_view::npos) {
      if (at == 0 || std::string_view("\t,;| ").find(line[at - 1]) != std::string_view::npos) open = at;
    } else if (line.substr(at + 1).starts_with('"')) {
      ++at;
    } else {
      open = std::string_view::npos;
    }
  }
  return open;
}

/// Takes a row off `text`: a line, or several if a quoted cell holds line breaks. A stray quote or a ditto mark must
/// not swallow rows, so the cell has to close soon, and none of its lines may look like the row that it is in.
std::string_view takeRow(std::string_view& text) {
  constexpr int kMostBreaks = 30;
  const std::string_view whole = text;
  const std::string_view first = takeLine(text);
  const std::size_t open = openQuoteOf(first);
  if (open == std::string_view::npos || isCommentLine(first)) return first;
  const auto numbersIn = [](std::string_view part) { return countNumbers(splitWords(part, "\t,;| ")); };
  const std::size_t likeRow = std::max<std::size_t>(2, numbersIn(first.substr(0, open)));
  std::string_view rest = text;
  for (int i = 0; i < kMostBreaks && !rest.empty(); ++i) {
    const std::string_view line = takeLine(rest);
    const bool startsWithNumber = numbersIn(line.substr(0, line.find_first_of("\t,;| "))) > 0;
    if (numbersIn(line.substr(0, line.find('"'))) >= likeRow &&
        startsWithNumber == (numbersIn(first.substr(0, first.find_first_of("\t,;| "))) > 0))
      break;
    const std::string_view row = whole.substr(0, static_cast<std::size_t>(line.data() - whole.data()) + line.size());
    if (openQuoteOf(row) != std::string_view::npos) continue;
    text = rest;
    return row;
  }
  return first;
}

}  // namespace

void Table::takeRows(std::string_view text, int firstLine) {
  for (int next = firstLine; !text.empty();) {
    const std::string_view content = takeRow(text);
    const int line = next;
    next += 1 + static_cast<int>(std::ranges::count(content, '\n'));
    if (content.find_first_not_of(" \t,;|\"") == std::string_view::npos) continue;
    if (rows_.size() > kMostReadings + kSampleLines)
      requireWithin(static_cast<double>(rows_.size()), kMostReadings, msg::tr("or more rows"),
                    msg::tr("split the file by line"));
    rows_.push_back({content, line});
  }
}

Table Table::headed(std::string_view text) {
  Table table;
  table.separator_ = '\t';
  table.hasHeadings_ = true;
  table.headings_ = headingsOf(takeLine(text), '\t');
  table.takeRows(text, 2);
  if (table.size() > 0 && isUnitRow(table.cells(0))) {
    table.takeUnitRow(table.cells(0));
    table.rows_.erase(table.rows_.begin());
  }
  table.detectDecimalMark();
  table.resolveHeadings();
  return table;
}

Table::Table(std::string_view text, DecimalMark mark, int firstLine) : mark_(mark) {
  takeRows(text, firstLine);
  std::vector<std::string_view> sample;
  for (std::size_t i = 0; i < rows_.size() && sample.size() < kSampleLines; ++i) {
    if (!isCommentLine(rows_[i].text)) sample.push_back(rows_[i].text.substr(0, 1 << 14));
  }
  separator_ = detectSeparator(sample);
  const std::size_t start = findHeadings(rows_);
  rows_.erase(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(start));
  const auto repeatsHeadings = [this](const Row& row) {
    return hasHeadings_ && row.text.find(headings_.back().text) != std::string_view::npos &&
           countNumbers(splitCells(row.text, separator_)) == 0 &&
           splitCells(row.text, separator_).size() == headings_.size();
  };
  std::erase_if(rows_, [&](const Row& row) { return isCommentLine(row.text) || repeatsHeadings(row); });
  if (rows_.empty())
    throw InputError(msg::tr(
        "line %1 and those after it hold no table of numbers; it needs at least two columns and one row", firstLine));
  for (std::size_t row = 0; !hasHeadings_ && row < std::min(size(), kSampleLines); ++row)
    headings_.resize(std::clamp(cells(row).size(), headings_.size(), kMostColumns));
  if (isSummaryRow(splitCells(rows_.back().text, separator_)))
    throw InputError(msg::tr("line %1 is a total or a mean, not a reading; remove it", rows_.back().line));
  if (mark_ == DecimalMark::Detect) detectDecimalMark();
  resolveHeadings();
}

void Table::takeTitle(std::string_view title) {
  takeTitleUnits(title, headings_);
  if (const double unit = titleLengthUnit(title); unit > 0) lengthUnit_ = unit;
}

void Table::takeUnitRow(const std::vector<std::string_view>& cells) {
  for (std::size_t column = 0; column < std::min(cells.size(), headings_.size()); ++column) {
    if (!isMissingValue(cells[column]) && headings_[column].unit.empty() && !headings_[column].text.ends_with(')'))
      headings_[column] = parseHeading(concat(headings_[column].text, " (", trimmed(cells[column], "()[]"), ')'));
  }
}

void Table::resolveHeadings() {
  // "x (m)" and "x_m" are the place of M only beside that of A.
  const bool hasPlaces = find(Quantity::Ax).has_value();
  for (Heading& heading : headings_) {
    if (hasPlaces || !isListedWord(heading.name, "xm ym zm")) continue;
    const Heading axis = parseHeading(heading.name.substr(0, 1));
    heading = {heading.text, axis.name, "m", axis.quantity};
  }
  findUnitColumns();
}

void Table::findUnitColumns() {
  unitColumns_.clear();
  for (std::size_t column = 0; hasHeadings_ && column < headings_.size() && unitColumns_.size() < 50; ++column) {
    const std::optional<std::size_t> measured = columnMeasuredBy(column, headings_);
    if (!measured) continue;
    std::vector<std::string_view> texts;
    for (std::size_t row = 0; row < std::min(size(), kSampleLines); ++row) {
      const std::vector<std::string_view> own = cells(row);
      if (std::max(column, *measured) < own.size() && !isMissingValue(own[column]) &&
          (*measured == column || isNumber(own[*measured])))
        texts.push_back(own[column]);
    }
    if (*measured == column && !texts.empty()) {
      lengthUnit_ = commonLengthUnit(texts, headings_[column]);
    } else if (areUnitsOf(texts, headings_[*measured])) {
      setUnit(headings_[*measured], texts.front());
    } else {
      continue;
    }
    unitColumns_.push_back({column, *measured, texts.front()});
  }
}

double Table::planUnit(std::size_t column) const {
  if (const double stated = planUnitOf(headings_[column]); stated > 0 || lengthUnit_ == 0) return stated;
  const std::vector<double> values = numbers({column}).front();
  return std::abs(median(values)) < 1e5 ? lengthUnit_ : kNoValue;
}

Message Table::lengthUnitRemark() const {
  if (lengthUnit() == 1) return {};
  return msg::tr("lengths without a unit in their heading are in units of %1 m, as the table says", lengthUnit_);
}

bool Table::holdsUnits(std::size_t column) const {
  return std::ranges::count(unitColumns_, column, &UnitColumn::column) > 0;
}

double Table::rowUnit(std::size_t row, const std::vector<std::string_view>& cells, const UnitColumn& units) const {
  const auto unitIn = [&](const std::vector<std::string_view>& own) {
    return units.column < own.size() && !isMissingValue(own[units.column]) ? own[units.column] : std::string_view();
  };
  std::string_view text = unitIn(cells);
  // A crew writes the unit where it changes.
  for (std::size_t above = row; text.empty() && above > 0 && row - above < kSampleLines;)
    text = unitIn(this->cells(--above));
  if (text.empty() || text == units.first) return 1;
  const std::optional<NamedUnit> own = parseUnit(text);
  const NamedUnit first = *parseUnit(units.first);
  if (!own || own->dimension != first.dimension ||
      (first.dimension == Dimension::Other && lowerCase(text) != lowerCase(units.first)))
    throw InputError(msg::tr("line %1: the unit %2 of the column %3 does not go with its first, %4; correct it",
                             lineOf(row), inQuotes(text), inQuotes(headings_[units.values].text), inQuotes(units.first))
                         .as(ReadIssue::UnitChanges));
  return own->factor / first.factor;
}

/// Sets the headings, and returns the index of the first row of data.
std::size_t Table::findHeadings(const std::vector<Row>& lines) {
  const std::size_t count = std::min(lines.size(), kSampleLines);
  // Titles hold numbers too, but fewer than the rows do, or among more words.
  std::vector<std::size_t> numbers;
  std::vector<double> usualNumbers;
  std::vector<double> usualWidths;
  for (std::size_t i = 0; i < count; ++i) {
    const std::vector<std::string_view> cells = splitCells(lines[i].text, separator_);
    numbers.push_back(isCommentLine(lines[i].text) ? 0 : countNumbers(cells));
    usualNumbers.push_back(numbers[i] < 2 ? kNoValue : static_cast<double>(numbers[i]));
    usualWidths.push_back(numbers[i] < 2 ? kNoValue : static_cast<double>(cells.size()));
  }
  const double fewest = median(usualNumbers);
  const double widest = std::floor(median(usualWidths));
  const auto firstWithin = [&](double cells) {
    std::size_t i = 0;
    while (i < count && !(usualNumbers[i] >= fewest && usualWidths[i] <= cells)) ++i;
    return i;
  };
  std::size_t start = firstWithin(widest) < count ? firstWithin(widest) : firstWithin(kInfinity);
  if (start == count) return lines.size();

  std::size_t header = start;
  std::size_t best = 0;
  const std::size_t width = splitCells(lines[start].text, separator_).size();
  for (std::size_t i = 0; i < start; ++i) {
    std::vector<Heading> candidate = headingsOf(lines[i].text, separator_);
    const std::vector<std::string_view> cells = splitCells(lines[i].text, separator_);
    const std::size_t known = countKnown(candidate);
    // The last columns may be blank in every row.
    const bool fitsSlots = separator_ != ' ' && candidate.size() > width &&
                           std::ssize(candidate) == std::ranges::count(lines[start].text, separator_) + 1;
    std::vector<std::string_view> row = splitCells(lines[start].text, separator_);
    if (separator_ == ' ') joinCellWords(row, candidate.size(), false);
    const bool fits = (known >= 2 && (candidate.size() == row.size() || startsWithArrayName(candidate))) ||
                      candidate.size() == width || fitsSlots ||
                      (known >= 2 && (separator_ != ' ' || 2 * known > candidate.size()));
    const std::size_t score = !fits || 2 * countNumbers(cells) >= cells.size() ||
                                      (best > 0 && (isUnitRow(cells) || std::ranges::all_of(cells, isMissingValue)))
                                  ? 0
                                  : known + (isCommentLine(lines[i].text) ? 0 : 1);
    if (score == 0 || score < best) continue;
    best = score;
    header = i;
    headings_ = std::move(candidate);
    // The last columns may have a blank for a heading.
    if (separator_ != ' ' && headings_.size() < std::min(width, kMostColumns) &&
        std::ranges::count(lines[i].text, separator_) + 1 >= static_cast<std::ptrdiff_t>(width))
      headings_.resize(std::min(width, kMostColumns));
  }
  hasHeadings_ = header < start;
  isSpacedProsys_ = separator_ == ' ' && startsWithArrayName(headings_);
  // Rows with gaps or damage above the first whole one are data all the same.
  const auto isRow = [&](std::size_t i) {
    const std::vector<std::string_view> cells = splitCells(lines[i].text, separator_);
    return hasHeadings_
               ? i > header && (numbers[i] > 0 || isCommentLine(lines[i].text))
               : (separator_ != ' ' ||
                  (cells.size() > 1 && (cells.size() <= width || parseNumber(cells[0], DecimalMark::Detect)))) &&
                     2 * numbers[i] >= cells.size() && lines[i].text.find(separator_) != std::string_view::npos;
  };
  while (start > 0 && isRow(start - 1)) --start;
  std::string title;
  for (std::size_t i = 0; i < start; ++i) {
    const std::vector<std::string_view> cells = splitCells(lines[i].text, separator_);
    if (hasHeadings_ && i == header + 1 && isUnitRow(cells)) {
      takeUnitRow(cells);
    } else if (!(hasHeadings_ && i == header)) {
      (title += lines[i].text.substr(0, 500)) += '\n';
      titleLines_ += isCommentLine(lines[i].text) ? 0 : 1;
    }
  }
  takeTitle(title);
  return start;
}

void Table::detectDecimalMark() {
  std::array<std::optional<Row>, 2> proof;
  std::optional<Row> ambiguity;
  bool points = false;
  for (std::size_t row = 0; row < std::min<std::size_t>(size(), 5000); ++row) {
    for (const std::string_view cell : cells(row)) {
      const std::optional<double> withPoint = parseNumber(cell, DecimalMark::Point);
      const std::optional<double> withComma = parseNumber(cell, DecimalMark::Comma);
      if (withPoint == withComma) continue;
      if (!withPoint || !withComma) {
        if (!proof[withComma ? 1 : 0]) proof[withComma ? 1 : 0] = Row{cell, lineOf(row)};
      } else if (cell.find(',') == std::string_view::npos) {
        points = true;
      } else if (!ambiguity) {
        ambiguity = Row{cell, lineOf(row)};
      }
    }
  }
  if (proof[0] && proof[1]) {
    throw InputError(
        msg::tr("line %1 has a decimal comma (%2) and line %3 a decimal point (%4); use one mark throughout, or set "
                "DECIMAL_MARK if the other is only in columns that are not needed",
                proof[1]->line, proof[1]->text, proof[0]->line, proof[0]->text));
  }
  if (!proof[0] && !proof[1] && ambiguity && (points || separator_ != ';'))
    throw InputError(msg::tr("line %1: the comma in %2 may be a decimal mark or group thousands; set DECIMAL_MARK",
                             ambiguity->line, ambiguity->text)
                         .as(ReadIssue::AmbiguousComma));
  mark_ = proof[1] || (!proof[0] && ambiguity) ? DecimalMark::Comma : DecimalMark::Point;
}

void Table::nameColumns(std::string_view names) {
  const std::size_t mark = names.find_first_of(",;\t");
  std::vector<Heading> named = headingsOf(names, mark == std::string_view::npos ? ' ' : names[mark]);
  if (named.size() != headings_.size())
    throw InputError(
        msg::tr("COLUMNS names %1 columns, but the table has %2; name each, with a dash for one that is not needed",
                named.size(), headings_.size()));
  for (Heading& heading : named) {
    if (heading.text == "-") heading = {};
  }
  headings_ = std::move(named);
  hasHeadings_ = true;
  resolveHeadings();
}

std::optional<std::size_t> Table::find(Quantity quantity) const {
  const auto found = std::ranges::find(headings_, quantity, &Heading::quantity);
  return found == headings_.end() ? std::nullopt : std::optional<std::size_t>(found - headings_.begin());
}

std::size_t Table::choose(std::string_view nameOrNumber, std::string_view parameter) const {
  const std::string wanted = lowerCase(trimmed(nameOrNumber));
  auto found =
      std::ranges::find_if(headings_, [&](const Heading& heading) { return lowerCase(heading.text) == wanted; });
  if (found == headings_.end()) found = std::ranges::find(headings_, wanted, &Heading::name);
  if (found != headings_.end()) return found - headings_.begin();
  const double number = parseNumber(wanted).value_or(0);
  if (number >= 1 && number <= static_cast<double>(headings_.size())) return static_cast<std::size_t>(number) - 1;
  throw InputError(msg::tr("%1 is %2, but the table has %3; give a heading, or a column's number from 1", parameter,
                           inQuotes(nameOrNumber), describeColumns()));
}

Message Table::describeColumns() const {
  if (!hasHeadings_) return msg::tr("%1 columns and no headings", headings_.size());
  std::vector<std::string> names(std::min<std::size_t>(headings_.size(), 30));
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = inQuotes(headings_[i].text);
  return msg::tr("the columns %1", listOf(names));
}

std::vector<std::string_view> Table::words(std::size_t row) const {
  std::vector<std::string_view> result = splitCells(rows_[row].text, separator_);
  if (separator_ == ' ' && hasHeadings_) joinCellWords(result, headings_.size(), isSpacedProsys_);
  return result;
}

std::vector<std::string_view> Table::cells(std::size_t row) const {
  std::vector<std::string_view> result = words(row);
  if (isSpacedProsys_ && result.size() != headings_.size())
    fitFreeText(result, headings_.size(), std::ranges::find(headings_, "name", &Heading::name) - headings_.begin());
  return result;
}

std::vector<std::string_view> Table::texts(std::size_t column) const {
  std::vector<std::string_view> result;
  result.reserve(size());
  for (std::size_t row = 0; row < size(); ++row) {
    const std::vector<std::string_view> own = cells(row);
    result.push_back(column < own.size() ? own[column] : std::string_view());
  }
  return result;
}

double Table::number(std::size_t row, const std::vector<std::string_view>& cells, std::size_t column) const {
  const std::string_view cell = column < cells.size() ? cells[column] : std::string_view();
  if (const std::optional<double> value = parseNumber(cell, mark_)) {
    const auto units = std::ranges::find(unitColumns_, column, &UnitColumn::values);
    return units == unitColumns_.end() ? *value : *value * rowUnit(row, cells, *units);
  }
  if (isMissingValue(cell)) return kNoValue;
  const std::string lower = lowerCase(cell);
  const bool isElectrode = headings_[column].quantity >= Quantity::A && headings_[column].quantity <= Quantity::Nz;
  if (isElectrode && (lower == "inf" || lower == "infinity" || lower == "remote" || cell == "∞" || cell == "无穷远"))
    return kNoValue;
  if (lower == "true" || lower == "false") return lower == "true" ? 1 : 0;
  throw InputError(msg::tr("line %1: %2 in column %3 is not a number; correct or remove it, or set DECIMAL_MARK",
                           lineOf(row), inQuotes(cell),
                           hasHeadings_ ? inQuotes(headings_[column].text) : concat(column + 1)));
}

std::size_t Table::fieldCount(std::size_t row) const {
  return separator_ == ' ' ? words(row).size()
                           : static_cast<std::size_t>(std::ranges::count(rows_[row].text, separator_)) + 1;
}

void Table::requireEvenRows() const {
  std::vector<double> widths;
  for (std::size_t row = 0; row < size(); ++row) widths.push_back(static_cast<double>(fieldCount(row)));
  const double usual = std::ceil(median(widths));
  const auto odd = std::ranges::find_if(widths, [&](double width) { return width != usual; });
  // A sheet of a workbook, or a trimmed file, drops the empty cells at the end of many rows.
  if (odd == widths.end() || 10 * std::ranges::count(widths, usual) < 6 * std::ssize(widths)) return;
  throw InputError(
      msg::tr("line %1 has %2 fields where the others have %3; the file is cut short or damaged there. Complete or "
              "remove the line",
              lineOf(odd - widths.begin()), *odd, usual)
          .as(ReadIssue::UnevenRows));
}

std::vector<std::vector<double>> Table::numbers(const std::vector<std::size_t>& columns,
                                                const Progress& progress) const {
  const std::size_t needed = columns.empty() ? 0 : std::ranges::max(columns) + 1;
  std::vector<std::vector<double>> values(columns.size());
  for (std::size_t row = 0; row < size(); ++row) {
    if (row % 4096 == 0) progress.set(static_cast<double>(row) / static_cast<double>(size()));
    const std::vector<std::string_view> own = cells(row);
    // Between blanks, a missing cell shifts those after it; at the end of the file, it shows a cut.
    const bool isCut = row > 1 && row + 1 == size() &&
                       fieldCount(row) < std::min({fieldCount(row - 1), fieldCount(row - 2), headings_.size()});
    if (isCut || (own.size() < needed && fieldCount(row) < needed))
      throw InputError(
          msg::tr("line %1 has only %2 value(s), fewer than the other rows; the file is cut short or damaged there. "
                  "Complete or remove the line",
                  lineOf(row), own.size()));
    const bool isTooWide = own.size() > headings_.size() || (!hasHeadings_ && row > 0 && own.size() > cells(0).size() &&
                                                             fieldCount(row) > fieldCount(0));
    if (isTooWide && !isSpacedProsys_ && isNumber(own.back()))
      throw InputError(hasHeadings_ ? msg::tr("line %1 has %2 values, more than the headings; correct it. Decimal "
                                              "commas need another separator, such as a semicolon",
                                              lineOf(row), own.size())
                                    : msg::tr("line %1 has %2 values, more than the first row; correct it. Decimal "
                                              "commas need another separator, such as a semicolon",
                                              lineOf(row), own.size()));
    for (std::size_t i = 0; i < columns.size(); ++i) values[i].push_back(number(row, own, columns[i]));
  }
  return values;
}

}  // namespace geoelectric
