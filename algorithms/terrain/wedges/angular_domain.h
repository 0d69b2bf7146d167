// Topographic correction by superposition of angular domains (wedges).
#pragma once

#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// The resistance R₁ in Ω that each reading would have over uniform 1 Ωm ground with the survey's terrain.
///
/// Each corner of the terrain is a wedge, and an electrode pair's flat-ground potential 1/(2πd) is multiplied by the
/// distortions of all of them, with every length taken along the ground. That is exact for one corner. The plain
/// product is not for several: it gives a step of the ground an effect of the order of its angle squared, however
/// small the step. So neighbouring corners are joined by degrees as they are seen from farther away. Relief across the
/// line is left out.
std::vector<double> angularDomainResistances(const LineSurvey& survey, const Progress& progress = {});

}  // namespace geoelectric
