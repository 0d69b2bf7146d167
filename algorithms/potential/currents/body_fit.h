// Parametric inversion, by Levenberg-Marquardt from several starts.
#pragma once

#include <span>
#include <vector>

#include "algorithms/potential/currents/body_shape.h"

namespace geoelectric {

/// The simplest body that explains the readings. Each quantity has its 95 % interval, or kNoValue where the body or the
/// survey has no such thing. Lengths are in metres, and each depth counts from the ground over its own point.
struct FittedBody {
  PlateShape shape;  ///< Its dip is from 0 to π/2
  bool isPlate = false;
  Estimate x;
  Estimate y;
  Estimate centreDepth;
  Estimate topDepth;
  Estimate bottomDepth;
  Estimate across;  ///< Radians
  Estimate dip;     ///< Radians; past π/2 the interval leans the other way
  Estimate length;
  Estimate extent;
  std::vector<double> fitted;  ///< At each station
  double rms = 0;
};

/// Fits a compact source from each of the guesses and the data's singular points, and then plates around the best.
/// A plate is preferred only if it fits significantly better.
FittedBody fitBody(const SourceResponse& response, const SourceData& data, std::span<const PlanPoint> stations,
                   std::span<const SpacePoint> guesses, const Progress& progress);

}  // namespace geoelectric
