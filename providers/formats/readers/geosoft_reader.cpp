// Geosoft IP files: a title, a line of settings such as LINE:100N ARRAY:DPDP, and a table.
#include <algorithm>
#include <array>
#include <cmath>

#include "providers/formats/readers/headed_table.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/readers.h"

namespace geoelectric {
namespace {

/// The word after a key such as "units", and its colon or equals sign. `lower` is the line in lower case.
std::string_view geosoftSetting(std::string_view line, std::string_view lower, std::string_view key) {
  for (std::size_t at = lower.find(key); at != std::string_view::npos; at = lower.find(key, at + 1)) {
    const std::string_view rest = trimmed(line.substr(at + key.size()));
    const bool startsWord = at == 0 || lower[at - 1] < 'a' || lower[at - 1] > 'z';
    if (!startsWord || (!rest.starts_with(':') && !rest.starts_with('='))) continue;
    const std::vector<std::string_view> words = splitWords(rest.substr(1), " \t\"");
    return words.empty() ? "" : trimmed(words.front(), ",;");
  }
  return {};
}

bool holdsGeosoftSettings(std::string_view lower) {
  return !geosoftSetting(lower, lower, "array").empty() &&
         (!geosoftSetting(lower, lower, "line").empty() || !geosoftSetting(lower, lower, "dipole").empty());
}

struct GeosoftHeader {
  std::map<int, std::string> lines;  ///< The name of each survey line, by where it begins
  std::string array;
  bool inFeet = false;
  IpWindows timing;

  /// Blanks the settings and the titles above them, so that one table is left.
  explicit GeosoftHeader(std::string& text) {
    std::string_view rest = text;
    std::string_view above;
    const auto blank = [&](std::string_view line) {
      std::fill_n(text.begin() + (line.data() - text.data()), line.size(), ' ');
    };
    for (int number = 1; !rest.empty(); ++number) {
      const std::string_view line = takeLine(rest);
      const std::string lower = line.find_first_of(":=") == std::string_view::npos ? "" : lowerCase(line);
      if (holdsGeosoftSettings(lower)) {
        take(line, lower, number);
        blank(line);
        if (!trimmed(above).empty() && trimmed(above).front() > '9') blank(above);
      }
      if (!trimmed(line).empty()) above = line;
    }
  }

  void take(std::string_view line, std::string_view lower, int number) {
    lines[number] = geosoftSetting(line, lower, "line");
    array = geosoftSetting(lower, lower, "array");
    inFeet = geosoftSetting(lower, lower, "units").starts_with('f');
    std::vector<double> times;
    for (const std::string_view word : splitWords(geosoftSetting(lower, lower, "t"), ","))
      times.push_back(parseNumber(word).value_or(0));
    if (times.size() > 1) timing = {.lengths = {times.begin() + 1, times.end()}, .delay = times.front()};
  }
};

std::vector<Heading> geosoftHeadings(const Table& table, const GeosoftHeader& header) {
  std::vector<Heading> headings = table.headings();
  const auto isChargeability = [](const Heading& own) {
    return own.name == "mx" || own.name == "ip" || own.name == "ipavg";
  };
  const bool hasChargeability = std::ranges::any_of(headings, isChargeability);
  const std::vector<std::string_view> first = table.cells(0);
  for (std::size_t column = 0; column < headings.size(); ++column) {
    Heading& heading = headings[column];
    const std::string& name = heading.name;
    const auto as = [&](Quantity quantity, const char* unit) {
      heading.quantity = quantity;
      if (heading.unit.empty()) heading.unit = unit;
    };
    // The transmitter's and the receiver's electrodes are also called T1, T2, R1 and R2.
    if (name.size() == 3 && (name[0] == 't' || name[0] == 'r'))
      heading.quantity = parseHeading((name[0] == 't' ? 'c' : 'p') + name.substr(1)).quantity;
    if (isChargeability(heading))
      as(Quantity::Ip, "mV/V");
    else if (heading.quantity == Quantity::Ip && hasChargeability)
      heading.quantity = Quantity::Unknown;
    if (name == "res" || name == "rho" || name == "resmeas") as(Quantity::Resistivity, "");
    if (name == "i") as(Quantity::Current, "A");
    if (name == "vp") as(Quantity::Voltage, "mV");
    if (heading.quantity >= Quantity::A && heading.quantity <= Quantity::N) heading.quantity = Quantity::Unknown;
    if (heading.quantity >= Quantity::Ax && heading.quantity <= Quantity::Nz && header.inFeet)
      as(heading.quantity, "ft");
    // Some writers fill y with the number in the line's name.
    if (heading.quantity < Quantity::Ay || heading.quantity > Quantity::Ny || header.lines.size() != 1) continue;
    const std::string& line = header.lines.begin()->second;
    const std::optional<double> number = parseNumber(line.substr(0, line.find_last_of("0123456789") + 1));
    const std::size_t ofA = table.find(Quantity::Ay).value_or(column);
    if (number && ofA < first.size() && parseNumber(first[ofA], DecimalMark::Detect) == number &&
        std::ranges::all_of(table.numbers({ofA}).front(), [&](double y) { return y == *number; }))
      heading.quantity = Quantity::Unknown;
  }
  return headings;
}

void divideIntoLines(FileSurvey& survey, const Table& table, const GeosoftHeader& header) {
  const std::optional<std::size_t> column = table.find(Quantity::Line);
  if (!column && header.lines.size() < 2) return;
  std::map<std::string, std::size_t> parts;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const auto after = header.lines.upper_bound(table.lineOf(row));
    std::string name = after == header.lines.begin() ? "" : std::prev(after)->second;
    if (column && *column < table.cells(row).size()) name = table.cells(row)[*column];
    const auto [part, isNew] = parts.try_emplace(name, survey.parts.size());
    if (isNew) survey.parts.push_back({name});
    survey.parts[part->second].rows.push_back(row);
  }
  if (survey.parts.size() == 1) survey.parts.clear();
}

FileSurvey readGeosoft(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "Geosoft IP"};
  std::string rows(text);
  const GeosoftHeader header(rows);
  const Table table(rows, options.decimalMark);
  std::vector<Heading> headings = geosoftHeadings(table, header);
  const auto has = [&](Quantity quantity) { return std::ranges::count(headings, quantity, &Heading::quantity) > 0; };
  if ((header.array.ends_with("dp") && !has(Quantity::Nx)) || (header.array == "dpdp" && !has(Quantity::Bx)))
    throw InputError("line ", table.lineOf(0), ": the array has dipoles, but the table has ", table.describeColumns(),
                     "; export it with the positions of both ends of each");
  addPositionedRows(survey, table, std::move(headings), options);
  survey.hasPoleNotation = true;
  if (survey.ipUnit.empty()) survey.ipUnit = "mV/V";
  // Beside a phase, the windows would be in another unit than ip.
  if (survey.ipUnit != "mrad") adoptIpWindows(survey, header.timing);
  divideIntoLines(survey, table, header);
  return survey;
}

bool isGeosoft(const FileStart& start) {
  std::string_view rest = start.head;
  for (int i = 0; i < 10 && !rest.empty(); ++i) {
    if (holdsGeosoftSettings(takeLine(rest))) return start.has("c1x") || start.has("t1x");
  }
  return false;
}

}  // namespace

SurveyReader formatGeosoft() {
  return {"Geosoft IP", readGeosoft, isGeosoft};
}

}  // namespace geoelectric
