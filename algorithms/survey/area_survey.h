#pragma once

#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// The geometry of a survey whose electrodes stand anywhere on the ground.
struct AreaSurvey {
  std::vector<SpacePoint> electrodes;
  std::vector<bool> remote;  ///< For each electrode: far off, so that the ground around it is of no interest
  std::vector<Quadrupole> readings;
};

}  // namespace geoelectric
