// Survey design for potential fields: spacings from the target's depth.
#pragma once

#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/planning/site.h"

namespace geoelectric {

struct StationGridOptions {
  double targetDepth = 50;  ///< Metres
  double azimuth = 90;      ///< Of the lines, in degrees clockwise from +y
  double spacing = 0;       ///< Metres; 0 takes a round figure of at most a fifth of the depth
  double lineSpacing = 0;   ///< Metres; 0 takes a multiple of the spacing, of at most half the depth
};

struct PlannedStation {
  int number = 0;  ///< On its line, from 1
  double station = 0;
  double distance = 0;
  PlanPoint place;
  bool blocked = false;
};

struct StationGrid {
  double spacing = 0;
  double lineSpacing = 0;
  std::vector<std::vector<PlannedStation>> lines;
  int lengthenedLines = 0;
};

/// The normalized full gradient needs a profile this many times as long as the source is deep.
inline constexpr double kDepthsPerProfile = 10;

/// Parallel lines across the rings of an area, from edge to edge, and longer where the target's depth needs it.
StationGrid planStationGrid(std::span<const std::vector<PlanPoint>> rings, const Site& site,
                            const StationGridOptions& options, const Progress& progress = {});

}  // namespace geoelectric
