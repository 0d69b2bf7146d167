#pragma once

#include <optional>
#include <vector>

#include "algorithms/survey/quality.h"
#include "providers/figures/report.h"
#include "providers/layers/survey.h"

namespace geoelectric {

/// What the check of one line found. The vectors have an entry for each of its readings.
struct LineCheck {
  Pairing pairing;
  std::optional<ErrorModel> model;
  std::vector<double> stacking;
  std::vector<double> errors;
  std::vector<std::vector<ReadingNote>> flags;
};

/// A map of the lines, if there are several.
void reportLayout(Report& report, const SurveyLayers& survey);

void reportCheck(Report& report, const SurveyLayers& survey, const SurveyLine& line, const LineCheck& check);

}  // namespace geoelectric
