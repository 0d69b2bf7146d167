// Chaining: distance along the ground against horizontal distance.
#pragma once

#include <functional>

#include "algorithms/survey/terrain_sampling.h"

namespace geoelectric {

/// The ground on which a survey is planned.
struct Site {
  ElevationModel elevationAt;                ///< Empty for level ground
  double cellSize = 1;                       ///< Of the elevation model, in metres
  bool taped = true;                         ///< Stations count along the ground; else horizontally
  std::function<bool(PlanPoint)> isBlocked;  ///< Empty where there are no obstacles

  bool blocks(PlanPoint place) const { return isBlocked && isBlocked(place); }
  /// The steepest slope at a place, in degrees; 0 on level ground, and kNoValue off the model.
  double slopeAt(PlanPoint place) const;
};

/// A tape measure laid along a path from its start, both ways.
class Tape {
 public:
  /// It follows the ground from `before` metres ahead of the path's start to `after` past its end.
  Tape(LinePath path, const Site& site, double before = 0, double after = 0);

  const LinePath& path() const { return path_; }
  const Terrain& terrain() const { return terrain_; }
  /// The station of the path's end.
  double length() const;
  /// The horizontal distance of a station.
  double distanceAt(double station) const;
  PlanPoint pointAt(double station) const { return path_.pointAt(distanceAt(station)); }

 private:
  LinePath path_;
  Terrain terrain_;
  bool taped_;
};

}  // namespace geoelectric
