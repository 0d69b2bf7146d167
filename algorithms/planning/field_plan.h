// Staking out: a plan's electrodes on the ground, around obstacles.
#pragma once

#include <optional>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/planning/plan.h"
#include "algorithms/planning/site.h"

namespace geoelectric {

struct FieldOptions {
  std::optional<PlanPoint> remote;  ///< The place of the remote current electrode; else it is chosen
  double remoteDistance = 0;        ///< From the line, in metres; 0 goes out until the error is under 1 %
  bool moveElectrodes = true;       ///< Out of obstacles; else they are left out
};

/// A plan on the ground. The survey has the plan's electrodes and readings, in the same order.
struct FieldPlan {
  Plan plan;
  LinePath path;
  LineSurvey survey;                 ///< z is kNoValue for a near electrode off the elevation model
  std::vector<double> k;             ///< Of each reading, with the remote electrodes at their places
  std::vector<double> remoteErrors;  ///< The fraction by which taking them for infinitely far would miss
  std::vector<PlannedElectrode> leftOut;
  std::size_t lostReadings = 0;
  std::vector<Message> warnings;
};

/// Lays a plan along a route. An electrode in an obstacle moves to the nearest free grid position short of its
/// neighbours, or else is left out with its readings. Remote electrodes go on the perpendicular through the middle.
FieldPlan layOutPlan(Plan plan, const LinePath& route, const Site& site, const FieldOptions& options = {});

}  // namespace geoelectric
