#pragma once

#include <string>

#include "algorithms/resistivity/line/inversion.h"
#include "providers/formats/import.h"
#include "providers/formats/layout.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/text_file.h"

namespace geoelectric::testing {

struct MeasuredLine {
  LineSurvey survey;
  Measurements measured;
};

/// A survey file as it is imported with default settings.
inline MeasuredLine readMeasuredLine(const std::string& path) {
  FileSurvey file = readSurveyText(readTextFile(path), SurveyFormat::Detect, {});
  settleSurvey(file, {});
  const auto column = [&file](const char* name) { return file.find(name) ? *file.find(name) : std::vector<double>(); };
  return {lineSurveyOf(file), {column("resistance"), column("error"), column("ip"), column("ip_error")}};
}

}  // namespace geoelectric::testing
