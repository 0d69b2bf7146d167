// GF Instruments ARES and ARES II (.2dm).
#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/text/table.h"

namespace geoelectric {
namespace {

struct AresHeader {
  double spacing = kNoValue;
  std::vector<double> windows;
  std::string origin;  ///< The settings that place the line, where they are not 0
  std::string date;
  std::string clock;

  void take(std::string_view line, int lineNumber) {
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos) return;
    const std::string key = lowerCase(trimmed(line.substr(0, colon), " \t\""));
    const std::string value = lowerCase(trimmed(line.substr(colon + 1), " \t,;\""));
    // The numbers have their unit after them, with or without a blank.
    const std::size_t end = value.find_last_of("0123456789") + 1;
    const std::string_view unit = trimmed(std::string_view{value}.substr(end), " \t,;\"");
    std::vector<double> numbers;
    for (const std::string_view word :
         splitWords(std::string_view{value}.substr(0, end), key == "ip windows" ? " \t;,\"ms" : " \t;\"")) {
      const bool hasComma = word.find(',') != std::string_view::npos;
      if (const auto number = parseNumber(word, hasComma ? DecimalMark::Comma : DecimalMark::Point))
        numbers.push_back(*number);
    }
    if ((key == "electrode distance" || (key == "distance" && std::isnan(spacing))) && !numbers.empty())
      spacing = numbers[0] * (unit.empty() ? 1 : metresIn(unit, lineNumber));
    if ((key == "x-loc" || key == "y-loc") && !numbers.empty() && numbers[0] != 0)
      origin += (origin.empty() ? "" : ", ") + inQuotes(trimmed(line, " \t,;\""));
    if (key == "ip windows") {
      windows = numbers;
      for (double& length : windows) length *= unit == "s" ? 1000 : 1;
    }
    if (key == "date") date = value;
    if (key == "time") clock = value;
  }
};

bool startsAsNumber(std::string_view cell) {
  return cell.find_first_of("0123456789") < 2;
}

/// From 0. A suffix such as *1 tells of the switching, and not of the place.
double aresElectrode(const Table& table, std::size_t row, std::string_view cell) {
  const std::string_view digits = trimmed(cell.substr(0, cell.find('*')));
  if (!startsAsNumber(digits)) return kNoValue;
  const double number = parseNumber(digits, DecimalMark::Detect).value_or(0.5);
  if (number != std::floor(number) || number > kMostElectrodes)
    throw InputError(
        msg::tr("line %1: %2 is not an electrode number; correct the line", table.lineOf(row), inQuotes(cell)));
  return number < 0 ? kNoValue : number;
}

void addAresRow(FileSurvey& survey, const Table& table, std::size_t row, const std::vector<std::size_t>& wanted,
                std::vector<std::vector<double>>& values, ElectrodeIndex& index, double spacing) {
  std::vector<std::string_view> cells = table.cells(row);
  const std::size_t width = cells.size();
  cells.resize(table.headings().size());
  std::array<int, 4> own{};
  for (std::size_t i = 0; i < 4; ++i)
    own[i] = index.at(spacing * aresElectrode(table, row, cells[*table.find(ofElectrode(Quantity::A, i))]));
  survey.readings.push_back({own[0], own[1], own[2], own[3]});
  const std::string_view voltage = cells[*table.find(Quantity::Voltage)];
  const bool hasFailed = !startsAsNumber(voltage);
  // A failed row may stop early, with a word that says why.
  const bool isCut =
      hasFailed ? width <= 4 || (row + 1 == table.size() && startsAsNumber(cells[std::min(width, cells.size()) - 1]) &&
                                 width < cells.size())
                : width < cells.size() && (row + 1 == table.size() || width <= wanted.back());
  if (isCut)
    throw InputError(
        msg::tr("line %1 has only %2 fields; the file is cut short or damaged there. Complete or remove the line",
                table.lineOf(row), width));
  if (hasFailed) survey.failures[row] = Reason::NoVoltage;
  for (std::size_t i = 0; i < wanted.size(); ++i)
    values[i].push_back(hasFailed && !table.isNumber(cells[wanted[i]]) ? kNoValue
                                                                       : table.number(row, cells, wanted[i]));
}

FileSurvey readAres(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "ARES", .hasPoleNotation = true};
  survey.alongGround = true;
  AresHeader header;
  int line = 1;
  for (std::string_view rest = text; !rest.empty(); text = rest, ++line) {
    const std::string_view content = takeLine(rest);
    const std::string lower = lowerCase(content);
    if (lower.find("c1[") != std::string::npos || lower.find("c1 [") != std::string::npos) break;
    header.take(content, line);
  }
  if (!(header.spacing > 0))
    throw InputError(
        msg::tr("no line above the readings gives the spacing; add one such as \"Electrode distance: 2 m\""));
  if (!header.origin.empty())
    survey.warn(msg::tr(
        "the file places the line by %1, which is not used: distances count from electrode 0. Give a ROUTE to place it",
        header.origin));
  survey.date = header.date + ' ' + header.clock;
  const Table table(text, options.decimalMark, line);
  for (const Quantity quantity :
       {Quantity::A, Quantity::B, Quantity::M, Quantity::N, Quantity::Voltage, Quantity::Current}) {
    if (!table.find(quantity))
      throw InputError(
          msg::tr("line %1: the file needs the columns C1, C2, P1, P2, I and U, but has %2; export it again", line,
                  table.describeColumns()));
  }
  std::vector<Heading> headings = table.headings();
  std::vector<std::size_t> wanted;
  for (std::size_t column = 0; column < headings.size(); ++column) {
    Heading& heading = headings[column];
    if (heading.name.starts_with("stdev")) heading = {heading.text, "stdev", "%", Quantity::Stacking};
    if (heading.name.starts_with("ep")) heading.quantity = Quantity::SelfPotential;
    const bool isWindow = heading.name.starts_with("ip") && heading.name.find("dev") == std::string::npos;
    if (isWindow) {
      heading.quantity = Quantity::Unknown;
      survey.ipUnit = lowerCase(heading.text).find("mv/v") == std::string::npos ? "%" : "mV/V";
    }
    if (isWindow || columnFor(heading.quantity)) wanted.push_back(column);
  }
  std::vector<std::vector<double>> values(wanted.size());
  ElectrodeIndex index(survey);
  for (std::size_t row = 0; row < table.size(); ++row) {
    if (row % 4096 == 0) options.progress.check();
    addAresRow(survey, table, row, wanted, values, index, header.spacing);
  }
  IpWindows windows{.lengths = header.windows};
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    if (headings[wanted[i]].quantity == Quantity::Unknown)
      windows.values.push_back(std::move(values[i]));
    else
      addValueColumn(survey, headings[wanted[i]], std::move(values[i]), 1e-3, options);
  }
  addIpWindows(survey, std::move(windows));
  sortElectrodes(survey);
  return survey;
}

}  // namespace

SurveyReader formatAres() {
  return {"ARES .2dm", readAres, [](const FileStart& start) {
            return start.has("c1[el]") || start.has("c1 [el]") ||
                   (start.has("device: ares") && start.has("electrode distance"));
          }};
}

}  // namespace geoelectric
