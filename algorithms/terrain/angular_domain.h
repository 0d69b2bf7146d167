#pragma once

#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// The resistance R₁ in Ω that each reading would have over uniform 1 Ωm ground with the survey's terrain.
///
/// Each corner of the terrain is a wedge, and an electrode pair's flat-ground potential 1/(2πd) is multiplied by the
/// distortions of all of them, with every length taken along the ground. That is exact for one corner. It leaves out
/// the corners' effect on each other, and relief across the line.
///
/// A DEM rounds one corner into several small ones, and the product of those falls short of the whole: by 3 % for two
/// halves of a 60° bend. So the product of the corners that share a nearest electrode is scaled by what it
/// would miss if they coincided.
std::vector<double> angularDomainResistances(const LineSurvey& survey, const Progress& progress = {});

}  // namespace geoelectric
