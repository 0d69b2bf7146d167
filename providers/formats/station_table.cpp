#include "providers/formats/station_table.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "algorithms/core/numbers.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/book_columns.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/text/row_flags.h"
#include "providers/formats/text/table.h"

namespace geoelectric {
namespace {

struct StationRoles {
  using Column = std::optional<std::size_t>;
  Column x, y, z, distance, value, line;
  bool guessedMap = false;  ///< x and y were taken by their place alone

  bool uses(std::size_t column) const {
    return std::ranges::count(std::array{x, y, z, distance, value, line}, Column(column)) > 0;
  }
};

double lengthUnitOf(const Table& table, std::size_t column) {
  const Heading& heading = table.headings()[column];
  // The brackets of a column that the user chose may hold anything.
  const bool isFree = heading.quantity == Quantity::Unknown && bookRoleOf(heading.text) == BookRole::None;
  return isFree && std::isnan(planUnitOf(heading)) ? table.lengthUnit() : metresIn(heading, table.lengthUnit());
}

std::optional<std::size_t> bookColumn(const Table& table, BookRole role) {
  const auto found =
      std::ranges::find(table.headings(), role, [](const Heading& heading) { return bookRoleOf(heading.text); });
  return found == table.headings().end() ? std::nullopt : std::optional<std::size_t>(found - table.headings().begin());
}

/// Blanks the marks such as "Line 10" and "Tie 2" of a Geosoft XYZ file, and returns the names by their line numbers.
/// A single mark in a file without Geosoft's comments is a title.
std::map<int, std::string> takeGeosoftMarks(std::string& text) {
  constexpr std::array<std::string_view, 7> kKinds{"line", "tie", "base", "trend", "test", "special", "random"};
  std::map<int, std::string> names;
  std::vector<std::string_view> marks;
  bool hasComments = false;
  std::string_view rest = text;
  for (int number = 1; !rest.empty(); ++number) {
    const std::string_view line = trimmed(takeLine(rest));
    hasComments = hasComments || line.starts_with('/');
    if (line.empty() || line.size() > 40 || line.front() < 'A' || line.find_first_of(",;") != std::string_view::npos)
      continue;
    const std::vector<std::string_view> words = splitWords(line, " \t");
    if (words.size() != 2 || words[1].find_first_of("0123456789") == std::string_view::npos) continue;
    const std::string kind = lowerCase(words[0]);
    if (std::ranges::find(kKinds, kind) == kKinds.end() || (names.empty() && kind == "base")) continue;
    names[number] = kind == "line" ? std::string(words[1]) : concat(words[0], ' ', words[1]);
    marks.push_back(line);
  }
  if (marks.size() < (hasComments ? 1U : 2U)) return {};
  for (const std::string_view mark : marks) std::fill_n(text.begin() + (mark.data() - text.data()), mark.size(), ' ');
  return names;
}

void findByHeading(const Table& table, StationRoles& roles) {
  const auto fill = [&](StationRoles::Column& role, std::initializer_list<Quantity> quantities) {
    for (const Quantity quantity : quantities) {
      if (const auto column = table.find(quantity); !role && column && !roles.uses(*column)) role = column;
    }
  };
  if (!roles.distance || roles.x || roles.y) {
    fill(roles.x, {Quantity::X, Quantity::Longitude});
    fill(roles.y, {Quantity::Y, Quantity::Latitude, Quantity::N});
  }
  fill(roles.z, {Quantity::Elevation});
  fill(roles.distance, {Quantity::Distance});
  fill(roles.line, {Quantity::Line});
  fill(roles.value, {Quantity::Value, Quantity::SelfPotential, Quantity::Voltage});
}

/// Gives the columns of numbers that have no role yet to the roles that are still open.
void findByPlace(const Table& table, const RowFlags& flags, StationRoles& roles) {
  std::vector<std::size_t> free;
  std::vector<std::size_t> counters;
  std::vector<std::size_t> booked;
  StationRoles::Column to;
  for (std::size_t column = 0; column < table.headings().size(); ++column) {
    std::size_t numbers = 0;
    const std::size_t sample = std::min<std::size_t>(table.size(), 50);
    for (std::size_t row = 0; row < sample; ++row) {
      const std::vector<std::string_view> cells = table.cells(row);
      numbers += column < cells.size() && table.isNumber(cells[column]) ? 1 : 0;
    }
    if (roles.uses(column) || 2 * numbers < sample || std::ranges::count(flags.columns, column) > 0) continue;
    const BookRole role = bookRoleOf(table.headings()[column].text);
    if (role == BookRole::To) to = column;
    const bool isBooked = role != BookRole::None && role != BookRole::Station;
    (isBooked ? booked : table.headings()[column].quantity == Quantity::Number ? counters : free).push_back(column);
  }
  // A time or a current is no place, and is the value only where nothing else can be.
  if (!roles.value && free.empty() && !to) free = booked;
  // In "x, y" and "x, y, z" alone, the last is the value.
  if (!roles.value && free.empty()) std::swap(roles.value, roles.z ? roles.z : roles.y);
  if (!roles.value && (free.size() == 1 || (!roles.x && !roles.distance && !free.empty()))) {
    roles.value = free.back();
    free.pop_back();
  }
  if (!roles.x && !roles.distance) {
    if (free.empty()) free = to ? std::vector{*to} : counters;
    if (free.size() == 1) roles.distance = free[0];
    if (free.size() == 2 || (free.size() == 3 && !roles.z)) {
      roles.x = free[0];
      roles.y = free[1];
      roles.guessedMap = true;
      if (free.size() == 3) roles.z = free[2];
    }
  }
  if (roles.x && !roles.y) roles.distance = roles.distance ? roles.distance : roles.x;
  if (!roles.x || !roles.y) roles.x = roles.y = std::nullopt;
  if (!roles.value || (!roles.x && !roles.distance))
    throw InputError(
        msg::tr("the table has %1, and which is which is not clear; set VALUE_COLUMN, and X_COLUMN and Y_COLUMN or "
                "DISTANCE_COLUMN",
                table.describeColumns()));
}

/// Whether y changes along x as the ground's elevation might, where the stations of a map would scatter.
bool mayBeProfile(const StationTable& table) {
  std::map<std::string, std::vector<std::pair<double, double>>> lines;
  for (std::size_t i = 0; i < table.x.size(); ++i) {
    if (std::abs(table.y[i]) > 9000) return false;
    if (!std::isnan(table.x[i] + table.y[i]))
      lines[table.lines.empty() ? "" : table.lines[i]].emplace_back(table.x[i], table.y[i]);
  }
  double climb = 0;
  double length = 0;
  for (auto& [name, points] : lines) {
    std::ranges::sort(points);
    length += points.back().first - points.front().first;
    for (std::size_t i = 1; i < points.size(); ++i) climb += std::abs(points[i].second - points[i - 1].second);
  }
  return climb > 0 && climb < 1.2 * length;
}

void questionGuessedMap(const Table& table, const StationRoles& roles, StationTable& result) {
  const bool isUncertain = !roles.z && mayBeProfile(result);
  const Message remedy = msg::tr(
      "set DISTANCE_COLUMN to %1 and Z_COLUMN to %2 if they are distance and elevation, or X_COLUMN and Y_COLUMN if "
      "they are map coordinates",
      *roles.x + 1, *roles.y + 1);
  if (isUncertain && table.hasHeadings())
    throw InputError(msg::tr("the columns %1 and %2 are not known by their headings; %3",
                             inQuotes(table.headings()[*roles.x].text), inQuotes(table.headings()[*roles.y].text),
                             remedy));
  if (isUncertain)
    result.warnings.push_back(msg::tr("the first two columns are taken as x and y, but may be a profile; %1", remedy));
  else if (table.hasHeadings())
    result.warnings.push_back(msg::tr(
        "the headings are not known, so the columns are taken by their order: %1. If that is wrong, name the columns",
        result.summary));
}

std::string cellText(std::string_view cell) {
  std::string text(cell);
  for (std::size_t quote = text.find("\"\""); quote != std::string::npos; quote = text.find("\"\"", quote + 1))
    text.erase(quote, 1);
  return text;
}

void readOtherColumns(const Table& table, const StationRoles& roles, StationTable& result, const Progress& progress) {
  std::set<std::string> names{"line", "distance", "value", "valid", "note"};
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.headings().size() && columns.size() < 200; ++column) {
    std::string heading = table.headings()[column].text;
    // Later steps find the unit of a current in its field's name.
    if (bookRoleOf(heading) == BookRole::Current && std::isnan(amperesIn(heading)))
      heading += ' ' + table.headings()[column].unit;
    // The values have the first of these units, whatever a row says.
    if (table.holdsUnits(column)) continue;
    if (roles.uses(column) && (column != roles.distance || bookRoleOf(heading) != BookRole::To)) continue;
    const std::string name = safeFieldName(heading.empty() ? concat("column ", column + 1) : heading,
                                           [&](const std::string& other) { return names.contains(other); });
    names.insert(name);
    columns.push_back(column);
    result.extras.push_back({name});
  }
  for (std::size_t row = 0; row < table.size() && (roles.line || !columns.empty()); ++row) {
    if (row % 4096 == 0) progress.check();
    std::vector<std::string_view> cells = table.cells(row);
    cells.resize(table.headings().size());
    if (roles.line) result.lines.push_back(cellText(cells[*roles.line]));
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const std::string_view cell = cells[columns[i]];
      StationTable::Extra& extra = result.extras[i];
      extra.texts.push_back(cellText(cell));
      // A leading zero marks a name, such as station 007.
      const bool isName = cell.size() > 1 && cell[0] == '0' && cell[1] >= '0' && cell[1] <= '9';
      if (extra.numbers.size() == row && !isName && (table.isNumber(cell) || isMissingValue(cell)))
        extra.numbers.push_back(table.number(row, cells, columns[i]));
    }
  }
  std::erase_if(result.extras,
                [](const StationTable::Extra& extra) { return std::ranges::all_of(extra.texts, &std::string::empty); });
  for (StationTable::Extra& extra : result.extras) {
    if (extra.numbers.size() == table.size()) {
      extra.texts.clear();
    } else {
      extra.numbers.clear();
    }
  }
}

}  // namespace

