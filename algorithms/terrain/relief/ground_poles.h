#pragma once

#include <span>
#include <vector>

#include "algorithms/survey/area_survey.h"

namespace geoelectric {

/// A place on or under the ground where the 3D solver injects current and reads potential.
struct GroundPole {
  PlanPoint place;
  double depth = 0;     ///< Below the ground, m
  double reach = 1;     ///< The distance to the nearest pole that it is read with, m, which sizes the mesh around it
  bool remote = false;  ///< It does not set the mesh's direction or middle
};

/// A survey as the 3D solver sees it: only the electrodes in use, and each place once.
struct GroundLayout {
  std::vector<GroundPole> poles;
  std::vector<Quadrupole> readings;  ///< In the survey's order, by poles
  std::vector<int> poleOf;           ///< For each electrode that is in use
};

/// Why a reading cannot be modelled, or nullptr where it can.
const char* modellingObstacle(const AreaSurvey& survey, const Quadrupole& reading);

/// No reading may have an obstacle.
GroundLayout layOutGroundPoles(const AreaSurvey& survey);

/// Those that are not remote.
std::vector<GroundPole> nearPoles(std::span<const GroundPole> poles);
std::vector<PlanPoint> placesOfPoles(std::span<const GroundPole> poles);

/// The median reach of the poles that are not remote.
double typicalReach(std::span<const GroundPole> poles);

}  // namespace geoelectric
