#pragma once

#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/numbers.h"

namespace geoelectric {

/// The electrodes of one line, without the remote ones.
struct LineTrace {
  std::vector<SpacePoint> places;  ///< In order along the line, between which the ground is straight
  bool isArea = false;             ///< They have no order, and nothing is known between them
};

/// A place where two lines cross, overlap or nearly meet. Lengths are in metres.
struct Crossing {
  std::size_t first = 0;
  std::size_t second = 0;
  PlanPoint place;
  double difference = 0;  ///< The first line's elevation less the second's; along an overlap, its median
  double gap = 0;         ///< Between the lines, in plan
  double tolerance = 0;   ///< A tenth of the electrode spacing, which ground between electrodes may hide, and the gap

  bool disagrees() const { return std::abs(difference) > tolerance; }
};

/// Lines that pass within two spacings without touching count only if a slope of 45° cannot explain their difference,
/// so that parallel lines on a hillside have no crossings.
std::vector<Crossing> findCrossings(std::span<const LineTrace> lines);

/// The constant to add to each line's elevations that minimises Σ (difference + s_first − s_second)². The shifts of
/// lines that are linked by crossings have zero mean, and a line without any gets 0.
std::vector<double> reconcilingShifts(std::span<const Crossing> crossings, std::size_t lineCount);

}  // namespace geoelectric
