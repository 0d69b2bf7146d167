#pragma once

#include <span>
#include <vector>

#include "algorithms/survey/survey.h"

namespace geoelectric {

/// A place on or under the ground where the 3D solver injects current and reads potential.
struct ElectrodeNode {
  PlanPoint place;
  double depth = 0;  ///< Below the ground, m
  double reach =
      1;  ///< The distance to the nearest electrode node that it is read with, m, which sizes the mesh around it
  bool remote = false;  ///< It does not set the mesh's direction or middle
};

/// A survey as the 3D solver sees it: only the electrodes in use, and each place once.
struct NodeLayout {
  std::vector<ElectrodeNode> nodes;
  std::vector<Quadrupole> readings;  ///< In the survey's order, by electrode nodes
  std::vector<int> nodeOf;           ///< For each electrode that is in use
};

/// Why a reading cannot be modelled, or Reason::None where it can.
Reason modellingObstacle(const Survey& survey, const Quadrupole& reading);

/// No reading may have an obstacle.
NodeLayout layOutNodes(const Survey& survey);

/// Those that are not remote.
std::vector<ElectrodeNode> nearNodes(std::span<const ElectrodeNode> electrodeNodes);
std::vector<PlanPoint> placesOfNodes(std::span<const ElectrodeNode> electrodeNodes);

/// The median reach of the electrode nodes that are not remote.
double typicalReach(std::span<const ElectrodeNode> electrodeNodes);

}  // namespace geoelectric
