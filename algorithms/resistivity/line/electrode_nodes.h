#pragma once

#include <array>
#include <span>
#include <vector>

#include "algorithms/resistivity/common/pair_terms.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric::resistivity {

/// A place on the ground where the solver injects current and reads potential.
struct LineNode {
  double x = 0;          ///< Horizontal distance, m
  double reach = 0;      ///< Distance to the nearest electrode that shares a reading with it, m
  bool standIn = false;  ///< It takes the place of remote electrodes
};

/// A survey as the solver sees it: only the electrodes in use, and each place once.
///
/// A remote electrode may lie off the line, where a 2.5D model has no source. An electrode node on the line at a like
/// distance stands in for it, weighted in each reading so that uniform ground gives the true value.
struct LineLayout {
  std::vector<LineNode> nodes;         ///< By rising x
  std::vector<ReadingTerms> readings;  ///< In the survey's order
  double from = 0;                     ///< The first electrode on the line
  double to = 0;                       ///< The last one
  double nearest = 0;                  ///< The least distance from a source to its receiver
  double farthest = 0;                 ///< The greatest
  bool hasPolePole = false;            ///< Some reading is a potential, and not a difference of potentials
};

/// Why a reading cannot be modelled, or Reason::None where it can.
Reason modellingObstacle(const LineSurvey& survey, const Quadrupole& reading);

/// Electrodes closer together than `mergeShare` of their reach become one electrode node. No reading may have an
/// obstacle.
LineLayout layOutLineNodes(const LineSurvey& survey, double mergeShare);

}  // namespace geoelectric::resistivity
