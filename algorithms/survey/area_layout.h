#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "algorithms/fitting/point_index.h"
#include "algorithms/survey/survey.h"

namespace geoelectric {

/// A line that bends by this share of its length, as one with a right angle does, has no use as a section.
inline constexpr double kSharpestBend = 0.3;

std::vector<PlanPoint> inPlan(std::span<const SpacePoint> places);

/// Whether electrodes cover an area, and do not follow one line: a grid, scattered points, lines side by side or across
/// each other, a ring, or a line that bends by more than `mostBend`. `order` is as for fitLine.
bool coversArea(std::span<const PlanPoint> points, std::span<const double> order = {}, double mostBend = kInfinity);

/// The median distance from a point to the nearest one at another place; kNoValue if there is none.
double typicalSpacing(std::span<const PlanPoint> points);

/// An electrode that has one nearly straight above it and another below. Two levels alone are no borehole: lines that
/// cross often disagree on the elevation.
std::optional<std::size_t> findBorehole(std::span<const SpacePoint> places);

/// Where the readings of an area are drawn.
class AreaPlotter {
 public:
  /// The survey, whose readings are not used, must outlive this.
  explicit AreaPlotter(const Survey& survey);

  /// In plan as plottingDistance, and at the median depth below the ground between the nearest electrodes.
  SpacePoint pointOf(const Quadrupole& reading) const;

 private:
  const Survey& survey_;
  std::vector<SpacePoint> places_;
  std::vector<SpacePoint> near_;
  PointIndex index_;
};

/// The places of the electrodes that are not remote.
std::vector<SpacePoint> nearPlaces(const Survey& survey);

}  // namespace geoelectric
