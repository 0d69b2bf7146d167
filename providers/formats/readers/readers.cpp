#include "providers/formats/readers/readers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "providers/formats/dates.h"
#include "providers/formats/readers/headed_table.h"
#include "providers/formats/text/text_file.h"
#include "providers/formats/text/workbook.h"

namespace geoelectric {
namespace {

/// A title or a comment above the first numbers, if it holds a date.
std::string datedTitle(std::string_view text) {
  for (int i = 0; i < 12 && !text.empty(); ++i) {
    const std::string_view line = trimmed(takeLine(text));
    const std::vector<std::string_view> words = splitWords(line.substr(0, 300), " \t,;#");
    if (words.empty()) continue;
    if (parseNumber(words.front()) && !line.starts_with('#')) break;
    if (holdsDate(line)) return std::string(line.substr(0, 300));
  }
  return {};
}

/// Instruments write a row of zeros for a reading that they could not take.
void markCurrentless(FileSurvey& survey) {
  const std::vector<double>* current = survey.find(Column::Current);
  const std::array values{survey.find(Column::Resistance), survey.find(Column::Rhoa)};
  for (std::size_t row = 0; current && row < current->size(); ++row) {
    const auto isSet = [row](const std::vector<double>* column) { return column && std::abs((*column)[row]) > 0; };
    if ((*current)[row] == 0 && std::ranges::none_of(values, isSet))
      survey.failures.try_emplace(row, Reason::NoCurrent);
  }
}

}  // namespace

std::span<const SurveyReader> surveyReaders() {
#define GEOELECTRIC_READER(name) format##name(),
  static const std::array kReaders{GEOELECTRIC_SURVEY_FORMATS(GEOELECTRIC_READER)};
#undef GEOELECTRIC_READER
  return kReaders;
}

std::string surveyContent(std::string bytes, const std::string& encoding) {
  const auto isOwn = [&](const SurveyReader& reader) {
    return reader.recognisesBytes && reader.recognisesBytes(bytes);
  };
  if (std::ranges::any_of(surveyReaders(), isOwn)) return bytes;
  return decodeText(isWorkbook(bytes) ? workbookAsText(bytes, headsSoundings) : std::move(bytes), encoding);
}

FileSurvey readSurveyText(std::string_view text, SurveyFormat format, const ReadOptions& options) {
  for (const SurveyReader& reader : surveyReaders()) {
    // Those who have a Syscal choose its name, whichever of its files they hold.
    if (reader.recognisesBytes && reader.recognisesBytes(text)) format = SurveyFormat::Detect;
  }
  if (options.columns.empty() &&
      (format == SurveyFormat::Table || (format == SurveyFormat::Detect && options.knowsSpacing))) {
    ReadOptions guessed = options;
    guessed.columns = guessColumns(text, options);
    if (!guessed.columns.empty()) {
      FileSurvey survey = readSurveyText(text, SurveyFormat::Table, guessed);
      survey.warn(msg::tr("the table has no headings, and its columns behave as %1; COLUMNS names them otherwise",
                          guessed.columns));
      return survey;
    }
  }
  if (format == SurveyFormat::Detect && !options.columns.empty())
    format = headsSoundings(options.columns) ? SurveyFormat::Soundings : SurveyFormat::Table;
  if (format == SurveyFormat::Detect) format = detectFormat(text);
  const SurveyReader& reader = surveyReaders()[static_cast<std::size_t>(format) - 1];
  FileSurvey survey = reader.read(text, options);
  if (survey.readings.empty()) throw InputError(msg::tr("the file holds no readings; export it again with its data"));
  if (!options.columns.empty() && format != SurveyFormat::Table && format != SurveyFormat::Soundings)
    survey.warn(msg::tr("COLUMNS is not used: it is for a table"));
  survey.dropEmptyColumns();
  markCurrentless(survey);
  if (survey.date.empty() && !reader.recognisesBytes) survey.date = datedTitle(text);
  return survey;
}

}  // namespace geoelectric
