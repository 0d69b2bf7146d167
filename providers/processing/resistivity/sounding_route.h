#pragma once

#include <optional>
#include <span>

#include "algorithms/survey/line_fit.h"
#include "providers/layers/survey.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// The route on which the middles of soundings lie, if they are two or more, apart, and along one. Their `distances`
/// on their own lines set its origin, if they agree with it.
std::optional<LineFit> routeThrough(std::span<const PlanPoint> middles, std::span<const double> distances);

/// If every line of a survey is one sounding, and they are spread along one route, makes them one line. Else it warns
/// that each is inverted alone. True if it joined them.
bool joinSoundings(Run& run, SurveyLayers& survey);

}  // namespace geoelectric
