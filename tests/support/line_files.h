#pragma once

#include <string>

#include "algorithms/resistivity/line/inversion.h"
#include "providers/formats/interpretation.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/text_file.h"

namespace geoelectric::testing {

struct MeasuredLine {
  LineSurvey survey;
  Measurements measured;
};

/// A survey file as it is imported with default settings.
inline MeasuredLine readMeasuredLine(const std::string& path) {
  const FileSurvey file = readSurveyText(readTextFile(path), SurveyFormat::Detect, {});
  const LocalSurvey survey = applyInterpretation(file, interpret(file, {}));
  const auto column = [&survey](Column kind) { return survey.find(kind) ? survey.at(kind) : std::vector<double>(); };
  return {lineSurveyOf(survey),
          {column(Column::Resistance), column(Column::Error), column(Column::Ip), column(Column::IpError)}};
}

}  // namespace geoelectric::testing
