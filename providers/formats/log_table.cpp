#include "providers/formats/log_table.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "providers/formats/readers/value_columns.h"
#include "providers/formats/text/row_flags.h"

namespace geoelectric {
namespace {

constexpr std::string_view kLogTops = "from top depthfrom fromdepth topdepth depthtop 起始深度 顶深 自";
constexpr std::string_view kLogBottoms = "to bottom base depthto todepth bottomdepth depthbottom 终止深度 底深 至";
constexpr std::string_view kLogDepths = "depth 深度";

using LogColumn = std::optional<std::size_t>;

/// The first of `names` that the table has, whatever its unit.
LogColumn logColumn(const Table& table, std::string_view names) {
  for (const std::string_view name : splitWords(names, " ")) {
    for (std::size_t column = 0; column < table.headings().size(); ++column) {
      if (withUnitSplit(table.headings()[column]).name == name && !table.holdsUnits(column)) return column;
    }
  }
  return std::nullopt;
}

double depthUnitOf(const Table& table, std::size_t column, double otherwise) {
  const Heading heading = withUnitSplit(table.headings()[column]);
  if (const std::string unit = lowerCase(heading.unit); unit.find("sl") != std::string::npos)
    throw InputError(msg::tr("the column %1 holds elevations; give depths below the collar", inQuotes(heading.text)));
  return metresIn(heading, otherwise);
}

double resistivityUnitOf(const Heading& written, LogTable& logs) {
  Heading heading = withUnitSplit(written);
  heading.quantity = Quantity::Resistivity;
  const std::optional<NamedUnit> unit = parseUnit(heading.unit);
  const double factor = unitFactor(heading);
  if (!heading.unit.empty() && !(unit && unit->dimension == Dimension::Resistivity))
    logs.warnings.push_back(unknownUnitWarning(heading, "Ωm"));
  return unit && unit->dimension == Dimension::Resistivity ? factor : 1;
}

}  // namespace

bool namesLogDepth(std::string_view heading) {
  const std::string name = withUnitSplit(parseHeading(heading)).name;
  return isListedWord(name, kLogTops) || isListedWord(name, kLogBottoms) || isListedWord(name, kLogDepths);
}

LogTable readLogTable(const Table& table, const std::function<Message(std::size_t)>& labelOf) {
  LogColumn from = logColumn(table, kLogTops);
  LogColumn to = logColumn(table, kLogBottoms);
  if (!from && !to) from = to = logColumn(table, kLogDepths);
  const LogColumn rock = logColumn(table, "lithology litho lith rock rocktype geology material unit description 岩性");
  const LogColumn rho = logColumn(table, "rho resistivity res 电阻率");
  if (!from || !to || (!rock && !rho))
    throw InputError(msg::tr(
        "the table needs the columns \"from\" and \"to\", and \"lithology\" or \"rho\", but has %1; add or rename them",
        table.describeColumns()));
  const LogColumn hole = logColumn(table, "borehole hole holeid boreholeid bhid bh well wellid collar name 钻孔 孔号");
  const LogColumn x = logColumn(table, "x easting east collarx lon longitude");
  const LogColumn y = logColumn(table, "y northing north collary lat latitude");
  const LogColumn dip = logColumn(table, "dip inclination");
  const RowFlags flags = readRowFlags(table);

  LogTable logs{.hasX = x.has_value(), .hasY = y.has_value(), .warnings = flags.warnings};
  if (x) logs.planUnit = planUnitOf(table.headings()[*x]);
  const double planUnit = logs.planUnit > 0 ? logs.planUnit : 1;
  // A unit that only one of the two states holds for both.
  const double topUnit = depthUnitOf(table, *from, depthUnitOf(table, *to, table.lengthUnit()));
  const double bottomUnit = depthUnitOf(table, *to, topUnit);
  const double rhoUnit = rho ? resistivityUnitOf(table.headings()[*rho], logs) : 1;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const std::vector<std::string_view> cells = table.cells(row);
    const auto label = [&] { return labelOf ? labelOf(row) : msg::tr("line %1", table.lineOf(row)); };
    const auto text = [&](LogColumn column) { return column && *column < cells.size() ? cells[*column] : ""; };
    const auto number = [&](LogColumn column) {
      if (!table.isNumber(text(column)) && !isMissingValue(text(column)))
        throw InputError(msg::tr("%1: %2 in column %3 is not a number; correct or remove it", label(),
                                 inQuotes(text(column)), inQuotes(table.headings()[*column].text)));
      return column ? table.number(row, cells, *column) : kNoValue;
    };
    if (std::ranges::all_of(std::array{hole, x, y, from, to, rock, rho},
                            [&](LogColumn column) { return text(column).empty(); }))
      continue;
    if (cells.size() > table.headings().size() && table.isNumber(cells.back()))
      throw InputError(
          msg::tr("%1 has %2 values, more than the headings; correct it. Decimal commas need another separator, such "
                  "as a semicolon",
                  label(), cells.size()));
    if (flags.rejected.contains(row)) {
      logs.warnings.push_back(msg::tr("%1 is marked not valid, and is not used", label()));
      continue;
    }
    const LogRow& own = logs.rows.emplace_back(LogRow{row,
                                                      std::string(text(hole)),
                                                      {planUnit * number(x), planUnit * number(y)},
                                                      topUnit * number(from),
                                                      bottomUnit * number(to),
                                                      std::string(text(rock)),
                                                      rhoUnit * number(rho),
                                                      number(dip)});
    if (std::isnan(own.from + own.to)) throw InputError(msg::tr("%1 lacks a depth; complete or remove it", label()));
    if (!(0 <= own.from && own.from <= own.to))
      throw InputError(
          msg::tr("%1 runs from %2 to %3; give depths below the collar, the lesser first", label(), own.from, own.to));
    if (own.resistivity <= 0)
      throw InputError(
          msg::tr("%1 has a resistivity of %2; give Ωm above 0, or leave it blank", label(), own.resistivity));
  }
  if (logs.rows.empty()) throw InputError(msg::tr("the table has no intervals; fill it in"));
  return logs;
}

}  // namespace geoelectric
