#pragma once

#include <string>

#include "providers/formats/import.h"
#include "providers/formats/layout.h"
#include "providers/formats/line_list.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/station_table.h"
#include "providers/formats/text/text_file.h"
#include "tests/support/sample_files.h"

namespace geoelectric::testing {

/// Every survey format and detection, then stations, electrodes of a line, an IP file, electrodes of an area, and a
/// list.
inline constexpr unsigned kParserCount = 15;

/// Gives arbitrary bytes to one parser, and to what follows it in an import. A refusal is fine; nothing else may
/// escape.
inline void parseAnyBytes(const std::string& bytes, unsigned parser, bool reversed) {
  const auto sample = [](std::size_t index) {
    return readSurveyText(kSampleSurveys.at(index).text, SurveyFormat::Detect, {});
  };
  try {
    const std::string text = decodeText(bytes);
    if (parser == 14) {
      readLineList(text, DecimalMark::Detect);
      return;
    }
    if (parser == 10) {
      readStationTable(text, {}, DecimalMark::Detect);
      return;
    }
    FileSurvey survey = parser < 10    ? readSurveyText(text, static_cast<SurveyFormat>(parser), {})
                        : parser == 13 ? readRes3dinv(kSampleGrid, {})
                                       : sample(reversed ? 6 : 3);
    ImportOptions options{.reversed = reversed};
    if (parser == 11 || parser == 13) options.electrodeTable = readElectrodeTable(text, DecimalMark::Detect);
    if (parser == 12) addUbcIp(survey, text, {});
    settleSurvey(survey, options);
    lineSurveyOf(survey);
  } catch (const InputError&) {
    return;
  }
}

}  // namespace geoelectric::testing
