#pragma once

#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "algorithms/core/message.h"
#include "providers/formats/interpretation.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/text_file.h"
#include "tests/support/messages.h"

namespace geoelectric::testing {

/// One of the made-up inputs in tests/data/cases.
inline std::string madeUpBytes(const std::string& name) {
  return readFileBytes(GEOELECTRIC_SOURCE_DIR "/tests/data/cases/" + name);
}

/// The file with what was measured in place of what it says, and with the notes and messages of its interpretation.
inline FileSurvey interpreted(FileSurvey file, const ImportOptions& options = {}) {
  const Interpretation meaning = interpret(file, options);
  static_cast<LocalSurvey&>(file) = applyInterpretation(file, meaning);
  file.notes = meaning.notes;
  file.warnings = meaning.warnings;
  file.remarks = meaning.remarks;
  return file;
}

inline FileSurvey imported(std::string_view bytes, const ImportOptions& options = {}, const ReadOptions& reading = {}) {
  return interpreted(readSurveyText(surveyContent(std::string(bytes)), SurveyFormat::Detect, reading), options);
}

inline Message refusalOf(std::string_view bytes, const ImportOptions& options = {}) {
  return errorOf([&] { imported(bytes, options); });
}

/// Not a regular expression, because GoogleTest's has no character classes on Windows.
inline auto namesLine(std::ptrdiff_t line) {
  return ::testing::AnyOf(::testing::HasSubstr(concat("line ", line, ":")),
                          ::testing::HasSubstr(concat("line ", line, " ")));
}

/// A, B, M and N of a reading; -1 at infinity.
inline std::vector<double> positions(const FileSurvey& survey, std::size_t reading) {
  std::vector<double> x;
  for (const int index : survey.readings.at(reading).electrodes())
    x.push_back(index == kAtInfinity ? -1 : survey.electrodes[index].x);
  return x;
}

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

}  // namespace geoelectric::testing
