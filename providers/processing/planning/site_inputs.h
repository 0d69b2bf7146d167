#pragma once

#include "algorithms/planning/site.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

// What every planning algorithm shares.

/// DEM, SPACING_MODE, OBSTACLES and MAX_SLOPE.
void defineSite(Parameters& parameters);

struct PlanningSite {
  Site site;
  std::optional<Ground> ground;
};
PlanningSite readSite(Run& run, const MetricFrame& frame);

/// Whether a place lies in any polygon of a layer, its edge included.
std::function<bool(PlanPoint)> polygonTest(const InputLayer& layer, const MetricFrame& frame);

/// Adds `slope` and `steep` for points, and warns of the steep ones. Returns the flags.
std::vector<bool> flagSteepSpots(Run& run, const Site& site, const std::vector<SpacePoint>& places, OutputLayer& layer);

struct Waypoint {
  SpacePoint place;  ///< z is kNoValue where it is not known
  QString name;
  QString description;
};

/// Sets the output GPX, if it is wanted.
void setWaypoints(Run& run, const MetricFrame& frame, const std::vector<Waypoint>& waypoints);

}  // namespace geoelectric
