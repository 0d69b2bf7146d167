#pragma once

#include <optional>
#include <span>
#include <vector>

#include "algorithms/survey/line_path.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

// Putting a survey on the map and on the ground.

/// Where electrodes that are given by distance and offset stand.
std::vector<SpacePoint> placesAlong(const LinePath& path, std::span<const Electrode> electrodes);

struct GridPlacement {
  double bend = 0;        ///< Of the route, in metres, where that is over 1 % of its length; the grid stays straight
  PlanPoint origin;       ///< The point of the grid that is at the route's start
  bool isCorner = false;  ///< That is its corner, as the grid lies far from (0, 0)
};
/// Turns and moves a local grid so that its x axis runs from the start of the route towards its end.
GridPlacement layGridAlong(const LinePath& route, Survey& grid);

/// The share by which the spacing of an area is too wide, if its x and y were taped along the ground.
double tapingExcess(std::span<const SpacePoint> places);

/// Turns the distances of the near electrodes, which were taped from the first, into horizontal ones. The ground starts
/// at the first.
void tapeAlong(const Terrain& ground, Survey& line);

/// Draws the ground through the near electrodes, and stands on it the remote ones that have no elevation.
Terrain groundThrough(std::span<Electrode> electrodes);

/// Where a sounding stands.
struct SoundingPlace {
  SpacePoint centre{kNoValue, kNoValue, kNoValue};
  double distance = kNoValue;  ///< Of the centre, along a route
  double azimuth = kNoValue;   ///< Degrees from north, from A towards B

  PlanPoint plan() const { return {centre.x, centre.y}; }
};

struct SpreadCourse {
  LinePath path;    ///< On which the centre has its own distance
  double bend = 0;  ///< Of a route that bends too much to be followed, in metres
};
/// The course of a sounding's spread, whose x count from its centre: at its azimuth, else along the route, else east.
SpreadCourse spreadCourse(const SoundingPlace& place, const std::optional<LinePath>& route, const Survey& spread);

/// Moves a spread, whose x count from its centre, to the distance `centre` on the ground.
void layOutSpread(const Terrain& ground, double centre, bool isTaped, LineSurvey& spread);

}  // namespace geoelectric
