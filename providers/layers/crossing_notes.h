#pragma once

#include <span>
#include <vector>

#include "providers/layers/survey.h"

namespace geoelectric {

/// Names the lines whose elevations disagree where they cross or nearly meet, with the difference. Returns for each
/// line the shift of elevation, in metres, that best reconciles the crossings; all are 0 if no crossing disagrees.
std::vector<double> warnOfCrossings(std::span<const SurveyLine> lines, const MetricFrame& frame, Notes& notes);

/// The same for each of `survey.lines`. Lines on a DEM have one ground, and never disagree.
std::vector<double> warnOfCrossings(const SurveyLayers& survey, Notes& notes);

}  // namespace geoelectric
