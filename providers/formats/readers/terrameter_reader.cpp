// The text export of ABEM's Terrameter LS: settings, a table and a log. The PC program may write only the table.
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "providers/formats/readers/headed_table.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/read_issue.h"
#include "providers/formats/text/table.h"

namespace geoelectric {
namespace {

struct TerrameterHeader {
  /// The delay and then the windows' lengths, in seconds. The settings are repeated, and may change during a survey.
  std::vector<std::vector<double>> windowLists;
  bool isFromInstrument = false;
  bool hasOnlyNumbers = false;

  /// `line` is in lower case.
  void take(std::string_view line) {
    const std::vector<std::string_view> words = splitWords(line, " \t:;\"");
    const auto has = [&](std::string_view key) { return line.find(key) != std::string_view::npos; };
    isFromInstrument = isFromInstrument || has("filename:") || has("acquirement settings");
    // With this code, meant for boreholes, the instrument saves no coordinates.
    if (has("arraycode:") && std::ranges::count(words, "12") > 0) hasOnlyNumbers = true;
    if (!has("ip_windowseclist")) return;
    std::vector<double> list;
    for (const std::string_view word : splitWords(line, has(".") ? " \t:;\"," : " \t:;\"")) {
      if (const auto seconds = parseNumber(trimmed(word, ","), has(".") ? DecimalMark::Point : DecimalMark::Comma))
        list.push_back(*seconds);
    }
    if (list.size() < 2) return;
    std::erase(windowLists, list);
    windowLists.push_back(std::move(list));
  }
};

/// Some exports double the tabs between headings, though not between values.
void closeUpHeadings(std::string& text) {
  std::string_view rest = text;
  std::string headings(takeLine(rest));
  const std::size_t length = headings.size();
  const auto tabs = [](std::string_view line) {
    return std::ranges::count(line, '\t') - (line.ends_with('\t') ? 1 : 0);
  };
  if (tabs(headings) <= tabs(takeLine(rest))) return;
  headings.erase(std::unique(headings.begin(), headings.end(), [](char p, char q) { return p == '\t' && q == '\t'; }),
                 headings.end());
  text.replace(0, length, headings);
}

/// Writes a missing value over each INF of `text`, which the table points into. Returns the rows that lose their
/// result.
std::vector<std::size_t> blankInfinities(std::string& text, const Table& table) {
  std::vector<std::size_t> failed;
  if (text.find("INF") == std::string::npos && text.find("inf") == std::string::npos &&
      text.find("Inf") == std::string::npos)
    return failed;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const std::vector<std::string_view> cells = table.cells(row);
    for (std::size_t column = 0; column < std::min(cells.size(), table.headings().size()); ++column) {
      const std::string_view cell = cells[column];
      const std::string name = lowerCase(trimmed(cell, "+-"));
      if (name != "inf" && name != "infinity" && name != "1.#inf") continue;
      text.replace(cell.data() - text.data(), cell.size(), "NaN" + std::string(cell.size() - 3, ' '));
      const Quantity quantity = table.headings()[column].quantity;
      if (quantity >= Quantity::Resistance && quantity <= Quantity::Current) failed.push_back(row);
    }
  }
  return failed;
}

/// The last list that has a length for each of the `used` windows, and none beyond the table's `columns`.
std::vector<double> chooseWindowList(FileSurvey& survey, std::vector<std::vector<double>> lists, std::size_t used,
                                     std::size_t columns) {
  if (lists.empty()) {
    if (used > 1)
      survey.warn(
          msg::tr("the file has no IP_WindowSecList, so ip is the plain mean of the windows, which is too high if the "
                  "early ones are shorter; export it with its settings")
              .as(ReadIssue::NoWindowLengths));
    return {};
  }
  std::vector<double> last = lists.back();
  std::erase_if(lists,
                [&](const std::vector<double>& list) { return list.size() <= used || list.size() > columns + 1; });
  if (lists.empty()) return last;
  if (lists.size() > 1) {
    std::string text;
    for (const double seconds : lists.back()) text += concat(text.empty() ? "" : " ", seconds);
    survey.warn(
        msg::tr("the file has %1 different lists of IP windows, and the last is used for all readings: %2 s. If the "
                "timing was changed during the survey, export each part to a file of its own",
                lists.size(), text)
            .as(ReadIssue::TimingChanges));
  }
  return lists.back();
}

/// The columns such as "IP #1(mV/V)". The delay has one too, which is no part of the decay.
void addTerrameterDecays(FileSurvey& survey, const Table& table, const TerrameterHeader& header) {
  std::map<double, std::size_t> numbered;
  std::string unit;
  for (std::size_t column = 0; column < table.headings().size(); ++column) {
    const std::string text = lowerCase(table.headings()[column].text);
    if (!text.starts_with("ip")) continue;
    const std::size_t bracket = std::min(text.find('('), text.size());
    const std::optional<double> number = parseNumber(trimmed(std::string_view{text}.substr(2, bracket - 2), " _#"));
    if (!number) continue;
    numbered.emplace(*number, column);
    unit = trimmed(std::string_view{text}.substr(bracket, text.find(')', bracket) - bracket), " (");
  }
  std::vector<std::size_t> columns;
  columns.reserve(numbered.size());
  for (const auto& [number, column] : numbered) columns.push_back(column);
  if (columns.empty()) return;
  IpWindows decay{.values = table.numbers(columns)};
  std::size_t used = columns.size();
  while (used > 0 && !holdsIp(decay.values[used - 1])) --used;
  if (used == 0) return;
  const std::vector<double> list = chooseWindowList(survey, header.windowLists, used, columns.size());
  if (!list.empty()) decay.delay = 1000 * list.front();
  for (std::size_t i = 1; i < list.size(); ++i) decay.lengths.push_back(1000 * list[i]);
  if (unit == "ms") {
    if (decay.lengths.size() < used || decay.lengths.size() > columns.size())
      throw InputError(
          msg::tr("the IP windows are in ms, but no IP_WindowSecList gives their lengths; export them in mV/V"));
    for (std::size_t i = 0; i < used; ++i) {
      for (double& value : decay.values[i]) value *= decay.lengths[i] > 0 ? 1000 / decay.lengths[i] : kNoValue;
    }
    survey.remark(msg::tr("the IP windows are integrals in ms, and are divided by their lengths to give mV/V"));
  }
  if (!survey.find(Column::Ip)) survey.ipUnit = unit.empty() || unit == "ms" || unit == "mv/v" ? "mV/V" : unit;
  addIpWindows(survey, std::move(decay));
}

FileSurvey readTerrameter(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "Terrameter LS"};
  TerrameterHeader header;
  int line = 1;
  for (std::string_view rest = text; !rest.empty(); text = rest, ++line) {
    const std::string content = lowerCase(takeLine(rest));
    if (content.find("measid") != std::string::npos) break;
    header.take(content);
  }
  const std::size_t log = std::min(text.find("\n-----"), text.find("\n\"-----"));
  std::string rows(text.substr(0, log));
  closeUpHeadings(rows);
  const Table table(rows, options.decimalMark, line);
  for (const std::size_t row : blankInfinities(rows, table)) survey.failures[row] = Reason::NoResult;
  addInstrumentRows(survey, table, options);
  if (log == std::string_view::npos && header.isFromInstrument)
    survey.warn(msg::tr("the log that ends a Terrameter export is missing after line %1; the file may be cut short",
                        table.lineOf(table.size() - 1))
                    .as(ReadIssue::MayBeCutShort));
  if (header.hasOnlyNumbers)
    survey.warn(
        msg::tr("the file has the array code 12, with which the instrument saves electrode numbers in place of "
                "positions; give the true places as ELECTRODE_FILE. Boreholes are not supported"));
  addTerrameterDecays(survey, table, header);
  return survey;
}

}  // namespace

SurveyReader formatTerrameter() {
  return {"Terrameter LS", readTerrameter};
}

}  // namespace geoelectric
