#pragma once

#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// The median step between neighbouring distinct positions; kNoValue with fewer than two.
double typicalStep(std::vector<double> positions);

/// Whether every step between neighbours is a whole multiple of the smallest, within the fraction `tolerance` of
/// itself.
bool onRegularSteps(std::vector<double> positions, double tolerance);

/// The horizontal distances of the electrodes that are not remote.
std::vector<double> nearDistances(const std::vector<Electrode>& electrodes);

/// The flat-ground places from which an instrument computed its apparent resistivities, where nothing records them.
struct NominalLayout {
  std::vector<SpacePoint> places;
  bool horizontal = false;  ///< The horizontal steps are regular and those along the ground are not, so they were used
};
NominalLayout nominalLayout(const LineSurvey& survey);

}  // namespace geoelectric
