#pragma once

#include <string>

#include "providers/formats/dates.h"
#include "providers/formats/interpretation.h"
#include "providers/formats/line_list.h"
#include "providers/formats/log_table.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/station_table.h"
#include "providers/formats/text/text_file.h"
#include "providers/formats/text/workbook.h"
#include "providers/formats/time_column.h"
#include "tests/support/sample_files.h"

namespace geoelectric::testing {

/// The parsers that read no survey; those of the survey formats and detection follow them.
enum class OtherParser : std::uint8_t {
  Stations,
  LineElectrodes,
  Ip,
  AreaElectrodes,
  LineList,
  Dates,
  BareTable,
  Count
};
inline constexpr unsigned kDetectingParser = static_cast<unsigned>(OtherParser::Count);

inline unsigned parserCount() {
  return kDetectingParser + 1 + static_cast<unsigned>(surveyReaders().size());
}

inline std::vector<SampleFile> allTextSamples() {
  std::vector<SampleFile> samples{{"grid", kSampleGrid}};
  samples.insert(samples.end(), kSampleSurveys.begin(), kSampleSurveys.end());
  samples.insert(samples.end(), kInstrumentSamples.begin(), kInstrumentSamples.end());
  samples.insert(samples.end(), kOtherSamples.begin(), kOtherSamples.end());
  return samples;
}

/// What an import does with a survey that has been read.
inline void interpretAnySurvey(const FileSurvey& survey, const ImportOptions& options) {
  timeIn(survey.date);
  ImportLog log;
  timesOfRepeats(survey, survey.readingDates, log);
  for (const FileSurvey& part : survey.parts.size() > 1 ? splitParts(survey) : std::vector{survey})
    lineSurveyOf(applyInterpretation(part, interpret(part, options)));
}

/// Gives arbitrary bytes to one parser, and to what follows it in an import. A refusal is fine; nothing else may
/// escape.
inline void parseAnyBytes(const std::string& bytes, unsigned parser, bool reversed) {
  using enum OtherParser;
  const auto other = static_cast<OtherParser>(parser);
  try {
    if (isWorkbook(bytes)) return;
    const std::string text = surveyContent(bytes);
    ImportOptions options{.reversed = reversed};
    if (parser >= kDetectingParser)
      return interpretAnySurvey(
          readSurveyText(text, static_cast<SurveyFormat>(parser - kDetectingParser), {.knowsSpacing = reversed}),
          options);
    if (other == BareTable)
      return interpretAnySurvey(
          readSurveyText(text, SurveyFormat::Detect, {.columns = reversed ? "AB/2, MN/2, rhoa" : "A B M N R"}),
          options);
    if (other == LineList) readLineList(text, DecimalMark::Detect);
    if (other == Stations && reversed) readLogTable(Table(text));
    if (other == Stations) readStationTable(text, {}, DecimalMark::Detect);
    if (other == Dates) {
      const std::vector<std::string> cells{text.substr(0, 20), text.substr(text.size() / 2, 20)};
      orderTimes(cells);
      if (reversed) readBookTimes(cells, cells, std::vector<std::int64_t>{1, 2});
    }
    if (other == Dates)
      dateSurveys(std::vector<DateSources>{{text, "2020-01-02", text.substr(text.size() / 2)}, {"170315"}});
    if (other == LineList || other == Stations || other == Dates) return;
    FileSurvey survey = readSurveyText(other == AreaElectrodes ? kSampleGrid : kSampleSurveys.at(reversed ? 6 : 3).text,
                                       SurveyFormat::Detect, {});
    if (other == Ip) {
      addUbcIp(survey, text, {});
    } else {
      options.electrodeTable = readElectrodeTable(text, DecimalMark::Detect, {6, 10});
      options.electrodeTable->use = static_cast<PointUse>(bytes.size() % 3);
    }
    interpretAnySurvey(survey, options);
  } catch (const InputError&) {
    return;
  }
}

}  // namespace geoelectric::testing