StationTable readStationTable(std::string_view text, const StationColumns& columns, DecimalMark mark,
                              const Progress& progress) {
  std::string unmarked(text);
  const std::map<int, std::string> marks = takeGeosoftMarks(unmarked);
  const Table table(unmarked, mark);
  const auto chosen = [&](const std::string& name, std::string_view parameter) {
    return trimmed(name).empty() ? std::nullopt : StationRoles::Column(table.choose(name, parameter));
  };
  StationRoles roles{chosen(columns.x, "X_COLUMN"),         chosen(columns.y, "Y_COLUMN"),
                     chosen(columns.z, "Z_COLUMN"),         chosen(columns.distance, "DISTANCE_COLUMN"),
                     chosen(columns.value, "VALUE_COLUMN"), chosen(columns.line, "LINE_COLUMN")};
  findByHeading(table, roles);
  RowFlags flags = readRowFlags(table);
  findByPlace(table, flags, roles);

  StationTable result{.rejected = std::move(flags.rejected), .warnings = std::move(flags.warnings)};
  const std::array<std::tuple<const char*, StationRoles::Column, std::vector<double>*>, 5> slots{
      {{"x", roles.x, &result.x},
       {"y", roles.y, &result.y},
       {"z", roles.z, &result.z},
       {"distance", roles.distance, &result.distances},
       {"value", roles.value, &result.values}}};
  std::vector<std::size_t> wanted;
  for (const auto& [name, column, values] : slots) {
    if (column) wanted.push_back(*column);
  }
  std::vector<std::vector<double>> numbers = table.numbers(wanted, progress);
  auto next = numbers.begin();
  std::vector<Message> taken;
  for (const auto& [name, column, values] : slots) {
    if (!column) continue;
    *values = std::move(*next++);
    // Geosoft writes −1e32 for a missing number.
    std::ranges::replace_if(
        *values, [](double value) { return value < -1e31; }, kNoValue);
    const Heading& heading = table.headings()[*column];
    taken.push_back(
        msg::tr("%1 from column %2", name, heading.text.empty() ? concat(*column + 1) : inQuotes(heading.text)));
    double unit = 1;
    if (values == &result.values) {
      const std::string stated = withUnitSplit(heading).unit;
      result.unit = parseUnit(stated) ? stated : heading.unit;
    } else if (values == &result.z || values == &result.distances) {
      unit = lengthUnitOf(table, *column);
    } else if (heading.quantity != Quantity::Longitude && heading.quantity != Quantity::Latitude) {
      if (values == &result.x || planUnitOf(heading) > 0) result.planUnit = table.planUnit(*column);
      unit = result.planUnit > 0 ? result.planUnit : 1;
    }
    for (double& value : *values) value *= unit;
  }
  result.summary = listOf(taken);
  if (std::isnan(quantile(result.values, 0)))
    throw InputError(
        msg::tr("the column of values is blank throughout (%1); fill it in, or set VALUE_COLUMN", result.summary));
  if (table.titleLines() > 0)
    result.summary =
        result.summary.then(msg::tr("%1 line(s) above the table are taken as its title", table.titleLines()));
  result.summary = result.summary.then(table.lengthUnitRemark());
  const auto reach = [](const std::vector<double>& values) {
    return std::max(quantile(values, 1), -quantile(values, 0));
  };
  result.inDegrees = roles.x && table.headings()[*roles.x].quantity == Quantity::Longitude && reach(result.x) <= 360 &&
                     reach(result.y) <= 90;
  readOtherColumns(table, roles, result, progress);
  for (std::size_t row = 0; row < table.size() && !marks.empty() && !roles.line; ++row) {
    const auto after = marks.upper_bound(table.lineOf(row));
    result.lines.push_back(after == marks.begin() ? "" : std::prev(after)->second);
  }
  if (roles.guessedMap) questionGuessedMap(table, roles, result);
  result.leastDistance = quantile(result.distances, 0);
  if (const auto from = bookColumn(table, BookRole::From);
      from && roles.distance && roles.distance == bookColumn(table, BookRole::To))
    result.leastDistance = std::fmin(
        result.leastDistance, lengthUnitOf(table, *roles.distance) * quantile(table.numbers({*from}).front(), 0));
  return result;
}

}  // namespace geoelectric
