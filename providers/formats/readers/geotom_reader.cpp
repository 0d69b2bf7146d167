// Geotom files: RES2DINV's layout below comments, with the current and the voltage after each row's semicolon.
#include <algorithm>
#include <cmath>

#include "providers/formats/readers/readers.h"
#include "providers/formats/text/line_reader.h"

namespace geoelectric {
namespace {

struct GeotomRow {
  std::size_t line = 0;
  bool hasFailed = false;
  std::vector<double> signal;  ///< mA, mV and per cent
};

std::size_t wordCount(std::string_view text) {
  return splitWords(text, " \t").size();
}

/// Takes from each row what RES2DINV does not know, and keeps every line at its number.
std::vector<GeotomRow> stripGeotomRows(std::vector<std::string>& lines) {
  std::vector<GeotomRow> rows;
  std::size_t width = 0;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    std::string& line = lines[i];
    if (trimmed(line).starts_with("//")) line.clear();
    const std::size_t mark = line.find_first_of(";!");
    const std::string_view start = trimmed(std::string_view{line}.substr(0, mark));
    if (mark == std::string::npos || wordCount(start) < 2 ||
        !parseNumber(start.substr(0, start.find_first_of(" \t")), DecimalMark::Detect))
      continue;
    GeotomRow& row = rows.emplace_back(GeotomRow{i, line.find('!') != std::string::npos});
    for (const std::string_view word : splitWords(std::string_view{line}.substr(mark), " \t;!")) {
      const bool hasComma = word.find(',') != std::string_view::npos;
      const std::optional<double> value = parseNumber(word, hasComma ? DecimalMark::Comma : DecimalMark::Point);
      if (!value && !row.hasFailed && row.signal.size() < 3)
        throw InputError(msg::tr("line %1: %2 is not a number; correct or remove the line", i + 1, inQuotes(word)));
      row.signal.push_back(value.value_or(kNoValue));
    }
    const bool isCut =
        i + 1 == lines.size() && rows.size() > 1 && row.signal.size() < rows[rows.size() - 2].signal.size();
    if (!row.hasFailed && (row.signal.size() < 2 || isCut))
      throw InputError(
          msg::tr("line %1: values are missing after the semicolon; the file is cut short or damaged there", i + 1));
    if (!row.hasFailed) width = wordCount(start);
    line.resize(mark);
  }
  for (const GeotomRow& row : rows) {
    for (std::size_t i = wordCount(lines[row.line]); row.hasFailed && i < std::min<std::size_t>(width, 20); ++i)
      lines[row.line] += " 0";
  }
  return rows;
}

FileSurvey readGeotom(std::string_view text, const ReadOptions& options) {
  std::vector<std::string> lines;
  while (!text.empty()) lines.emplace_back(takeLine(text));
  const std::vector<GeotomRow> rows = stripGeotomRows(lines);
  // Where the third line is the count already, there is no title, so one is put in place of the comments.
  std::vector<std::string_view> header;
  for (std::size_t i = 0; i < lines.size() && header.size() < 4; ++i) {
    if (wordCount(lines[i]) > 0) header.push_back(trimmed(lines[i]));
  }
  const auto isCount = [&](std::size_t i) { return parseNumber(header[i]) == static_cast<double>(rows.size()); };
  if (header.size() == 4 && lines.front().empty() && parseNumber(header[0], DecimalMark::Detect) && isCount(2) &&
      !isCount(3))
    lines.front() = "Geotom";
  std::string plain;
  for (const std::string& line : lines) (plain += line) += '\n';
  FileSurvey survey = readRes2dinv(plain, options);
  survey.format = "Geotom";
  if (rows.size() != survey.readings.size()) {
    if (!rows.empty()) {
      std::size_t line = rows.front().line;
      for (std::size_t i = 0; i < rows.size(); line = rows[i++].line + 1) {
        while (line < rows[i].line && wordCount(lines[line]) == 0) ++line;
        if (line < rows[i].line) break;
      }
      throw InputError(
          msg::tr("line %1: only %2 of the %3 readings end with a current and a voltage or with \"!\"; complete or "
                  "remove the others",
                  line + 1, rows.size(), survey.readings.size()));
    }
    return survey;
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i].hasFailed) {
      survey.failures[i] = Reason::InstrumentFailure;
      for (ColumnValues& column : survey.columns)
        column.values[i] = column.values[i] == 0 ? kNoValue : column.values[i];
    }
    const std::vector<double>& signal = rows[i].signal;
    if (signal.size() < 2) continue;
    survey.column(Column::Current)[i] = 1e-3 * signal[0];
    survey.column(Column::Voltage)[i] = 1e-3 * signal[1];
    if (signal.size() > 2) survey.column(Column::StackingError)[i] = signal[2] / 100;
  }
  return survey;
}

bool isGeotom(const FileStart& start) {
  return std::ranges::count_if(start.lines, &LineShape::isCount) >= 2 &&
         std::ranges::any_of(start.lines, [](const LineShape& line) {
           const std::size_t mark = line.text.find(';');
           return mark != std::string_view::npos && line.numbers.size() >= 5 &&
                  wordCount(line.text.substr(0, mark)) >= 3 && wordCount(line.text.substr(mark + 1)) >= 2 &&
                  line.text.find(';', mark + 1) == std::string_view::npos;
         });
}

}  // namespace

SurveyReader formatGeotom() {
  return {"Geotom", readGeotom, isGeotom};
}

}  // namespace geoelectric
